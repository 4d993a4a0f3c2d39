#!/bin/sh
# Installs what is missing on Debian or Ubuntu. Python packages go in build/venv.
set -eu
cd "$(dirname "$0")/.."

usage() {
    cat <<END
Usage: scripts/setup.sh [LEVEL]
Each level includes those above it. The tests need Python 3.11 or later.
  run     for \`make\` and \`make install\` (the default)
  model   for \`make model\`
  test    for \`make test\`
  lint    for .ci/run
  bench   for \`make bench\`
END
}

case "$#:${1:-run}" in
[01]:run) level=1 ;;
1:model) level=2 ;;
1:test) level=3 ;;
1:lint) level=4 ;;
1:bench) level=5 ;;
1:-h | 1:--help) usage && exit 0 ;;
*) usage >&2 && exit 2 ;;
esac

has() {
    command -v "$1" >/dev/null
}

system_packages() {
    echo build-essential cmake ninja-build pkg-config zstd
    echo libutf8proc-dev libxxhash-dev libxml2-dev libmicrohttpd-dev libjansson-dev
    if [ "$level" -ge 2 ]; then
        echo ca-certificates python3 python3-venv scowl
    fi
    if [ "$level" -ge 3 ]; then
        echo libcmocka-dev python3-dev curl
        has groff || echo groff-base
        has zsh || echo zsh
        has fish || echo fish
        has java || echo default-jre-headless
        has chromium || has chromium-browser || echo chromium
    fi
    if [ "$level" -ge 4 ]; then
        echo clang-format clang-tidy git
    fi
    if [ "$level" -ge 5 ]; then
        echo time
    fi
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        echo "setup.sh: there is no sudo; run this as root, then setup.sh again: $*" >&2
        exit 1
    fi
}

install_with_apt() {
    set --
    for package in $(system_packages); do
        if [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" != installed ]; then
            set -- "$@" "$package"
        fi
    done
    if [ $# -gt 0 ]; then
        as_root sh -c "apt-get update -q &&
            DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends $*"
    fi
}

install_python_packages() {
    build/venv/bin/python -m pip --version >/dev/null 2>&1 || python3 -m venv --clear build/venv
    build/venv/bin/python -m pip install --quiet --disable-pip-version-check \
        --no-warn-conflicts "$@"
}

if has apt-get; then
    install_with_apt
else
    echo "This is not Debian or Ubuntu. Install your system's equivalents of:" >&2
    system_packages | sed 's/^/  /' >&2
fi
if [ "$level" -ge 2 ]; then
    install_python_packages -r scripts/requirements.txt
fi
if [ "$level" -ge 3 ]; then
    install_python_packages -r tests/requirements.txt
    install_python_packages --no-deps -r tests/requirements-no-deps.txt
fi
if [ "$level" -ge 4 ]; then
    install_python_packages -r .ci/requirements.txt
fi
if [ "$level" -ge 5 ]; then
    install_python_packages -r bench/requirements.txt
    # The benchmark compiles its own loop against KenLM's sources.
    set -- build/bench/kenlm-*.tar.gz
    [ -f "$1" ] || build/venv/bin/python -m pip download --quiet --disable-pip-version-check \
        --no-deps --no-binary kenlm --constraint tests/requirements.txt --dest build/bench kenlm
fi

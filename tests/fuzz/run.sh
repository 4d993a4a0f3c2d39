#!/usr/bin/env bash
# Fuzzes each target, or those named, and prints its CPU seconds, executions and coverage.
# Usage: tests/fuzz/run.sh SECONDS [TARGET]...
# The corpus and findings of a target stay in build-fuzz/runs/TARGET, and the next run builds on it.
set -euo pipefail
top=$(cd "$(dirname "$0")/../.." && pwd)
inputs=$top/tests/fuzz/inputs
seconds=${1:?usage: run.sh SECONDS [TARGET]...}
shift
if [ $# -eq 0 ]; then
    cd "$inputs"
    set -- *
fi

fuzz() {
    local length=4096 TIMEFORMAT='cpu %U %S'
    if [ "$1" = text ] || [ "$1" = reader ]; then
        length=300
    fi
    time "$top/build-fuzz/fuzz" --target="$1" -max_total_time="$seconds" -max_len=$length \
        -timeout=60 -print_final_stats=1 corpus "$inputs/$1"
}

failed=0
for target in "$@"; do
    mkdir -p "$top/build-fuzz/runs/$target/corpus"
    cd "$top/build-fuzz/runs/$target"
    verdict=clean
    fuzz "$target" 2>log || verdict="FAILED, see $PWD/log"
    [ "$verdict" = clean ] || failed=1
    awk -v target="$target" -v verdict="$verdict" '
        /^cpu / { cpu = $2 + $3 }
        /^stat::number_of_executed_units/ { runs = $2 }
        / cov: / { edges = $4 }
        END { printf "%s\t%.1f s\t%d runs\t%d edges\t%s\n", target, cpu, runs, edges, verdict }' log
done
exit $failed

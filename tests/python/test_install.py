"""An installed lahga works away from its build tree, for people and for C programs."""

import os
import subprocess
from pathlib import Path

import pytest

TOP = Path(__file__).resolve().parents[2]
EXAMPLES = sorted(path.name for path in TOP.glob("examples/*.c"))
MESSAGE = "ana msh 3aref el meeting emta\n"
STRICT = "-Wall -Wextra -Wpedantic -Werror"


def shell(command: str, prefix: Path) -> str:
    """Runs in the prefix, seeing only what is installed there."""
    pkg_config = next(prefix.rglob("lahga.pc")).parent
    environment = {name: value for name, value in os.environ.items() if "LAHGA" not in name}
    environment.update(PKG_CONFIG_PATH=str(pkg_config), LD_LIBRARY_PATH=str(pkg_config.parent))
    return subprocess.check_output(
        ["sh", "-ec", command], cwd=prefix, env=environment, input=MESSAGE, encoding="utf-8"
    )


@pytest.fixture(scope="module")
def prefix(tmp_path_factory: pytest.TempPathFactory) -> Path:
    stage = tmp_path_factory.mktemp("stage")
    build = Path(os.environ["LAHGA"]).parent
    environment = {**os.environ, "DESTDIR": str(stage)}
    subprocess.run(["cmake", "--install", build], env=environment, check=True)
    return next(stage.rglob("bin/lahga")).parents[1]


def test_the_program_and_pkg_config_agree_on_the_version(prefix: Path) -> None:
    version = shell("pkg-config --modversion lahga", prefix)
    assert shell("bin/lahga --version", prefix) == f"lahga {version}"


def test_every_part_of_the_model_is_installed(prefix: Path) -> None:
    installed = {part.name for part in prefix.glob("share/lahga/model/*.lahga")}
    assert installed == {packed.stem for packed in TOP.glob("models/*.lahga.zst")}


@pytest.mark.parametrize("compiler", ["cc -x c -std=c99", "c++ -x c++ -std=c++11"])
def test_each_header_compiles_alone(compiler: str, prefix: Path) -> None:
    for header in TOP.glob("include/lahga/*.h"):
        flags = f"{STRICT} -fsyntax-only $(pkg-config --cflags lahga)"
        assert not shell(f"echo '#include <lahga/{header.name}>' | {compiler} {flags} -", prefix)


def test_the_shared_library_exports_only_the_api(prefix: Path) -> None:
    symbols = shell('nm -D --defined-only "$LD_LIBRARY_PATH/liblahga.so"', prefix).split()[2::3]
    assert "lahga_version" in symbols
    assert [name for name in symbols if not name.startswith(("lahga_", "_"))] == []


def test_pkg_config_names_all_that_the_static_library_needs(prefix: Path) -> None:
    (prefix / "version.c").write_text(
        "#include <lahga/core.h>\nint main(void) { return puts(lahga_version()) < 0; }\n"
    )
    archive = '-Wl,--whole-archive "$LD_LIBRARY_PATH/liblahga.a" -Wl,--no-whole-archive'
    shell(f"cc version.c {archive} $(pkg-config --static --cflags --libs lahga) -o version", prefix)
    assert shell("./version", prefix) == shell("pkg-config --modversion lahga", prefix)


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_builds_and_finds_the_model(example: str, prefix: Path) -> None:
    source = TOP / "examples" / example
    shell(f"cc {STRICT} '{source}' $(pkg-config --cflags --libs lahga) -o example", prefix)
    assert shell("./example", prefix).strip()

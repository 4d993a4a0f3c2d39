"""An installed lahga works away from its build tree, for people and for C programs."""

import os
import re
import subprocess
from pathlib import Path

import pytest

TOP = Path(__file__).resolve().parents[2]
EXAMPLES = sorted(path.name for path in TOP.glob("examples/*.c"))
MESSAGE = "ana msh 3aref el meeting emta\n"
SYMBOLS = (TOP / "tests" / "data" / "symbols.txt").read_text(encoding="utf-8").split()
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


@pytest.mark.parametrize("compiler", ["cc -x c -std=c99", "c++ -x c++ -std=c++11"])
def test_one_header_gives_every_function_and_initializer(compiler: str, prefix: Path) -> None:
    headers = "".join(path.read_text(encoding="utf-8") for path in TOP.glob("include/lahga/*.h"))
    lines = [f"void (*volatile {name}_)(void) = (void (*)(void)){name};" for name in SYMBOLS]
    for name in re.findall(r"struct (lahga_\w+_options)", headers):
        lines.append(f"{{ {name} o = {name.upper()}_INIT; if (o.size != sizeof o) return 1; }}")
    lines += [f"if (!{name}_) return 1;" for name in SYMBOLS]
    body = "\n".join(lines)
    (prefix / "all.c").write_text(f"#include <lahga/lahga.h>\nint main(void) {{\n{body}\n}}\n")
    shell(f"{compiler} {STRICT} all.c $(pkg-config --cflags --libs lahga) -o all; ./all", prefix)


def test_the_shared_library_exports_exactly_the_listed_symbols(prefix: Path) -> None:
    symbols = shell('nm -D --defined-only "$LD_LIBRARY_PATH/liblahga.so"', prefix).split()[2::3]
    assert sorted(name for name in symbols if not name.startswith("_")) == SYMBOLS


def test_the_manual_and_completions_are_installed(prefix: Path) -> None:
    for name in ("lahga.1", "lahga.bash", "_lahga", "lahga.fish", "input.md"):
        assert "translit" in next(prefix.glob(f"share/**/{name}")).read_text(encoding="utf-8")


def test_the_program_in_the_manual_builds_and_runs(prefix: Path) -> None:
    page = (TOP / "docs" / "c-api.md").read_text(encoding="utf-8")
    (prefix / "manual.c").write_text(page.split("```c\n")[1].split("```")[0], encoding="utf-8")
    shell(f"cc {STRICT} manual.c $(pkg-config --cflags --libs lahga) -o manual", prefix)
    assert shell("./manual", prefix).startswith("قلت لك")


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

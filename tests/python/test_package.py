"""The wheel works by itself, in a fresh virtual environment away from the checkout."""

import os
import subprocess
import venv
from pathlib import Path

import pytest

import lahga

TOP = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def home(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("fresh")
    venv.create(folder, with_pip=True)
    (wheel,) = (Path(os.environ["LAHGA"]).parent / "wheel").glob("*.whl")
    assert shell(f"pip install --quiet --no-index '{wheel}'", folder).returncode == 0
    return folder


def shell(command: str, home: Path) -> subprocess.CompletedProcess[str]:
    environment = {"PATH": f"{home}/bin:/usr/bin:/bin", "LC_ALL": "C.UTF-8"}
    return subprocess.run(
        ["sh", "-c", command], cwd=home, env=environment, capture_output=True, encoding="utf-8"
    )


@pytest.mark.parametrize(
    "command",
    [
        "python -c \"import lahga; print(lahga.translit('ana msh 3aref'))\"",
        "echo ana msh 3aref | lahga translit",
        "echo ana msh 3aref | python -m lahga translit",
        "yes ana msh 3aref | lahga translit | head -n 1",
    ],
)
def test_the_module_and_the_command_find_the_model(command: str, home: Path) -> None:
    done = shell(command, home)
    assert (done.stdout, done.stderr) == ("أنا مش عارف\n", "")


def test_the_command_keeps_its_version_and_exit_status(home: Path) -> None:
    assert shell("lahga --version", home).stdout == f"lahga {lahga.__version__}\n"
    assert shell("lahga translit --nonsense", home).returncode == 2


def test_the_package_holds_its_types_and_the_whole_model(home: Path) -> None:
    (package,) = home.glob("lib/*/site-packages/lahga")
    assert (package / "py.typed").exists()
    parts = {part.name for part in package.glob("model/*.lahga")}
    assert parts == {packed.stem for packed in TOP.glob("models/*.lahga.zst")}


def test_spark_says_how_to_get_its_extra(home: Path) -> None:
    assert "lahga[spark]" in shell("python -c 'import lahga.spark'", home).stderr

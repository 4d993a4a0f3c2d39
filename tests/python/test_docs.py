"""Every ```console example in the manual gives the output that it shows."""

import os
import shutil
import sys
from pathlib import Path

import pytest

from console import find_examples, mistakes

TOP = Path(__file__).resolve().parents[2]
PAGES = [
    str(page.relative_to(TOP))
    for page in sorted([*TOP.glob("README.md"), *TOP.glob("docs/**/*.md")])
    if find_examples(page.read_text(encoding="utf-8"))
]


@pytest.mark.parametrize("page", PAGES)
def test_examples(page: str, tmp_path: Path) -> None:
    build = Path(os.environ["LAHGA"]).resolve().parent
    (tmp_path / "build").symlink_to(build)
    for name in ("examples", "resources"):
        if (TOP / name).exists():
            shutil.copytree(TOP / name, tmp_path / name)
    path = os.pathsep.join([str(build), str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {**os.environ, "PATH": path, "LC_ALL": "C.UTF-8"}
    if found := mistakes((TOP / page).read_text(encoding="utf-8"), tmp_path, environment):
        pytest.fail("\n\n".join(f"{page}, {mistake}" for mistake in found), pytrace=False)


@pytest.mark.parametrize(
    ("block", "count"),
    [
        ("$ word=ahlan\n$ echo $word\nahlan", 0),
        ("$ echo a |\n    tr a \\\n> b\nb", 0),
        ("$ cat >file <<END\n$ false\nEND", 0),
        ("$ cat >file <<'END'\ntext\nEND\n$ cat file\ntext", 0),
        ("$ echo no >&2; false\nno\n$ echo $?\n1", 0),
        ("$ echo a\nb\n$ echo c", 2),
        ("$ false", 1),
        ("$ exit\n$ true", 1),
    ],
)
def test_the_runner_counts_mistakes(block: str, count: int, tmp_path: Path) -> None:
    page = f"```sh\n$ false\n```\n\n```console\n{block}\n```\n"
    assert len(mistakes(page, tmp_path, dict(os.environ))) == count

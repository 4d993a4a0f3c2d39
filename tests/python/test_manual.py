"""The man page and the completion scripts, as their own readers see them."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

COMPLETIONS = [
    ("lahga transl", ["translit"]),
    ("lahga lexicon ", ["compile", "export", "import", "stats"]),
    ("lahga translit --spelling ", ["coda", "coda-star", "everyday"]),
    ("lahga tag --pre", ["--pretokenized"]),
    ("lahga eval m2 --format ", ["json", "text"]),
    ("lahga train lm --ar", ["--arpa"]),
]


def lahga(*words: str) -> str:
    return subprocess.check_output([os.environ["LAHGA"], *words], encoding="utf-8")


def run(program: str, *words: str, text: str) -> str:
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    done = subprocess.run(
        [program, *words], input=text, capture_output=True, encoding="utf-8", check=True, timeout=60
    )
    assert done.stderr == ""
    return done.stdout


def test_the_man_page_has_every_command_and_option() -> None:
    page = run("groff", "-man", "-ww", "-Tascii", "-P-cbou", text=lahga("manual"))
    commands = re.findall(r"^  (\S+(?: [a-z0-9]+)?)  ", lahga("--help"), re.MULTILINE)
    assert {"translit", "annotations repair"} <= set(commands)
    for command in commands:
        assert f"lahga {command}" in page
        for option in re.findall(r"--[a-z0-9-]+", lahga("help", *command.split())):
            assert option in page


@pytest.mark.parametrize(("line", "expected"), COMPLETIONS)
def test_bash(line: str, expected: list[str]) -> None:
    words = line.split(" ")
    request = f"COMP_WORDS=({shlex.join(words)}); COMP_CWORD={len(words) - 1}; _lahga"
    script = f'{lahga("completion", "bash")}{request}; echo "${{COMPREPLY[@]}}"'
    assert sorted(run("bash", "-u", text=script).split()) == expected


@pytest.mark.parametrize(("line", "expected"), COMPLETIONS)
def test_fish(line: str, expected: list[str]) -> None:
    script = f"{lahga('completion', 'fish')}complete -C '{line}'"
    rows = run("fish", "--no-config", text=script).splitlines()
    assert sorted(row.split("\t")[0] for row in rows) == expected


# Completion runs only in the line editor, so a second zsh is typed at through a terminal.
ZSH = r"""
zmodload zsh/zpty
zpty inner zsh -f -i
zpty -w inner "fpath=($1 \$fpath); autoload compinit; compinit -u -D; lahga() { echo \"<\$*>\" }"
zpty -w inner "$2"$'\t'
zpty -w inner exit
while zpty -r inner line; do print -r -- $line; done
"""


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ("transl", "translit"),
        ("lexicon st", "lexicon stats"),
        ("translit --spelling ev", "translit --spelling everyday"),
        ("eval m2 --format j", "eval m2 --format json"),
    ],
)
def test_zsh(typed: str, completed: str, tmp_path: Path) -> None:
    (tmp_path / "_lahga").write_text(lahga("completion", "zsh"))
    assert f"<{completed}>" in run("zsh", "-fs", str(tmp_path), f"lahga {typed}", text=ZSH)

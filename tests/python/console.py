"""Finds the ```console examples of a Markdown page, and runs them as a reader would."""

import contextlib
import os
import re
import signal
import subprocess
import tempfile
from collections import deque
from dataclasses import dataclass, field
from pathlib import Path

TIMEOUT_SECONDS = 300
_END_OF_OUTPUT = "\x1e"


@dataclass
class Example:
    line: int
    command: str
    output: list[str] = field(default_factory=list)


def _is_unfinished(command: str) -> bool:
    document = re.search(r"(?<!<)<<-? *['\"]?(\w+)", command)
    if document and document[1] not in command.split("\n")[1:]:
        return True
    return command.endswith(("\\", "|", "&&"))


def _block_examples(lines: deque[tuple[int, str]]) -> list[Example]:
    """Takes lines up to the closing fence."""
    examples: list[Example] = []
    while lines:
        number, line = lines.popleft()
        if line.rstrip() == "```":
            break
        if examples and _is_unfinished(examples[-1].command):
            examples[-1].command += "\n" + line.removeprefix("> ")
        elif line.startswith("$ "):
            examples.append(Example(number, line[2:]))
        elif examples:
            examples[-1].output.append(line)
        else:
            raise ValueError(f"line {number}: a console block starts with `$ command`")
    return examples


def find_examples(page: str) -> list[Example]:
    examples = []
    lines = page.split("\n")
    for index, line in enumerate(lines):
        if fence := re.fullmatch(r"(\s*)```console\s*", line):
            rest = (later.removeprefix(fence[1]) for later in lines[index + 1 :])
            examples += _block_examples(deque(enumerate(rest, start=index + 2)))
    return examples


def _run_shell(script: str, folder: Path, environment: dict[str, str]) -> str:
    with tempfile.TemporaryFile() as terminal:
        shell = subprocess.Popen(
            ["bash", "-c", script],
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=terminal,
            stderr=terminal,
            start_new_session=True,
        )
        try:
            shell.wait(TIMEOUT_SECONDS)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(shell.pid, signal.SIGKILL)  # such as a server that the page started
        terminal.seek(0)
        return terminal.read().decode(errors="replace")


def mistakes(page: str, folder: Path, environment: dict[str, str]) -> list[str]:
    """Runs the page's examples in one shell, and describes each that differs from the page.

    Output is standard output and error together, without empty lines at its end. A command may
    fail only where the page shows its message.
    """
    examples = find_examples(page)
    report = f"last_=$?; printf '{_END_OF_OUTPUT}%d{_END_OF_OUTPUT}' $last_; (exit $last_)"
    script = "".join(f"{example.command}\n{report}\n" for example in examples)
    results = deque(_run_shell(script, folder, environment).split(_END_OF_OUTPUT))
    found = []
    for example in examples:
        heading = f"line {example.line}: $ {example.command}"
        actual, expected = results.popleft().rstrip("\n"), "\n".join(example.output).rstrip("\n")
        if not results:
            return [*found, f"{heading}\nended the shell:\n{actual}"]
        status = int(results.popleft())
        if actual != expected or (status and not expected):
            found.append(f"{heading}\nthe page shows:\n{expected}\nexit {status} with:\n{actual}")
    return found

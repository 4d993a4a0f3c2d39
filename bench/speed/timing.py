"""Runs a program and measures it."""

import resource
import subprocess
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

Command = Sequence[str | Path]

LONGEST_REPEATED_SECONDS = 12


class BenchError(Exception):
    """Something is missing, or two runs that must agree do not."""


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: str = ""


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def with_peak_memory(command: Command, report: Path) -> list[str | Path]:
    """A direct child of Python would count Python's memory as its own; one of GNU time does not."""
    return ["time", "--format=%M", "--output", report, *command]


def peak_megabytes(report: Path) -> float:
    return int(report.read_text()) * 1024 / 1e6


def measure(command: Command, *, keep_output: bool = False) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "memory"
        start, cpu_start = time.perf_counter(), children_cpu_seconds()
        output = subprocess.run(
            with_peak_memory(command, report),
            stdout=subprocess.PIPE if keep_output else subprocess.DEVNULL,
            encoding="utf-8",
            check=True,
        ).stdout
        seconds, cpu_seconds = time.perf_counter() - start, children_cpu_seconds() - cpu_start
        return Run(seconds, cpu_seconds, peak_megabytes(report), output or "")


def median_run(runs: Iterable[Run]) -> Run:
    figures = [(run.seconds, run.cpu_seconds, run.megabytes) for run in runs]
    seconds, cpu_seconds, megabytes = map(median, zip(*figures, strict=True))
    return Run(seconds, cpu_seconds, megabytes)


def alternate(commands: Sequence[Command], rounds: int) -> list[list[Run]]:
    """Each command's runs. Taking turns spreads a change in the machine's load over all."""
    runs = [[measure(command)] for command in commands]
    if sum(first.seconds for (first,) in runs) < LONGEST_REPEATED_SECONDS:
        for _ in range(rounds - 1):
            for earlier, command in zip(runs, commands, strict=True):
                earlier.append(measure(command))
    return runs


def first_answer(command: Command, line: str, rounds: int = 15) -> float:
    """The median seconds from starting the program to its first line, with its input still open."""
    seconds = []
    for _ in range(rounds):
        start = time.perf_counter()
        with subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        ) as process:
            assert process.stdin and process.stdout
            print(line, file=process.stdin, flush=True)
            if not process.stdout.readline():
                raise BenchError(f"{' '.join(map(str, command))} gave no answer")
            seconds.append(time.perf_counter() - start)
            process.communicate()
    return median(seconds)

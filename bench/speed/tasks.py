"""lahga by itself: speed, threads, start-up, and growth with the size of the input."""

import filecmp
from collections.abc import Iterator
from dataclasses import dataclass

from .inputs import CONVERSATION, OTHER_TEXT, Bench, Text
from .report import Table, rounded
from .timing import BenchError, alternate, first_answer, measure, median_run

MEGABYTE = 1_000_000


@dataclass(frozen=True)
class Task:
    name: str
    text: Text
    sample: Text


def each_task(bench: Bench) -> Iterator[Task]:
    for name, text, words, sample_words in (
        ("translit", bench.arabizi, 1_000_000, 20_000),
        ("analyze", bench.egyptian, 500_000, 30_000),
        ("tag", bench.egyptian, 1_000_000, 50_000),
        ("codafy --fast", bench.egyptian, 2_000_000, 200_000),
        ("codafy", bench.egyptian, 300_000, 30_000),
        ("correct", bench.standard, 50_000, 10_000),
    ):
        yield Task(name, bench.sample(text, words), bench.sample(text, sample_words))


def check_same_output(bench: Bench, task: Task) -> None:
    expected, found = bench.work / "expected.txt", bench.work / "found.txt"
    bench.run(*task.name.split(), task.sample.path, "-o", expected)
    for option in ("--threads=2", "--no-cache"):
        bench.run(*task.name.split(), option, task.sample.path, "-o", found)
        if not filecmp.cmp(expected, found, shallow=False):
            raise BenchError(f"{option} changes the output of {task.name}")


def task_row(bench: Bench, task: Task) -> list[str]:
    check_same_output(bench, task)
    command = [str(bench.lahga), *task.name.split()]
    runs = alternate(
        [
            [*command, task.text.path],
            [*command, "--threads=2", task.text.path],
            [*command, "--no-cache", task.sample.path],
        ],
        bench.rounds,
    )
    one, two, uncached = map(median_run, runs)
    return [
        f"`{task.name}`",
        str(len(runs[0])),
        rounded(task.text.words),
        f"{task.text.distinct / task.text.words:.0%}",
        rounded(task.text.words / one.cpu_seconds),
        rounded(task.sample.words / uncached.cpu_seconds),
        f"{one.seconds / two.seconds:.2f}",
        f"{one.megabytes:.0f}",
        f"{two.megabytes:.0f}",
        f"{1000 * first_answer(command, task.sample.lines()[0]):.0f}",
    ]


def speed(bench: Bench) -> Table:
    return Table(
        "Each task",
        "The text is Egyptian tweets, speech and dialogue; for `translit`, synthetic Arabizi"
        " typed from it; for `correct`, news. The model was trained on these corpora. Each run"
        " starts with an empty cache and includes loading and writing. The uncached run reads a"
        " sample, on which the output was the same on two threads and without the cache. The gain"
        " from two threads and the first answer are by the clock.",
        [
            *("Task", "Runs", "Words", "Distinct", "Words/s", "Words/s, no cache"),
            *("Gain on two threads", "Peak MB", "Peak MB, two threads", "First answer, ms"),
        ],
        [task_row(bench, task) for task in each_task(bench)],
    )


def growth_row(bench: Bench, name: str, lines: list[str]) -> list[str]:
    content = "\n".join(lines).encode()
    path = bench.work / "growth.txt"
    sizes, runs = [], []
    for size in (10 * MEGABYTE, 100 * MEGABYTE):
        sizes.append(path.write_bytes(content[: content.rindex(b"\n", 0, bench.scaled(size)) + 1]))
        runs.append(measure([bench.lahga, *name.split(), path]))
    return [
        f"`{name}`",
        " and ".join(f"{size / MEGABYTE:.3g}" for size in sizes),
        " and ".join(f"{run.cpu_seconds:.2f}" for run in runs),
        " and ".join(f"{run.megabytes:.0f}" for run in runs),
    ]


def growth(bench: Bench) -> Table:
    everything = bench.corpus_lines(*CONVERSATION, *([] if bench.quick else OTHER_TEXT))
    arabizi = [line for seed in range(1, 12) for line in bench.typed(seed)]
    return Table(
        "Larger inputs",
        "One run each, on all the corpora, shuffled, or on the conversation typed again and again"
        " by other writers. Memory grows until the word cache is full.",
        ["Task", "Input, MB", "CPU seconds", "Peak MB"],
        [
            growth_row(bench, "codafy --fast", everything),
            growth_row(bench, "tag", everything),
            growth_row(bench, "translit", arabizi),
        ],
    )

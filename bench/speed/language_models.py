"""Language-model queries beside KenLM's, on the same ARPA file."""

import functools
import math
import os
import subprocess
import tarfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from .inputs import TOP, Bench
from .report import Comparison, Table, rounded
from .timing import BenchError, Command, Run, measure, median_run

KENLM = TOP / "build/bench"
KENLM_FLAGS = ("-O3", "-DNDEBUG", "-DKENLM_MAX_ORDER=5", "-w")
ORDERS = (3, 5)


@functools.cache
def kenlm_program() -> Path:
    """Compiles our loop, and KenLM's sources the first time."""
    driver, program = Path(__file__).with_name("kenlm_queries.cc"), KENLM / "kenlm_queries"
    archive = next(KENLM.glob("kenlm-*.tar.gz"), None)
    if not archive:
        raise BenchError("KenLM's sources are missing: run `scripts/setup.sh bench`")
    with tarfile.open(archive) as files:
        files.extractall(KENLM, filter="data")
    top = KENLM / archive.name.removesuffix(".tar.gz")
    sources = [
        path
        for folder in ("lm", "util", "util/double-conversion")
        for path in (top / folder).glob("*.cc")
        if not path.stem.endswith(("_main", "_test"))
    ]

    def compiled(source: Path) -> Path:
        output = top / f"{source.stem}.o"
        if source == driver or not output.exists():
            subprocess.run(["c++", *KENLM_FLAGS, "-I", top, "-c", source, "-o", output], check=True)
        return output

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        objects = list(pool.map(compiled, [driver, *sources]))
    subprocess.run(["c++", *objects, "-o", program], check=True)
    return program


def rate(runs: list[Run]) -> float:
    return median(int(run.output.split()[0]) / float(run.output.split()[1]) for run in runs)


def add_order(bench: Bench, table: Table, order: int, training: Path) -> None:
    arpa, compact, binary = (bench.work / f"model.{kind}" for kind in ("arpa", "lm", "kenlm"))
    kenlm = kenlm_program()
    bench.run("train", "lm", training, f"--order={order}", "--arpa", arpa, "-o", compact)
    subprocess.run([kenlm, arpa, "/dev/null", binary], stdout=subprocess.DEVNULL, check=True)
    commands: list[Command] = [[bench.lahga.with_name("lm_queries"), compact], [kenlm, binary]]
    ours: list[Run] = []
    theirs: list[Run] = []
    for _ in range(bench.rounds + 2):
        for runs, command in zip((ours, theirs), commands, strict=True):
            runs.append(measure([*command, bench.egyptian.path], keep_output=True))
    our_total, their_total = (float(runs[0].output.split()[2]) for runs in (ours, theirs))
    if not math.isclose(our_total, their_total, rel_tol=1e-6):
        raise BenchError(f"lahga scores the text {our_total}, and KenLM {their_total}")
    comparison = Comparison(f"{order}-gram queries", "KenLM", rate(ours), rate(theirs))
    with arpa.open(encoding="utf-8") as file:
        counts = [file.readline() for _ in range(order + 1)][1:]
    table.comparisons.append(comparison)
    table.rows.append(
        [
            *comparison.cells(),
            rounded(sum(int(line.partition("=")[2]) for line in counts)),
            " and ".join(f"{median_run(runs).megabytes:.0f}" for runs in (ours, theirs)),
        ]
    )


def queries(bench: Bench) -> Table:
    table = Table(
        "Beside KenLM",
        "The same loop in C and in C++, on lahga's compact form and on KenLM's probing table of"
        " the same unpruned ARPA model, and with the same total score. The model is of every"
        " other line of the Egyptian text, and all its lines are scored. Words are looked up"
        " before the clock starts.",
        [
            *("Task", "Peer", "lahga, words/s", "Peer, words/s", "Ratio", "N-grams"),
            "Peak MB, lahga and peer",
        ],
    )
    training = bench.text("half", bench.egyptian.lines()[::2], bench.egyptian.words)
    for order in ORDERS:
        add_order(bench, table, order, training.path)
    return table

"""Measures lahga's speed and memory, alone and beside its peers, and prints Markdown tables.

`make bench` runs it, after `scripts/setup.sh bench`. See docs/building.md.
"""

import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from speed import language_models, peers, tasks
from speed.inputs import TOP, Bench
from speed.report import Table, chart
from speed.timing import BenchError

SECTIONS: dict[str, Callable[[Bench], Table]] = {
    "tasks": tasks.speed,
    "analyzers": peers.analysis,
    "converters": peers.conversion,
    "lm": language_models.queries,
    "growth": tasks.growth,
}
CORPUS = TOP / "build/corpus"
CHART = TOP / "docs/images/speed.svg"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--only", action="append", choices=SECTIONS, help="a section; repeatable")
    parser.add_argument("--quick", action="store_true", help="fewer rounds on a tenth of the text")
    parser.add_argument("--corpus", type=Path, default=CORPUS, help="the text of `make model`")
    parser.add_argument("--lexicons", type=Path, help="a folder of further CAMeL databases")
    parser.add_argument("--chart", type=Path, help="default: docs/images/speed.svg, on a full run")
    parser.add_argument("--lahga", type=Path, default=os.environ.get("LAHGA", TOP / "build/lahga"))
    arguments = parser.parse_args()
    if not (arguments.chart or arguments.only or arguments.quick):
        arguments.chart = CHART
    return arguments


def introduction(bench: Bench) -> str:
    processors = Path("/proc/cpuinfo")
    name = re.search("model name.*: (.*)", processors.read_text() if processors.exists() else "")
    return (
        f"Measured on {os.cpu_count()} cores of {name[1] if name else platform.machine()}, with"
        f" Python {platform.python_version()}, under a load of {os.getloadavg()[0]:.1f}.\n"
        "Speeds are by user and system CPU time on one thread. "
        + ("This is a quick run." if bench.quick else "Repeated runs give their median.")
        + "\n"
    )


def report(bench: Bench, sections: list[str], chart_path: Path | None) -> None:
    print(introduction(bench), flush=True)
    comparisons = []
    for section in sections:
        start = time.perf_counter()
        table = SECTIONS[section](bench)
        comparisons += table.comparisons
        print(table, flush=True)
        print(f"{section} took {time.perf_counter() - start:.0f} s", file=sys.stderr)
    if chart_path and comparisons:
        chart_path.write_text(chart(comparisons), encoding="utf-8")


def main() -> None:
    arguments = parse_arguments()
    corpus, lahga = arguments.corpus.resolve(), arguments.lahga.resolve()
    try:
        if corpus == CORPUS and not (corpus / "msa-wiki.txt").exists():
            prepare = TOP / "scripts/prepare_corpus.py"
            subprocess.run([sys.executable, prepare, corpus], stdout=sys.stderr, check=True)
        with tempfile.TemporaryDirectory() as work:
            bench = Bench(lahga, corpus, arguments.lexicons, Path(work), arguments.quick)
            report(bench, arguments.only or list(SECTIONS), arguments.chart)
    except (BenchError, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"bench: {error}")


if __name__ == "__main__":
    main()

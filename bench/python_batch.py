"""Compares Python's batch calls with the program, in CPU time on one thread.

Both sides start cold, read the same file, and are timed from opening the model to the last result.
"""

import argparse
import resource
import subprocess
import time
from collections.abc import Callable, Iterable
from pathlib import Path

import lahga

PROGRAM = Path(lahga.__file__).parent / "lahga"
Batch = Callable[[list[str]], Iterable[object]]

ARABIZI_TASKS: dict[str, Batch] = {
    "translit": lambda lines: lahga.Transliterator().batch(lines),
    "translit --format jsonl --nbest 5": lambda lines: lahga.Transliterator().details_batch(lines),
}
ARABIC_TASKS: dict[str, Batch] = {
    "codafy": lambda lines: lahga.Codafier().batch(lines),
    "correct": lambda lines: lahga.Corrector().batch(lines),
    "diacritize": lambda lines: lahga.Diacritizer().batch(lines),
    "tokenize": lambda lines: lahga.Tokenizer().batch(lines),
    "tag --format jsonl": lambda lines: lahga.Tagger().batch(lines),
    "analyze --format jsonl": lambda lines: lahga.Analyzer().batch(lines),
}


def time_program(command: str, text: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([PROGRAM, *command.split(), text], stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def time_python(batch: Batch, text: Path) -> tuple[float, float]:
    """The seconds until the call returns, and until every result has been read as well."""
    start = time.process_time()
    results = batch(text.read_text(encoding="utf-8").removesuffix("\n").split("\n"))
    returned = time.process_time()
    for _ in results:
        pass
    return returned - start, time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--arabizi", type=Path, help="a message a line")
    parser.add_argument("--arabic", type=Path, help="a sentence a line")
    parser.add_argument("--runs", type=int, default=3, help="the fastest counts (default 3)")
    options = parser.parse_args()
    if not options.arabizi and not options.arabic:
        parser.error("give --arabizi, --arabic or both")
    print("| Command | Its words/s | Batch call | With every result read |\n|---|---|---|---|")
    for text, tasks in ((options.arabizi, ARABIZI_TASKS), (options.arabic, ARABIC_TASKS)):
        for command, batch in tasks.items() if text else ():
            runs = [
                (time_program(command, text), *time_python(batch, text))
                for _ in range(options.runs)
            ]
            program, call, read = map(min, zip(*runs, strict=True))
            speed = len(text.read_bytes().split()) / program
            print(f"| `{command}` | {speed:,.0f} | {program / call:.0%} | {program / read:.0%} |")


if __name__ == "__main__":
    main()

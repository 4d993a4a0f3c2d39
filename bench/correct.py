"""Accuracy of the Standard Arabic corrector, and the speed of the M2 scorer.

    python bench/correct.py DATA

DATA holds zaebuc/ and msa-diacritics/WikiNewsMax.tsv.xz, proofread news that no model learns from.
"""

import argparse
import itertools
import json
import lzma
import os
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

TOP = Path(__file__).resolve().parents[1]
LAHGA = os.environ.get("LAHGA", str(TOP / "build/lahga"))

PARTS = "letters inflection phrases typos patterns dialect punctuation marks detection reranking"
MARKS = ",.?!:;\u060c\u061b\u061f"
WORD = re.compile("[\u0621-\u0652]+")
TOKEN = re.compile(f"([{MARKS}])\\1*|[^\\s{MARKS}]+")
# How many typed and corrected tokens one edit may have.
SHAPES = [(1, 1), (1, 0), (0, 1), (2, 1), (1, 2), (3, 1), (1, 3), (2, 3)]

Pair = tuple[list[str], list[str]]


def lahga(*words: str | Path, text: str | None = None) -> str:
    command = [LAHGA, *map(str, words)]
    return subprocess.run(
        command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout


def tokens(text: str) -> list[str]:
    return [match[0] for match in TOKEN.finditer(text)]


def read_pairs(path: Path) -> list[Pair]:
    lines = path.read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    return [(tokens(typed), tokens(right)) for typed, right in rows]


def edit_cost(typed: list[str], right: list[str]) -> float:
    if not typed or not right:
        return 1
    if typed == right:
        return 0
    marks = [token[0] in MARKS for token in typed + right]
    if any(marks):
        return 0.5 if marks == [True, True] else 9
    unlike = 1 - SequenceMatcher(None, "".join(typed), "".join(right)).ratio()
    return 1.6 * unlike + 0.4 * (len(marks) - 2)


def edits(typed: list[str], right: list[str]) -> Iterator[tuple[int, int, list[str]]]:
    """The cheapest edits of a token each, or of one split or merge, as in QALB."""
    band = 8 + abs(len(typed) - len(right))
    best = {(0, 0): (0.0, 0, 0)}
    for i in range(len(typed) + 1):
        for j in range(max(i - band, not i), min(i + band, len(right)) + 1):
            best[i, j] = min(
                (best[i - a, j - b][0] + edit_cost(typed[i - a : i], right[j - b : j]), a, b)
                for a, b in SHAPES
                if (i - a, j - b) in best
            )
    i, j = len(typed), len(right)
    found = []
    while i or j:
        _, a, b = best[i, j]
        if typed[i - a : i] != right[j - b : j]:
            found.append((i - a, i, right[j - b : j]))
        i, j = i - a, j - b
    return reversed(found)


def write_m2(pairs: list[Pair], path: Path) -> Path:
    with path.open("w", encoding="utf-8") as file:
        for typed, right in pairs:
            print("S", *typed, file=file)
            for begin, end, fix in edits(typed, right):
                fields = [f"A {begin} {end}", "edit", " ".join(fix), "REQUIRED", "-NONE-", "0"]
                print(*fields, sep="|||", file=file)
            print(file=file)
    return path


def corrected(gold: Path, *options: str | Path) -> str:
    lines = gold.read_text(encoding="utf-8").splitlines(keepends=True)
    typed = "".join(line[2:] for line in lines if line.startswith("S "))
    return lahga("correct", "--pretokenized", *options, text=typed)


def scores(gold: Path, *options: str | Path) -> str:
    report = lahga(
        "eval", "m2", gold, "-", "--beta=1", "--format=json", text=corrected(gold, *options)
    )
    figures = json.loads(report)
    return " | ".join(f"{figures[key]:.1f}" for key in ("precision", "recall", "f1"))


def print_head(*names: str) -> None:
    print("|", " | ".join(names), "|\n" + "|---" * len(names) + "|")


def accuracy(zaebuc: Path, pairs: list[Pair], work: Path) -> None:
    dev, comments = zaebuc / "zaebuc_dev.m2", write_m2(pairs, work / "comments.m2")
    bare = [[[token for token in side if token[0] not in MARKS] for side in pair] for pair in pairs]
    words = write_m2([(typed, right) for typed, right in bare], work / "words.m2")
    lahga("train", "correct", "--m2", zaebuc / "zaebuc_train.m2", "-o", work)
    print_head("Text", "Model", "Precision", "Recall", "F1")
    print("| ZAEBUC dev | Shipped |", scores(dev), "|")
    print("| ZAEBUC dev | Trained on ZAEBUC train |", scores(dev, "--model", work), "|")
    print("| Held-out comments | Shipped |", scores(comments), "|")
    print("| The same, marks removed | Shipped |", scores(words, "--without=punctuation"), "|\n")
    print_head("Without", "ZAEBUC dev P", "R", "F1", "Comments P", "R", "F1")
    print("| Nothing |", scores(dev), "|", scores(comments), "|")
    for part in PARTS.split():
        option = f"--without={part}"
        print(f"| `{part}` |", scores(dev, option), "|", scores(comments, option), "|", flush=True)


def wikinews(path: Path) -> list[str]:
    """A row has a word without diacritics first; an empty one ends a sentence."""
    with lzma.open(path, "rt", encoding="utf-8") as file:
        words = [row.split("\t")[0] for row in file][1:]
    return [" ".join(run) for is_text, run in itertools.groupby(words, bool) if is_text]


def clean_news(data: Path) -> None:
    text = "\n".join(wikinews(data / "msa-diacritics/WikiNewsMax.tsv.xz")) + "\n"
    output = lahga("correct", "--without=punctuation,marks", "--format=jsonl", text=text)
    changed = sum(
        len(WORD.findall(edit["from"]))
        for line in output.splitlines()
        for edit in json.loads(line)["edits"]
    )
    total = len(WORD.findall(text))
    print_head("Clean text", "Words", "Changed, punctuation aside")
    print(f"| WikiNews | {total:,} | {changed / total:.2%} |")


def scorer_time(pairs: list[Pair], work: Path) -> None:
    """Paragraphs are cut from the comments, laid end to end, and so have their share of edits."""
    count, length = 1000, 50
    units: list[Pair] = []
    for typed, right in pairs:
        done = 0
        for begin, end, fix in [*edits(typed, right), (len(typed), len(typed), [])]:
            units += [([token], [token]) for token in typed[done:begin]]
            units.append((typed[begin:end], fix))
            done = end
    paragraphs: list[Pair] = [([], [])]
    for typed, right in units:
        if sum(token[0] not in MARKS for token in paragraphs[-1][0]) >= length:
            paragraphs.append(([], []))
        paragraphs[-1][0].extend(typed)
        paragraphs[-1][1].extend(right)
    gold = write_m2(paragraphs[:-1], work / "paragraphs.m2")
    blocks = gold.read_text(encoding="utf-8").strip().split("\n\n")
    gold.write_text("\n\n".join((blocks * count)[:count]) + "\n\n", encoding="utf-8")
    output = corrected(gold)
    start = time.perf_counter()
    lahga("eval", "m2", gold, "-", text=output)
    seconds = time.perf_counter() - start
    print_head("Command", "Input", "Seconds")
    print(f"| `lahga eval m2` | {count:,} paragraphs of {length} words | {seconds:.2f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    arguments = parser.parse_args()
    pairs = read_pairs(TOP / "resources/msa/held-out.tsv")
    with tempfile.TemporaryDirectory() as work:
        accuracy(arguments.data / "zaebuc", pairs, Path(work))
        print()
        clean_news(arguments.data)
        print()
        scorer_time(pairs, Path(work))


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Scores `lahga annotations repair` on synthetic damage, and `extend` on partial labels.

    annotations.py repair TAGGED.tsv... [--withhold SHARE] [--seed N] [--mistakes]
    annotations.py extend TAGGED.tsv... [--withhold SHARE] [--seed N] [--mistakes]
    annotations.py segments QCRI.tsv

The program is $LAHGA. docs/annotations.md explains the three measurements.
"""

import argparse
import json
import os
import random
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from annotation_damage import Analysis, damage

LEXICON = Path(__file__).resolve().parents[1] / "resources" / "egy" / "lexicon"
DAMAGED_SHARE = 0.3
OPEN_CLASSES = {"noun", "noun_prop", "adj", "adj_comp", "verb"}
SCRIPT = "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيًٌٍَُِّْٰٱپچڤگ"
LETTERS = "'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyFNKaui~o`{PJVG"
TO_LETTERS = str.maketrans(SCRIPT, LETTERS)
TO_SCRIPT = str.maketrans(LETTERS, SCRIPT)

Row = Sequence[str]


class Word(NamedTuple):
    raw: str
    category: str
    analysis: Analysis | None  # None for punctuation, and where no reading fits the label
    pronunciation: str = "_"


def lahga(*arguments: str, text: str = "") -> str:
    command = [os.environ.get("LAHGA", "lahga"), *arguments]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise SystemExit(done.stderr)
    return done.stdout


def sentences_of(text: str) -> list[list[Row]]:
    blocks = [
        [line.split("\t") for line in block.splitlines() if "\t" in line]
        for block in text.split("\n\n")
    ]
    return [list(block) for block in blocks if block]


def annotate(
    command: str, columns: str, sentences: Iterable[Iterable[Row]], *options: str
) -> list[dict[str, str]]:
    """The rows that the command writes, by column name."""
    blocks = ("".join("\t".join(row) + "\n" for row in rows) for rows in sentences)
    table = "\t".join(columns.split()) + "\n" + "\n".join(blocks)
    written = sentences_of(lahga("annotations", command, *options, text=table))
    header, *rows = (row for sentence in written for row in sentence)
    return [dict(zip(header, row, strict=False)) for row in rows]


def plain(form: str) -> str:
    """Without the marks that the labels and the lexicon write by different habits."""
    form = re.sub(r"^((?:wi|fa)?(?:(?:bi|ka|Ea|\w+ )?Al|lil?)[^aiu~])~", r"\1", form)
    return re.sub("a(?=[AY])|o", "", form)


def agrees(reading: dict[str, str], label: Row) -> bool:
    pos, _, subject = label[3].partition(".")
    gender = reading.get("gen", "") if len(subject) > len("p1s") else ""
    own = "".join((reading.get("asp", ""), reading.get("per", ""), gender, reading.get("num", "")))
    return (
        reading["pos"] == pos
        and subject in ("", own)
        and plain(reading["diac"].translate(TO_LETTERS)) == plain(label[1].translate(TO_LETTERS))
        and plain(reading["lex"].translate(TO_LETTERS)) == plain(label[2].translate(TO_LETTERS))
    )


def word_of(label: Row, readings: list[dict[str, str]]) -> Word:
    """The labels have no morphemes, so those come from the reading that agrees with the rest."""
    for reading in readings:
        if "bw" in reading and agrees(reading, label):
            pairs = [part.split("/") for part in reading["bw"].split("+")]
            analysis = Analysis(
                reading["diac"].translate(TO_LETTERS),
                tuple(form.translate(TO_LETTERS) for form, _ in pairs),
                tuple(tag for _, tag in pairs),
                reading["lex"].translate(TO_LETTERS) + "_1",
            )
            return Word(label[0], label[3], analysis, reading["pronunciation"])
    return Word(label[0], label[3], None)


def read_words(paths: list[Path]) -> list[list[Word]]:
    sentences = [s for path in paths for s in sentences_of(path.read_text(encoding="utf-8"))]
    typed = "\n".join(sorted({label[0] for sentence in sentences for label in sentence}))
    answers = map(json.loads, lahga("analyze", "--format", "jsonl", text=typed).splitlines())
    readings = {answer["word"]: answer["analyses"] for answer in answers}
    return [
        [word_of(label, readings.get(label[0], []) if label[3] != "punc" else []) for label in s]
        for s in sentences
    ]


def smaller_lexicon(share: float, seed: int) -> str:
    """Our lexicon's source without a random share of its open-class lemmas."""
    kept = []
    for path in sorted(LEXICON.glob("*.tsv")):
        for line in path.read_text(encoding="utf-8").splitlines():
            fields = line.split("\t")
            is_open = len(fields) > 1 and fields[1] in OPEN_CLASSES and path.stem != "backoff"
            if not is_open or random.Random(f"{seed} {fields[0]}").random() >= share:
                kept.append(line + "\n")
    return "".join(kept)


def lexicon_options(arguments: argparse.Namespace) -> list[str]:
    if not arguments.withhold:
        return []
    lexicon = Path(arguments.folder, "lexicon.tsv")
    lexicon.write_text(smaller_lexicon(arguments.withhold, arguments.seed), encoding="utf-8")
    return ["--lexicon", str(lexicon), "--lexicons-only"]


def show(name: str, hits: int, total: int) -> None:
    print(f"{name}\t{100 * hits / max(total, 1):.2f}\t{hits}/{total}")


def same(row: dict[str, str], analysis: Analysis) -> bool:
    return [row[name] for name in ("DIAC", "MORPH", "POS", "LEM")] == analysis.cells()


def score_repair(arguments: argparse.Namespace) -> None:
    words = [word for sentence in read_words(arguments.files) for word in sentence]
    sound = [(word.raw, word.analysis) for word in words if word.analysis]
    show("words with an analysis", len(sound), sum(word.category != "punc" for word in words))
    rng = random.Random(arguments.seed)
    given = [damage(a, rng) if rng.random() < DAMAGED_SHARE else ("", a) for _, a in sound]
    table = [[raw, *a.cells()] for (raw, _), (_, a) in zip(sound, given, strict=True)]
    report = Path(arguments.folder, "report.tsv")
    options = ["--report", str(report), *lexicon_options(arguments)]
    rows = annotate("repair", "RAW DIAC MORPH POS LEM", [table], *options)
    events = report.read_text(encoding="utf-8").splitlines()[1:]
    unknown = {int(event.split("\t")[0]) for event in events}
    hits: Counter[str] = Counter()
    totals: Counter[str] = Counter()
    for line, (row, (_, gold), (kind, a)) in enumerate(zip(rows, sound, given, strict=True), 2):
        names = ["restored", f"restored: {kind}"] if kind else ["kept"]
        if not kind and line in unknown:
            names.append("kept: not in the lexicon")
        totals.update(names)
        hits.update(names if same(row, gold) else [])
        if arguments.mistakes and not same(row, gold):
            print(kind or "sound", *a.cells(), "=>", *list(row.values())[1:], "|", *gold.cells())
    for name in sorted(totals):
        show(name, hits[name], totals[name])


def score_extend(arguments: argparse.Namespace) -> None:
    sentences = read_words(arguments.files)
    words = [word for sentence in sentences for word in sentence]
    options = lexicon_options(arguments)
    for column in ("NOTHING", "CAT", "DIAC", "PRON"):
        table = [[[word.raw, given_cell(word, column)] for word in s] for s in sentences]
        rows = annotate("extend", f"RAW {column}", table, *options)
        pairs = [(row, w.analysis) for row, w in zip(rows, words, strict=True) if w.analysis]
        vowelled = [plain(row["DIAC"].translate(TO_LETTERS)) == plain(a.diac) for row, a in pairs]
        tagged = [row["POS"] == "+".join(a.tags) for row, a in pairs]
        lemmas = [row["LEM"].translate(TO_LETTERS) + "_1" == a.lemma for row, a in pairs]
        whole = [all(marks) for marks in zip(vowelled, tagged, lemmas, strict=True)]
        for name, right in (("DIAC", vowelled), ("POS", tagged), ("LEM", lemmas), ("all", whole)):
            show(f"from {column}: {name}", sum(right), len(right))
        for (row, gold), right_vowels in zip(pairs, vowelled, strict=True):
            if arguments.mistakes and not right_vowels:
                print(column, row[column], row["DIAC"].translate(TO_LETTERS), "|", gold.diac)


def given_cell(word: Word, column: str) -> str:
    if not word.analysis:
        return "_"
    diac = word.analysis.diac.translate(TO_SCRIPT)
    return {"CAT": word.category, "DIAC": diac, "PRON": word.pronunciation}.get(column, "_")


def read_qcri(path: Path) -> list[list[Row]]:
    rows = [line.split("\t")[-3:] for line in path.read_text(encoding="utf-8").splitlines()[1:]]
    lines = ("" if row[0] == "EOS" else "\t".join(row) for row in rows if " " not in row[0])
    return sentences_of("\n".join(lines))


def score_segments(arguments: argparse.Namespace) -> None:
    sentences = [sentence for path in arguments.files for sentence in read_qcri(path)]
    text = "".join(" ".join(row[0] for row in sentence) + "\n" for sentence in sentences)
    tagged = sentences_of(lahga("tag", "--pretokenized", "--format", "farasa", text=text))
    extended = annotate("extend", "RAW SEG", [[row[:2] for row in s] for s in sentences])
    gold = [row for sentence in sentences for row in sentence]
    for name, tags in (
        ("tagging alone", [row[2] for sentence in tagged for row in sentence]),
        ("from gold segments", [row.get("SEGPOS", "") for row in extended]),
    ):
        right = [
            tag == row[2]
            for tag, row in zip(tags, gold, strict=True)
            if re.fullmatch("[\u0621-\u064a]+", row[0])
        ]
        show(name, sum(right), len(right))


def main() -> None:
    tasks = {"repair": score_repair, "extend": score_extend, "segments": score_segments}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("task", choices=tasks)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--withhold", type=float, help="the share of open-class lemmas to hide")
    parser.add_argument("--mistakes", action="store_true", help="list the wrong rows")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as arguments.folder:
        tasks[arguments.task](arguments)


if __name__ == "__main__":
    main()

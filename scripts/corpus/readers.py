"""One reader for each source's own format. Each takes the folder that holds the source."""

import csv
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

QCRI_TRAINING_FOLDS = ("2", "3", "4")

_FROM_BUCKWALTER = str.maketrans(
    "'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyFNKaui~o{",
    "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652ا",
)


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8-sig", errors="replace")


def _files(folder: Path, pattern: str) -> list[Path]:
    return sorted(path for path in folder.rglob(pattern) if path.is_file())


def _csv_rows(folder: Path) -> Iterator[dict[str, str]]:
    for path in _files(folder, "*.csv"):
        with path.open(encoding="utf-8-sig", newline="") as file:
            yield from csv.DictReader(file)


def _tsv_rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in _read(path).split("\n") if line]


def _novel_lines(path: Path) -> list[tuple[str, str]]:
    """Pairs of line number and text; a quoted text may run over several lines."""
    lines = re.split(r"^(\d+)\t", _read(path), flags=re.MULTILINE)
    texts = (text.strip() for text in lines[2::2])
    unquoted = (t[1:-1].replace('""', '"') if t[:1] == t[-1:] == '"' else t for t in texts)
    return list(zip(lines[1::2], unquoted, strict=True))


def novel_dialogue(folder: Path) -> Iterator[str]:
    for path in _files(folder, "DIALOGUE_*.tsv"):
        yield from (text for _, text in _novel_lines(path))


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text)


def novel_narrative(folder: Path) -> Iterator[str]:
    """The lines that no dialogue was taken from. Line numbers start anew in each chapter."""
    for path in _files(folder, "full_*.tsv"):
        dialogue = path.with_name(path.name.replace("full_", "DIALOGUE_"))
        spoken = defaultdict(list)
        for number, text in _novel_lines(dialogue) if dialogue.exists() else []:
            spoken[number].append(_letters(text))
        for number, text in _novel_lines(path):
            letters = _letters(text)
            if not any(speech and speech in letters for speech in spoken[number]):
                yield text


def araegi(folder: Path) -> Iterator[str]:
    return (row["Tweet"] for row in _csv_rows(folder))


def arsarcasm(folder: Path) -> Iterator[str]:
    return (row["tweet"] for row in _csv_rows(folder) if row["dialect"] == "egypt")


def isarcasm(folder: Path) -> Iterator[str]:
    for row in _csv_rows(folder):
        if row["dialect"] == "nile":
            yield from (text for column, text in row.items() if column.startswith("text"))


def qcri_rows(folder: Path) -> list[list[str]]:
    """The header and the training folds. The other folds are kept for measuring."""
    header, *rows = _tsv_rows(_files(folder, "*egy*")[0])
    return [header, *(row for row in rows if row[0] in QCRI_TRAINING_FOLDS)]


def qcri_tweets(folder: Path) -> Iterator[str]:
    words = (row[4] for row in qcri_rows(folder)[1:])
    for is_end, tweet in groupby(words, key=lambda word: word == "EOS"):
        if not is_end:
            yield " ".join(tweet)


def transcript(folder: Path, transcriber: str) -> dict[str, str]:
    """Arabic-script text by segment, without foreign and unintelligible words."""
    segments = {}
    for line in _read(folder / "data" / f"text_noverlap.{transcriber}").splitlines():
        segment, *words = line.split()
        arabic = (word.translate(_FROM_BUCKWALTER) for word in words if "UNK" not in word)
        segments[segment] = " ".join(w for w in arabic if re.fullmatch("[\u0621-\u0652]+", w))
    return segments


def egyptian_wikipedia(folder: Path) -> Iterator[str]:
    for path in _files(folder, "wiki_*"):
        for line in filter(None, _read(path).split("\n")):
            _title, _, body = json.loads(line)["text"].partition("\n")
            yield body


def translations(folder: Path) -> list[str]:
    return [_read(folder / "seed" / "arz_Arab")]


def standard_wikipedia(folder: Path) -> Iterator[str]:
    for path in _files(folder, "doc_*.txt"):
        yield re.sub(r"<doc .*\n.*\n", "", _read(path))  # the header and the title


def news_articles(folder: Path) -> list[str]:
    fields = re.compile(r"<(TITLE|ABSTRACT|TEXT)>(.*?)</\1>", re.DOTALL)
    return [
        "\n".join(text for _, text in fields.findall(_read(path)))
        for path in _files(folder, "*.txt")
    ]


def name_pairs(folder: Path) -> Iterator[str]:
    return (f"{latin}\t{arabic}" for arabic, latin in _tsv_rows(folder / "ar2en.txt"))

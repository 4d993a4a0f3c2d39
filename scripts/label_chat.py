"""Turns the labelled Arabizi messages into partial labels for the tagger.

Arabizi writes vowels that Arabic script leaves out: `ketabek` and `ketabak` are both كتابك. So each
message is respelled as people type it in Arabic script, and each word is labelled with the
vowelled forms whose pronunciation fits its Arabizi.

Usage: label_chat.py LAHGA CHAT_FOLDER FORMS_FOLDER RAW_TEXT > labels.tsv
"""

import random
import re
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

ARABIC = re.compile("[\u0621-\u064a ]+")
DIGRAPHS = {"sh": "$", "ch": "$", "kh": "x", "gh": "g", "ou": "u", "ee": "i"}
LETTERS = str.maketrans("eo4587q", "iu$xgh2")
VOWELS = "aiu"
GLIDES = {"y": "i", "w": "u"}  # each may also write this vowel
# Writers often leave out a vowel or one of two like letters, and seldom add or change one.
LEFT_OUT, WRONG = 0.1, 1.0
# A reading fits if it is this close to the best one, and that is close enough to be the word.
MARGIN, FARTHEST = 0.65, 2.0
# Each habit of spontaneous spelling, and the share of writers who have it.
HABITS = [
    (r"^([وبلف]?(?:ال)?)[أإآ]", r"\1ا", 0.6),
    (r"ة$", "ه", 0.35),
    (r"ي$", "ى", 0.2),
    (r"ى$", "ي", 0.1),
    (r"^(و?)ما ", r"\1م", 0.7),
    (r"ل ل", "ل", 0.7),
    (r"(?<=\w)وا ل", "ول", 1.0),
    (r"ى ل", "ال", 1.0),
    (r"ا ا", "ا", 1.0),
    (r" ", "", 1.0),
]


class Word(NamedTuple):
    coda: str
    arabizi: str


class Reading(NamedTuple):
    coda: str
    vowelled: str
    pronunciation: str


def rows(folder: Path) -> Iterator[list[str]]:
    for path in sorted(folder.glob("*.tsv")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if "\t" in line and not line.startswith("# "):
                yield line.split("\t")


def words_of(message: str, labels: str) -> list[Word]:
    """Joins each label that ends in [+] to the next. A token that is not Arabic stands as typed."""
    words, pending = [], Word("", "")
    for token, label in zip(message.split(), labels.split(), strict=True):
        coda = label.removeprefix("N:").removesuffix("[+]").replace("[-]", " ")
        if coda.startswith("في ال"):  # one token in Arabizi, and mostly two in Arabic script
            words.append(Word("في", "fi"))
            coda, token = coda.removeprefix("في "), re.sub("(?i)^f[eiy]*", "i", token)
        if not ARABIC.fullmatch(coda):
            words.append(Word(token, ""))
        elif label.endswith("[+]"):
            pending = Word(pending.coda + coda, pending.arabizi + token)
            continue
        else:
            words.append(
                Word(re.sub("^(و?)لال", r"\1لل", pending.coda + coda), pending.arabizi + token)
            )
        pending = Word("", "")
    return words


def read_spellings(forms: Path, text: Path) -> dict[str, dict[str, int]]:
    """Weighs each frequent word's spellings by their counts, which may be another word's too."""
    counts = Counter(text.read_text(encoding="utf-8").split())
    return {
        coda: {s: min(counts[s], 2 * counts[coda]) + 1 for s in [coda, *others.split(",")]}
        for coda, _, others, *_ in rows(forms)
        if others != "-"
    }


def respell(
    words: list[Word], spellings: dict[str, dict[str, int]], chance: random.Random
) -> list[str]:
    habits = [(old, new) for old, new, share in HABITS if chance.random() < share]
    typed = []
    for word in words:
        text = word.coda
        if text in spellings:
            text = chance.choices(list(spellings[text]), list(spellings[text].values()))[0]
        for old, new in habits if word.arabizi else []:
            text = re.sub(old, new, text)
        typed.append(text)
    return typed


def analyze(lahga: str, words: set[str]) -> dict[str, list[Reading]]:
    output = subprocess.run(
        [lahga, "analyze", "--format", "tsv"],
        input="\n".join(sorted(words)) + "\n",
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    readings = defaultdict(list)
    for line in output.splitlines():
        word, *fields = line.split("\t")
        readings[word].append(Reading(*fields[:3]))
    return readings


def sounds_of_arabizi(token: str) -> str:
    token = re.sub("[^a-z2-8]", "", token.lower())
    token = re.sub("|".join(DIGRAPHS), lambda match: DIGRAPHS[match[0]], token).translate(LETTERS)
    return re.sub(r"([aiu])\1+", r"\1", token)


@cache
def distance(arabizi: str, pronunciation: str) -> float:
    written = sounds_of_arabizi(arabizi)
    said = re.sub(r"([aiu])\1", r"\1", pronunciation.lower().translate(LETTERS))
    row = [WRONG * i for i in range(len(written) + 1)]
    for i, sound in enumerate(said):
        omission = LEFT_OUT if sound in VOWELS or said[i - 1 : i] == sound else WRONG
        above, row = row, [row[0] + omission]
        for j, letter in enumerate(written):
            change = above[j] + WRONG * (sound not in (letter, GLIDES.get(letter)))
            row.append(min(change, above[j + 1] + omission, row[j] + WRONG))
    return row[-1]


def label(word: Word, readings: list[Reading]) -> str:
    fits = [
        (distance(word.arabizi, r.pronunciation), r.vowelled)
        for r in readings
        if r.coda == word.coda
    ]
    if not word.arabizi or not fits or min(fits)[0] > FARTHEST:
        return "_"
    return "/".join(sorted({form for cost, form in fits if cost <= min(fits)[0] + MARGIN}))


def main(lahga: str, chat: str, forms: str, raw_text: str) -> None:
    spellings = read_spellings(Path(forms), Path(raw_text))
    messages = [words_of(row[0], row[1]) for row in rows(Path(chat)) if row[1] != "SKIP"]
    chance = random.Random(1)
    typed = [respell(words, spellings, chance) for words in messages]
    readings = analyze(lahga, {text for texts in typed for text in texts})
    for words, texts in zip(messages, typed, strict=True):
        for word, text in zip(words, texts, strict=True):
            sys.stdout.buffer.write(f"{text}\t{label(word, readings[text])}\t_\t_\n".encode())
        sys.stdout.buffer.write(b"\n")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])

"""Word counts per billion from wordfreq, with English names marked from SCOWL."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from corpus.sources import SourceError

SCOWL = Path("/usr/share/dict/scowl")
# SCOWL's larger lists spell nearly every name as a rare lower-case word too.
COMMON_WORD_LEVEL = 60
ARABIC_WORDS = 150_000
ENGLISH_WORDS = 80_000
FRENCH_WORDS = 15_000
FRENCH_WEIGHT = 1 / 20

_ARABIC_WORD = re.compile("[\u0621-\u064a]+")
_LATIN_WORD = re.compile("[a-z]+(?:'[a-z]+)*")


def _fold_accents(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.replace("œ", "oe").replace("æ", "ae"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _ranked(counts: Counter[str]) -> list[tuple[str, int]]:
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))


def _top_words(language: str, size: int, weight: float = 1) -> Counter[str]:
    from wordfreq import get_frequency_dict  # slow to import, and only needed here

    counts: Counter[str] = Counter()
    shape = _ARABIC_WORD if language == "ar" else _LATIN_WORD
    for written, frequency in get_frequency_dict(language, "large").items():
        word = written if language == "ar" else _fold_accents(written)
        if shape.fullmatch(word):
            counts[word] += max(1, round(frequency * weight * 1e9))
    return Counter(dict(_ranked(counts)[:size]))


def english_names(scowl: Path) -> set[str]:
    """The words, in lower case, that SCOWL has only capitalised, its rare spellings aside."""
    lists = [*scowl.glob("english-*"), *scowl.glob("american-*"), *scowl.glob("british-*")]
    if not lists:
        raise SourceError(f"no word lists in {scowl}: install scowl, or give --scowl")
    name_level: dict[str, int] = {}
    other_level: dict[str, int] = {}
    for path in lists:
        level = int(path.suffix[1:])
        for word in _fold_accents(path.read_text(encoding="utf-8")).split():
            is_name = word[0].isupper() and not word.isupper() and "contractions" not in path.name
            levels = name_level if is_name else other_level
            levels[word.lower()] = min(level, levels.get(word.lower(), level))
    return {
        word
        for word, level in name_level.items()
        if other_level.get(word, math.inf) > max(level, COMMON_WORD_LEVEL)
    }


def arabic_words() -> Iterator[str]:
    return (f"{word}\t{count}" for word, count in _ranked(_top_words("ar", ARABIC_WORDS)))


def foreign_words(names: set[str]) -> Iterator[str]:
    english = _top_words("en", ENGLISH_WORDS)
    french = _top_words("fr", FRENCH_WORDS, FRENCH_WEIGHT)
    for word, count in _ranked(english + french):
        is_name = word in names and english[word] > french[word]
        yield f"{word}\t{count}\tname" if is_name else f"{word}\t{count}"

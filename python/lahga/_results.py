"""What tasks return, and how it is read from the library's JSON.

Offsets count characters: `text[item.start : item.end]` is what the item is about.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

Kind: TypeAlias = Literal["arabic", "name", "foreign", "punct", "sound", "emoticon"]


@dataclass(frozen=True, slots=True)
class Candidate:
    """A way to write a token. In `output`, "[+]" joins the next token and "[-]" parts words."""

    output: str
    tag: Kind
    probability: float


@dataclass(frozen=True, slots=True)
class Token:
    """A white-space token of Arabizi. Its answer is also the first of its candidates."""

    text: str
    start: int
    end: int
    output: str
    tag: Kind
    confidence: float
    candidates: tuple[Candidate, ...]


@dataclass(frozen=True, slots=True)
class Transliteration:
    """A converted message. `nbest` has its likeliest versions, beginning with `output`."""

    output: str
    nbest: tuple[str, ...]
    tokens: tuple[Token, ...]


@dataclass(frozen=True, slots=True)
class Analysis:
    """One reading of a word. `features` has all the rest, under CAMeL Tools' names."""

    diac: str
    lex: str
    pos: str
    gloss: str
    features: Mapping[str, str] = field(hash=False)


@dataclass(frozen=True, slots=True)
class AnalyzedWord:
    """A token with every reading that it can have, the likeliest first."""

    text: str
    start: int
    end: int
    analyses: tuple[Analysis, ...]


@dataclass(frozen=True, slots=True)
class TaggedWord:
    """A token with the reading that it has in its sentence."""

    text: str
    start: int
    end: int
    confidence: float
    analysis: Analysis


@dataclass(frozen=True, slots=True)
class Edit:
    """A change to the input. An insertion has no text. Only correction gives the last two."""

    text: str
    start: int
    end: int
    replacement: str
    kind: str | None = None
    confidence: float | None = None


@dataclass(frozen=True, slots=True)
class Revision:
    """Changed text, and the edits that lead to it, in order and without overlaps."""

    output: str
    edits: tuple[Edit, ...]


def _character_offsets(line: bytes) -> Callable[[int], int]:
    """Turns byte offsets, given in rising order, into character offsets."""
    last_byte = last_character = 0

    def convert(offset: int) -> int:
        nonlocal last_byte, last_character
        last_character += len(line[last_byte:offset].decode())
        last_byte = offset
        return last_character

    return convert


def _analysis(features: dict[str, Any]) -> Analysis:
    take = features.pop
    return Analysis(take("diac", ""), take("lex", ""), take("pos", ""), take("gloss", ""), features)


def read_text(line: bytes, result: bytes) -> str:
    return result.decode()


def read_transliteration(line: bytes, result: bytes) -> Transliteration:
    found, at = json.loads(result), _character_offsets(line)
    tokens = [
        Token(
            t["token"],
            at(t["start"]),
            at(t["end"]),
            t["output"],
            t["tag"],
            float(t["confidence"]),
            tuple(
                Candidate(c["output"], c["tag"], float(c["probability"])) for c in t["candidates"]
            ),
        )
        for t in found["tokens"]
    ]
    return Transliteration(found["text"], tuple(found.get("nbest", [found["text"]])), tuple(tokens))


def read_analyzed_words(line: bytes, result: bytes) -> list[AnalyzedWord]:
    text, end, words = line.decode(), 0, []
    for found in map(json.loads, result.splitlines()):
        word = found["word"]
        start = text.index(word, end)
        end = start + len(word)
        words.append(AnalyzedWord(word, start, end, tuple(map(_analysis, found["analyses"]))))
    return words


def read_forms(line: bytes, result: bytes) -> list[Analysis]:
    return list(map(_analysis, json.loads(result)["analyses"]))


def read_tagged_words(line: bytes, result: bytes) -> list[TaggedWord]:
    at = _character_offsets(line)
    return [
        TaggedWord(
            t.pop("word"),
            at(t.pop("start")),
            at(t.pop("end")),
            float(t.pop("confidence")),
            _analysis(t),
        )
        for t in json.loads(result)["tokens"]
    ]


def read_revision(line: bytes, result: bytes) -> Revision:
    found, at = json.loads(result), _character_offsets(line)
    edits = [
        Edit(
            e["from"],
            at(e["start"]),
            at(e["end"]),
            e["to"],
            e.get("kind"),
            float(e["confidence"]) if "confidence" in e else None,
        )
        for e in found["edits"]
    ]
    return Revision(found["text"], tuple(edits))

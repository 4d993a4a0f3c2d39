"""The tasks that rewrite text: transliteration, CODA spelling and correction."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lahga._options import (
    JSONL,
    CodaSpelling,
    Foreign,
    Marks,
    Part,
    Path,
    Spelling,
    choice,
    count,
    encoded_path,
)
from lahga._results import Candidate, Revision, Transliteration, read_revision, read_transliteration
from lahga._task import DetailedTask, ModelTask, Reader, encode

MOST_ALTERNATIVES = 100


@dataclass(frozen=True, kw_only=True)
class Transliterator(ModelTask, DetailedTask[Transliteration]):
    """Arabizi to Arabic script. `nbest` bounds the alternatives in details and completions."""

    spelling: Spelling = "coda"
    foreign: Foreign = "keep"
    nbest: int = 5
    user_words: Path | None = None

    _name = "translit"

    def _settings(self, format: int) -> dict[str, Any]:
        nbest = count("nbest", self.nbest, MOST_ALTERNATIVES)
        return {
            **super()._settings(format),
            "file": encoded_path(self.user_words),
            "spelling": choice("spelling", self.spelling, Spelling),
            "foreign": choice("foreign", self.foreign, Foreign),
            "nbest": nbest if format == JSONL else 1,
        }

    def _reader(self) -> Reader[Transliteration]:
        return read_transliteration

    def complete(self, text: str) -> list[Candidate]:
        """Candidates for the partly typed word that ends the text; none after a space."""
        found = self._context(JSONL).complete(encode(text))
        return [Candidate(output, tag, round(share, 4)) for output, tag, share in found]


@dataclass(frozen=True, kw_only=True)
class Codafier(ModelTask, DetailedTask[Revision]):
    """Spontaneous Arabic-script spelling to CODA. `fast` leaves the tagger out."""

    spelling: CodaSpelling = "coda"
    fast: bool = False

    _name = "codafy"

    def _settings(self, format: int) -> dict[str, Any]:
        spelling = choice("spelling", self.spelling, CodaSpelling)
        return super()._settings(format) | {"spelling": spelling, "fast": self.fast}

    def _reader(self) -> Reader[Revision]:
        return read_revision


@dataclass(frozen=True, kw_only=True)
class Corrector(ModelTask, DetailedTask[Revision]):
    """Corrects Standard Arabic, making the edits that are at least `confidence` likely."""

    without: Part | Iterable[Part] = ()
    marks: Marks = "auto"
    pretokenized: bool = False
    confidence: float | None = None

    _name = "correct"

    def __post_init__(self) -> None:
        parts = [self.without] if isinstance(self.without, str) else self.without
        self.__dict__["without"] = tuple(sorted(set(parts)))
        super().__post_init__()

    def _settings(self, format: int) -> dict[str, Any]:
        if self.confidence is not None and not 0 < self.confidence <= 1:
            raise ValueError(f"confidence must be above 0 and at most 1, not {self.confidence!r}")
        return super()._settings(format) | {
            "without": sum(1 << choice("without", part, Part) for part in self.without),
            "marks": choice("marks", self.marks, Marks),
            "pretokenized": self.pretokenized,
            "confidence": self.confidence or 0,
        }

    def _reader(self) -> Reader[Revision]:
        return read_revision

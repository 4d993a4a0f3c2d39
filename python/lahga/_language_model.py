"""Scoring text with an n-gram model."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lahga._options import Path
from lahga._task import Task, encode


def _read_score(line: bytes, result: bytes) -> float:
    return float(result)


@dataclass(frozen=True)
class LanguageModel(Task):
    """A sentence's log10 probability under an ARPA file, or one from `lahga train lm`."""

    path: Path

    _name = "lm score"

    def _settings(self, format: int) -> dict[str, Any]:
        return {"file": os.fsencode(self.path)}

    def __call__(self, text: str) -> float:
        return self._one(encode(text), _read_score)

    def batch(self, texts: Iterable[str], *, threads: int = 1) -> list[float]:
        """The score of each text, in order."""
        return list(self._many(texts, threads, encode, _read_score))

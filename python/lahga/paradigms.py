"""Inflectional classes, learned from annotated words in any language."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from lahga import _native
from lahga._errors import InputError
from lahga._options import Path, Paths, Templates, choice, encoded_path, encoded_paths
from lahga._task import Task, encode

__all__ = ["Analyzer", "Form", "Inflector", "learn"]


@dataclass(frozen=True, slots=True)
class Form:
    """A cell of a paradigm. `source` is "seen", "class", "completed" or "shape"."""

    lemma: str
    form: str
    features: str
    source: str


def learn(
    inputs: Paths,
    output: Path,
    *,
    templates: Templates | None = None,
    pattern_letters: str | None = None,
    root_clusters: bool = False,
    citation: str | None = None,
    seeds: Paths = (),
    zones: Path | None = None,
    select: str | None = None,
    ignore: str | None = None,
    encoding: str | None = None,
) -> None:
    """Learns from UniMorph or CoNLL-U files and writes a classes file, as the command does."""
    if not (files := encoded_paths(inputs)):
        raise ValueError("inputs names no file")
    default = "empirical" if pattern_letters is None else "given"
    _native.learn_paradigms(
        files,
        encoded_paths(seeds),
        os.fsencode(output),
        encoded_path(zones),
        encoding,
        select,
        ignore,
        citation,
        pattern_letters,
        choice("templates", templates or default, Templates),
        root_clusters,
    )


def _field(text: str) -> bytes:
    field = encode(text)
    if b"\t" in field or b"\n" in field:
        raise InputError(f"{text!r} holds a tab or a line break")
    return field


def _request(item: tuple[str, str]) -> bytes:
    if isinstance(item, str):
        raise TypeError("expected a lemma and its features, not a single string")
    lemma, features = item
    if not (row := _field(lemma) + b"\t" + _field(features)).strip():
        raise InputError("the lemma and its features are empty")
    return row


def _read_inflection(line: bytes, result: bytes) -> Form | None:
    lemma, _, form, source, cell = result.decode().split("\t")
    return None if source == "none" else Form(lemma, form, cell, source)


def _read_readings(line: bytes, result: bytes) -> list[Form]:
    rows = (Form(*row.decode().split("\t")) for row in result.split(b"\n") if row)
    return [row for row in rows if row.source != "none"]


@dataclass(frozen=True)
class _ClassesTask(Task):
    path: Path

    def _settings(self, format: int) -> dict[str, Any]:
        return {"file": os.fsencode(self.path), "explain": True}


@dataclass(frozen=True)
class Inflector(_ClassesTask):
    """A lemma's form in the nearest cell of a classes file, or None if no cell is near."""

    _name = "paradigms inflect"

    def __call__(self, lemma: str, features: str) -> Form | None:
        return self._one(_request((lemma, features)), _read_inflection)

    def batch(
        self, requests: Iterable[tuple[str, str]], *, threads: int = 1
    ) -> Sequence[Form | None]:
        """The form for each pair of a lemma and its features, in order."""
        return self._many(requests, threads, _request, _read_inflection)


@dataclass(frozen=True)
class Analyzer(_ClassesTask):
    """The readings of a form under a classes file, the surest first."""

    _name = "paradigms analyze"

    def __call__(self, form: str) -> list[Form]:
        return self._one(_field(form), _read_readings)

    def batch(self, forms: Iterable[str], *, threads: int = 1) -> Sequence[list[Form]]:
        """The readings of each form, in order."""
        return self._many(forms, threads, _field, _read_readings)

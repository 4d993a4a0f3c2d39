"""The options' types, and the checks that turn them into the library's values."""

import os
from collections.abc import Iterable
from typing import Literal, TypeAlias, get_args

Path: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = Path | Iterable[Path]

# Each lists its values in the order of the C enum.
Spelling: TypeAlias = Literal["coda", "coda-star", "everyday"]
CodaSpelling: TypeAlias = Literal["coda", "coda-star"]
Foreign: TypeAlias = Literal["keep", "translit"]
Backoff: TypeAlias = Literal["none", "prop", "all", "add-prop", "add-all"]
Scheme: TypeAlias = Literal["d3", "d1", "d2", "atb", "morph"]
Marks: TypeAlias = Literal["auto", "arabic", "latin"]
Templates: TypeAlias = Literal["empirical", "none", "given"]
Part: TypeAlias = Literal[
    "letters",
    "inflection",
    "phrases",
    "typos",
    "detection",
    "reranking",
    "patterns",
    "punctuation",
    "marks",
    "dialect",
]

TEXT, JSONL, CONLLU = 0, 2, 3


def choice(name: str, value: str, choices: object) -> int:
    """The position of the value in a Literal type."""
    values = get_args(choices)
    if value not in values:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, values))}, not {value!r}")
    return values.index(value)


def count(name: str, value: int, most: int) -> int:
    if not 1 <= value <= most:
        raise ValueError(f"{name} must be from 1 to {most}, not {value!r}")
    return value


def absolute(path: Path) -> str:
    """The same file after a change of directory, or in another process."""
    return os.fsdecode(os.path.abspath(path))  # noqa: PTH100 (pathlib is slow to import)


def absolute_paths(paths: Paths) -> tuple[str, ...]:
    if isinstance(paths, str | os.PathLike):
        return (absolute(paths),)
    return tuple(map(absolute, paths))


def encoded_path(path: Path | None) -> bytes | None:
    return None if path is None else os.fsencode(path)


def encoded_paths(paths: Paths) -> tuple[bytes, ...]:
    return tuple(map(os.fsencode, absolute_paths(paths)))

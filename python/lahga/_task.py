"""What every task shares: options that pickle, contexts that open once, and batches."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import partial
from itertools import starmap
from typing import Any, ClassVar, Generic, TypeAlias, TypeVar, overload

from lahga import _native
from lahga._errors import Error, InputError
from lahga._options import (
    JSONL,
    TEXT,
    Path,
    Paths,
    absolute,
    absolute_paths,
    count,
    encoded_path,
    encoded_paths,
)
from lahga._results import read_text

T = TypeVar("T")
Item = TypeVar("Item")
Reader: TypeAlias = Callable[[bytes, bytes], T]

PACKAGE = os.path.dirname(__file__)  # noqa: PTH120 (pathlib is slow to import)
MOST_THREADS = 256
# A batch goes to the library in pieces, so that Ctrl-C is heard and its memory stays small.
PIECE_BYTES_PER_THREAD = 1 << 16


def default_model() -> bytes:
    return os.fsencode(os.environ.get("LAHGA_MODEL") or f"{PACKAGE}/model")


def encode(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"expected a string, not {type(text).__name__}")
    try:
        return text.encode()
    except UnicodeEncodeError as error:
        raise InputError(f"half a surrogate pair at character {error.start}") from None


def listed(items: Iterable[Item], what: str) -> Iterable[Item]:
    """Refuses a lone string, which would be read letter by letter."""
    if isinstance(items, str | bytes):
        raise TypeError(f"expected a list of {what}, not a single string")
    return items


def _pieces(lines: list[bytes], most_bytes: int) -> Iterator[tuple[bytes, ...]]:
    first = size = 0
    for end, line in enumerate(lines, 1):
        size += len(line) + 1
        if size >= most_bytes or end == len(lines):
            yield tuple(lines[first:end])
            first, size = end, 0


def _failed_line(error: Error) -> tuple[int, str]:
    """The index and the cause in a batch's message, "line N: cause"."""
    place, _, cause = str(error).partition(": ")
    return int(place.removeprefix("line ")) - 1, cause


class Results(Sequence[T]):
    """The results of a batch. Each becomes Python objects when it is read."""

    def __init__(self, read: Reader[T], answers: list[tuple[bytes, bytes]]) -> None:
        self._read = read
        self._answers = answers

    def __len__(self) -> int:
        return len(self._answers)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> "Results[T]": ...
    def __getitem__(self, index: int | slice) -> "T | Results[T]":
        if isinstance(index, slice):
            return Results(self._read, self._answers[index])
        return self._read(*self._answers[index])

    def __iter__(self) -> Iterator[T]:
        return starmap(self._read, self._answers)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Results | list):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def __repr__(self) -> str:
        return f"<{len(self)} results>"


@dataclass(frozen=True)
class Task:
    """A task and its options. It is immutable, can be pickled, and may be shared by threads."""

    _name: ClassVar[str]
    _format: ClassVar[int] = TEXT  # the one that a plain call reads

    def __post_init__(self) -> None:
        for name in ("model", "user_words", "path"):
            if (path := getattr(self, name, None)) is not None:
                self.__dict__[name] = absolute(path)
        self.__dict__["_contexts"] = {}
        self._context(self._format)

    def __reduce__(self) -> tuple[Callable[[], "Task"], tuple[()]]:
        return partial(type(self), **{f.name: getattr(self, f.name) for f in fields(self)}), ()

    def _settings(self, format: int) -> dict[str, Any]:
        return {}

    def _context(self, format: int) -> _native.Context:
        contexts: dict[int, _native.Context] = self.__dict__["_contexts"]
        if format not in contexts:
            contexts[format] = _native.Context(self._name, format=format, **self._settings(format))
        return contexts[format]

    def _one(self, line: bytes, read: Reader[T], format: int | None = None) -> T:
        context = self._context(self._format if format is None else format)
        try:
            return read(line, context.process((line,), 1)[0])
        except Error as error:
            raise type(error)(_failed_line(error)[1]) from None

    def _many(
        self,
        items: Iterable[Item],
        threads: int,
        write: Callable[[Item], bytes],
        read: Reader[T],
        format: int | None = None,
    ) -> Results[T]:
        context = self._context(self._format if format is None else format)
        count("threads", threads, MOST_THREADS)
        lines: list[bytes] = []
        for item in listed(items, "inputs"):
            try:
                lines.append(write(item))
            except (TypeError, ValueError) as error:
                raise type(error)(f"item {len(lines)}: {error}") from None
        answers: list[bytes] = []
        try:
            for piece in _pieces(lines, threads * PIECE_BYTES_PER_THREAD):
                answers += context.process(piece, threads)
        except Error as error:
            index, cause = _failed_line(error)
            raise type(error)(f"item {len(answers) + index}: {cause}") from None
        return Results(read, list(zip(lines, answers, strict=True)))


@dataclass(frozen=True, kw_only=True)
class ModelTask(Task):
    model: Path | None = None

    def _settings(self, format: int) -> dict[str, Any]:
        return {"model": encoded_path(self.model), "default_model": default_model()}


@dataclass(frozen=True, kw_only=True)
class LexiconTask(ModelTask):
    lexicons: Paths = ()
    lexicons_only: bool = False

    def __post_init__(self) -> None:
        self.__dict__["lexicons"] = absolute_paths(self.lexicons)
        super().__post_init__()

    def _settings(self, format: int) -> dict[str, Any]:
        own = {"lexicons": encoded_paths(self.lexicons), "lexicons_only": self.lexicons_only}
        return super()._settings(format) | own


class TextTask(Task):
    """A task that turns text into text."""

    def __call__(self, text: str) -> str:
        return self._one(encode(text), read_text)

    def batch(self, texts: Iterable[str], *, threads: int = 1) -> list[str]:
        """The result for each text, in order."""
        return list(self._many(texts, threads, encode, read_text))


class DetailedTask(TextTask, Generic[T]):
    """A text task that can also say how it came to its result."""

    def _reader(self) -> Reader[T]:
        raise NotImplementedError

    def details(self, text: str) -> T:
        """The result together with its tokens or edits."""
        return self._one(encode(text), self._reader(), JSONL)

    def details_batch(self, texts: Iterable[str], *, threads: int = 1) -> Sequence[T]:
        """The details for each text, in order."""
        return self._many(texts, threads, encode, self._reader(), JSONL)

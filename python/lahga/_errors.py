"""The exceptions that stand for the library's statuses."""

from typing import NoReturn


class Error(Exception):
    """The base of lahga's own exceptions."""


class InputError(Error, ValueError):
    """Malformed text or data."""


class LimitError(InputError):
    """Input past a documented limit."""


class FileError(Error, OSError):
    """A file that cannot be read or written."""


class ModelError(Error):
    """A missing or damaged model."""


# By the values of lahga_status.
_EXCEPTIONS: dict[int, type[Exception]] = {
    1: ValueError,
    2: InputError,
    3: FileError,
    4: ModelError,
    5: MemoryError,
    6: LimitError,
}


def raise_for(status: int, message: bytes) -> NoReturn:
    raise _EXCEPTIONS.get(status, Error)(message.decode(errors="replace"))

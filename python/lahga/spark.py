"""Column functions for PySpark, which `pip install "lahga[spark]"` adds.

Each takes a column of strings, or its name, and gives null for null. The package must be installed
on every worker, and any file that a task's options name must be there at the same path.
"""

import pickle
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from functools import lru_cache
from types import UnionType
from typing import Any, Literal, get_args, get_origin, get_type_hints

try:
    from pyspark.sql import Column, functions, types
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        'lahga.spark needs PySpark: pip install "lahga[spark]"', name=error.name
    ) from error

import lahga
from lahga import paradigms
from lahga._options import Backoff, CodaSpelling, Scheme, Spelling
from lahga._task import Task

__all__ = [
    "analyze",
    "apply",
    "codafy",
    "correct",
    "details",
    "diacritize",
    "tag",
    "tokenize",
    "translit",
]

_DETAILS: dict[type, type] = {
    lahga.Transliterator: lahga.Transliteration,
    lahga.Codafier: lahga.Revision,
    lahga.Corrector: lahga.Revision,
}
_PLAIN_TYPES = {str: types.StringType(), int: types.IntegerType(), float: types.DoubleType()}


def _spark_type(hint: Any) -> types.DataType:  # noqa: ANN401 (any annotation)
    origin, arguments = get_origin(hint), get_args(hint)
    if is_dataclass(hint):
        hints = get_type_hints(hint)
        return types.StructType(
            [types.StructField(f.name, _spark_type(hints[f.name])) for f in fields(hint)]
        )
    if origin in (list, tuple):
        return types.ArrayType(_spark_type(arguments[0]))
    if origin is Mapping:
        return types.MapType(_spark_type(arguments[0]), _spark_type(arguments[1]))
    if origin is UnionType:
        return _spark_type(arguments[0])
    return _PLAIN_TYPES[str if origin is Literal else hint]


def _spark_value(value: object) -> object:
    if is_dataclass(value):
        return tuple(_spark_value(getattr(value, f.name)) for f in fields(value))
    if isinstance(value, list | tuple):
        return list(map(_spark_value, value))
    return value


@lru_cache(maxsize=32)
def _opened(pickled_task: bytes) -> Task:
    """Spark sends a function anew with each partition, but a worker keeps this module."""
    task: Task = pickle.loads(pickled_task)
    return task


def _column(task: Task, method: str, result: object, columns: tuple[Column | str, ...]) -> Column:
    pickled_task = pickle.dumps(task)

    def run(*values: object) -> object:
        if any(value is None for value in values):
            return None
        return _spark_value(getattr(_opened(pickled_task), method)(*values))

    run.__name__ = task._name.replace(" ", "_")
    # Arrow would need pandas and PyArrow on every worker.
    return functions.udf(run, _spark_type(result), useArrow=False)(*columns)


def apply(task: Task, *columns: Column | str) -> Column:
    """What calling the task gives, for a task with options of your own."""
    if not isinstance(task, Task):
        raise TypeError(f"expected a task such as lahga.Transliterator(), not {task!r}")
    wanted = 2 if isinstance(task, paradigms.Inflector) else 1
    if len(columns) != wanted:
        raise TypeError(f"{type(task).__name__} takes {wanted} column(s), not {len(columns)}")
    return _column(task, "__call__", get_type_hints(type(task).__call__)["return"], columns)


def details(
    task: lahga.Transliterator | lahga.Codafier | lahga.Corrector, column: Column | str
) -> Column:
    """What the task's `details` gives, as a struct."""
    for kind, result in _DETAILS.items():
        if isinstance(task, kind):
            return _column(task, "details", result, (column,))
    raise TypeError(f"expected a Transliterator, a Codafier or a Corrector, not {task!r}")


def translit(column: Column | str, *, spelling: Spelling = "coda") -> Column:
    """Arabizi in Arabic script."""
    return apply(lahga.Transliterator(spelling=spelling), column)


def codafy(column: Column | str, *, spelling: CodaSpelling = "coda") -> Column:
    """Arabic-script text in a conventional spelling."""
    return apply(lahga.Codafier(spelling=spelling), column)


def correct(column: Column | str) -> Column:
    """Standard Arabic with its spelling and punctuation corrected."""
    return apply(lahga.Corrector(), column)


def analyze(column: Column | str, *, backoff: Backoff = "none") -> Column:
    """An array of structs with the fields of `AnalyzedWord`."""
    return apply(lahga.Analyzer(backoff=backoff), column)


def tag(column: Column | str) -> Column:
    """An array of structs with the fields of `TaggedWord`."""
    return apply(lahga.Tagger(), column)


def tokenize(column: Column | str, *, scheme: Scheme = "d3") -> Column:
    """An array of tokens, with clitics split off."""
    return apply(lahga.Tokenizer(scheme=scheme), column)


def diacritize(column: Column | str) -> Column:
    """The text with its Arabic words vowelled."""
    return apply(lahga.Diacritizer(), column)

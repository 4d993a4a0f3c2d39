"""Mending and enriching a morphologically annotated corpus."""

import os
from dataclasses import dataclass

from lahga import _native
from lahga._options import Path, Paths, absolute, absolute_paths, encoded_path, encoded_paths
from lahga._task import default_model

__all__ = ["Annotator"]


@dataclass(frozen=True, kw_only=True)
class Annotator:
    """Works on tables of annotated words, with the options of `lahga annotations`."""

    columns: str | None = None
    buckwalter: bool = False
    encoding: str | None = None
    lexicons: Paths = ()
    lexicons_only: bool = False
    model: Path | None = None

    def __post_init__(self) -> None:
        self.__dict__["lexicons"] = absolute_paths(self.lexicons)
        self.__dict__["model"] = None if self.model is None else absolute(self.model)

    def repair(self, table: Path, output: Path, *, report: Path | None = None) -> dict[str, int]:
        """Corrects the analyses that the lexicons do not have, and counts the rows by outcome."""
        return self._run(False, table, output, report)

    def extend(self, table: Path, output: Path, *, report: Path | None = None) -> dict[str, int]:
        """Fills in full analyses that agree with the cells given, and counts rows by outcome."""
        return self._run(True, table, output, report)

    def _run(self, extend: bool, table: Path, output: Path, report: Path | None) -> dict[str, int]:
        return _native.annotate(
            extend,
            os.fsencode(table),
            os.fsencode(output),
            encoded_path(report),
            encoded_path(self.model),
            default_model(),
            encoded_paths(self.lexicons),
            self.lexicons_only,
            self.encoding,
            self.columns,
            self.buckwalter,
        )

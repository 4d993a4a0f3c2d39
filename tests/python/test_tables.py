"""Tables that Python's csv and json modules write come back whole, as those modules read them."""

import csv
import io
import json
import os
import random
import subprocess

import pytest

# Transliteration leaves these as they are, so a result must equal its source.
LETTERS = ["ب", "ж", "😀", " ", ",", ";", "|", '"', '"', "\\", "\t", "\n", "\r\n", "=", "{"]


def random_rows(seed: int) -> list[list[str]]:
    chance = random.Random(seed)
    return [
        ["".join(chance.choices(LETTERS, k=chance.randrange(7))) for _ in range(3)]
        for _ in range(3000)
    ]


def converted(table: str, *options: str, encoding: str = "utf-8") -> str:
    command = [os.environ["LAHGA"], "translit", "--column", "text", "--threads", "2", *options]
    return subprocess.check_output(command, input=table.encode(encoding)).decode("utf-8-sig")


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    ("quoting", "encoding"), [(csv.QUOTE_MINIMAL, "utf-8"), (csv.QUOTE_ALL, "utf-16")]
)
def test_cells_come_back(separator: str, quoting: int, encoding: str) -> None:
    header, rows, table = ["id", "text", "note"], random_rows(ord(separator)), io.StringIO()
    csv.writer(table, delimiter=separator, quoting=quoting).writerows([header, *rows])
    output = converted(table.getvalue(), "--table", "csv", "--keep-formulas", encoding=encoding)
    read = csv.reader(io.StringIO(output, newline=""), delimiter=separator, strict=True)
    assert list(read) == [[*header, "text_translit"], *([*row, row[1]] for row in rows)]


@pytest.mark.parametrize("ascii_only", [True, False])
def test_objects_come_back(ascii_only: bool) -> None:
    objects = [{key: [{"text": note}], "text": text} for key, text, note in random_rows(1)]
    table = "".join(json.dumps(each, ensure_ascii=ascii_only) + "\n" for each in objects)
    expected = [each | {"text_translit": each["text"]} for each in objects]
    assert list(map(json.loads, converted(table).splitlines())) == expected

#!/usr/bin/env python3
"""How often lahga and a Camel Morph Egyptian database vowel the same verb form alike.

    verb_agreement.py DATABASE.db [--differences]

For each verb that both have under the same vowelled lemma, both generate the forms without
clitics. A cell (aspect, person, gender, number) agrees if they share a form, once sukun and the
other marks that are mere convention are set aside. The program is $LAHGA.
"""

import json
import os
import re
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path

Entry = tuple[str, dict[str, str]]
Cell = tuple[str, str, str, str, str]
Forms = dict[Cell, set[str]]

CLITICS = ("prc0", "prc1", "prc1.5", "prc2", "prc3", "enc0", "enc1", "enc2")
CONVENTIONS = [
    ("\u0652", ""),  # sukun
    ("([\u064e-\u0650])\u0651", "\u0651\\1"),  # shadda goes before its vowel
    ("\u064e([اى])", "\\1"),  # fatha before alif
    ("^أ", "ا"),  # the hamza of the first person
]


def plain(form: str) -> str:
    for pattern, replacement in CONVENTIONS:
        form = re.sub(pattern, replacement, form)
    return form


def cell_of(features: dict[str, str]) -> Cell:
    neutral = features["per"] == "1" or features["num"] == "p"
    gender = "u" if neutral else features["gen"]
    return plain(features["lex"]), features["asp"], features["per"], gender, features["num"]


def read_sections(path: Path) -> dict[str, list[str]]:
    parts = re.split("^###(.+)###\n", path.read_text(encoding="utf-8"), flags=re.MULTILINE)
    return {name: body.splitlines() for name, body in zip(parts[1::2], parts[2::2], strict=True)}


def bare_entries(rows: list[str]) -> list[Entry]:
    entries = []
    for row in rows:
        _, category, pairs = row.split("\t")
        features = dict(pair.partition(":")[::2] for pair in pairs.split())
        if all(features.get(clitic, "0") == "0" for clitic in CLITICS):
            entries.append((category, features))
    return entries


def their_forms(path: Path) -> Forms:
    sections = read_sections(path)
    prefixes, stems, suffixes = (
        bare_entries(sections[name]) for name in ("PREFIXES", "STEMS", "SUFFIXES")
    )
    allowed = {tuple(row.split()) for t in ("AB", "BC", "AC") for row in sections[f"TABLE {t}"]}
    rows = [row.split("\t")[1:] for row in sections.get("POSTREGEX", [])]
    rewrites = list(zip(*rows, strict=False))
    forms: Forms = defaultdict(set)
    for b, stem in stems:
        before = [(a, prefix) for a, prefix in prefixes if (a, b) in allowed]
        for c, suffix in (entry for entry in suffixes if (b, entry[0]) in allowed):
            for prefix in (prefix for a, prefix in before if (a, c) in allowed):
                form = prefix["diac"] + stem["diac"] + suffix["diac"]
                for pattern, replacement in rewrites:
                    form = re.sub(pattern, replacement, form)
                forms[cell_of(stem | suffix | prefix)].add(plain(form))
    return forms


def our_forms(lemmas: set[str]) -> Forms:
    command = [os.environ.get("LAHGA", "build/lahga"), "generate", "--format", "jsonl"]
    requests = "".join(f"{lemma} pos:verb\n" for lemma in sorted(lemmas))
    output = subprocess.run(command, input=requests, stdout=subprocess.PIPE, text=True, check=True)
    forms: Forms = defaultdict(set)
    for line in output.stdout.splitlines():
        for analysis in json.loads(line)["analyses"]:
            if analysis["source"] == "lex":
                forms[cell_of(analysis)].add(plain(analysis["diac"]))
    return forms


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    theirs = their_forms(Path(sys.argv[1]))
    ours = our_forms({cell[0] for cell in theirs})
    shared = sorted(theirs.keys() & ours.keys())
    cells: Counter[str] = Counter()
    agreed: Counter[str] = Counter()
    for cell in shared:
        agrees = bool(theirs[cell] & ours[cell])
        for group in ("all", {"p": "perfect", "i": "imperfect", "c": "imperative"}[cell[1]]):
            cells[group] += 1
            agreed[group] += agrees
        if not agrees and "--differences" in sys.argv:
            print(*cell, *(",".join(sorted(f[cell])) for f in (ours, theirs)), file=sys.stderr)
    figures = {group: round(100 * agreed[group] / cells[group], 1) for group in sorted(cells)}
    print(json.dumps({"verbs": len({c[0] for c in shared}), "cells": cells["all"], **figures}))


if __name__ == "__main__":
    main()

"""Sentence scores equal those of the kenlm package on the same ARPA file."""

import os
import subprocess
from pathlib import Path

import kenlm
import pytest

CHAT = Path(__file__).parents[2] / "resources/egy/chat"


def lahga(*words: object, text: str | None = None) -> str:
    command = [os.environ["LAHGA"], *map(str, words)]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def labels(name: str) -> list[str]:
    rows = (CHAT / name).read_text(encoding="utf-8").splitlines()
    return [row.split("\t")[1] for row in rows if "\t" in row]


@pytest.mark.parametrize("order", [2, 3, 5])
@pytest.mark.parametrize("pruning", [[], ["--ngrams", 3000]])
def test_scores_equal_kenlm(tmp_path: Path, order: int, pruning: list[object]) -> None:
    seen = labels("friends.tsv") + labels("replies.tsv")
    arpa, compact, imported = (tmp_path / name for name in ("lm.arpa", "lm", "imported"))
    options = ["--order", order, *pruning, "--arpa", arpa, "-o", compact]
    lahga("train", "lm", "-", *options, text="\n".join(seen))
    lahga("train", "lm", "--from-arpa", arpa, "-o", imported)
    sentences = [*seen[:100], *labels("family.tsv"), ""]
    reference = kenlm.Model(str(arpa))
    expected = [reference.score(sentence) for sentence in sentences]
    for model in (arpa, compact, imported):
        scores = lahga("lm", "score", "--lm", model, text="\n".join(sentences) + "\n")
        assert [float(score) for score in scores.split()] == pytest.approx(expected, abs=1e-4)

"""`lahga tag` writes CoNLL-U that the conllu package reads, and that spells the text again."""

import os
import subprocess
import unicodedata
from pathlib import Path

import conllu

TAGGED = Path(__file__).resolve().parents[2] / "resources/egy/tagged/test.tsv"
AWKWARD = [
    "قولتلك مش هروح للمدرسه،وهي مبتسمعش!!",
    "# _ | = a=b|c 1-2 3.1 #وسم @اسم http://example.com/a?b=c|d",
    "انشالله\tخير\u2028يارب\x0c 😀 ١٢٣",
    "ا\u0654نا هي\u0651\u064e cafe\u0301",
]


def sentences() -> list[str]:
    blocks = TAGGED.read_text(encoding="utf-8").strip().split("\n\n")
    return [
        " ".join(row.split("\t")[0] for row in block.split("\n") if not row.startswith("# "))
        for block in blocks
    ]


def spelled(sentence: conllu.TokenList) -> str:
    text, covered = "", 0
    for token in sentence:
        first, last = token["id"][::2] if isinstance(token["id"], tuple) else [token["id"]] * 2
        if first > covered:
            covered = last
            text += token["form"] + ("" if (token["misc"] or {}).get("SpaceAfter") else " ")
    return text.strip()


def test_conllu_parses_and_keeps_the_text() -> None:
    lines = AWKWARD + sentences()
    output = subprocess.run(
        [os.environ["LAHGA"], "tag"],
        input="".join(line + "\n" for line in lines),
        capture_output=True,
        encoding="utf-8",
        check=True,
    ).stdout
    assert unicodedata.is_normalized("NFC", output)
    parsed = conllu.parse(output)
    expected = [unicodedata.normalize("NFC", " ".join(line.split())) for line in lines]
    assert [sentence.metadata["text"] for sentence in parsed] == expected
    assert [spelled(sentence) for sentence in parsed] == expected
    for sentence in parsed:
        words = [token for token in sentence if isinstance(token["id"], int)]
        assert [word["id"] for word in words] == list(range(1, len(words) + 1))
        for word in words:
            names = list(word["feats"] or {})
            assert word["upos"].isupper()
            assert names == sorted(names, key=str.lower)
    assert any(isinstance(token["id"], tuple) for token in parsed[0])

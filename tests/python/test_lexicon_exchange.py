"""CAMeL Tools and lahga read each other's databases alike."""

import os
from collections.abc import Mapping
from itertools import product
from pathlib import Path
from typing import Any

import pytest
from camel_tools.morphology.analyzer import Analyzer
from camel_tools.morphology.database import MorphologyDB
from camel_tools.morphology.generator import Generator

from analyzers import BACKOFFS, Lahga, agreement, as_set, compare_postregex, compare_with_camel

SMALL = Path(__file__).resolve().parents[1] / "data" / "camel.db"
STEMS = ["شمس", "قمر", "حيا", "أم", "ام", "كرسي", "كرسى", "أب", "تعب", "ظغث", "إشآ", "شَمـس"]
OTHER_TOKENS = ["12", "٣٤", "3:30", "...", "؟", "😀", "hello", "7abibi", "@user", "#وسم", "کتاب"]
WORDS = [
    *map("".join, product(["", "و", "ال", "وال", "ا"], STEMS, ["", "ة", "ه", "ته", "اً"])),
    *OTHER_TOKENS,
]
EGYPTIAN = ["مبيكتبش", "حاعرف", "بيكتبوا", "تيجي", "قلتلك", "والشمس", "عربيتها", "للمدرسة", "مش"]


@pytest.fixture
def lahga(tmp_path: Path) -> Lahga:
    return Lahga(Path(os.environ["LAHGA"]), tmp_path)


@pytest.fixture(scope="module")
def exported(tmp_path_factory: pytest.TempPathFactory) -> MorphologyDB:
    folder = tmp_path_factory.mktemp("export")
    Lahga(Path(os.environ["LAHGA"]), folder).run("lexicon", "export", "-o", folder / "lahga.db")
    return MorphologyDB(str(folder / "lahga.db"), "r")


def test_an_import_answers_as_camel_tools_does(lahga: Lahga) -> None:
    results = list(compare_with_camel(lahga, SMALL, WORDS, BACKOFFS))
    assert [result.differing for result in results] == [[]] * len(BACKOFFS)
    assert all(result.words == len(WORDS) for result in results)
    assert 100 < results[0].analyses < results[1].analyses < results[-1].analyses


def test_the_comparison_notices_one_wrong_feature(lahga: Lahga) -> None:
    ours = lahga.analyze(["شمس", "قمر"], "--lexicons-only", "--lexicon", SMALL)
    ours[1]["analyses"][0]["gen"] = "f"
    peer = Analyzer(MorphologyDB(str(SMALL))).analyze
    assert agreement("small", "camel-tools", peer, ours).differing == ["قمر"]


def test_postregex_means_what_it_does_in_python(lahga: Lahga, tmp_path: Path) -> None:
    rules = {"#([^ق])": r"\1", "^(وِ|اَ)(.)": r"\2\1", "[َ-ِ]+ة$": "ه", "(م)ّ?س*": r"\1\1"}
    section = "\n".join(["###POSTREGEX###", "\t".join(["MATCH", *rules])])
    section += "\t".join(["\nREPLACE", *rules.values()])
    database = tmp_path / "postregex.db"
    text = SMALL.read_text(encoding="utf-8").replace("###PREFIXES", f"{section}\n###PREFIXES")
    database.write_text(text, encoding="utf-8")
    result = compare_postregex(lahga, database, WORDS)
    assert result.differing == []
    assert result.analyses > 100


def test_an_import_survives_export(lahga: Lahga, tmp_path: Path) -> None:
    again = tmp_path / "again.db"
    lahga.run("lexicon", "export", SMALL, "-o", again)
    before, after = (Analyzer(MorphologyDB(str(path))) for path in (SMALL, again))
    for word in WORDS[: -len(OTHER_TOKENS)]:
        analyses = [[{**a, "stemcat": None} for a in x.analyze(word)] for x in (before, after)]
        assert as_set(analyses[0]) == as_set(analyses[1]), word


def essentials(analysis: Mapping[str, Any]) -> list[str]:
    names = ["diac", "lex", "bw", "pos", "per", "gen", "num", "asp", "prc1", "prc0", "enc0", "enc1"]
    return [analysis[name].replace(" ", "_") for name in names]


@pytest.mark.parametrize("word", EGYPTIAN)
def test_camel_tools_finds_our_best_reading(
    lahga: Lahga, exported: MorphologyDB, word: str
) -> None:
    best = lahga.analyze([word])[0]["analyses"][0]
    assert essentials(best) in map(essentials, Analyzer(exported).analyze(word))


def test_camel_tools_tokenizes_and_backs_off_with_our_export(exported: MorphologyDB) -> None:
    analyzer = Analyzer(exported, "NOAN_PROP")
    assert "وِ+_ال+_شَمس" in {a["d3tok"] for a in analyzer.analyze("والشمس")}
    assert {a["pos"] for a in analyzer.analyze("ظغثقش")} == {"noun_prop"}
    assert [analyzer.analyze(token)[0]["pos"] for token in ("12", "!", "ok")] == [
        "digit",
        "punc",
        "foreign",
    ]


def test_camel_tools_generates_from_our_export(exported: MorphologyDB) -> None:
    features = {"pos": "verb", "asp": "p", "per": "1", "num": "p"}
    assert "كَتَبنَا" in {a["diac"] for a in Generator(exported).generate("كَتَب", features)}

"""The annotation errors of Eskander et al. (2013), sections 4.2 and 4.3, made on purpose.

Each kind follows the paper's description and knows nothing of the repair or of any lexicon.
Arabic is in Buckwalter letters.
"""

import random
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

NOMINALS = ("NOUN", "NOUN_PROP", "ADJ")
PERSONS = ("1S", "1P", "2MS", "2FS", "2P", "3MS", "3FS", "3P")
SECOND_ERROR_SHARE = 0.2

Rules = Sequence[tuple[str, str]]


class Analysis(NamedTuple):
    diac: str
    forms: tuple[str, ...]
    tags: tuple[str, ...]
    lemma: str

    def cells(self) -> list[str]:
        return [self.diac, "+".join(self.forms), "+".join(self.tags), self.lemma]


Damage = Callable[[Analysis, random.Random], Analysis]


def replaced(items: tuple[str, ...], index: int, item: str) -> tuple[str, ...]:
    return (*items[:index], item, *items[index + 1 :])


def retag(a: Analysis, rng: random.Random, change: Callable[[str], str]) -> Analysis:
    index = rng.randrange(len(a.tags))
    return a._replace(tags=replaced(a.tags, index, change(a.tags[index])))


def respell(a: Analysis, rng: random.Random, rules: Rules) -> Analysis:
    """Misspells one cell, or half the time every cell, as an annotator who spells so would."""
    pattern, wrong = rng.choice(rules)
    cells = rng.choice(["diac", "forms", "lemma", *["diac forms lemma"] * 3])

    def spell(cell: str, text: str) -> str:
        return re.sub(pattern, wrong, text, count=1) if cell in cells and text != "(null)" else text

    forms = tuple(spell("forms", form) for form in a.forms)
    lemma, mark, sense = a.lemma.partition("_")
    return Analysis(spell("diac", a.diac), forms, a.tags, spell("lemma", lemma) + mark + sense)


def nominal_category(a: Analysis, rng: random.Random) -> Analysis:
    return retag(a, rng, lambda tag: rng.choice(NOMINALS) if tag in NOMINALS else tag)


def features(a: Analysis, rng: random.Random) -> Analysis:
    """PV_PASS for PV, DEM_PRON for DEM_PRON_FS, or another person."""

    def change(tag: str) -> str:
        if tag in ("PV", "IV"):
            return tag + "_PASS"
        if tag.startswith("DEM_PRON"):
            return "DEM_PRON"
        return re.sub("[123][MF]?[SP]$", rng.choice(PERSONS), tag)

    return retag(a, rng, change)


def tag_case(a: Analysis, rng: random.Random) -> Analysis:
    return retag(a, rng, rng.choice([str.title, str.lower]))


def tag_typo(a: Analysis, rng: random.Random) -> Analysis:
    """PART_PROG, PRO_PART or FUT_PART for PROG_PART."""

    def change(tag: str) -> str:
        lost = rng.randrange(len(tag))
        other_particle = re.sub("^[A-Z]+_PART$", rng.choice(["FUT_PART", "PROG_PART"]), tag)
        turned = "_".join(reversed(tag.split("_")))
        return rng.choice([turned, tag[:lost] + tag[lost + 1 :], other_particle])

    return retag(a, rng, change)


def affix_form(a: Analysis, rng: random.Random) -> Analysis:
    """b or ba for bi, ha for Ha, uh for uwA and back, and the wrong allomorph of fiyuh."""
    index = rng.randrange(len(a.forms))
    form = a.forms[index]
    rules = [("^(.)i$", r"\1"), ("^(.)i$", r"\1a"), ("^Ha$", "ha"), ("^uwA$", "uh")]
    rules += [("^uh$", "uwA"), ("^h$", "uh"), ("^k$", "ak")]
    wrong = re.sub(*rng.choice(rules), form)
    before = "".join(a.forms[:index]).replace("(null)", "")
    if a.diac.startswith(before + form):
        a = a._replace(diac=before + wrong + a.diac[len(before + form) :])
    elif a.diac.endswith(form):
        a = a._replace(diac=a.diac.removesuffix(form) + wrong)
    return a._replace(forms=replaced(a.forms, index, wrong))


def hamza(a: Analysis, rng: random.Random) -> Analysis:
    return respell(
        a, rng, [("[><|]", "A"), (">", "<"), ("<", ">"), ("^A(?=[aiu])", ">"), (">$", "'")]
    )


def long_vowel(a: Analysis, rng: random.Random) -> Analysis:
    return respell(a, rng, [("ay(?![aiu~])", "iy"), ("aw(?![aiu~])", "uw")])


def not_coda(a: Analysis, rng: random.Random) -> Analysis:
    """Spelled as it is said: kidA for kidah, Awiy for qawiy."""
    rules = [("a[hp]$", "aA"), ("^qa", "Aa"), ("v", "t"), (r"\*", "d"), ("Y$", "A"), ("p$", "h")]
    return respell(a, rng, rules)


def diacritic_choice(a: Analysis, rng: random.Random) -> Analysis:
    return respell(a, rng, [(f"{v}(?![AwyYp])", w) for v in "aiu" for w in "aiu" if v != w])


def diacritic_slip(a: Analysis, rng: random.Random) -> Analysis:
    """A vowel before its shadda, or typed twice."""
    return respell(a, rng, [("~([aiu])", r"\1~"), ("([aiu])", r"\1\1")])


def lemma_format(a: Analysis, rng: random.Random) -> Analysis:
    """The inflected word for its lemma, or a malformed sense number."""
    lemma = a.lemma.partition("_")[0]
    wrong = [a.diac.replace(" ", "") + "_1", lemma + "1", lemma + "_1_1", lemma + lemma[-1] + "1"]
    return a._replace(lemma=rng.choice(wrong))


KINDS: Sequence[Damage] = (
    nominal_category,
    features,
    tag_case,
    tag_typo,
    affix_form,
    hamza,
    long_vowel,
    not_coda,
    diacritic_choice,
    diacritic_slip,
    lemma_format,
)


def one_error(a: Analysis, rng: random.Random) -> tuple[str, Analysis]:
    """Each kind that the word allows is about as likely."""
    while True:
        kind = rng.choice(KINDS)
        for _ in range(20):
            if (wrong := kind(a, rng)) != a:
                return kind.__name__.replace("_", " "), wrong


def damage(a: Analysis, rng: random.Random) -> tuple[str, Analysis]:
    """The name of the damage, and an analysis that differs from `a`."""
    name, wrong = one_error(a, rng)
    if rng.random() < SECOND_ERROR_SHARE and (worse := one_error(wrong, rng)[1]) != a:
        return "two errors", worse
    return name, wrong

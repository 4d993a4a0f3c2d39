"""A function for each task, on an object that the process keeps."""

from collections.abc import Iterable
from functools import cache

from lahga._morphology import Analyzer, Detokenizer, Diacritizer, Generator, Tagger, Tokenizer
from lahga._options import Backoff, CodaSpelling, Scheme, Spelling
from lahga._results import Analysis, AnalyzedWord, TaggedWord
from lahga._spelling import Codafier, Corrector, Transliterator

_transliterator = cache(Transliterator)
_codafier = cache(Codafier)
_corrector = cache(Corrector)
_analyzer = cache(Analyzer)
_generator = cache(Generator)
_tagger = cache(Tagger)
_tokenizer = cache(Tokenizer)
_detokenizer = cache(Detokenizer)
_diacritizer = cache(Diacritizer)


def translit(text: str, *, spelling: Spelling = "coda") -> str:
    """Arabizi in Arabic script."""
    return _transliterator(spelling=spelling)(text)


def codafy(text: str, *, spelling: CodaSpelling = "coda") -> str:
    """Arabic-script text in a conventional spelling."""
    return _codafier(spelling=spelling)(text)


def correct(text: str) -> str:
    """Standard Arabic with its spelling and punctuation corrected."""
    return _corrector()(text)


def analyze(text: str, *, backoff: Backoff = "none") -> list[AnalyzedWord]:
    """Each word with every reading that it can have."""
    return _analyzer(backoff=backoff)(text)


def generate(lemma: str, /, **features: str | int) -> list[Analysis]:
    """The forms of a lemma that have the features, as in asp="p", per=1."""
    return _generator()(lemma, **features)


def tag(sentence: str) -> list[TaggedWord]:
    """Each word with the reading that it has in the sentence."""
    return _tagger()(sentence)


def tokenize(text: str, *, scheme: Scheme = "d3") -> list[str]:
    """The tokens, with clitics split off."""
    return _tokenizer(scheme=scheme)(text)


def detokenize(tokens: str | Iterable[str], *, scheme: Scheme = "d3") -> str:
    """A scheme's tokens joined into words."""
    return _detokenizer(scheme=scheme)(tokens)


def diacritize(text: str) -> str:
    """The text with its Arabic words vowelled."""
    return _diacritizer()(text)

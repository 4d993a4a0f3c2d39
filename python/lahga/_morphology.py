"""The tasks that read a lexicon: analysis, generation, tagging and its views."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from lahga._errors import InputError
from lahga._options import CONLLU, JSONL, Backoff, Scheme, choice
from lahga._results import (
    Analysis,
    AnalyzedWord,
    TaggedWord,
    read_analyzed_words,
    read_forms,
    read_tagged_words,
    read_text,
)
from lahga._task import LexiconTask, TextTask, encode


def _spaced(words: str | Iterable[str]) -> bytes:
    """A string as it is, or a list's words with a space between them."""
    if isinstance(words, str) or not isinstance(words, Iterable) or isinstance(words, bytes):
        return encode(words)
    parts = []
    for word in words:
        parts.append(encode(word))
        if word.split() != [word]:
            raise InputError(f"{word!r} is not one word")
    return b" ".join(parts)


def _request(item: tuple[str, Mapping[str, str | int]]) -> bytes:
    if isinstance(item, str):
        raise TypeError("expected a lemma and its features, not a single string")
    lemma, features = item
    if not isinstance(features, Mapping):
        raise TypeError(f"expected a dict of features, not {type(features).__name__}")
    if not (words := encode(lemma).split()):
        raise InputError("the lemma is empty")
    return b"_".join(words) + b" " + _spaced(f"{name}:{value}" for name, value in features.items())


def _read_tokens(line: bytes, result: bytes) -> list[str]:
    return result.decode().split(" ") if result else []


@dataclass(frozen=True, kw_only=True)
class Analyzer(LexiconTask):
    """Every reading of each word, out of context."""

    backoff: Backoff = "none"

    _name = "analyze"
    _format = JSONL

    def _settings(self, format: int) -> dict[str, Any]:
        return super()._settings(format) | {"backoff": choice("backoff", self.backoff, Backoff)}

    def __call__(self, text: str) -> list[AnalyzedWord]:
        return self._one(encode(text), read_analyzed_words)

    def batch(self, texts: Iterable[str], *, threads: int = 1) -> Sequence[list[AnalyzedWord]]:
        """The words of each text, in order."""
        return self._many(texts, threads, encode, read_analyzed_words)


@dataclass(frozen=True, kw_only=True)
class Generator(LexiconTask):
    """The forms of a lemma. With `reinflect`, of any word, whose other features are kept."""

    reinflect: bool = False

    _name = "generate"
    _format = JSONL

    def _settings(self, format: int) -> dict[str, Any]:
        return super()._settings(format) | {"reinflect": self.reinflect}

    def __call__(self, lemma: str, /, **features: str | int) -> list[Analysis]:
        return self._one(_request((lemma, features)), read_forms)

    def batch(
        self, requests: Iterable[tuple[str, Mapping[str, str | int]]], *, threads: int = 1
    ) -> Sequence[list[Analysis]]:
        """The forms for each pair of a lemma and its features, in order."""
        return self._many(requests, threads, _request, read_forms)


@dataclass(frozen=True, kw_only=True)
class Tagger(LexiconTask):
    """Each word's reading in its sentence.

    With `pretokenized`, only white space parts tokens, and a sentence may be a list of words.
    """

    pretokenized: bool = False

    _name = "tag"
    _format = JSONL

    def _settings(self, format: int) -> dict[str, Any]:
        return super()._settings(format) | {"pretokenized": self.pretokenized}

    def _line(self, sentence: str | Iterable[str]) -> bytes:
        if not self.pretokenized and isinstance(sentence, list | tuple):
            raise TypeError("a list of words needs pretokenized=True; for sentences, use batch()")
        return _spaced(sentence)

    def __call__(self, sentence: str | Iterable[str]) -> list[TaggedWord]:
        return self._one(self._line(sentence), read_tagged_words)

    def batch(
        self, sentences: Iterable[str | Iterable[str]], *, threads: int = 1
    ) -> Sequence[list[TaggedWord]]:
        """The words of each sentence, in order."""
        return self._many(sentences, threads, self._line, read_tagged_words)

    def conllu(self, sentences: Iterable[str | Iterable[str]], *, threads: int = 1) -> str:
        """The sentences as the text of a CoNLL-U file."""
        blocks = self._many(sentences, threads, self._line, read_text, CONLLU)
        return "".join(block + "\n" for block in blocks if block)


@dataclass(frozen=True, kw_only=True)
class Tokenizer(LexiconTask):
    """Splits clitics off words, with "+" on the side where each attaches."""

    scheme: Scheme = "d3"
    pretokenized: bool = False

    _name = "tokenize"

    def _settings(self, format: int) -> dict[str, Any]:
        scheme = choice("scheme", self.scheme, Scheme)
        return super()._settings(format) | {"scheme": scheme, "pretokenized": self.pretokenized}

    def __call__(self, text: str) -> list[str]:
        return self._one(encode(text), _read_tokens)

    def batch(self, texts: Iterable[str], *, threads: int = 1) -> Sequence[list[str]]:
        """The tokens of each text, in order."""
        return self._many(texts, threads, encode, _read_tokens)


@dataclass(frozen=True, kw_only=True)
class Detokenizer(LexiconTask):
    """Joins a scheme's tokens into words. They come as a list, or as a string with spaces."""

    scheme: Scheme = "d3"

    _name = "detokenize"

    def _settings(self, format: int) -> dict[str, Any]:
        return super()._settings(format) | {"scheme": choice("scheme", self.scheme, Scheme)}

    def __call__(self, tokens: str | Iterable[str]) -> str:
        return self._one(_spaced(tokens), read_text)

    def batch(self, sentences: Iterable[str | Iterable[str]], *, threads: int = 1) -> list[str]:
        """The text of each sentence's tokens, in order."""
        return list(self._many(sentences, threads, _spaced, read_text))


@dataclass(frozen=True, kw_only=True)
class Diacritizer(LexiconTask, TextTask):
    """Vowels Arabic words: in their CODA spelling, or with `keep_letters` as they were typed."""

    keep_letters: bool = False

    _name = "diacritize"

    def _settings(self, format: int) -> dict[str, Any]:
        return super()._settings(format) | {"keep_letters": self.keep_letters}

"""From paragraphs and posts to clean sentences. Spelling is left as its author wrote it."""

import html
import re
from collections.abc import Iterable, Iterator

LONG_LINE_WORDS = 20

_ARABIC_LETTER = re.compile("[\u0621-\u064a]")
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff\ufffd]"
)
_NOT_TEXT = re.compile(
    r"""
      (?:https?|://|www\.|pic\.twitter\.com/)[!-~]*  # links, and what is left of stripped ones
    | \bRT\b | @[A-Za-z0-9_]*:?  # retweets and mentions
    | </?[A-Za-z][^<>]*> | \[\[|\]\] | \{\{|\}\} | \(\s*\)
    | [#_]  # a hashtag keeps its words
    """,
    re.VERBOSE,
)
_LEADING_MARKS = re.compile(r"^[\s:*=•.،,\-\u2013\u2014\u0640]+")
# One letter before a full stop is an abbreviation, as in د. أحمد.
_SENTENCE_END = re.compile(r"(?<=[.!?؟…])(?<!\b\w\.) (?=[\w\"«(])")


def clean(line: str) -> str:
    line = _NOT_TEXT.sub(" ", _INVISIBLE.sub("", html.unescape(line))).strip()
    if line.count('"') == 1 or (line.count('"') == 2 and line[0] == line[-1] == '"'):
        line = line.replace('"', " ")
    return " ".join(_LEADING_MARKS.sub("", line).split())


def sentences(texts: Iterable[str]) -> Iterator[str]:
    """Yields the sentences that have an Arabic letter. A short line is one sentence."""
    for text in texts:
        for line in map(clean, text.splitlines()):
            is_long = line.count(" ") >= LONG_LINE_WORDS
            yield from filter(
                _ARABIC_LETTER.search, _SENTENCE_END.split(line) if is_long else [line]
            )

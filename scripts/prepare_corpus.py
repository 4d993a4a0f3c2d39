#!/usr/bin/env python3
"""Prepares the text that `make model` trains on, from the sources pinned in sources.tsv.

Sources are downloaded from GitHub. To work offline, set LAHGA_DATA to a folder that holds each
one as NAME.tar.xz or NAME/, with its repository's own paths.
"""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from corpus import readers, word_lists
from corpus.cleaning import sentences
from corpus.sources import SourceError, read_manifest, unpack

MANIFEST = Path(__file__).with_name("sources.tsv")
HELD_OUT_EVERY = 20

NamedLines = tuple[str, Iterable[str]]


def without(lines: Iterable[str], excluded: Iterable[str]) -> Iterator[str]:
    known = set(excluded)
    return (line for line in lines if line not in known)


def egyptian_text(sources: Path) -> Iterator[NamedLines]:
    dialogue = list(sentences(readers.novel_dialogue(sources / "saidi")))
    tweets = chain(
        readers.araegi(sources / "araegi"),
        readers.arsarcasm(sources / "arsarcasm-v2"),
        readers.isarcasm(sources / "isarcasmeval"),
        readers.qcri_tweets(sources / "qcri"),
    )
    speech = readers.transcript(sources / "mgb3-multiref", "Alaa").values()
    formal = chain(
        readers.egyptian_wikipedia(sources / "arzwiki"),
        readers.translations(sources / "nllb-seed-arz"),
    )
    yield "dialogue.txt", dialogue
    yield "tweets.txt", sentences(tweets)
    yield "speech.txt", sentences(speech)
    yield "egy-formal.txt", sentences(formal)
    yield "narrative.txt", without(sentences(readers.novel_narrative(sources / "saidi")), dialogue)


def standard_text(sources: Path) -> Iterator[NamedLines]:
    articles = readers.news_articles(sources / "ant-news")
    held_out = list(sentences(articles[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY]))
    yield "msa-news-heldout.txt", held_out
    yield "msa-news.txt", without(sentences(articles), held_out)
    yield "msa-wiki.txt", sentences(readers.standard_wikipedia(sources / "arwiki"))


def tables(sources: Path, names: set[str]) -> Iterator[NamedLines]:
    yield "name-pairs.tsv", readers.name_pairs(sources / "google-names")
    yield "arabic-words.tsv", word_lists.arabic_words()
    yield "foreign-words.tsv", word_lists.foreign_words(names)


def write_lines(path: Path, lines: Iterable[str]) -> None:
    content = "".join(f"{line}\n" for line in lines)
    if not content:
        raise SourceError(f"the sources hold nothing for {path.name}")
    partial = path.with_suffix(".partial")
    partial.write_bytes(content.encode())
    partial.replace(path)
    print(f"{path}: {len(content.splitlines()):,} lines", file=sys.stderr)


def prepare(output: Path, data: Path | None, scowl: Path) -> None:
    names = word_lists.english_names(scowl)
    sources = output / "sources"
    for source in read_manifest(MANIFEST):
        print(f"unpacking {source.name}", file=sys.stderr)
        unpack(source, sources / source.name, data, cache=output / "downloads")
    write_lines(output / "qcri-train.tsv", map("\t".join, readers.qcri_rows(sources / "qcri")))
    for name, lines in chain(
        tables(sources, names), egyptian_text(sources), standard_text(sources)
    ):
        write_lines(output / name, dict.fromkeys(lines))  # each line once, in its first place


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path, help="the folder to write to")
    parser.add_argument("--scowl", type=Path, default=word_lists.SCOWL, help="SCOWL's word lists")
    arguments = parser.parse_args()
    data = os.environ.get("LAHGA_DATA")
    try:
        prepare(arguments.output, Path(data) if data else None, arguments.scowl)
    except (SourceError, OSError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()

"""The benchmark's settings, and the text that it makes from the training corpus."""

import random
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
CONVERSATION = ("tweets", "speech", "dialogue")
OTHER_TEXT = ("egy-formal", "narrative", "msa-news", "msa-wiki")
QUICK_SHARE = 10


@dataclass(frozen=True)
class Text:
    path: Path
    words: int
    distinct: int

    def lines(self) -> list[str]:
        return read_lines(self.path)


def read_lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").removesuffix("\n").split("\n")


def shuffled(lines: list[str]) -> list[str]:
    """So that the start of a text is a fair sample of it."""
    random.Random(1).shuffle(lines)
    return lines


@dataclass
class Bench:
    lahga: Path
    corpus: Path
    lexicons: Path | None
    work: Path
    quick: bool

    @property
    def rounds(self) -> int:
        return 1 if self.quick else 3

    def scaled(self, size: int) -> int:
        return size // QUICK_SHARE if self.quick else size

    def run(self, *arguments: str | Path) -> None:
        subprocess.run([self.lahga, *arguments], check=True)

    def corpus_lines(self, *names: str) -> list[str]:
        return shuffled(
            [line for name in names for line in read_lines(self.corpus / f"{name}.txt")]
        )

    def text(self, name: str, lines: Iterable[str], words: int) -> Text:
        """As many whole lines as it takes to have that many white-space words, or all."""
        path = self.work / f"{name}-{words}.txt"
        count, seen = 0, set[str]()
        with path.open("w", encoding="utf-8") as file:
            for line in lines:
                if count >= words:
                    break
                tokens = line.split()
                count += len(tokens)
                seen.update(tokens)
                print(line, file=file)
        return Text(path, count, len(seen))

    def sample(self, text: Text, words: int) -> Text:
        with text.path.open(encoding="utf-8") as file:
            return self.text(text.path.stem, (line[:-1] for line in file), self.scaled(words))

    @cached_property
    def egyptian(self) -> Text:
        return self.text("egyptian", self.corpus_lines(*CONVERSATION), self.scaled(2_000_000))

    @cached_property
    def standard(self) -> Text:
        return self.text("standard", self.corpus_lines("msa-news"), self.scaled(1_000_000))

    @cached_property
    def coda(self) -> Path:
        path = self.work / "coda.txt"
        self.run("codafy", "--fast", "--threads", "2", self.egyptian.path, "-o", path)
        return path

    def typed(self, seed: int) -> list[str]:
        """The conversation in CODA, typed by a random writer for each line."""
        styles, messages = TOP / "resources/egy/arabizi/styles.tsv", self.work / "messages.tsv"
        self.run("synthesize", "--styles", styles, f"--seed={seed}", self.coda, "-o", messages)
        return [row.partition("\t")[0] for row in read_lines(messages) if row]

    @cached_property
    def arabizi(self) -> Text:
        return self.text("arabizi", self.typed(1), self.egyptian.words)

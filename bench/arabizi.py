"""Accuracy of the Arabizi converter: its ablation, other dialects, and other converters.

    python bench/arabizi.py DATA [ablation] [dialects] [peers]

DATA holds egy-tweets/check.tsv, atar/ and tarc/. The ablation also needs the synthetic messages
that `make model` leaves in build/training/work.
"""

import argparse
import csv
import itertools
import json
import lzma
import os
import re
import subprocess
import tempfile
from pathlib import Path

from converters import PEERS

TOP = Path(__file__).resolve().parents[1]
EGY = TOP / "resources/egy"
LAHGA = os.environ.get("LAHGA", str(TOP / "build/lahga"))

FOLDING = str.maketrans("أإآىة", "ااايه")
NO_CONTEXT = ["word-lm", "token-lm", "features"]
STAGES = {
    "Look-up": ["transducer", "lexicon", "vocabulary", *NO_CONTEXT],
    "Transducer": ["lookup", "lexicon", "vocabulary", *NO_CONTEXT],
    "+ analyzer": ["lookup", "vocabulary", *NO_CONTEXT],
    "+ language model, plain": ["lookup", "token-lm", "features"],
    "+ language model, tokenized": ["lookup", "word-lm", "features"],
}


def lahga(*words: str | Path, text: str | None = None) -> str:
    command = [LAHGA, *map(str, words)]
    return subprocess.run(
        command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout


def scores(gold: Path, *options: str | Path) -> dict[str, float]:
    figures: dict[str, float] = json.loads(
        lahga("eval", "translit", gold, "--format", "json", *options)
    )
    return figures


def print_row(name: str, figures: dict[str, float], *keys: str) -> None:
    print(f"| {name} |", " | ".join(f"{figures[key]:.1f}" for key in keys), "|", flush=True)


def ablation(data: Path, work: Path) -> None:
    gold = data / "egy-tweets/check.tsv"
    print("| System | Words | Exact | Overall |\n|---|---|---|---|")
    for name, parts in STAGES.items():
        lahga(
            *("train", "arabizi", EGY / "chat", EGY / "arabizi/fixed.tsv", "--threads", "2"),
            *("--forms", EGY / "forms", "--forms", EGY / "arabizi/frequent.tsv"),
            *("--synthetic", TOP / "build/training/work/synthetic.tsv", "-o", work),
            *(f"--without={part}" for part in parts),
        )
        print_row(name, scores(gold, "--model", work), "words", "exact", "overall")
    print_row("Full", scores(gold), "words", "exact", "overall")


def atar_pairs(path: Path) -> list[str]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [f"{typed}\t{word}" for typed, word in csv.reader(file) if len(typed.split()) == 1]


def tarc_messages(path: Path) -> tuple[list[str], list[str]]:
    """TArC marks genres but not documents, which lie end to end. The last tenth of each genre is
    held out, so that at most one document in each is on both sides."""
    genres: dict[str, list[list[tuple[str, str]]]] = {}
    with lzma.open(path, "rt", encoding="utf-8") as file:
        for genre, typed, kind, word, *_ in [line.split("\t") for line in file][1:]:
            sentences = genres.setdefault(genre, [[]])
            if typed == "<eos>":
                sentences.append([])
            elif len(typed.split()) == 1 and word.strip():
                label = {"foreign": "F", "emotag": "#"}.get(kind, "[-]".join(word.split()))
                sentences[-1].append((typed, label))
    train: list[str] = []
    test: list[str] = []
    for sentences in genres.values():
        lines = ["\t".join(map(" ".join, zip(*s, strict=True))) for s in sentences if s]
        train += lines[: len(lines) * 9 // 10]
        test += lines[len(lines) * 9 // 10 :]
    return train, test


def dialects(data: Path, work: Path) -> None:
    atar = atar_pairs(data / "atar/training.csv"), atar_pairs(data / "atar/validation.csv")
    print("| Data | Words | Exact | First five |\n|---|---|---|---|")
    for name, (train, test) in {
        "Atar": atar,
        "TArC": tarc_messages(data / "tarc/tarc.tsv.xz"),
    }.items():
        (work / "train.tsv").write_text("\n".join(train), encoding="utf-8")
        (work / "test.tsv").write_text("\n".join(test), encoding="utf-8")
        for source, options in {
            "its labels alone": ["--without=vocabulary"],
            "with the shipped vocabulary": [],
        }.items():
            lahga("train", "arabizi", work / "train.tsv", "--without=lexicon", *options, "-o", work)
            figures = scores(work / "test.tsv", "--model", work)
            print_row(f"{name}, {source}", figures, "words", "exact", "first_five")


def convert_with_lahga(lines: list[str]) -> list[str]:
    return lahga("translit", text="\n".join(lines) + "\n").splitlines()


def letters(text: str) -> str:
    """Arabic letters alone, with hamza on alif, ى and ة folded."""
    return "".join(re.findall("[\u0621-\u064a]", text)).translate(FOLDING)


def codafy(texts: list[str]) -> list[str]:
    return lahga("codafy", "--fast", text="\n".join(texts) + "\n").splitlines()


def words_in_order(gold: list[set[str]], output: list[str]) -> int:
    """The most gold tokens that the output has in order, wherever it puts its spaces. A match
    begins where an output word or the last match ends, and ends with a word or is a clitic."""
    text = "".join(output)
    edges = set(itertools.accumulate(map(len, output), initial=0))
    best = dict.fromkeys(edges, 0)
    for spellings in gold:
        after = dict(best)
        for start, count in best.items():
            for spelling in spellings:
                word = spelling.removesuffix("+")
                end = start + len(word)
                if text.startswith(word, start) and (end in edges or word != spelling):
                    for place in {end, *(edge for edge in edges if edge > end)}:
                        after[place] = max(after.get(place, 0), count + 1)
        best = after
    return max(best.values())


def gold_messages(path: Path) -> list[tuple[str, list[set[str]]]]:
    """Each message, and for each Arabic word or name its accepted spellings: the gold ones, and
    the spontaneous ones that the table of forms lists for them."""
    spontaneous: dict[str, list[str]] = {}
    for table in (EGY / "forms").glob("*.tsv"):
        for fields in (row.split("\t") for row in table.read_text(encoding="utf-8").splitlines()):
            if len(fields) == 4 and fields[2] != "-":
                spontaneous.setdefault(fields[0], []).extend(fields[2].split(","))
    messages = []
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = [row.split("\t") for row in block.splitlines()]
        tokens = []
        for _, labels in rows:
            words = [label.partition(":")[2].replace("[-]", " ") for label in labels.split("|")]
            if all(words):
                words += [other for word in words for other in spontaneous.get(word, [])]
                tokens.append({letters(word) + "+" * word.endswith("[+]") for word in words})
        messages.append((" ".join(row[0] for row in rows), tokens))
    return messages


def peers(data: Path, _work: Path) -> None:
    messages = gold_messages(data / "egy-tweets/check.tsv")
    total = sum(len(tokens) for _, tokens in messages)
    print("| Converter | Words, any convention |\n|---|---|")
    for name, load in {"lahga": lambda: convert_with_lahga, **PEERS}.items():
        outputs = load()([text for text, _ in messages])
        right = sum(
            max(words_in_order(tokens, [letters(word) for word in v.split()]) for v in versions)
            for (_, tokens), *versions in zip(messages, outputs, codafy(outputs), strict=True)
        )
        print_row(name, {"words": 100 * right / total}, "words")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="+", choices=["ablation", "dialects", "peers"])
    arguments = parser.parse_args()
    for part in arguments.parts:
        with tempfile.TemporaryDirectory() as work:
            {"ablation": ablation, "dialects": dialects, "peers": peers}[part](
                arguments.data, Path(work)
            )
        print()


if __name__ == "__main__":
    main()

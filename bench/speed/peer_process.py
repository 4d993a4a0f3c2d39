"""A Python peer in a process of its own, so that its start-up and memory are its own too.

    python -m speed.peer_process PEER TEXT [LEXICON]

It writes a line once it has answered the text's first line. Then, for each line on its standard
input, it goes through the text and writes the CPU seconds that this took.
"""

import contextlib
import sys
import time
from collections.abc import Callable
from pathlib import Path

import analyzers
import converters

from .inputs import read_lines


def load(name: str, lexicon: Path, scratch: Path) -> Callable[[list[str]], object]:
    if name in converters.PEERS:
        return converters.PEERS[name]()
    analyze: Callable[[str], object] = (
        analyzers.camel_analyzers(lexicon, scratch)["none"]
        if name == "camel-tools"
        else analyzers.pyaramorph_analyzer(lexicon)
    )

    def analyze_each(words: list[str]) -> None:
        for word in words:
            analyze(word)

    return analyze_each


def main(name: str, text: str, lexicon: str = "") -> None:
    answers = sys.stdout
    lines = read_lines(Path(text))
    with contextlib.redirect_stdout(sys.stderr):
        work = load(name, Path(lexicon), Path(text).parent)
        work(lines[:1])
        print("ready", file=answers, flush=True)
        for _ in sys.stdin:
            start = time.process_time()
            work(lines)
            print(time.process_time() - start, file=answers, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])

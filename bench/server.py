"""Loads a server of its own on loopback, and reports its latency, errors and memory.

Each client keeps one connection and asks for its next sentence as soon as it has an answer.
Memory is read from /proc, so this needs Linux.
"""

import argparse
import asyncio
import itertools
import json
import os
import random
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

TOP = Path(__file__).resolve().parents[1]
ANSWER_SECONDS = 10
MEMORY_SAMPLES = 6


@dataclass
class Outcome:
    latencies: list[float] = field(default_factory=list)
    errors: int = 0
    megabytes: list[float] = field(default_factory=list)

    def milliseconds(self, quantile: float) -> float:
        ordered = sorted(self.latencies) or [float("nan")]
        return 1000 * ordered[int(quantile * (len(ordered) - 1))]


def read_sentences(paths: list[Path]) -> list[str]:
    """The distinct first columns, in a fixed random order."""
    lines = (line for path in paths for line in path.read_text(encoding="utf-8").splitlines())
    sentences = sorted({line.split("\t")[0] for line in lines if line and line[0] != "#"})
    random.Random(1).shuffle(sentences)
    return sentences


def request_for(task: str, sentence: str) -> bytes:
    body = json.dumps({"text": sentence}).encode()
    head = f"POST /v1/{task} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n\r\n"
    return head.encode() + body


def private_megabytes(pid: int) -> float:
    """Without the model's pages, which are a mapped file's."""
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("RssAnon:")[2].split()[0]) / 1024


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    user, system = fields[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


async def succeeded(reader: asyncio.StreamReader) -> bool:
    head = await reader.readuntil(b"\r\n\r\n")
    length = re.search(rb"Content-Length: (\d+)", head)
    body = await reader.readexactly(int(length[1])) if length else b""
    return head.startswith(b"HTTP/1.1 200") and body.endswith(b"}")


async def client(port: int, requests: Iterator[bytes], deadline: float, outcome: Outcome) -> None:
    try:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        while (started := time.perf_counter()) < deadline and (request := next(requests, None)):
            writer.write(request)
            if await asyncio.wait_for(succeeded(reader), ANSWER_SECONDS):
                outcome.latencies.append(time.perf_counter() - started)
            else:
                outcome.errors += 1
        writer.close()
    except (OSError, EOFError, asyncio.TimeoutError):
        outcome.errors += 1


async def watch_memory(pid: int, seconds: float, outcome: Outcome) -> None:
    while len(outcome.megabytes) < MEMORY_SAMPLES - 1:
        await asyncio.sleep(seconds / MEMORY_SAMPLES)
        outcome.megabytes.append(private_megabytes(pid))


async def load(
    pid: int, port: int, name: str, requests: Iterator[bytes], clients: int, seconds: float
) -> int:
    """Prints a row, and returns the number of errors."""
    outcome, started, cpu = Outcome(), time.perf_counter(), cpu_seconds(pid)
    watcher = asyncio.create_task(watch_memory(pid, seconds, outcome))
    await asyncio.gather(
        *(client(port, requests, started + seconds, outcome) for _ in range(clients))
    )
    watcher.cancel()
    outcome.megabytes.append(private_megabytes(pid))
    count = len(outcome.latencies)
    cells = [
        name,
        clients,
        count,
        outcome.errors,
        f"{count / (time.perf_counter() - started):.0f}",
        f"{outcome.milliseconds(0.5):.1f}",
        f"{outcome.milliseconds(0.99):.1f}",
        f"{1000 * (cpu_seconds(pid) - cpu) / max(count, 1):.2f}",
        ", ".join(f"{sample:.0f}" for sample in outcome.megabytes),
    ]
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    return outcome.errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "files", nargs="*", type=Path, help="a sentence a line; by default, resources/egy/chat"
    )
    parser.add_argument("--task", default="translit")
    parser.add_argument("--seconds", type=float, default=60, help="with 64 clients")
    arguments = parser.parse_args()
    sentences = read_sentences(arguments.files or list(TOP.glob("resources/egy/chat/*.tsv")))
    requests = [request_for(arguments.task, sentence) for sentence in sentences]
    words = sum(len(sentence.split()) for sentence in sentences) / len(sentences)
    print(f"{arguments.task}: {len(sentences)} sentences of {words:.1f} words on average\n")
    print("| Run | Clients | Answers | Errors | A second | p50 ms | p99 ms | CPU ms each | MB |")
    print("|---" * 9 + "|")
    runs = [
        ("New sentences, from a fresh start", iter(requests), 8, arguments.seconds / 2),
        ("The sentences again", itertools.cycle(requests), 8, arguments.seconds / 6),
        ("The sentences again", itertools.cycle(requests), 64, arguments.seconds),
    ]
    command = [os.environ.get("LAHGA", str(TOP / "build/lahga")), "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r":(\d+)/", server.stdout.readline() if server.stdout else "")
            if not address:
                sys.exit("the server did not start")
            errors = sum(asyncio.run(load(server.pid, int(address[1]), *run)) for run in runs)
        finally:
            server.terminate()
    sys.exit(1 if errors or server.returncode else 0)


if __name__ == "__main__":
    main()

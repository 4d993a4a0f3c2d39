"""`lahga eval m2` agrees with MaxMatch as it was published: the cubic closure of the edit graph,
then Bellman-Ford."""

import itertools
import json
import math
import os
import random
import subprocess
from pathlib import Path

Vertex = tuple[int, int]
Arcs = dict[tuple[Vertex, Vertex], tuple[int, int]]  # moves, and how many change nothing
Edit = tuple[int, int, str]


def cheapest_moves(source: list[str], output: list[str], substitution: int) -> Arcs:
    cost: dict[Vertex, int] = {}
    back: dict[Vertex, list[tuple[Vertex, bool]]] = {}
    for i, j in itertools.product(range(len(source) + 1), range(len(output) + 1)):
        same = bool(i and j) and source[i - 1] == output[j - 1]
        moves = [((i - 1, j), 1), ((i, j - 1), 1), ((i - 1, j - 1), 0 if same else substitution)]
        moves = [(vertex, step) for vertex, step in moves if vertex in cost]
        cost[i, j] = min((cost[vertex] + step for vertex, step in moves), default=0)
        back[i, j] = [(v, step == 0) for v, step in moves if cost[v] + step == cost[i, j]]
    arcs: Arcs = {}
    pending = {(len(source), len(output))}
    while pending:
        vertex = pending.pop()
        for before, unchanged in back[vertex]:
            arcs[before, vertex] = (1, int(unchanged))
            pending.add(before)
    return arcs


def maxmatch(source: list[str], output: list[str], gold: list[Edit]) -> tuple[int, int]:
    arcs = cheapest_moves(source, output, 1) | cheapest_moves(source, output, 2)
    vertices = sorted({vertex for arc in arcs for vertex in arc})
    for middle, first in itertools.product(vertices, vertices):
        for last in vertices if (first, middle) in arcs else []:
            if (middle, last) in arcs:
                moves, same = map(sum, zip(arcs[first, middle], arcs[middle, last], strict=True))
                if same <= 2 and moves < arcs.get((first, last), (math.inf, 0))[0]:
                    arcs[first, last] = (moves, same)
    # A path's cost, its matches and its edits.
    best = {vertices[0]: (0.0, 0, 0)}
    for _ in vertices:
        for (first, last), (moves, same) in arcs.items():
            if first not in best or 1 < moves == same:
                continue
            match = (first[0], last[0], " ".join(output[first[1] : last[1]])) in gold
            cost, correct, proposed = best[first]
            cost += -len(arcs) if match else moves + 0.001 * (same < moves)
            if cost < best.get(last, (math.inf,))[0] - 1e-9:
                best[last] = (cost, correct + match, proposed + (same < moves))
    return best[vertices[-1]][1:]


def random_case(rng: random.Random) -> tuple[list[str], list[str], list[Edit]]:
    """Gold edits insert words of their own, so that each can match in one way only."""
    source = rng.choices("abcd", k=rng.randint(1, 8))
    output: list[str] = []
    gold: list[Edit] = []
    position = 0
    while position < len(source):
        if rng.random() < 0.15:
            gold.append((position, position, f"new{position}"))
            output += [f"new{position}"] * rng.randint(0, 1)
        end = min(len(source), position + rng.randint(1, 3))
        words, fix = source[position:end], rng.choices("abcdxy", k=rng.randint(0, 3))
        if fix != words and rng.random() < 0.6:
            gold.append((position, end, " ".join(fix)))
        output += rng.choice([words, fix, fix, rng.choices("abxy", k=2)])
        position = end
    return source, output, gold


def test_counts_equal_the_published_algorithm(tmp_path: Path) -> None:
    rng = random.Random(7)
    matched = 0
    for _ in range(300):
        source, output, gold = random_case(rng)
        rows = [f"A {begin} {end}|||X|||{fix}|||REQUIRED|||-NONE-|||0" for begin, end, fix in gold]
        (tmp_path / "gold.m2").write_text("\n".join(["S " + " ".join(source), *rows]) + "\n")
        printed = subprocess.check_output(
            [os.environ["LAHGA"], "eval", "m2", tmp_path / "gold.m2", "-", "--format", "json"],
            input=" ".join(output) + "\n",
            text=True,
        )
        scores = json.loads(printed)
        expected = maxmatch(source, output, gold)
        assert (scores["correct"], scores["proposed"]) == expected, (source, output, gold)
        matched += expected[0]
    assert matched > 100

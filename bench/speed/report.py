"""Markdown tables and the chart."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape

WIDTH, LEFT, RIGHT, ROW, BAR = 820, 250, 190, 52, 17
OURS, THEIRS = "#0b6e75", "#9aa4ad"


@dataclass(frozen=True)
class Comparison:
    """Words a second, on the same input."""

    task: str
    peer: str
    ours: float
    theirs: float

    @property
    def ratio(self) -> str:
        ratio = self.ours / self.theirs
        return f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.2f}"

    def cells(self) -> list[str]:
        return [self.task, self.peer, rounded(self.ours), rounded(self.theirs), self.ratio]


@dataclass
class Table:
    title: str
    method: str
    header: Sequence[str]
    rows: list[Sequence[str]] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)

    def __str__(self) -> str:
        rows = [self.header, ["---"] * len(self.header), *self.rows]
        lines = [f"| {' | '.join(row)} |" for row in rows]
        method = textwrap.fill(self.method, 100, break_on_hyphens=False)
        return "\n".join([f"### {self.title}", "", method, "", *lines, ""])


def rounded(value: float) -> str:
    """To three significant digits."""
    return f"{float(f'{value:.3g}'):,.0f}"


def label(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(text)}</text>'


def chart(comparisons: Sequence[Comparison]) -> str:
    """A pair of bars for each comparison, on a logarithmic axis."""
    powers = [math.log10(rate) for c in comparisons for rate in (c.ours, c.theirs)]
    low, high = math.floor(min(powers) - 0.1), math.ceil(max(powers))
    bottom = ROW * (len(comparisons) + 1)

    def place(power: float) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * (power - low) / (high - low)

    def bar(y: int, rate: float, colour: str, text: str) -> list[str]:
        end = place(math.log10(rate))
        size = f'width="{end - LEFT:.0f}" height="{BAR}"'
        return [f'<rect x="{LEFT}" y="{y}" {size} fill="{colour}"/>', label(end + 6, y + 13, text)]

    title = "Words a second on one core, without a cache (logarithmic scale)"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 30}"'
        ' font-family="sans-serif" font-size="13" fill="#1f2328">',
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        label(WIDTH / 2, 24, title, "middle"),
    ]
    for power in range(low, high + 1):
        parts.append(f'<path d="M{place(power):.0f} {ROW - 8}V{bottom}" stroke="#e3e6e9"/>')
        tick = f"{10 ** (power % 3)}{('', 'k', 'M', 'G')[power // 3]}"
        parts.append(label(place(power), bottom + 16, tick, "middle"))
    for row, c in enumerate(comparisons, 1):
        y = row * ROW
        parts.append(label(LEFT - 10, y + BAR + 5, c.task, "end"))
        parts += bar(y, c.ours, OURS, f"lahga {rounded(c.ours)} ({c.ratio} times)")
        parts += bar(y + BAR + 2, c.theirs, THEIRS, f"{c.peer} {rounded(c.theirs)}")
    return "\n".join([*parts, "</svg>", ""])

"""Caps, valves, holes or slots laid out in rows on a round deck of panels. Sizes are in millimetres.

A row is a line x = const, and so is a joint between two panels.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

ROW_SHARE = math.sqrt(3) / 2  # of the pitch, between the rows of a triangular pattern
LEDGE = 40  # of the ring that a deck rests on
RIM = 62  # blank round the deck's edge, for the ring and the clamps
PANEL = 380  # a wider one would not pass through a manhole


@dataclass(frozen=True)
class Row:
    x: float
    first: float
    count: int


@dataclass(frozen=True)
class Deck:
    """`pitch` is along a row and `row_pitch` between rows."""

    pitch: float
    row_pitch: float
    rows: Sequence[Row]
    joints: Sequence[float]

    @property
    def count(self) -> int:
        return sum(row.count for row in self.rows)

    def along(self, row: Row) -> list[float]:
        return [row.first + index * self.pitch for index in range(row.count)]

    def last(self, row: Row) -> float:
        return row.first + (row.count - 1) * self.pitch

    def points(self) -> Iterator[tuple[float, float]]:
        return ((row.x, y) for row in self.rows for y in self.along(row))

    def panels(self) -> list[list[Row]]:
        """The rows of each panel that has any."""
        edges = (-math.inf, *self.joints, math.inf)
        return [rows for low, high in pairwise(edges) if (rows := [row for row in self.rows if low < row.x < high])]


def lay_out(
    radius: float,
    span: tuple[float, float],
    pitch: float,
    row_pitch: float,
    *,
    staggered: bool = True,
    length: float = 0,
    blank: float = 0,
) -> Deck:
    """As many as fit with their centres inside the radius and the span of x.

    A slot has a `length` along x. No row comes within `blank` of a joint, where a beam is in the way.
    """
    low, high = span[0] + length / 2, span[1] - length / 2
    count = max(0, math.floor((high - low) / row_pitch) + 1)
    xs = [(low + high) / 2 + (index - (count - 1) / 2) * row_pitch for index in range(count)]
    panels = math.ceil(count / max(1, math.floor(PANEL / row_pitch)))
    joints = [xs[round(index * count / panels)] - row_pitch / 2 for index in range(1, panels)]
    rows = []
    for index, x in enumerate(xs):
        reach = radius**2 - (abs(x) + length / 2) ** 2
        if reach > 0 and all(abs(x - joint) >= blank for joint in joints):
            on_axis = staggered and index % 2 == (count // 2) % 2
            steps = math.sqrt(reach) / pitch
            number = 2 * math.floor(steps) + 1 if on_axis else 2 * math.floor(steps + 0.5)
            rows += [Row(x, -(number - 1) * pitch / 2, number)] * bool(number)
    return Deck(pitch, row_pitch, rows, joints)


def holding(count: int, layout: Callable[[float], Deck], widest: float, closest: float) -> Deck | None:
    """Exactly this many, at the widest whole step at which they fit; None if they fit at none."""
    for step in range(math.floor(widest), math.ceil(closest) - 1, -1):
        if (deck := layout(step)).count >= count:
            return _trimmed(deck, count)
    return None


def _trimmed(deck: Deck, count: int) -> Deck:
    """Without those farthest from the centre."""
    rows = [*deck.rows]
    for _ in range(deck.count - count):
        index = max(range(len(rows)), key=lambda i: math.hypot(rows[i].x, max(-rows[i].first, deck.last(rows[i]))))
        row = rows.pop(index)
        if row.count > 1:
            rows.insert(index, Row(row.x, row.first + deck.pitch * (-row.first > deck.last(row)), row.count - 1))
    return replace(deck, rows=rows)


def chord(radius: float, x: float) -> float:
    return 2 * math.sqrt(max(0, radius**2 - x**2))


def segment(radius: float, x: float) -> float:
    """The area of a circle beyond the line at x."""
    return radius**2 * math.acos(x / radius) - x * chord(radius, x) / 2

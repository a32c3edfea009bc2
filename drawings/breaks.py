"""Breaks (ГОСТ 2.305): a long view drawn with stretches left out, and the way from true places to its paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import shapely

from zapiska.drawings.shapes import Label, Point, Shape, Stroke, exploded, geometry, placed
from zapiska.drawings.space import extents
from zapiska.drawings.visibility import behind

GAP = 5.0  # mm on paper between the two edges
_RIPPLE = 1.0  # mm on paper, to either side of an edge


@dataclass(frozen=True)
class Break:
    """The stretch from `low` to `high` is left out. A view's breaks do not overlap."""

    low: float
    high: float
    along: Literal["height", "length"] = "height"

    @property
    def axis(self) -> int:
        return int(self.along == "height")

    @property
    def length(self) -> float:
        return self.high - self.low


def breaks_between(kept: Sequence[tuple[float, float]], excess: float, least: float = 1000) -> list[Break]:
    """The fewest breaks that take `excess` out of a height and spare these stretches, or all that there is room for."""
    free, reached = [], min(low for low, _ in kept)
    for low, high in sorted(kept):
        free += [Break(reached, low)] * (low - reached >= least)
        reached = max(reached, high)
    found = []
    for gap in sorted(free, key=lambda gap: -gap.length):
        if excess > 0:
            spare = (gap.length - min(gap.length, max(excess, least))) / 2
            found.append(Break(gap.low + spare, gap.high - spare))
            excess -= found[-1].length
    return sorted(found, key=lambda gap: gap.low)


@dataclass(frozen=True)
class Shortening:
    """From full size to paper: scaled, with each break closed to a gap."""

    breaks: Sequence[Break]
    scale: float

    def hides(self, point: Point) -> bool:
        return any(gap.low < point[gap.axis] < gap.high for gap in self.breaks)

    def spans(self, axis: int, start: float, end: float) -> bool:
        """Whether a break lies between these two coordinates."""
        low, high = sorted((start, end))
        return any(gap.axis == axis and low <= gap.low and gap.high <= high for gap in self.breaks)

    def along(self, axis: int, true: float) -> float:
        """Raises ValueError for a place that is left out: a remark there would point at something else."""
        own = [gap for gap in self.breaks if gap.axis == axis]
        if hiding := [gap for gap in own if gap.low < true < gap.high]:
            raise ValueError(f"a remark at {true:g} lies in {hiding[0]}")
        return true / self.scale - sum(gap.length / self.scale - GAP for gap in own if true >= gap.high)

    def point(self, true: Point) -> Point:
        return self.along(0, true[0]), self.along(1, true[1])

    def shape(self, items: Shape) -> Shape:
        shape = placed(items, scale=1 / self.scale)
        for gap in sorted(self.breaks, key=lambda gap: -gap.low):  # closing one moves only what lies beyond it
            shape = _closed(shape, gap.axis, gap.low / self.scale, gap.high / self.scale)
        return shape


def _closed(items: Shape, axis: int, low: float, high: float) -> Shape:
    """The items with this stretch replaced by two wavy lines. An axis runs on through the gap."""

    def point(along: float, across: float) -> Point:
        return (across, along) if axis else (along, across)

    bounds = extents(items)
    first, last, left, right = bounds[axis] - 9, bounds[axis + 2] + 9, bounds[1 - axis] - 1, bounds[3 - axis] + 1
    period = max(20, (right - left) / 2.5)
    stations = [left + (right - left) * step / 60 for step in range(61)]
    near, far = (
        [point(edge + _RIPPLE * math.sin(2 * math.pi * across / period), across) for across in stations]
        for edge in (low, high)
    )
    shift = point(low + GAP - high, 0)

    axes, labels, drawn = list[Stroke](), list[Label](), Shape()
    for item in items:
        if isinstance(item, Label):
            labels.append(item)
        elif isinstance(item, Stroke) and item.kind == "axis" and _runs_through(item, axis, low, high):
            start, end = sorted(item.points, key=lambda p: p[axis])
            axes.append(replace(item, points=(start, (end[0] + shift[0], end[1] + shift[1]))))
        else:
            drawn.append(item)
    before = behind(drawn, shapely.Polygon([*near, point(last, right), point(last, left)]))
    beyond = behind(drawn, shapely.Polygon([*far, point(first, right), point(first, left)]))
    before += [*_edge(before, near, 1 - axis), *(label for label in labels if label.at[axis] <= low)]
    beyond += [*_edge(beyond, far, 1 - axis), *(label for label in labels if label.at[axis] >= high)]
    return [*before, *placed(beyond, shift), *axes]


def _runs_through(stroke: Stroke, axis: int, low: float, high: float) -> bool:
    if len(stroke.points) != 2:
        return False
    start, end = sorted(stroke.points, key=lambda point: point[axis])
    return abs(start[1 - axis] - end[1 - axis]) < 1e-6 and start[axis] < low and high < end[axis]


def _edge(items: Shape, wave: Sequence[Point], across: int) -> Shape:
    """The wave between the outermost main lines that end on it."""
    path = shapely.LineString(wave)
    lines = [geometry(item) for item in exploded(items) if isinstance(item, Stroke) and item.kind == "main"]
    ends = [end for one in lines for end in shapely.get_parts(one.boundary)]
    met = sorted(((end.x, end.y) for end in ends if path.distance(end) < 1e-6), key=lambda end: end[across])
    if len(met) < 2:
        return []
    inner = [point for point in wave if met[0][across] < point[across] < met[-1][across]]
    return [Stroke([met[0], *inner, met[-1]], "thin")]

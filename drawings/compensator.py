"""A lens compensator on a shell that lies along the x axis."""

from typing import Protocol

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import band
from zapiska.drawings.shapes import Point, Shape, arc, cut, line, on_layer
from zapiska.drawings.view import Remark, Size

_SLEEVE = 2  # mm thick


class Compensator(Protocol):
    @property
    def inside(self) -> float: ...
    @property
    def outside(self) -> float: ...
    @property
    def wall(self) -> float: ...
    @property
    def width(self) -> float: ...
    @property
    def lenses(self) -> int: ...
    @property
    def length(self) -> float: ...


def _midline(lens: Compensator, x: float) -> list[Point]:
    bend, low, high = lens.width / 4, (lens.inside + lens.wall) / 2, (lens.outside - lens.wall) / 2
    points: list[Point] = []
    for index in range(lens.lenses):
        start = x - lens.length / 2 + index * lens.width
        points += arc((start, low + bend), bend, 270, 360)[::3]
        points += arc((start + 2 * bend, high - bend), bend, 180, 0)[::3]
        points += arc((start + 4 * bend, low + bend), bend, 180, 270)[::3]
    return points


def gap(lens: Compensator, x: float) -> BaseGeometry:
    """What to take out of the shell's wall, and what the compensator covers from outside."""
    return band(x - lens.length / 2, x + lens.length / 2, lens.outside)


def section(lens: Compensator, x: float) -> Shape:
    """With its middle at x, and the sleeve that keeps the flow out of the lenses, welded at one end."""
    upper = shapely.LineString(_midline(lens, x)).buffer(lens.wall / 2, cap_style="flat")
    left, right = x - lens.length / 2, x + lens.length / 2
    sleeve = band(left - 0.3 * lens.width, right + 0.3 * lens.width, lens.inside, lens.inside - 2 * _SLEEVE)
    return on_layer("VESSEL", [*cut(upper.union(affinity.scale(upper, 1, -1, origin=(0, 0)))), *cut(sleeve, "\\")])


def outside(lens: Compensator, x: float) -> Shape:
    points = _midline(lens, x)
    shoulder = lens.outside / 2 - lens.width / 4
    sides = [x - lens.length / 2 + lens.width * (index + part) for index in range(lens.lenses) for part in (0.25, 0.75)]
    outline = [line(*points), line(*((along, -across) for along, across in points))]
    return on_layer("VESSEL", [*outline, *(line((side, -shoulder), (side, shoulder)) for side in sides)])


def detail(lens: Compensator, x: float) -> tuple[Point, float, list[Remark]]:
    """The centre, radius and sizes for `View.detail` of the upper half of the section."""
    low, high, left = lens.inside / 2, lens.outside / 2, x - lens.length / 2
    crest, middle = x + (lens.length - lens.width) / 2, (low + high) / 2
    flank = left + lens.width / 4
    sizes: list[Remark] = [
        Size((left, low + lens.wall), (left + lens.length, low + lens.wall), "top"),
        Size((left + lens.length, low), (crest, high), "right"),
        Size((flank - lens.wall / 2, middle), (flank + lens.wall / 2, middle), "across"),
    ]
    return (x, middle - 0.15 * (high - low)), max(0.8 * (high - low), 0.5 * lens.length + 0.55 * lens.width), sizes

"""Beams, legs, stands and foundations. Each comes with the region that it covers, ready for `visibility.stacked`."""

import math
from typing import Protocol

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import moved
from zapiska.drawings.shapes import Circle, Point, Shape, cross, cut, heading, line, on_layer, placed, strokes
from zapiska.drawings.visibility import stacked

Solid = tuple[Shape, BaseGeometry]


class Channel(Protocol):
    @property
    def height(self) -> float: ...
    @property
    def width(self) -> float: ...
    @property
    def web(self) -> float: ...
    @property
    def flange(self) -> float: ...


class Stand(Protocol):
    @property
    def length(self) -> float: ...
    @property
    def width(self) -> float: ...
    @property
    def height(self) -> float: ...
    @property
    def channel(self) -> Channel: ...
    @property
    def bays(self) -> int: ...
    @property
    def foot(self) -> float: ...
    @property
    def foot_thickness(self) -> float: ...
    @property
    def hole(self) -> float: ...


def solid(region: BaseGeometry, *marks: Shape) -> Solid:
    """A body seen from outside: its outline, and any lines on its face."""
    return [*strokes(region), *(item for shape in marks for item in shape)], region


def block(x0: float, y0: float, x1: float, y1: float) -> Solid:
    return solid(shapely.box(x0, y0, x1, y1))


def joined(*solids: Solid, layer: str = "") -> Solid:
    """Bodies from front to back, as one."""
    return on_layer(layer, stacked(solids)), shapely.union_all([region for _, region in solids])


def shifted(body: Solid, at: Point = (0, 0), angle: float = 0) -> Solid:
    """Turned about the origin, which then goes to `at`."""
    return placed(body[0], at, angle), moved(body[1], at, angle)


def beam(channel: Channel, start: Point, end: Point) -> Solid:
    """Seen from its open side, with its axis between these points."""
    length, half = math.dist(start, end), channel.height / 2
    flanges: Shape = [line((0, y), (length, y), kind="thin") for y in (half - channel.flange, channel.flange - half)]
    return shifted(solid(shapely.box(0, -half, length, half), flanges), start, heading(start, end))


def channel_section(channel: Channel, top: Point, facing: int = 1) -> Solid:
    """Cut across. `top` is the upper end of the web's back; the flanges point right, or left for -1."""
    x, y = top
    whole = shapely.box(x, y - channel.height, x + facing * channel.width, y)
    hollow = shapely.box(
        x + facing * channel.web, y - channel.height + channel.flange, x + facing * channel.width, y - channel.flange
    )
    return on_layer("SUPPORT", cut(whole.difference(hollow))), whole.difference(hollow)


def leg(stand: Stand, x: float, floor: float, top: float) -> Solid:
    """On its foot, with two gussets and the axes of the anchor bolts."""
    half, foot, sole = stand.channel.height / 2, stand.foot / 2, floor + stand.foot_thickness
    rise = min(1.5 * (foot - half), 0.6 * (top - sole))
    gussets = shapely.Polygon([(x - foot, sole), (x + foot, sole), (x + half, sole + rise), (x - half, sole + rise)])
    parts = block(x - half, sole, x + half, top), solid(gussets), block(x - foot, floor, x + foot, sole)
    shape, region = joined(*parts, layer="SUPPORT")
    return [*shape, line((x, floor - 0.4 * half), (x, sole + rise + half), kind="axis")], region


def stand_side(stand: Stand, middle: float, floor: float, end_on: bool = False) -> Solid:
    """Seen along its width or, `end_on`, along its length. A tall one is braced."""
    span, bays = (stand.width, 1) if end_on else (stand.length, stand.bays)
    depth, top = stand.channel.height, floor + stand.height
    xs = [middle + span * (bay / bays - 0.5) for bay in range(bays + 1)]
    parts = [beam(stand.channel, (xs[0] - depth / 2, top - depth / 2), (xs[-1] + depth / 2, top - depth / 2))]
    parts += [leg(stand, x, floor, top - depth) for x in xs]
    reach = min(0.3 * span / bays, 0.4 * stand.height)
    if reach > 2.2 * depth:
        knees = [(x, side) for x in xs for side in (-1, 1) if xs[0] < x + side < xs[-1]]
        axes = [
            shapely.LineString([(x, top - depth - reach), (x + side * reach, top - depth / 2)]) for x, side in knees
        ]
        parts += [solid(axis.buffer(0.22 * depth, cap_style="flat")) for axis in axes]
    return joined(*parts, layer="SUPPORT")


def anchor_holes(stand: Stand, middle: Point = (0, 0)) -> list[Point]:
    """In plan, with the length along x."""
    offset = stand.foot / 2 - 1.5 * stand.hole
    return [(x + side * offset, y + side * offset) for x, y in _leg_axes(stand, middle) for side in (-1, 1)]


def _leg_axes(stand: Stand, middle: Point) -> list[Point]:
    xs = [middle[0] + stand.length * (bay / stand.bays - 0.5) for bay in range(stand.bays + 1)]
    return [(x, middle[1] + side * stand.width / 2) for x in xs for side in (-1, 1)]


def stand_plan(stand: Stand, middle: Point = (0, 0)) -> Solid:
    """From above, with the length along x."""
    axes, half, foot = _leg_axes(stand, middle), stand.channel.width / 2, stand.foot / 2
    runs = [(axes[0], axes[-2]), (axes[1], axes[-1]), *zip(axes[::2], axes[1::2], strict=True)]
    beams = [solid(shapely.LineString(run).buffer(half, cap_style="square")) for run in runs]
    holes: Shape = [
        item for at in anchor_holes(stand, middle) for item in (Circle(at, stand.hole / 2), *cross(at, stand.hole))
    ]
    feet = shapely.union_all([shapely.box(x - foot, y - foot, x + foot, y + foot) for x, y in axes])
    return joined(*beams, solid(feet, holes), layer="SUPPORT")


def ground(x0: float, x1: float, y: float, mark: float = 0) -> Shape:
    """The floor's line, with groups of slanting strokes `mark` deep under it."""
    mark = mark or (x1 - x0) / 120
    groups = max(2, round((x1 - x0) / (14 * mark)))
    starts = [x0 + (x1 - x0) * (group + 0.5) / groups + n * mark for group in range(groups) for n in (-1, 0, 1)]
    return [line((x0, y), (x1, y), kind="thin"), *(line((x, y), (x - mark, y - mark), kind="thin") for x in starts)]


def foundation(region: BaseGeometry) -> Solid:
    """Concrete that is not part of the product, and so is drawn in thin lines."""
    return strokes(region, "thin"), region

"""Support lugs on a vertical shell whose axis is x = 0."""

from typing import Protocol

import shapely

from zapiska.drawings.shapes import Circle, Repeat, Shape, cut, line, on_layer, rectangle, strokes
from zapiska.drawings.visibility import behind


class Lugs(Protocol):
    @property
    def count(self) -> int: ...
    @property
    def shell(self) -> float: ...
    @property
    def reach(self) -> float: ...
    @property
    def width(self) -> float: ...
    @property
    def height(self) -> float: ...
    @property
    def plate(self) -> float: ...
    @property
    def hole(self) -> float: ...
    @property
    def bolt_circle(self) -> float: ...


def section(lugs: Lugs, base: float) -> Shape:
    """The two in the plane, cut between their ribs. They stand on the height `base`."""
    items: Shape = []
    for side in (-1, 1):
        wall, pad, tip = (side * (lugs.shell / 2 + out) for out in (0, lugs.plate, lugs.reach))
        bolt, foot, top = side * lugs.bolt_circle / 2, base + lugs.plate, base + lugs.height
        sole, hole = (
            shapely.box(pad, base, tip, foot),
            shapely.box(bolt - lugs.hole / 2, base, bolt + lugs.hole / 2, foot),
        )
        items += [
            *cut(shapely.box(wall, base - 0.08 * lugs.height, pad, top + 0.08 * lugs.height), "/"),
            *cut(sole.difference(hole), "\\"),
            *strokes(hole),
            line((tip, foot), (tip, foot + 0.12 * lugs.height), (pad + side * 0.15 * lugs.reach, top), (pad, top)),
            line((bolt, base - 0.08 * lugs.height), (bolt, foot + 0.08 * lugs.height), kind="axis"),
        ]
    return on_layer("SUPPORT", items)


def plan(lugs: Lugs, turn: float = 0) -> Shape:
    """From above, with the first lug at this angle."""
    radius, half, bolt = lugs.shell / 2, lugs.width / 2, lugs.bolt_circle / 2
    inner, tip = 0.9 * radius - half, radius + lugs.reach
    one: Shape = [
        rectangle(inner, -half, tip, half),
        *(line((inner, y), (tip, y)) for y in (half - lugs.plate, lugs.plate - half)),
    ]
    one = [*behind(one, shapely.Point(0, 0).buffer(radius, quad_segs=90)), Circle((bolt, 0), lugs.hole / 2)]
    places = [(0.0, 0.0, turn + index * 360 / lugs.count) for index in range(lugs.count)]
    return on_layer("SUPPORT", [Repeat("LUG", one, places), Circle((0, 0), bolt, "axis")])

"""Support lugs on a vertical shell whose axis is x = 0."""

from typing import Protocol

import shapely

from zapiska.drawings.shapes import Circle, Repeat, Shape, cut, line, on_layer, rectangle, strokes
from zapiska.drawings.view import Lens, Remark, Size, View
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


def detail(main: View, lugs: Lugs, base: float, wall: float, letter: str) -> View:
    """Circle the left lug on this view, and return the view of it alone, on a piece of a shell with this wall."""
    shell, tip, bolt = -lugs.shell / 2, -lugs.shell / 2 - lugs.reach, -lugs.bolt_circle / 2
    low, high = base - 0.15 * lugs.height, base + 1.15 * lugs.height
    piece = on_layer("VESSEL", cut(shapely.box(shell, low, shell + wall, high), "\\"))
    main.remarks.append(Lens(((shell + tip) / 2, base + lugs.height / 2), 0.65 * lugs.height, letter))
    sizes: list[Remark] = [
        Size((tip, base), (shell, base), "bottom"),
        Size((tip, base), (bolt, base), "bottom"),
        Size((tip, base), (shell - lugs.plate, base + lugs.height), "left"),
        Size((tip, base), (tip, base + lugs.plate), "left"),
    ]
    return View(letter, [*behind(section(lugs, base), shapely.box(0, low, -2 * tip, high)), *piece], sizes)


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

"""A cylindrical skirt on a base ring, on the axis x = 0. `top` is the height of its weld to the vessel."""

from collections.abc import Sequence
from typing import Protocol

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import fillets, upright_band
from zapiska.drawings.lettering import decimal
from zapiska.drawings.shapes import Circle, Point, Repeat, Shape, cross, cut, line, on_layer, polar, rectangle, strokes
from zapiska.drawings.view import Callout, Remark, Size
from zapiska.drawings.visibility import behind


class Skirt(Protocol):
    @property
    def inside(self) -> float: ...
    @property
    def wall(self) -> float: ...
    @property
    def height(self) -> float: ...
    @property
    def ring_inside(self) -> float: ...
    @property
    def ring_outside(self) -> float: ...
    @property
    def ring_thickness(self) -> float: ...
    @property
    def bolt_circle(self) -> float: ...
    @property
    def bolts(self) -> int: ...
    @property
    def hole(self) -> float: ...
    @property
    def opening(self) -> float: ...


def skirt_section(skirt: Skirt, vessel: BaseGeometry, pipes: Sequence[BaseGeometry] = (), top: float = 0) -> Shape:
    """Cut along the axis. `vessel` and `pipes` are the regions that the body and the pipes through the skirt cover."""
    floor = top - skirt.height
    foot = floor + skirt.ring_thickness
    shell = upright_band(foot, top, skirt.inside + 2 * skirt.wall, skirt.inside).difference(vessel)
    ring = upright_band(floor, foot, skirt.ring_outside, skirt.ring_inside)
    holes = upright_band(floor, foot, skirt.bolt_circle + skirt.hole, skirt.bolt_circle - skirt.hole)
    cleared = shell.difference(shapely.union_all([pipe.buffer(10) for pipe in pipes]))
    items = [*cut(cleared, "/"), *cut(ring.difference(holes), "\\"), *strokes(holes), *fillets(shell, ring, skirt.wall)]
    items += [
        line((x, floor - 15), (x, foot + 15), kind="axis") for x in (-skirt.bolt_circle / 2, skirt.bolt_circle / 2)
    ]
    far: Shape = [line((-skirt.ring_inside / 2, y), (skirt.ring_inside / 2, y)) for y in (floor, foot)]
    opening = (-0.275 * skirt.inside, foot + 80 + skirt.opening / 2)
    far += [Circle(opening, skirt.opening / 2), *cross(opening, 0.6 * skirt.opening)]
    return on_layer("SUPPORT", [*items, *behind(far, vessel, *pipes)])


def skirt_ribs(skirt: Skirt, top: float = 0) -> Shape:
    """The two ribs seen beyond the section, which stiffen the base ring of a tall apparatus."""
    foot, wall, rim = top - skirt.height + skirt.ring_thickness, skirt.inside / 2 + skirt.wall, skirt.ring_outside / 2
    head = foot + round(skirt.ring_outside - skirt.inside, -1)
    outline = [(wall, head), (wall + 20, head), (rim - 5, foot + 20), (rim - 5, foot)]
    return on_layer("SUPPORT", [line(*((side * x, y) for x, y in outline)) for side in (1, -1)])


def skirt_from_above(skirt: Skirt, ribbed: bool = False) -> Shape:
    """The base ring with its holes, which straddle the axes. Ribs stand between them."""
    holes = [(*polar(skirt.bolt_circle / 2, (index + 0.5) * 360 / skirt.bolts), 0) for index in range(skirt.bolts)]
    ring: Shape = [Circle((0, 0), skirt.ring_outside / 2), Circle((0, 0), skirt.bolt_circle / 2, "axis")]
    if ribbed:
        rib = rectangle(skirt.inside / 2 + skirt.wall, -skirt.wall / 2, skirt.ring_outside / 2 - 5, skirt.wall / 2)
        ring.append(Repeat("RIB", [rib], [(0, 0, index * 360 / skirt.bolts) for index in range(skirt.bolts)]))
    return on_layer("SUPPORT", [*ring, Repeat("ANCHOR_HOLE", [Circle((0, 0), skirt.hole / 2)], holes)])


def mounting_sizes(skirt: Skirt, top: float = 0) -> list[Remark]:
    """The bolt circle and the ring, under the section."""
    floor = top - skirt.height
    return [Size((-d / 2, floor), (d / 2, floor), "bottom", "Ø<>") for d in (skirt.bolt_circle, skirt.ring_outside)]


def anchor_holes(skirt: Skirt, near: float = 45) -> Callout:
    """For the view from above, at a hole near this angle."""
    hole = polar(skirt.bolt_circle / 2, 360 / skirt.bolts * (near * skirt.bolts // 360 + 0.5))
    return Callout(hole, f"{skirt.bolts} отв. Ø{decimal(skirt.hole)}")


def skirt_foot(skirt: Skirt, top: float = 0) -> tuple[Point, float, list[Remark]]:
    """The centre, radius and sizes of a detail of the right foot, for `View.detail`."""
    floor, inner, outer = top - skirt.height, skirt.ring_inside / 2, skirt.ring_outside / 2
    foot = floor + skirt.ring_thickness
    sizes: list[Remark] = [
        Size((inner, floor), (outer, floor), "bottom"),
        Size((outer, floor), (outer, foot), "right"),
        Size((skirt.inside / 2, foot + 40), (skirt.inside / 2 + skirt.wall, foot + 40), "across"),
    ]
    return ((inner + outer) / 2, foot + 10), 0.62 * (outer - inner), sizes

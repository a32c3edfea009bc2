"""A tube bundle between fixed tube sheets, with the simplifications of ГОСТ 2.305 for repeated parts.

A section lies along the x axis from x = 0; turn it with `placed(..., angle=90)` for an upright one.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Protocol

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import Pipe, band, moved
from zapiska.drawings.lettering import decimal
from zapiska.drawings.shapes import (
    Circle,
    Point,
    Repeat,
    Shape,
    areas,
    cross,
    cut,
    line,
    on_layer,
    polar,
    strokes,
)
from zapiska.drawings.view import Angle, Callout, Remark, Size, View
from zapiska.drawings.visibility import behind

MOST_DRAWN = 1800  # tubes in a plan; more are shown by their outline and a sample
_HOLE_GAP, _GROOVE_DEPTH, _UNROLLED = 0.25, 0.5, 3


class Field(Protocol):
    @property
    def diameter(self) -> float: ...
    @property
    def tube(self) -> Pipe: ...
    @property
    def pitch(self) -> float: ...
    @property
    def count(self) -> int: ...
    @property
    def hole(self) -> float: ...
    @property
    def centres(self) -> Sequence[Point]: ...
    @property
    def rows(self) -> Sequence[float]: ...
    @property
    def partitions(self) -> Sequence[float]: ...
    @property
    def outer_diameter(self) -> float: ...


def _rows(field: Field) -> list[float]:
    return [y for y in field.rows if not field.hole or abs(y) > (field.hole + field.tube.outside) / 2]


def drawn_rows(field: Field) -> list[float]:
    """The heights of the tubes that a section shows in full: the outermost, and one in every pass."""
    rows = _rows(field)
    edges = [-math.inf, *(field.partitions or [0.0] * bool(field.hole)), math.inf]
    passes = [[y for y in rows if low < y < high] for low, high in pairwise(edges)]
    middles = [group[len(group) // 2] for group in passes if group]
    clear = [y for y in middles if min(y - rows[0], rows[-1] - y) > 1.5 * field.pitch]
    return sorted({*rows[:1], *clear, *rows[-1:]})


def tubes(field: Field, length: float, most_axes: int = 30) -> tuple[Shape, BaseGeometry]:
    """A few tubes in section and the axes of the other rows, or of every so many; and what the tubes cover."""
    tube, drawn, rows = field.tube, drawn_rows(field), _rows(field)
    ends = -tube.wall, length + tube.wall
    bodies = [moved(band(*ends, tube.outside), (0, y)) for y in drawn]
    walls = [item for y in drawn for item in cut(moved(band(*ends, tube.outside, tube.bore), (0, y)), "\\")]
    rims = [line((x, y - tube.bore / 2), (x, y + tube.bore / 2)) for x in ends for y in drawn]
    stride = math.ceil(len(rows) / most_axes) or 1
    others = [y for y in rows[::stride] if all(abs(y - full) > 0.8 * stride * field.pitch for full in drawn)]
    axes = [
        line((ends[0] - tube.outside / 2, y), (ends[1] + tube.outside / 2, y), kind="axis") for y in (*drawn, *others)
    ]
    return [*on_layer("TUBES", [*walls, *rims]), *axes], shapely.union_all(bodies)


def section(
    field: Field,
    length: float,
    thickness: float,
    outside: float,
    openings: Sequence[BaseGeometry] = (),
    most_axes: int = 30,
) -> Shape:
    """The tubes and both tube sheets, `outside` across, whose outer faces are at x = 0 and x = `length`.

    `openings` are further holes in the sheets, such as those for bolts.
    """
    shape, covered = tubes(field, length, most_axes)
    plates = shapely.union_all([band(x, x + thickness, outside, field.hole) for x in (0, length - thickness)])
    metal = plates.difference(shapely.union_all([covered, *openings]))
    return [*on_layer("TUBES", [*areas(metal), *strokes(metal), *behind(strokes(plates), covered, metal)]), *shape]


def plan(field: Field, most: int = MOST_DRAWN) -> tuple[Shape, Callout]:
    """The tubes seen along their axes, without the shell, and the callout that counts them.

    Up to `most` are all drawn. Of more, a sample is drawn inside the thin outline of the field.
    """
    tube, centres = field.tube, field.centres
    items: Shape = []
    if field.count > most:
        rim = [centre for centre in centres if math.hypot(*centre) > field.outer_diameter / 2 - 3 * field.pitch]
        items += strokes(shapely.MultiPoint(rim).convex_hull.buffer(tube.outside / 2, quad_segs=2), "thin")
        items += [Circle((0, 0), field.hole / 2 + tube.outside / 4, "thin")] * bool(field.hole)
        corner = polar(field.outer_diameter / 2, 45)
        centres = sorted(centres, key=lambda centre: math.dist(centre, corner))[: min(most, 150)]
    circle = Circle((0, 0), tube.outside / 2, "main" if field.count <= 300 else "thin")
    items.append(Repeat(f"TUBE_{tube.outside:g}", [circle], [(x, y, 0) for x, y in centres]))
    last = polar(tube.outside / 2, 45, max(centres, key=sum))
    return on_layer("TUBES", items), Callout(last, f"{field.count} отв. под трубы Ø{tube}")


def pitch_detail(field: Field, title: str) -> View:
    """Seven holes, with the pitch and the angle of the layout."""
    pitch, radius = field.pitch, field.tube.outside / 2 + _HOLE_GAP
    centres = [(0.0, 0.0), *(polar(pitch, degrees) for degrees in range(0, 360, 60))]
    shape: Shape = [*on_layer("TUBES", [Circle(centre, radius) for centre in centres]), *cross((0, 0), 1.6 * pitch)]
    shape += [line(polar(-1.6 * pitch, degrees), polar(1.6 * pitch, degrees), kind="axis") for degrees in (60, 120)]
    shape += [item for centre in centres[1:] for item in cross(centre, 1.2 * radius)]
    low = centres[5][1]
    remarks: list[Remark] = [
        Size(centres[5], centres[6], "bottom"),
        Size((-pitch / 2, low), (-pitch, 0), "left"),
        Size((-pitch / 2 - radius, -low), (-pitch / 2 + radius, -low), "top", "Ø<>"),
        Angle((0, 0), 1.6 * pitch, 0, 60),
    ]
    return View(title, shape, remarks)


def _rolled_wall(tube: Pipe, thickness: float, grooved: bool) -> tuple[BaseGeometry, float]:
    """The upper wall of a tube whose axis is y = 0, pressed into its hole; and the depth to which it is rolled."""
    outer, depth = tube.outside / 2, min(1.5 * tube.outside, thickness - _UNROLLED)
    hole, end = outer + _HOLE_GAP, thickness + 0.8 * tube.outside
    flare = hole + (0 if grooved else 0.6 * tube.wall)
    outside = [(-tube.wall, flare), (0, hole), (depth, hole), (depth + 1, outer), (end, outer)]
    wall: BaseGeometry = shapely.Polygon([*outside, *((x, y - tube.wall) for x, y in reversed(outside))])
    for middle in (depth / 3, 2 * depth / 3) if grooved else ():
        wall = wall.union(shapely.box(middle - depth / 12, hole - 0.1, middle + depth / 12, hole + _GROOVE_DEPTH))
    return wall, depth


def joint_detail(field: Field, thickness: float, title: str, grooved: bool = False) -> View:
    """Two neighbouring tubes rolled into the sheet: in smooth holes with flared ends, or in grooved ones."""
    tube, pitch = field.tube, field.pitch
    upper, depth = _rolled_wall(tube, thickness, grooved)
    pair = upper.union(shapely.transform(upper, lambda points: points * (1, -1)))
    walls = shapely.union_all([moved(pair, (0, y)) for y in (0, pitch)])
    holes = [moved(band(-1, thickness + 1, tube.outside + 2 * _HOLE_GAP), (0, y)) for y in (0, pitch)]
    low, high, end = -0.85 * pitch, 1.85 * pitch, upper.bounds[2]
    metal = shapely.box(0, low, thickness, high).difference(shapely.union_all([walls, *holes]))
    torn = [shapely.box(0.01, y - 0.1, thickness - 0.01, y + 0.1) for y in (low, high)]
    shape = behind([*strokes(metal), *strokes(walls)], *torn, shapely.box(end - 0.01, low, end + 1, high))
    shape += [*areas(metal), *areas(walls, "\\"), *(line((0, y), (thickness, y), kind="thin") for y in (low, high))]
    half = tube.outside / 2
    for y in (0, pitch):
        shape += [
            line((-tube.wall, y - half), (-tube.wall, y + half)),
            line((depth, y - tube.bore / 2), (depth, y + tube.bore / 2), kind="thin"),
            line((end, y - half), (end, y + half), kind="thin"),
            line((-tube.wall - 4, y), (end + 4, y), kind="axis"),
        ]
    remarks: list[Remark] = [
        Size((0, high), (thickness, high), "top"),
        Size((0, low), (depth, -tube.bore / 2), "bottom"),
        Size((-tube.wall, -half), (0, low), "bottom"),
        Size((-tube.wall, 0), (-tube.wall, pitch), "left"),
        Size((end, -half), (end, half), "right", f"Ø<>×{decimal(tube.wall)}"),
        Callout((depth / 3, pitch + half + _HOLE_GAP), "2 канавки глубиной 0,5" if grooved else "Развальцевать"),
    ]
    return View(title, on_layer("TUBES", shape), remarks)

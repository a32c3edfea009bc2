"""Pipes, flanges, nozzles and their closures.

Each lies along the x axis, with its flange's face at x = 0, looking right.
"""

from collections.abc import Sequence
from typing import Protocol

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.shapes import Circle, Point, Repeat, Shape, areas, cross, cut, line, polar, rectangle, strokes

GASKET = 3


class Flange(Protocol):
    @property
    def outside(self) -> float: ...
    @property
    def bolt_circle(self) -> float: ...
    @property
    def thickness(self) -> float: ...
    @property
    def hole(self) -> float: ...
    @property
    def bolts(self) -> int: ...
    @property
    def thread(self) -> int: ...


class Pipe(Protocol):
    @property
    def nominal(self) -> int: ...
    @property
    def outside(self) -> float: ...
    @property
    def bore(self) -> float: ...
    @property
    def wall(self) -> float: ...
    @property
    def flange(self) -> Flange: ...


def moved(region: BaseGeometry, at: Point, angle: float = 0) -> BaseGeometry:
    return affinity.translate(affinity.rotate(region, angle, (0, 0)), *at)


def band(x0: float, x1: float, outside: float, inside: float = 0) -> BaseGeometry:
    """A ring or a disc cut along its axis."""
    solid = shapely.box(x0, -outside / 2, x1, outside / 2)
    return solid.difference(shapely.box(x0, -inside / 2, x1, inside / 2)) if inside else solid


def upright_band(y0: float, y1: float, outside: float, inside: float = 0, x: float = 0) -> BaseGeometry:
    return moved(band(y0, y1, outside, inside), (x, 0), 90)


def fillets(first: BaseGeometry, second: BaseGeometry, leg: float) -> Shape:
    """The welds in the corners where two solids meet."""
    near = first.buffer(leg).intersection(second.buffer(leg))
    both = first.union(second).intersection(near.buffer(3 * leg))
    corners = both.buffer(leg, quad_segs=4).buffer(-leg, quad_segs=4).difference(both.buffer(0.01)).intersection(near)
    return areas(
        shapely.MultiPolygon([part for part in shapely.get_parts(corners) if part.area > 0.03 * leg**2]), "solid"
    )


def _drilled_ring(flange: Flange, x0: float, x1: float, inside: float) -> Shape:
    """A flange or a cover in section, with its bolt holes turned into the plane."""
    holes = band(x0, x1, flange.bolt_circle + flange.hole, flange.bolt_circle - flange.hole)
    axes = [line((x0 - 6, y), (x1 + 6, y), kind="axis") for y in (flange.bolt_circle / 2, -flange.bolt_circle / 2)]
    body = band(x0, x1, flange.outside, inside)
    return [*areas(body.difference(holes), "\\" if inside else "/"), *strokes(body), *strokes(holes), *axes]


def flange_section(pipe: Pipe) -> Shape:
    """A flat flange slipped on the pipe, which ends a wall's thickness short of the face, and welded on both sides."""
    flange = pipe.flange
    ring, tube = (
        band(-flange.thickness, 0, flange.outside, pipe.outside),
        band(-3 * flange.thickness, -pipe.wall, pipe.outside, pipe.bore),
    )
    far = [line((x, -diameter / 2), (x, diameter / 2)) for x, diameter in ((0, pipe.outside), (-pipe.wall, pipe.bore))]
    return [*_drilled_ring(flange, -flange.thickness, 0, pipe.outside), *far, *fillets(ring, tube, pipe.wall + 1)]


def bolts(flange: Flange, nut: float, head: float) -> Shape:
    """The two bolts in the plane, clamping what lies between these two x."""
    thread = flange.thread
    bolt = [
        rectangle(head, -0.85 * thread, head + 0.65 * thread, 0.85 * thread),
        rectangle(nut, -thread / 2, head, thread / 2),
        rectangle(nut - 0.8 * thread, -0.85 * thread, nut, 0.85 * thread),
        rectangle(nut - 1.2 * thread, -thread / 2, nut - 0.8 * thread, thread / 2),
    ]
    return [Repeat(f"BOLT_M{thread}", bolt, [(0, side * flange.bolt_circle / 2, 0) for side in (1, -1)])]


def closure(pipe: Pipe, glazed: bool) -> tuple[Shape, float]:
    """A blind cover, or a glass under a ring, bolted to the flange; and how far out it stands."""
    flange, thread = pipe.flange, pipe.flange.thread
    seat = flange.bolt_circle - flange.hole - 4
    items = cut(band(0, GASKET, seat, pipe.bore), "nonmetal")
    x = float(GASKET)
    if glazed:
        items += [
            *cut(band(x, x + 15, seat), "nonmetal"),
            *cut(band(x + 15, x + 15 + GASKET, seat, pipe.bore), "nonmetal"),
        ]
        x += 15 + GASKET
        items += [line((edge, -pipe.bore / 2), (edge, pipe.bore / 2)) for edge in (x, x + flange.thickness)]
    items += _drilled_ring(flange, x, x + flange.thickness, pipe.bore if glazed else 0)
    x += flange.thickness
    items += bolts(flange, -flange.thickness, x)
    if not glazed:
        items.append(line((x, -70), (x + 60, -70), (x + 60, 70), (x, 70)))
    return items, x + (0.65 * thread if glazed else 60)


def nozzle_outside(pipe: Pipe, length: float, closed: bool = False) -> tuple[Shape, BaseGeometry]:
    """Seen from the side, and the region that it covers."""
    flange = pipe.flange
    blocks = [band(-length, -flange.thickness, pipe.outside), band(-flange.thickness, 0, flange.outside)]
    blocks += [band(GASKET, GASKET + flange.thickness, flange.outside)] * closed
    return [item for block in blocks for item in strokes(block)], shapely.union_all(blocks)


def flange_face(pipe: Pipe) -> Shape:
    """Seen along its axis, at the origin; the holes straddle the axes."""
    flange = pipe.flange
    holes = [(*polar(flange.bolt_circle / 2, (index + 0.5) * 360 / flange.bolts), 0) for index in range(flange.bolts)]
    drilled: Shape = [
        Circle((0, 0), flange.bolt_circle / 2, "axis"),
        Repeat("BOLT_HOLE", [Circle((0, 0), flange.hole / 2, "thin")], holes),
    ]
    rings: Shape = [Circle((0, 0), flange.outside / 2), Circle((0, 0), pipe.bore / 2)]
    return [*rings, *(drilled if pipe.nominal >= 200 else []), *cross((0, 0), 0.6 * flange.outside)]


def bent(points: Sequence[Point], radius: float) -> shapely.LineString:
    """A pipe's axis through these points, which turn at right angles, with rounded bends."""
    path = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        start, end = (shapely.LineString([corner, other]).interpolate(radius).coords[0] for other in (before, after))
        centre = (start[0] + end[0] - corner[0], start[1] + end[1] - corner[1])
        for cos, sin in (polar(1, degrees) for degrees in range(0, 91, 10)):
            path.append(
                (
                    centre[0] + (start[0] - centre[0]) * cos + (end[0] - centre[0]) * sin,
                    centre[1] + (start[1] - centre[1]) * cos + (end[1] - centre[1]) * sin,
                )
            )
    return shapely.LineString([*path, points[-1]])


def pipe_run(pipe: Pipe, axis: BaseGeometry) -> tuple[BaseGeometry, BaseGeometry]:
    """The region that a pipe along this axis covers, and its wall in section."""
    outside, inside = (axis.buffer(diameter / 2, cap_style="flat") for diameter in (pipe.outside, pipe.bore))
    return outside, outside.difference(inside).buffer(-0.05).buffer(0.05)

"""An upright vessel, with a skirt or without: its section with nozzles, and its views from above.

The origin is on the axis at the shell's lower edge.
In plan, 0° is to the right and 270° towards the viewer of the section.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings import fittings
from zapiska.drawings.fittings import Pipe, fillets, moved
from zapiska.drawings.shapes import (
    Circle,
    Point,
    Shape,
    cross,
    cut,
    cut_ring,
    disc,
    line,
    on_layer,
    placed,
    polar,
    strokes,
)
from zapiska.drawings.skirt import Skirt, skirt_from_above, skirt_ribs, skirt_section
from zapiska.drawings.view import Remark, Tag
from zapiska.drawings.visibility import stacked

Closure = Literal["", "cover", "glass"]


@dataclass(frozen=True)
class Port:
    """A nozzle in its place: `offset` is its height on the side, or its distance from the axis on a head.

    `reach` is from the axis to its face on the side, and from the metal on a head.
    The section shows those at 0° and 180°.
    """

    letter: str
    pipe: Pipe
    where: Literal["side", "top", "bottom", "drain"]
    offset: float
    angle: float
    reach: float
    closure: Closure = ""
    ends_at: float | None = None  # the radius where a side nozzle stops, if not at the inside of the wall


def dome(radius: float, rise: float, base: float) -> list[Point]:
    """Half an ellipse, from right to left."""
    return [(radius * cos, base + rise * sin) for cos, sin in (polar(1, degrees) for degrees in range(0, 181, 2))]


@dataclass
class Upright:
    diameter: float
    wall: float
    height: float
    skirt: Skirt | None
    cone_angle: float | None = None
    ports: dict[str, Port] = field(default_factory=dict)
    ribbed: bool = False  # whether the skirt's base ring has ribs

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def floor(self) -> float:
        """Under the skirt or, with none, the lowest point of the bottom."""
        return -self.skirt.height if self.skirt else self.bottom_at(0)

    @property
    def depth(self) -> float:
        """Of the bottom, inside."""
        return self.radius / math.tan(math.radians(self.cone_angle)) if self.cone_angle else self.radius / 2

    def body(self, thickness: float) -> shapely.Polygon:
        """The inside, grown by this much."""
        radius, rise = self.radius + thickness, self.radius / 2 + thickness
        if self.cone_angle:
            bottom = [
                (radius, 0.0),
                (0.0, -self.depth - thickness / math.sin(math.radians(self.cone_angle))),
                (-radius, 0.0),
            ]
        else:
            bottom = dome(radius, -rise, 0)
        return shapely.Polygon([*dome(radius, rise, self.height), *reversed(bottom)])

    def top_at(self, x: float) -> float:
        """The outside of the top head."""
        return self.height + (self.radius / 2 + self.wall) * math.sqrt(max(0, 1 - (x / (self.radius + self.wall)) ** 2))

    def bottom_at(self, x: float) -> float:
        """The outside of the bottom."""
        if self.cone_angle:
            angle = math.radians(self.cone_angle)
            return abs(x) / math.tan(angle) - self.depth - self.wall / math.sin(angle)
        return self.height - self.top_at(x)

    def face(self, key: str) -> tuple[Point, float]:
        """Where a port's flange is in the section, and which way it looks."""
        port = self.ports[key]
        side = math.cos(math.radians(port.angle))
        if port.where == "top":
            return (
                side * port.offset,
                round(self.top_at(max(0, port.offset - port.pipe.outside / 2)) + port.reach, -1),
            ), 90
        if port.where == "bottom":
            lowest = self.bottom_at(max(0, port.offset - port.pipe.outside / 2))
            return (side * port.offset, round(lowest - port.reach, -1)), 270
        return (side * port.reach, port.offset), port.angle

    def in_section(self) -> list[str]:
        return [key for key, port in self.ports.items() if port.angle in (0, 180)]

    def _axis(self, key: str) -> shapely.LineString:
        port, (face, direction) = self.ports[key], self.face(key)
        end = polar(-port.pipe.wall, direction, face)
        if port.where == "drain":
            return fittings.bent([(0, -self.depth / 2), (0, port.offset), end], 1.2 * port.pipe.outside)
        if port.where in ("top", "bottom"):
            return shapely.LineString([(face[0], self.height if port.where == "top" else 0), end])
        return shapely.LineString([(math.copysign(port.ends_at or self.radius - 1, face[0]), face[1]), end])

    def nozzles_in_section(
        self, inside: BaseGeometry, outside: BaseGeometry
    ) -> tuple[Shape, list[BaseGeometry], list[Remark]]:
        """The nozzles cut along their axes, the regions that they cover, and their letters."""
        nozzles: Shape = []
        covers, tags = list[BaseGeometry](), list[Remark]()
        for key in self.in_section():
            port, (face, direction), axis = self.ports[key], self.face(key), self._axis(key)
            cover, wall = fittings.pipe_run(port.pipe, axis)
            covers.append(cover)
            closure, stands = fittings.closure(port.pipe, port.closure == "glass") if port.closure else ([], 0)
            nozzles += [
                *cut(wall if port.ends_at else wall.difference(inside), "/"),
                *placed([*fittings.flange_section(port.pipe), *closure], face, direction),
            ]
            nozzles += [
                *strokes(axis.difference(inside.buffer(-40)), "axis"),
                line(face, polar(stands + 25, direction, face), kind="axis"),
            ]
            if port.ends_at is None:
                nozzles += [
                    *fillets(outside, cover, min(self.wall, port.pipe.wall + 2)),
                    *strokes(inside.boundary.intersection(cover)),
                ]
            tags += [Tag(polar(stands + 25, direction, face), direction, port.letter)] * bool(port.letter)
        return nozzles, covers, tags

    def section(self, pierced: Sequence[BaseGeometry] = ()) -> tuple[Shape, list[Remark]]:
        """The walls, skirt and nozzles cut along the axis, and the nozzles' letters. `pierced` are further openings."""
        inside, outside = self.body(0), self.body(self.wall)
        nozzles, covers, tags = self.nozzles_in_section(inside, outside)
        covers = [*pierced, *covers]
        metal = outside.difference(inside).difference(shapely.union_all(covers))
        shell = shapely.box(-self.diameter, 0, self.diameter, self.height)
        seams = [line((-self.radius, y), (self.radius, y)) for y in (0, self.height)]
        vessel = [
            *cut(metal.intersection(shell), "\\"),
            *cut(metal.difference(shell), "/" if self.cone_angle else "\\"),
            *seams,
        ]
        axis_line = line((0, self.floor - 0.02 * self.diameter), (0, self.top_at(0)), kind="axis")
        items = [
            *on_layer("VESSEL", vessel),
            *on_layer("NOZZLES", nozzles),
            *(skirt_section(self.skirt, outside, covers) if self.skirt else []),
            *(skirt_ribs(self.skirt) if self.skirt and self.ribbed else []),
        ]
        return [*items, axis_line], tags

    def from_above(self, cut_at: float | None = None, outside: float = 0) -> tuple[Shape, list[Remark]]:
        """The top view or, cut at a height, the shell and what is outside it. `outside` is a jacket's diameter."""
        radius = self.radius + self.wall
        seen = {
            key: port
            for key, port in self.ports.items()
            if port.where != "bottom" and (cut_at is None or (port.where != "top" and port.offset < cut_at))
        }
        layers: list[tuple[Shape, BaseGeometry]] = []
        tags: list[Remark] = []
        for port in (port for port in seen.values() if port.where == "top"):
            centre, edge = polar(port.offset, port.angle), port.pipe.flange.outside / 2
            layers.append((on_layer("NOZZLES", placed(fittings.flange_face(port.pipe), centre)), disc(centre, edge)))
            direction = port.angle + 180 - 35 * (port.angle % 90 == 0) if port.offset else 45
            tags += [Tag(polar(edge, direction, centre), direction, port.letter)] * bool(port.letter)
        shell = [Circle((0, 0), radius)] if cut_at is None else cut_ring(2 * radius, self.diameter, "\\")
        layers.append((on_layer("VESSEL", shell), disc((0, 0), radius - 0.01)))
        lettered = set()
        for port in sorted((port for port in seen.values() if port.where != "top"), key=lambda port: -port.offset):
            shape, cover = fittings.nozzle_outside(port.pipe, port.reach - 0.5 * radius, bool(port.closure))
            face = polar(port.reach, port.angle)
            layers.append((on_layer("NOZZLES", placed(shape, face, port.angle)), moved(cover, face, port.angle)))
            if port.angle not in lettered:
                lettered.add(port.angle)
                tags.append(Tag(polar(port.reach + 30, port.angle), port.angle, port.letter))
        if outside:
            layers.append((on_layer("COOLER", [Circle((0, 0), outside / 2)]), disc((0, 0), outside / 2 - 0.01)))
        if self.skirt:
            layers.append((skirt_from_above(self.skirt, self.ribbed), shapely.Polygon()))
        reach = max((port.reach for port in seen.values() if port.where != "top"), default=radius) + 30
        rays = {
            port.angle: reach if port.where != "top" else port.offset + port.pipe.flange.outside
            for port in seen.values()
            if port.angle % 90
        }
        axes = [line(polar(0.6 * length, angle), polar(length, angle), kind="axis") for angle, length in rays.items()]
        rings = [Circle((0, 0), r, "axis") for r in {port.offset for port in seen.values() if port.where == "top"} if r]
        return [*stacked(layers), *cross((0, 0), reach), *axes, *rings], tags


def liquid_level(x0: float, x1: float, y: float, mark: float) -> Shape:
    """A thin line across, with the three shortening dashes that stand for a liquid's surface."""
    x = x0 + 0.28 * (x1 - x0)
    dashes = [
        line((x - mark * (4 - n) / 3, y - n * mark / 3), (x + mark * (4 - n) / 3, y - n * mark / 3), kind="thin")
        for n in (1, 2, 3)
    ]
    return [line((x0, y), (x1, y), kind="thin"), *dashes]

"""A drawn part that hides what is behind it and knows its own landmarks."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import band, moved
from zapiska.drawings.shapes import (
    Area,
    Circle,
    Fill,
    Item,
    Point,
    Shape,
    Stroke,
    cut,
    disc,
    exploded,
    line,
    on_layer,
    placed,
    polar,
    strokes,
)
from zapiska.drawings.space import extents
from zapiska.drawings.visibility import behind

_HAIR = 0.01  # a cover is this much smaller than its outline, so that a shared edge survives


@dataclass(frozen=True)
class Piece:
    """`cover` is the region that it hides. `points` are places for balloons and dimensions, and move with it."""

    shape: Shape
    cover: BaseGeometry = field(default_factory=shapely.Polygon)
    points: Mapping[str, Point] = field(default_factory=dict)

    def at(self, point: Point, angle: float = 0) -> "Piece":
        """Turned about its origin, which then goes to the point."""
        cos, sin = polar(1, angle)
        points = {
            key: (point[0] + x * cos - y * sin, point[1] + x * sin + y * cos) for key, (x, y) in self.points.items()
        }
        return Piece(placed(self.shape, point, angle), moved(self.cover, point, angle), points)

    def mirrored(self) -> "Piece":
        """Left for right."""

        def flipped(item: Item) -> Item:
            match item:
                case Stroke():
                    return replace(item, points=[(-x, y) for x, y in item.points])
                case Area():
                    return replace(item, rings=[[(-x, y) for x, y in ring] for ring in item.rings])
                case Circle():
                    return replace(item, centre=(-item.centre[0], item.centre[1]))
            return item

        points = {key: (-x, y) for key, (x, y) in self.points.items()}
        return Piece([*map(flipped, exploded(self.shape))], affinity.scale(self.cover, -1, 1, origin=(0, 0)), points)

    def marked(self, **points: Point) -> "Piece":
        return replace(self, points={**self.points, **points})

    def plus(self, *items: Item) -> "Piece":
        return replace(self, shape=[*self.shape, *items])

    def on(self, layer: str) -> "Piece":
        return replace(self, shape=on_layer(layer, self.shape))

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        left, bottom, right, top = self.cover.bounds
        return left, bottom, right, top


def solid(region: BaseGeometry) -> Piece:
    """Seen from outside."""
    return Piece(strokes(region), region)


def sliced(region: BaseGeometry, fill: Fill = "/") -> Piece:
    """Seen in section."""
    return Piece(cut(region, fill), region)


def block(x0: float, y0: float, x1: float, y1: float, corner: float = 0) -> Piece:
    box = shapely.box(x0, y0, x1, y1)
    return solid(box.buffer(-corner).buffer(corner, quad_segs=4) if corner else box)


def round_face(diameter: float, centre: Point = (0, 0)) -> Piece:
    return Piece([Circle(centre, diameter / 2)], disc(centre, diameter / 2))


def revolved(profile: Sequence[Point]) -> BaseGeometry:
    """The section of a ring round the x axis, from the outline of its upper half."""
    return shapely.union_all([shapely.Polygon([(x, side * y) for x, y in profile]) for side in (1, -1)])


def turned(start: float, steps: Iterable[tuple[float, ...]]) -> Piece:
    """A body of revolution along x, seen from outside. A step is (length, diameter), or a cone with two diameters."""
    regions = []
    for length, first, *last in steps:
        end = start + length
        cone = [(start, 0.0), (start, first / 2), (end, sum(last) / 2), (end, 0.0)]
        regions.append(revolved(cone) if last else band(start, end, first))
        start = end
    return Piece([item for region in regions for item in strokes(region)], shapely.union_all(regions))


def centre_line(x0: float, x1: float, y: float = 0) -> Stroke:
    return line((x0, y), (x1, y), kind="axis")


def assembled(*pieces: Piece) -> Piece:
    """From front to back. Axes are never hidden."""
    shape: Shape = []
    covers: list[BaseGeometry] = []
    points: dict[str, Point] = {}
    for piece in pieces:
        lines = [item for item in piece.shape if not _is_axis(item)]
        if lines and covers:
            box = shapely.box(*extents(lines))
            if near := [cover for cover in covers if cover.intersects(box)]:
                lines = behind(lines, shapely.union_all(near).buffer(-_HAIR))
        shape += [*lines, *filter(_is_axis, piece.shape)]
        covers.append(piece.cover)
        points = {**piece.points, **points}
    return Piece(shape, shapely.union_all(covers), points)


def _is_axis(item: Item) -> bool:
    return isinstance(item, Stroke | Circle) and item.kind == "axis"

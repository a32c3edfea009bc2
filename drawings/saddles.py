"""A saddle under a horizontal vessel whose axis is y = 0."""

from typing import Protocol

import shapely

from zapiska.drawings.pieces import Piece, assembled, block, solid
from zapiska.drawings.shapes import Circle, Shape, arc, cross, disc, line, on_layer, rectangle


class Saddle(Protocol):
    @property
    def shell(self) -> float: ...
    @property
    def height(self) -> float: ...
    @property
    def length(self) -> float: ...
    @property
    def width(self) -> float: ...
    @property
    def plate(self) -> float: ...
    @property
    def bolt_span(self) -> float: ...
    @property
    def hole(self) -> float: ...


def side(saddle: Saddle, x: float) -> Piece:
    """What is seen below a shell that is cut along its axis."""
    half, plate, floor, top = saddle.width / 2, saddle.plate, -saddle.height, -saddle.shell / 2
    parts = (
        block(x - half - plate, top - plate, x + half + plate, top),
        block(x - half, floor, x + half, floor + 1.5 * plate),
        block(x - plate / 2, floor, x + plate / 2, top),
        block(x - half + plate, floor, x + half - plate, top),
    )
    return assembled(*parts).plus(line((x, floor - 2 * plate), (x, top), kind="axis")).on("SUPPORT")


def end(saddle: Saddle) -> Piece:
    """Seen along the vessel's axis."""
    radius, half, plate, floor = saddle.shell / 2, saddle.length / 2, saddle.plate, -saddle.height
    pad = shapely.Polygon([*arc((0, 0), radius + plate, 205, 335), *arc((0, 0), radius, 335, 205)])
    edge = 0.866 * radius
    web = shapely.box(-edge, floor, edge, -radius / 2).difference(disc((0, 0), radius + plate / 2))
    stations = [plate / 2 - edge, edge - plate / 2, *[0.0] * (radius > 150)]
    ribs = [solid(web.intersection(shapely.box(x - plate / 2, floor, x + plate / 2, 0))) for x in stations]
    whole = assembled(solid(pad), block(-half, floor, half, floor + 1.5 * plate), *ribs, solid(web))
    bolts = (-saddle.bolt_span / 2, saddle.bolt_span / 2)
    return whole.plus(*(line((x, floor - 2 * plate), (x, floor + 5 * plate), kind="axis") for x in bolts)).on("SUPPORT")


def sole(saddle: Saddle, x: float, sliding: bool = False) -> Shape:
    """The base plate from below. A sliding one has slots, which let the shell grow."""
    radius, travel = saddle.hole / 2, 0.7 * saddle.hole
    items: Shape = [rectangle(x - saddle.width / 2, -saddle.length / 2, x + saddle.width / 2, saddle.length / 2)]
    for y in (-saddle.bolt_span / 2, saddle.bolt_span / 2):
        slot = [*arc((x + travel, y), radius, -90, 90), *arc((x - travel, y), radius, 90, 270)]
        items += [line(*slot, slot[0]) if sliding else Circle((x, y), radius), *cross((x, y), 1.6 * saddle.hole)]
    return on_layer("SUPPORT", items)

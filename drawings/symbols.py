"""Symbols of a flow diagram, centred on the origin, in cells of the diagram's grid."""

from collections.abc import Callable
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.shapes import Area, Circle, Point, Shape, arc, disc, line, rectangle, strokes


@dataclass(frozen=True)
class Symbol:
    """Pipes end on the edge of `body`."""

    shape: Shape
    body: BaseGeometry


def _outlined(body: BaseGeometry, *inside: Shape) -> Symbol:
    return Symbol([*strokes(body), *(item for shape in inside for item in shape)], body)


def _dished(half_width: float, half_height: float) -> tuple[BaseGeometry, Shape]:
    """An upright cylinder with two heads, and its seams."""
    seam = half_height - half_width / 2
    top = [(x, seam + y / 2) for x, y in arc((0, 0), half_width, 0, 180)]
    body = shapely.Polygon([*top, *((-x, -y) for x, y in top)])
    return body, [line((-half_width, y), (half_width, y), kind="thin") for y in (seam, -seam)]


def _zigzag(x0: float, x1: float, rise: float) -> Shape:
    step = (x1 - x0) / 8
    return [
        line((x0, 0), (x0 + 2 * step, 0), (x0 + 3 * step, rise), (x0 + 5 * step, -rise), (x0 + 6 * step, 0), (x1, 0))
    ]


def vessel() -> Symbol:
    return _outlined(*_dished(3, 5))


def tank() -> Symbol:
    return _outlined(
        shapely.Polygon([(-4, -4), (4, -4), (4, 3), (0, 4), (-4, 3)]), [line((-4, 3), (4, 3), kind="thin")]
    )


def stirred_vessel() -> Symbol:
    blades = [(-1.6, -2.6), (-1.6, -1.4), (1.6, -2.6), (1.6, -1.4), (-1.6, -2.6)]
    body, seams = _dished(3, 5)
    return _outlined(body.union(shapely.box(-0.6, 4, 0.6, 6.5)), seams, [line((0, 5), (0, -2)), line(*blades)])


def column() -> Symbol:
    return _outlined(*_dished(4, 12))


def bubble_column() -> Symbol:
    bubbles: Shape = [Circle((x + y % 2 - 0.5, y), 0.3, "thin") for x in (-2, 0, 2) for y in (-6, -3, 0, 3)]
    return _outlined(
        *_dished(4, 12), [line((-4, -8), (3, -8), kind="hidden"), line((-4, 5), (4, 5), kind="thin")], bubbles
    )


def tube_bundle() -> Symbol:
    body, seams = _dished(3, 6)
    return _outlined(body, seams, [line((x, -4.5), (x, 4.5), kind="thin") for x in (-1.5, 0, 1.5)])


def exchanger() -> Symbol:
    return Symbol([Circle((0, 0), 3), *_zigzag(-3, 3, 1.5)], disc((0, 0), 3))


def pump() -> Symbol:
    """A filled triangle points at the delivery, on top."""
    return Symbol([Circle((0, 0), 2), Area([[(0, 2), (-0.7, 0.8), (0.7, 0.8)]], "solid")], disc((0, 0), 2))


def blower() -> Symbol:
    """The lines close in towards the delivery, on the right."""
    return Symbol(
        [Circle((0, 0), 3), *(line((-1.8, 2.4 * side), (2.8, 1.08 * side)) for side in (-1, 1))], disc((0, 0), 3)
    )


def filter_() -> Symbol:
    return _outlined(shapely.Polygon([(-3, 0), (0, 3), (3, 0), (0, -3)]), [line((0, -3), (0, 3), kind="hidden")])


def drum_filter() -> Symbol:
    trough = shapely.Polygon(arc((0, 0), 4, 180, 360))
    shape: Shape = [
        Circle((0, 0), 3),
        Circle((0, 0), 2.3, "hidden"),
        line(*arc((0, 0), 4, 180, 360)),
        line((2.7, 1.3), (4, 0)),
    ]
    return Symbol(shape, trough.union(disc((0, 0), 3)))


def separator() -> Symbol:
    body = shapely.Polygon([(-3, -3), (3, -3), (3, 1), (1, 4), (-1, 4), (-3, 1)])
    discs: Shape = [line((-2, y - 1), (0, y + 0.6), (2, y - 1), kind="thin") for y in (-1, 0, 1)]
    return _outlined(body, discs, [line((0, -3), (0, 4), kind="thin")])


def cyclone() -> Symbol:
    body = shapely.Polygon([(-2.5, 4), (2.5, 4), (2.5, 0), (0.5, -5), (-0.5, -5), (-2.5, 0)])
    return _outlined(body, [line((-2.5, 0), (2.5, 0), kind="thin"), *(line((x, 4), (x, 1.5)) for x in (-0.8, 0.8))])


def dryer() -> Symbol:
    return _outlined(shapely.box(-6, -2, 6, 2), [rectangle(x - 0.3, -2.4, x + 0.3, 2.4) for x in (-3.5, 3.5)])


def screw_press() -> Symbol:
    body = shapely.Polygon([(-4, -2), (2, -2), (4, -1), (4, 1), (2, 2), (-4, 2)])
    return _outlined(
        body, [line(*((x - 3.5, 1.3 * (-1) ** x) for x in range(6)), kind="thin"), line((-4, 0), (2.5, 0), kind="thin")]
    )


def trap() -> Symbol:
    half: list[Point] = arc((0, 0), 1, 225, 405)
    return Symbol([Circle((0, 0), 1), Area([half], "solid")], disc((0, 0), 1))


def valve() -> Symbol:
    return Symbol([line((-1, -0.55), (1, 0.55), (1, -0.55), (-1, 0.55), (-1, -0.55))], shapely.box(-1, -0.55, 1, 0.55))


SYMBOLS: dict[str, Callable[[], Symbol]] = {
    draw.__name__.rstrip("_"): draw
    for draw in (
        *(vessel, tank, stirred_vessel, column, bubble_column, tube_bundle, exchanger, pump, blower),
        *(filter_, drum_filter, separator, cyclone, dryer, screw_press, trap, valve),
    )
}

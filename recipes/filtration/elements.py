"""Small things that several filters are drawn from: an endless cloth on rollers, bars, cylinders and sprays."""

import math
from collections.abc import Sequence

import shapely

from zapiska.drawings.pieces import Piece, assembled, round_face, solid, turned
from zapiska.drawings.shapes import Point, Shape, Stroke, arc, heading, line, polar

Roller = tuple[Point, float]  # a centre and a radius, which is negative where the cloth goes round it clockwise


def endless(rollers: Sequence[Roller]) -> Stroke:
    """The path of a closed band that passes these rollers in order."""
    leaving = []  # the direction from each roller's centre to where the band leaves it, were its radius positive
    for (start, first), (end, second) in zip(rollers, [*rollers[1:], rollers[0]], strict=True):
        slant = math.asin(max(-1, min(1, (second - first) / math.dist(start, end))))
        leaving.append(heading(start, end) - math.degrees(slant) - 90)
    path: list[Point] = []
    for index, (centre, radius) in enumerate(rollers):
        turn = math.copysign(math.copysign(1, radius) * (leaving[index] - leaving[index - 1]) % 360, radius)
        path += arc(centre, radius, leaving[index - 1], leaving[index - 1] + (turn if abs(turn) < 330 else 0))
    return Stroke([*path, path[0]])


def bar(width: float, *points: Point) -> Piece:
    """A strip, a lever or a pipe seen from outside, along these points."""
    return solid(shapely.LineString(points).buffer(width / 2, cap_style="flat", quad_segs=6))


def cylinder(start: Point, end: Point, bore: float) -> Piece:
    """A pneumatic cylinder between two pins, its rod at `end`."""
    length = math.dist(start, end)
    steps = [
        (0.5 * bore, 0.4 * bore),
        (0.2 * bore, 1.25 * bore),
        (0.6 * length - 0.9 * bore, bore),
        (0.2 * bore, 1.25 * bore),
    ]
    body = turned(0, [*steps, (0.4 * length, 0.3 * bore)])
    pins = [round_face(0.5 * bore, (x, 0)) for x in (0, length)]
    return assembled(*pins, body).at(start, heading(start, end))


def spray(nozzle: Point, direction: float, reach: float) -> Shape:
    """The jets of a sprinkler."""
    return [
        line(polar(0.3 * reach, direction + fan, nozzle), polar(reach, direction + fan, nozzle), kind="thin")
        for fan in (-22, 0, 22)
    ]


def wavy(x: float, low: float, high: float, swing: float) -> list[Point]:
    """The free-hand edge of a local section, from below upwards."""
    return [(x + swing * math.sin(step / 3), low + (high - low) * step / 24) for step in range(25)]

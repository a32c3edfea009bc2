"""Balloons, callouts and letters on paper, each put where it crosses the least."""

import math
from collections.abc import Iterable

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.lettering import text_width
from zapiska.drawings.shapes import Area, Label, Point, Shape, arc, arrowhead, heading, line, polar
from zapiska.drawings.space import Bounds, Space

LETTER_HEIGHT = 5
_SHELF = 9  # of a balloon


def _shelf(knee: Point, text: str, height: float, rightward: bool, least: float = 0) -> tuple[Point, Label]:
    length = max(least, text_width(text, height) + 0.6 * height) * (1 if rightward else -1)
    return (knee[0] + length, knee[1]), Label(
        (knee[0] + length / 2, knee[1] + 0.8 + 0.14 * height), text, height, "center"
    )


def _best(options: Iterable[tuple[float, Point, Point, Point, Label]], space: Space) -> tuple[Shape, Point, Point]:
    """Of (cost so far, start, knee, shelf's end, label), cheapest first, the one that costs least on this paper."""
    best, least = None, math.inf
    for cost, start, knee, end, label in sorted(options, key=lambda option: option[0]):
        if cost >= least:
            break
        cost += 1000 * space.clashes(label)
        if cost < least:
            cost += space.leader_cost(shapely.LineString([start, knee])) + 1000 * space.touches(
                shapely.LineString([knee, end]).buffer(0.8)
            )
        if cost < least:
            best, least = (start, knee, end, label), cost
    assert best is not None
    start, knee, end, label = best
    drawn: Shape = [line(start, knee, end, kind="thin"), label]
    space.add(drawn, leader=True)
    return drawn, start, knee


def balloon(point: Point, position: int, outline: Bounds, space: Space, height: float, row: int) -> Shape:
    """On a shelf in line with the others, with a slanting leader that ends in a dot.

    `row` is -1 for the row below the view, 1 for that above it, and 0 for the columns beside it.
    """
    shifts = range(-120, 121, 3)
    if row:
        level = outline[1] - 13 if row < 0 else outline[3] + 8
        knees = [((point[0] + shift, level), shift > 0) for shift in shifts]
    else:
        knees = [((x, point[1] + shift), x > outline[2]) for x in (outline[0] - 6, outline[2] + 6) for shift in shifts]
    options = []
    for knee, rightward in knees:
        run, shift = (knee[index] - point[index] for index in ((1, 0) if row else (0, 1)))
        if abs(shift) > 0.1 * abs(run):
            cost = (
                math.hypot(run, shift)
                + 0.5 * abs(abs(shift) - (8 if row else min(25, 0.5 * abs(run))))
                + 3 * (shift < 0)
            )
            cost += 40 * (not row and rightward != (2 * point[0] > outline[0] + outline[2]))  # keep to the near side
            options.append(
                (cost, point, knee, *_shelf(knee, str(position), height, rightward, _SHELF * height / LETTER_HEIGHT))
            )
    drawn, _, _ = _best(options, space)
    return [*drawn, Area([arc(point, 0.6, 0, 360)[::15]], "solid")]


def callout(
    centre: Point, text: str, space: Space, height: float = 3.5, radius: float = 0, arrow: bool = True
) -> Shape:
    """From a point, or from the edge of a circle round it."""
    options = []
    for degrees in (45, 135, 315, 225, 25, 155, 335, 205, 65, 115, 295, 245):
        for distance in (7, 11, 16, 22, 30, 40, 52, 66, 85):
            knee = polar(radius + distance, degrees, centre)
            options.append(
                (
                    abs(distance - 10),
                    polar(radius, degrees, centre),
                    knee,
                    *_shelf(knee, text, height, knee[0] > centre[0]),
                )
            )
    drawn, start, knee = _best(options, space)
    return [*drawn, *([arrowhead(start, heading(knee, start), 3)] if arrow else [])]


def tag(point: Point, direction: float, text: str, space: Space, height: float = LETTER_HEIGHT) -> Shape:
    """Beside the point if there is room close by; otherwise on a leader."""
    for distance, turn in (
        (1.1, 0),
        (1.4, 0),
        (1.4, 45),
        (1.4, -45),
        (1.8, 35),
        (1.8, -35),
        (1.9, 0),
        (1.6, 80),
        (1.6, -80),
    ):
        x, y = polar(distance * height, direction + turn, point)
        label = Label((x, y - height / 2), text, height, "center")
        if not space.clashes(label):
            space.add([label], margin=1.5)  # a position number right beside a letter would read as one mark
            return [label]
    return callout(point, text, space, height, arrow=False)


def position(body: BaseGeometry, number: int, space: Space, height: float) -> Shape:
    """A position number beside a symbol, on a short leader from its edge."""
    options = []
    centre = (body.centroid.x, body.centroid.y)
    for degrees in (50, 130, 310, 230, 65, 115, 30, 150, 330, 210, 295, 245):
        edge = shapely.LineString([centre, polar(1e4, degrees, centre)]).intersection(body).length
        for distance in (1, 1.6, 2.4, 3.5, 5):
            knee = polar(edge + distance * height, degrees, centre)
            shelf = _shelf(knee, str(number), height, knee[0] > centre[0])
            options.append((abs(distance - 1.4) * 3 + degrees / 200, polar(edge, degrees, centre), knee, *shelf))
    return _best(options, space)[0]

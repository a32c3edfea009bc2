"""Dimensions on paper (ГОСТ 2.307): shorter ones nearer the view, and each number where nothing crosses it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from zapiska.drawings.breaks import Shortening
from zapiska.drawings.lettering import decimal, text_width
from zapiska.drawings.shapes import Area, Dimension, Label, Point, Stroke, arc, arrowhead, line, polar
from zapiska.drawings.space import Bounds, Space
from zapiska.drawings.view import Angle, Size

TEXT_HEIGHT, ARROW, OVERSHOOT, TEXT_GAP = 3.5, 3.5, 2.0, 1.1
BREAK_LAYER = "DIM_BREAK"
_LANE = 9


@dataclass
class _Run:
    """A dimension in its own axes: `low` and `high` along its line, `lane` across."""

    size: Size
    upright: bool
    low: float
    high: float
    text: str
    broken: bool
    lane: float = 0

    def point(self, along: float, across: float) -> Point:
        return turned((across, along) if self.upright else (along, across), self.size.tilt)

    @property
    def angle(self) -> float:
        return 90 * self.upright + self.size.tilt

    @property
    def ends(self) -> list[Point]:
        """What is measured, on paper."""
        return [turned(point, self.size.tilt) for point in (self.size.start, self.size.end)]

    @property
    def cramped(self) -> bool:
        return self.high - self.low < 2 * ARROW + 2

    @property
    def span(self) -> tuple[float, float]:
        """With room for a number that has to stand outside."""
        width = text_width(self.text, TEXT_HEIGHT)
        spare = width + 2 * ARROW if self.high - self.low < width + 3 else 0
        return self.low - spare, self.high + spare


def turned(point: Point, degrees: float) -> Point:
    """About the origin."""
    cos, sin = polar(1, degrees)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def decimals(scale: float) -> int:
    """Tenths of a millimetre mean nothing on a much reduced view."""
    return 1 if scale < 4 else 0


def linear(
    sizes: Sequence[Size], paper: Shortening, outline: Bounds, gaps: dict[str, float], space: Space
) -> list[Dimension]:
    """The sizes have one tilt, and the outline is in their axes. The first lane on a side is its gap away from it."""
    runs = sorted((_run(size, paper) for size in sizes), key=lambda run: run.high - run.low)
    edges = {"left": (outline[0], -1), "bottom": (outline[1], -1), "right": (outline[2], 1), "top": (outline[3], 1)}
    for index, run in enumerate(runs):
        if run.size.side == "across":
            run.lane = run.size.start[0 if run.upright else 1] + run.size.lift
            continue
        edge, outward = edges[run.size.side]
        low, high = run.span
        inner = [
            outward * other.lane + _LANE
            for other in runs[:index]
            if other.size.side == run.size.side and other.span[0] < high - 0.01 and low < other.span[1] - 0.01
        ]
        run.lane = outward * max([outward * edge + gaps[run.size.side], *inner])
    drawn = [_lines(run) for run in runs]
    space.add(item for lines in drawn for item in lines)
    return [_lettered(run, lines, paper.scale, space) for run, lines in zip(runs, drawn, strict=True)]


def _run(size: Size, paper: Shortening) -> _Run:
    """The number is the true one, which across a break is not what the paper measures."""
    true = (size.end[0] - size.start[0], size.end[1] - size.start[1])
    dx, dy = map(abs, turned(true, -size.tilt))
    upright = dy > dx if size.side == "across" else size.side in ("left", "right")
    text = size.template.replace("<>", decimal(dy if upright else dx, decimals(paper.scale)))
    broken = paper.spans(upright, size.start[upright], size.end[upright])
    start, end = (turned(paper.point(point), -size.tilt) for point in (size.start, size.end))
    size = replace(size, start=start, end=end)
    low, high = sorted(point[upright] for point in (size.start, size.end))
    return _Run(size, upright, low, high, text, broken)


def _lines(run: _Run) -> list[Stroke | Area]:
    lines: list[Stroke | Area] = []
    for point in (run.size.start, run.size.end):
        along, across = point[run.upright], point[not run.upright]
        if abs(across - run.lane) > 1e-6:
            lines.append(
                line(
                    run.point(along, across),
                    run.point(along, run.lane + math.copysign(OVERSHOOT, run.lane - across)),
                    kind="thin",
                )
            )
    beyond, forward = (ARROW + 2) * run.cramped, run.angle + 180 * run.cramped
    return [
        *lines,
        line(run.point(run.low - beyond, run.lane), run.point(run.high + beyond, run.lane), kind="thin"),
        arrowhead(run.point(run.high, run.lane), forward, ARROW),
        arrowhead(run.point(run.low, run.lane), forward + 180, ARROW),
    ]


def _places(run: _Run, width: float) -> Iterator[float]:
    middle, slack = (run.low + run.high) / 2, (run.high - run.low - width) / 2 - 1.2
    for step in range(math.floor(slack / 2) + 1):
        yield from (middle + 2 * step, middle - 2 * step)
    for distance in range(0, 60, 2):
        away = ARROW * run.cramped + 1.5 + distance + width / 2
        yield from (run.high + away, run.low - away)


def _lettered(run: _Run, lines: list[Stroke | Area], scale: float, space: Space) -> Dimension:
    width = text_width(run.text, TEXT_HEIGHT)
    baseline = run.lane + (-1 if run.upright else 1) * (TEXT_GAP + 0.5)

    def label(along: float) -> Label:
        return Label(run.point(along, baseline), run.text, TEXT_HEIGHT, "center", run.angle)

    def shelf(along: float) -> list[Stroke]:
        if run.low < along < run.high:
            return []
        near, far = (run.high, along + width / 2) if along > run.high else (run.low, along - width / 2)
        return [line(run.point(near, run.lane), run.point(far, run.lane), kind="thin")]

    places = list(_places(run, width))
    along = next((place for place in places if not space.clashes(label(place))), places[0])
    space.add([label(along), *shelf(along)])
    points = [*run.ends, run.point(run.high, run.lane)]
    template, layer = (run.text, BREAK_LAYER) if run.broken else (run.size.template, "")
    return Dimension(points, run.angle, scale, template, label(along), [*lines, *shelf(along)], layer)


def angular(angle: Angle, space: Space) -> Dimension:
    """`angle` is on paper already; its arc is drawn a little beyond its radius."""
    vertex, radius, middle = angle.vertex, angle.radius + 12, (angle.start + angle.end) / 2
    legs = [polar(angle.radius, degrees, vertex) for degrees in (angle.start, angle.end)]
    lines: list[Stroke | Area] = [Stroke(arc(vertex, radius, angle.start, angle.end), "thin")]
    for leg, degrees, turn in zip(legs, (angle.start, angle.end), (-90, 90), strict=True):
        lines.append(line(leg, polar(radius + OVERSHOOT, degrees, vertex), kind="thin"))
        lines.append(
            arrowhead(polar(radius, degrees, vertex), degrees + turn - math.copysign(100 / radius, turn), ARROW)
        )
    space.add(lines)
    text, upper = f"{decimal(angle.end - angle.start)}°", math.sin(math.radians(middle)) > 0
    # Below the horizontal a number stands on the arc's concave side (ГОСТ 2.307), if there is room.
    inside = [] if upper else [radius - away for away in (1.6, 2.5) if radius > 4 * TEXT_HEIGHT]
    outside = [radius + away + TEXT_HEIGHT * (not upper) for away in range(2, 20)]
    labels = [
        Label(polar(baseline, middle, vertex), text, TEXT_HEIGHT, "center", middle + (-90 if upper else 90))
        for baseline in (*inside, *outside)
    ]
    label = next((label for label in labels if not space.clashes(label)), labels[0])
    space.add([label])
    return Dimension([vertex, *legs, polar(radius, middle, vertex)], None, 1, "<>", label, lines)

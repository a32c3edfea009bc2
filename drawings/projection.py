"""Putting a view on paper at a scale, with all that it says."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import shapely

from zapiska.drawings import dimensioning, leaders
from zapiska.drawings.breaks import Shortening
from zapiska.drawings.lettering import decimal
from zapiska.drawings.shapes import (
    Area,
    Circle,
    Item,
    Label,
    Point,
    Repeat,
    Shape,
    arrowhead,
    geometry,
    heading,
    line,
    on_layer,
    placed,
    polar,
)
from zapiska.drawings.space import Bounds, Space, extents
from zapiska.drawings.view import Angle, Balloon, Callout, CutLine, Lens, Sight, Size, Tag, UprightCut, View

_TITLE_HEIGHT = 7
_NARROWEST_FILLED = 0.25  # the outlines cover a narrower one
_NARROWEST_HATCHED = 1.0  # ГОСТ 2.306 has narrower sections blackened


def scale_text(scale: float) -> str:
    return f"1:{decimal(scale)}" if scale >= 1 else f"{decimal(1 / scale)}:1"


def on_paper(
    view: View, scale: float, sheet_scale: float | None = None, letters: float = leaders.LETTER_HEIGHT
) -> Shape:
    """The title names the scale unless it is the sheet's."""
    paper = Shortening(view.breaks, scale)
    at, shape = paper.point, [*_blackened(paper.shape(view.shape))]
    outline = extents(shape)
    remarks = [r for r in view.remarks if not (isinstance(r, Tag) and paper.hides(r.point))]
    lenses = [
        (Circle(at(r.centre), max(3, r.radius / scale), "thin"), r.letter) for r in remarks if isinstance(r, Lens)
    ]
    space = Space([*shape, *(circle for circle, _ in lenses)])

    room = 24 if any(isinstance(remark, Balloon | Tag) for remark in remarks) else 10
    below = any(isinstance(remark, Balloon) and remark.below for remark in remarks)
    above = any(isinstance(remark, Balloon) and remark.above for remark in remarks)
    gaps = {"left": room, "right": room, "top": 26 if above else min(room, 14), "bottom": 24 if below else 10.0}
    notes = _sizes([r for r in remarks if isinstance(r, Size)], shape, paper, gaps, space)
    notes += [
        dimensioning.angular(replace(r, vertex=at(r.vertex), radius=r.radius / scale), space)
        for r in remarks
        if isinstance(r, Angle)
    ]
    for remark in remarks:
        if isinstance(remark, Tag):
            notes += leaders.tag(at(remark.point), remark.direction, remark.text, space, letters)
        elif isinstance(remark, CutLine):
            plane = paper.along(1, remark.height)
            notes += _cut_marks(1, plane, remark.letter, 1 if remark.upward else -1, outline, space)
        elif isinstance(remark, UprightCut):
            plane, _ = dimensioning.turned((paper.along(0, remark.x), remark.y / scale), -remark.tilt)
            bounds = extents(placed(shape, angle=-remark.tilt)) if remark.tilt else outline
            notes += _cut_marks(0, plane, remark.letter, -1 if remark.leftward else 1, bounds, space, remark.tilt)
    for circle, letter in lenses:
        notes += [circle, *leaders.callout(circle.centre, letter, space, _TITLE_HEIGHT, circle.radius, arrow=False)]
    middle = (outline[0] + outline[2]) / 2
    for remark in sorted((r for r in remarks if isinstance(r, Balloon)), key=lambda r: -r.point[1]):
        notes += leaders.balloon(
            at(remark.point), remark.position, outline, space, letters, remark.above - remark.below
        )
    notes += [item for r in remarks if isinstance(r, Callout) for item in leaders.callout(at(r.point), r.text, space)]

    for sight in (r for r in remarks if isinstance(r, Sight)):
        aim = at(sight.at) if sight.at else (middle, (outline[1] + outline[3]) / 2)
        notes += _sight(sight, aim, outline, space)
    top = extents([*shape, *notes])[3]
    if view.title:
        title = view.title if scale == sheet_scale else f"{view.title} ({scale_text(scale)})"
        notes.append(Label((middle, top + 6), title, _TITLE_HEIGHT if len(view.title) < 6 else 5, "center"))
    return [*shape, *on_layer("NOTES", notes)]


def _sizes(sizes: Sequence[Size], shape: Shape, paper: Shortening, gaps: dict[str, float], space: Space) -> Shape:
    """Tilted ones stand next to the view, and level ones on the same side beyond them."""
    drawn: Shape = []
    for tilt in sorted({size.tilt for size in sizes}, key=lambda tilt: -abs(tilt)):
        bounds = extents(placed(shape, angle=-tilt) if tilt else shape)
        taken = extents(placed(drawn, angle=-tilt)) if drawn else bounds
        beyond = {
            side: max(gaps[side], out * (taken[edge] - bounds[edge]) + 7)
            for edge, (side, out) in enumerate((("left", -1), ("bottom", -1), ("right", 1), ("top", 1)))
        }
        drawn += dimensioning.linear([size for size in sizes if size.tilt == tilt], paper, bounds, beyond, space)
    return drawn


def _blackened(items: Iterable[Item]) -> Iterator[Item]:
    for item in items:
        if isinstance(item, Repeat):
            yield replace(item, items=[*_blackened(item.items)])
        elif not isinstance(item, Area):
            yield item
        elif (breadth := 2 * (region := geometry(item)).area / region.length) > _NARROWEST_FILLED:
            yield item if breadth > _NARROWEST_HATCHED else replace(item, fill="solid")


def _cut_marks(
    axis: int, plane: float, letter: str, look: int, outline: Bounds, space: Space, tilt: float = 0
) -> Shape:
    """At both ends of a plane that crosses this axis."""

    def point(along: float, ahead: float) -> Point:
        return dimensioning.turned((along, plane + ahead * look) if axis else (plane + ahead * look, along), tilt)

    marks: Shape = []
    for edge, out in ((outline[1 - axis], -1), (outline[3 - axis], 1)):
        start = edge + 3 * out
        while space.touches(shapely.box(*point(start, 13), *point(start + 19 * out, -1))):
            start += 3 * out
        stem = start + 8 * out
        x, y = point(stem + (6 if axis else 7) * out, 7.5)
        marks += [
            line(point(start, 0), point(start + 10 * out, 0), kind="heavy"),
            line(point(stem, 0), point(stem, 9), kind="thin"),
            arrowhead(point(stem, 12), heading(point(stem, 0), point(stem, 12)), 5),
            Label((x, y - _TITLE_HEIGHT / 2), letter, _TITLE_HEIGHT, "center"),
        ]
    space.add(marks)
    return marks


def _sight(sight: Sight, aim: Point, outline: Bounds, space: Space) -> Shape:
    """The arrow backs away from the view until it and its letter are clear."""
    (x, y), (x0, y0, x1, y1) = aim, outline
    tip, away = {"left": ((x0, y), 180), "right": ((x1, y), 0), "top": ((x, y1), 90), "bottom": ((x, y0), 270)}[
        sight.side
    ]
    while True:
        x, y = polar(8.5, away, tip)
        beside = (x + 3, y - _TITLE_HEIGHT / 2) if away % 180 else (x - 2.5, y + 3)
        marks: Shape = [
            line(polar(3, away, tip), polar(13, away, tip), kind="thin"),
            arrowhead(tip, away + 180, 5),
            Label(beside, sight.letter, _TITLE_HEIGHT),
        ]
        if not space.touches(shapely.box(*extents(marks)).buffer(2, join_style="mitre")):
            space.add(marks)
            return marks
        tip = polar(2, away, tip)

"""Putting a view on paper at a scale, with all that it says."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import shapely

from zapiska.drawings import dimensioning, leaders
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
    line,
    on_layer,
    placed,
)
from zapiska.drawings.space import Bounds, Space, extents
from zapiska.drawings.view import Angle, Balloon, Callout, CutLine, Lens, Sight, Size, Tag, View

# ГОСТ 2.302, as true size over size on paper
SCALES = (0.1, 0.2, 0.25, 0.4, 0.5, 1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)
_TITLE_HEIGHT = 7
_NARROWEST_FILLED = 0.25  # the outlines cover a narrower one
_NARROWEST_HATCHED = 1.0  # ГОСТ 2.306 has narrower sections blackened


def scale_text(scale: float) -> str:
    return f"1:{decimal(scale)}" if scale >= 1 else f"{decimal(1 / scale)}:1"


def on_paper(
    view: View, scale: float, sheet_scale: float | None = None, letters: float = leaders.LETTER_HEIGHT
) -> Shape:
    """The title names the scale unless it is the sheet's."""

    def at(point: Point) -> Point:
        return point[0] / scale, point[1] / scale

    shape = [*_blackened(placed(view.shape, scale=1 / scale))]
    outline, remarks = extents(shape), view.remarks
    lenses = [
        (Circle(at(r.centre), max(3, r.radius / scale), "thin"), r.letter) for r in remarks if isinstance(r, Lens)
    ]
    space = Space([*shape, *(circle for circle, _ in lenses)])

    room = 24 if any(isinstance(remark, Balloon | Tag) for remark in remarks) else 10
    below = any(isinstance(remark, Balloon) and remark.below for remark in remarks)
    gaps = {"left": room, "right": room, "top": min(room, 14), "bottom": 24 if below else 10.0}
    sizes = [replace(r, start=at(r.start), end=at(r.end)) for r in remarks if isinstance(r, Size)]
    notes: Shape = [*dimensioning.linear(sizes, scale, outline, gaps, space)]
    notes += [
        dimensioning.angular(replace(r, vertex=at(r.vertex), radius=r.radius / scale), space)
        for r in remarks
        if isinstance(r, Angle)
    ]
    for remark in remarks:
        if isinstance(remark, Tag):
            notes += leaders.tag(at(remark.point), remark.direction, remark.text, space, letters)
        elif isinstance(remark, CutLine):
            notes += _cut_marks(remark.height / scale, remark.letter, 1 if remark.upward else -1, outline, space)
    for circle, letter in lenses:
        notes += [circle, *leaders.callout(circle.centre, letter, space, _TITLE_HEIGHT, circle.radius, arrow=False)]
    middle = (outline[0] + outline[2]) / 2
    for remark in sorted((r for r in remarks if isinstance(r, Balloon)), key=lambda r: -r.point[1]):
        notes += leaders.balloon(at(remark.point), remark.position, outline, space, letters, remark.below)
    notes += [item for r in remarks if isinstance(r, Callout) for item in leaders.callout(at(r.point), r.text, space)]

    notes += [
        item
        for remark in remarks
        if isinstance(remark, Sight)
        for item in _sight((middle, outline[3]), remark.letter, space)
    ]
    top = extents([*shape, *notes])[3]
    if view.title:
        title = view.title if scale == sheet_scale else f"{view.title} ({scale_text(scale)})"
        notes.append(Label((middle, top + 6), title, _TITLE_HEIGHT if len(view.title) < 6 else 5, "center"))
    return [*shape, *on_layer("NOTES", notes)]


def _blackened(items: Iterable[Item]) -> Iterator[Item]:
    for item in items:
        if isinstance(item, Repeat):
            yield replace(item, items=[*_blackened(item.items)])
        elif not isinstance(item, Area):
            yield item
        elif (breadth := 2 * (region := geometry(item)).area / region.length) > _NARROWEST_FILLED:
            yield item if breadth > _NARROWEST_HATCHED else replace(item, fill="solid")


def _cut_marks(y: float, letter: str, look: int, outline: Bounds, space: Space) -> Shape:
    marks: Shape = []
    for edge, out in ((outline[0], -1), (outline[2], 1)):
        x = edge + 3 * out
        while space.touches(shapely.box(x, y + 13 * look, x + 19 * out, y - look)):
            x += 3 * out
        stem = x + 8 * out
        marks += [
            line((x, y), (x + 10 * out, y), kind="heavy"),
            line((stem, y), (stem, y + 9 * look), kind="thin"),
            arrowhead((stem, y + 12 * look), 90 * look, 5),
            Label((stem + 6 * out, y + 7.5 * look - 3.5), letter, _TITLE_HEIGHT, "center"),
        ]
    space.add(marks)
    return marks


def _sight(above: Point, letter: str, space: Space) -> Shape:
    x, y = above
    while space.touches(shapely.box(x - 3, y - 2, x + 12, y + 14)):
        y += 2
    return [
        line((x, y + 3), (x, y + 13), kind="thin"),
        arrowhead((x, y), -90, 5),
        Label((x + 3, y + 5), letter, _TITLE_HEIGHT),
    ]

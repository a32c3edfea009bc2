"""Arranging views and texts on an A1 sheet, at the largest standard scales that fit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from zapiska.drawings import frame
from zapiska.drawings.frame import BLOCK_HEIGHTS, BLOCK_WIDTH, Sheet
from zapiska.drawings.packing import spread
from zapiska.drawings.projection import on_paper
from zapiska.drawings.shapes import Point, Shape, placed
from zapiska.drawings.space import Bounds, extents
from zapiska.drawings.view import SCALES, View

_GAP = 8
_DETAIL_SIZES = (240, 150, 110, 80, 55)  # the most that a detail's geometry may take on paper


@dataclass(frozen=True)
class Drawing:
    """`views` go at about the scale of `main`, and `details` larger.

    `texts` stand above the title block, first on top. The sheet is `upright` by default if that lets a tall
    main view be larger.
    """

    main: View
    views: Sequence[View] = ()
    details: Sequence[View] = ()
    texts: Sequence[Shape] = field(default_factory=list)
    upright: bool | None = None


def size_of(shape: Shape) -> Point:
    x0, y0, x1, y1 = extents(shape)
    return x1 - x0, y1 - y0


def centred(shape: Shape, centre: Point) -> Shape:
    x0, y0, x1, y1 = extents(shape)
    return placed(shape, (centre[0] - (x0 + x1) / 2, centre[1] - (y0 + y1) / 2))


def stack_texts(size: Point, texts: Sequence[Shape]) -> tuple[Shape, Bounds]:
    """The texts above the title block, and the column that they take together with it."""
    _, bottom, right, _ = frame.field(size)
    items: Shape = []
    y = bottom + BLOCK_HEIGHTS["1"]
    for text in reversed(texts):
        y += 12 - extents(text)[1]
        items += placed(text, (right - BLOCK_WIDTH, y))
        y -= 4
    return items, (right - BLOCK_WIDTH, bottom, right, y + 4)


def arrange(drawing: Drawing) -> Sheet:
    """The sheet without its frame, which depends on names and so changes more often."""
    views = [drawing.main, *drawing.views, *drawing.details]
    true_sizes = [view.size for view in views]

    @cache
    def drawn(index: int, scale: float, sheet_scale: float) -> tuple[Shape, Point]:
        shape = on_paper(views[index], scale, sheet_scale)
        return shape, size_of(shape)

    tall = true_sizes[0][1] > 1.3 * true_sizes[0][0] if drawing.upright is None else drawing.upright
    sheet = _packed(drawing, true_sizes, drawn, frame.A1_UPRIGHT if tall else frame.A1)
    if sheet is None:
        raise ValueError("the views do not fit an A1 sheet at any scale")
    if tall and drawing.upright is None and sheet.scale:
        return _packed(drawing, true_sizes, drawn, frame.A1, sheet.scale) or sheet
    return sheet


def _packed(
    drawing: Drawing,
    true_sizes: Sequence[Point],
    drawn: Callable[[int, float, float], tuple[Shape, Point]],
    size: Point,
    coarsest: float = SCALES[-1],
) -> Sheet | None:
    """On a sheet of this size, with the main view at no smaller a scale than `coarsest`."""
    views = [drawing.main, *drawing.views, *drawing.details]
    texts, column = stack_texts(size, drawing.texts)
    area, taken = frame.field(size), [column, frame.corner_box(size)]

    for offered in _scale_sets(true_sizes, len(drawing.views), size):
        if offered[0] > coarsest or drawing.main.scale not in (None, offered[0]):
            continue
        scales = [view.scale or scale for view, scale in zip(views, offered, strict=True)]
        bare = [(w / scale + 12, h / scale + 12) for (w, h), scale in zip(true_sizes, scales, strict=True)]
        if spread(area, taken, bare, _GAP, loosest=False) is None:  # cheap, and rules most sets out
            continue
        shapes, sizes = zip(*(drawn(index, scale, scales[0]) for index, scale in enumerate(scales)), strict=True)
        if size == frame.A1_UPRIGHT:  # a tall view has a column to itself
            sizes = ((sizes[0][0], max(sizes[0][1], area[3] - area[1] - _GAP - 0.1)), *sizes[1:])
        if centres := spread(area, taken, sizes, _GAP):
            items = [item for shape, centre in zip(shapes, centres, strict=True) for item in centred(shape, centre)]
            return Sheet(size, [*texts, *items], scales[0])
    return None


def _scale_sets(sizes: Sequence[Point], view_count: int, sheet: Point) -> Iterator[list[float]]:
    """A scale for every view, best set first: the main view counts most, then the other views, then the details."""
    (width, height), others = sizes[0], sizes[1 : 1 + view_count]
    for index, main in enumerate(SCALES):
        if width / main > sheet[0] - 60 or height / main > sheet[1] - 50:
            continue
        for shift, limit in (
            (-1, 1),
            (-1, 2),
            (0, 0),
            (0, 1),
            (0, 2),
            (0, 3),
            (1, 0),
            (1, 1),
            (1, 2),
            (1, 3),
            (1, 4),
            (2, 4),
        ):
            near = SCALES[max(0, min(index + shift, len(SCALES) - 1))]
            larger = SCALES[: max(index, 1)]
            details = [
                next((s for s in larger if max(size) / s <= _DETAIL_SIZES[limit]), larger[-1])
                for size in sizes[1 + view_count :]
            ]
            yield [main, *[near] * len(others), *details]

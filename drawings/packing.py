"""Sharing a sheet's free area among rectangles, by the maximal-rectangles method."""

from collections.abc import Sequence

from zapiska.drawings.shapes import Point
from zapiska.drawings.space import Bounds


def _holds(outer: Bounds, inner: Bounds) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and outer[2] >= inner[2] and outer[3] >= inner[3]


def _without(free: Sequence[Bounds], taken: Bounds) -> list[Bounds]:
    pieces: list[Bounds] = []
    left, bottom, right, top = taken
    for x0, y0, x1, y1 in free:
        if left >= x1 or right <= x0 or bottom >= y1 or top <= y0:
            pieces.append((x0, y0, x1, y1))
        else:
            pieces += [(x0, y0, left, y1), (right, y0, x1, y1), (x0, y0, x1, bottom), (x0, top, x1, y1)]
    real = [piece for piece in dict.fromkeys(pieces) if piece[2] - piece[0] > 1 and piece[3] - piece[1] > 1]
    return [a for a in real if not any(a != b and _holds(b, a) for b in real)]


def _pack(free: Sequence[Bounds], sizes: Sequence[Point], by_columns: bool) -> list[Point] | None:
    centres = []
    for width, height in sizes:
        fitting = [box for box in free if box[2] - box[0] >= width and box[3] - box[1] >= height]
        if not fitting:
            return None
        x, _, _, y = min(fitting, key=lambda box: (box[0], -box[3]) if by_columns else (-box[3], box[0]))
        centres.append((x + width / 2, y - height / 2))
        free = _without(free, (x, y - height, x + width, y))
    return centres


def _fit(free: Sequence[Bounds], sizes: Sequence[Point], gaps: Point, least_gap: float) -> list[Point] | None:
    tallest = max(box[3] - box[1] for box in free) - 0.01
    padded = [(width + gaps[0], max(height + least_gap, min(height + gaps[1], tallest))) for width, height in sizes]
    return _pack(free, padded, by_columns=False) or _pack(free, padded, by_columns=True)


def spread(
    area: Bounds, taken: Sequence[Bounds], sizes: Sequence[Point], least_gap: float, loosest: bool = True
) -> list[Point] | None:
    """Centres for rectangles of these sizes, in order from the top left and as far apart as they can be; or None."""
    free = [area]
    for box in taken:
        free = _without(free, box)
    tight = _fit(free, sizes, (least_gap, least_gap), least_gap)
    if tight is None or not loosest:
        return tight
    steps = [least_gap + 6 * step for step in range(18)]
    gaps = sorted(((across, down) for across in steps for down in steps), key=lambda gap: -gap[0] * gap[1])
    centres = next(centres for gap in gaps if (centres := _fit(free, sizes, gap, least_gap)))
    for _ in range(3):
        for index in reversed(range(len(sizes))):
            centres[index] = _eased(free, centres, sizes, index)
    return centres


def _box(centre: Point, size: Point) -> Bounds:
    return centre[0] - size[0] / 2, centre[1] - size[1] / 2, centre[0] + size[0] / 2, centre[1] + size[1] / 2


def _eased(free: Sequence[Bounds], centres: Sequence[Point], sizes: Sequence[Point], index: int) -> Point:
    """The middle of the largest empty rectangle round one of them."""
    for other, (centre, size) in enumerate(zip(centres, sizes, strict=True)):
        free = free if other == index else _without(free, _box(centre, size))
    own = _box(centres[index], sizes[index])
    x0, y0, x1, y1 = max(
        (box for box in free if _holds(box, own)), key=lambda b: (b[2] - b[0]) * (b[3] - b[1]), default=own
    )
    return (x0 + x1) / 2, (y0 + y1) / 2

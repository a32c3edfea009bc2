"""Heat-exchange surfaces of an upright vessel, cut along its axis."""

import math
from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.drawings.fittings import Pipe, band, fillets, upright_band
from zapiska.drawings.shapes import Repeat, Shape, cut, cut_ring, disc, line, on_layer, placed, rectangle, strokes
from zapiska.drawings.visibility import behind

_SPIRAL = 3  # thickness of a jacket's baffle


def jacket(
    shell: float, gap: float, wall: float, bottom: float, height: float, pitch: float, openings: Sequence[BaseGeometry]
) -> Shape:
    """Round a shell of this outside diameter, closed by flat rings, with a spiral baffle in the gap."""
    inside, top, ring = shell + 2 * gap, bottom + height, 2 * wall
    casing = upright_band(bottom, top, inside + 2 * wall, inside).difference(shapely.union_all(openings))
    rings = upright_band(bottom - ring, bottom, inside + 2 * wall, shell).union(
        upright_band(top, top + ring, inside + 2 * wall, shell)
    )
    turns = [
        (side * (shell + gap) / 2, bottom + pitch * (n + 0.25 + side / 4), 0.0)
        for side in (-1, 1)
        for n in range(math.ceil(height / pitch))
    ]
    clear = [
        turn
        for turn in turns
        if bottom + 10 < turn[1] < top - 10
        and not any(hole.distance(shapely.Point(turn[:2])) < gap for hole in openings)
    ]
    baffle = Repeat("JACKET_BAFFLE", cut(band(-gap / 2, gap / 2, _SPIRAL)), clear)
    welds = fillets(rings, upright_band(bottom - 10 * ring, top + 10 * ring, shell), wall)
    return on_layer("COOLER", [*cut(casing, "\\"), *cut(rings, "/"), baffle, *welds])


def _riser(pipe: Pipe, x: float, y0: float, y1: float, openings: Sequence[BaseGeometry]) -> tuple[Shape, BaseGeometry]:
    cover = upright_band(y0 - pipe.wall, y1 + pipe.wall, pipe.outside, x=x)
    wall = cover.difference(upright_band(y0, y1, pipe.bore, x=x)).difference(shapely.union_all(openings))
    return [*cut(wall, "\\"), line((x, y0 - 30), (x, y1 + 30), kind="axis")], cover


def riser_radius(circle: float, pipe: Pipe, header: Pipe) -> float:
    return (circle + pipe.outside + header.outside) / 2 + 20


def coil(
    pipe: Pipe,
    header: Pipe,
    circle: float,
    pitch: float,
    bottom: float,
    rows: Sequence[int],
    ends: tuple[float, float],
    shell: float,
) -> Shape:
    """Sections one above another, fed from a riser at the right and drained by one at the left.

    `ends` are the heights at which the nozzles meet the two risers, which are tied to a shell of this diameter.
    """
    radius, half, count = circle / 2, pipe.outside / 2, sum(rows)
    first = bottom + half
    right = [(radius, first + n * pitch, 0.0) for n in range(count)]
    left = [(-radius, y + pitch / 2, 0.0) for _, y, _ in right]
    far = [line((0, side * half), (-circle, pitch / 2 + side * half)) for side in (-1, 1)]
    far_half = behind(far, disc((0, 0), half), disc((-circle, pitch / 2), half))
    items: Shape = [
        Repeat("COIL_TURN", far_half, right),
        Repeat("COIL_PIPE", cut_ring(pipe.outside, pipe.bore), [*right, *left]),
    ]
    starts = [sum(rows[:index]) for index in range(len(rows))]
    joints = {
        1: [right[start][1] for start in starts],
        -1: [left[start + size - 1][1] for start, size in zip(starts, rows, strict=True)],
    }
    x = riser_radius(circle, pipe, header)
    for side, nozzle in zip((1, -1), ends, strict=True):
        links = [shapely.box(side * radius, y - half, side * x, y + half) for y in joints[side]]
        bores = [shapely.box(side * radius, y - pipe.bore / 2, side * x, y + pipe.bore / 2) for y in joints[side]]
        inlet = shapely.box(side * x, nozzle - header.bore / 2, side * 2 * x, nozzle + header.bore / 2)
        heights = [*joints[side], nozzle]
        riser, cover = _riser(
            header, side * x, min(heights) - header.outside / 2, max(heights) + header.outside / 2, [*bores, inlet]
        )
        items += [
            *riser,
            *behind(
                strokes(shapely.union_all(links)),
                cover.buffer(0.1),
                *(disc((side * radius, y), half + 0.1) for y in joints[side]),
            ),
        ]
        low, high = min(heights), max(heights)
        ties = [low + share * (high - low) for share in (0.25, 0.75) if high - low > 8 * header.outside]
        items += [rectangle(side * (x + header.outside / 2), y - half, side * shell / 2, y + half) for y in ties]
        items.append(line((side * radius, bottom - 30), (side * radius, bottom + count * pitch + 30), kind="axis"))
    return on_layer("COOLER", items)


def tube_ring(pipe: Pipe, header: Pipe, circle: float, count: int, bottom: float, length: float, shell: float) -> Shape:
    """Two ring headers, tied to the shell, with upright tubes between.

    Two tubes lie in the plane; the rest are shown by their axes.
    """
    radius, half = circle / 2, header.outside / 2
    low, high = bottom + half, bottom + 3 * half + length
    centres = [(side * radius, y) for side in (-1, 1) for y in (low, high)]
    ends = shapely.union_all([disc(centre, half) for centre in centres])
    items: Shape = []
    for side in (-1, 1):
        x = side * radius
        bore = upright_band(low, high, pipe.bore, x=x)
        rings = shapely.union_all([disc((x, y), half).difference(disc((x, y), header.bore / 2)) for y in (low, high)])
        items += [
            *cut(upright_band(low, high, pipe.outside, pipe.bore, x).difference(ends), "\\"),
            *cut(rings.difference(bore)),
        ]
        items.append(line((x, bottom - 30), (x, high + half + 30), kind="axis"))
    items += behind(
        [line((-radius, y + side * half), (radius, y + side * half)) for y in (low, high) for side in (-1, 1)], ends
    )
    ties = [
        rectangle(side * radius, y - half / 2, side * shell / 2, y + half / 2) for side, y in ((-1, low), (1, high))
    ]
    items += behind(ties, ends)
    step = max(1, round(count / 48))
    across = [radius * math.cos(2 * math.pi * n / count) for n in range(step, count // 2, step)]
    axis = placed([line((0, low + half), (0, high - half), kind="axis")])
    items.append(Repeat("TUBE_AXIS", axis, [(x, 0, 0) for x in across if 1 < abs(x) < radius - 2 * pipe.outside]))
    return on_layer("COOLER", items)

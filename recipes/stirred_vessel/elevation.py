"""The internals as the section shows them: cut where they lie in its plane, and whole on the far side."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from zapiska.calc.pipes import Pipe
from zapiska.drawings.fittings import pipe_run
from zapiska.drawings.pieces import Piece, assembled, block, solid
from zapiska.drawings.shapes import Point, Repeat, cut, cut_ring, disc, line, polar, strokes
from zapiska.recipes.stirred_vessel.body import Body
from zapiska.recipes.stirred_vessel.coils import Coil
from zapiska.recipes.stirred_vessel.design import Design, Mechanical
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.parts import ABOVE_LEVEL
from zapiska.recipes.stirred_vessel.placing import COIL_POSTS, Placing, drawn_radius

Layer = tuple[float, Piece]  # how far behind the plane, and the piece
POST = 40  # the width of a coil's post


def bottom_at(body: Body, radius: float, clear: float = 0) -> float:
    """The height of the bottom's inside, or of a surface this far from it."""
    return -(body.depth - clear) * math.sqrt(max(0, 1 - (radius / (body.radius - clear)) ** 2))


def wetted(device: Device, body: Body) -> tuple[float, float]:
    """The lower and the upper end of a device that hangs from above the level."""
    top = min(body.level + ABOVE_LEVEL, body.height - 20)
    return min(max(body.level - device.height, -body.depth), top - 50), top


def _rod(start: Point, end: Point, diameter: float) -> BaseGeometry:
    return shapely.LineString([start, (end[0] + 1e-3, end[1])]).buffer(diameter / 2, quad_segs=6)


def _eased(points: Sequence[Point], reach: float) -> list[Point]:
    """With each corner rounded over up to this length."""
    path = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        legs = (shapely.LineString([corner, end]) for end in (before, after))
        (x0, y0), (x1, y1) = (leg.interpolate(min(reach, 0.45 * leg.length)).coords[0] for leg in legs)
        for t in (0, 0.25, 0.5, 0.75, 1):
            a, b, c = (1 - t) ** 2, 2 * t * (1 - t), t**2
            path.append((a * x0 + b * corner[0] + c * x1, a * y0 + b * corner[1] + c * y1))
    return [*path, points[-1]]


def _kept_clear(design: Design) -> float:
    """The radius within which no pipe may lie on the bottom. A frame or an anchor passes above one."""
    mixer = design.mixer
    if isinstance(mixer, Mechanical):
        return 0 if mixer.stirrer.kind.upright_blades else mixer.stirrer.diameter.mm / 2
    return (mixer.diameter + mixer.pipe.outside) / 2


def pipe_path(design: Design, placing: Placing, device: Device) -> list[Point]:
    """Radius and height along its axis: from its nozzle, down, and along the bottom if it reaches that far."""
    body, port = design.body, placing.vessel.ports[device.key]
    radius, outside = drawn_radius(device, body), port.pipe.outside
    end, clear, shift = wetted(device, body)[0], outside / 2 + 2, abs(radius - port.offset)
    knee = max(min(body.level + 60, body.height), body.height - shift)
    path = [(port.offset, body.height + body.depth + shift)]
    path += [(port.offset, knee + shift), (radius, knee)] * (shift > 1)
    floor = bottom_at(body, radius, clear) + 15
    path.append((radius, max(end, floor)))
    stop = max(0.3 * body.radius, _kept_clear(design) + outside)
    along = [(r, bottom_at(body, r, clear) + 15) for r in (radius * math.cos(0.15 * n) ** 1.5 for n in range(2, 11))]
    path += [(r, y) for r, y in along if r >= stop and y >= end - 1 and end < floor]
    return _eased(path, 2 * outside)


def _pipe(design: Design, placing: Placing, device: Device, angle: float) -> Piece:
    body, port, cos = design.body, placing.vessel.ports[device.key], polar(1, angle)[0]
    path = pipe_path(design, placing, device)
    axis = shapely.LineString([(r * cos, y) for r, y in path])
    cover, wall = pipe_run(port.pipe, axis)
    room = placing.vessel.body(0)
    if angle % 180:
        room = shapely.box(-body.radius, -body.depth, body.radius, body.height - bottom_at(body, port.offset))
    cover, shown = cover.intersection(room), strokes(axis.intersection(room), "axis")
    drawn = strokes(cover) if angle % 180 else [*cut(wall.intersection(room)), *strokes(cover)]
    low = max(wetted(device, body)[0], 0)
    at = (drawn_radius(device, body) * cos, body.level - (0.14 + 0.12 * int(device.key[-1])) * (body.level - low))
    return Piece([*drawn, *shown], cover, {device.key: (at[0] + 0.3 * port.pipe.outside, at[1])})


def plate_ends(device: Device, body: Body, angle: float) -> list[Point]:
    """In plan."""
    centre, half = polar(drawn_radius(device, body), angle), device.sizes["width"].mm / 2
    turn = angle + (90 - device.sizes["angle"].number if device.kind == "plate" else 0)
    return [polar(side * half, turn, centre) for side in (-1, 1)]


def _plate(body: Body, inside: BaseGeometry, device: Device, angle: float) -> Piece:
    (low, high), (cos, sin) = wetted(device, body), polar(1, angle)
    if device.kind == "baffle":
        flat = shapely.box(device.inner, low, body.radius, high).intersection(inside)
        edge = body.wall / 2 * abs(sin)
        seen = shapely.MultiPoint([(x * cos, y) for x, y in shapely.get_coordinates(flat)]).convex_hull
        pieces = [solid(seen.buffer(edge, cap_style="flat", join_style="mitre") if edge > 0.01 else seen)]
    else:
        x0, x1 = sorted(x for x, _ in plate_ends(device, body, angle))
        low = max(low, bottom_at(body, min(device.outer, body.radius)) + 10)
        hanger = block(drawn_radius(device, body) * cos - 3, high - 50, body.radius * cos + 3, high - 10)
        pieces = [block(x0 - body.wall / 2, low, x1 + body.wall / 2, high), hanger]
    return assembled(*pieces).marked(**{device.key: (drawn_radius(device, body) * cos, 0.15 * low + 0.85 * high)})


def deflector_radius(device: Device, body: Body) -> float:
    """Of its tube, which stands just off the wall."""
    tube, depth = device.sizes["diameter"].mm, device.sizes["finger_depth"].mm
    return body.radius - tube / 2 - min(20, (depth - tube) / 4)


def _deflector(body: Body, inside: BaseGeometry, device: Device, angle: float) -> Piece:
    tube, finger, cos = device.sizes["diameter"].mm, device.sizes["finger_diameter"].mm, polar(1, angle)[0]
    (low, high), radius = wetted(device, body), deflector_radius(device, body)
    low, x = max(low, bottom_at(body, radius + tube / 2)), radius * cos
    levels = [low + max(tube, finger) * 0.75 + share * (high - low) for share in (0, 0.4)]
    tip = min(device.inner + finger / 2, radius) * cos
    fingers = [solid(_rod((x, y), (tip, y), finger).intersection(inside)) for y in levels]
    stays = [block(x - 3, y - 20, body.radius * cos + 3, y + 20) for y in (high - 50, low + 0.25 * (high - low))]
    stem = solid(_rod((x, low + tube / 2), (x, high + tube), tube).intersection(shapely.box(-1e5, -1e5, 1e5, high)))
    stem = stem.plus(line((x, low - 20), (x, high + 20), kind="axis"))
    return assembled(stem, *fingers, *stays).marked(deflector=(x, 0.15 * low + 0.85 * high))


def _rings(pipe: Pipe, centres: Sequence[Point]) -> Piece:
    rings = Repeat(f"TUBE_{pipe.outside:g}", cut_ring(pipe.outside, pipe.bore), [(x, y, 0) for x, y in centres])
    return Piece([rings] * bool(centres), shapely.union_all([disc(centre, pipe.outside / 2) for centre in centres]))


def _turns(coil: Coil, x: float, side: float) -> Piece:
    """Half of each turn of a winding about this axis, rising from this side."""
    half, heights = side * coil.winding / 2, [coil.first + n * coil.pitch for n in range(coil.turns + 1)]
    rods = [_rod((x + half, y), (x - half, (y + above) / 2), coil.tube.outside) for y, above in pairwise(heights)]
    return Piece([item for rod in rods for item in strokes(rod)], shapely.union_all(rods))


def _cut_turns(coil: Coil, x: float, side: float) -> Piece:
    half = side * coil.winding / 2
    near = [(x + half, coil.first + n * coil.pitch) for n in range(coil.turns + 1)]
    return _rings(coil.tube, [*near, *((x - half, coil.first + (n + 0.5) * coil.pitch) for n in range(coil.turns))])


def _concentric(body: Body, coil: Coil, angle: float) -> Iterator[Layer]:
    side, radius = polar(1, angle)[0], drawn_radius(coil.device, body)
    turn = coil.first + (coil.turns // 3 + 0.5) * coil.pitch
    axes = [line((x, coil.low - coil.pitch), (x, coil.high + coil.pitch), kind="axis") for x in (-radius, radius)]
    wound = replace(coil, winding=2 * radius)
    yield -1, _cut_turns(wound, 0, side).plus(*axes).marked(coil=(-side * radius, turn))
    yield radius * 0.45, _turns(wound, 0, side)
    post = min(radius + coil.tube.outside / 2 + 5, body.radius - 5)
    for x, y in (polar(post, degrees) for degrees in COIL_POSTS if degrees < 180):
        floor = bottom_at(body, post)
        yield y, block(x - POST / 2, floor + 10, x + POST / 2, coil.high + coil.pitch / 2)
        yield y, block(x - 1.5 * POST, floor, x + 1.5 * POST, floor + 10)


def _sectional(body: Body, coil: Coil, angles: Sequence[float]) -> Iterator[Layer]:
    radius, lead = drawn_radius(coil.device, body), coil.lead
    yield -2, _rings(lead, [(x, y) for x in (-radius, radius) for y in (coil.low, coil.high)])
    for y in (coil.low, coil.high):
        yield -1, solid(_rod((-radius, y), (radius, y), lead.outside)).marked(section=(0.6 * radius, coil.low))
    for x, depth in (polar(radius, angle) for angle in angles if angle <= 180):
        in_plane, start = abs(depth) < 1, x + coil.winding / 2
        links = [
            solid(_rod((start, coil.first + n * coil.pitch), (x, y), coil.tube.outside))
            for n, y in ((0, coil.low), (coil.turns, coil.high))
        ]
        stack = (
            [_cut_turns(coil, x, 1), _turns(coil, x, 1)] if in_plane else [_turns(coil, x, -1).at((0, coil.pitch / 2))]
        )
        core = Piece([line((x, coil.low), (x, coil.high), kind="axis")])
        yield depth, assembled(*stack, *links, core)


def layers(design: Design, placing: Placing) -> list[Layer]:
    """Nearest first. Each device has a point under its key."""
    body, inside, found = design.body, placing.vessel.body(0), list[Layer]()
    for coil in design.coils:
        angles = placing.angles[coil.device.key]
        drawn = _concentric(body, coil, angles[0]) if coil.device.kind == "coil" else _sectional(body, coil, angles)
        found += [(depth, piece.on("COOLER")) for depth, piece in drawn]
    for device in (device for device in design.devices if device.kind not in ("coil", "section")):
        for angle in (angle for angle in placing.angles[device.key] if angle <= 180):
            if device.kind == "pipe":
                piece = _pipe(design, placing, device, angle)
            else:
                piece = (_deflector if device.kind == "deflector" else _plate)(body, inside, device, angle)
            found.append((round(polar(drawn_radius(device, body), angle)[1]), piece.on("INTERNALS")))
    return sorted(found, key=lambda layer: layer[0])

"""What sits on a shaft: couplings, bearings and seals, by proportion to its diameter.

Each lies along the x axis and leaves the shaft itself to the caller, who puts it in front of a sectioned part.
"""

import math

import shapely

from zapiska.drawings.fittings import band
from zapiska.drawings.pieces import Piece, assembled, block, centre_line, revolved, round_face, sliced, solid, turned
from zapiska.drawings.shapes import Fill, Shape, cross, disc, line, rectangle


def _studs(circle: float, thread: float, start: float, end: float, nuts: tuple[float, ...]) -> Piece:
    """The two in the plane; `nuts` are where each nut begins."""
    stud = assembled(
        *(turned(x, [(0.8 * thread, 1.7 * thread)]) for x in nuts), turned(start, [(end - start, thread)])
    ).plus(centre_line(start - 0.4 * thread, end + 0.4 * thread))
    return assembled(stud.at((0, circle / 2)), stud.at((0, -circle / 2)))


def coupling_length(shaft: float) -> float:
    return 3 * shaft


def coupling(shaft: float, elastic: bool = False, section: bool = False) -> Piece:
    """Two flanged halves that meet at x = 0, bolted rigidly or joined by pins in rubber bushes."""
    half, hub, rim, circle = coupling_length(shaft) / 2, 1.7 * shaft, 3.5 * shaft, 2.6 * shaft
    thread, gap = 0.22 * shaft, 0.04 * shaft * elastic
    left, right = 0.4 * shaft, (0.7 if elastic else 0.4) * shaft
    nuts = (-left - 0.8 * thread, *([] if elastic else [right]))
    bolts = _studs(circle, thread, -left - 1.2 * thread, right + 0.8 * thread * (not elastic), nuts)
    if not section:
        steps = [(half - left, hub), (left - gap, rim), *[(2 * gap, hub)] * elastic, (right - gap, rim)]
        return assembled(turned(-half, [*steps, (half - right, hub)]), bolts).marked(coupling=(-left / 2, 0.45 * rim))
    sides: list[tuple[int, float, Fill]] = [(-1, left, "/"), (1, right, "\\")]
    halves = [
        sliced(band(side * gap, side * half, hub, shaft).union(band(side * gap, side * flange, rim, shaft)), fill)
        for side, flange, fill in sides
    ]
    bushes = [sliced(band(gap, right, circle + 2 * thread, circle - 2 * thread), "nonmetal")] * elastic
    keys = [block(side * 0.2 * shaft, 0.5 * shaft, side * 1.3 * shaft, 0.62 * shaft) for side in (-1, 1)]
    return assembled(bolts, *bushes, *keys, *halves).marked(coupling=(-0.75 * half, -0.7 * shaft))


def ball_bearing(shaft: float) -> Piece:
    """In section, centred on x = 0: 1.9 of the shaft across and 0.45 of it wide."""
    half, pitch = 0.225 * shaft, 0.725 * shaft
    balls = [round_face(0.28 * shaft, (0, side * pitch)) for side in (1, -1)]
    rings = band(-half, half, 1.9 * shaft, shaft).difference(band(-half, half, 1.6 * shaft, 1.3 * shaft))
    return assembled(*balls, sliced(rings, "/"), solid(band(-half, half, 1.9 * shaft, shaft)))


def bearing_cartridge(shaft: float, length: float, flange: float) -> Piece:
    """In section, from x = 0: two bearings in a sleeve with end caps, and a flange of this diameter at its middle."""
    bore, outside, cap, middle = 1.9 * shaft, 2.5 * shaft, 0.2 * shaft, length / 2
    sleeve = band(cap, length - cap, outside, bore).union(band(middle, middle + 0.3 * shaft, flange, bore))
    caps = [band(x, x + cap, outside, 1.06 * shaft) for x in (0, length - cap)]
    seat = cap + 0.225 * shaft
    spacer = band(seat + 0.225 * shaft, length - seat - 0.225 * shaft, 1.22 * shaft, shaft)
    return assembled(
        *(ball_bearing(shaft).at((x, 0)) for x in (seat, length - seat)),
        sliced(sleeve, "\\"),
        *(sliced(region, "/") for region in caps),
        sliced(spacer, "\\"),
    ).marked(bearing=(0.3 * length, -1.1 * shaft))


def housing_height(shaft: float) -> float:
    """From a plummer block's foot to its axis."""
    return 1.5 * shaft


def bearing_housing(shaft: float, along: bool = False) -> Piece:
    """A plummer block centred on the origin, seen across its shaft or `along` it."""
    foot, sole = -housing_height(shaft), 0.4 * shaft
    oiler = block(-0.1 * shaft, shaft, 0.1 * shaft, 1.5 * shaft)
    if not along:
        body = turned(
            -0.8 * shaft, [(0.2 * shaft, 1.9 * shaft), (1.2 * shaft, 2.5 * shaft), (0.2 * shaft, 1.9 * shaft)]
        )
        base = block(-0.7 * shaft, foot, 0.7 * shaft, foot + sole)
        return assembled(base, body, oiler).marked(bearing=(0.2 * shaft, 0.7 * shaft))
    outline = disc((0, 0), 1.25 * shaft).union(shapely.box(-1.25 * shaft, foot, 1.25 * shaft, 0))
    base = block(-2.4 * shaft, foot, 2.4 * shaft, foot + sole)
    bolts = [block(x - 0.22 * shaft, foot, x + 0.22 * shaft, foot + 1.6 * sole) for x in (-1.85 * shaft, 1.85 * shaft)]
    cap = assembled(round_face(shaft), round_face(1.9 * shaft)).plus(*cross((0, 0), 1.6 * shaft))
    return assembled(cap, base, solid(outline), *bolts, oiler).marked(bearing=(0.75 * shaft, 0.8 * shaft))


def packing_width(shaft: float) -> float:
    return round(1.5 * math.sqrt(shaft))


def seal_size(shaft: float) -> tuple[float, float]:
    """The length of either seal, and the diameter of its flange."""
    width = packing_width(shaft)
    return 13.5 * width, shaft + 13 * width


def gland(shaft: float) -> Piece:
    """A stuffing box in section, standing on its flange at x = 0: neck bush, packing, lantern ring and follower."""
    w, r = packing_width(shaft), shaft / 2
    rim, stud = seal_size(shaft)[1] / 2, r + 3.4 * w
    inner = [(9.5 * w, r + w), (w, r + w), (w, r + 0.3 * w), (0.0, r + 0.3 * w)]
    outer = [(0.0, rim), (1.5 * w, rim), (1.5 * w, r + 2 * w), (8 * w, r + 2 * w), (8 * w, r + 4.6 * w)]
    body = revolved([*outer, (9.5 * w, r + 4.6 * w), *inner])
    follower = band(8.2 * w, 12 * w, shaft + 2 * w, shaft + 0.25 * w).union(
        band(10.8 * w, 12 * w, shaft + 9.2 * w, shaft + 0.25 * w)
    )
    rings = [sliced(band(x * w, (x + 1) * w, shaft + 2 * w, shaft), "nonmetal") for x in (2, 3, 4, 6.2, 7.2)]
    lantern = band(5 * w, 6.2 * w, shaft + 2 * w, shaft).difference(band(5.3 * w, 5.9 * w, 3 * shaft, shaft + w))
    return assembled(
        _studs(2 * stud, w, 8.2 * w, 13.5 * w, (12 * w,)),
        _studs(2 * rim - 2.4 * w, w, 0, 2.8 * w, (1.5 * w,)),
        *rings,
        sliced(lantern, "\\"),
        sliced(band(w, 2 * w, shaft + 2 * w, shaft), "\\"),
        sliced(follower, "\\"),
        sliced(body, "/"),
    ).marked(seal=(5.5 * w, -r - 1.5 * w), packing=(3.5 * w, r + w / 2))


def face_seal(shaft: float) -> Piece:
    """A single mechanical seal in section, on its flange at x = 0: springs press a turning ring on a fixed one."""
    w, r = packing_width(shaft), shaft / 2
    rim, spring = seal_size(shaft)[1] / 2, r + 1.5 * w
    bath = [(0.0, rim), (1.5 * w, rim), (1.5 * w, r + 3.9 * w), (9 * w, r + 3.9 * w), (9 * w, r + 3.3 * w)]
    body = revolved([*bath, (2.5 * w, r + 3.3 * w), (2.5 * w, r + 0.3 * w), (0.0, r + 0.3 * w)])
    fixed = band(2.5 * w, 4.5 * w, shaft + 4 * w, shaft + 0.6 * w)
    turning = band(5 * w, 7 * w, shaft + 4.6 * w, shaft).union(band(4.5 * w, 5 * w, shaft + 3 * w, shaft + 1.4 * w))
    driver = band(10.5 * w, 11.7 * w, shaft + 4.6 * w, shaft).union(band(10.5 * w, 13.5 * w, shaft + 2 * w, shaft))
    coils: Shape = [
        line(*(((7 + 3.5 * n / 8) * w, side * spring + (-1) ** n * 0.6 * w) for n in range(9))) for side in (1, -1)
    ]
    cords = [sliced(disc((6 * w, side * (r + 0.3 * w)), 0.3 * w), "solid") for side in (1, -1)]
    edges: Shape = [rectangle(9 * w, -r - 3.3 * w, 2.5 * w, r + 3.3 * w)]
    return assembled(
        _studs(2 * rim - 2.4 * w, w, 0, 2.8 * w, (1.5 * w,)),
        *cords,
        Piece(coils, band(7 * w, 10.5 * w, 2 * spring + 1.2 * w, 2 * spring - 1.2 * w)),
        sliced(fixed, "nonmetal"),
        sliced(turning, "\\"),
        sliced(driver, "/"),
        sliced(body, "/"),
        Piece(edges),
    ).marked(seal=(5.5 * w, -r - 3.6 * w), packing=(4.5 * w, r + 1.1 * w))

"""Electric motors and gear units, seen from outside, and a horizontal drive on its base.

A machine lies along the x axis, to the right of the origin, with its output looking left. `frame` is the height of a
motor's axis, and `shaft` the diameter of a gear unit's output shaft.
"""

from typing import Literal

import shapely

from zapiska.drawings.pieces import Piece, assembled, block, centre_line, round_face, solid, turned
from zapiska.drawings.shafting import coupling, coupling_length
from zapiska.drawings.shapes import Circle, Shape, cross, line, polar, rectangle

Look = Literal["side", "top"]
MOTOR_LENGTH = 3.5  # frames, without the shaft


def motor(frame: float, look: Look = "side", flanged: bool = False) -> Piece:
    """Finned, with a fan cowl and a terminal box; on feet at y = -frame, or on a flange. Its shaft is not drawn."""
    h = frame
    nose = (
        [(0.12 * h, 2.3 * h), (0.28 * h, 1.5 * h, 1.75 * h)]
        if flanged
        else [(0.1 * h, h), (0.3 * h, 1.4 * h, 1.75 * h)]
    )
    body = turned(0, [*nose, (2.1 * h, 1.8 * h), (0.75 * h, 1.9 * h), (0.25 * h, 1.9 * h, 1.45 * h)])
    fins = [polar(0.9 * h, degrees)[1] for degrees in (-56, -36, -18, 18, 36, 56)]
    body = body.plus(*(line((0.5 * h, y), (2.5 * h, y), kind="thin") for y in fins), centre_line(0, 3.65 * h))
    if look == "top":
        box = assembled(block(0.8 * h, -0.35 * h, 1.5 * h, 0.35 * h), block(0.7 * h, -0.45 * h, 1.6 * h, 0.45 * h))
        pieces = [box, body, *[block(0.55 * h, -1.1 * h, 2.3 * h, 1.1 * h)] * (not flanged)]
    else:
        box = assembled(block(0.65 * h, 1.3 * h, 1.65 * h, 1.42 * h), block(0.7 * h, 0.9 * h, 1.6 * h, 1.3 * h))
        foot = shapely.Polygon([(0.55 * h, -h), (0.75 * h, -0.68 * h), (2.1 * h, -0.68 * h), (2.3 * h, -h)])
        pieces = [*[solid(foot)] * (not flanged), body, box.plus(Circle((1.15 * h, 1.1 * h), 0.11 * h))]
    return assembled(*pieces).marked(motor=(2.85 * h, -0.45 * h), end=(MOTOR_LENGTH * h, 0))


def motor_end(frame: float, flanged: bool = False) -> Piece:
    """Seen from its fan, centred on the origin."""
    h = frame
    grille: Shape = [line(polar(0.25 * h, a), polar(0.62 * h, a), kind="thin") for a in range(15, 360, 30)]
    cowl = round_face(1.9 * h).plus(Circle((0, 0), 0.725 * h), *grille, *cross((0, 0), 1.2 * h))
    feet = shapely.Polygon([(-1.1 * h, -h), (-1.1 * h, -0.85 * h), (0, 0), (1.1 * h, -0.85 * h), (1.1 * h, -h)])
    mount = round_face(2.3 * h) if flanged else solid(feet)
    return assembled(cowl, block(-0.45 * h, 0, 0.45 * h, 1.42 * h), mount).marked(motor=polar(0.84 * h, 30))


def gear_size(shaft: float, frame: float) -> float:
    """The diameter of the casing; it is 1.2 of this long."""
    return max(5 * shaft, 2.3 * frame)


def gear_unit(shaft: float, frame: float, look: Look = "side", flange: float = 0) -> Piece:
    """A coaxial unit on feet at y = -0.6 of its size, or on a flange of this diameter. Its shafts are not drawn."""
    g = gear_size(shaft, frame)
    nose = (
        [(0.07 * g, flange), (0.28 * g, 0.62 * g, 0.9 * g)]
        if flange
        else [(0.1 * g, 0.45 * g), (0.25 * g, 0.6 * g, 0.9 * g)]
    )
    joint = [(0.05 * g, 1.12 * g)] * 2
    body = turned(0, [*nose, (0.2 * g, g), *joint, (0.35 * g, g), (0.2 * g, g, 0.75 * g)])
    bolts: Shape = [
        rectangle(x * g, (y - 0.03) * g, (x + 0.035) * g, (y + 0.03) * g) for x in (0.515, 0.65) for y in (-0.53, 0.53)
    ]
    body = body.plus(*bolts, Circle((0.83 * g, -0.2 * g), 0.06 * g), centre_line(0, 1.2 * g))
    pieces = [body, block(0.78 * g, 0, 0.88 * g, 0.58 * g)]
    if flange:
        ribs = shapely.Polygon(
            [(0.07 * g, -0.45 * flange), (0.35 * g, -0.45 * g), (0.35 * g, 0.45 * g), (0.07 * g, 0.45 * flange)]
        )
        pieces.append(solid(ribs))
    elif look == "top":
        pieces = [body, block(0.2 * g, -0.66 * g, 1.1 * g, 0.66 * g)]
    else:
        web = shapely.Polygon(
            [(0.25 * g, -0.53 * g), (0.4 * g, -0.33 * g), (0.9 * g, -0.33 * g), (1.05 * g, -0.53 * g)]
        )
        pieces = [block(0.2 * g, -0.6 * g, 1.1 * g, -0.53 * g), solid(web), *pieces]
    return assembled(*pieces).marked(gear=(0.85 * g, 0.25 * g), end=(1.2 * g, 0))


def geared_motor(shaft: float, frame: float, flange: float) -> Piece:
    """A motor flanged to its gear unit, which has a flange of this diameter at x = 0."""
    gear = gear_unit(shaft, frame, flange=flange)
    return assembled(motor(frame, flanged=True).at(gear.points["end"]), gear)


def drive_height(shaft: float, frame: float) -> float:
    """From the underside of a horizontal drive's base to its axis."""
    return 0.85 * gear_size(shaft, frame)


def horizontal_drive(shaft: float, frame: float, look: Look = "side") -> Piece:
    """Output coupling, gear unit, elastic coupling and motor on one base. The driven shaft ends at the origin.

    Its points are "coupling", "gear", "motor", "base" and "end".
    """
    g, fast = gear_size(shaft, frame), 0.36 * frame
    gear_at = coupling_length(shaft) / 2 + 0.3 * shaft
    joint = gear_at + 1.2 * g + coupling_length(fast) / 2 + 0.3 * fast
    motor_at = 2 * joint - gear_at - 1.2 * g
    start, end, top = gear_at + 0.1 * g, motor_at + 2.6 * frame, -0.6 * g
    if look == "top":
        base = [block(start, -0.72 * g, end, 0.72 * g).marked(base=(joint, -0.6 * g))]
    else:
        foot = -drive_height(shaft, frame)
        flanges = [line((start, y), (end, y), kind="thin") for y in (top - 0.03 * g, foot + 0.03 * g)]
        channel = block(start, foot, end, top).plus(*flanges).marked(base=(joint, (top + foot) / 2))
        base = [channel, block(motor_at + 0.45 * frame, top, motor_at + 2.4 * frame, -frame)]
    return assembled(
        coupling(shaft),
        motor(frame, look).at((motor_at, 0)),
        gear_unit(shaft, frame, look).at((gear_at, 0)),
        coupling(fast, elastic=True).at((joint, 0)),
        turned(0, [(gear_at + g, shaft), (motor_at - gear_at - g, fast)]).plus(centre_line(-2 * shaft, motor_at)),
        *base,
    )

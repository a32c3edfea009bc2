"""Where the internals, nozzles and lugs go round the axis, which the method leaves open.

0° is to the right and 90° on the far side, so the section shows whatever stands between 0° and 180°.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from zapiska.calc.parts import stub_length
from zapiska.calc.rounding import round_down, round_up
from zapiska.drawings.shapes import Point, polar
from zapiska.drawings.upright import Port, Upright
from zapiska.recipes.stirred_vessel.body import Body, innermost
from zapiska.recipes.stirred_vessel.coils import Coil
from zapiska.recipes.stirred_vessel.design import Design
from zapiska.recipes.stirred_vessel.internals import Device

COIL_POSTS = (30, 150, 270)
_FAR_SIDE = (180, 135, 45, 150, 30, 120, 60, 157.5, 22.5, 112.5, 67.5, 165, 105, 75)
_NEAR_SIDE = (180, 225, 270, 315, 240, 300, 210, 330, 255, 285, 195, 345)
_Spot = tuple[Point, float]  # a circle in plan


@dataclass(frozen=True)
class Placing:
    """`angles` are each device's. `lug_base` and `joint` are heights above the shell's lower edge."""

    vessel: Upright
    angles: Mapping[str, tuple[float, ...]]
    lug_base: float
    joint: float


def drawn_radius(device: Device, body: Body) -> float:
    """Its own, unless it would cut the wall."""
    beyond = device.outer - body.radius
    return device.radius.mm - (round_up(beyond + 2, 5) if beyond > 0.01 else 0)


def _gap(spots: Iterable[_Spot], taken: list[_Spot]) -> float:
    return min((math.dist(a, b) - r - s for a, r in spots for b, s in taken), default=math.inf)


def _ring_angles(design: Design, inside: list[_Spot]) -> dict[str, tuple[float, ...]]:
    """Each kind evenly round the wall, the first kind from 0° and the others in its gaps."""
    angles = {}
    for device in (device for device in design.devices if "count" in device.sizes):
        pitch, radius = 360 / device.count, drawn_radius(device, design.body)
        half = (device.outer - device.inner) / 2
        rings = [tuple(pitch * (index + share / 8) for index in range(device.count)) for share in (0, 1, 2, 4, 3)]
        gaps = [min(50, _gap([(polar(radius, angle), half) for angle in ring], inside)) for ring in rings]
        angles[device.key] = rings[gaps.index(max(gaps))]
        inside += [(polar(radius, angle), half) for angle in angles[device.key]]
    return angles


def _coil_ports(body: Body, coil: Coil, angle: float) -> dict[str, Port]:
    """One above the other, unless their flanges would meet."""
    apart = coil.high - coil.low > coil.lead.flange.outside + 20
    reach, ends_at = body.radius + body.wall + stub_length(coil.lead), drawn_radius(coil.device, body)
    places = {"in": (coil.low, angle), "out": (coil.high, angle if apart else 300 - angle / 3)}
    return {
        key: Port(body.nozzles[key].letter, coil.lead, "side", height, turn, reach, ends_at=ends_at)
        for end, (height, turn) in places.items()
        for key in [f"{coil.device.key}_{end}"]
    }


def _top_port(body: Body, key: str, radius: float) -> Port:
    """At 0°, as near this radius as the drive and the head's knuckle allow."""
    nozzle = body.nozzles[key]
    radius = max(
        innermost(nozzle.pipe, body.pad), min(radius, round_down(0.86 * body.radius - nozzle.pipe.outside / 2, 10))
    )
    return Port(nozzle.letter, nozzle.pipe, "top", radius, 0, stub_length(nozzle.pipe))


def _flange(port: Port, angle: float) -> _Spot:
    return polar(port.offset, angle), port.pipe.flange.outside / 2


def _lug_base(design: Design, ports: Iterable[Port], top: float) -> float:
    """Near the middle of the shell, clear of the nozzles in its side."""
    height = design.lugs.height
    spans = [(port.offset, port.pipe.flange.outside / 2) for port in ports if port.where == "side"]

    def cost(base: float) -> float:
        overlap = sum(max(0, half + 0.65 * height + 20 - abs(base + height / 2 - at)) for at, half in spans)
        return 100 * overlap + abs(base - 0.5 * design.body.height)

    return min(range(50, max(51, round(top - 1.1 * height - 30)), 50), key=cost)


def place(design: Design) -> Placing:
    body, inside = design.body, list[_Spot]()
    vessel = Upright(body.diameter, body.wall, body.height, None)
    for coil, angle in zip(design.coils, (0, 180), strict=False):
        if coil.device.kind == "coil":
            inside += [(polar(r, angle), coil.lead.outside) for r in (coil.device.outer, body.radius)]
    angles, ports = _ring_angles(design, inside), vessel.ports
    for coil, angle in zip(design.coils, (0, 180), strict=False):
        ports |= _coil_ports(body, coil, angle)
        angles.setdefault(coil.device.key, (angle,))
        posts = COIL_POSTS * (coil.device.kind == "coil")
        for turn in (*posts, *(port.angle for port in ports.values())):
            inside += [(polar(r, turn), coil.lead.outside) for r in (coil.device.outer, body.radius)]

    drain = body.nozzles["drain"]
    ports["outlet"] = Port(drain.letter, drain.pipe, "bottom", 0, 0, stub_length(drain.pipe))
    if air := body.nozzles.get("air"):
        ports["air"] = Port(air.letter, air.pipe, "top", 0, 0, stub_length(air.pipe))
    ports["manhole"] = replace(_top_port(body, "manhole", round_up(0.55 * body.radius, 10)), closure="cover")
    above = [_flange(ports["manhole"], 0)]
    pipes = {device.key: device for device in design.devices if device.kind == "pipe"}
    for key in (*pipes, *(key for key in ("inlet", "vent", "gauge", "relief") if key in body.nozzles)):
        radius = drawn_radius(pipes[key], body) if key in pipes else round_up(0.68 * body.radius, 10)
        port = _top_port(body, key, radius)
        order = (*_FAR_SIDE, *_NEAR_SIDE) if key in pipes else (*_NEAR_SIDE, *_FAR_SIDE)
        choices = [a for a in order if all(other.angle != a for other in ports.values() if other.where == "top")]
        spots = [[(polar(radius, angle), port.pipe.outside / 2)] * (key in pipes) for angle in choices]
        gaps = [min(25, _gap([_flange(port, a)], above), _gap(s, inside)) for a, s in zip(choices, spots, strict=True)]
        best = gaps.index(max(gaps))
        ports[key], angles[key] = replace(port, angle=choices[best]), (choices[best],)
        above.append(_flange(port, choices[best]))
        inside += spots[best]
    joint = body.height - 60 * bool(body.joint)
    return Placing(vessel, angles, _lug_base(design, ports.values(), joint - 60 * bool(body.joint)), joint)

"""The ports, sizes, balloons and enlarged details that any upright vessel has."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from zapiska.calc.parts import stub_length
from zapiska.calc.rounding import round_up
from zapiska.calc.supports import Skirt
from zapiska.calc.vessels import Vessel
from zapiska.drawings.lettering import decimal
from zapiska.drawings.shapes import Point, polar
from zapiska.drawings.skirt import mounting_sizes, skirt_foot
from zapiska.drawings.upright import Closure, Port, Upright
from zapiska.drawings.view import Balloon, Callout, Remark, Size, View


def side_port(body: Vessel, key: str, height: float, angle: float, closure: Closure = "") -> Port:
    """A key is a nozzle's, with a word after it for the second and later of a kind."""
    nozzle = body.nozzles[key.split()[0]]
    return Port(nozzle.letter, nozzle.pipe, "side", height, angle, body.reach(nozzle.pipe), closure)


def top_port(body: Vessel, key: str, radius: float, angle: float) -> Port:
    nozzle = body.nozzles[key.split()[0]]
    return Port(nozzle.letter, nozzle.pipe, "top", radius, angle, stub_length(nozzle.pipe))


def drain_port(body: Vessel, depth: float) -> Port:
    """An elbow from a bottom of this depth, out through the skirt to the right."""
    under = round_up(depth + 1.6 * body.nozzles["drain"].pipe.outside + 60, 10)
    return replace(side_port(body, "drain", -under, 0), where="drain")


def base_sizes(vessel: Upright, body: Vessel) -> list[Remark]:
    """The skirt's height and mounting sizes, and the heights of the drain and the manhole."""
    foot, edge = (body.skirt.ring_outside / 2, vessel.floor), vessel.radius + body.wall
    return [
        Size((-foot[0], foot[1]), (-edge, 0), "left"),
        *mounting_sizes(body.skirt),
        Size(foot, vessel.face("drain")[0], "right"),
        Size((edge, 0), vessel.face("manhole")[0], "right"),
    ]


def fitting_points(vessel: Upright) -> dict[str, Point]:
    """For the balloons of `Vessel.fittings`, but for those that the manhole's detail has."""
    middle, manhole, drain = vessel.radius + vessel.wall / 2, vessel.ports["manhole"], vessel.ports["drain"]
    return {
        "support": (-middle, 0.45 * vessel.floor),
        "manhole": ((middle + manhole.reach) / 2, manhole.offset - manhole.pipe.bore / 2),
        "manhole-cover": (manhole.reach + manhole.pipe.flange.thickness / 2, manhole.offset - manhole.pipe.bore / 3),
        "drain": (0.6 * vessel.radius, drain.offset + drain.pipe.bore / 2),
    }


def nozzle_balloons(
    vessel: Upright, number: Mapping[str, int], own: Sequence[str] = ()
) -> tuple[list[Remark], list[Remark]]:
    """One for each size of nozzle: on the section if it shows one, else on the plan. Those in `own` are other parts."""
    section: dict[int, Remark] = {}
    plan: dict[int, Remark] = {}
    for key, port in vessel.ports.items():
        if port.closure or key in ("drain", *own):
            continue
        position, rim = number[f"nozzle-{port.pipe.nominal}"], 0.42 * port.pipe.flange.outside
        if key in vessel.in_section():
            face, direction = vessel.face(key)
            outer = 90 if port.where == "side" else 180 if face[0] < 0 else 0
            section.setdefault(position, Balloon(polar(rim, outer, polar(-5, direction, face)), position))
        else:
            plan.setdefault(
                position,
                Balloon(polar(port.offset + rim if port.where == "top" else port.reach - 40, port.angle), position),
            )
    return [*section.values()], [balloon for position, balloon in plan.items() if position not in section]


def nozzle_detail(main: View, vessel: Upright, key: str, letter: str) -> View:
    """A nozzle on the top head, in the plane of the section."""
    (x, y), _ = vessel.face(key)
    pipe = vessel.ports[key].pipe
    flange, rise = pipe.flange, y - vessel.top_at(x)
    nozzle: list[Remark] = [
        *(Size((x - d / 2, y), (x + d / 2, y), "top", "Ø<>") for d in (flange.bolt_circle, flange.outside)),
        Size((x + flange.outside / 2, y - flange.thickness), (x + flange.outside / 2, y), "right"),
        Callout((x - pipe.outside / 2, y - rise / 2), f"Ø{pipe}"),
        Callout((x - flange.bolt_circle / 2, y - flange.thickness), f"{flange.bolts} отв. Ø{decimal(flange.hole)}"),
    ]
    return main.detail(letter, (x, y - 0.5 * rise), 0.5 * rise + 0.5 * flange.outside, nozzle)


def manhole_detail(main: View, vessel: Upright, number: Mapping[str, int], letter: str) -> View:
    """The joint of the port "manhole", which faces right or up."""
    face, direction = vessel.face("manhole")
    flange = vessel.ports["manhole"].pipe.flange
    t, upward = flange.thickness, direction == 90

    def point(out: float, aside: float) -> Point:
        """From the bolt's axis on the flange's face."""
        return polar(flange.bolt_circle / 2 + aside, 0 if upward else 90, polar(out, direction, face))

    points = {
        "bolt": point(t + 3 + 0.3 * flange.thread, 0),
        "nut": point(-t - 0.4 * flange.thread, 0.5 * flange.thread),
        "gasket": point(1.5, -1.2 * flange.hole),
    }
    joint: list[Remark] = [Balloon(at, number[f"manhole-{key}"]) for key, at in points.items()]
    rim = (flange.outside - flange.bolt_circle) / 2
    joint.append(Size(point(-t, rim), point(0, rim), "right" if upward else "top"))
    return main.detail(letter, point(-5, -flange.thread), 3.6 * flange.thread, joint)


def skirt_detail(main: View, vessel: Upright, skirt: Skirt, letter: str) -> View:
    return main.detail(letter, *skirt_foot(skirt, vessel.floor + skirt.height))

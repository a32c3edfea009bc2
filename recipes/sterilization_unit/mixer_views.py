"""The mixer in section and from above. The origin is on its axis, at the cylinder's lower edge."""

from collections.abc import Mapping

import shapely

from zapiska.calc.nozzles import Nozzle
from zapiska.calc.parts import stub_length
from zapiska.calc.supports import Skirt
from zapiska.drawings import fittings, impellers
from zapiska.drawings.fittings import upright_band
from zapiska.drawings.pieces import Piece, assembled, block, round_face, sliced, solid
from zapiska.drawings.shapes import Circle, Point, Shape, cross, line, on_layer, placed, polar
from zapiska.drawings.skirt import skirt_from_above
from zapiska.drawings.stand import UprightDrive
from zapiska.drawings.upright import liquid_level
from zapiska.drawings.view import Balloon, Remark, Size, View
from zapiska.recipes.double_pipe.element_views import flange
from zapiska.recipes.sterilization_unit.mixer import Mixer

_PAD = 30  # the thickness of the boss that carries the drive


def drive(mixer: Mixer) -> UprightDrive:
    return UprightDrive(mixer.shaft, mixer.motor.frame)


def _lid_at(mixer: Mixer, x: float) -> float:
    return mixer.height + mixer.cone * (1 - 2 * abs(x) / mixer.diameter)


def pad_top(mixer: Mixer) -> float:
    return round(mixer.height + mixer.cone + mixer.wall + _PAD, -1)


def lid_ports(mixer: Mixer, nozzles: Mapping[str, Nozzle]) -> dict[str, tuple[float, float, float]]:
    """The faces of the nozzles on the lid: their radius, their angle in plan, and their height."""
    ports: dict[str, tuple[float, float, float]] = {}
    for key, angle in (("hatch", 0), ("water", 180), ("vent", 90)):
        pipe = nozzles[key].pipe
        radius = round(min(0.36 * mixer.diameter, mixer.diameter / 2 - pipe.outside / 2 - 60), -1)
        ports[key] = (radius, angle, round(_lid_at(mixer, radius - pipe.outside / 2) + stub_length(pipe), -1))
    return ports


def _bearing(mixer: Mixer, height: float, foot: bool) -> Piece:
    """A bush in a housing, on three legs from the bottom or on three stays from the wall."""
    d, radius = mixer.shaft, mixer.diameter / 2
    bush = sliced(upright_band(height - d, height + d, 1.3 * d, d), "nonmetal")
    housing = sliced(upright_band(height - d, height + d, 2 * d, 1.3 * d))
    spread = 2 * d + 120
    floor = -mixer.cone * (1 - spread / radius)
    end = (spread, floor) if foot else (radius, height)
    rods = [
        shapely.LineString([(side * 0.9 * d, height), (side * end[0], end[1])]).buffer(d / 5, cap_style="flat")
        for side in (-1, 1)
    ]
    return assembled(bush, housing, *map(solid, rods)).marked(
        bearing_at=((0.9 * d + end[0]) / 2, (height + end[1]) / 2)
    )


def section(mixer: Mixer, nozzles: Mapping[str, Nozzle]) -> Piece:
    """Without its support. Its points are the drive's, "impeller", "mixer", "foot" and "steady"."""
    radius, top, d = mixer.diameter / 2, pad_top(mixer), mixer.shaft
    half = [(0, -mixer.cone), (radius, 0), (radius, mixer.height), (0, mixer.height + mixer.cone)]
    inside = shapely.Polygon([*half, *((-x, y) for x, y in half[2:0:-1])])
    outside = inside.buffer(mixer.wall, join_style="mitre")
    base = drive(mixer).base
    pad = upright_band(_lid_at(mixer, base / 2), top, base, 1.3 * d).difference(inside)
    wall = outside.difference(inside).union(pad).difference(upright_band(mixer.height, top, 1.3 * d))
    wall = wall.difference(upright_band(-mixer.cone - 50, 0, nozzles["drain"].pipe.bore))
    fitted = []
    for key, (offset, angle, face) in lid_ports(mixer, nozzles).items():
        pipe, (x, _) = nozzles[key].pipe, polar(offset, angle)
        if key != "vent":
            wall = wall.difference(upright_band(mixer.height, face, pipe.bore, x=x))
            stub = upright_band(mixer.height, face - pipe.wall, pipe.outside, pipe.bore, x).difference(inside)
            wall = wall.union(stub)
            cover = Piece(fittings.closure(pipe, glazed=False)[0] if key == "hatch" else [])
            axis = line((x, _lid_at(mixer, x) - 150), (x, face + 100), kind="axis")
            fitted.append(assembled(cover, flange(pipe, True)).at((x, face), 90).plus(axis).on("NOZZLES"))
    seams: Shape = [line((-radius, y), (radius, y)) for y in (0, mixer.height)]
    level = liquid_level(-radius, radius, mixer.level, 0.05 * mixer.diameter)
    bearings = [_bearing(mixer, height, not index) for index, height in enumerate(mixer.bearings)]
    stirrer = assembled(
        impellers.from_side("propeller", mixer.impeller, d).at((0, mixer.impeller_at)),
        drive(mixer).section(top - mixer.bearings[0] + d).at((0, top)),
        *bearings,
    )
    vessel = sliced(wall).plus(line((0, -mixer.cone - 150), (0, 0), kind="axis")).on("VESSEL")
    whole = assembled(stirrer.on("INTERNALS"), *fitted, vessel, Piece([*seams, *level], outside).on("VESSEL"))
    points: dict[str, Point] = {"foot": bearings[0].points["bearing_at"], "steady": bearings[-1].points["bearing_at"]}
    return whole.marked(**points, mixer=(-radius - mixer.wall / 2, 0.9 * mixer.height))


def from_above(mixer: Mixer, nozzles: Mapping[str, Nozzle], skirt: Skirt) -> Piece:
    faces = []
    for key, (offset, angle, _) in lid_ports(mixer, nozzles).items():
        pipe, at = nozzles[key].pipe, polar(offset, angle)
        faces.append(Piece(placed(fittings.flange_face(pipe), at), round_face(pipe.flange.outside, at).cover))
    lid = round_face(mixer.diameter + 2 * mixer.wall).plus(*cross((0, 0), skirt.ring_outside / 2 + 100))
    swept = Circle((0, 0), mixer.impeller / 2, "hidden")
    ring = Piece(skirt_from_above(skirt), round_face(skirt.ring_outside).cover)
    return assembled(drive(mixer).from_above(), *faces, lid.plus(swept), ring).on("VESSEL")


def propeller(mixer: Mixer, position: int) -> View:
    """From the side on a piece of its shaft, and under that from above."""
    d, shaft = mixer.impeller, mixer.shaft
    reach = 0.08 * d + 1.5 * shaft
    stub = block(-shaft / 2, -reach, shaft / 2, reach).plus(line((0, -1.2 * reach), (0, 1.2 * reach), kind="axis"))
    side = assembled(impellers.from_side("propeller", d, shaft), stub)
    centre = (0, -0.6 * d - 1.2 * reach)
    plan = impellers.from_above("propeller", d, shaft).plus(*cross((0, 0), 0.55 * d)).at(centre)
    remarks: list[Remark] = [
        Size((-d / 2, centre[1]), (d / 2, centre[1]), "bottom", "Ø<>"),
        Size((-shaft / 2, reach), (shaft / 2, reach), "top", "Ø<>"),
        Balloon(plan.points["impeller"], position),
    ]
    return View("Мешалка", on_layer("INTERNALS", [*side.shape, *plan.shape]), remarks)

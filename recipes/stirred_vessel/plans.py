"""The vessel from above, and its cross-section with the impeller and the internals."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

import shapely

from zapiska.drawings import impellers, lugs
from zapiska.drawings.lettering import decimal
from zapiska.drawings.pieces import Piece, assembled, block, round_face, sliced, solid
from zapiska.drawings.shapes import Circle, Point, Repeat, arc, arrowhead, cut_ring, disc, line, placed, polar
from zapiska.drawings.view import Angle, Balloon, Callout, Remark, Size, View
from zapiska.recipes.stirred_vessel.body import Body
from zapiska.recipes.stirred_vessel.coils import Coil, tube_of
from zapiska.recipes.stirred_vessel.design import Design, Mechanical
from zapiska.recipes.stirred_vessel.elevation import POST, deflector_radius, pipe_path, plate_ends
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.placing import COIL_POSTS, Placing, drawn_radius
from zapiska.recipes.stirred_vessel.sparger import Sparger


def _hoop(diameter: float, tube: float, centre: Point = (0, 0)) -> Piece:
    outer, inner = (diameter + tube) / 2, (diameter - tube) / 2
    circles = [Circle(centre, outer), Circle(centre, inner), Circle(centre, diameter / 2, "axis")]
    return Piece([*circles], disc(centre, outer).difference(disc(centre, inner)))


def _cut_tube(outside: float, centre: Point) -> Piece:
    return Piece(placed(cut_ring(outside, tube_of(outside).bore), centre), disc(centre, outside / 2))


def _feet(design: Design, placing: Placing) -> Iterator[Piece]:
    """Of the pipes that bend along the bottom."""
    for device in (device for device in design.devices if device.kind == "pipe"):
        half, radius = device.sizes["diameter"].mm / 2, drawn_radius(device, design.body)
        if (end := pipe_path(design, placing, device)[-1][0]) < radius - half:
            yield block(end, -half, radius, half).at((0, 0), placing.angles[device.key][0]).on("INTERNALS")


def _one(design: Design, device: Device) -> Piece:
    """A device that stands at 0°."""
    body, radius = design.body, drawn_radius(device, design.body)
    if device.kind == "pipe":
        return _cut_tube(device.sizes["diameter"].mm, (radius, 0))
    if device.kind == "deflector":
        finger, at = device.sizes["finger_diameter"].mm, deflector_radius(device, body)
        rod = shapely.LineString([(at + 1e-3, 0), (min(device.inner + finger / 2, at), 0)]).buffer(finger / 2)
        fingers = solid(rod.intersection(disc((0, 0), body.radius)))
        return assembled(_cut_tube(device.sizes["diameter"].mm, (at, 0)), fingers, block(at, -4, body.radius, 4))
    return sliced(shapely.LineString(plate_ends(device, body, 0)).buffer(body.wall / 2, cap_style="flat"), "solid")


def _coil(body: Body, placing: Placing, coil: Coil) -> list[Piece]:
    radius, half = drawn_radius(coil.device, body), coil.lead.outside / 2
    turns = {placing.vessel.ports[f"{coil.device.key}_{end}"].angle for end in ("in", "out")}
    leads = [block(radius, -half, body.radius, half).at((0, 0), angle) for angle in turns]
    if coil.device.kind == "coil":
        edge = radius + half
        posts = [block(edge, -POST / 2, min(edge + 10, body.radius), POST / 2).at((0, 0), a) for a in COIL_POSTS]
        return [_hoop(2 * radius, coil.tube.outside), *leads, *posts]
    sections = [_hoop(coil.winding, coil.tube.outside, polar(radius, a)) for a in placing.angles["section"]]
    return [_hoop(2 * radius, coil.lead.outside), *leads, *sections]


def _words(device: Device, body: Body) -> str:
    sizes = {key: decimal(value.mm) for key, value in device.sizes.items() if value.quantity.unit in ("m", "mm")}
    if device.kind == "pipe":
        return f"Ø{sizes['diameter']}; R{decimal(drawn_radius(device, body))}"
    if device.kind == "coil":
        return f"Ø{sizes['tube_diameter']}; витков – {device.sizes['turns'].count}"
    if device.kind == "section":
        return f"Ø{sizes['diameter']}; труба Ø{sizes['tube_diameter']}; {device.count} шт."
    if device.kind == "deflector":
        return f"Ø{sizes['diameter']}; выступы Ø{sizes['finger_diameter']}; {device.count} шт."
    turned = f"; {decimal(device.sizes['angle'].number)}° к потоку" if device.kind == "plate" else ""
    return f"{sizes['width']}×{decimal(body.wall)}{turned}; {device.count} шт."


def _device_remarks(body: Body, placing: Placing, device: Device, number: Mapping[str, int]) -> list[Remark]:
    angles, radius = placing.angles[device.key], drawn_radius(device, body)
    angle = 235 if device.kind == "coil" else angles[-1]
    at = polar(radius + (device.outer - device.inner) / 2 * (device.kind in ("coil", "section", "pipe")), angle)
    remarks: list[Remark] = [Callout(at, _words(device, body))]
    if device.kind in ("coil", "section"):
        remarks.append(Size((-radius, 0), (radius, 0), "bottom", "Ø<>"))
    if device.kind in ("baffle", "deflector") and angles[0] == 0:
        remarks.append(Size((device.inner, 0), (body.radius, 0), "top"))
    if device.kind == "pipe" and angle > 180:  # the section has taken it away
        remarks.append(Balloon(polar(radius, angle), number[device.key]))
    return remarks


def sparger_from_above(sparger: Sparger) -> Piece:
    half, radius = sparger.pipe.outside / 2, sparger.diameter / 2
    riser = _cut_tube(sparger.pipe.outside, (0, 0))
    return assembled(riser, _hoop(sparger.diameter, 2 * half), block(-radius, -half, radius, half)).on("SPARGER")


def cross_section(design: Design, placing: Placing, title: str, plane: float, number: Mapping[str, int]) -> View:
    body, mixer = design.body, design.mixer
    shape, remarks = placing.vessel.from_above(cut_at=plane)
    pieces = [
        _one(design, device).at((0, 0), angle).on("INTERNALS")
        for device in design.devices
        if device.kind not in ("coil", "section")
        for angle in placing.angles[device.key]
    ]
    hoops = [piece.on("COOLER") for coil in design.coils for piece in _coil(body, placing, coil)]
    if isinstance(mixer, Mechanical):
        stirrer = mixer.stirrer
        radius = stirrer.diameter.mm / 2
        middle = impellers.from_above(stirrer.key, 2 * radius, mixer.drive.unit.shaft).on("STIRRER")
        turn = radius * (0.55 if stirrer.ratio.number < 2.6 else 1.2)
        size = 0.05 * body.radius
        middle = middle.plus(line(*arc((0, 0), turn, 40, 80), kind="thin"), arrowhead(polar(turn, 40), -46, size, 12))
    else:
        middle = sparger_from_above(mixer)
        remarks.append(Size((-mixer.diameter / 2, 0), (mixer.diameter / 2, 0), "bottom", "Ø<>"))
    outlet = round_face(body.nozzles["drain"].pipe.bore)
    shape += assembled(middle, *pieces, *hoops, *_feet(design, placing), outlet).shape
    remarks += [remark for device in design.devices for remark in _device_remarks(body, placing, device, number)]
    return View(title, shape, remarks)


def from_above(design: Design, placing: Placing, title: str) -> View:
    body, support, ports = design.body, design.lugs, placing.vessel.ports
    shape, remarks = placing.vessel.from_above()
    manhole = ports["manhole"].offset
    lid = Piece([], disc((manhole, 0), ports["manhole"].pipe.bore / 2 + 1))
    pieces = [block(manhole - 70, -8, manhole + 70, 8).on("NOZZLES"), lid, Piece(shape, disc((0, 0), body.radius))]
    if isinstance(design.mixer, Mechanical):
        pieces.insert(0, design.mixer.drive.unit.from_above().on("DRIVE"))
    if joint := body.joint:
        flange = joint.flange
        holes = [(*polar(flange.bolt_circle / 2, 360 * (n + 0.5) / flange.bolts), 0.0) for n in range(flange.bolts)]
        bolts = Repeat("JOINT_BOLT", [Circle((0, 0), flange.hole / 2, "thin")], holes)
        pieces.append(round_face(flange.outside).plus(bolts).on("VESSEL"))
    turn = 180 / support.count * bool(design.coils)  # clear of the nozzles in the shell
    hole = polar(support.bolt_circle / 2, turn or 90)
    remarks += [
        Callout((hole[0] + support.hole / 2, hole[1]), f"{support.count} отв. Ø{decimal(support.hole)}"),
        Size((-support.bolt_circle / 2, 0), (support.bolt_circle / 2, 0), "bottom", "Ø<>"),
        Size((0, 0), (manhole, 0), "bottom"),
    ]
    if left := next((port for port in ports.values() if port.where == "top" and port.angle == 180), None):
        remarks.append(Size((-left.offset, 0), (0, 0), "bottom"))
    top = [port for port in ports.values() if port.where == "top" and port.offset]
    known = {port.offset for port in top if port.angle % 180 == 0}
    circles = {port.offset: port.angle for port in top if port.offset not in known}
    remarks += [Callout(polar(radius, angle + 20), f"R{decimal(radius)}") for radius, angle in circles.items()]
    turns = sorted({0, 90, 180, 270, 360, *(port.angle for port in top)})
    rim = body.radius + support.reach
    for start, end in pairwise(turns):
        if end % 90:  # each from its neighbour
            remarks.append(Angle((0, 0), rim, start, end))
            pieces.append(Piece([line(polar(0.5 * body.radius, end), polar(rim, end), kind="axis")]))
    return View(title, assembled(*pieces, Piece(lugs.plan(support, turn))).shape, remarks)

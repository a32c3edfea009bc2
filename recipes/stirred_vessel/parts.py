"""The parts list and the masses."""

from collections.abc import Sequence
from dataclasses import replace

from zapiska.calc import agitator, mass, parts
from zapiska.calc.formula import Formula
from zapiska.calc.lugs import Lugs, lugs_for
from zapiska.calc.parts import DETAILS, STANDARD, UNITS, Part
from zapiska.calc.quantity import GRAVITY, Quantity, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.stand import BOLTS
from zapiska.recipes.stirred_vessel.body import Body
from zapiska.recipes.stirred_vessel.coils import Coil, tube_of
from zapiska.recipes.stirred_vessel.drive import PAD, Drive
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.sparger import Sparger
from zapiska.recipes.stirred_vessel.stirrer import Stirrer

ABOVE_LEVEL = 100  # mm: how far baffles, plates and deflectors stand out of the liquid
LUG_LOAD = Formula("m * g / z", Quantity("G_л", "нагрузка на одну лапу", "N"), {"m": "kg", "g": "m/s^2", "z": ""})


def stirrer_parts(sheet: Worksheet, body: Body, stirrer: Stirrer, drive: Drive) -> list[Part]:
    unit = drive.unit
    shaft = mass.ring(unit.shaft, 0, sheet["shaft_length"].mm + unit.coupling_at - unit.bearing_at)
    thread = next((size for size in (12, 16, 20, 24) if size >= 1.3 * unit.wall), 30)
    length = round_up(2 * unit.wall + 1.2 * thread, 5)
    return [
        Part("impeller", UNITS, f"Мешалка {stirrer.kind.name}", sheet["impeller_mass"].si, stirrer.count.count),
        *agitator.drive_parts(unit.shaft, drive.motor, unit.face_seal, unit.elastic),
        *[Part("foot", UNITS, "Опора вала нижняя", 12 * mass.ring(unit.shaft, 0, unit.shaft))] * drive.foot_bearing,
        Part("shaft", DETAILS, "Вал", shaft),
        Part("pad", DETAILS, "Бобышка привода", mass.ring(unit.base, 1.4 * unit.shaft, PAD + body.wall)),
        Part("stand-bolt", STANDARD, f"Болт М{thread}×{length:g} ГОСТ 7798-70", mass.fastener(thread, length), BOLTS),
    ]


def sparger_part(body: Body, sparger: Sparger) -> Part:
    length = body.height + 2 * body.depth - sparger.height + 4.2 * sparger.diameter
    return Part("sparger", UNITS, "Барботёр", mass.tube(sparger.pipe, length) + parts.nozzle_mass(sparger.pipe))


def _device_part(device: Device, body: Body) -> Part:
    sizes, height = device.sizes, min(device.height, body.level + body.depth) + ABOVE_LEVEL
    if device.kind == "pipe":
        tube = tube_of(sizes["diameter"].mm)
        length = height + max(0, body.height - body.level) + body.depth
        return Part(device.key, UNITS, f"Труба погружная {tube}", mass.tube(tube, length) + mass.flange(tube))
    if device.kind == "deflector":
        fingers = mass.tube(tube_of(sizes["finger_diameter"].mm), 2 * sizes["finger_depth"].mm)
        return Part(
            device.key, UNITS, "Отражатель", mass.tube(tube_of(sizes["diameter"].mm), height) + fingers, device.count
        )
    name = "Перегородка отражательная" if device.kind == "baffle" else "Пластина"
    return Part(device.key, DETAILS, name, mass.plate(height * sizes["width"].mm, body.wall), device.count)


def weigh(
    sheet: Worksheet, body: Body, own: Sequence[Part], devices: Sequence[Device], coils: Sequence[Coil]
) -> tuple[list[Part], Lugs]:
    """The whole list, led by the stirrer's or the sparger's `own` parts, and lugs that bear it all when flooded."""
    sizes = {"D": sheet["vessel_diameter"], "s": sheet["wall_thickness"], "rho": mass.STEEL_DENSITY}
    shell = sheet.compute("shell_mass", mass.SHELL_MASS, H=sheet["shell_height"], **sizes)
    head = sheet.compute("head_mass", mass.HEAD_MASS, **sizes)
    manhole = body.nozzles["manhole"].pipe
    plain = [nozzle for key, nozzle in body.nozzles.items() if key in ("inlet", "drain", "vent", "gauge", "relief")]
    names = {"coil": "Змеевик", "section": "Змеевик секционный"}
    listed = [
        *own,
        *(Part(c.device.key, UNITS, names[c.device.key], c.mass + 2 * parts.nozzle_mass(c.lead)) for c in coils),
        *(_device_part(device, body) for device in devices if device.key not in names),
        Part("manhole", UNITS, "Горловина люка", parts.nozzle_mass(manhole)),
        *parts.nozzle_parts(plain),
        Part("shell", DETAILS, "Обечайка", shell.si),
        Part("head", DETAILS, "Днище эллиптическое", head.si, 2),
        *([Part("joint", DETAILS, "Фланец корпуса", mass.flange(body.joint), 2)] if body.joint else []),
        Part("manhole-cover", DETAILS, "Крышка люка", mass.cover(manhole)),
        parts.gasket("manhole", manhole),
        parts.bolts("manhole", manhole, 2 * manhole.flange.thickness + parts.GASKET),
        parts.nuts("manhole", manhole),
    ]
    flooded = sum(part.mass * part.count for part in listed) + sheet["density"].si * sheet["vessel_volume"].si
    lugs = lugs_for(body.diameter + 2 * body.wall, flooded, round_up(0.4 * body.height, 10))
    listed = _distinct(parts.in_order([*listed, Part("support", UNITS, "Опора-лапа", lugs.mass, lugs.count)]))
    empty = parts.weigh(sheet, listed)
    filled = sheet.compute("filled_mass", mass.FILLED_MASS, m=empty, rho=sheet["density"], V=sheet["liquid_volume"])
    count = sheet.record("lug_count", constant("z_л", "число опорных лап", lugs.count))
    sheet.compute("lug_load", LUG_LOAD, m=filled, g=GRAVITY, z=count)
    return listed, lugs


def _distinct(listed: list[Part]) -> list[Part]:
    """The stand's bolts share the position of the manhole's if they are the same."""
    bolts = [part for part in listed if part.key.endswith("-bolt")]
    if len(bolts) < 2 or bolts[0].name != bolts[1].name:
        return listed
    both = sum(part.count for part in bolts)
    return [replace(p, count=both) if p.key == "manhole-bolt" else p for p in listed if p.key != "stand-bolt"]

"""What stands in the liquid's way: the drag area and the place of each device (the manual's figure 1.10)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from zapiska.calc.formula import Formula
from zapiska.calc.interpolation import interpolate
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value, constant, within
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.stirred_vessel.task import Given

# key: the symbols' index, the name, and the name after «сопротивление»
NAMES = {
    **{f"pipe{n}": (f"т{n}", f"труба {n}", f"трубы {n}") for n in (1, 2, 3)},
    "section": ("с", "секции змеевика", "секционного змеевика"),
    "baffle": ("оп", "перегородки", "перегородок"),
    "deflector": ("от", "отражатели", "отражателей"),
    "plate": ("п", "пластины", "пластин"),
    "coil": ("зм", "змеевик", "змеевика"),
}
# slenderness, drag coefficient, and the coefficient beyond the table
_PIPE_DRAG = ((1, 2, 5, 10, 40), (0.63, 0.68, 0.74, 0.82, 0.98), 1.2)
_PLATE_DRAG = ((1, 2, 4, 10, 18), (1.1, 1.15, 1.19, 1.29, 1.4), 2.0)
_BAFFLE_DRAG = constant("ζ_оп", "коэффициент сопротивления перегородки", 2)
_DEFLECTOR_DRAG = constant("ζ_от", "коэффициент сопротивления отражателя", 1.5)

_AREA, _RADIUS = Quantity("R", "сопротивление", "m^2"), Quantity("r", "радиус расположения", "m")
PIPE_AREA = Formula("zeta * h * d", _AREA, {"zeta": "", "h": "m", "d": "m"}, EQUIPMENT)
PLATE_AREA = Formula(
    "z * zeta * h * s * sin(radians(alpha))",
    _AREA,
    {"z": "", "zeta": "", "h": "m", "s": "m", "alpha": "deg"},
    EQUIPMENT,
)
BAFFLE_AREA = Formula("z * zeta * h * b", _AREA, {"z": "", "zeta": "", "h": "m", "b": "m"}, EQUIPMENT)
DEFLECTOR_AREA = Formula(
    "z * zeta * (h * d + 2 * b * s)", _AREA, {"z": "", "zeta": "", "h": "m", "d": "m", "b": "m", "s": "m"}, EQUIPMENT
)
COIL_AREA = Formula("z * pi * d**2", _AREA, {"z": "", "d": "m"}, EQUIPMENT)
SECTION_AREA = Formula(
    "z * zeta * turns * pitch * D", _AREA, {"z": "", "zeta": "", "turns": "", "pitch": "m", "D": "m"}, EQUIPMENT
)
WALL_RADIUS = Formula("(D - b) / 2", _RADIUS, {"D": "m", "b": "m"})
CIRCLE_RADIUS = Formula("D / 2", _RADIUS, {"D": "m"})


@dataclass(frozen=True)
class Device:
    """All the devices of a kind. They lie between two radii and take this `height` of liquid, in mm."""

    key: str
    sizes: Mapping[str, Value]
    area: Value
    radius: Value
    inner: float
    outer: float
    height: float

    @property
    def kind(self) -> str:
        return self.key.rstrip("123")

    @property
    def count(self) -> int:
        return self.sizes["count"].count if "count" in self.sizes else 1

    @property
    def name(self) -> str:
        return NAMES[self.key][1]

    @property
    def genitive(self) -> str:
        return NAMES[self.key][2]


def quantity(key: str, symbol: str, name: str) -> Quantity:
    """R and «сопротивление» give R_оп, «сопротивление перегородок»."""
    index, _, genitive = NAMES[key]
    return Quantity(f"{symbol}_{index}", f"{name} {genitive}")


def _drag(sheet: Worksheet, key: str, height: Value, width: Value) -> Value:
    ratios, drags, beyond = _PLATE_DRAG if key == "plate" else _PIPE_DRAG
    ratio = height.si / width.si
    sheet.record(f"{key}_slenderness", Value(Quantity("", f"удлинение {NAMES[key][2]}"), ratio))
    drag = interpolate(max(ratio, 1), ratios, drags) if within(ratio, (0, ratios[-1])) else beyond
    return sheet.record(f"{key}_drag", Value(quantity(key, "ζ", "коэффициент сопротивления"), drag))


def _device(sheet: Worksheet, key: str, sizes: Mapping[str, Value], vessel: Value) -> Device:
    def area(formula: Formula, **operands: Value) -> Value:
        return sheet.compute(f"{key}_resistance", formula, quantity(key, "R", "сопротивление"), **operands)

    def radius(formula: Formula, **operands: Value) -> Value:
        return sheet.compute(f"{key}_radius", formula, quantity(key, "r", "радиус расположения"), **operands)

    s, kind = {name: sheet.use(value) for name, value in sizes.items()}, key.rstrip("123")
    if kind == "pipe":
        found = area(PIPE_AREA, zeta=_drag(sheet, key, s["height"], s["diameter"]), h=s["height"], d=s["diameter"])
        place, width, height = s["radius"], s["diameter"].mm, s["height"].mm
    elif kind == "plate":
        zeta = _drag(sheet, key, s["height"], s["width"])
        found = area(PLATE_AREA, z=s["count"], zeta=zeta, h=s["height"], s=s["width"], alpha=s["angle"])
        place, width, height = s["radius"], s["width"].mm * math.sin(s["angle"].si), s["height"].mm
    elif kind == "baffle":
        found = area(BAFFLE_AREA, z=s["count"], zeta=_BAFFLE_DRAG, h=s["height"], b=s["width"])
        place, width, height = radius(WALL_RADIUS, D=vessel, b=s["width"]), s["width"].mm, s["height"].mm
    elif kind == "deflector":
        depth, finger = s["finger_depth"], s["finger_diameter"]
        found = area(
            DEFLECTOR_AREA, z=s["count"], zeta=_DEFLECTOR_DRAG, h=s["height"], d=s["diameter"], b=depth, s=finger
        )
        place, width, height = radius(WALL_RADIUS, D=vessel, b=depth), depth.mm, s["height"].mm
    elif kind == "coil":
        found, width = area(COIL_AREA, z=s["turns"], d=s["tube_diameter"]), s["tube_diameter"].mm
        place, height = radius(CIRCLE_RADIUS, D=s["diameter"]), (s["turns"].count + 1) * width
    else:
        found = area(SECTION_AREA, z=s["count"], zeta=_BAFFLE_DRAG, turns=s["turns"], pitch=s["pitch"], D=s["diameter"])
        place, width = radius(CIRCLE_RADIUS, D=s["circle_diameter"]), s["diameter"].mm
        height = s["turns"].count * s["pitch"].mm
    return Device(key, s, found, place, place.mm - width / 2, place.mm + width / 2, height)


def _refuse_misfit(device: Device, radius: float) -> None:
    sizes = device.sizes
    if device.radius.mm > radius or device.inner < 0.15 * radius:
        raise DesignError(
            say(
                f"input.{device.key}_*: the device takes the radii {device.inner:.0f} to {device.outer:.0f} mm, "
                f"which is outside the vessel of radius {radius:g} mm or on its axis; check the sizes and their units",
                f"input.{device.key}_*: устройство занимает радиусы от {device.inner:.0f} до {device.outer:.0f} мм, то "
                f"есть лежит вне аппарата радиусом {radius:g} мм или на его оси; проверьте размеры и их единицы",
            )
        )
    tube = {"section": ("tube_diameter", "diameter", 2.5), "deflector": ("diameter", "finger_depth", 1.0)}
    if (pair := tube.get(device.kind)) and sizes[pair[1]].mm < pair[2] * sizes[pair[0]].mm:
        thin, wide = (f"input.{device.key}_{name}" for name in pair[:2])
        raise DesignError(
            say(
                f"{wide} must be at least {pair[2]:g} times {thin}, or the device cannot be made of this tube",
                f"{wide} должен быть не меньше {pair[2]:g}·{thin}: иначе устройство не сделать из этой трубы",
            )
        )


def list_devices(sheet: Worksheet, given: Given) -> list[Device]:
    present = {key: sizes for key in NAMES if (sizes := given.device(key))}
    devices = [_device(sheet, key, sizes, given.vessel_diameter) for key, sizes in present.items()]
    for device in devices:
        _refuse_misfit(device, given.vessel_diameter.mm / 2)
    return devices

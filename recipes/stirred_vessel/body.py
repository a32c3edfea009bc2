"""The vessel as it is built: shell, ellipsoidal heads, nozzles and lugs. Sizes are in millimetres."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from zapiska.calc import strength
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.nozzles import Nozzle, Nozzles
from zapiska.calc.pipes import Pipe, nominal_pipe
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.stirred_vessel.choices import Choices
from zapiska.recipes.stirred_vessel.coils import Coil, tube_of
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.task import Given

MANHOLE = 400  # the least DN that lets a man in
_HATCHES = (500, 400, 250, 150, 100, 50)
_LEAST_SHELL = 500
_SHALLOWEST = 0.3  # H/D
_SHELL_HEIGHT, _LIQUID = Quantity("H_ц", "высота обечайки", "m"), Quantity("V_ж", "объём жидкости", "m^3")

# A head is D/4 deep and holds as much as D/6 of shell.
LIQUID_VOLUME = Formula("pi * D**2 / 4 * (H - D / 12)", _LIQUID, {"D": "m", "H": "m"})
VESSEL_VOLUME = Formula(
    "pi * D**2 / 4 * (H + D / 3)", Quantity("V", "вместимость аппарата", "m^3"), {"D": "m", "H": "m"}
)
SHELL_HEIGHT = Formula("H + free - D / 4", _SHELL_HEIGHT, {"H": "m", "free": "m", "D": "m"})
FULL_SHELL_HEIGHT = Formula("H - D / 2", _SHELL_HEIGHT, {"H": "m", "D": "m"})
BODY_HEIGHT = Formula("H + D / 2", Quantity("H_корп", "высота корпуса с днищами", "m"), {"H": "m", "D": "m"})
FILLING = Formula("liquid / V", Quantity("φ", "коэффициент заполнения"), {"liquid": "m^3", "V": "m^3"})
LIQUID_FLOW = Formula("V / time", Quantity("Q_ж", "объёмный расход жидкости", "m^3/s"), {"V": "m^3", "time": "s"})


@dataclass(frozen=True)
class Body:
    """`height` is the shell's, and `level` is above its lower edge. `pad` is the radius that the drive takes."""

    diameter: float
    wall: float
    height: float
    level: float
    pad: float
    nozzles: Mapping[str, Nozzle]

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def depth(self) -> float:
        return self.diameter / 4

    @property
    def joint(self) -> Pipe | None:
        """Where no man can get in, the cover comes off: the shell is then a pipe with a flange."""
        if self.nozzles["manhole"].pipe.nominal >= MANHOLE:
            return None
        return Pipe(round(self.diameter), self.diameter + 2 * self.wall, self.wall)


def refuse_shallow(given: Given, full: bool) -> None:
    diameter, level = given.vessel_diameter.mm, given.fill_height.mm
    least = diameter / 2 + _LEAST_SHELL if full else _SHALLOWEST * diameter
    if level < least:
        raise DesignError(
            say(
                f"the liquid would only fill the heads: input.fill_height must be at least {least / 1e3:g} m",
                f"жидкость заняла бы только днища: input.fill_height должна быть не меньше {least:g} мм",
            )
        )


def room_for_coils(given: Given, full: bool) -> float:
    """Above the shell's lower edge: to the level or, in a full vessel, to where a nozzle still fits in the shell."""
    diameter, level = given.vessel_diameter.mm, given.fill_height.mm
    return level - diameter / 2 - 200 if full else level - diameter / 4


def size_shell(sheet: Worksheet, given: Given, choose: Choices, coils: Sequence[Coil]) -> Value:
    """Tall enough for the liquid that the vortex lifts at the wall, and for the coils' nozzles."""
    diameter, level, full = given.vessel_diameter, given.fill_height, choose.surface == "full"
    needed = max([_LEAST_SHELL, *(coil.high + coil.lead.flange.outside / 2 + 150 for coil in coils)])
    if full:
        height = sheet.compute("shell_height", FULL_SHELL_HEIGHT, H=level, D=diameter)
    else:
        wetted = level.mm - diameter.mm / 4
        vortex = min(sheet["vortex_depth"].mm, level.mm) if "vortex_depth" in sheet.values else 0
        top = round_up(max(needed, wetted + max(350, 0.15 * level.mm, 0.5 * vortex)), 50)
        free = choose.adopt(sheet, "freeboard", round(top - wetted, 3) / 1e3)
        height = sheet.compute("shell_height", SHELL_HEIGHT, H=level, free=free, D=diameter)
    if height.mm < needed - 1e-3:
        raise DesignError(
            say(
                f"the shell is {height.mm:.0f} mm tall, and its internals and supports need {needed:.0f} mm: raise "
                "input.fill_height or choose.freeboard, or take fewer turns of coil",
                f"высота обечайки {height.mm:.0f} мм, а для внутренних устройств и опор нужно {needed:.0f} мм: "
                "увеличьте input.fill_height или choose.freeboard либо уменьшите число витков змеевика",
            )
        )
    sheet.compute("body_height", BODY_HEIGHT, H=height, D=diameter)
    volume = sheet.compute("vessel_volume", VESSEL_VOLUME, D=diameter, H=height)
    if full:
        sheet.record("liquid_volume", Value(_LIQUID, volume.number))
    else:
        liquid = sheet.compute("liquid_volume", LIQUID_VOLUME, D=diameter, H=level)
        sheet.compute("filling", FILLING, liquid=liquid, V=volume)
    return height


def innermost(pipe: Pipe, pad: float) -> float:
    """The least distance from the axis at which a nozzle's flange clears the drive."""
    return round_up(pad + 20 + pipe.flange.outside / 2, 10)


def _fits(pipe: Pipe, pad: float, radius: float) -> bool:
    return innermost(pipe, pad) + pipe.outside / 2 <= 0.93 * radius


def _nozzles(
    sheet: Worksheet, choose: Choices, devices: Sequence[Device], coils: Sequence[Coil], air: Pipe | None
) -> Nozzles:
    flow = sheet.compute("liquid_flow", LIQUID_FLOW, V=sheet["liquid_volume"], time=choose.filling_time)
    nozzles = Nozzles(sheet)
    inlet = nozzles.sized("inlet", "Вход жидкости", flow, choose.inlet_velocity, shown=True)
    nozzles.sized("drain", "Слив жидкости", flow, choose.drain_velocity, least=40)
    if air:
        nozzles.adopted("air", "Вход воздуха", air)
        nozzles.sized("vent", "Выход воздуха", sheet["air_flow"], constant("v", "скорость воздуха", 15, "m/s"))
    else:
        nozzles.adopted("vent", "Воздушник", min(50, inlet.pipe.nominal))
    if sheet["pressure"].number:
        nozzles.adopted("gauge", "Для манометра", 25)
        nozzles.adopted("relief", "Для предохранительного клапана", 50)
    for device in (device for device in devices if device.kind == "pipe"):
        nozzles.adopted(device.key, f"Для погружной {device.genitive}", tube_of(device.sizes["diameter"].mm))
    for coil in coils:
        for end, word in (("in", "Вход"), ("out", "Выход")):
            nozzles.adopted(f"{coil.device.key}_{end}", f"{word} теплоносителя ({coil.device.name})", coil.lead)
    return nozzles


def size_body(
    sheet: Worksheet,
    given: Given,
    choose: Choices,
    devices: Sequence[Device],
    coils: Sequence[Coil],
    *,
    pad: float,
    air: Pipe | None = None,
) -> Body:
    diameter = given.vessel_diameter
    wall = strength.size_walls(
        sheet, choose, diameter=diameter, gas_pressure=given.pressure, density=given.density, depth=sheet["body_height"]
    )
    sheet.decisions["steel"] = choose.steel
    nozzles, radius = _nozzles(sheet, choose, devices, coils, air), diameter.mm / 2
    hatch = next((size for size in _HATCHES if _fits(nominal_pipe(size), pad, radius)), _HATCHES[-1])
    nozzles.adopted("manhole", "Люк" if hatch >= MANHOLE else "Люк смотровой", hatch)
    on_cover = (n for key, n in nozzles.by_key.items() if key not in ("drain", "air") and "_" not in key)
    if crowded := next((nozzle for nozzle in on_cover if not _fits(nozzle.pipe, pad, radius)), None):
        raise DesignError(
            say(
                f"the cover has no room for a nozzle of DN {crowded.pipe.nominal} beside a seat of {2 * pad:g} mm: "
                "the drive or the nozzle is too large for this vessel",
                f"на крышке рядом с бобышкой диаметром {2 * pad:g} мм нет места для штуцера DN "
                f"{crowded.pipe.nominal}: привод или штуцер слишком велик для этого аппарата",
            )
        )
    sheet.decisions["cover"] = "welded" if hatch >= MANHOLE else "flanged"
    sheet.assumptions += [
        "В пособии нет каталога корпусов. Приняты по пропорциям: эллиптические днища высотой в четверть диаметра, "
        "высота обечайки над уровнем, опорные лапы, люк, вылеты и расположение штуцеров, толщины лопастей и "
        "перегородок, высота установки и коллекторы змеевиков.",
        "Высота заполнения отсчитана от нижней точки днища. Внутреннее устройство, которое при заданной высоте "
        "упирается в днище, на чертеже отогнуто или срезано по нему; в расчёте его высота оставлена заданной.",
        "Фланцы крупнее DN 80 вычерчены по пропорциям; их размеры нужно сверить со стандартом.",
    ]
    level = given.fill_height.mm - diameter.mm / 4
    return Body(diameter.mm, wall.mm, round(sheet["shell_height"].mm, 1), level, pad, nozzles.by_key)

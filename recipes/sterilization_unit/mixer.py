"""The mixer: its volume and height, its propeller's power, and the shaft."""

import math
from dataclasses import dataclass

from zapiska.calc import agitator, hydraulics, mass, motors, shafts
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.motors import Motor
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant, within
from zapiska.calc.rounding import round_up, rounded
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.impellers import blade_thickness
from zapiska.recipes.sterilization_unit.task import MANUAL, Choices, Inputs

NORMAL_RATIO, NORMAL_DEPTH = (0.3, 0.33), (0.8, 1.2)
_TALLEST = 40  # m
_THINNEST_SHAFT = 40  # mm
_RESONANCE_MARGIN = constant("k_кр", "допускаемая доля критической частоты", 0.7)
_ONE = constant("z_м", "число мешалок", 1)
_VOLUMES = {"k": "", "V": "m^3"}

MEDIUM_VOLUME = Formula("k * V", gives=Quantity("V_с", "объём среды", "m^3"), takes=_VOLUMES)
WORKING_VOLUME = Formula("k * V", gives=Quantity("V_р", "рабочий объём смесителя", "m^3"), takes=_VOLUMES)
FULL_VOLUME = Formula("V / k", gives=Quantity("V_см", "полный объём смесителя", "m^3"), takes=_VOLUMES)
CONE_HEIGHT = Formula(
    "D / 2 * tan(radians(alpha))", gives=Quantity("h", "высота конуса", "m"), takes={"D": "m", "alpha": "deg"}
)
CONE_VOLUME = Formula("pi * D**2 * h / 12", gives=Quantity("V_к", "объём конуса", "m^3"), takes={"D": "m", "h": "m"})
CYLINDER_HEIGHT = Formula(
    "(V - cone) / S",
    gives=Quantity("H_ц.р", "расчётная высота цилиндрической части", "m"),
    takes={"V": "m^3", "cone": "m^3", "S": "m^2"},
)
BUILT_VOLUME = Formula(
    "S * H + 2 * cone",
    gives=Quantity("V_см.д", "действительный объём смесителя с крышкой", "m^3"),
    takes={"S": "m^2", "H": "m", "cone": "m^3"},
)
LIQUID_HEIGHT = Formula(
    "h + (V - cone) / S",
    gives=Quantity("H_ж", "высота слоя среды", "m"),
    takes={"h": "m", "V": "m^3", "cone": "m^3", "S": "m^2"},
)
DEPTH_RATIO = Formula("H / D", gives=Quantity("k_H", "относительная высота слоя"), takes={"H": "m", "D": "m"})
IMPELLER = Formula("k * D", gives=Quantity("d_м", "диаметр мешалки", "m"), takes={"k": "", "D": "m"})
SPEED = Formula(
    "w / (pi * d)", gives=Quantity("n_м.р", "расчётная частота вращения мешалки", "1/s"), takes={"w": "m/s", "d": "m"}
)
REYNOLDS = Formula(
    "rho * n * d**2 / mu",
    gives=Quantity("Re_ц", "центробежный критерий Рейнольдса"),
    takes={"rho": "kg/m^3", "n": "1/s", "d": "m", "mu": "Pa*s"},
)
FROUDE_EXPONENT = Formula(
    "(2.1 - log10(Re)) / 18", gives=Quantity("m_в", "показатель степени, учитывающий воронку"), takes={"Re": ""}
)
FROUDE_FACTOR = Formula(
    "(g / (n**2 * d))**m",
    gives=Quantity("Φ", "поправка на воронку"),
    takes={"g": "m/s^2", "n": "1/s", "d": "m", "m": ""},
    source=MANUAL,
)
# Of the manual's chart only one point survives, on the flat part of the curve.
POWER_NUMBER = Formula(
    "C / factor",
    gives=Quantity("K_N", "критерий мощности"),
    takes={"C": "", "factor": "", "Re": ""},
    valid={"Re": (1e5, math.inf)},
    source=MANUAL,
)
SHAFT_POWER = Formula(
    "K1 * K2 * (fittings + 1) * N",
    gives=Quantity("N_в", "расчётная мощность на валу мешалки", "W"),
    takes={"K1": "", "K2": "", "fittings": "", "N": "W"},
    source=MANUAL,
)


@dataclass(frozen=True)
class Mixer:
    """In mm. Heights are above the cylinder's lower edge. The shaft has `spans` between its bearings."""

    diameter: float
    wall: float
    height: float
    cone: float
    level: float
    impeller: float
    shaft: float
    spans: int
    motor: Motor

    @property
    def impeller_at(self) -> float:
        """About its diameter above the bottom, but well under the surface of a shallow layer."""
        return round(max(min(self.impeller, 0.4 * (self.level + self.cone)), 0.1 * self.impeller + 400), -1) - self.cone

    @property
    def bearings(self) -> list[float]:
        """The foot bearing, and any that steady the shaft above it."""
        foot, top = 200 - self.cone, self.height + self.cone
        return [foot + (top - foot) * span / self.spans for span in range(self.spans)]


def propeller_mass(diameter: float) -> float:
    return agitator.impeller_mass("propeller", diameter, blade_thickness(diameter))


def size_mixer(sheet: Worksheet, given: Inputs, choose: Choices) -> Mixer:
    diameter = given.mixer_diameter
    height, cone, level = _vessel(sheet, given, choose)
    impeller, speed, motor = _propeller(sheet, given, choose)
    sizes = diameter.mm, sheet.use(given.mixer_wall).mm, height.mm, cone.mm, level.mm - cone.mm, impeller.mm
    mixer = Mixer(*sizes, *_shaft(sheet, choose, motor, speed, impeller, height.si + 2 * cone.si), motor)
    if mixer.impeller_at + 0.1 * mixer.impeller >= mixer.level:
        raise _too_wide(given)
    _judge_proportions(sheet, given, impeller)
    return mixer


def _too_wide(given: Inputs) -> DesignError:
    return DesignError(
        say(
            f"in a mixer {given.mixer_diameter.number:g} m wide the medium does not fill the bottom cone and cover the "
            "propeller: lower input.mixer_diameter",
            f"в смесителе диаметром {given.mixer_diameter} среда не заполняет днище и не покрывает мешалку: уменьшите "
            "input.mixer_diameter",
        )
    )


def _vessel(sheet: Worksheet, given: Inputs, choose: Choices) -> tuple[Value, Value, Value]:
    diameter = given.mixer_diameter
    medium = sheet.compute("medium_volume", MEDIUM_VOLUME, k=given.fermenter_fill_factor, V=given.fermenter_volume)
    working = sheet.compute("mixer_working_volume", WORKING_VOLUME, k=given.mixer_volume_ratio, V=medium)
    full = sheet.compute("mixer_volume", FULL_VOLUME, V=working, k=given.mixer_fill_factor)
    rise = sheet.compute("cone_height", CONE_HEIGHT, D=diameter, alpha=choose.cone_angle)
    cone = sheet.compute("cone_volume", CONE_VOLUME, D=diameter, h=rise)
    if working.si <= cone.si:
        raise _too_wide(given)
    named = Quantity("S_см", "площадь сечения смесителя")
    shape = {"S": sheet.compute("mixer_section", hydraulics.CIRCLE_AREA, named, d=diameter), "cone": cone}
    needed = sheet.compute("cylinder_design_height", CYLINDER_HEIGHT, V=full, **shape)
    if needed.si > _TALLEST:
        raise DesignError(
            say(
                f"the mixer would be {needed.si:.0f} m tall: raise input.mixer_diameter",
                f"высота смесителя составила бы {needed}: увеличьте input.mixer_diameter",
            )
        )
    named = Quantity("H_ц", "высота цилиндрической части", "m")
    height = sheet.choose("cylinder_height", named, round_up(needed.si, 0.1), "с округлением вверх")
    built = sheet.compute("mixer_built_volume", BUILT_VOLUME, H=height, **shape)
    named = Quantity("V_р.д", "действительный рабочий объём смесителя")
    sheet.compute("mixer_built_working_volume", WORKING_VOLUME, named, k=given.mixer_fill_factor, V=built)
    level = sheet.compute("liquid_height", LIQUID_HEIGHT, h=rise, V=working, **shape)
    sheet.compute("depth_ratio", DEPTH_RATIO, H=level, D=diameter)
    return height, rise, level


def _propeller(sheet: Worksheet, given: Inputs, choose: Choices) -> tuple[Value, Value, Motor]:
    sheet.use(given.impeller_ratio)
    if choose.impeller_diameter is None:
        diameter = sheet.compute("impeller_diameter", IMPELLER, k=given.impeller_ratio, D=given.mixer_diameter)
    elif (diameter := sheet.use(choose.impeller_diameter)).si > 0.6 * given.mixer_diameter.si:
        raise DesignError(
            say(
                "choose.impeller_diameter is over 0.6 of the mixer's: a propeller leaves no room for the return flow",
                "choose.impeller_diameter больше 0,6 диаметра смесителя: не остаётся места для обратного потока",
            )
        )
    wanted = sheet.compute("impeller_design_speed", SPEED, w=choose.tip_speed, d=diameter)
    speed = choose.adopt(sheet, "impeller_speed", round(wanted.to("1/min")))
    motion, density = {"n": speed, "d": diameter}, given.medium_density
    reynolds = sheet.compute("mixing_reynolds", REYNOLDS, rho=density, mu=given.medium_viscosity, **motion)
    exponent = sheet.compute("froude_exponent", FROUDE_EXPONENT, Re=reynolds)
    factor = sheet.compute("froude_factor", FROUDE_FACTOR, g=GRAVITY, m=exponent, **motion)
    number = sheet.compute("power_number", POWER_NUMBER, C=choose.power_reading, factor=factor, Re=reynolds)
    named = Quantity("N_м", "мощность, расходуемая на перемешивание")
    power = sheet.compute("mixing_power", agitator.MIXING_POWER, named, K=number, rho=density, **motion)
    depth = sheet["depth_ratio"].number
    filling = Value(Quantity("K_1", "коэффициент высоты слоя"), max(1, depth), exact=depth <= 1)
    factors = {"K1": sheet.record("depth_factor", filling), "K2": choose.starting_factor}
    shaft = sheet.compute("shaft_power", SHAFT_POWER, fittings=choose.fittings_factor, N=power, **factors)
    needed = sheet.compute(
        "mixer_needed_power", motors.NEEDED_POWER, k=choose.motor_margin, N=shaft, eta=choose.gear_efficiency
    )
    named = Quantity("N_ном", "мощность электродвигателя мешалки", "kW")
    return diameter, speed, motors.choose_motor(sheet, "mixer_motor_power", needed, named)


def _shaft(
    sheet: Worksheet, choose: Choices, motor: Motor, speed: Value, impeller: Value, length: float
) -> tuple[float, int]:
    """The diameter that the torque needs, in as many spans as keep it well below its critical speed."""
    least = shafts.diameter_by_torsion(sheet, motor.power, speed, choose.shaft_stress)
    size = shafts.diameters_from(max(least.mm, _THINNEST_SHAFT))[0]
    reason = "по ряду диаметров валов" + ", но не тоньше 40 мм" * (least.mm < _THINNEST_SHAFT)
    diameter = sheet.choose("shaft_diameter", shafts.SHAFT_DIAMETER, size, reason)
    moment = sheet.compute("shaft_moment", shafts.AREA_MOMENT, d=diameter)
    weight = Value(Quantity("m_м", "масса мешалки", "kg"), max(1, round(propeller_mass(impeller.mm))), exact=True)

    def rigid(scratch: Worksheet, spans: int) -> bool:
        span = scratch.record("shaft_span", constant("L_в", "длина пролёта вала", round_up(length / spans, 0.01), "m"))
        named = Quantity("m_вал", "масса пролёта вала")
        own = scratch.compute("span_mass", shafts.SHAFT_MASS, named, d=diameter, L=span, rho=mass.STEEL_DENSITY)
        beam = {"E": choose.elastic_modulus, "J": moment, "z": _ONE, "m": weight, "shaft": own, "L": span}
        critical = scratch.compute("critical_speed", shafts.SPAN_CRITICAL_SPEED, **beam)
        allowed = scratch.compute("allowed_speed", shafts.ALLOWED_SPEED, k=_RESONANCE_MARGIN, n=critical)
        return scratch.check("shaft_rigid", speed, "≤", allowed)

    spans = 1
    while not rigid(Worksheet(), spans):
        spans += 1
    rigid(sheet, spans)
    sheet.record("shaft_spans", constant("n_пр", "число пролётов вала", spans))
    return size, spans


def _judge_proportions(sheet: Worksheet, given: Inputs, impeller: Value) -> None:
    depth, ratio = sheet["depth_ratio"], impeller.si / given.mixer_diameter.si
    better = round((4 * sheet["mixer_working_volume"].si / math.pi) ** (1 / 3), 1)
    advised = sheet.record("advised_diameter", constant("D_рек", "рекомендуемый диаметр смесителя", better, "m"))
    advice = f"Расчёт выполнен по заданию; согласуйте с преподавателем диаметр около {advised} (`input.mixer_diameter`)"
    sheet.decisions["mixer"] = "normal"
    if depth.number > NORMAL_DEPTH[1]:
        sheet.decisions["mixer"] = "slender"
        sheet.warn(
            "slender-mixer",
            f"Смеситель слишком узок: слой среды равен {rounded(depth.number, 2)} диаметра при норме от 0,8 до 1,2. "
            f"Один пропеллер такой слой не перемешает, а мощность найдена лишь ориентировочно. {advice} или несколько "
            "мешалок на валу.",
        )
    elif depth.number < NORMAL_DEPTH[0]:
        sheet.decisions["mixer"] = "shallow"
        sheet.warn(
            "shallow-mixer",
            f"Смеситель слишком широк: слой среды равен {rounded(depth.number, 2)} диаметра при норме от 0,8 до 1,2"
            + ", он тоньше диаметра мешалки" * (sheet["liquid_height"].si < impeller.si)
            + f". Воронка может дойти до лопастей. {advice}.",
        )
    if not within(ratio, NORMAL_RATIO):
        sheet.warn(
            "impeller-ratio",
            f"Диаметр мешалки равен {rounded(ratio, 2)} диаметра смесителя, а норма – от 0,30 до 0,33"
            + ("; отклонение невелико." if within(ratio, (0.27, 0.36)) else "; график мощности к ней не относится."),
        )

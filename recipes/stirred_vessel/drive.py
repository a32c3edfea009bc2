"""The motor, the shaft, its seal and its coupling (the manual's sections 1.2 and 1.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc import agitator, mass, motors, shafts
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.motors import Motor
from zapiska.calc.quantity import Quantity, Value, constant, within
from zapiska.calc.rounding import round_up
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.impellers import blade_thickness
from zapiska.drawings.shafting import packing_width
from zapiska.drawings.stand import UprightDrive
from zapiska.recipes.stirred_vessel.balance import is_baffled
from zapiska.recipes.stirred_vessel.choices import Choices
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.stirrer import Stirrer

PAD = 40  # mm, from the top of the cover to the drive's seat
_GLAND_SPEEDS, _RIGID_COUPLING_SPEED = (5, 350), 125  # 1/min
_THICKEST = 0.32  # the shaft, of the impeller's diameter
_THICKEST_CANTILEVER = 65  # mm: rather than thicken a shaft beyond this by more than a size, give it a foot bearing
_PACKING_FACTOR = constant("K_н", "коэффициент для набивки из пяти колец", 0.65)

STARTING_POWER = Formula(
    "K * N", Quantity("N_п", "мощность с учётом пусковых перегрузок", "kW"), {"K": "", "N": "kW"}, EQUIPMENT
)
GLAND_POWER = Formula(
    "0.025 * n * d**2 * p * s * K",
    Quantity("N_с", "потери мощности в сальнике", "W"),
    {"n": "1/s", "d": "m", "p": "Pa", "s": "m", "K": ""},
    EQUIPMENT,
)
NEEDED_POWER = Formula("N / eta", motors.NEEDED_POWER.gives, {"N": "kW", "eta": ""})
NEEDED_POWER_WITH_GLAND = Formula("(N + gland) / eta", motors.NEEDED_POWER.gives, {"N": "kW", "gland": "kW", "eta": ""})


@dataclass(frozen=True)
class Drive:
    motor: Motor
    unit: UprightDrive
    foot_bearing: bool


@dataclass(frozen=True)
class _Rotor:
    """`reach` is from the lowest impeller to the top of the cover, in mm."""

    stirrer: Stirrer
    choose: Choices
    reach: float
    impeller: Value

    def is_rigid(self, sheet: Worksheet, shaft: Value, foot_bearing: bool) -> bool:
        above = PAD + UprightDrive(shaft.mm, 0).bearing_at
        span = round_up(self.reach + above + self.stirrer.heights[0] * foot_bearing, 50) / 1e3
        length = sheet.record("shaft_length", constant("L", "расчётная длина вала", span, "m"))
        critical = sheet.compute(
            "critical_speed",
            shafts.SPAN_CRITICAL_SPEED if foot_bearing else shafts.CANTILEVER_CRITICAL_SPEED,
            E=self.choose.elastic_modulus,
            J=sheet.compute("shaft_area_moment", shafts.AREA_MOMENT, d=shaft),
            z=self.stirrer.count,
            m=self.impeller,
            shaft=sheet.compute("shaft_mass", shafts.SHAFT_MASS, d=shaft, L=length, rho=mass.STEEL_DENSITY),
            L=length,
        )
        allowed = sheet.compute("allowed_speed", shafts.ALLOWED_SPEED, k=self.choose.critical_share, n=critical)
        return sheet.check("vibration", self.stirrer.speed.shown_in("1/s"), "≤", allowed)

    def options(self, least: float) -> list[tuple[float, bool]]:
        """A diameter, and whether it has a foot bearing; the simplest first."""
        chosen, support = self.choose.shaft_diameter, self.choose.shaft_support
        first, *larger = [chosen.mm] if chosen else shafts.diameters_from(least)
        sizes = [first, *(size for size in larger if size <= _THICKEST * self.stirrer.diameter.mm)]
        most = max(_THICKEST_CANTILEVER, *sizes[:2]) if support == "auto" else sizes[-1]
        hanging = [(size, False) for size in sizes if size <= most]
        return hanging * (support != "span") + [(size, True) for size in sizes] * (support != "cantilever")


def _shaft(sheet: Worksheet, stirrer: Stirrer, choose: Choices, reach: float) -> tuple[Value, bool]:
    least = shafts.diameter_by_torsion(sheet, sheet["mixing_power"], stirrer.speed, choose.shaft_stress).mm
    d = stirrer.diameter.mm
    kilograms = round_up(agitator.impeller_mass(stirrer.key, d, blade_thickness(d)), 0.5)
    one = sheet.record("impeller_mass", constant("m_м", "масса одной мешалки по её размерам", kilograms, "kg"))
    rotor = _Rotor(stirrer, choose, reach, one)
    options = rotor.options(least)
    rigid = (o for o in options if rotor.is_rigid(Worksheet(), Value(shafts.SHAFT_DIAMETER, o[0]), o[1]))
    size, foot_bearing = next(rigid, options[-1])
    if not least <= size <= _THICKEST * d:
        raise DesignError(
            say(
                f"a shaft of {size:g} mm does not suit: the torque needs {least:.0f} mm, and the impeller's hub takes "
                f"at most {_THICKEST * d:.0f} mm; change choose.shaft_diameter or lower input.speed",
                f"вал {size:g} мм не подходит: по крутящему моменту нужно {least:.0f} мм, а в ступицу мешалки входит "
                f"не более {_THICKEST * d:.0f} мм; измените choose.shaft_diameter или уменьшите input.speed",
            )
        )
    reason = "ближайший больший в ряду" if size == options[0][0] else "увеличен по условию виброустойчивости"
    shaft = choose.adopt(sheet, "shaft_diameter", size, reason)
    if not rotor.is_rigid(sheet, shaft, foot_bearing):
        sheet.warn(
            "shaft-vibration",
            f"Вал диаметром {shaft} не проходит по виброустойчивости: допускается "
            f"{sheet['allowed_speed'].shown_in('1/min')}. Нужен расчёт гибкого вала или промежуточная опора; ключи "
            "`choose.shaft_diameter` и `choose.shaft_support`.",
        )
    sheet.decisions["shaft_support"] = "span" if foot_bearing else "cantilever"
    return shaft, foot_bearing


def _starting_factor(sheet: Worksheet, stirrer: Stirrer, devices: Sequence[Device]) -> Value:
    if is_baffled(devices):
        factor, case = 1.2, "с отражательными перегородками или секциями змеевика"
    elif devices:
        factor, case = 1.3, "с внутренними устройствами, но без перегородок"
    elif stirrer.kind.upright_blades:
        factor, case = 2, "без внутренних устройств при вертикальных лопастях"
    else:
        factor, case = 1.5, "без внутренних устройств при горизонтальных лопастях"
    return sheet.choose(
        "starting_factor", Quantity("K_п", "коэффициент пусковых перегрузок"), factor, f"аппарат {case}"
    )


def size_drive(sheet: Worksheet, stirrer: Stirrer, devices: Sequence[Device], choose: Choices, cover: float) -> Drive:
    """`cover` is the height of the vessel's top above its bottom, in mm."""
    shaft, foot_bearing = _shaft(sheet, stirrer, choose, cover - stirrer.heights[0])
    speed = stirrer.speed.to("1/min")
    gland = within(speed, _GLAND_SPEEDS) if choose.seal == "auto" else choose.seal == "gland"
    if gland and not within(speed, _GLAND_SPEEDS):
        sheet.warn("outside-advice", "Сальник рассчитан на 5–350 об/мин; возьмите торцовое уплотнение (`choose.seal`).")
    elastic = speed > _RIGID_COUPLING_SPEED
    sheet.decisions |= {"seal": "gland" if gland else "face", "coupling": "elastic" if elastic else "rigid"}

    factor = _starting_factor(sheet, stirrer, devices)
    starting = sheet.compute("starting_power", STARTING_POWER, K=factor, N=sheet["mixing_power"])
    if gland and sheet["pressure"].number:
        width = constant("s_н", "ширина набивки", packing_width(shaft.mm), "mm")
        loss = sheet.compute(
            "gland_power", GLAND_POWER, n=stirrer.speed, d=shaft, p=sheet["pressure"], s=width, K=_PACKING_FACTOR
        )
        needed = sheet.compute(
            "needed_power", NEEDED_POWER_WITH_GLAND, N=starting, gland=loss, eta=choose.drive_efficiency
        )
        sheet.assumptions.append(
            f"Формула пособия даёт неправдоподобно малые потери в сальнике ({loss}); действительное трение "
            "покрывает КПД привода, `choose.drive_efficiency`."
        )
    else:
        needed = sheet.compute("needed_power", NEEDED_POWER, N=starting, eta=choose.drive_efficiency)
    motor = motors.choose_motor(sheet, "motor_power", needed)
    return Drive(motor, UprightDrive(shaft.mm, motor.frame, not gland, elastic), foot_bearing)

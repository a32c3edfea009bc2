"""Section 6.4 of the manual: how the bed moves, and the drum that follows from it."""

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value, within
from zapiska.calc.rounding import round_down, round_up
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.drum_granulator.task import Choices, Input
from zapiska.recipes.rotary.mechanics import SPEED, VOLUME, require_tumbling, wrap_angle

ADOPTED = "adopted_"  # `drum_diameter`, `drum_length` and `rotation_speed` are the manual's, before rounding
_SMALLEST, _LARGEST = 0.8, 5  # m

ROLLING_LIMIT = Formula(
    "0.3 * sqrt(sigma / rho)",
    gives=Quantity("[v_ск]", "допускаемая скорость скатывания", "m/s"),
    takes={"sigma": "Pa", "rho": "kg/m^3"},
    source=EQUIPMENT,
)
LIFTING_VELOCITY = Formula(
    "v * (y * (1 - psi) / (2 * psi * sin(y / 2)))",
    gives=Quantity("v_под", "скорость подъёма материала", "m/s"),
    takes={"v": "m/s", "y": "rad", "psi": ""},
    source=EQUIPMENT,
)
AXIAL_VELOCITY = Formula(
    "2 * v * psi * sin(y / 2) * tan(radians(alpha)) / y",
    gives=Quantity("v_ос", "скорость перемещения материала вдоль оси", "m/s"),
    takes={"v": "m/s", "psi": "", "y": "rad", "alpha": "deg"},
    source=EQUIPMENT,
)
THROUGHPUT = Formula(
    "G / (rho * (1 - xi))",
    gives=Quantity("V", "объёмная производительность гранулятора", "m^3/s"),
    takes={"G": "kg/s", "rho": "kg/m^3", "xi": ""},
    source=EQUIPMENT,
)
DIAMETER = Formula(
    "sqrt(4 * V / (pi * v * fill))",
    gives=Quantity("D", "расчётный диаметр барабана", "m"),
    takes={"V": "m^3/s", "v": "m/s", "fill": ""},
    source=EQUIPMENT,
)
LENGTH = Formula("v * tau", gives=Quantity("L", "расчётная длина барабана", "m"), takes={"v": "m/s", "tau": "s"})
ROTATION = Formula("v / (pi * D)", gives=SPEED, takes={"v": "m/s", "D": "m"}, source=EQUIPMENT)
ACTUAL_FILL = Formula(
    "4 * V / (pi * D**2 * v)",
    gives=Quantity("φ_д", "действительная степень заполнения"),
    takes={"V": "m^3/s", "D": "m", "v": "m/s"},
)
ACTUAL_TIME = Formula(
    "L / v", gives=Quantity("τ_д", "действительное время пребывания", "s"), takes={"L": "m", "v": "m/s"}
)


def size_section(sheet: Worksheet, given: Input, choose: Choices) -> tuple[Value, Value]:
    """The adopted diameter and speed. Also leaves the least `drum_length`."""
    angle, psi = wrap_angle(sheet, given.fill), choose.rising_share
    limit = sheet.compute("rolling_limit", ROLLING_LIMIT, sigma=given.granule_strength, rho=given.granule_density)
    rolling = choose.adopt(sheet, "rolling_velocity", round_down(limit.si, 0.001))
    if not sheet.check("rolling", rolling, "≤", limit):
        sheet.warn("granules-break", f"При скорости скатывания {rolling}, выше {limit}, гранулы будут разрушаться.")
    lifting = sheet.compute("lifting_velocity", LIFTING_VELOCITY, v=rolling, y=angle, psi=psi)
    axial = sheet.compute("axial_velocity", AXIAL_VELOCITY, v=lifting, psi=psi, y=angle, alpha=given.slope)
    flow = sheet.compute(
        "throughput", THROUGHPUT, G=given.product_flow, rho=given.bulk_density, xi=choose.recycle_share
    )
    needed = sheet.compute("drum_diameter", DIAMETER, V=flow, v=axial, fill=given.fill)
    sheet.compute("drum_length", LENGTH, v=axial, tau=given.residence_time)
    named = Quantity("n_р", "частота вращения при расчётном диаметре")
    sheet.compute("rotation_speed", ROTATION, named, v=lifting, D=needed)

    largest = choose.drum_diameter.si / 0.95 if choose.drum_diameter else _LARGEST
    if needed.si > largest:
        raise DesignError(
            say(
                f"the flow needs a drum {needed.si:.3g} m across, over choose.drum_diameter (at most {_LARGEST} m): "
                "raise it or input.slope, or use several granulators",
                f"нужен барабан диаметром {needed}, больше choose.drum_diameter (не более {_LARGEST} м): увеличьте "
                "его или input.slope либо поставьте несколько грануляторов",
            )
        )
    diameter = choose.adopt(sheet, "drum_diameter", max(_SMALLEST, round_up(needed.si, 0.1)), prefix=ADOPTED)
    speed = sheet.compute(f"{ADOPTED}rotation_speed", ROTATION, v=lifting, D=diameter)
    require_tumbling(sheet, speed, diameter, "choose.rolling_velocity")
    sheet.compute("actual_fill", ACTUAL_FILL, V=flow, D=diameter, v=axial)
    if not within(given.slope.number, (1, 3)):
        sheet.warn("unusual-slope", f"Угол наклона равен {given.slope}, а у грануляторов он обычно от 1 до 3°.")
    sheet.assumptions.append(
        "Каталога грануляторов в пособии нет, поэтому диаметр и длина округлены конструктивно. Ключи `drum_diameter`, "
        "`drum_length` и `rotation_speed` в results.json хранят значения до округления."
    )
    return diameter, speed


def adopt_length(sheet: Worksheet, choose: Choices, diameter: Value, extra: float) -> Value:
    """`extra` metres are added where the drive would not fit under a shorter drum."""
    needed = sheet["drum_length"]
    reason = "чтобы между бандажами разместился привод" if extra else ""
    length = choose.adopt(sheet, "drum_length", round_up(needed.si, 0.5) + extra, reason, ADOPTED)
    sheet.compute("drum_volume", VOLUME, D=diameter, L=length)
    time = sheet.compute("actual_residence_time", ACTUAL_TIME, L=length, v=sheet["axial_velocity"])
    if not within(length.si / needed.si, (1, 1.25)):
        sheet.warn(
            "residence-differs",
            f"Принята длина {length} при расчётной {needed}, поэтому материал находится в барабане "
            f"{time.shown_in('min')} вместо заданных {sheet['residence_time']}.",
        )
    return length

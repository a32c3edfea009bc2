"""The thickness of a fixed tube sheet, and the hold of a tube in it. The note's text for it is tube_sheet.md."""

from zapiska.calc import mass
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.strength import NEEDED_WALL, WallChoices
from zapiska.calc.tube_layout import TubeField
from zapiska.calc.worksheet import Worksheet

SMOOTH_LIMIT = 0.6  # MPa; above it the holes get grooves
HOLE_GAP = 0.25  # mm between a tube and its hole, all round
THICKNESS = Quantity("s_реш", "толщина трубной решётки", "mm")
_UNROLLED = 3  # mm of a hole, on the shell's side

ROLLING_THICKNESS = Formula(
    "d / 8 + least",
    gives=Quantity("s_в", "толщина решётки по условию развальцовки", "mm"),
    takes={"d": "mm"},
    constants={"least": (5, "mm")},
)
LIGAMENT = Formula(
    "(t - d) / t", gives=Quantity("φ_о", "коэффициент ослабления решётки отверстиями"), takes={"t": "mm", "d": "mm"}
)
# A round plate clamped at its rim has the stress 0.1875·p·(D/s)², and may bend up to 1.5 of the allowable stress.
PLATE_THICKNESS = Formula(
    "0.354 * D * sqrt(p / (phi * stress))",
    gives=Quantity("s_и", "толщина решётки по условию прочности на изгиб", "mm"),
    takes={"D": "mm", "p": "MPa", "phi": "", "stress": "MPa"},
)
TUBE_PULL = Formula(
    "p * (0.866 * t**2 - pi * d**2 / 4)",
    gives=Quantity("N_т", "осевая сила, действующая на одну трубу от давления", "N"),
    takes={"p": "MPa", "t": "mm", "d": "mm"},
)
ROLLED_HOLD = Formula(
    "0.5 * pi * s * (d - s) * (l / d) * stress",
    gives=Quantity("[N]_т", "допускаемая нагрузка на вальцованное соединение", "N"),
    takes={"s": "mm", "d": "mm", "l": "mm", "stress": "MPa"},
)


def rolled_length(tube_diameter: float, thickness: float) -> float:
    return min(1.5 * tube_diameter, thickness - _UNROLLED)


def size_tube_sheet(
    sheet: Worksheet,
    choose: WallChoices,
    field: TubeField,
    pressure: Value,
    *,
    stayed: bool = False,
    least: float = 0,
    chosen: Value | None = None,
    prefix: str = "",
) -> Value:
    """`pressure` is the greatest difference across the sheet; `least`, in mm, what its rim needs as a flange.

    A `stayed` sheet, such as an evaporator's, is carried by its tubes and bends only over the widest place without one.
    `chosen` is the user's own thickness.
    """
    key, stress = f"{prefix}tube_sheet_", choose.allowable_stress
    d = constant("d_н", "наружный диаметр трубы", field.tube.outside, "mm")
    t = constant("t", "шаг труб", field.pitch, "mm")
    hole = constant("d_0", "диаметр отверстия в решётке", field.tube.outside + 2 * HOLE_GAP, "mm")
    if stayed:
        widest = round_up(max(2 * field.pitch, field.diameter - field.outer_diameter + field.pitch), 5)
        span = constant("D_Е", "поперечник наибольшего участка решётки без труб", widest, "mm")
    else:
        span = constant("D_в", "внутренний диаметр кожуха", field.diameter, "mm")
    sheet.decisions[f"{key}support"] = "tubes" if stayed else "rim"
    sheet.decisions[f"{prefix}tube_joint"] = "grooved" if pressure.to("MPa") > SMOOTH_LIMIT else "smooth"

    rolling = sheet.compute(f"{key}rolling_thickness", ROLLING_THICKNESS, d=d)
    ligament = sheet.compute(f"{key}ligament", LIGAMENT, t=t, d=hole)
    bending = sheet.compute(f"{key}bending_thickness", PLATE_THICKNESS, D=span, p=pressure, phi=ligament, stress=stress)
    named = Quantity("s_реш.min", "наименьшая толщина решётки с прибавкой")
    greater = max(rolling, bending, key=lambda value: value.number)
    needed = sheet.compute(f"{key}needed_thickness", NEEDED_WALL, named, s=greater, c=choose.corrosion_allowance)
    if chosen and chosen.mm < needed.mm:
        raise DesignError(
            say(
                f"a tube sheet of {chosen.mm:g} mm is too thin: {needed.mm:.1f} mm is needed",
                f"трубная решётка толщиной {chosen.mm:g} мм слишком тонка: нужно не менее {needed}",
            )
        )
    stiff = max(least, 16, min(40, 14 + field.diameter / 150))
    reason = "с округлением вверх" if needed.mm >= stiff else "по условию жёсткости и надёжной развальцовки"
    plate = round_up(max(needed.mm, stiff), 2)
    thickness = sheet.use(chosen) if chosen else sheet.choose(f"{key}thickness", THICKNESS, plate, reason)

    pull = sheet.compute(f"{prefix}tube_pull", TUBE_PULL, p=pressure, t=t, d=d)
    depth = constant("l_в", "глубина развальцовки", rolled_length(d.mm, thickness.mm), "mm")
    wall = constant("δ", "толщина стенки трубы", field.tube.wall, "mm")
    hold = sheet.compute(f"{prefix}tube_hold", ROLLED_HOLD, s=wall, d=d, l=depth, stress=stress)
    if not sheet.check(f"{prefix}tube_joint", pull, "≤", hold):
        sheet.warn("tube-joint", "Развальцовка не удержит трубы в решётке: концы труб нужно обварить.")
    remark = (
        "Трубная решётка рассчитана упрощённо, как круглая пластина с отверстиями; формулы для неё и для "
        "вальцованного соединения в пособии отсутствуют. Полный расчёт выполняют по ГОСТ 34233.7."
    )
    sheet.assumptions += [remark] * (remark not in sheet.assumptions)
    return thickness


def tube_sheet_mass(field: TubeField, outside: float, thickness: float) -> float:
    return mass.ring(outside, field.hole, thickness) - field.count * mass.ring(field.tube.outside, 0, thickness)

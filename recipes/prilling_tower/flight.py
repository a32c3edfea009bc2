"""How far sideways a drop gets as it falls under quadratic drag, and so how widely a sprayer may throw it."""

import math

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.prilling_tower.task import Choices, Input

VELOCITY_RATIO = Formula(
    "v / terminal", gives=Quantity("V", "безразмерная начальная скорость"), takes={"v": "m/s", "terminal": "m/s"}
)
ZONE_RADIUS = Formula(
    "pi * D / (2 * n)",
    gives=Quantity("R_ф", "радиус зоны орошения одного разбрызгивателя", "m"),
    takes={"D": "m", "n": ""},
    source=EQUIPMENT,
)
WHOLE_ZONE = Formula("D / 2", gives=Quantity("R_ф", "радиус зоны орошения", "m"), takes={"D": "m"})
SCATTER = Formula(
    "H * sqrt(0.125 * d)",
    gives=Quantity("r_г", "радиус рассеяния гранул", "m"),
    takes={"H": "m", "d": "m"},
    source=EQUIPMENT,
    empirical=True,
)
REACH = Formula(
    "g / v**2 * (R - r - D / 2)",
    gives=Quantity("X_max", "наибольшая безразмерная дальность вылета гранул"),
    takes={"g": "m/s^2", "v": "m/s", "R": "m", "r": "m", "D": "m"},
    source=EQUIPMENT,
)
WIDEST_ANGLE = Formula(
    "asin(X * sqrt(1 - V**2) / (2 * V * atan(sqrt((1 - V) / (1 + V)))))",
    gives=Quantity("α_max", "наибольший угол вылета капель", "rad"),
    takes={"X": "", "V": ""},
    source=EQUIPMENT,
)
# The same trajectory for a drop thrown level, which goes π/2 of v·v_t/g.
FASTEST_THROW = Formula(
    "2 * X * v / pi", gives=Quantity("v_max", "наибольшая скорость вылета капель", "m/s"), takes={"X": "", "v": "m/s"}
)


def _reach(sheet: Worksheet, given: Input, choose: Choices, zone: Value) -> Value:
    if choose.scatter_radius is None:
        scatter = sheet.compute("scatter_radius", SCATTER, H=sheet["tower_height"], d=given.granule_diameter)
    else:
        scatter = sheet.use(choose.scatter_radius)
    sizes = {"R": zone, "r": scatter, "D": given.sprayer_diameter}
    reach = sheet.compute("reach", REACH, g=GRAVITY, v=sheet["terminal_velocity"], **sizes)
    if reach.si <= 1e-3:
        raise DesignError(
            say(
                f"a sprayer's zone has a radius of {zone.si:.3g} m, which the sprayer and the granules' scatter of "
                f"{scatter.si:.3g} m already fill: lower input.sprayer_count or input.irrigation_density",
                f"зону орошения радиусом {zone} уже заполняют сам разбрызгиватель и рассеяние гранул, {scatter}: "
                "уменьшите input.sprayer_count или input.irrigation_density",
            )
        )
    return reach


def widest_angle(sheet: Worksheet, given: Input, choose: Choices, jet: Value) -> Value:
    terminal = sheet["terminal_velocity"]
    ratio = sheet.compute("velocity_ratio", VELOCITY_RATIO, v=jet, terminal=terminal)
    if ratio.si >= 1:
        raise DesignError(
            say(
                f"the drops leave at {jet.si:.3g} m/s, faster than their terminal velocity of {terminal.si:.3g} m/s, "
                "for which the method does not hold: lower input.melt_head",
                f"капли вылетают со скоростью {jet}, то есть быстрее, чем витают ({terminal}), а для этого методика "
                "непригодна: уменьшите input.melt_head",
            )
        )
    zone = sheet.compute("zone_radius", ZONE_RADIUS, D=sheet["irrigated_diameter"], n=given.sprayer_count)
    reach = _reach(sheet, given, choose, zone)
    farthest = ratio.si * math.acos(ratio.si) / math.sqrt(1 - ratio.si**2)
    if reach.si >= farthest:
        raise DesignError(
            say(
                f"at no angle do the drops reach the edge of a zone with a radius of {zone.si:.3g} m: raise "
                "input.melt_head or input.sprayer_count",
                f"ни при каком угле вылета капли не долетают до края зоны радиусом {zone}: увеличьте input.melt_head "
                "или input.sprayer_count",
            )
        )
    angle = sheet.compute("widest_angle", WIDEST_ANGLE, X=reach, V=ratio)
    if choose.scatter_radius is None:
        scatter = sheet["scatter_radius"]
        other = Value(scatter.quantity, math.sqrt(0.125 * sheet["tower_height"].si * given.granule_diameter.si))
        sine = (reach.si + GRAVITY.si * (scatter.si - other.si) / terminal.si**2) / farthest
        degrees = Value(angle.quantity, math.asin(min(1, sine))).shown_in("deg")
        sheet.warn(
            "scatter-formula",
            "В формуле радиуса рассеяния утрачен знак корня. Принято, что высота башни стоит перед корнем: радиус "
            f"равен {scatter}, угол вылета – {angle.shown_in('deg')}. Если высота стоит под корнем, как требует "
            f"размерность, выйдет {other} и {degrees}. От этого зависит только форма днища; сверьте формулу с печатным "
            "пособием (`choose.scatter_radius`).",
        )
    return angle


def fastest_throw(sheet: Worksheet, given: Input, choose: Choices) -> Value:
    """For one sprayer on the tower's axis."""
    zone = sheet.compute("zone_radius", WHOLE_ZONE, D=sheet["irrigated_diameter"])
    return sheet.compute(
        "fastest_throw", FASTEST_THROW, X=_reach(sheet, given, choose, zone), v=sheet["terminal_velocity"]
    )


def offset(sheet: Worksheet, share: float, depth: float) -> float:
    """How far from its sprayer's axis a granule is when it has fallen this deep, in metres.

    `share` of the way from the sprayer's middle to its edge is where it left. The drag is taken from its fall alone,
    as in the manual's formula for the widest angle, so the path of a drop thrown level errs on the far side.
    """
    terminal, jet = sheet["terminal_velocity"].si, sheet["jet_velocity"].si
    length = terminal**2 / GRAVITY.si
    if "widest_angle" in sheet.values:
        down, aside = jet / terminal, share * jet * math.sin(sheet["widest_angle"].si) / terminal
    else:
        down, aside = 0, share * jet / terminal
    slack = math.sqrt(1 - down**2)
    travel = length * aside / slack * (math.acos(slack * math.exp(-depth / length)) - math.asin(down))
    return share * sheet["sprayer_diameter"].si / 2 + travel

"""What follows from the balance: the liquid's velocity, the vortex and the power."""

from zapiska.calc.agitator import MIXING_POWER
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError
from zapiska.calc.quantity import GRAVITY, Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.stirred_vessel.balance import Balance, solve_balance
from zapiska.recipes.stirred_vessel.stirrer import Stirrer
from zapiska.recipes.stirred_vessel.tables import row_name

RADIUS = Quantity("r", "расстояние от оси", "m")
_VELOCITY = Quantity("w", "окружная скорость жидкости", "m/s")
_POWER_NUMBER = Quantity("K_N", "критерий мощности")
_PLACE = {"tip": "m/s", "r": "m", "d": "m"}

TIP_SPEED = Formula("pi * d * n", Quantity("w_м", "окружная скорость концов лопастей", "m/s"), {"d": "m", "n": "1/s"})
MEAN_SPEED = Formula("tip * v", Quantity("w_ср", "средняя окружная скорость жидкости", "m/s"), {"tip": "m/s", "v": ""})
# The manual's profile is lost. This one gives back its s1, s2, both mean velocities and K1 for level blades.
CORE_VELOCITY = Formula(
    "tip * (2 * r / d) * (1 + psi1 * (2 * r / d)**3 + psi2 * (2 * r / d)**2)",
    _VELOCITY,
    _PLACE | {"psi1": "", "psi2": ""},
)
FREE_VORTEX_VELOCITY = Formula("tip * u * (d / (2 * r))", _VELOCITY, _PLACE | {"u": ""})
GAP_VELOCITY = Formula("tip * u * ((D - 2 * r) / (D - d))**(1 / 7)", _VELOCITY, _PLACE | {"u": "", "D": "m"})

VORTEX_PARAMETER = Formula(
    "-17.2 + exp(3.33 - 0.2 * psi1)", Quantity("B", "параметр глубины воронки"), {"psi1": ""}, EQUIPMENT
)
VORTEX_DEPTH = Formula(
    "B * (n**2 * d**2 / (2 * g))",
    Quantity("h_в", "глубина воронки", "m"),
    {"B": "", "n": "1/s", "d": "m", "g": "m/s^2"},
    EQUIPMENT,
)
AXIS_LEVEL = Formula("H - h", Quantity("H_0", "уровень жидкости на оси аппарата", "m"), {"H": "m", "h": "m"})

PROFILE_POWER_NUMBER = Formula("3.87 * z * zeta * K1", _POWER_NUMBER, {"z": "", "zeta": "", "K1": ""}, EQUIPMENT)
BRAKED_POWER_NUMBER = Formula("4 * z * zeta * K1", _POWER_NUMBER, {"z": "", "zeta": "", "K1": ""}, EQUIPMENT)
SPECIFIC_POWER = Formula("N / V", Quantity("N_уд", "удельная мощность", "W/m^3"), {"N": "W", "V": "m^3"})


def velocity_at(sheet: Worksheet, key: str, solved: Worksheet, balance: Balance, radius: Value) -> Value:
    """`solved` holds the root of the balance."""
    stirrer = balance.stirrer
    if balance.braked:
        return sheet.record(key, Value(_VELOCITY, solved["mean_speed"].number))
    place = {"tip": solved["tip_speed"], "r": radius, "d": stirrer.diameter}
    if radius.si <= stirrer.diameter.si / 2:
        return sheet.compute(key, CORE_VELOCITY, psi1=solved["psi1"], psi2=solved["psi2"], **place)
    if stirrer.kind.upright_blades:
        return sheet.compute(key, GAP_VELOCITY, u=solved["tip_relative_velocity"], D=stirrer.vessel, **place)
    return sheet.compute(key, FREE_VORTEX_VELOCITY, u=solved["tip_relative_velocity"], **place)


def velocities(sheet: Worksheet, balance: Balance) -> None:
    """The mean; and, where there is a profile, one point on each of its two parts."""
    stirrer = balance.stirrer
    tip = sheet.compute("tip_speed", TIP_SPEED, d=stirrer.diameter, n=stirrer.speed)
    sheet.compute("mean_speed", MEAN_SPEED, tip=tip, v=sheet["mean_relative_velocity"])
    if not balance.braked:
        radii = {"core": stirrer.diameter.si / 4, "outer": (stirrer.diameter.si + stirrer.vessel.si) / 4}
        for name, radius in radii.items():
            at = sheet.record(f"{name}_radius", Value(RADIUS, round(radius, 3), exact=True))
            velocity_at(sheet, f"{name}_velocity", sheet, balance, at)


def vortex_depth(sheet: Worksheet, stirrer: Stirrer) -> Value:
    parameter = sheet.compute("vortex_parameter", VORTEX_PARAMETER, psi1=sheet["psi1"])
    return sheet.compute("vortex_depth", VORTEX_DEPTH, B=parameter, n=stirrer.speed, d=stirrer.diameter, g=GRAVITY)


def check_vortex(sheet: Worksheet, balance: Balance, level: Value, full: bool) -> None:
    """There is none in a full vessel, and none worth counting where the internals brake the liquid."""
    if balance.braked or full:
        sheet.record("vortex_depth", Value(VORTEX_DEPTH.gives, 0, exact=True))
        lowest = level
    else:
        lowest = sheet.compute("axis_level", AXIS_LEVEL, H=level, h=vortex_depth(sheet, balance.stirrer))
    covered = sheet.check("vortex", lowest, ">", sheet["top_impeller_height"])
    sheet.decisions["top_impeller"] = "covered" if covered else "uncovered"


def mixing_power(sheet: Worksheet, balance: Balance, density: Value) -> Value:
    stirrer, formula = balance.stirrer, BRAKED_POWER_NUMBER if balance.braked else PROFILE_POWER_NUMBER
    number = sheet.compute("power_number", formula, z=stirrer.count, zeta=stirrer.drag, K1=sheet["power_coefficient"])
    return sheet.compute("mixing_power", MIXING_POWER, K=number, rho=density, n=stirrer.speed, d=stirrer.diameter)


def compare_with_bare(sheet: Worksheet, stirrer: Stirrer) -> None:
    """The table "bare": the same vessel without its internals, if the method has a solution for it."""
    bare, full = Worksheet(), sheet.decisions["surface"] == "full"
    try:
        balance = solve_balance(bare, stirrer, [], sheet["fill_height"], full)
    except DesignError:
        return
    velocities(bare, balance)
    mixing_power(bare, balance, sheet["density"])
    keys = ["mean_speed", "power_number", "mixing_power"]
    if not full:
        keys.append("vortex_depth")
        sheet.record("bare_vortex_depth", vortex_depth(bare, stirrer))
    sheet.record("bare_power", bare["mixing_power"])
    rows = [[row_name(sheet[key]), *(str(each[key].printed) for each in (sheet, bare))] for key in keys]
    sheet.tabulate("bare", rows, ["Величина", "С устройствами", "Без устройств"])

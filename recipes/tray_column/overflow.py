"""The hydraulics of a tray with downcomers: vapour velocity, froth, entrainment, the downcomer and resistance."""

from zapiska.calc.columns.sizing import DENSITIES, VAPOUR, permitted_area, vapour_velocity
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.tray_column.tables import DOMANSKY, foaming_constants, froth_constants
from zapiska.recipes.tray_column.task import Choices, Given

_LOWEST_WEIR = 0.03  # m
_LIQUID = {"L": "kg/s", "rho_l": "kg/m^3"}
_OVERFLOW = _LIQUID | {"U": "kg/kg", "G": "kg/s"}
_CREST = Quantity("h_сл", "подпор жидкости над сливной перегородкой", "m")
_WEIR = Quantity("h_п.р", "расчётная высота сливной перегородки", "m")
_DEPTH = Quantity("h_б.ф", "фактическая глубина барботажа", "m")
_LAYER = Quantity("Δp_пж", "сопротивление парожидкостного слоя", "Pa")
_ZETA = Quantity("ζ_т", "коэффициент сопротивления сухой тарелки")
_SLOTS = {"slot": "m", "clearance": "m"}
_RESISTANCE = {"valve": 3.6, "sieve": 1.7}
_PATH_FACTOR = {"bubble_cap": 1.6, "valve": 0.8, "sieve": 0.6}

FLOW_PARAMETER = Formula(
    "L / G * sqrt(rho_v / rho_l)", gives=Quantity("X", "параметр потока"), takes=_LIQUID | VAPOUR, source=EQUIPMENT
)
# Lygeros and Magoulas's fit of Fair's flooding chart, which has the same arguments as the manual's figure В1.
VELOCITY_COEFFICIENT = Formula(
    "0.0105 + 8.127e-4 * h**0.755 * exp(-1.463 * X**0.842)",
    gives=Quantity("C", "коэффициент скорости пара", "m/s"),
    takes={"h": "mm", "X": ""},
    valid={"X": (0.01, 1)},
    empirical=True,
)
TRAY_VELOCITY = Formula(
    "phi * C * sqrt(rho_l / rho_v - 1)",
    gives=Quantity("v_т", "наибольшая скорость пара для тарелки", "m/s"),
    takes={"phi": "", "C": "m/s"} | DENSITIES,
    source=EQUIPMENT,
)
SLOT_OPENING = Formula(
    "0.46 * cbrt((G / (rho_v * m * z * b))**2 * (rho_v / (rho_l - rho_v)))",
    gives=Quantity("h_пр", "высота открытия прорези", "m"),
    takes=VAPOUR | DENSITIES | {"m": "", "z": "", "b": "m"},
    source=EQUIPMENT,
    empirical=True,
)
BUBBLING_DEPTH = Formula(
    "0.7 * P**0.35 / rho_l",
    gives=Quantity("h_б", "необходимая глубина барботажа", "m"),
    takes={"P": "Pa", "rho_l": "kg/m^3"},
    source=DOMANSKY,
    empirical=True,
)
CREST = Formula(
    "0.68 * ((L + U * G) / (rho_l * P))**0.67",
    gives=_CREST,
    takes=_OVERFLOW | {"P": "m"},
    source=DOMANSKY,
    empirical=True,
)
WEIR = Formula("depth - crest", gives=_WEIR, takes={"depth": "m", "crest": "m"})
CAP_WEIR = Formula("depth - crest + slot + clearance", gives=_WEIR, takes={**WEIR.takes, **_SLOTS})
FROTH = Formula(
    "k2 / sigma**0.33 * (k3 * rho_v * v**2 + k4 * crest + weir)",
    gives=Quantity("h_пн", "высота пены", "m"),
    takes={"k2": "", "k3": "", "k4": "", "sigma": "N/m", "rho_v": "kg/m^3", "v": "m/s", "crest": "m", "weir": "m"},
    source=DOMANSKY,
    empirical=True,
)
ENTRAINMENT = Formula(
    "k1 / sigma * (v / (h - froth))**n1",
    gives=Quantity("U", "унос жидкости на килограмм пара", "kg/kg"),
    takes={"k1": "", "n1": "", "sigma": "N/m", "v": "m/s", "h": "m", "froth": "m"},
    source=DOMANSKY,
    empirical=True,
)
DOWNCOMER_VELOCITY = Formula(
    "(L + U * G) / (rho_l * F)",
    gives=Quantity("v_сл", "скорость жидкости в сливном устройстве", "m/s"),
    takes=_OVERFLOW | {"F": "m^2"},
    source=EQUIPMENT,
)
DOWNCOMER_LIMIT = Formula(
    "k5 * h**n2",
    gives=Quantity("[v_сл]", "допустимая скорость в сливном устройстве", "m/s"),
    takes={"k5": "", "h": "m", "n2": ""},
    source=EQUIPMENT,
    empirical=True,
)
GAP_VELOCITY = Formula(
    "(L + U * G) / (rho_l * P * a)",
    gives=Quantity("v_з", "скорость жидкости в зазоре", "m/s"),
    takes=_OVERFLOW | {"P": "m", "a": "m"},
    source=EQUIPMENT,
)
GAP_LIMIT = constant("[v_з]", "допустимая скорость в зазоре", 0.45, "m/s")
CAP_RESISTANCE = Formula("1.73 * d**-0.25", gives=_ZETA, takes={"d": "m"}, source=EQUIPMENT, empirical=True)
DRY_DROP = Formula(
    "zeta * rho_v * v**2 / 2",
    gives=Quantity("Δp_с", "сопротивление сухой тарелки", "Pa"),
    takes={"zeta": "", "rho_v": "kg/m^3", "v": "m/s"},
    source=EQUIPMENT,
)
PATH_RESISTANCE = Formula(
    "k * l",
    gives=Quantity("λ_э", "эквивалентный коэффициент сопротивления движению жидкости"),
    takes={"k": "1/m", "l": "m"},
    source=EQUIPMENT,
)
GRADIENT = Formula(
    "friction * l * (L / rho_l)**2 / (P**2 * (weir + crest)**3 * g)",
    gives=Quantity("Δh", "перепад уровня жидкости на тарелке", "m"),
    takes=_LIQUID | {"friction": "", "l": "m", "P": "m", "weir": "m", "crest": "m", "g": "m/s^2"},
    source=EQUIPMENT,
)
DEPTH = Formula("weir + crest", gives=_DEPTH, takes={"weir": "m", "crest": "m"})
CAP_DEPTH = Formula("weir + crest - slot - clearance", gives=_DEPTH, takes={**DEPTH.takes, **_SLOTS})
LAYER_DROP = Formula(
    "rho_l * g * (depth + gradient / 2)",
    gives=_LAYER,
    takes={"rho_l": "kg/m^3", "g": "m/s^2", "depth": "m", "gradient": "m"},
    source=EQUIPMENT,
)
CAP_LAYER_DROP = Formula(
    "rho_l * g * (depth + (slot + gradient) / 2)",
    gives=_LAYER,
    takes={**LAYER_DROP.takes, "slot": "m"},
    source=EQUIPMENT,
)
TRAY_DROP = Formula(
    "dry + layer", gives=Quantity("Δp_т", "сопротивление тарелки", "Pa"), takes={"dry": "Pa", "layer": "Pa"}
)


def required_area(sheet: Worksheet, given: Given, choose: Choices, spacing: Value) -> Value:
    densities = {"rho_l": given.liquid_density, "rho_v": given.vapour_density}
    flow = sheet.compute("flow_parameter", FLOW_PARAMETER, L=given.liquid_load, G=given.vapour_load, **densities)
    if read := choose.velocity_coefficient:
        reason, setting = "по рисунку В1 пособия", "choose.velocity_coefficient"
        factor = sheet.choose("velocity_coefficient", read.quantity, read.number, reason, setting=setting)
    else:
        factor = sheet.compute("velocity_coefficient", VELOCITY_COEFFICIENT, h=spacing, X=flow)
    phi = foaming_constants(given.foaming)["phi"]
    return permitted_area(sheet, given, sheet.compute("tray_velocity", TRAY_VELOCITY, phi=phi, C=factor, **densities))


def _slots(sheet: Worksheet, choose: Choices) -> dict[str, Value]:
    """The two terms that only caps have."""
    return {"slot": sheet["slot_opening"], "clearance": choose.cap_clearance} if "cap_count" in sheet.values else {}


def entrain(sheet: Worksheet, given: Given, choose: Choices, spacing: Value) -> bool:
    """Two passes, the first with no liquid carried up. Whether the froth and the entrainment are within bounds."""
    vapour = {"G": given.vapour_load, "rho_v": given.vapour_density}
    actual = Quantity("v_п", "скорость пара в рабочем сечении тарелки")
    velocity = vapour_velocity(sheet, "actual_velocity", actual, given, sheet["working_area"])
    if given.tray_type == "bubble_cap":
        caps = {"m": sheet["cap_count"], "z": sheet["cap_slots"], "b": sheet["cap_slot_width"]}
        opening = sheet.compute("slot_opening", SLOT_OPENING, rho_l=given.liquid_density, **caps, **vapour)
        sheet.check("slots", opening, "≤", sheet["cap_slot_height"])
    depth = sheet.compute("bubbling_depth", BUBBLING_DEPTH, P=given.pressure, rho_l=given.liquid_density)
    k, slots = froth_constants(given.tray_type), _slots(sheet, choose)
    layer = {"k2": k["k2"], "k3": k["k3"], "k4": k["k4"], "rho_v": given.vapour_density}
    both = {"sigma": given.surface_tension, "v": velocity}
    carried = Value(ENTRAINMENT.gives, 0, exact=True)
    for prefix in ("first_", ""):
        crest = sheet.compute(f"{prefix}crest", CREST, P=sheet["weir_length"], **_overflow(given, carried))
        if prefix:
            needed = sheet.compute("design_weir", CAP_WEIR if slots else WEIR, depth=depth, crest=crest, **slots)
            reason = "с округлением до 5 мм" if needed.si > _LOWEST_WEIR else "более низкая не удержит ровного слоя"
            choose.adopt(sheet, "weir_height", max(_LOWEST_WEIR, round_up(needed.si, 0.005)), reason)
        froth = sheet.compute(f"{prefix}froth_height", FROTH, crest=crest, weir=sheet["weir_height"], **layer, **both)
        if not sheet.check("froth", froth, "<", spacing):
            return False
        carried = sheet.compute(
            f"{prefix}entrainment", ENTRAINMENT, k1=k["k1"], n1=k["n1"], h=spacing, froth=froth, **both
        )
    return sheet.check("entrainment", carried, "≤", choose.allowed_entrainment)


def _overflow(given: Given, carried: Value) -> dict[str, Value]:
    return {"L": given.liquid_load, "U": carried, "G": given.vapour_load, "rho_l": given.liquid_density}


def drain(sheet: Worksheet, given: Given, choose: Choices, spacing: Value) -> bool:
    """Whether the downcomer, and the gap under its apron, pass the liquid."""
    flow, k = _overflow(given, sheet["entrainment"]), foaming_constants(given.foaming)
    falling = sheet.compute("downcomer_velocity", DOWNCOMER_VELOCITY, F=sheet["downcomer_area"], **flow)
    limit = sheet.compute("downcomer_limit", DOWNCOMER_LIMIT, k5=k["k5"], n2=k["n2"], h=spacing)
    gap = choose.adopt(sheet, "apron_gap", 0.09 if given.tray_type == "valve" else 0.06)
    leaving = sheet.compute("gap_velocity", GAP_VELOCITY, P=sheet["weir_length"], a=gap, **flow)
    return all([sheet.check("downcomer", falling, "≤", limit), sheet.check("gap", leaving, "≤", GAP_LIMIT)])


def submerged(sheet: Worksheet, choose: Choices) -> bool:
    """Whether the liquid stands above the open part of the caps' slots."""
    return sheet["weir_height"].si + sheet["crest"].si > sum(size.si for size in _slots(sheet, choose).values())


def resist(sheet: Worksheet, given: Given, choose: Choices) -> Value:
    """The pressure drop over one tray."""
    kind, rho_v, rho_l, slots = given.tray_type, given.vapour_density, given.liquid_density, _slots(sheet, choose)
    if slots:
        zeta = sheet.compute("dry_resistance", CAP_RESISTANCE, d=sheet["cap_diameter"])
    else:
        zeta = sheet.record("dry_resistance", Value(_ZETA, _RESISTANCE[kind], exact=True))
    inside = Quantity("v_о", "скорость пара в проходах тарелки")
    speed = vapour_velocity(sheet, "hole_velocity", inside, given, sheet["vapour_area"])
    dry = sheet.compute("dry_drop", DRY_DROP, zeta=zeta, rho_v=rho_v, v=speed)
    path, level = sheet["liquid_path"], {"weir": sheet["weir_height"], "crest": sheet["crest"]}
    factor = constant("k_λ", "коэффициент, зависящий от типа тарелки", _PATH_FACTOR[kind], "1/m")
    friction = sheet.compute("path_resistance", PATH_RESISTANCE, k=factor, l=path)
    liquid = {"rho_l": rho_l, "g": GRAVITY}
    flow = {"friction": friction, "l": path, "L": given.liquid_load, "P": sheet["weir_length"]}
    gradient = sheet.compute("level_gradient", GRADIENT, **flow, **level, **liquid)
    depth = sheet.compute("actual_depth", CAP_DEPTH if slots else DEPTH, **level, **slots)
    if not submerged(sheet, choose):
        raise DesignError(
            say(
                "the liquid does not cover the caps' slots: raise choose.weir_height",
                "жидкость не закрывает прорези колпачков: увеличьте choose.weir_height",
            )
        )
    formula, slot = (CAP_LAYER_DROP, {"slot": slots["slot"]}) if slots else (LAYER_DROP, {})
    layer = sheet.compute("layer_drop", formula, depth=depth, gradient=gradient, **liquid, **slot)
    return sheet.compute("tray_drop", TRAY_DROP, dry=dry, layer=layer)

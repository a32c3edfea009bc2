"""The packing: flooding and the diameter, the height in sections, and the resistance dry and wetted."""

import math

from zapiska.calc.columns import sizing
from zapiska.calc.columns.sizing import DENSITIES
from zapiska.calc.convection import REYNOLDS
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.sources import EQUIPMENT, PAVLOV
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.packed_column.task import PACKINGS, Choices, Given

MOST_IRRIGATION = constant("U_max", "наибольшая плотность орошения", 300, "m^3/(m^2*h)")
LIFTING_DROP = constant("[Δp_1]", "перепад на метр слоя, при котором нужна прижимная решётка", 500, "Pa/m")
_LAMINAR_BELOW = 40
_SHALLOWEST = 0.5  # m
_PACKING = {"a": "m^2/m^3", "eps": "m^3/m^3"}
_FRICTION = Quantity("λ", "коэффициент сопротивления насадки")

# Bain and Hougen's equation, as its right side and the velocity that follows from it.
FLOODING_GROUP = Formula(
    "A - 1.75 * (L / G)**0.25 * (rho_v / rho_l)**0.125",
    gives=Quantity("Y", "правая часть уравнения захлёбывания"),
    takes={"A": "", "L": "kg/s", "G": "kg/s"} | DENSITIES,
    source=PAVLOV,
)
FLOODING_VELOCITY = Formula(
    "sqrt(10**Y * g * eps**3 * rho_l / (a * rho_v * mu**0.16))",
    gives=Quantity("v_з", "скорость захлёбывания", "m/s"),
    takes={"Y": "", "g": "m/s^2", "mu": "mPa*s"} | _PACKING | DENSITIES,
    source=PAVLOV,
    empirical=True,
)
PACKING_VELOCITY = Formula(
    "k * v", gives=Quantity("v_н", "наибольшая скорость пара для насадки", "m/s"), takes={"k": "", "v": "m/s"}
)
FLOODING_RATIO = Formula(
    "v / limit", gives=Quantity("k_ф", "фактическая доля скорости захлёбывания"), takes={"v": "m/s", "limit": "m/s"}
)
IRRIGATION = Formula(
    "L / (rho_l * F)",
    gives=Quantity("U", "плотность орошения", "m^3/(m^2*h)"),
    takes={"L": "kg/h", "rho_l": "kg/m^3", "F": "m^2"},
)
PACKING_HEIGHT = Formula(
    "N * h", gives=Quantity("H_н", "необходимая высота насадки", "m"), takes={"N": "", "h": "m"}, source=EQUIPMENT
)
SECTION_LIMIT = Formula(
    "min(k * D, H)",
    gives=Quantity("[H_сек]", "допустимая высота секции", "m"),
    takes={"k": "", "D": "m", "H": "m"},
    source=EQUIPMENT,
)
SECTIONS_NEEDED = Formula("H / limit", gives=Quantity("n_р", "расчётное число секций"), takes={"H": "m", "limit": "m"})
SECTION_HEIGHT = Formula("H / n", gives=Quantity("H_сек.р", "расчётная высота секции", "m"), takes={"H": "m", "n": ""})
LOADED_HEIGHT = Formula("n * H", gives=Quantity("H_н.ф", "высота загруженной насадки", "m"), takes={"n": "", "H": "m"})
CHANNEL_DIAMETER = Formula(
    "4 * eps / a", gives=Quantity("d_э", "эквивалентный диаметр каналов насадки", "m"), takes=_PACKING, source=EQUIPMENT
)
CHANNEL_VELOCITY = Formula(
    "v / eps", gives=Quantity("w", "скорость пара в каналах насадки", "m/s"), takes={"v": "m/s", "eps": "m^3/m^3"}
)
LAMINAR_FRICTION = Formula("140 / Re", gives=_FRICTION, takes={"Re": ""}, source=PAVLOV)
TURBULENT_FRICTION = Formula("16 / Re**0.2", gives=_FRICTION, takes={"Re": ""}, source=PAVLOV)
DRY_DROP = Formula(
    "friction * H * rho * w**2 / (2 * d)",
    gives=Quantity("Δp_с", "сопротивление сухой насадки", "Pa"),
    takes={"friction": "", "H": "m", "rho": "kg/m^3", "w": "m/s", "d": "m"},
    source=EQUIPMENT,
)
FILM_REYNOLDS = Formula(
    "16 * L / (pi * D**2 * a * mu)",
    gives=Quantity("Re_ж", "критерий Рейнольдса для плёнки жидкости"),
    takes={"L": "kg/s", "D": "m", "a": "m^2/m^3", "mu": "Pa*s"},
    source=EQUIPMENT,
)
# Zhavoronkov's formula, in place of the manual's, which has the same variables but has lost its exponents.
NARROWING = Formula(
    "3 * cbrt((L / (rho_l * F))**2 * (a / eps**3) * (1.74 / (2 * g * Re**0.3)))",
    gives=Quantity("П", "относительное уменьшение свободного объёма насадки"),
    takes={"L": "kg/s", "rho_l": "kg/m^3", "F": "m^2", "g": "m/s^2", "Re": ""} | _PACKING,
)
WET_DROP = Formula(
    "dry / (1 - A)**3",
    gives=Quantity("ΔP", "сопротивление смоченной насадки", "Pa"),
    takes={"dry": "Pa", "A": ""},
    source=EQUIPMENT,
    valid={"A": (0, 0.3)},
)
UNIT_DROP = Formula(
    "drop / H", gives=Quantity("Δp_1", "сопротивление одного метра слоя", "Pa/m"), takes={"drop": "Pa", "H": "m"}
)


def choose_diameter(sheet: Worksheet, given: Given, choose: Choices) -> None:
    """The smallest that keeps the vapour below its permitted velocity and the liquid below the greatest irrigation."""
    rings = PACKINGS[given.packing]
    packing = {
        "a": choose.adopt(sheet, "specific_surface", rings.surface),
        "eps": choose.adopt(sheet, "voidage", rings.voidage),
    }
    densities = {"rho_l": given.liquid_density, "rho_v": given.vapour_density}
    loads = {"L": given.liquid_load, "G": given.vapour_load}
    group = sheet.compute("flooding_group", FLOODING_GROUP, A=choose.flooding_constant, **loads, **densities)
    flooding = sheet.compute(
        "flooding_velocity", FLOODING_VELOCITY, Y=group, g=GRAVITY, mu=given.liquid_viscosity, **packing, **densities
    )
    working = choose.packing_velocity or sheet.compute(
        "packing_velocity", PACKING_VELOCITY, k=choose.flooding_share, v=flooding
    )
    area = sizing.permitted_area(sheet, given, working)
    needed = sizing.required_diameter(sheet, area)
    for_liquid = (4 * given.liquid_load.si / given.liquid_density.si / MOST_IRRIGATION.si / math.pi) ** 0.5
    sizes = sizing.diameters(choose, sizing.DIAMETERS[0])
    if not (fitting := [size for size in sizes if size >= max(needed.si, for_liquid)]):
        wanted = f"{max(needed.si, for_liquid):.3g}"
        raise sizing.too_narrow(
            choose, sizes[-1], f"the loads need {wanted} m", f"по нагрузкам нужно {wanted.replace('.', ',')} м"
        )
    reason = "по наибольшей плотности орошения" if for_liquid > needed.si else ""
    velocity = sizing.full_section(sheet, given, choose.adopt(sheet, "column_diameter", fitting[0], reason))
    sheet.compute("flooding_ratio", FLOODING_RATIO, v=velocity, limit=flooding)
    if not sheet.check("flooding", velocity, "<", flooding):
        raise DesignError(
            say(
                f"at {velocity.si:.3g} m/s the packing floods, which starts at {flooding.si:.3g}: lower "
                "choose.packing_velocity",
                f"при скорости {velocity} насадка захлёбывается (это начинается с {flooding}): уменьшите "
                "choose.packing_velocity",
            )
        )
    irrigation = sheet.compute(
        "irrigation", IRRIGATION, L=given.liquid_load, rho_l=given.liquid_density, F=sheet["section_area"]
    )
    sheet.check("most_irrigation", irrigation, "≤", MOST_IRRIGATION)
    sheet.check("wetting", irrigation, "≥", choose.least_irrigation)


def divide(sheet: Worksheet, given: Given, choose: Choices) -> None:
    """The height of the packing, in equal sections: at least two if the feed comes in between them."""
    if given.packing == "ceramic_25":
        stage = choose.adopt(sheet, "stage_height", 0.2, "по пособию для этих колец при скорости около 0,5 м/с")
    else:
        stage = choose.adopt(
            sheet, "stage_height", PACKINGS[given.packing].size / 50, "ориентировочно 20 размеров кольца"
        )
    height = sheet.compute("packing_height", PACKING_HEIGHT, N=given.theoretical_stages, h=stage)
    limit = sheet.compute(
        "section_limit", SECTION_LIMIT, k=choose.section_ratio, D=sheet["column_diameter"], H=choose.highest_section
    )
    quotient = sheet.compute("sections_needed", SECTIONS_NEEDED, H=height, limit=limit)
    count = sheet.record(
        "section_count",
        constant("n_с", "число секций", max(round_up(quotient.number, 1), 1 + (choose.feed == "between"))),
    )
    needed = sheet.compute("design_section", SECTION_HEIGHT, H=height, n=count).si
    adopted = max(_SHALLOWEST, min(round_up(needed, 0.1), max(limit.si, needed)))
    reason = "в более тонком слое не разместить люк" if needed < _SHALLOWEST else "с округлением вверх"
    section = sheet.choose("section_height", Quantity("H_сек", "высота секции", "m"), adopted, reason)
    sheet.compute("loaded_height", LOADED_HEIGHT, n=count, H=section)


def resist(sheet: Worksheet, given: Given) -> Value:
    packing, height = {"a": sheet["specific_surface"], "eps": sheet["voidage"]}, sheet["loaded_height"]
    channel = sheet.compute("channel_diameter", CHANNEL_DIAMETER, **packing)
    speed = sheet.compute("channel_velocity", CHANNEL_VELOCITY, v=sheet["section_velocity"], eps=packing["eps"])
    flow = {"w": speed, "d": channel, "rho": given.vapour_density}
    reynolds = sheet.compute(
        "vapour_reynolds", REYNOLDS, Quantity("Re_п", "критерий Рейнольдса для пара"), mu=given.vapour_viscosity, **flow
    )
    law = LAMINAR_FRICTION if reynolds.number < _LAMINAR_BELOW else TURBULENT_FRICTION
    dry = sheet.compute("dry_drop", DRY_DROP, friction=sheet.compute("friction", law, Re=reynolds), H=height, **flow)
    load = given.liquid_load
    film = sheet.compute(
        "film_reynolds", FILM_REYNOLDS, L=load, D=sheet["column_diameter"], a=packing["a"], mu=given.liquid_viscosity
    )
    liquid = {"L": load, "rho_l": given.liquid_density, "F": sheet["section_area"]}
    narrowing = sheet.compute("narrowing", NARROWING, g=GRAVITY, Re=film, **liquid, **packing)
    if narrowing.number >= 1:
        raise DesignError(
            say(
                "the liquid would fill all the packing's free volume: take larger rings (input.packing) or a larger "
                "choose.column_diameter",
                "жидкость заполнит весь свободный объём насадки: возьмите кольца крупнее (input.packing) или "
                "увеличьте choose.column_diameter",
            )
        )
    wet = sheet.compute("pressure_drop", WET_DROP, dry=dry, A=narrowing)
    sheet.check("lifting", sheet.compute("unit_drop", UNIT_DROP, drop=wet, H=height), "≤", LIFTING_DROP)
    return wet


def tabulate_loading(sheet: Worksheet, given: Given) -> None:
    """The finished bed at other loads, with the liquid in proportion to the vapour, as far as flooding."""
    built = ("column_diameter", "demister_velocity", "specific_surface", "voidage", "loaded_height")
    keys, rows = ("vapour_load", "section_velocity", "narrowing", "dry_drop", "pressure_drop"), []
    for percent, loads in sizing.other_loads(given):
        trial = Worksheet({key: sheet[key] for key in built})
        if sizing.full_section(trial, loads, sheet["column_diameter"]).si >= sheet["flooding_velocity"].si:
            break
        try:
            resist(trial, loads)
        except DesignError:
            break
        rows.append([percent, *(trial[key] for key in keys)])
    sheet.tabulate("loading", rows)

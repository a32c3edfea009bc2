"""The manual's first stage: the cycle that a given cake needs, and the total area for the duty."""

from zapiska.calc.filtration import kinetics, suspension
from zapiska.calc.filtration.kinetics import CYCLE_TIME, Kinetics
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.continuous_filter.task import Choices, Input

TURN = {"turn": (360.0, "deg")}
SPEED = Quantity("n", "частота вращения", "1/s")

FILTRATE_FLOW = Formula(
    "G / (rho * (1 + xo))",
    gives=suspension.FILTRATE_FLOW,
    takes={"G": "kg/s", "rho": "kg/m^3", "xo": ""},
    source=EQUIPMENT,
)
IDLE_ANGLE = Formula(
    "before + discharge + after + regeneration + half / z",
    gives=Quantity("φ_1", "угол съёма осадка, регенерации ткани и мёртвых зон", "deg"),
    takes={**dict.fromkeys(("before", "discharge", "after", "regeneration"), "deg"), "z": ""},
    constants={"half": (180, "deg")},
    source=EQUIPMENT,
)
DRUM_SPEED = Formula(
    "(turn - first - idle) / (turn * (filtering + k * washing + drying))",
    gives=SPEED,
    takes={"first": "deg", "idle": "deg", "k": "", **dict.fromkeys(("filtering", "washing", "drying"), "s")},
    constants=TURN,
)
SECTOR_SPEED = Formula(
    "phi / (turn * t)", gives=SPEED, takes={"phi": "deg", "t": "s"}, constants=TURN, source=EQUIPMENT
)
ONE_TURN = Formula("1 / n", gives=CYCLE_TIME, takes={"n": "1/s"})
BELT_CYCLE = Formula(
    "filtering + washing + drying",
    gives=CYCLE_TIME,
    takes=dict.fromkeys(("filtering", "washing", "drying"), "s"),
    source=EQUIPMENT,
)
REQUIRED_AREA = Formula(
    "V / (K * w)",
    gives=Quantity("F_об", "требуемая поверхность фильтрования", "m^2"),
    takes={"V": "m^3/s", "K": "", "w": "m/s"},
    source=EQUIPMENT.equation("2.5"),
)


def required_area(sheet: Worksheet, given: Input, choose: Choices) -> Kinetics:
    kinetics.check_vacuum(sheet, given.pressure_drop)
    slurry, kind, cake = suspension.balance(sheet, given), given.filter_type, given.cake_thickness
    duty = {"G": given.suspension_throughput, "rho": slurry.density, "xo": slurry.cake_ratio}
    filtrate = sheet.compute("filtrate_flow", FILTRATE_FLOW, **duty)
    constants = kinetics.constants(sheet, given, slurry, given.specific_resistance, washable=kind != "disc")
    suspension.products(sheet, given, slurry, filtrate, constants.b2 is not None)
    times = {
        "filtering": constants.filtration_time(sheet, cake),
        "washing": constants.washing_time(sheet, cake),
        "drying": given.drying_time,
    }
    if kind == "belt":
        cycle = sheet.compute("cycle_time", BELT_CYCLE, **times)
    else:
        cycle = sheet.compute("cycle_time", ONE_TURN, n=_speed(sheet, choose, kind, times))
    rate = sheet.compute("mean_filtration_rate", kinetics.MEAN_RATE, h=cake, xo=slurry.cake_ratio, t=cycle)
    sheet.compute("required_area", REQUIRED_AREA, V=filtrate, K=choose.clogging_factor, w=rate)
    sheet.departures.append(
        "Формула (2.5) для поверхности в нашем экземпляре пособия не читается и записана так же, как "
        "для дисковых фильтров."
    )
    return constants


def _speed(sheet: Worksheet, choose: Choices, kind: str, times: dict[str, Value]) -> Value:
    if kind == "disc":
        return sheet.compute("speed", SECTOR_SPEED, phi=choose.inner_filtration_angle, t=times["filtering"])
    idle = sheet.compute(
        "idle_angle",
        IDLE_ANGLE,
        before=choose.dead_angle_before_discharge,
        discharge=choose.discharge_angle,
        after=choose.dead_angle_after_discharge,
        regeneration=choose.regeneration_angle,
        z=choose.cell_count,
    )
    sheet.departures.append(
        "Формула частоты вращения барабана в нашем экземпляре пособия не читается; она получена из условия, что углы "
        "всех зон в сумме дают полный оборот."
    )
    sheet.assumptions.append(
        "Число ячеек и углы зон барабана – типовые значения, не сверенные с каталогом. Свои задайте ключами "
        "`choose.cell_count`, `first_drying_angle`, `dead_angle_before_discharge`, `discharge_angle`, "
        "`dead_angle_after_discharge`, `regeneration_angle`, `standard_filtration_angle` и `standard_washing_angle`."
    )
    return sheet.compute("speed", DRUM_SPEED, first=choose.first_drying_angle, idle=idle, k=choose.wash_spread, **times)

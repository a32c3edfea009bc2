"""The cycle of a batch filter: its optimum, what the machine allows, and the throughput."""

from dataclasses import dataclass

from zapiska.calc.filtration import kinetics, suspension
from zapiska.calc.filtration.kinetics import CAKE_THICKNESS, CYCLE_TIME, FILTRATION_TIME, Kinetics
from zapiska.calc.filtration.suspension import Suspension, required
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.batch_filter.task import Choices, Input

_LIMIT = Quantity("h_max", "предельная толщина осадка", "mm")
_BEST = Quantity("q_опт", "оптимальный объём фильтрата с квадратного метра за цикл", "m")
_IDLE = {"drying": "s", "auxiliary": "s", "b1": "s/m^2", "b2": "s/m^2"}
_ELEMENTS = {"fpakm": ("плиты", "раздвинутых плит"), "leaf": ("листа", "листов"), "frame_press": ("рамы", "рам")}
_GAPS = {"l": "mm", "s": "mm", "gap": "mm"}

RESISTANCE = Formula(
    "A * dp**f",
    gives=kinetics.SPECIFIC_RESISTANCE,
    takes={"A": "", "dp": "Pa", "f": ""},
    source=EQUIPMENT,
    empirical=True,
)
PLATE_LIMIT = Formula("l - s - gap", gives=_LIMIT, takes=_GAPS, source=EQUIPMENT)
LEAF_LIMIT = Formula("(l - s - gap) / 2", gives=_LIMIT, takes=_GAPS, source=EQUIPMENT)
FRAME_LIMIT = Formula("s / 2", gives=_LIMIT, takes={"s": "mm"}, source=EQUIPMENT)
BEST_AT_PRESSURE = Formula("sqrt((drying + auxiliary) / (b1 + b2))", gives=_BEST, takes=_IDLE)
BEST_AT_RATE = Formula("sqrt((drying + auxiliary) / (2 * b1 + b2))", gives=_BEST, takes=_IDLE)
OPTIMAL_TIME = Formula(
    "b * q * (q + 2 * v0)",
    gives=Quantity("τ_опт", "оптимальная продолжительность фильтрования", "s"),
    takes={"b": "s/m^2", "q": "m", "v0": "m"},
)
OPTIMAL_RATE = Formula(
    "dp / (mu * (R + x * r * q))",
    gives=Quantity("w_опт", "оптимальная скорость фильтрования", "m/s"),
    takes={"dp": "Pa", "mu": "Pa*s", "R": "1/m", "x": "kg/m^3", "r": "m/kg", "q": "m"},
)
OPTIMAL_THICKNESS = Formula(
    "xo * q", gives=Quantity("h_опт", "оптимальная толщина осадка", "m"), takes={"xo": "", "q": "m"}
)
STEADY_TIME = Formula(
    "h / (xo * w)", gives=FILTRATION_TIME.gives, takes={"h": "m", "xo": "", "w": "m/s"}, source=EQUIPMENT
)
REMAINING_LAYER = Formula(
    "h - h1",
    gives=Quantity("h_2", "толщина слоя, набираемого при постоянном перепаде", "m"),
    takes={"h": "m", "h1": "m"},
)
REMAINING_TIME = Formula(
    "b * h * (h + 2 * xo * (q + v0)) / xo**2",
    gives=Quantity("τ_2", "продолжительность фильтрования при постоянном перепаде", "s"),
    takes={"b": "s/m^2", "h": "m", "xo": "", "q": "m", "v0": "m"},
    source=EQUIPMENT,
)
BOTH_STAGES = Formula("first + second", gives=FILTRATION_TIME.gives, takes={"first": "s", "second": "s"})
FINAL_DROP = Formula(
    "mu * w * (R + x * r * h / xo)",
    gives=Quantity("Δp_к", "перепад давления в конце фильтрования", "Pa"),
    takes={"mu": "Pa*s", "w": "m/s", "R": "1/m", "x": "kg/m^3", "r": "m/kg", "h": "m", "xo": ""},
)
WASHED_LAYER = Formula("2 * h", gives=Quantity("h_пр", "толщина промываемого слоя", "m"), takes={"h": "m"})
CYCLE = Formula(
    "filtering + washing + drying + auxiliary",
    gives=CYCLE_TIME,
    takes=dict.fromkeys(("filtering", "washing", "drying", "auxiliary"), "s"),
    source=EQUIPMENT,
)
FILTRATE_FLOW = Formula("K * w * F", gives=suspension.FILTRATE_FLOW, takes={"K": "", "w": "m/s", "F": "m^2"})
THROUGHPUT = Formula(
    "V * rho * (1 + xo)", gives=suspension.THROUGHPUT, takes={"V": "m^3/s", "rho": "kg/m^3", "xo": ""}, source=EQUIPMENT
)
BATCH_FILTRATE = Formula(
    "F * h / xo", gives=Quantity("V_ц", "объём фильтрата за цикл", "m^3"), takes={"F": "m^2", "h": "m", "xo": ""}
)
BATCH_CAKE = Formula(
    "F * h * rho",
    gives=Quantity("m_о", "масса влажного осадка за цикл", "kg"),
    takes={"F": "m^2", "h": "m", "rho": "kg/m^3"},
)


@dataclass(frozen=True)
class _Process:
    """All that the times of a cycle depend on."""

    given: Input
    suspension: Suspension
    kinetics: Kinetics
    resistance: Value


def work_out(sheet: Worksheet, given: Input, choose: Choices) -> None:
    sheet.decisions |= {"type": given.filter_type, "mode": given.filtration_mode}
    if given.filter_type == "nutsche":
        kinetics.check_vacuum(sheet, given.pressure_drop)
    slurry = suspension.balance(sheet, given)
    resistance = sheet.compute(
        "specific_resistance",
        RESISTANCE,
        A=given.resistance_coefficient,
        dp=given.pressure_drop,
        f=given.resistance_exponent,
    )
    process = _Process(given, slurry, kinetics.constants(sheet, given, slurry, resistance), resistance)
    best = _optimum(sheet, process)
    thickness = _thickness(sheet, given, best, _cake_limit(sheet, given, choose))
    rate = _mean_rate(sheet, process, thickness, sheet)

    xo = slurry.cake_ratio
    filtrate = sheet.compute("filtrate_flow", FILTRATE_FLOW, K=choose.clogging_factor, w=rate, F=given.area)
    sheet.compute("suspension_throughput", THROUGHPUT, V=filtrate, rho=slurry.density, xo=xo)
    suspension.products(sheet, given, slurry, filtrate, process.kinetics.b2 is not None)
    sheet.compute("batch_filtrate", BATCH_FILTRATE, F=given.area, h=thickness, xo=xo)
    sheet.compute("batch_cake", BATCH_CAKE, F=given.area, h=thickness, rho=slurry.cake_density)
    _tabulate_cycle(sheet)
    _compare_thicknesses(sheet, process, best, thickness)
    sheet.departures += [
        "Формулы оптимального режима в нашем экземпляре пособия не читаются. Они получены заново как точный максимум "
        "средней за цикл скорости фильтрования.",
        "Единица перепада давления в зависимости rт = A·Δp^f в пособии не указана; приняты паскали.",
    ]


def _optimum(sheet: Worksheet, process: _Process) -> Value:
    """The cake of the most productive cycle, whether or not the machine has room for it."""
    given, constants = process.given, process.kinetics
    b2 = constants.b2 or Value(kinetics.WASHING_CONSTANT.gives, 0, exact=True)
    steady = given.filtration_mode == "constant_rate"
    idle = {"drying": given.drying_time, "auxiliary": given.auxiliary_time, "b1": constants.b1, "b2": b2}
    q = sheet.compute("optimal_filtrate", BEST_AT_RATE if steady else BEST_AT_PRESSURE, **idle)
    best = sheet.compute("optimal_cake_thickness", OPTIMAL_THICKNESS, xo=constants.cake_ratio, q=q)
    if steady:
        cake = {"R": given.medium_resistance, "x": process.suspension.solids_ratio, "r": process.resistance}
        rate = sheet.compute(
            "optimal_filtration_rate", OPTIMAL_RATE, dp=given.pressure_drop, mu=given.filtrate_viscosity, q=q, **cake
        )
        sheet.compute(
            "optimal_filtration_time", STEADY_TIME, OPTIMAL_TIME.gives, h=best, xo=constants.cake_ratio, w=rate
        )
    else:
        sheet.compute("optimal_filtration_time", OPTIMAL_TIME, b=constants.b1, q=q, v0=constants.v0)
    return best


def _cake_limit(sheet: Worksheet, given: Input, choose: Choices) -> Value | None:
    if given.filter_type in ("nutsche", "pressure_nutsche"):
        return None
    kind = ("for this type of filter", "для фильтра этого типа")
    of, spaced = _ELEMENTS[given.filter_type]
    element = required(given, "element_thickness", *kind).called("s_э", f"толщина {of}")
    if given.filter_type == "frame_press":
        return sheet.compute("cake_limit", FRAME_LIMIT, s=element)
    pitch = required(given, "element_pitch", *kind).called("l", f"шаг {spaced}")
    formula, gap = (LEAF_LIMIT, choose.leaf_clearance)
    if given.filter_type == "fpakm":
        formula, gap = (PLATE_LIMIT, choose.plate_clearance)
    limit = sheet.compute("cake_limit", formula, l=pitch, s=element, gap=gap)
    if limit.mm < 0.5:
        raise DesignError(
            say(
                f"elements {element.mm:g} mm thick (input.element_thickness) at a pitch of {pitch.mm:g} mm "
                f"(input.element_pitch) leave no room for a cake and a clearance of {gap.mm:g} mm",
                f"элементы толщиной {element} (input.element_thickness) при шаге {pitch} (input.element_pitch) не "
                f"оставляют места для осадка и зазора {gap}",
            )
        )
    return limit


def _thickness(sheet: Worksheet, given: Input, best: Value, limit: Value | None) -> Value:
    """A frame is always filled. Elsewhere the cake is the best one that fits."""
    fits = limit is None or sheet.check("cake_fits", best.shown_in("mm"), "≤", limit)
    sheet.decisions["cake"] = "frame" if given.filter_type == "frame_press" else "optimal" if fits else "limited"
    taken = best if limit is None or sheet.decisions["cake"] == "optimal" else limit
    return sheet.record("cake_thickness", Value(CAKE_THICKNESS, taken.to("mm")))


def _mean_rate(sheet: Worksheet, process: _Process, thickness: Value, found: Worksheet) -> Value:
    """The times of a cycle with this cake. `found` holds the optimum."""
    given, constants = process.given, process.kinetics
    if given.filtration_mode == "constant_rate":
        filtering = _pumped_time(sheet, process, thickness, found)
    else:
        filtering = constants.filtration_time(sheet, thickness)
    through_frame = given.filter_type == "frame_press" and constants.b2
    washed = sheet.compute("washed_layer", WASHED_LAYER, h=thickness) if through_frame else thickness
    times = {"washing": constants.washing_time(sheet, washed), "drying": given.drying_time}
    cycle = sheet.compute("cycle_time", CYCLE, filtering=filtering, auxiliary=given.auxiliary_time, **times)
    return sheet.compute("mean_filtration_rate", kinetics.MEAN_RATE, h=thickness, xo=constants.cake_ratio, t=cycle)


def _pumped_time(sheet: Worksheet, process: _Process, thickness: Value, found: Worksheet) -> Value:
    """At the pump's rate until the relief valve opens, and at that pressure afterwards."""
    given, constants, xo = process.given, process.kinetics, process.kinetics.cake_ratio
    rate, first = found["optimal_filtration_rate"], found["optimal_cake_thickness"]
    if thickness.si <= first.si * (1 + 1e-9):
        cake = {"R": given.medium_resistance, "x": process.suspension.solids_ratio, "r": process.resistance}
        sheet.compute(
            "final_pressure_drop", FINAL_DROP, mu=given.filtrate_viscosity, w=rate, h=thickness, xo=xo, **cake
        )
        return sheet.compute("filtration_time", STEADY_TIME, h=thickness, xo=xo, w=rate)
    rest = sheet.compute("remaining_layer", REMAINING_LAYER, h=thickness, h1=first)
    second = sheet.compute(
        "second_stage_time", REMAINING_TIME, b=constants.b1, h=rest, xo=xo, q=found["optimal_filtrate"], v0=constants.v0
    )
    return sheet.compute("filtration_time", BOTH_STAGES, first=found["optimal_filtration_time"], second=second)


def _tabulate_cycle(sheet: Worksheet) -> None:
    names = {
        "filtration_time": "Фильтрование",
        "washing_time": "Промывка",
        "drying_time": "Осушка",
        "auxiliary_time": "Вспомогательные операции",
        "cycle_time": "Весь цикл",
    }
    share, cycle = Quantity("", "доля цикла", "percent"), sheet["cycle_time"].si
    rows = [
        (name, sheet[key], Value(share, round(100 * sheet[key].si / cycle, 1), exact=True))
        for key, name in names.items()
        if sheet[key].number
    ]
    sheet.tabulate("cycle", rows, ["Операция", Quantity("", "продолжительность", "s"), share])


def _compare_thicknesses(sheet: Worksheet, process: _Process, best: Value, taken: Value) -> None:
    """The same cycle with thinner and thicker cakes, which shows how flat the maximum is."""
    thicknesses = {round(share * best.mm, 9) for share in (0.25, 0.5, 0.75, 1, 1.5, 2, 3)}
    if all(abs(taken.mm - other) > 1e-4 for other in thicknesses):
        thicknesses.add(taken.mm)
    rows = []
    for millimetres in sorted(thicknesses):
        trial, thickness = Worksheet(), Value(CAKE_THICKNESS, millimetres)
        rate = _mean_rate(trial, process, thickness, sheet)
        rows.append([thickness, trial["filtration_time"], trial["washing_time"], trial["cycle_time"], rate])
    sheet.tabulate("thicknesses", rows)

"""Both pipes under pressure and against each other's thermal expansion, and the flanges' rating.

The note's text for it is pipe_strength.md.
"""

from dataclasses import replace

from zapiska.calc import strength
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.pipes import rating_for
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.rounding import exactly
from zapiska.calc.sources import GOST_34233_2
from zapiska.calc.steels import CARBON, STAINLESS
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.double_pipe.battery import Battery
from zapiska.recipes.double_pipe.choices import BatteryChoices

_STAINLESS_BELOW = 30  # W/(m·K): the conductivity chosen for the wall tells which steel it is
_SEAMLESS = constant("φ_ш", "коэффициент прочности бесшовной трубы", 1)
_STABILITY = constant("n_у", "коэффициент запаса устойчивости", 2.4)

# A long tube flattens as a ring does, whatever holds its ends.
COLLAPSE_PRESSURE = Formula(
    "2.2 * E / n * ((s - c) / d)**3",
    gives=Quantity("[p]_E", "наружное давление, допускаемое по устойчивости", "MPa"),
    takes={"E": "MPa", "n": "", "s": "mm", "c": "mm", "d": "mm"},
)
OUTER_PRESSURE = Formula(
    "yielding / sqrt(1 + (yielding / collapse)**2)",
    gives=Quantity("[p]_н", "допускаемое наружное давление", "MPa"),
    takes={"yielding": "MPa", "collapse": "MPa"},
    source=GOST_34233_2,
)
WALL_SECTION = Formula(
    "pi * (d - s) * s", gives=Quantity("f", "площадь сечения стенки", "mm^2"), takes={"d": "mm", "s": "mm"}
)
# The jacket is at the temperature of the stream inside it; the tube's metal is warmer by the film and half the wall.
METAL_DIFFERENCE = Formula(
    "K * dt * (1 / alpha + delta / (2 * k))",
    gives=Quantity("Δt_мет", "разность температур металла труб", "K"),
    takes={"K": "W/(m^2*K)", "dt": "K", "alpha": "W/(m^2*K)", "delta": "m", "k": "W/(m*K)"},
)
THERMAL_STRESS = Formula(
    "alpha * E * dt * other / (own + other)",
    gives=Quantity("σ_t", "температурное напряжение", "MPa"),
    takes={"alpha": "1/K", "E": "MPa", "dt": "K", "own": "mm^2", "other": "mm^2"},
)
TOTAL_STRESS = Formula(
    "thermal + p * D / (4 * (s - c))",
    gives=Quantity("σ", "наибольшее осевое напряжение", "MPa"),
    takes={"thermal": "MPa", "p": "MPa", "D": "mm", "s": "mm", "c": "mm"},
)


def check_pipes(
    sheet: Worksheet,
    choose: BatteryChoices,
    battery: Battery,
    *,
    tube_pressure: Value,
    annulus_pressure: Value,
    conductivity: Value,
    hottest: Value,
) -> Battery:
    """The battery with its flanges rated and, if it needs them, with expansion joints.

    The worksheet must hold the clean coefficient, the annulus's film coefficient and the greater end difference.
    """
    steel = STAINLESS if conductivity.si < _STAINLESS_BELOW else CARBON
    sheet.decisions["pipe_steel"] = f"сталь {strength.STEEL}" if steel is STAINLESS else "сталь 20"
    reason = "ориентировочно для этой стали при наибольшей температуре"
    choose.adopt(sheet, "allowable_stress", steel.allowable_stress(hottest.to("degC")), reason)
    choose.adopt(sheet, "steel_expansion", steel.expansion)
    allowed = check_wall(sheet, choose, "tube", "1", "внутренней трубы", tube_pressure)
    check_wall(sheet, choose, "jacket", "2", "наружной трубы", annulus_pressure)
    tube = {"s": sheet["tube_wall"], "c": choose.corrosion_allowance, "d": sheet["tube_outside"]}
    collapse = sheet.compute("collapse_pressure", COLLAPSE_PRESSURE, E=choose.elastic_modulus, n=_STABILITY, **tube)
    outside = sheet.compute("allowed_outer_pressure", OUTER_PRESSURE, yielding=allowed, collapse=collapse)
    if not sheet.check("tube_stability", annulus_pressure, "≤", outside):
        raise _too_thin(sheet["tube_wall"], annulus_pressure)

    film = {"alpha": sheet["annulus_film_coefficient"], "delta": sheet["tube_wall"], "k": conductivity}
    flux = {"K": sheet["clean_coefficient"], "dt": sheet["greater_difference"]}
    difference = sheet.compute("metal_difference", METAL_DIFFERENCE, **flux, **film)
    rigid = _may_be_rigid(sheet, choose, difference, tube_pressure, annulus_pressure)
    sheet.decisions["elements"] = "rigid" if rigid else "lens"

    ratings = [rating_for(pressure.to("MPa")) for pressure in (tube_pressure, annulus_pressure)]
    for key, index, rating in zip(("tube", "annulus"), "12", ratings, strict=True):
        sheet.record(f"{key}_rating", constant(f"p_у{index}", "условное давление фланцев", rating, "MPa"))
    rated = replace(battery, inner=battery.inner.rated(ratings[0]), branch=battery.branch.rated(ratings[1]))
    _describe(sheet, rated, rigid)
    return replace(rated, lens=not rigid)


def check_wall(sheet: Worksheet, choose: BatteryChoices, key: str, index: str, of: str, pressure: Value) -> Value:
    """A seamless pipe whose KEY_bore and KEY_wall are on the worksheet. Returns the pressure that it may bear."""
    metal = {"D": sheet[f"{key}_bore"], "stress": sheet["allowable_stress"], "phi": _SEAMLESS}
    wall, allowance = sheet[f"{key}_wall"], choose.corrosion_allowance
    if wall.mm <= allowance.mm or pressure.si >= sheet["allowable_stress"].si:
        raise _too_thin(wall, pressure)
    named = Quantity(f"s_р{'.' * index.isalpha()}{index}", f"расчётная толщина стенки {of}")
    design = sheet.compute(f"{key}_design_wall", strength.SHELL_WALL, named, p=pressure, **metal)
    named = Quantity(f"s_{index}", f"наименьшая толщина стенки {of}")
    needed = sheet.compute(f"{key}_needed_wall", strength.NEEDED_WALL, named, s=design, c=allowance)
    if not sheet.check(f"{key}_strength", wall, "≥", needed):
        raise _too_thin(wall, pressure)
    named = Quantity(f"[p]_{index}", f"давление, допускаемое по прочности {of}")
    return sheet.compute(f"{key}_allowed_pressure", strength.ALLOWED_PRESSURE, named, s=wall, c=allowance, **metal)


def _may_be_rigid(sheet: Worksheet, choose: BatteryChoices, difference: Value, *pressures: Value) -> bool:
    pipes = (("tube", "1", "внутренней трубы"), ("jacket", "2", "наружной трубы"))
    sections = [
        sheet.compute(
            f"{key}_wall_section",
            WALL_SECTION,
            Quantity(f"f_ст{index}", f"площадь сечения стенки {of}"),
            d=sheet[f"{key}_outside"],
            s=sheet[f"{key}_wall"],
        )
        for key, index, of in pipes
    ]
    steel = {"alpha": sheet["steel_expansion"], "E": choose.elastic_modulus, "dt": difference}
    holds = []
    for (key, index, of), own, other, pressure in zip(pipes, sections, sections[::-1], pressures, strict=True):
        named = Quantity(f"σ_t{index}", f"температурное напряжение в стенке {of}")
        thermal = sheet.compute(f"{key}_thermal_stress", THERMAL_STRESS, named, own=own, other=other, **steel)
        named = Quantity(f"σ_{index}", f"наибольшее осевое напряжение в стенке {of}")
        wall = {"D": sheet[f"{key}_bore"], "s": sheet[f"{key}_wall"], "c": choose.corrosion_allowance}
        total = sheet.compute(f"{key}_stress", TOTAL_STRESS, named, thermal=thermal, p=pressure, **wall)
        holds.append(sheet.check(f"{key}_stress", total, "≤", sheet["allowable_stress"]))
    return all(holds)


def _describe(sheet: Worksheet, battery: Battery, rigid: bool) -> None:
    sheet.record("element_pitch", constant("t", "шаг элементов", battery.pitch, "mm"))
    pipes = {"Внутренняя труба, калачи": battery.inner, "Патрубки кожухов": battery.branch}
    rows = [
        [name, *(str(exactly(size)) for size in sizes), f"{flange.bolts}×М{flange.thread}"]
        for name, pipe in pipes.items()
        for flange in [pipe.flange]
        for sizes in [(pipe.nominal, pipe.rating, flange.outside, flange.bolt_circle, flange.thickness)]
    ]
    sheet.tabulate("flanges", rows, ["Место", "DN", "PN, МПа", "$D_ф$, мм", "$D_б$, мм", "$b$, мм", "Болты"])
    standard = all(pipe.standard_flange for pipe in pipes.values())
    sheet.decisions["flanges"] = "standard" if standard else "proportioned"
    sheet.assumptions.append(
        "Шаг элементов, вылеты патрубков, стойки и хомуты теплообменника назначены по пропорциям и на прочность не "
        "рассчитывались. Коэффициенты местных сопротивлений и свойства стали – ориентировочные, сверьте их со "
        "справочником."
        + " Фланцы крупнее DN 80 вычерчены по пропорциям: уточните их размеры по стандарту." * (not standard)
        + " Линзовый компенсатор вычерчен по пропорциям и не рассчитывался." * (not rigid)
    )


def _too_thin(wall: Value, pressure: Value) -> DesignError:
    return DesignError(
        say(
            f"a pipe wall of {wall.mm:g} mm, less choose.corrosion_allowance, cannot bear "
            f"{pressure.to('MPa'):.3g} MPa: take a thicker or a wider pipe",
            f"стенка трубы {wall} за вычетом choose.corrosion_allowance не выдержит давления {pressure}: возьмите "
            "трубу с более толстой стенкой или большего диаметра",
        )
    )

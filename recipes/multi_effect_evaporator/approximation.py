"""Stages 4 to 10 as one approximation, and their repetition until the effects' surfaces are equal."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from zapiska.calc import heat
from zapiska.calc.evaporation import balance, film, steam, transfer
from zapiska.calc.evaporation.place import Place, effects
from zapiska.calc.evaporation.solution import Liquid, liquid
from zapiska.calc.evaporation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.multi_effect_evaporator import duties, temperatures
from zapiska.recipes.multi_effect_evaporator.plant import Plant

FILM_BRANCH = 20_000  # W/m²
_MOST_APPROXIMATIONS, _FREE_TO_BRANCH = 60, 5
_AREA = Quantity("F", "поверхность теплопередачи каждого корпуса", "m^2")

PERIMETER = Formula("F / H", gives=film.PERIMETER, takes={"F": "m^2", "H": "m"})
FILM_BOILING = Formula(
    "C * (k / s) * (Re / 4)**a * (q * s / (r * mu))**m",
    gives=transfer.SOLUTION_SIDE,
    takes={"C": "", "k": "W/(m*K)", "s": "m", "Re": "", "a": "", "q": "W/m^2", "r": "J/kg", "mu": "Pa*s", "m": ""},
    source=MANUAL,
)
_FILM_CONSTANTS = {
    strong: {
        "C": constant("C_пл", "коэффициент уравнения", numbers[0]),
        "a": constant("y", "показатель степени при критерии Рейнольдса", numbers[1]),
        "m": constant("j", "показатель степени при критерии кипения", numbers[2]),
    }
    for strong, numbers in ((False, (163.1, -0.264, 0.635)), (True, (2.6, 0.203, 0.322)))
}
SHARED_DIFFERENCE = Formula(
    "Q / (K * F)",
    gives=Quantity("Δt_F", "полезная разность при равных поверхностях", "K"),
    takes={"Q": "W", "K": "W/(m^2*K)", "F": "m^2"},
)


@cache
def equal_area(count: int) -> Formula:
    terms = " + ".join(f"Q{index} / K{index}" for index in range(count))
    takes = {f"{letter}{index}": unit for index in range(count) for letter, unit in (("Q", "W"), ("K", "W/(m^2*K)"))}
    return Formula(f"1 / dt * ({terms})", gives=_AREA, takes=takes | {"dt": "K"}, source=MANUAL)


@dataclass(frozen=True)
class Guess:
    """What an approximation starts from. `strong` says which films are above FILM_BRANCH; None leaves that open."""

    evaporation: Sequence[Value]
    heating: Sequence[float]
    area: Value
    strong: Sequence[bool] | None = None


@dataclass(frozen=True)
class Approximation:
    """`miss` is the greatest change, in per cent, that it asks of any effect's water or useful difference."""

    guess: Guess
    places: Sequence[Place]
    area: Value
    strong: Sequence[bool]
    miss: float


def _film_boiling(place: Place, solution: Liquid, strong: bool) -> transfer.Boiling:
    operands = {"k": solution.conductivity, "mu": solution.viscosity, "r": place["vapour_latent_heat"]}
    operands |= {"s": place["film_thickness"], "Re": place["film_reynolds"], **_FILM_CONSTANTS[strong]}
    return lambda at, flux: at.compute("solution_coefficient", FILM_BOILING, q=flux, **operands)


def _coefficient(plant: Plant, place: Place, perimeter: Value | None, strong: bool | None, plotted: bool) -> bool:
    """Stage 9 for one effect. Whether its film, if it has one, is on the upper branch."""
    choose, solids = plant.choose, place["mean_solids" if perimeter else "solids"]
    solution = liquid(place, plant.solution, solids, place["boiling_temperature"])

    def wall(boiling: transfer.Boiling) -> transfer.Wall:
        condensate = transfer.condensate(place, choose.tube_length)
        return transfer.Wall(condensate, plant.resistance, place["useful_difference"], boiling)

    if perimeter:
        reynolds = place.compute(
            "film_reynolds", film.FILM_REYNOLDS, G=place["inlet_flow"], mu=solution.viscosity, P=perimeter
        )
        nu = film.kinematic_viscosity(place, solution)
        place.compute("film_thickness", film.LAMINAR_THICKNESS, Re=reynolds, nu=nu, g=GRAVITY)
        if strong is None:
            weak = wall(_film_boiling(place, solution, False))
            strong = weak.trial(place.scratch(), weak.root(place))[2].si > FILM_BRANCH
        boiling = _film_boiling(place, solution, strong)
    elif plant.kind == "forced":
        boiling = transfer.forced_flow(place, solution, choose.circulation_velocity, plant.tubes.bore)
    else:
        boiling = transfer.nucleate_boiling(place, solution)
    wall(boiling).solve(place, plotted)
    return bool(strong)


def approximate(plant: Plant, sheet: Worksheet, prefix: str, guess: Guess, plotted: bool = False) -> Approximation:
    whole, places = Place(sheet, prefix), effects(sheet, plant.count, prefix)
    temperatures.find_regime(plant, places, guess.evaporation, guess.heating)
    total = temperatures.total_difference(plant, whole, places)
    duties.heat_balances(plant, places)
    perimeter = None
    if plant.kind == "film":
        perimeter = whole.compute("wetted_perimeter", PERIMETER, F=guess.area, H=plant.choose.tube_length)
    branches: Sequence[bool | None] = [None] * plant.count if guess.strong is None else guess.strong
    strong = [
        _coefficient(plant, place, perimeter, branch, plotted) for place, branch in zip(places, branches, strict=True)
    ]
    loads, coefficients = ([place[key] for place in places] for key in ("duty", "coefficient"))
    terms = balance.numbered("Q", loads) | balance.numbered("K", coefficients)
    area = whole.compute("area", equal_area(plant.count), dt=total, **terms)
    misses = [abs(guess.area.si / area.si - 1) * bool(perimeter)]
    for place, tried in zip(places, guess.evaporation, strict=True):
        duty, coefficient, difference = place["duty"], place["coefficient"], place["useful_difference"]
        place.compute("area", heat.SURFACE, Q=duty, k=coefficient, dt=difference)
        shared = place.compute("shared_difference", SHARED_DIFFERENCE, Q=duty, K=coefficient, F=area)
        misses += [abs(shared.number / difference.number - 1), abs(place["evaporation"].si / tried.si - 1)]
    return Approximation(guess, places, area, strong, 100 * max(misses))


def _next_guess(plant: Plant, last: Approximation, frozen: bool) -> Guess:
    """The mean of the old and the new differences: K grows with the difference, so the new ones overshoot."""
    evaporation = [Value(place.own(duties.TRIAL), place["evaporation"].number) for place in last.places]
    shares = [place["useful_difference"].number + place["shared_difference"].number for place in last.places]
    heating = temperatures.rebuild(plant, evaporation, shares, last.places)
    return Guess(evaporation, heating, Value(_AREA, last.area.number), last.strong if frozen else None)


def converge(plant: Plant, sheet: Worksheet, first: Approximation) -> Approximation:
    """The last approximation goes on the worksheet with no prefix, and all of them in the table "approximations"."""
    made, tolerance = [first], sheet.use(plant.choose.tolerance).number
    while made[-1].miss > tolerance:
        if len(made) == _MOST_APPROXIMATIONS:
            raise DesignError(
                say(
                    f"after {len(made)} approximations the surfaces still differ by {made[-1].miss:.2g} %: an effect "
                    "is almost idle. Take fewer effects or smaller bleeds",
                    f"после {len(made)} приближений поверхности всё ещё расходятся на {made[-1].miss:.0f} %: один из "
                    "корпусов почти не нагружен. Уменьшите число корпусов или отборы",
                )
            )
        made.append(approximate(plant, Worksheet(), "", _next_guess(plant, made[-1], len(made) >= _FREE_TO_BRANCH)))
    keys = (
        "evaporation",
        "boiling_temperature",
        "useful_difference",
        "duty",
        "coefficient",
        "area",
        "shared_difference",
    )
    rows: list[list[Cell]] = [
        [str(number), place.index, *(place[key] for key in keys)]
        for number, one in enumerate(made, 1)
        for place in one.places
    ]
    columns = [balance.EVAPORATION, steam.BOILING_TEMPERATURE, steam.USEFUL_DIFFERENCE, duties.DUTY.gives]
    columns += [transfer.COEFFICIENT, heat.SURFACE.gives, SHARED_DIFFERENCE.gives]
    sheet.tabulate("approximations", rows, ["Прибли\u00adжение", "Кор\u00adпус", *columns])
    miss = Quantity("δ_max", "наибольшее расхождение", "percent")
    sheet.record("first_miss", Value(miss, first.miss))
    sheet.record("last_miss", Value(miss, made[-1].miss))
    sheet.record("approximation_count", constant("", "число приближений", len(made)))
    return approximate(plant, sheet, "", made[-1].guess)

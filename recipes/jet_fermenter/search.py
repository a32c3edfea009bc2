"""Finding a nozzle, a jet velocity and a tube within the manual's ranges that make a sound aerator."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from zapiska.calc.fermentation.broth import Broth
from zapiska.calc.inputs import Number
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Value
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.jet_fermenter.cooling import Duty, needed_surface
from zapiska.recipes.jet_fermenter.element import TUBE_LENGTHS, Sizes, size_element
from zapiska.recipes.jet_fermenter.pressures import pressure_balance
from zapiska.recipes.jet_fermenter.task import Choices

_SERIES = {
    "nozzle_diameter": (5, 6, 7, 8, 9, 10),
    "jet_velocity": tuple(range(10, 21)),
    "tube_diameter": (18, 21, 24, 28, 32, 34, 36),  # the bores of tubes 22×2 to 40×2
}
_ROWS = 8
_FAULTS = {
    "неустойчив": "the flow in the tubes is too slow to be stable",
    "трубы коротки": "the tubes come out shorter than 1.5 m",
    "мала поверхность": "the tubes have too little surface for the heat",
}


@dataclass(frozen=True)
class _Trial:
    sizes: Sizes
    sheet: Worksheet
    fault: str

    @property
    def rank(self) -> tuple[float, ...]:
        """Sound; not cut short of its length; the least pump power; drawing its own air; the fewest elements."""
        sheet = self.sheet
        difference = sheet["chamber_pressure_difference"].si
        overlong = sheet["tube_length"].si > TUBE_LENGTHS[1]
        return (
            bool(self.fault),
            overlong,
            self.sizes.velocity.si,
            difference >= 0,
            sheet["element_count"].number,
            difference,
        )


def _options(choose: Choices, name: str) -> list[Value]:
    spec = choose.spec(name)
    assert isinstance(spec, Number)
    chosen: Value | None = getattr(choose, name)
    return [chosen] if chosen else [Value(spec.quantity, number, exact=True) for number in _SERIES[name]]


def find_sizes(sheet: Worksheet, broth: Broth, kla: Value, volume: Value, choose: Choices, duty: Duty) -> Sizes:
    """`duty` is without the jets' own heat, which each trial adds."""

    def short_of_surface(page: Worksheet) -> bool:
        count = page["element_count"].number
        load = replace(duty.load, number=duty.load.number + count * page["jet_power"].to("kW"))
        flow = replace(page["jet_flow"], key="", number=count * page["jet_flow"].number)
        try:
            needed = needed_surface(page, replace(duty, load=load), broth.density, flow, choose)
        except DesignError:
            return True
        return page["cooler_area"].si < choose.surface_margin.number * needed.si

    def attempt(sizes: Sizes) -> _Trial:
        page = Worksheet()
        size_element(page, sizes, broth, kla, volume, choose)
        pressure_balance(page, sizes, broth)
        failed = (
            not page.checks["stability"].holds,
            page["tube_length"].si < TUBE_LENGTHS[0],
            short_of_surface(page),
        )
        return _Trial(sizes, page, next((fault for fault, found in zip(_FAULTS, failed, strict=True) if found), ""))

    nozzles, velocities, tubes = (_options(choose, name) for name in _SERIES)
    trials: list[_Trial] = []
    for velocity in velocities:
        trials += [attempt(Sizes(nozzle, velocity, tube)) for nozzle in nozzles for tube in tubes]
        if not all(trial.fault for trial in trials):
            break
    best = min(trials, key=lambda trial: trial.rank)
    if best.fault:
        raise DesignError(_refusal(trials))
    _tabulate(sheet, best, trials)
    sheet.decisions["sizes"] = "searched" if len(trials) > 1 else "given"
    found = (best.sizes.nozzle, best.sizes.velocity, best.sizes.tube)
    return Sizes(*(choose.adopt(sheet, name, value.number) for name, value in zip(_SERIES, found, strict=True)))


def _refusal(trials: Sequence[_Trial]) -> str:
    counts = Counter(trial.fault for trial in trials)
    return say(
        "no aerator suits this regime; of the sizes tried, "
        + "; ".join(f"in {n} {_FAULTS[fault]}" for fault, n in counts.items())
        + ". Change or leave out choose.nozzle_diameter, choose.jet_velocity and choose.tube_diameter; for more "
        "surface, "
        "lower choose.residence_time or choose.water_inlet_temperature",
        "ни один аэратор не подходит к этому режиму ("
        + "; ".join(f"{fault}: {n}" for fault, n in counts.items())
        + "). Измените или уберите choose.nozzle_diameter, choose.jet_velocity и choose.tube_diameter; чтобы "
        "поверхности "
        "хватило, уменьшите choose.residence_time или choose.water_inlet_temperature",
    )


def _tabulate(sheet: Worksheet, best: _Trial, trials: Sequence[_Trial]) -> None:
    """The trials nearest to the one adopted."""

    def numbers(trial: _Trial) -> tuple[float, float, float]:
        return trial.sizes.velocity.si, trial.sizes.nozzle.mm, trial.sizes.tube.mm

    def distance(trial: _Trial) -> float:
        return sum(abs(mine / other - 1) for mine, other in zip(numbers(trial), numbers(best), strict=True))

    keys = ("tube_length", "element_count", "liquid_tube_velocity", "least_velocity", "chamber_pressure_difference")
    shown = sorted(sorted(trials, key=distance)[:_ROWS], key=numbers)
    rows: list[list[Cell]] = [
        [
            t.sizes.nozzle,
            t.sizes.velocity,
            t.sizes.tube,
            *(t.sheet[key] for key in keys),
            "принят" if t is best else t.fault or "годен",
        ]
        for t in shown
    ]
    sheet.tabulate("trials", rows, [*(cell.quantity for cell in rows[0] if isinstance(cell, Value)), "Вариант"])

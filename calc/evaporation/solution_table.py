"""A solution given by the user's table: a row for each concentration, each at a temperature of its own."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from zapiska.calc import water
from zapiska.calc.evaporation.balance import require_thickening
from zapiska.calc.evaporation.place import Place
from zapiska.calc.evaporation.solution import (
    JUICE_ASSUMPTION,
    NORMAL_RISE,
    OF_WATER,
    PROPERTIES,
    RICHEST_JUICE,
    Solution,
    SugarJuice,
    of_water,
)
from zapiska.calc.formula import Formula
from zapiska.calc.inputs import Column, Number, Record, Section, number, table
from zapiska.calc.interpolation import interpolate
from zapiska.calc.messages import InputError, say
from zapiska.calc.quantity import Quantity, Value, within
from zapiska.calc.worksheet import Worksheet

_SOLIDS = Quantity("x", "массовая доля", "percent")
_TEMPERATURE = Quantity("t_табл", "температура табличных данных", "degC")
COLUMNS = (
    Column(
        "solids",
        Number(_SOLIDS, (0, 90)),
        ("solids|concentration|mass fraction|x", "концентрация.*|массовая доля.*|сухие вещества|св|содержание .*"),
    ),
    Column("temperature", Number(_TEMPERATURE, (1, 200)), (r"temp(erature|\.)?|t", r"темп(ература|\.)?( раствора)?")),
    Column(
        "rise",
        Number(replace(NORMAL_RISE, name="температурная депрессия"), (0, 90)),
        ("(boiling )?(point )?(rise|elevation)|bpe|bpr", "(температурная )?депрессия.*|повышение температуры кипения"),
    ),
    Column("density", Number(PROPERTIES["density"], (600, 2500)), ("density", "плотность( раствора)?")),
    Column(
        "heat_capacity",
        Number(PROPERTIES["heat_capacity"], (800, 5000)),
        ("(specific )?heat capacity|specific heat", "(удельная )?теплоемкость( раствора)?"),
    ),
    Column(
        "conductivity",
        Number(PROPERTIES["conductivity"], (0.1, 1)),
        ("(thermal )?conductivity", "(коэффициент )?теплопроводност[ьи]( раствора)?"),
    ),
    Column(
        "viscosity",
        Number(PROPERTIES["viscosity"], (0.1, 5000)),
        ("(dynamic )?viscosity", "(динамическая )?вязкость( раствора)?"),
    ),
    Column(
        "surface_tension",
        Number(replace(PROPERTIES["surface_tension"], unit="mN/m"), (15, 150)),
        ("(surface )?tension", "(поверхностное )?натяжение( раствора)?"),
        required=False,
    ),
)
_HEADINGS: dict[str, Quantity | str] = {
    "solids": "Доля $x$, %",
    "temperature": "Темпе\u00adратура $t_{табл}$, °C",
    "rise": "Депрес\u00adсия $Δ_{атм}$, К",
    "density": "Плот\u00adность, кг/м³",
    "heat_capacity": "Тепло\u00adёмкость, Дж/(кг·К)",
    "conductivity": "Тепло\u00adпровод\u00adность, Вт/(м·К)",
    "viscosity": "Вяз\u00adкость, мПа·с",
    "surface_tension": "Поверх\u00adностное натяже\u00adние, мН/м",
}
AS_WATER_CHANGES = {
    name: Formula(
        "listed * (water / water_listed)",
        gives=PROPERTIES[name],
        takes=dict.fromkeys(("listed", "water", "water_listed"), quantity.unit),
    )
    for name, quantity in OF_WATER.items()
}


class SolutionInput(Section):
    feed_flow: Value = number(Quantity("G_н", "расход исходного раствора", "kg/s"), ..., (0.01, 300))
    feed_solids: Value = number(
        Quantity("x_н", "массовая доля растворённых веществ в исходном растворе", "percent"), ..., (0.5, 80)
    )
    product_solids: Value = number(
        Quantity("x_к", "массовая доля растворённых веществ в упаренном растворе", "percent"), ..., (1, 90)
    )
    steam_pressure: Value = number(Quantity("P_г", "абсолютное давление греющего пара", "MPa"), ..., (0.01, 1.4))
    solution: Sequence[Record] | None = table(
        "свойства раствора, если это не сахарный сок: доля, температура, депрессия, плотность, теплоёмкость, "
        "теплопроводность, вязкость",
        COLUMNS,
        optional=True,
    )


@dataclass(frozen=True)
class TabulatedSolution:
    """Linear between the rows, but viscosity in logarithm. With temperature it changes as water does."""

    rows: Sequence[Record]

    def _listed(self, key: str, solids: Value) -> Value:
        xs = [row.values["solids"].number for row in self.rows]
        ys = [row.values[key].number for row in self.rows]
        x = min(max(solids.to("percent"), xs[0]), xs[-1])  # read_solution has checked both ends; this is for noise
        found = math.exp(interpolate(x, xs, [*map(math.log, ys)])) if key == "viscosity" else interpolate(x, xs, ys)
        return Value(self.rows[0].values[key].quantity, found)

    def normal_rise(self, place: Place, solids: Value) -> Value:
        return place.keep("normal_rise", NORMAL_RISE, self._listed("rise", solids))

    def find(self, place: Place, name: str, solids: Value, temperature: Value) -> Value:
        quantity = PROPERTIES[name]
        if name not in self.rows[0].values:
            return place.keep(name, quantity, water.surface_tension(temperature))
        if name not in OF_WATER:
            return place.keep(name, quantity, self._listed(name, solids))
        at, pure = place.keep("listed_temperature", _TEMPERATURE, self._listed("temperature", solids)), OF_WATER[name]
        listed = Quantity(f"{quantity.symbol[0]}_табл", f"{quantity.name} по таблице", quantity.unit)
        water_listed = Quantity(f"{pure.symbol}.табл", f"{pure.name} при табличной температуре", pure.unit)
        return place.compute(
            name,
            AS_WATER_CHANGES[name],
            listed=place.keep(f"listed_{name}", listed, self._listed(name, solids)),
            water=of_water(place, name, temperature),
            water_listed=place.keep(f"listed_water_{name}", water_listed, getattr(water.WATER.at(at), name)),
        )


def read_solution(sheet: Worksheet, given: SolutionInput) -> Solution:
    """The decision "solution" is "sugar" or "table"."""
    feed, product = sheet.use(given.feed_solids), sheet.use(given.product_solids)
    require_thickening(feed, product)
    sheet.decisions["solution"] = "table" if given.solution else "sugar"
    if not given.solution:
        if product.number > RICHEST_JUICE:
            raise InputError(
                say(
                    f"input.product_solids = {product.number:g} %: sugar juice is known up to {RICHEST_JUICE} %; "
                    "give a richer solution's properties in input.solution",
                    f"input.product_solids = {product}: свойства сахарного сока известны до {RICHEST_JUICE} %; "
                    "для более крепкого раствора задайте таблицу input.solution",
                )
            )
        sheet.assumptions.append(JUICE_ASSUMPTION)
        return SugarJuice()
    rows = sorted(given.solution, key=lambda row: row.values["solids"].number)
    _check_rows(rows, feed, product)
    keys = [key for key in _HEADINGS if key in rows[0].values]
    sheet.tabulate("solution", [[row.values[key] for key in keys] for row in rows], [_HEADINGS[key] for key in keys])
    sheet.assumptions.append(
        "Свойства раствора найдены интерполяцией вашей таблицы. С температурой плотность, теплопроводность, вязкость "
        "и поверхностное натяжение меняются так же, как у воды, а теплоёмкость постоянна; поэтому таблицу лучше "
        "задавать при температуре, близкой к рабочей. Кристаллизация и коррозионная стойкость стали не проверялись."
    )
    return TabulatedSolution(rows)


def _check_rows(rows: Sequence[Record], feed: Value, product: Value) -> None:
    problems = []
    for before, after in pairwise(rows):
        solids = after.values["solids"]
        if solids.number == before.values["solids"].number:
            place = after.cells["solids"]
            problems.append(
                say(
                    f"{place}: a second row for {solids.number:g} %; keep the one nearest the working temperature",
                    f"{place}: вторая строка для {solids}; оставьте ту, что ближе к рабочей температуре",
                )
            )
        elif after.values["rise"].number < before.values["rise"].number:
            place = after.cells["rise"]
            problems.append(
                say(
                    f"{place}: the boiling-point rise falls as the solution gets richer; this looks like a typing slip",
                    f"{place}: депрессия убывает с ростом концентрации; похоже на опечатку",
                )
            )
    low, high = (row.values["solids"] for row in (rows[0], rows[-1]))
    for wanted, row in ((feed, rows[0]), (product, rows[-1])):
        if not within(wanted.number, (low.number, high.number)):
            place = row.cells["solids"]
            problems.append(
                say(
                    f"{place}: the table runs from {low.number:g} to {high.number:g} %, and must reach "
                    f"input.{wanted.key} = {wanted.number:g} %; write per cent, not fractions",
                    f"{place}: таблица охватывает от {low} до {high}, а должна доходить до input.{wanted.key} = "
                    f"{wanted}; долю пишите в процентах",
                )
            )
    if problems:
        raise InputError(*problems)

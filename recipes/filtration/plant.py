"""The plant round a filter: fed under pressure, or drawn by a vacuum."""

from collections.abc import Callable

import shapely

from zapiska.calc.quantity import Value, with_unit
from zapiska.calc.rounding import rounded
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.scheme import Equipment, Instrument, Scheme, Stream
from zapiska.drawings.shapes import Circle, Shape, line, rectangle
from zapiska.drawings.symbols import Symbol, dished, outlined

NAME = "Установка фильтровальная"
_MEDIA = {
    "suspension": "Суспензия",
    "wash": "Промывная жидкость",
    "air": "Сжатый воздух",
    "filtrate": "Фильтрат",
    "washings": "Промывной фильтрат",
    "cake": "Осадок",
    "vacuum": "Отсасываемый воздух",
}


def press() -> Symbol:
    return outlined(
        shapely.box(-6, -4, 6, 4), [line((x, -4), (x, 4), kind="hidden" if x % 2 else "main") for x in range(-5, 6)]
    )


def tower() -> Symbol:
    return outlined(
        shapely.box(-5, -5, 5, 5), [line((-5, y), (5, y), kind="hidden" if y % 2 else "main") for y in range(-4, 5)]
    )


def leaves() -> Symbol:
    return outlined(*dished(5, 7), [rectangle(x - 0.4, -3.5, x + 0.4, 3.5, "hidden") for x in (-3, -1, 1, 3)])


def false_bottom() -> Symbol:
    return outlined(*dished(5, 7), [line((-5, -1), (5, -1), kind="hidden")])


def open_false_bottom() -> Symbol:
    body = dished(5, 7)[0].intersection(shapely.box(-5, -7, 5, 4))
    return outlined(body, [line((-5, -1), (5, -1), kind="hidden")])


def rotor() -> Symbol:
    trough = shapely.Polygon([(-6, 0), (6, 0), (6, -3), (4, -6), (-4, -6), (-6, -3)])
    wheel: Shape = [Circle((0, 0), 4.8), Circle((0, 0), 4, "hidden"), Circle((0, 0), 1)]
    return outlined(trough.union(shapely.Point(0, 0).buffer(4.8)), wheel)


def belt() -> Symbol:
    drums: Shape = [Circle((x, 0), 2.5) for x in (-6, 6)]
    return outlined(shapely.LineString([(-6, 0), (6, 0)]).buffer(3.2), drums, [line((-4, 2), (4, 2), kind="hidden")])


def _hourly(value: Value, unit: str = "t/h") -> str:
    return with_unit(str(rounded(value.to(unit), 3)), unit)


def filter_plant(sheet: Worksheet, name: str, symbol: Callable[[], Symbol], vacuum: bool, blown: bool) -> Scheme:
    """`blown` tells whether the filter takes compressed air. The figures on the streams are means over time."""
    count = sheet["unit_count"].count if "unit_count" in sheet.values else 1
    equipment = [
        Equipment("tank", "Сборник суспензии", "stirred_vessel", 0.2, 0.75),
        Equipment("feed_pump", "Насос для суспензии", "pump", 0.95, 1.35),
        Equipment("filter", name, symbol, 2, 0.75, count),
        Equipment("hopper", "Бункер осадка", "hopper", 1.85, 1.75),
    ]
    streams = [
        Stream("suspension", None, "tank.left+2", text=_hourly(sheet["suspension_throughput"])),
        Stream("suspension", "tank.bottom", "feed_pump.left", valve=True),
        Stream("suspension", "feed_pump.top", "filter.left", "feed"),
        Stream("cake", "filter.bottom-3", "hopper.top"),
        Stream("cake", "hopper.bottom", None, text=_hourly(sheet["cake_flow"])),
    ]
    instruments = [
        Instrument("LIA", "Уровень в сборнике суспензии", "Сигнализация нижнего и верхнего уровня", "tank.right+2")
    ]
    if washed := "wash_flow" in sheet.values:
        equipment += [
            Equipment("wash_tank", "Сборник промывной жидкости", "tank", 0.2, -0.2),
            Equipment("wash_pump", "Насос для промывной жидкости", "pump", 0.95, 0.2),
        ]
        streams += [
            Stream("wash", None, "wash_tank.left+2", text=_hourly(sheet["wash_flow"], "m^3/h")),
            Stream("wash", "wash_tank.bottom", "wash_pump.left", valve=True),
            Stream("wash", "wash_pump.top", "filter.top-2", "wash"),
        ]
        instruments.append(
            Instrument("FIC", "Расход промывной жидкости", "Клапаном на линии промывки", regulates="wash")
        )
    if blown:
        streams.append(Stream("air", None, "filter.top+2", valve=True))
    products = [("filtrate", "фильтрата", 3.1, "filter.bottom+3", _hourly(sheet["filtrate_mass_flow"]))]
    products += [("washings", "промывного фильтрата", 4.5, "filter.right-1", "")] * washed
    for key, of, column, source, text in products:
        equipment += [
            Equipment(key, f"{'Ресивер' if vacuum else 'Сборник'} {of}", "vessel" if vacuum else "tank", column, 1.3),
            Equipment(f"{key}_pump", f"Насос для {of}", "pump", column + 0.55, 1.9),
        ]
        streams += [
            Stream(key, source, f"{key}.left+1", valve=True),
            Stream(key, f"{key}.bottom", f"{key}_pump.left", valve=True),
            Stream(key, f"{key}_pump.top", None, text=text),
        ]
    if vacuum:
        equipment += [
            Equipment("trap", "Ловушка", "cyclone", 3.9, 0),
            Equipment("vacuum_pump", "Вакуум-насос", "vacuum_pump", 4.7, -0.2),
        ]
        streams += [
            Stream("vacuum", "filtrate.top", "trap.left+2", "vacuum"),
            *[Stream("vacuum", "washings.top", "trap.right+1")] * washed,
            Stream("vacuum", "trap.top", "vacuum_pump.left"),
            Stream("vacuum", "vacuum_pump.right", None),
        ]
        instruments += [
            Instrument("LIC", "Уровень суспензии в фильтре", "Клапаном на линии подачи", regulates="feed"),
            Instrument("PIC", "Разрежение в ресивере", "Клапаном на линии вакуума", regulates="vacuum"),
        ]
    elif sheet.decisions["mode"] == "constant_rate":
        streams += [Stream("suspension", "feed_pump.right", "tank.right-3", "bypass")]
        instruments += [
            Instrument("PIC", "Давление суспензии", "Ограничивается перепуском в сборник", regulates="bypass")
        ]
    else:
        instruments += [Instrument("PIC", "Давление суспензии", "Клапаном на линии подачи", regulates="feed")]
    instruments.append(Instrument("LIA", "Уровень фильтрата", "Сигнализация верхнего уровня", "filtrate.right"))
    return Scheme(NAME, equipment, _MEDIA, streams, instruments)

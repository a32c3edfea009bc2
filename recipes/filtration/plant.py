"""The plant round a filter: fed under pressure, or drawn by a vacuum."""

from collections.abc import Callable
from dataclasses import dataclass, field

import shapely

from zapiska.calc.quantity import Value, with_unit
from zapiska.calc.rounding import rounded
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.scheme import Equipment, Figures, Instrument, Scheme, Stream
from zapiska.drawings.shapes import Circle, Shape, line, rectangle
from zapiska.drawings.symbols import Symbol, dished, outlined

NAME = "Установка фильтровальная"
_BY_FEED = "Регулирование клапаном на линии подачи"
_MEDIA = {
    "suspension": "Суспензия",
    "wash": "Промывная жидкость",
    "air": "Воздух для осушки или отдувки",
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


def filter_plant(sheet: Worksheet, name: str, symbol: Callable[[], Symbol], vacuum: bool) -> Scheme:
    """The figures on the streams are means over time."""
    count = sheet["unit_count"].count if "unit_count" in sheet.values else 1
    plant = _Plant()
    _feed(plant, sheet)
    plant.equipment.append(Equipment("filter", name, symbol, 2, 1, count))
    _products(plant, sheet, vacuum, drops_cake=symbol in (press, leaves))
    if not vacuum or symbol is rotor:
        _compressed_air(plant, *(("Воздуходувка", 2.1) if vacuum else ("Компрессор", 3.7)))
    if vacuum:
        _vacuum(plant, sheet)
    elif sheet.decisions["mode"] == "constant_rate":
        plant.streams.append(Stream("suspension", "feed_pump.right", "tank.right-3", "bypass"))
        plant.instruments.append(Instrument("PIC", "Давление суспензии", "Ограничение перепуском", regulates="bypass"))
    else:
        plant.instruments.append(Instrument("PIC", "Давление суспензии", _BY_FEED, regulates="feed"))
    return Scheme(NAME, plant.equipment, _MEDIA, plant.streams, plant.instruments, _balance(sheet))


def _balance(sheet: Worksheet) -> Figures:
    flows = [sheet[key].to("t/h") for key in ("suspension_throughput", "filtrate_mass_flow", "cake_flow")]
    densities = [sheet[key].si for key in ("suspension_density", "liquid_density", "cake_density")]
    solids = [sheet["solids_fraction"].number, 0, 100 - sheet["cake_moisture"].number]
    rows = {
        "Массовый расход, т/ч": flows,
        "Объемный расход, м³/ч": [1e3 * flow / density for flow, density in zip(flows, densities, strict=True)],
        "Плотность, кг/м³": densities,
        "Массовая доля твердой фазы, %": solids,
    }
    cells = [
        [name, *(str(rounded(number, 4 if row is densities else 3)) for number in row)] for name, row in rows.items()
    ]
    return Figures("Средние потоки", ["Показатель", "Суспензия", "Фильтрат", "Осадок"], cells)


@dataclass
class _Plant:
    equipment: list[Equipment] = field(default_factory=list)
    streams: list[Stream] = field(default_factory=list)
    instruments: list[Instrument] = field(default_factory=list)


def _feed(plant: _Plant, sheet: Worksheet) -> None:
    plant.equipment += [
        Equipment("tank", "Сборник суспензии", "stirred_vessel", 0.2, 1.2 if "wash_flow" in sheet.values else -0.1),
        Equipment("feed_pump", "Насос для суспензии", "pump", 0.9, 2.6),
    ]
    plant.streams += [
        Stream("suspension", None, "tank.left+2", text=_hourly(sheet["suspension_throughput"])),
        Stream("suspension", "tank.bottom", "feed_pump.left", valve=True),
        Stream("suspension", "feed_pump.top", "filter.left+1", "feed"),
    ]
    plant.instruments.append(Instrument("LIA", "Уровень в сборнике суспензии", "Сигнализация", "tank.right+2"))
    if "wash_flow" in sheet.values:
        plant.equipment += [
            Equipment("wash_tank", "Сборник промывной жидкости", "tank", 0.2, -0.1),
            Equipment("wash_pump", "Насос для промывной жидкости", "pump", 0.9, 0.45),
        ]
        plant.streams += [
            Stream("wash", None, "wash_tank.left+2", text=_hourly(sheet["wash_flow"], "m^3/h")),
            Stream("wash", "wash_tank.bottom", "wash_pump.left", valve=True),
            Stream("wash", "wash_pump.top", "filter.top-2", "wash"),
        ]
        plant.instruments.append(Instrument("FIC", "Расход промывной жидкости", _BY_FEED, regulates="wash"))


def _products(plant: _Plant, sheet: Worksheet, vacuum: bool, drops_cake: bool) -> None:
    """The cake falls from the filter's bottom, or leaves at its side."""
    plant.equipment.append(Equipment("hopper", "Бункер осадка", "hopper", *((2, 2) if drops_cake else (2.85, 1.22))))
    plant.streams += [
        Stream("cake", "filter.bottom" if drops_cake else "filter.right+1", "hopper.top"),
        Stream("cake", "hopper.bottom", None, text=_hourly(sheet["cake_flow"])),
    ]
    outlets = ("filter.right-3", "filter.right") if drops_cake else ("filter.bottom-1", "filter.bottom+2")
    liquids = [
        (
            "filtrate",
            "фильтрата",
            3.3 if "wash_flow" in sheet.values else 4.5,
            outlets[0],
            _hourly(sheet["filtrate_mass_flow"]),
        )
    ]
    liquids += [("washings", "промывного фильтрата", 4.5, outlets[1], "")] * ("wash_flow" in sheet.values)
    for key, of, column, source, text in liquids:
        vessel = ("Ресивер", "vessel") if vacuum else ("Сборник", "tank")
        plant.equipment += [
            Equipment(key, f"{vessel[0]} {of}", vessel[1], column, 2.1),
            Equipment(f"{key}_pump", f"Насос для {of}", "pump", column + 0.5, 2.6),
        ]
        plant.streams += [
            Stream(key, source, f"{key}.left+1", valve=True),
            Stream(key, f"{key}.bottom", f"{key}_pump.left", valve=True),
            Stream(key, f"{key}_pump.top", None, text=text),
        ]
    plant.instruments.append(Instrument("LIA", "Уровень фильтрата", "Сигнализация", "filtrate.right+1"))


def _compressed_air(plant: _Plant, machine: str, column: float) -> None:
    plant.equipment += [
        Equipment("blower", machine, "blower", column, -0.2),
        Equipment("air_vessel", "Воздухосборник", "vessel", column + 0.9, -0.1),
    ]
    plant.streams += [
        Stream("air", None, "blower.left"),
        Stream("air", "blower.right", "air_vessel.left+2"),
        Stream("air", "air_vessel.bottom", "filter.top+2", valve=True),
    ]
    plant.instruments.append(Instrument("PI", "Давление воздуха", "Контроль по месту", "air_vessel.right"))


def _vacuum(plant: _Plant, sheet: Worksheet) -> None:
    receivers = (
        [("filtrate", "left"), ("washings", "right")] if "wash_flow" in sheet.values else [("filtrate", "right")]
    )
    plant.equipment += [
        Equipment("trap", "Ловушка", "cyclone", 3.9, 0.55),
        Equipment("vacuum_pump", "Вакуум-насос", "vacuum_pump", 4.8, -0.1),
    ]
    plant.streams += [
        *(Stream("vacuum", f"{key}.top", f"trap.{side}+2") for key, side in receivers),
        Stream("filtrate", "trap.bottom", None, valve=True),
        Stream("vacuum", "trap.top", "vacuum_pump.left", "vacuum"),
        Stream("vacuum", "vacuum_pump.right", None),
    ]
    plant.instruments += [
        Instrument("LIC", "Уровень суспензии в фильтре", _BY_FEED, "filter.left-2", "feed"),
        Instrument("PIC", "Разрежение", "Регулирование клапаном на линии вакуума", regulates="vacuum"),
    ]

"""The note's tables of what is given: the impellers of the manual, the task's data and its internals."""

from collections.abc import Iterable, Sequence

from zapiska.calc import units
from zapiska.calc.quantity import Range, Value
from zapiska.calc.rounding import exactly
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.stirred_vessel.internals import Device
from zapiska.recipes.stirred_vessel.kinds import KINDS

_DATA = ("vessel_diameter", "fill_height", "density", "kinematic_viscosity", "impeller_count", "impeller_diameter")
_COLUMNS = ("Величина", "Обозначение", "Значение")


def row_name(value: Value) -> str:
    words = ", ".join(filter(None, (value.quantity.name, units.label(value.quantity.unit))))
    return words[0].upper() + words[1:].replace("мин⁻¹", "об/мин")


def _rows(values: Iterable[Value]) -> list[list[Cell]]:
    def symbol(value: Value) -> str:
        base, _, index = value.quantity.symbol.partition("_")
        return f"${base}_{{{index}}}$" if index else f"${base}$"

    return [[row_name(value), symbol(value), str(value.printed)] for value in values]


def _span(limits: Range) -> str:
    return "–".join(str(exactly(end)) for end in limits)


def tabulate_data(sheet: Worksheet, devices: Sequence[Device]) -> None:
    keys = (*_DATA, "speed", *["pressure"] * bool(sheet["pressure"].number))
    sheet.tabulate("data", _rows(sheet[key] for key in keys if key in sheet.values), _COLUMNS)
    if devices:
        sheet.tabulate("devices", _rows(value for device in devices for value in device.sizes.values()), _COLUMNS)
    kinds: list[list[Cell]] = [
        [kind.name.capitalize(), kind.flow, _span(kind.ratios), _span(kind.speeds), str(exactly(kind.drag))]
        for kind in KINDS.values()
    ]
    sheet.tabulate("impellers", kinds, ("Мешалка", "Основное течение", "$D/d_м$", "$n$, об/мин", "$ζ$"))

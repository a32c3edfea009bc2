"""One effect or zone of a plant on the worksheet: its keys have a prefix, and its symbols an index."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from zapiska.calc import units
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.worksheet import Cell, Worksheet

Rows = Sequence[str | tuple[str, str]]
_IN = "в корпусе"
_CASES = {"на выходе": "из корпуса", "отбор": "из корпуса", "на входе": "в корпус"}  # what follows such an end


@dataclass(frozen=True)
class Place:
    """`where` ends each name, as « в корпусе 2»."""

    sheet: Worksheet
    prefix: str = ""
    index: str = ""
    where: str = ""

    def __getitem__(self, key: str) -> Value:
        return self.sheet[self.prefix + key]

    def __contains__(self, key: str) -> bool:
        return self.prefix + key in self.sheet.values

    def _ending(self, name: str) -> str:
        word = next((case for end, case in _CASES.items() if name.endswith(end)), None)
        return self.where.replace(_IN, word) if word else self.where

    def own(self, quantity: Quantity) -> Quantity:
        index = "_" + self.index.lstrip(".") if self.index and "_" not in quantity.symbol else self.index
        return Quantity(quantity.symbol + index, quantity.name + self._ending(quantity.name), quantity.unit)

    def compute(self, key: str, formula: Formula, gives: Quantity | None = None, /, **operands: Value) -> Value:
        return self.sheet.compute(self.prefix + key, formula, self.own(gives or formula.gives), **operands)

    def keep(self, key: str, quantity: Quantity, value: Value | float) -> Value:
        """A value from a table or from another place, under this name. A bare number is in the quantity's unit."""
        if not isinstance(value, Value):
            return self.sheet.record(self.prefix + key, Value(self.own(quantity), value))
        return self.sheet.record(
            self.prefix + key, Value(self.own(quantity), value.to(quantity.unit), exact=value.exact)
        )

    def given(self, key: str, quantity: Quantity, number: float) -> Value:
        return self.keep(key, quantity, Value(quantity, number, exact=True))

    def scratch(self) -> "Place":
        return replace(self, sheet=Worksheet())


def effects(sheet: Worksheet, count: int, prefix: str = "") -> list[Place]:
    return [Place(sheet, f"{prefix}effect_{n}_", str(n), f" в корпусе {n}") for n in range(1, count + 1)]


def side_by_side(places: Sequence[Place], key: str, rows: Rows, headings: Sequence[str] = ()) -> None:
    """A table with a column for each place and a row for each key that they hold. A pair is a key and a unit."""
    first = places[0]
    lines: list[list[Cell]] = []
    for row in rows:
        name, unit = (row, None) if isinstance(row, str) else row
        if name in first:
            values = [place[name].shown_in(unit) if unit else place[name] for place in places]
            lines.append([_row_heading(first, values[0].quantity), *map(_figures, values)])
    numbers = [f"Корпус {place.index}" if len(places) < 6 else place.index for place in places]
    first.sheet.tabulate(key, lines, ["Величина" if len(places) < 6 else "Корпус", *(headings or numbers)])


def _row_heading(place: Place, quantity: Quantity) -> str:
    name = quantity.name.removesuffix(place.where)
    for case in _CASES.values():
        name = name.removesuffix(place.where.replace(_IN, case))
    base, _, index = quantity.symbol.removesuffix(place.index).partition("_")
    symbol = f"\\mathrm{{{base}}}" if len(base) > 1 and base.isascii() and base.isalpha() else base
    symbol += f"_{{{index}}}" * bool(index)
    return f"{name[0].upper()}{name[1:]} ${symbol}$" + f", {units.label(quantity.unit)}" * bool(quantity.unit)


def _figures(value: Value) -> str:
    printed = value.printed
    if printed.exponent:
        return f"${printed.mantissa.replace('.', '{,}')} \\cdot 10^{{{printed.exponent}}}$"
    return str(printed)

"""Values, quantities and the worksheet's tables as pieces of a line."""

import re
from collections.abc import Sequence

from zapiska.calc import units
from zapiska.calc.quantity import Quantity, Value, with_unit
from zapiska.calc.rounding import NO_BREAK, column
from zapiska.calc.worksheet import Cell, DataTable
from zapiska.note import mathtree
from zapiska.note.document import Inline, Line, Math, Text
from zapiska.note.mathparse import parse_math

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


def plural(count: int, one: str, few: str, many: str) -> str:
    """The noun's form after a numeral: 1 рисунок, 2 рисунка, 5 рисунков."""
    if 11 <= count % 100 <= 14:
        return many
    return one if count % 10 == 1 else few if 2 <= count % 10 <= 4 else many


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def symbol(quantity: Quantity) -> Math:
    return Math(mathtree.symbol(quantity.symbol))


def upright(text: str) -> mathtree.Node:
    """A number or a unit for a formula, with true exponents: Times has no raised minus."""
    nodes: list[mathtree.Node] = []
    for base, power in re.findall("([^⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*)", text):
        atom = mathtree.Atom(base)
        nodes.append(mathtree.Script(atom, sup=mathtree.Atom(power.translate(_RAISED))) if power else atom)
    return mathtree.row(*nodes)


def figures(text: str) -> Inline:
    """A number or a unit for running text, kept on one line."""
    return Math(upright(text)) if re.search("[⁰⁴⁵⁶⁷⁸⁹⁻]", text) else Text(text, solid=True)


def amount(value: Value) -> Inline:
    return figures(str(value))


def named(value: Value) -> list[Inline]:
    """D = 3,5 м"""
    return [symbol(value.quantity), Text(f"{NO_BREAK}={NO_BREAK}"), amount(value)]


def unit_suffix(unit: str) -> list[Inline]:
    return [Text(", "), figures(units.label(unit))] if unit else []


def rich(text: str) -> list[Inline]:
    """One of our own strings, which may hold $math$."""
    pieces = text.split("$")
    return [Math(parse_math(piece)) if index % 2 else Text(piece) for index, piece in enumerate(pieces) if piece]


def legend(text: str) -> list[Inline]:
    """«1 – корпус; 2 – крышка», with no break between a number and its first word."""
    pieces = re.split(r"(\d+ –) ", text)
    return [
        Text(piece.replace(" ", NO_BREAK), solid=True) if index % 2 else Text(NO_BREAK * bool(index) + piece)
        for index, piece in enumerate(pieces)
        if piece
    ]


def heading_of(heading: Quantity | str) -> Line:
    if isinstance(heading, str):
        return rich(heading)
    return [symbol(heading) if heading.symbol else Text(capital(heading.name)), *unit_suffix(heading.unit)]


def cells_of(table: DataTable) -> list[Sequence[Line]]:
    return list(zip(*map(_column, zip(*table.rows, strict=True)), strict=True))


def _column(cells: Sequence[Cell]) -> list[Line]:
    values = [cell for cell in cells if isinstance(cell, Value)]
    printed = iter(column([value.number for value in values], all(value.exact for value in values)))
    return [
        [figures(with_unit(str(next(printed)), ""))] if isinstance(cell, Value) else rich("–" if cell is None else cell)
        for cell in cells
    ]

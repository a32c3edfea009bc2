"""A user's table of numbers as checked records. Every bad cell is reported, not only the first."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median

from zapiska.calc.inputs import Column, Record
from zapiska.calc.messages import InputError, say
from zapiska.calc.quantity import Value
from zapiska.calc.rounding import rounded
from zapiska.grids import read_grids
from zapiska.headings import TOTALS, Found, Wanted, find_table

_BLANK = re.compile("[-–—−]*")
_BEFORE_START = ("p", "р")  # the manual's column for the charge before hour 0
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_JUMP, _NEIGHBOURS = 4, 3


def read_records(path: Path, columns: Sequence[Column]) -> tuple[list[Record], list[str]]:
    """The records, and the headings of the columns that were not used. The first of `columns` numbers the rows."""
    wanted = [Wanted(c.key, c.number.quantity.name, c.headings, c.required, c.number.quantity.unit) for c in columns]
    table = find_table(read_grids(path), wanted)
    present = [column for column in columns if column.key in table.columns]
    rows = [(number, row) for number, row in table.rows if not _is_remark(table, row, present[0])]
    marks = {mark for _, row in rows for cell in row for mark in re.findall(r"\d([.,])(?:\d{1,2}|\d{4,})$", cell)}
    records, problems = [], []
    for number, row in rows:
        if table.grid.separator == "," and not table.across and any(row[len(table.header) :]):
            problems.append(_too_long(table.cell(number, len(table.header))))
            continue
        values, cells = {}, {column.key: table.cell(number, table.columns[column.key][0]) for column in present}
        for column in present:
            index, unit = table.columns[column.key]
            text = row[index] if index < len(row) else ""
            try:
                values[column.key] = Value(column.number.quantity, _number(text, column, unit, marks), exact=True)
            except ValueError as error:
                problems.append(f"{cells[column.key]} ({table.header[index]}) = {text[:40]!r}: {error}")
        records.append(Record(values, cells))
    problems += [problem for column in present if column.steady for problem in _slips(records, column.key)]
    if problems or not records:
        raise InputError(*problems or [say(f"{path}: no rows under the header", f"{path}: под заголовком нет строк")])
    used = {index for index, _ in table.columns.values()}
    return records, [heading for index, heading in enumerate(table.header) if heading and index not in used]


def _is_remark(table: Found, row: Sequence[str], first: Column) -> bool:
    """A row of totals, the header again, or a line of text."""
    filled, index = [cell for cell in row if not _BLANK.fullmatch(cell)], table.columns[first.key][0]
    if not filled or [*row] == table.header or TOTALS.fullmatch(filled[0]):
        return True
    return (index < len(row) and row[index].lower() in _BEFORE_START) or not any(
        re.match(r"[-+]?[\d.,]", cell) for cell in filled
    )


def _too_long(cell: str) -> str:
    return say(
        f"{cell}: the row is longer than the header; with decimal commas, separate the cells by semicolons",
        f"{cell}: строка длиннее заголовка; при десятичных запятых разделяйте ячейки точкой с запятой",
    )


def _number(text: str, column: Column, unit: str | None, marks: set[str]) -> float:
    if column.blank is not None and _BLANK.fullmatch(text):
        return column.blank
    if (grouped := _GROUPED.fullmatch(text)) and marks and grouped[1] not in marks:
        raise ValueError(
            say(
                f"is {grouped[1]!r} a decimal mark here, or does it group thousands? Write thousands without it",
                f"неясно, десятичный ли здесь знак «{grouped[1]}» или он отделяет тысячи; пишите тысячи без него",
            )
        )
    return column.number.read(text, unit if column.number.quantity.unit else None)


def _slips(records: Sequence[Record], key: str) -> Iterator[str]:
    known = [record for record in records if key in record.values]
    for index, record in enumerate(known if len(known) > 2 else ()):
        start = max(0, min(index - _NEIGHBOURS, len(known) - _NEIGHBOURS))
        usual = median(other.values[key].number for other in known[start : index + _NEIGHBOURS + 1])
        value = record.values[key]
        if not usual / _JUMP <= value.number <= usual * _JUMP:
            yield say(
                f"{record.cells[key]}: {value.number:g} among values near {usual:.3g} looks like a typing slip",
                f"{record.cells[key]}: {value.printed} среди значений около {rounded(usual, 3)} похоже на опечатку",
            )

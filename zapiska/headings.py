"""Finding the wanted columns in a grid: under any title, in Russian or English, running down or across."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from zapiska.calc import units
from zapiska.calc.messages import InputError, say
from zapiska.grids import Grid, address

TOTALS = re.compile(r"(итого|всего|сумма|total|sum|grand total)\b.*", re.IGNORECASE)
_HEADER_DEPTH = 30  # rows or columns that are searched for the header
_SYMBOL = re.compile(r"\$?([A-Z]|[tτ](?![a-z]))[\w{}.$]{0,7}|.*[%=].*\d.*|.*\d.*%.*")  # Vж, or a remark such as СВ=41%
_NORMAL = re.compile(r"^(н\.? ?(?=м)|n(?=m))", re.IGNORECASE)  # normal cubic metres
_UNIT_HEADING = re.compile(r"ед\..*|единиц.*|units?", re.IGNORECASE)


@dataclass(frozen=True)
class Wanted:
    """`unit` is what the column is converted to; None for a column of text."""

    key: str
    title: str
    headings: Sequence[str]
    required: bool
    unit: str | None = None


@dataclass(frozen=True)
class Found:
    """A table turned so that its records are rows. `columns` gives each wanted key's index and unit."""

    grid: Grid
    across: bool
    header: list[str]
    rows: list[tuple[int, Sequence[str]]]
    columns: dict[str, tuple[int, str | None]]

    def cell(self, row: int, column: int) -> str:
        place = address(column, row) if self.across else address(row, column)
        return say(f"{self.grid.name}, cell {place}", f"{self.grid.name}, ячейка {place}")


def _name(text: str) -> str:
    return " ".join(text.lower().replace("ё", "е").split()).strip(" :*#")


def _unit(text: str, wanted: Wanted) -> str | None:
    """The unit that a text names, if the column can be in it."""
    try:
        unit = units.read_unit(_NORMAL.sub("", text.strip()))
        units.convert(1, unit, wanted.unit or "h")
    except ValueError:
        return None
    return unit if wanted.unit or unit == "h" else None


def _readings(heading: str) -> Iterator[tuple[str, list[str]]]:
    """Ways to split a heading into its name and what follows it."""
    heading = re.sub(r"/\s*\(([^()]*)\)", r"/\1", heading)  # these brackets are the unit's own: Дж/(кг·К)
    remarks = re.findall(r"[(\[]([^()\[\]]*)[)\]]", heading)
    name, *rest = re.sub(r"[(\[][^()\[\]]*[)\]]", " ", heading).split(",")
    words = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name).replace("_", " ").split()
    for count in (2, 1):
        if len(words) > count:
            yield _name(" ".join(words[:-count])), [*remarks, *rest, "/".join(words[-count:])]
    yield _name(" ".join(words)), [*remarks, *rest]


def _match(heading: str, below: str, wanted: Wanted) -> tuple[str | None, list[str]] | None:
    """If the heading is this column's: its unit, and whatever else in it is not understood."""
    best = None
    for name, extras in _readings(heading[:200]):
        if any(re.fullmatch(pattern, name) for pattern in wanted.headings):
            if wanted.unit is None:
                if name == _name(heading) or extras != [*extras[:-1], heading.split()[-1]]:
                    return None, []
                continue
            extras = [extra.strip() for extra in (*extras, below) if extra.strip(" -–—")]
            unit = next(filter(None, (_unit(extra, wanted) for extra in reversed(extras))), None)
            unknown = [extra for extra in extras if not _unit(extra, wanted) and not _SYMBOL.fullmatch(extra)]
            if (unit or not TOTALS.fullmatch(name)) and (
                best is None or (len(unknown), not unit) < (len(best[1]), not best[0])
            ):
                best = unit, unknown
    return best


def _is_unit_row(row: Sequence[str]) -> bool:
    filled = [cell for cell in row if cell.strip(" -–—")]
    return bool(filled) and (
        bool(_UNIT_HEADING.fullmatch(filled[0]))
        or (len(filled) > 1 and not any(re.match(r"[-+]?[\d.,]", cell) for cell in filled))
    )


def find_table(grids: Sequence[Grid], wanted: Sequence[Wanted]) -> Found:
    """The first header, in any sheet, that has all the required columns."""
    required = [column for column in wanted if column.required]
    missing = required
    for grid in grids:
        for across in (False, True):
            rows: list[Sequence[str]] = [*zip_longest(*grid.rows, fillvalue="")] if across else [*grid.rows]
            for index in [index for index, row in enumerate(rows) if any(row)][:_HEADER_DEPTH]:
                words = {cell for cell in rows[index] if re.search(r"[^\W\d_e]", cell)}
                absent = [column for column in required if not any(_match(word, "", column) for word in words)]
                if not absent:
                    return _columns(grid, across, rows, index, wanted)
                missing = min(missing, absent, key=len)
    names = ", ".join(say(column.key, f"«{column.title}»") for column in missing)
    name = grids[0].name if grids else ""
    raise InputError(
        say(
            f"{name}: no header with the columns {names}; cells must be separated by commas, semicolons or tabs",
            f"{name}: нет заголовка со столбцами {names}; ячейки разделяются запятой, точкой с запятой или табуляцией",
        )
    )


def _columns(grid: Grid, across: bool, rows: list[Sequence[str]], index: int, wanted: Sequence[Wanted]) -> Found:
    header, body = [*rows[index]], [(number, row) for number, row in enumerate(rows) if number > index and any(row)]
    numeric = all(column.unit is not None for column in wanted)
    below = body.pop(0)[1] if numeric and body and _is_unit_row(body[0][1]) else ()
    below = ["" if _UNIT_HEADING.fullmatch(cell) else cell for cell in below] + [""] * len(header)
    found, problems = Found(grid, across, header, body, {}), []
    for column in wanted:
        matches = {
            place: match for place, heading in enumerate(header) if (match := _match(heading, below[place], column))
        }
        clear = [place for place, (_, unknown) in matches.items() if not unknown]
        if len(clear) == 1:
            found.columns[column.key] = clear[0], matches[clear[0]][0]
        elif clear:
            cell, twin = found.cell(index, clear[1]), header[clear[0]]
            problems.append(
                say(
                    f"{cell}: a second column for {twin!r}; keep one", f"{cell}: второй столбец «{twin}»; оставьте один"
                )
            )
        elif matches:
            place, (_, unknown) = next(iter(matches.items()))
            cell, unit = found.cell(index, place), column.unit or "h"
            problems.append(
                say(
                    f"{cell}: {unknown[0]!r} in {header[place]!r} is not a unit that converts to {unit}",
                    f"{cell}: «{unknown[0]}» в заголовке «{header[place]}» не переводится в {units.label(unit)}",
                )
            )
    if problems:
        raise InputError(*problems)
    return found

"""Tables and numbered texts for a sheet. Each hangs down from the origin, as wide as the title block."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from zapiska.drawings.frame import BLOCK_WIDTH
from zapiska.drawings.lettering import decimal, in_cell, text_width, wrap
from zapiska.drawings.shapes import Label, Shape, line, on_layer, rectangle

ROW, HEADER = 8, 15
_TITLE_ROOM = 10
_PITCH = 6.5
_MEASURE = 150  # short of the column, since a CAD program may put a wider font in place of ours


class Part(Protocol):
    @property
    def section(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def count(self) -> int: ...
    @property
    def mass(self) -> float: ...


@dataclass(frozen=True)
class Column:
    heading: str
    width: float
    left: bool = False


def _title(text: str) -> Label:
    return Label((BLOCK_WIDTH / 2, -6), text, 5, "center")


def ruled(columns: Sequence[Column], rows: Sequence[Sequence[str]], top: float = 0, depth: float = 0) -> Shape:
    """The heading of a narrow column is turned. The last row stretches to fill `depth`."""
    bottom, right = top - max(depth, HEADER + ROW * len(rows)), sum(column.width for column in columns)
    items: Shape = [rectangle(0, bottom, right, top), line((0, top - HEADER), (right, top - HEADER))]
    items += [
        line((0, top - HEADER - ROW * n), (right, top - HEADER - ROW * n), kind="thin") for n in range(1, len(rows))
    ]
    x = 0.0
    for index, column in enumerate(columns):
        if x:
            items.append(line((x, bottom), (x, top)))
        if column.width < 9:
            squeeze = min(1, (HEADER - 2) / text_width(column.heading, 2.5))
            items.append(
                Label((x + column.width / 2 + 1.1, top - HEADER / 2), column.heading, 2.5, "center", 90, squeeze)
            )
        else:
            items += in_cell(column.heading, (x, top - HEADER, x + column.width, top))
        for number, row in enumerate(rows):
            y = top - HEADER - ROW * number
            items += in_cell(row[index], (x, y - ROW, x + column.width, y), left=column.left)
        x += column.width
    return on_layer("TABLES", items)


def table(title: str, columns: Sequence[Column], rows: Sequence[Sequence[str]]) -> Shape:
    return on_layer("TABLES", [_title(title), *ruled(columns, rows, -_TITLE_ROOM)])


def numbered(title: str, items: Sequence[str | tuple[str, str]]) -> Shape:
    """A pair is a name and, at the right, its value."""
    labels: Shape = [_title(title)]
    y = -_TITLE_ROOM - 4.5
    for number, item in enumerate(items, 1):
        text, value = (item, "") if isinstance(item, str) else item
        labels.append(Label((0, y), f"{number}."))
        for words in wrap(text, 3.5, _MEASURE - (text_width(value, 3.5) + 5 if value else 0)):
            labels.append(Label((9, y), words))
            y -= _PITCH
        if value:
            labels.append(Label((BLOCK_WIDTH - 3, y + _PITCH), value, align="right"))
    return on_layer("TABLES", labels)


def parts_table(parts: Sequence[Part]) -> Shape:
    """What an assembly is made of, by position."""
    columns = [
        Column("Поз.", 15),
        Column("Наименование", 120, left=True),
        Column("Кол.", 20),
        Column("Масса 1 шт., кг", 30),
    ]
    return table(
        "Составные части", columns, [[str(n), p.name, str(p.count), mass_text(p.mass)] for n, p in enumerate(parts, 1)]
    )


def stamp_mass(kilograms: float) -> str:
    """For a title block, where kilograms go without a unit and tonnes must have theirs."""
    return f"{decimal(kilograms / 1000, 0)} т" if kilograms > 200_000 else mass_text(kilograms)


def mass_text(kilograms: float) -> str:
    return decimal(max(kilograms, 0.01), 0 if kilograms >= 10 else 1 if kilograms >= 1 else 2)

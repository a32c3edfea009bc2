"""Fitting a table to the page: its column widths and type size."""

import math
import re
from collections.abc import Sequence

from zapiska.note.document import CELL_PADDING, Align, Line, Math, Table, Text, plain
from zapiska.note.measure import MM_PER_POINT, text_width, width
from zapiska.note.style import SINGLE_SPACING, Style

_SMALLEST_SIZE = 8
_ROW_PADDING = 1.2  # mm
_TALLEST_WHOLE = 75  # mm: a taller table may run on, rather than leave that much of a page blank
_LONGEST_CENTRED = 9  # ems


def _words(line: Line) -> list[float]:
    """The widths of the pieces that a line can be broken into."""
    words = [0.0]
    for item in line:
        if isinstance(item, Math):
            words[-1] += width(item.node)
        elif isinstance(item, Text):
            first, *rest = re.split(" ", item.text.replace("\u00ad", "- "))
            words[-1] += text_width(first)
            words += map(text_width, rest)
    return words


def line_width(line: Line) -> float:
    words = _words(line)
    return sum(words) + text_width(" ") * (len(words) - 1)


def line_count(line: Line, limit: float) -> int:
    """How many lines a text takes when they are `limit` ems long."""
    count, used = 1, 0.0
    for word in _words(line):
        if used and used + word > limit:
            count, used = count + 1, 0
        count += math.ceil(word / limit) - 1 if word else 0
        used += word + text_width(" ")
    return count


def fit_table(
    style: Style,
    number: str,
    caption: Line,
    header: Sequence[Line],
    rows: Sequence[Sequence[Line]],
    aligns: Sequence[Align | None] = (),
) -> Table:
    """Spread the table over the text's width. Numbers and short words are centred, sentences set to the left."""
    columns = list(zip(header, *rows, strict=True))
    least = [max(max(_words(cell)) for cell in column) + 0.1 for column in columns]
    body = [max(map(line_width, column[1:]), default=0) for column in columns]
    wanted = [
        max(low, full, line_width(column[0]) / 2.5) for low, full, column in zip(least, body, columns, strict=True)
    ]

    room = style.text_width - 0.2 - 2 * CELL_PADDING * len(columns)
    size = max(_SMALLEST_SIZE, min(style.small_size, math.floor(room / sum(least) / MM_PER_POINT)))
    ems = _share(room / (size * MM_PER_POINT), least, wanted)
    widths = [round(em * size * MM_PER_POINT + 2 * CELL_PADDING, 2) for em in ems]

    lines = [max(line_count(cell, em) for cell, em in zip(row, ems, strict=True)) for row in (header, *rows)]
    heights = [count * size * SINGLE_SPACING * MM_PER_POINT + _ROW_PADDING for count in lines]
    title = line_count(caption, style.text_width / style.em - 7) * style.em * SINGLE_SPACING + 8
    least_height = title + sum(heights if sum(heights) <= _TALLEST_WHOLE else heights[:4])
    guessed: list[Align] = [
        "left"
        if full > _LONGEST_CENTRED and any(re.match(r"\D\S*\s|[А-Я]", plain(cell)) for cell in column[1:])
        else "center"
        for full, column in zip(body, columns, strict=True)
    ]
    settled = [given or guess for given, guess in zip(aligns or guessed, guessed, strict=True)]
    return Table(number, caption, header, rows, widths, settled, size, round(min(least_height, style.text_height / 2)))


def _share(room: float, least: Sequence[float], wanted: Sequence[float]) -> list[float]:
    if sum(wanted) <= room:
        return [want + (room - sum(wanted)) / len(wanted) for want in wanted]
    if sum(least) >= room:
        return [low * room / sum(least) for low in least]
    needs = [math.sqrt(want - low) for low, want in zip(least, wanted, strict=True)]
    spare = room - sum(least)
    return [low + spare * need / sum(needs) for low, need in zip(least, needs, strict=True)]

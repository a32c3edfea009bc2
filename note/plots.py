"""Plots as data, drawn by matplotlib for a black-and-white printer."""

import io
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from zapiska.calc import units
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.rounding import rounded

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from zapiska.calc.worksheet import DataTable

_LOOKS = (("-", "o"), ("--", "s"), ("-.", "^"), (":", "D"))
_MOST_MARKERS = 40
_LABEL_LENGTH = 24
_SETTINGS = {
    "font.family": "STIXGeneral",
    "font.size": 12,
    "pdf.fonttype": 42,
    "axes.linewidth": 0.8,
    "text.parse_math": False,
}


@dataclass(frozen=True)
class Series:
    name: str
    x: Sequence[float]
    y: Sequence[float]
    kind: Literal["points", "line", "bars"] = "points"


@dataclass(frozen=True)
class Mark:
    """A text at a point. With `down_to`, the point is the top of a double arrow, and the text stands beside it."""

    x: float
    y: float
    text: str
    down_to: float | None = None


@dataclass(frozen=True)
class Plot:
    x_label: str
    y_label: str
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    from_zero: bool = True
    size: tuple[float, float] = (150, 72)
    suffix: str = "pdf"

    def render(self) -> bytes:
        from matplotlib import rc_context
        from matplotlib.figure import Figure

        with rc_context(_SETTINGS):  # type: ignore[arg-type]
            width, height = self.size
            figure = Figure(figsize=(width / 25.4, height / 25.4))
            left = 24 if len(self.y_label) > _LABEL_LENGTH else 20
            self._draw(figure.add_axes((left / width, 13 / height, 1 - (left + 2) / width, 1 - 15 / height)))
            buffer = io.BytesIO()
            figure.savefig(buffer, format="pdf", metadata={"CreationDate": None})
        return buffer.getvalue()

    def _draw(self, axes: "Axes") -> None:
        from matplotlib.ticker import FuncFormatter, MaxNLocator

        for index, series in enumerate(self.series):
            line, marker = _LOOKS[index % len(_LOOKS)]
            if series.kind == "bars" and len(series.x) <= _MOST_MARKERS:
                axes.bar(series.x, series.y, 0.7, color="0.82", edgecolor="black", linewidth=0.7, label=series.name)
            else:
                marked = series.kind == "points" and len(series.x) <= _MOST_MARKERS
                axes.plot(
                    series.x, series.y, line, marker=marker * marked, color="black", lw=1.2, ms=4, label=series.name
                )
        axes.margins(y=0.18)
        if self.from_zero and min(min(series.y) for series in self.series) >= 0:
            axes.set_ylim(bottom=0)
        for mark in self.marks:
            self._mark(axes, mark)
        whole = all(x % 1 == 0 for series in self.series for x in series.x)
        axes.xaxis.set_major_locator(MaxNLocator(10, integer=whole, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(FuncFormatter(lambda number, _: str(rounded(round(number, 12), 6))))
        axes.set(xlabel=self.x_label, ylabel=textwrap.fill(self.y_label, _LABEL_LENGTH), axisbelow=True)
        axes.grid(color="0.85", linewidth=0.5)
        if len(self.series) > 1:
            axes.legend(fontsize=11, framealpha=1, edgecolor="0.6", fancybox=False)

    def _mark(self, axes: "Axes", mark: Mark) -> None:
        low, high = axes.get_xlim()
        share = (mark.x - low) / (high - low)
        if mark.down_to is None:
            align = "left" if share < 0.1 else "right" if share > 0.9 else "center"
            axes.annotate(mark.text, (mark.x, mark.y), (0, 5), textcoords="offset points", ha=align)
            return
        arrow = {"arrowstyle": "<|-|>", "color": "black", "linewidth": 0.7, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (mark.x, mark.y), (mark.x, mark.down_to), arrowprops=arrow)
        side, align = (5, "left") if share < 0.5 else (-5, "right")
        middle = (mark.x, (mark.y + mark.down_to) / 2)
        axes.annotate(mark.text, middle, (side, 0), textcoords="offset points", ha=align, va="center")


def axis_label(name: str, unit: str) -> str:
    return name[0].upper() + name[1:] + (f", {units.label(unit).replace('с⁻¹', '1/с')}" if unit else "")


def numbers(table: "DataTable", column: int) -> list[float]:
    return [cell.number for row in table.rows if isinstance(cell := row[column], Value)]


def peak_plot(
    table: "DataTable", column: int, x_label: str, name: str, kind: Literal["points", "bars"] = "points"
) -> Plot:
    """One column of a table against its first, with the greatest value marked."""
    quantity = table.columns[column]
    assert isinstance(quantity, Quantity)
    x, y = numbers(table, 0), numbers(table, column)
    peak = y.index(max(y))
    return Plot(
        x_label,
        axis_label(name, quantity.unit),
        [Series(name, x, y, kind)],
        [Mark(x[peak], y[peak], str(rounded(y[peak])))],
    )

"""Plots as data, drawn by matplotlib for a black-and-white printer."""

import io
import math
import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Literal

from zapiska.calc import units
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.rounding import rounded

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from zapiska.calc.worksheet import DataTable

_LOOKS = (("-", "o"), ("--", "s"), ("-.", "^"), (":", "D"))
_MOST_MARKERS = 40
_LABEL_LENGTH = 24
_LETTERS, _LETTER_ROOM = "абвгдежи", 7
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_CLEARING = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
_SETTINGS = {
    "font.family": "STIXGeneral",
    "font.size": 12,
    "pdf.fonttype": 42,
    "axes.linewidth": 0.8,
    "mathtext.fontset": "stix",
}


@dataclass(frozen=True)
class Series:
    """One with no name stays out of the legend. `dots` are points with no line; `steps` is a thin unmarked line."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    kind: Literal["points", "line", "bars", "dots", "steps"] = "points"


@dataclass(frozen=True)
class Guide:
    """A thin line of a chart's net, or a limit. Its label lies along it, this share of the way from its start."""

    x: Sequence[float]
    y: Sequence[float]
    label: str = ""
    at: float = 0.5
    dashed: bool = False


@dataclass(frozen=True)
class Mark:
    """A text at a point, or on this `side` of a dot there.

    With `down_to`, the point is the top of a double arrow, and the text stands beside it.
    """

    x: float
    y: float
    text: str
    down_to: float | None = None
    side: Literal["n", "ne", "e", "se", "s", "sw", "w", "nw"] | None = None


@dataclass(frozen=True)
class Plot:
    """`log` and `grid` name axes. `size` is in millimetres."""

    x_label: str
    y_label: str
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    from_zero: bool = True
    size: tuple[float, float] = (150, 72)
    suffix: str = "pdf"
    guides: Sequence[Guide] = ()
    x_range: tuple[float, float] | None = None
    y_range: tuple[float, float] | None = None
    log: Literal["", "x", "y", "xy"] = ""
    grid: Literal["x", "y", "both"] = "both"
    legend: Literal[
        "best", "upper left", "upper center", "upper right", "lower left", "lower center", "lower right"
    ] = "best"

    def render(self) -> bytes:
        return Panels([self]).render()

    @property
    def _wrapped_y_label(self) -> str:
        return textwrap.fill(self.y_label, int(_LABEL_LENGTH * max(1, self.size[1] / 72)))

    @property
    def _left_margin(self) -> float:
        """Room for the axis's name and its numbers, which are wide when very small or large."""
        largest = max((abs(y) for series in self.series for y in series.y), default=0)
        return 20 + 4 * self._wrapped_y_label.count("\n") + 6 * (largest > 0 and not 0.01 <= largest < 8000)

    def _draw(self, axes: "Axes") -> None:
        for index, series in enumerate(self.series):
            line, marker = _LOOKS[index % len(_LOOKS)]
            name = _plain(series.name)
            few = len(series.x) <= _MOST_MARKERS
            if series.kind == "bars" and few:
                axes.bar(series.x, series.y, 0.7, color="0.82", edgecolor="black", linewidth=0.7, label=name)
                continue
            marker *= series.kind == "dots" or (series.kind == "points" and few)
            line, width = {"dots": ("", 0), "steps": ("-", 0.7)}.get(series.kind, (line, 1.2))
            axes.plot(series.x, series.y, ls=line, marker=marker, color="black", lw=width, ms=4, label=name)
        for guide in self.guides:
            axes.plot(guide.x, guide.y, "--" if guide.dashed else "-", color="0.4", lw=0.5, zorder=1.5)
        self._scales(axes)
        for guide in self.guides:
            self._label(axes, guide)
        for mark in self.marks:
            self._mark(axes, mark)
        axes.set(xlabel=_plain(self.x_label), ylabel=_plain(self._wrapped_y_label), axisbelow=True)
        axes.grid(axis=self.grid, which="both", color="0.85", linewidth=0.5)
        if len(self.series) > 1 and any(series.name for series in self.series):
            axes.legend(fontsize=11, framealpha=1, edgecolor="0.6", fancybox=False, loc=self.legend)

    def _scales(self, axes: "Axes") -> None:
        from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

        axes.set(xscale="log" if "x" in self.log else "linear", yscale="log" if "y" in self.log else "linear")
        axes.margins(y=0.18)
        if self.from_zero and "y" not in self.log and min(min(series.y) for series in self.series) >= 0:
            axes.set_ylim(bottom=0)
        if self.x_range:
            axes.set_xlim(self.x_range)
        if self.y_range:
            axes.set_ylim(self.y_range)
        whole = all(x % 1 == 0 for series in self.series for x in series.x) and not self.x_range
        counts = {"x": 10 * min(1, self.size[0] / 150), "y": 7 * max(1, self.size[1] / 72)}
        for name, axis in (("x", axes.xaxis), ("y", axes.yaxis)):
            low, high = axis.get_view_interval()
            powers = name in self.log and (low < 1e-3 or high >= 1e6)
            if name in self.log:
                subs = (1,) if high / low > 300 else (1, 2, 5) if high / low > 6 else tuple(range(1, 10))
                axis.set_major_locator(LogLocator(subs=subs))
                axis.set_minor_formatter(NullFormatter())
            else:
                integer = whole and name == "x"
                axis.set_major_locator(
                    MaxNLocator(
                        round(counts[name]), integer=integer, steps=[1, 2, 5, 10], min_n_ticks=2 if integer else 4
                    )
                )
            axis.set_major_formatter(FuncFormatter(partial(_tick, powers=powers)))

    def _label(self, axes: "Axes", guide: Guide) -> None:
        if not guide.label:
            return
        place = min(guide.at, 0.999) * (len(guide.x) - 1)
        index, share = int(place), place % 1
        start, end = (axes.transData.transform((guide.x[n], guide.y[n])) for n in (index, index + 1))
        angle = (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 89) % 180 - 89
        x, y = axes.transData.inverted().transform(start + share * (end - start))
        look: dict[str, Any] = {"ha": "center", "va": "center", "fontsize": 9, "bbox": _CLEARING, "zorder": 1.8}
        axes.text(x, y, _plain(guide.label), rotation=angle, rotation_mode="anchor", **look)

    def _mark(self, axes: "Axes", mark: Mark) -> None:
        point, text = (mark.x, mark.y), _plain(mark.text)
        share = axes.transAxes.inverted().transform(axes.transData.transform(point))[0]
        if mark.side:
            dx, dy = ("e" in mark.side) - ("w" in mark.side), ("n" in mark.side) - ("s" in mark.side)
            look: dict[str, Any] = {"ha": ("center", "left", "right")[dx], "va": ("center", "bottom", "top")[dy]}
            axes.annotate(text, point, (4 * dx, 3 * dy), textcoords="offset points", bbox=_CLEARING, **look)
            axes.plot(*point, "o", color="black", mfc="white", ms=4.5, zorder=4, scalex=False, scaley=False)
            return
        if mark.down_to is None:
            align = "left" if share < 0.1 else "right" if share > 0.9 else "center"
            axes.annotate(text, point, (0, 5), textcoords="offset points", ha=align)
            return
        arrow = {"arrowstyle": "<|-|>", "color": "black", "linewidth": 0.7, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", point, (mark.x, mark.down_to), arrowprops=arrow)
        side, align = (5, "left") if share < 0.5 else (-5, "right")
        middle = (mark.x, (mark.y + mark.down_to) / 2)
        axes.annotate(text, middle, (side, 0), textcoords="offset points", ha=align, va="center")


@dataclass(frozen=True)
class Panels:
    """Plots as one picture, row by row, each with the first one's size. Several are lettered а), б), …"""

    plots: Sequence[Plot]
    columns: int = 1
    suffix: str = "pdf"

    @property
    def _cell(self) -> tuple[float, float]:
        width, height = self.plots[0].size
        return width, height + _LETTER_ROOM * (len(self.plots) > 1)

    @property
    def size(self) -> tuple[float, float]:
        return self._cell[0] * self.columns, self._cell[1] * math.ceil(len(self.plots) / self.columns)

    def render(self) -> bytes:
        from matplotlib import rc_context
        from matplotlib.figure import Figure

        (width, height), (across, down) = self.size, self._cell
        left = max(plot._left_margin for plot in self.plots)
        right = 5  # a number may stand at the very end
        inner = (across - left - right) / width, (self.plots[0].size[1] - 15) / height
        with rc_context(_SETTINGS):  # type: ignore[arg-type]
            figure = Figure(figsize=(width / 25.4, height / 25.4))
            for index, plot in enumerate(self.plots):
                row, column = divmod(index, self.columns)
                x, top = (column * across + left) / width, 1 - row * down / height
                plot._draw(figure.add_axes((x, top - 2 / height - inner[1], *inner)))
                if len(self.plots) > 1:
                    figure.text(x + inner[0] / 2, top - (down - 3) / height, f"{_LETTERS[index]})", ha="center")
            buffer = io.BytesIO()
            figure.savefig(buffer, format="pdf", metadata={"CreationDate": None})
        return buffer.getvalue()


def _tick(number: float, _: object, powers: bool) -> str:
    """A power of ten is set as mathematics, since the font lacks most raised digits."""
    printed = rounded(round(number, 12), 6)
    mantissa, exponent = float(printed.mantissa), printed.exponent
    if powers and number > 0:
        exponent = math.floor(math.log10(number) + 1e-9)
        mantissa = number / 10**exponent
    elif not exponent:
        return str(printed)
    factor = str(rounded(mantissa, 6))
    return f"{factor}·" * (factor != "1") + f"$10^{{{exponent}}}$"


def _plain(text: str) -> str:
    """Dollars as typed, and raised digits that the font lacks as mathematics."""
    raised = re.compile("[⁻⁰¹²³⁴-⁹]*[⁻⁰⁴-⁹][⁰¹²³⁴-⁹]*")
    return raised.sub(lambda match: f"$^{{{match[0].translate(_LOWERED)}}}$", text.replace("$", r"\$"))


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

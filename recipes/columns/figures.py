"""The figures that both columns' notes have."""

from collections.abc import Mapping

from zapiska.calc.quantity import Value
from zapiska.calc.worksheet import Worksheet
from zapiska.note.plots import Guide, Plot, Series, numbers

SECTIONS_AFTER = {
    "construction": "конструктивный расчёт",
    "operation": "монтаж и эксплуатация",
    "characteristics": "техническая характеристика",
    "conclusion": "заключение",
}


def loading_plot(sheet: Worksheet, y_label: str, columns: Mapping[str, int], limit: Value | None = None) -> Plot:
    """Columns of the table "loading", by their names in the legend, against the load."""
    table = sheet.tables["loading"]
    x = numbers(table, 0)
    series = [Series(name, x, numbers(table, column)) for name, column in columns.items()]
    if limit is None:
        return Plot("Нагрузка, % от заданной", y_label, series, size=(150, 66))
    top = 1.2 * max(limit.number, min(3 * limit.number, max(series[0].y)))
    guide = Guide([x[0], x[-1]], [limit.number] * 2, "предел", 0.25, dashed=True)
    return Plot("Нагрузка, % от заданной", y_label, series, size=(150, 66), guides=[guide], y_range=(0, top))

"""A parameter study as a section of the note."""

from collections.abc import Sequence
from dataclasses import replace

from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.study import Study
from zapiska.calc.worksheet import DataTable, Worksheet
from zapiska.note.assemble import Prose
from zapiska.note.phrases import capital
from zapiska.note.plots import Plot, Series, axis_label
from zapiska.note.template import Illustration

SECTION = "study"
_CLOSING = ("characteristics", "conclusion")


def with_study(
    study: Study, sheet: Worksheet, prose: Prose, sections: Sequence[str]
) -> tuple[Worksheet, Prose, list[str]]:
    """Copies that hold the study too. Its section follows the calculation."""
    x, y = (value.quantity for value in study.found[0])
    table = DataTable([Quantity("", x.name, x.unit), Quantity("", y.name, y.unit)], study.points)
    context = {"study": study, "plain": lambda number: Value(Quantity("", ""), float(f"{number:.3g}"), exact=True)}
    place = next((index for index, name in enumerate(sections) if name in _CLOSING), len(sections))
    return (
        replace(sheet, tables={**sheet.tables, SECTION: table}),
        replace(prose, figures={**prose.figures, SECTION: lambda: _plot(study)}, context={**prose.context, **context}),
        [*sections[:place], SECTION, *sections[place:]],
    )


def _plot(study: Study) -> Illustration:
    x, y = zip(*study.found, strict=True)
    series = [Series("Расчётные точки", [value.number for value in x], [value.number for value in y])]
    if study.limit:
        bound = study.limit.found
        name = capital(bound[0][1].quantity.name)
        series.append(
            Series(name, [at.number for at, _ in bound], [top.to(y[0].quantity.unit) for _, top in bound], "line")
        )
    if study.design and study.covers_design:
        series.append(Series("Данный проект", [study.design[0].number], [study.design[1].number]))
    labels = (axis_label(value.quantity.name, value.quantity.unit) for value in (x[0], y[0]))
    return Illustration(Plot(next(labels), next(labels), series, from_zero=study.trend == "constant", size=(150, 85)))

"""The prose and figures that both fermenters' notes have."""

from collections.abc import Callable, Mapping, Sequence

from zapiska.calc.fermentation.sources import SOURCES
from zapiska.calc.parts import Part
from zapiska.calc.quantity import Value
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings import flow
from zapiska.drawings.layout import size_of
from zapiska.drawings.printing import Sketch
from zapiska.drawings.projection import on_paper
from zapiska.drawings.scheme import Scheme
from zapiska.drawings.view import Balloon, Size, View
from zapiska.note.assemble import Prose
from zapiska.note.plots import Mark, Plot, Series, numbers, peak_plot
from zapiska.note.template import Illustration

DISCIPLINE = "Процессы и аппараты биотехнологических производств"
_HOURS = "Час выращивания"


def fermenter_prose(
    sheet: Worksheet, package: str, scheme: Scheme, figures: Mapping[str, Callable[[], Illustration]]
) -> Prose:
    shared = {
        "scheme": lambda: _scheme(scheme),
        "growth": lambda: Illustration(
            Plot(_HOURS, "Масса дрожжей, кг", [_column(sheet, "regime", 2)], size=(150, 62))
        ),
        "oxygen": lambda: Illustration(peak_plot(sheet.tables["oxygen"], 6, _HOURS, "коэффициент массоотдачи")),
        "heat": lambda: Illustration(peak_plot(sheet.tables["heat"], 2, _HOURS, "биологическое тепло", "bars")),
    }
    context = {"position": scheme.positions, "instruments": scheme.instruments}
    return Prose((package, __package__), SOURCES, {**shared, **figures}, context)


def _column(sheet: Worksheet, table: str, column: int) -> Series:
    return Series("", numbers(sheet.tables[table], 0), numbers(sheet.tables[table], column))


def _lower(name: str) -> str:
    return name[0].lower() + name[1:]


def _scheme(scheme: Scheme) -> Illustration:
    equipment = "; ".join(f"{number} – {_lower(item.name)}" for number, item in enumerate(scheme.equipment, 1))
    media = "; ".join(f"{number} – {_lower(scheme.media[key])}" for key, number in scheme.medium_numbers.items())
    return Illustration(
        Sketch(flow.figure(scheme, 163)), f"Оборудование: {equipment}. Потоки (номер в разрыве линии): {media}"
    )


def temperature_plot(sheet: Worksheet, hot_ends: tuple[Value, Value]) -> Illustration:
    """Along the surface, from the water's inlet. `hot_ends` are the broth's temperatures at the water's two ends."""
    cold = [sheet[key].to("degC") for key in ("water_inlet_temperature", "water_outlet_temperature")]
    hot = [value.to("degC") for value in hot_ends]
    first, last = hot[0] - cold[0], hot[1] - cold[1]
    shares = [step / 20 for step in range(21)]
    heat = [
        share if abs(first - last) < 1e-6 else first * (1 - (last / first) ** share) / (first - last)
        for share in shares
    ]
    x = [100 * share for share in shares]
    series = [
        Series(name, x, [ends[0] + (ends[1] - ends[0]) * part for part in heat], "line")
        for name, ends in (("Культуральная жидкость", hot), ("Вода", cold))
    ]
    marks = [
        Mark(100 * end, hot[end], f"Δt = {hot[end] - cold[end]:.4g} К".replace(".", ","), cold[end]) for end in (0, 1)
    ]
    return Illustration(Plot("Доля поверхности по ходу воды, %", "Температура, °C", series, marks, from_zero=False))


def sketch(
    view: View, parts: Sequence[Part], shown: Sequence[str], room: tuple[float, float], sizes: bool = False
) -> Illustration:
    """A view whose geometry fits the room, in mm, with its sizes or with the balloons of just these parts."""
    named = {number: _lower(part.name) for number, part in enumerate(parts, 1) if part.key in shown}
    kept = [
        r for r in view.remarks if (sizes and isinstance(r, Size)) or (isinstance(r, Balloon) and r.position in named)
    ]
    scale = max(side / limit for side, limit in zip(size_of(view.shape), room, strict=True))
    items = on_paper(View("", view.shape, [*kept]), scale, letters=3.5)
    return Illustration(
        Sketch(items),
        "Позиции по чертежу: " * bool(named) + "; ".join(f"{number} – {name}" for number, name in named.items()),
    )

"""Figures that many notes have: a sketch from a sheet's view, the plant, and temperatures along a surface."""

from collections.abc import Sequence

from zapiska.calc.parts import Part
from zapiska.calc.quantity import Value
from zapiska.drawings import flow
from zapiska.drawings.printing import Sketch
from zapiska.drawings.projection import on_paper
from zapiska.drawings.scheme import Scheme
from zapiska.drawings.view import Balloon, Size, View
from zapiska.note.plots import Mark, Plot, Series
from zapiska.note.template import Illustration


def _lower(name: str) -> str:
    return name[0].lower() + name[1:]


def scheme_figure(scheme: Scheme) -> Illustration:
    equipment = "; ".join(f"{number} – {_lower(item.name)}" for number, item in enumerate(scheme.equipment, 1))
    media = "; ".join(f"{number} – {_lower(scheme.media[key])}" for key, number in scheme.medium_numbers.items())
    return Illustration(
        Sketch(flow.figure(scheme, 163)), f"Оборудование: {equipment}. Потоки (номер в разрыве линии): {media}"
    )


def sketch(
    view: View,
    parts: Sequence[Part] = (),
    shown: Sequence[str] = (),
    room: tuple[float, float] = (150, 120),
    sizes: bool = False,
) -> Illustration:
    """A view whose geometry fits the room, in mm, with its sizes or with the balloons of just these parts."""
    named = {number: _lower(part.name) for number, part in enumerate(parts, 1) if part.key in shown}
    kept = [
        r for r in view.remarks if (sizes and isinstance(r, Size)) or (isinstance(r, Balloon) and r.position in named)
    ]
    scale = max(side / limit for side, limit in zip(view.size, room, strict=True))
    items = on_paper(View("", view.shape, [*kept], view.breaks), scale, letters=3.5)
    return Illustration(
        Sketch(items),
        "Позиции по чертежу: " * bool(named) + "; ".join(f"{number} – {name}" for number, name in named.items()),
    )


def surface_temperatures(x_label: str, hot: tuple[str, Value, Value], cold: tuple[str, Value, Value]) -> Illustration:
    """Each stream is its name and its temperatures at the start and at the end of the surface."""
    streams = [(name, start.to("degC"), end.to("degC")) for name, start, end in (hot, cold)]
    ends = [*zip(streams[0][1:], streams[1][1:], strict=True)]
    first, last = (upper - lower for upper, lower in ends)
    shares = [step / 20 for step in range(21)]
    heat = [
        share if abs(first - last) < 1e-6 else first * (1 - (last / first) ** share) / (first - last)
        for share in shares
    ]
    x = [100 * share for share in shares]
    series = [Series(name, x, [start + (end - start) * part for part in heat], "line") for name, start, end in streams]
    top, bottom = max(upper for upper, _ in ends), min(lower for _, lower in ends)
    marks = []
    for end, (upper, lower) in enumerate(ends):
        text = f"Δt = {upper - lower:.4g} К".replace(".", ",")
        roomy = upper - lower > 0.3 * (top - bottom)
        marks.append(Mark(100 * end, upper, text * roomy, lower))
        if not roomy:  # outside the pair of lines, on the side from which they slope away
            over = Mark(100 * end, upper, text, side="nw" if end else "ne")
            under = Mark(100 * end, lower, text, side="sw" if end else "se")
            marks.append(over if upper == top else under)
    return Illustration(Plot(x_label, "Температура, °C", series, marks, from_zero=False))

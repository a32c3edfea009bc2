"""The figure of the two zones: temperatures down the tubes."""

from zapiska.calc.worksheet import Worksheet
from zapiska.note.plots import Guide, Plot, Series
from zapiska.note.template import Illustration


def along_tubes(sheet: Worksheet) -> Illustration:
    """In each zone the difference from the steam's temperature changes exponentially."""
    hot, start, end = (sheet[f"{key}_temperature"].number for key in ("steam", "top_boiling", "foot_boiling"))
    zones = [(sheet["evaporating_height"].si, start, end)]
    if "heating_height" in sheet.values:
        entering = sheet.values.get("top_temperature", sheet["feed_temperature"]).number
        zones.insert(0, (sheet["heating_height"].si, entering, start))
    x, y, top = list[float](), list[float](), 0.0
    for height, first, last in zones:
        x += [top + height * step / 20 for step in range(21)]
        y += [hot - (hot - first) * ((hot - last) / (hot - first)) ** (step / 20) for step in range(21)]
        top += height
    vapour = sheet["vapour_temperature"].number
    series = [
        Series("Греющий пар", [0, top], [hot, hot], "line"),
        Series("Раствор", x, y, "line"),
        Series("Вторичный пар", [0, top], [vapour, vapour], "line"),
    ]
    guides = [Guide([height, height], [min(y), hot], "начало кипения", 0.7, True) for height, _, _ in zones[:-1]]
    plot = Plot(
        "Расстояние от верхней решётки, м", "Температура, °C", series, from_zero=False, guides=guides, size=(150, 85)
    )
    return Illustration(plot)

"""The prose and figures that both fermenters' notes have."""

from collections.abc import Callable, Mapping

from zapiska.calc.fermentation.sources import SOURCES
from zapiska.calc.quantity import Value
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.scheme import Scheme
from zapiska.note.assemble import Prose
from zapiska.note.plots import Plot, Series, numbers, peak_plot
from zapiska.note.template import Illustration
from zapiska.recipes.figures import scheme_figure, surface_temperatures

DISCIPLINE = "Процессы и аппараты биотехнологических производств"
_HOURS = "Час выращивания"


def fermenter_prose(
    sheet: Worksheet, package: str, scheme: Scheme, figures: Mapping[str, Callable[[], Illustration]]
) -> Prose:
    shared = {
        "scheme": lambda: scheme_figure(scheme),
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


def temperature_plot(sheet: Worksheet, hot_ends: tuple[Value, Value]) -> Illustration:
    """`hot_ends` are the broth's temperatures at the water's inlet and outlet."""
    water = ("Вода", sheet["water_inlet_temperature"], sheet["water_outlet_temperature"])
    return surface_temperatures("Доля поверхности по ходу воды, %", ("Культуральная жидкость", *hot_ends), water)

"""The note's sections and figures."""

from zapiska.calc.heat_sources import HEAT_MANUAL
from zapiska.calc.water import IF97
from zapiska.drawings.view import Balloon, View
from zapiska.note.assemble import Prose
from zapiska.note.plots import Plot, Series
from zapiska.note.template import Illustration
from zapiska.recipes.blocks import positions
from zapiska.recipes.double_pipe.details import element_section
from zapiska.recipes.figures import scheme_figure, sketch, surface_temperatures
from zapiska.recipes.sterilization_unit import column_views, holder_views, sheets
from zapiska.recipes.sterilization_unit.design import Design
from zapiska.recipes.sterilization_unit.plant import plant
from zapiska.recipes.sterilization_unit.task import MANUAL

SECTIONS = {
    "introduction": "введение",
    "unit": "способы стерилизации, схема установки и исходные данные",
    "mixer": "расчёт смесителя",
    "heater": "расчёт нагревательной колонки",
    "holder": "расчёт выдерживателя",
    "cooler": "расчёт охладителя",
    "piping": "насосы и штуцеры",
    "strength": "расчёт на прочность",
    "characteristics": "контроль и техническая характеристика",
    "conclusion": "заключение",
}


def prose(design: Design) -> Prose:
    scheme, given, layout = plant(design), design.given, design.layout
    column = layout.column
    medium = ("Среда", given.sterilization_temperature, given.medium_outlet_temperature)
    water = ("Вода", given.water_outlet_temperature, given.water_inlet_temperature)
    shown = ("cover", "steam", "shell", "element", "flange")
    figures = {
        "scheme": lambda: scheme_figure(scheme),
        "mixer": lambda: _mixer(design),
        "column": lambda: sketch(column_views.main_view(column), column.parts(), shown, (110, 125)),
        "holder": lambda: sketch(View("", holder_views.from_side(layout.holder, column.line).shape), (), (), (120, 95)),
        "element": lambda: sketch(element_section(layout.battery, "", 130), (), (), (130, 70), sizes=True),
        "temperatures": lambda: surface_temperatures("Доля поверхности по ходу среды, %", medium, water),
        "history": lambda: _history(design),
    }
    context = {
        "position": scheme.positions,
        "instruments": scheme.instruments,
        "given": given,
        "column": column,
        "steam_tables": IF97.key,
    }
    return Prose((__package__, "zapiska.recipes.double_pipe"), (MANUAL, HEAT_MANUAL, IF97), figures, context)


def _mixer(design: Design) -> Illustration:
    piece, number = sheets.mixer_section(design), positions(design.parts)
    shown = [key for key in ("mixer", "impeller", "foot", "steady", "support", "gear", "motor") if key in number]
    view = View("", piece.shape, [Balloon(piece.points[key], number[key]) for key in shown])
    return sketch(view, design.parts, shown, (110, 150))


def _history(design: Design) -> Illustration:
    """The temperature of a portion of the medium on its way; in the cooler, time goes as the surface does."""
    sheet, given = design.sheet, design.given
    held = sheet["heating_time"].to("min") + sheet["actual_holding_time"].to("min")
    hot, cooled = given.sterilization_temperature, given.medium_outlet_temperature
    water = ("", given.water_outlet_temperature, given.water_inlet_temperature)
    profile = surface_temperatures("", ("", hot, cooled), water).picture
    assert isinstance(profile, Plot)
    cooling = profile.series[0]
    times = [0, sheet["heating_time"].to("min"), *(held + x / 100 * sheet["cooling_time"].number for x in cooling.x)]
    curve = Series("", times, [given.medium_inlet_temperature.number, hot.number, *cooling.y], "line")
    return Illustration(
        Plot(
            "Время от входа в колонку, мин", "Температура среды, °C", [curve], x_range=(-0.03 * held, 1.03 * times[-1])
        )
    )

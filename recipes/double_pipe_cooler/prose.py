"""The note's sections and figures."""

from zapiska.calc.fluid_tables import COOLPROP
from zapiska.calc.heat_sources import HEAT_SOURCES
from zapiska.note.assemble import Prose
from zapiska.recipes.double_pipe.details import element_section
from zapiska.recipes.double_pipe_cooler import sheets
from zapiska.recipes.double_pipe_cooler.design import Design
from zapiska.recipes.double_pipe_cooler.plant import plant
from zapiska.recipes.figures import scheme_figure, sketch, surface_temperatures
from zapiska.recipes.wall_plot import load_characteristic

SECTIONS = {
    "introduction": "введение",
    "review": "состояние вопроса, схема установки и устройство аппарата",
    "thermal": "тепловой расчёт",
    "construction": "конструктивный расчёт",
    "hydraulics": "гидравлический расчёт",
    "strength": "расчёт на прочность",
    "operation": "контроль и эксплуатация",
    "characteristics": "техническая характеристика",
    "conclusion": "заключение",
}


def prose(design: Design) -> Prose:
    scheme, balance = plant(design), design.balance
    product, coolant = balance.product.state.fluid, balance.coolant.state.fluid
    (hot_in, first), (hot_out, last) = balance.ends
    figures = {
        "scheme": lambda: scheme_figure(scheme),
        "apparatus": lambda: sketch(sheets.main_view(design), design.parts, ("element", "bend", "frame"), (135, 125)),
        "element": lambda: sketch(element_section(design.battery, "", 130), (), (), (130, 70), sizes=True),
        "temperatures": lambda: surface_temperatures(
            "Доля поверхности по ходу продукта, %", ("Продукт", hot_in, hot_out), ("Хладоноситель", first, last)
        ),
        "load": lambda: load_characteristic(design.sheet, "От продукта к стенке", "От стенки к хладоносителю"),
    }
    context = {
        "position": scheme.positions,
        "instruments": scheme.instruments,
        "given": design.given,
        "product": product,
        "coolant": coolant,
        "nozzles": design.nozzles.values(),
    }
    own = [fluid.source for fluid in (product, coolant) if fluid.source]
    return Prose((__package__, "zapiska.recipes.double_pipe"), [*HEAT_SOURCES, COOLPROP, *own], figures, context)

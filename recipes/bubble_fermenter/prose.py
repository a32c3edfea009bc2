"""The note's sections and figures. The sketches are the sheets' own views, with fewer remarks."""

from zapiska.note.assemble import Prose
from zapiska.note.template import Illustration
from zapiska.recipes.bubble_fermenter import sheets, sparger_views
from zapiska.recipes.bubble_fermenter.coolers import Loop
from zapiska.recipes.bubble_fermenter.design import Design
from zapiska.recipes.bubble_fermenter.plant import plant
from zapiska.recipes.fermentation.figures import fermenter_prose, temperature_plot
from zapiska.recipes.figures import sketch

SECTIONS = {
    "introduction": "введение",
    "plant": "схема производства и выбор ферментатора",
    "regime": "потребность в кислороде и тепловыделение",
    "aeration": "массообменный и гидродинамический расчёт",
    "cooling": "тепловой расчёт",
    "construction": "конструктивный расчёт",
    "control": "контроль работы установки",
    "characteristics": "техническая характеристика",
    "conclusion": "заключение",
}


def prose(design: Design) -> Prose:
    sheet, external = design.sheet, isinstance(design.cooler, Loop)
    warm = sheet["cooling_temperature"]

    def apparatus() -> Illustration:
        return sketch(
            sheets.main_view(design)[0],
            design.parts,
            ("sparger", "cooler", "support", "window", "manhole", "shell", "head"),
            (150, 170),
        )

    figures = {
        "apparatus": apparatus,
        "sparger": lambda: sketch(sparger_views.plan(design), design.sparger_parts, (), (125, 90), sizes=True),
        "temperatures": lambda: temperature_plot(sheet, (sheet["loop_return_temperature"] if external else warm, warm)),
    }
    return fermenter_prose(sheet, __package__, plant(external), figures)

"""The note's sections and figures. The sketches are the sheets' own views, with fewer remarks."""

from zapiska.note.assemble import Prose
from zapiska.recipes.fermentation.figures import fermenter_prose, temperature_plot
from zapiska.recipes.figures import sketch
from zapiska.recipes.jet_fermenter import aerator_views, head_views, sheets
from zapiska.recipes.jet_fermenter.design import Design
from zapiska.recipes.jet_fermenter.plant import PLANT

SECTIONS = {
    "introduction": "введение",
    "plant": "схема производства и выбор ферментатора",
    "regime": "потребность в кислороде и тепловыделение",
    "aerator": "расчёт теплообменника-аэратора",
    "cooling": "тепловой расчёт",
    "accumulator": "расчёт ёмкости-накопителя",
    "hydraulics": "гидравлический расчёт",
    "construction": "конструктивный расчёт",
    "control": "контроль работы установки",
    "characteristics": "техническая характеристика",
    "conclusion": "заключение",
}
_SKETCHED = ("aerator-head", "exchanger", "central", "cup", "support", "shell", "cone")


def prose(design: Design) -> Prose:
    warm = design.sheet["cooling_temperature"]
    figures = {
        "apparatus": lambda: sketch(sheets.main_view(design)[0], design.parts, _SKETCHED, (150, 108)),
        "head": lambda: sketch(
            head_views.head_view(design),
            design.head_parts,
            ("tube-sheet", "partition", "extension", "nozzle-plate", "jet"),
            (100, 62),
        ),
        "layout": lambda: sketch(
            aerator_views.tube_layout(design.bundle, "", as_plate=True), (), (), (120, 70), sizes=True
        ),
        "temperatures": lambda: temperature_plot(design.sheet, (design.sheet["loop_return_temperature"], warm)),
    }
    return fermenter_prose(design.sheet, __package__, PLANT, figures)

"""The note's sections and figures."""

from zapiska.calc.sources import EQUIPMENT
from zapiska.note.assemble import Prose
from zapiska.note.template import Illustration
from zapiska.recipes.figures import sketch
from zapiska.recipes.fluid_bed import views
from zapiska.recipes.fluid_bed.charts import velocity_chart
from zapiska.recipes.fluid_bed_granulator import sheets
from zapiska.recipes.fluid_bed_granulator.design import Design

SECTIONS = {
    "introduction": "введение",
    "apparatus": "способы гранулирования и выбор аппарата",
    "balance": "материальный баланс",
    "hydrodynamics": "скорость воздуха и диаметры аппарата",
    "heights": "время пребывания и высота аппарата",
    "construction": "конструктивный расчёт",
    "characteristics": "техническая характеристика",
    "conclusion": "заключение",
}
_SHOWN = ("body", "plenum", "grid", "lower-grid", "sprayer", "swirler", "gate", "feeder", "air_in", "air_out")


def prose(design: Design) -> Prose:
    sheet, c = design.sheet, design.chamber

    def apparatus() -> Illustration:
        return sketch(views.add_bed(c, sheets.main_view(design)[0]), design.parts, _SHOWN, (125, 165))

    points = [
        ("гранулы в слое", sheet["granule_diameter"], sheet["actual_velocity"]),
        ("порошок в сепарационной зоне", sheet["powder_diameter"], sheet["separator_velocity"]),
    ]
    figures = {
        "apparatus": apparatus,
        "velocities": lambda: velocity_chart(sheet, sheet["granule_density"], points),
        "holes": lambda: sketch(views.perforation(c.grid, ""), (), (), (45, 45), sizes=True),
    }
    packages = (__package__, "zapiska.recipes.fluid_bed", "zapiska.recipes.granulation")
    return Prose(packages, (EQUIPMENT,), figures, {"chamber": c})

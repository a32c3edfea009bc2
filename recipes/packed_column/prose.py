"""The note's sections and figures. The sketches are the sheets' own views, with fewer remarks."""

from zapiska.calc.inputs import BY_TASK
from zapiska.calc.sources import EQUIPMENT
from zapiska.note.assemble import Prose
from zapiska.note.template import Illustration
from zapiska.recipes.columns import figures as shared
from zapiska.recipes.figures import sketch
from zapiska.recipes.packed_column import distributor_views, sheets
from zapiska.recipes.packed_column.design import Design

SECTIONS = {
    "introduction": "введение",
    "apparatus": "устройство колонны и выбор насадки",
    "diameter": "диаметр колонны",
    "packing": "высота и сопротивление насадки",
    "internals": "внутренние устройства и высота колонны",
    **shared.SECTIONS_AFTER,
}


def prose(design: Design) -> Prose:
    sheet, tray = design.sheet, design.distributor
    shown = ("distributor", "grid", "hold-down", "spray", "packing", "demister", "support", "manhole", "shell", "head")
    drops = {"Смоченная насадка": 5, "Сухая насадка": 4}
    figures = {
        "apparatus": lambda: sketch(sheets.main_view(design)[0], design.parts, shown, (120, 180)),
        "distributor": lambda: sketch(distributor_views.plan(tray, fine=False), (), (), (90, 90), sizes=True),
        "nipple": lambda: sketch(distributor_views.nipple_view(tray), (), (), (60, 70), sizes=True),
        "drop": lambda: Illustration(shared.loading_plot(sheet, "Сопротивление, Па", drops)),
    }
    stage = sheet["stage_height"].choice
    context = {
        "rings": str(design.rings),
        "ceramic": design.rings.material == "керамические",
        "own_stage": bool(stage and stage.reason == BY_TASK),
        "computed": set(sheet.steps),
        "nozzles": design.body.nozzles,
        "two_manholes": len(design.manholes) > len(design.beds),
    }
    return Prose((__package__, shared.__package__), (EQUIPMENT,), figures, context)

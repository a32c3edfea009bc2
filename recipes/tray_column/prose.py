"""The note's sections and figures. The sketches are the sheets' own views, with fewer remarks."""

from dataclasses import replace

from zapiska.calc.inputs import BY_TASK
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.note.assemble import Prose
from zapiska.note.plots import Guide, Mark, Panels, Plot, Series, numbers
from zapiska.note.template import Illustration
from zapiska.recipes.blocks import positions
from zapiska.recipes.columns import figures as shared
from zapiska.recipes.figures import sketch
from zapiska.recipes.tray_column import elements, sheets, tables, tray_views
from zapiska.recipes.tray_column.design import Design
from zapiska.recipes.tray_column.overflow import VELOCITY_COEFFICIENT
from zapiska.recipes.tray_column.task import FOAMING, TRAYS

SECTIONS = {
    "introduction": "введение",
    "apparatus": "устройство колонны и выбор тарелок",
    "diameter": "диаметр колонны",
    "checks": "проверка работоспособности тарелок",
    "height": "число тарелок и высота колонны",
    "resistance": "гидравлическое сопротивление",
    **shared.SECTIONS_AFTER,
}
_STEMS = {"bubble_cap": "колпачков", "valve": "клапанн", "sieve": "ситчат", "grid": "решётчат"}


def _velocity_chart(sheet: Worksheet) -> Plot:
    """What stands in for the manual's figure В1, with this design's point."""
    flow, factor = sheet["flow_parameter"].number, sheet["velocity_coefficient"].number
    low, high = min(0.01, flow / 2), max(1, 2 * flow)
    xs = [low * (high / low) ** (step / 40) for step in range(41)]
    curves = [
        Guide(xs, [VELOCITY_COEFFICIENT.evaluate({"h": h, "X": x}) for x in xs], f"0,{h // 100} м", 0.08)
        for h in range(300, 701, 100)
    ]
    return Plot(
        "Параметр потока X",
        "Коэффициент C, м/с",
        [Series("", [flow], [factor], "dots")],
        [Mark(flow, factor, str(sheet["velocity_coefficient"].printed), side="ne")],
        size=(150, 80),
        guides=curves,
        x_range=(low, high),
        y_range=(0, max(0.14, 1.15 * factor)),
        log="x",
    )


def prose(design: Design) -> Prose:
    sheet, tray = design.sheet, design.tray
    limit = sheet["allowed_entrainment" if tray.weirs else "tray_spacing"]
    bounded = "Унос, кг/кг" if tray.weirs else "Расстояние, м"
    loading = [
        shared.loading_plot(sheet, bounded, {"": 4}, limit),
        shared.loading_plot(sheet, "Сопротивление, Па", {"": 5}),
    ]
    shown = ("tray", "seal-pan", "baffle", "spray", "demister", "support", "manhole", "shell", "head", "drain")
    figures = {
        "apparatus": lambda: sketch(sheets.main_view(design)[0], design.parts, shown, (120, 185)),
        "element": lambda: sketch(elements.element_view(tray, positions(tray.parts)), (), (), (95, 55), sizes=True),
        "tray": lambda: sketch(tray_views.plan(tray, False), (), (), (85, 85), sizes=True),
        "chart": lambda: Illustration(_velocity_chart(sheet), "Числа у кривых – расстояние между тарелками"),
        "loading": lambda: Illustration(Panels([replace(plot, size=(80, 66)) for plot in loading], 2)),
    }
    loads, found = (numbers(sheet.tables["loading"], column) for column in (0, 4))
    spacing = sheet["tray_spacing"].choice
    context = {
        "kind": tray.kind,
        "tray_name": TRAYS[tray.kind],
        "stem": _STEMS[tray.kind],
        "foaming": FOAMING[sheet.decisions["foaming"]],
        "own_spacing": bool(spacing and spacing.reason == BY_TASK),
        "doubts": {doubt.code for doubt in sheet.warnings},
        "computed": set(sheet.steps),
        "nozzles": design.body.nozzles,
        "opened": design.opened,
        "panels": len(tray.deck.joints) + 1,
        "rows": len(tray.deck.rows),
        "thickness": round(tray.frame.thickness),
        "highest": round(max(load for load, value in zip(loads, found, strict=True) if value <= limit.number + 1e-9)),
    }
    return Prose((__package__, shared.__package__), (EQUIPMENT, tables.DOMANSKY), figures, context)

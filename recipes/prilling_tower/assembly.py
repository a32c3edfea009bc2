"""The sprayer's assembly drawing."""

import math

from zapiska.drawings import textblocks
from zapiska.drawings.layout import Drawing
from zapiska.drawings.lettering import decimal
from zapiska.drawings.shapes import Shape, polar
from zapiska.drawings.textblocks import Column
from zapiska.drawings.view import Balloon, Callout, Remark, Sight, Size, View
from zapiska.recipes.blocks import positions
from zapiska.recipes.prilling_tower.design import STEEL
from zapiska.recipes.prilling_tower.sprayer import SHAFT, SHEET, Basket, Rose, Sprayer
from zapiska.recipes.prilling_tower.sprayer_views import IN_JOINT, lower_end, perforation, section

_MOST_LISTED_ROWS = 60


def _hole_detail(s: Sprayer, main: View, letter: str) -> View:
    """The outermost holes, or the lowest."""
    text = f"Ø{decimal(s.hole, 2)}"
    if isinstance(s, Rose):
        rows = len(s.rows)
        last, before = (
            polar(s.curvature, 270 + math.degrees(s.row_angle(n)), (0, s.curvature)) for n in (rows, rows - 1)
        )
        remarks: list[Remark] = [Callout(last, text), Callout(before, f"Шаг по дуге {decimal(s.pitch)}")]
        return main.detail(letter, (before[0], before[1] + 1), 1.6 * s.pitch, remarks)
    assert isinstance(s, Basket)
    y = 25 + 0.5 * s.pitch
    x = s.foot / 2 + (s.width - s.foot) / 2 * y / s.height + SHEET
    remarks = [Size((x, y), (x, y + s.pitch), "right"), Callout((x - SHEET, y), text)]
    return main.detail(letter, (x, y + s.pitch / 2), 1.6 * s.pitch, remarks)


def assembly(s: Sprayer) -> Drawing:
    (main, whole), parts = section(s, balloons=True), s.parts()
    details, tables = [_hole_detail(s, main, "Б")], []
    requirements = [
        "*Размеры для справок.",
        f"Материал деталей – сталь {STEEL}. Сварка аргонодуговая.",
        "Отверстия сверлить по нормали к поверхности, равномерно по каждой окружности. Заусенцы удалить, кромки не "
        "притуплять.",
    ]
    if isinstance(s, Rose):
        widest = math.degrees(math.asin(s.diameter / 2 / s.curvature))
        main.remarks.append(Sight("А", "bottom"))
        number, edge, flange = positions(parts), -s.width / 2, s.flange
        remarks: list[Remark] = [Balloon(whole.points[key], number[key]) for key in IN_JOINT]
        remarks.append(Size((edge, s.joint - flange.thickness), (edge, s.joint), "left"))
        details.append(main.detail("В", (-flange.bolt_circle / 2 + 12, s.joint), 48, remarks))
        views, tables = [perforation(s, "А")], [_rows_table(s)] * (len(s.rows) <= _MOST_LISTED_ROWS)
        requirements.append(
            "Прокладка – из фторопласта. Форму струй проверить на воде при рабочем напоре; их отклонение от оси – не "
            f"более {decimal(widest)}°."
        )
    else:
        assert isinstance(s, Basket)
        views = []
        details += [*_shaft_details(s, main), perforation(s, "Развертка стенки стакана")]
        requirements.append(f"Число рядов отверстий – {s.rows}. Стакан в сборе с валом балансировать.")
    texts = [*tables, textblocks.numbered("Технические требования", requirements), textblocks.parts_table(parts)]
    return Drawing(main, views, details, texts, upright=False)


def _shaft_details(s: Basket, main: View) -> list[View]:
    """Its bearings, and the hub at its foot."""
    low, high, edge = s.top + 10, s.top + 160, 1.4 * SHAFT
    bearings: list[Remark] = [
        Size((-SHAFT / 2, s.summit), (SHAFT / 2, s.summit), "top", "Ø<>"),
        Size((-edge, high), (edge, high), "top", "Ø<>"),
        Size((edge, low), (edge, high), "right"),
    ]
    return [main.detail("А", (0, s.top + 100), 135, bearings), lower_end(s, main, "В")]


def _rows_table(s: Rose) -> Shape:
    cells = [[str(row), decimal(2 * s.row_radius(row)), str(count)] for row, count in enumerate(s.rows, 1)]
    depth = math.ceil(len(cells) / 3)
    cells += [["", "", ""]] * (3 * depth - len(cells))
    rows = [[cell for group in cells[index::depth] for cell in group] for index in range(depth)]
    columns = [Column("Номер", 18), Column("Диаметр, мм", 185 / 3 - 38), Column("Кол. отв.", 20)] * 3
    return textblocks.table("Окружности с отверстиями", columns, rows)

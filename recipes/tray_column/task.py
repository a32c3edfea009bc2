"""What is given for a tray column, and what the method leaves to its designer."""

from zapiska.calc.columns.task import ColumnChoices, Loads
from zapiska.calc.inputs import number, option
from zapiska.calc.messages import InputError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.tray_column.tables import CAPS, GRIDS

TRAYS = {"bubble_cap": "колпачковая", "valve": "клапанная", "sieve": "ситчатая", "grid": "решётчатая"}
FOAMING = {"medium": "средняя", "low": "малая", "high": "высокая"}
CATALOGUE = ("working_area", "downcomer_area", "weir_length", "liquid_path", "vapour_area", "cap_count")
_CALCULATED = "по расчёту; впишите из таблицы В4, В6 или В7 пособия вместе с column_diameter"
_OVERFLOW = ("bubble_cap", "valve", "sieve")
_ONLY_FOR = {
    **dict.fromkeys((*CATALOGUE, "velocity_coefficient", "weir_ratio", "weir_height", "apron_gap"), _OVERFLOW),
    **dict.fromkeys(("cap_count", "cap_diameter", "cap_clearance"), ("bubble_cap",)),
    **dict.fromkeys(("hole_diameter", "hole_pitch"), ("sieve",)),
    **dict.fromkeys(("slot_width", "slot_pitch"), ("grid",)),
    "vapour_area_share": ("bubble_cap", "valve"),
    "valve_pitch": ("valve",),
}


class Given(Loads):
    tray_type: str = option("тип тарелок", TRAYS)
    surface_tension: Value = number(Quantity("σ_ж", "поверхностное натяжение жидкости", "N/m"), 0.04, (0.003, 0.1))
    foaming: str = option("вспениваемость жидкости", FOAMING)


class Choices(ColumnChoices):
    velocity_coefficient: Value | None = number(
        Quantity("C", "коэффициент скорости пара", "m/s"),
        None,
        (0.01, 0.25),
        "по аппроксимации диаграммы Фэйра; впишите отсчёт по рисунку В1 пособия",
    )
    tray_efficiency: Value | None = number(
        Quantity("η_т", "КПД тарелки"), None, (0.1, 1), "обычный для этих тарелок; впишите отсчёт по рисунку В2 пособия"
    )
    working_area: Value | None = number(Quantity("F_р", "рабочая площадь тарелки", "m^2"), None, (0.1, 13), _CALCULATED)
    downcomer_area: Value | None = number(Quantity("F_сл", "площадь слива", "m^2"), None, (0.005, 4), _CALCULATED)
    weir_length: Value | None = number(Quantity("P_сл", "периметр слива", "m"), None, (0.3, 3.9), _CALCULATED)
    liquid_path: Value | None = number(
        Quantity("l_ж", "длина пути жидкости по тарелке", "m"), None, (0.2, 3.8), _CALCULATED
    )
    vapour_area: Value | None = number(Quantity("F_о", "площадь прохода пара", "m^2"), None, (0.01, 4), _CALCULATED)
    cap_count: Value | None = number(
        Quantity("m_к", "число колпачков на тарелке"), None, (7, 3000), _CALCULATED, whole=True
    )
    tray_spacing: Value | None = number(
        Quantity("h_т", "расстояние между тарелками", "m"), None, (0.3, 1), "по пособию; больше, если велик унос"
    )
    weir_ratio: Value = number(
        Quantity("k_сл", "отношение периметра слива к диаметру"), 0.75, (0.6, 0.87), "обычное для однопоточной тарелки"
    )
    weir_height: Value | None = number(
        Quantity("h_п", "высота сливной перегородки", "m"), None, (0.015, 0.15), "по расчёту, не ниже 30 мм"
    )
    apron_gap: Value | None = number(
        Quantity("a", "зазор под сливной планкой", "m"), None, (0.03, 0.12), "по пособию для этих тарелок"
    )
    vapour_area_share: Value = number(
        Quantity("k_о", "доля сечения колонны для прохода пара"), 0.1, (0.04, 0.16), "обычная для этих тарелок"
    )
    cap_diameter: Value | None = number(
        Quantity("d_к", "диаметр колпачка", "mm"), None, (60, 150), "по таблице В2 пособия: 60, 80, 100 или 150 мм"
    )
    cap_clearance: Value = number(
        Quantity("h_к", "расстояние от тарелки до нижнего края колпачка", "mm"), 5, (0, 20), "по пособию", (0, 10)
    )
    valve_pitch: Value | None = number(
        Quantity("t", "шаг клапанов", "mm"), None, (60, 200), "наибольший, при котором размещаются все клапаны"
    )
    hole_diameter: Value = number(
        Quantity("d_о", "диаметр отверстий", "mm"), 5, (2, 15), "меньшие легче забиваются", (2, 6)
    )
    hole_pitch: Value | None = number(Quantity("t", "шаг отверстий", "mm"), None, (4, 60), "три диаметра отверстия")
    slot_width: Value = number(Quantity("b", "ширина щели", "mm"), 4, (4, 6), "по таблице В5 пособия: 4 или 6 мм")
    slot_pitch: Value = number(Quantity("t", "шаг щелей", "mm"), 10, (8, 28), "по таблице В5 пособия")
    allowed_entrainment: Value = number(Quantity("[U]", "допустимый унос", "kg/kg"), 0.1, (0.01, 0.3), "по пособию")
    manhole_interval: Value = number(
        Quantity("n_и", "наибольшее число тарелок между люками"), 8, (3, 20), "по пособию", (5, 10), whole=True
    )
    manhole_spacing: Value = number(
        Quantity("h_л", "расстояние между тарелками у люка", "m"), 0.9, (0.8, 1.5), "по пособию", (0.8, 1)
    )
    feed_tray: Value | None = number(
        Quantity("N_пит", "номер тарелки питания, считая снизу"),
        None,
        (1, 300),
        "состав сырья не задан, поэтому – в средней части колонны",
        whole=True,
    )


def check_choices(sheet: Worksheet, given: Given, choose: Choices) -> None:
    """Refuse what the tables do not hold, and point out what this type of tray ignores."""
    changed = [
        name
        for name in _ONLY_FOR
        if (value := getattr(choose, name)) and value.number != Choices.model_fields[name].default
    ]
    for name in changed:
        if given.tray_type not in _ONLY_FOR[name]:
            sheet.warn("unused-choice", f"Ключ `choose.{name}` не учтён: тарелка {TRAYS[given.tray_type]}.")
        elif name in CATALOGUE and not choose.column_diameter:
            raise InputError(
                say(
                    f"choose.{name} belongs to a tray of one size: give choose.column_diameter too",
                    f"choose.{name} относится к тарелке одного размера: задайте и choose.column_diameter",
                )
            )
    if given.tray_type == "bubble_cap" and choose.cap_diameter:
        _listed("cap_diameter", choose.cap_diameter, [*CAPS], "В2")
    if given.tray_type == "grid":
        _listed("slot_width", choose.slot_width, [*GRIDS], "В5")
        _listed("slot_pitch", choose.slot_pitch, [*GRIDS[choose.slot_width.count][1]], "В5")


def _listed(name: str, value: Value, sizes: list[int], table: str) -> None:
    if value.mm not in sizes:
        known = ", ".join(map(str, sizes))
        raise InputError(
            say(
                f"choose.{name} = {value.mm:g} mm is not in the manual's table {table}; accepted: {known}",
                f"choose.{name} = {value}: такого значения нет в таблице {table} пособия; допустимо: {known}",
            )
        )

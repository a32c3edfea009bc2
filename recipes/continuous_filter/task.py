"""What the assignment gives for a continuous filter, and what it leaves to the designer or to a catalogue."""

from typing import Any

from zapiska.calc.filtration.kinetics import CAKE_THICKNESS, SPECIFIC_RESISTANCE
from zapiska.calc.filtration.machine import FilterChoices
from zapiska.calc.filtration.suspension import SuspensionInput
from zapiska.calc.inputs import number, option
from zapiska.calc.quantity import Quantity, Range, Value

TYPES = {"drum": "барабанный вакуум-фильтр", "disc": "дисковый вакуум-фильтр", "belt": "ленточный вакуум-фильтр"}
_TYPICAL = "типовое значение; уточняется по каталогу"
_CATALOGUE = "по каталогу; без него уточнённый расчёт не выполняется"


def _angle(symbol: str, name: str, default: float | None, accepted: Range, reason: str = _TYPICAL) -> Any:
    return number(Quantity(symbol, name, "deg"), default, accepted, reason)


class Input(SuspensionInput):
    filter_type: str = option("тип фильтра", TYPES)
    suspension_throughput: Value = number(
        Quantity("G_с", "производительность по суспензии", "t/day"), ..., (0.5, 50000)
    )
    cake_thickness: Value = number(CAKE_THICKNESS, ..., (1, 50))
    specific_resistance: Value = number(SPECIFIC_RESISTANCE, ..., (1e7, 1e14))


class Choices(FilterChoices):
    unit_area: Value | None = number(
        Quantity("F", "поверхность одного фильтра", "m^2"),
        None,
        (1, 250),
        "наименьшая в ряду, достаточная при наименьшем числе фильтров",
    )
    rotor_diameter: Value | None = number(
        Quantity("D", "диаметр барабана или дисков", "m"), None, (0.8, 4.2), "обычный для такой поверхности"
    )
    least_speed: Value | None = number(
        Quantity("n_min", "наименьшая частота вращения", "1/min"),
        None,
        (0.01, 10),
        "по пособию для фильтров этого типа",
    )
    greatest_speed: Value | None = number(
        Quantity("n_max", "наибольшая частота вращения", "1/min"),
        None,
        (0.01, 10),
        "по пособию для фильтров этого типа",
    )

    cell_count: Value = number(Quantity("z", "число ячеек барабана"), 24, (12, 48), _TYPICAL, whole=True)
    first_drying_angle: Value = _angle("φ_с1", "угол первого обезвоживания", 59.5, (10, 100))
    dead_angle_before_discharge: Value = _angle("φ_м2", "угол мёртвой зоны перед съёмом осадка", 5, (0, 20))
    discharge_angle: Value = _angle("φ_о", "угол отдувки и съёма осадка", 20, (5, 40))
    dead_angle_after_discharge: Value = _angle("φ_м3", "угол мёртвой зоны после съёма осадка", 13.5, (0, 30))
    regeneration_angle: Value = _angle("φ_р", "угол регенерации ткани", 20, (0, 40))
    wash_spread: Value = number(
        Quantity("k", "коэффициент растекания промывной жидкости"), 1.1, (1, 2), "в пределах пособия", (1.05, 1.2)
    )
    standard_filtration_angle: Value = _angle("φ_ф.ст", "угол фильтрования стандартного фильтра", 132, (40, 170))
    standard_washing_angle: Value | None = _angle(
        "φ_пс.ст", "угол промывки и второго обезвоживания стандартного фильтра", None, (20, 200), _CATALOGUE
    )

    disc_count: Value | None = number(
        Quantity("z", "число дисков"), None, (1, 14), "обычное для такой поверхности", whole=True
    )
    sector_count: Value = number(Quantity("z_с", "число секторов в диске"), 12, (8, 24), "по пособию", (12, 18), True)
    inner_filtration_angle: Value = number(
        Quantity("φ_фв", "угол фильтрования по внутреннему радиусу", "deg"),
        111.5,
        (60, 140),
        "середина диапазона пособия",
        (105, 118),
    )
    disc_discharge_angle: Value = _angle("φ_о", "угол съёма осадка, регенерации ткани и мёртвых зон", 55, (20, 100))
    immersion_angle: Value | None = _angle(
        "ψ_н", "угол погружения диска по наружному радиусу", None, (90, 178), _CATALOGUE
    )
    outer_filtration_angle: Value | None = _angle(
        "φ_фн", "угол фильтрования по наружному радиусу", None, (60, 178), _CATALOGUE
    )
    outer_drying_angle: Value | None = _angle(
        "φ_сн", "угол обезвоживания по наружному радиусу", None, (20, 200), _CATALOGUE
    )

    belt_width: Value | None = number(
        Quantity("b", "рабочая ширина ленты", "m"), None, (0.3, 3), "обычная для такой поверхности", (0.5, 1)
    )
    least_belt_speed: Value | None = number(
        Quantity("w_min", "наименьшая скорость ленты", "m/min"), None, (0.01, 60), "по каталогу; без неё не проверяется"
    )
    greatest_belt_speed: Value | None = number(
        Quantity("w_max", "наибольшая скорость ленты", "m/min"), None, (0.01, 60), "по каталогу; без неё не проверяется"
    )
    slot_share: Value = number(
        Quantity("k_щ", "доля поверхности ленты, прижатая вакуумом к столу"), 0.3, (0.05, 1), "оценка по ширине камер"
    )
    drum_grip: Value = number(
        Quantity("f_б", "коэффициент сцепления ленты с барабаном"), 0.25, (0.1, 0.6), "влажный обрезиненный барабан"
    )
    friction: Value = number(
        Quantity("f", "коэффициент трения скольжения"), 0.15, (0.02, 0.6), "смазанные или смоченные поверхности"
    )

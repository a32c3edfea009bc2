"""What the designer of any fluid-bed chamber may choose."""

from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value


class ChamberChoices(Section):
    hole_velocity: Value = number(
        Quantity("w_о", "скорость воздуха в отверстиях решётки", "m/s"),
        30,
        (5, 100),
        "при меньшей воздух распределяется неравномерно, при большей частицы истираются",
        (20, 50),
    )
    grid_resistance: Value = number(
        Quantity("ζ", "коэффициент сопротивления решётки"), 1.75, (0.5, 5), "тонкий лист со сверлёными отверстиями"
    )
    wall_thickness: Value | None = number(
        Quantity("s", "толщина стенки корпуса", "mm"), None, (2, 16), "конструктивно, по условиям жёсткости и сварки"
    )

"""What the filters in a round vessel share: its diameter, wall and heads."""

from zapiska.calc import mass, strength
from zapiska.calc.filtration.machine import too_large
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.batch_filter.task import Choices

LARGEST = 4000  # mm

OPENING_FORCE = Formula(
    "p * pi * (D + 2 * b)**2 / 4",
    gives=Quantity("Q_д", "сила давления, раскрывающая разъём", "N"),
    takes={"p": "MPa", "D": "mm", "b": "mm"},
)


def adopt_diameter(sheet: Worksheet, choose: Choices, diameter: float, reason: str = "") -> Value:
    if diameter > LARGEST:
        raise too_large(
            f"the area (input.area) needs a vessel over {LARGEST} mm across",
            f"для такой поверхности (input.area) нужен корпус диаметром больше {LARGEST} мм",
        )
    return choose.adopt(sheet, "vessel_diameter", diameter, reason)


def walls(sheet: Worksheet, choose: Choices, height: float, cone_angle: Value | None = None) -> Value:
    """For a closed vessel of this height, full of suspension under the filter's pressure."""
    return strength.size_walls(
        sheet,
        choose,
        diameter=sheet["vessel_diameter"],
        gas_pressure=sheet["pressure_drop"],
        density=sheet["suspension_density"],
        depth=constant("H_корп", "высота корпуса с днищем и крышкой", round(height) / 1e3, "m"),
        cone_angle=cone_angle,
    )


def opening_force(sheet: Worksheet, choose: Choices) -> Value:
    joint = {"p": sheet["design_pressure"], "D": sheet["vessel_diameter"], "b": choose.seal_width}
    return sheet.compute("opening_force", OPENING_FORCE, **joint)


def head_mass(diameter: float, wall: float) -> float:
    return mass.plate(mass.HEAD_AREA * (diameter + wall) ** 2, wall)

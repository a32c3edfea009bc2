"""A stirrer's power, and its impeller and drive weighed by proportion. Sizes are in millimetres."""

from zapiska.calc import mass
from zapiska.calc.formula import Formula
from zapiska.calc.motors import Motor, gear_mass
from zapiska.calc.parts import BOUGHT, UNITS, Part
from zapiska.calc.quantity import Quantity
from zapiska.calc.sources import EQUIPMENT

_BLADE_AREAS = {"propeller": 0.2, "paddle": 0.14, "turbine": 0.74, "disc": 0.85, "frame": 0.29, "anchor": 0.21}  # of d²

MIXING_POWER = Formula(
    "K * rho * n**3 * d**5",
    Quantity("N", "мощность перемешивания", "W"),
    {"K": "", "rho": "kg/m^3", "n": "1/s", "d": "m"},
    EQUIPMENT,
)


def impeller_mass(kind: str, diameter: float, thickness: float) -> float:
    """Blades of this thickness, and a hub."""
    return mass.plate(_BLADE_AREAS[kind] * diameter**2, thickness) + mass.ring(0.08 * diameter, 0, 0.1 * diameter)


def drive_parts(shaft: float, motor: Motor, face_seal: bool = False, elastic: bool = False) -> list[Part]:
    """Their keys are the points of drawings.stand.UprightDrive.section."""
    cube = mass.ring(shaft, 0, shaft)
    return [
        Part("stand", UNITS, "Стойка привода", mass.ring(5.5 * shaft + 60, 5.2 * shaft + 50, 9 * shaft + 150)),
        Part("bearing", UNITS, "Опора вала верхняя", 13 * cube),
        Part("seal", UNITS, "Уплотнение торцовое" if face_seal else "Уплотнение сальниковое", 8 * cube + 2),
        Part("coupling", UNITS, "Муфта втулочно-пальцевая" if elastic else "Муфта фланцевая", 14 * cube),
        Part("gear", BOUGHT, "Редуктор", gear_mass(shaft, motor.frame)),
        Part("motor", BOUGHT, motor.name, motor.mass),
    ]

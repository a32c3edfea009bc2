"""The six impellers of the manual's section 1.1."""

from dataclasses import dataclass

from zapiska.calc.quantity import Range

CLOSE_CLEARANCE = 1.5  # D/d: the formulas for upright blades hold up to it, and those for level blades from it


@dataclass(frozen=True)
class Kind:
    """`ratios` is the usual D/d, `speeds` are in 1/min and `diameters` in metres; `viscosity` is the most, in Pa·s."""

    name: str
    flow: str
    drag: float
    ratios: Range
    speeds: Range
    diameters: Range
    viscosity: float
    upright_blades: bool = False


KINDS = {
    "propeller": Kind("трёхлопастная", "осевое", 0.56, (3, 6), (100, 1000), (0.08, 2.5), 0.5),
    "paddle": Kind("лопастная", "окружное и радиальное", 0.88, (1.5, 2.5), (15, 90), (0.08, 2.5), 0.05),
    "turbine": Kind("турбинная", "радиальное", 8.4, (3, 6), (100, 350), (0.08, 2.5), 1),
    "disc": Kind("дисковая", "радиальное", 1.5, (3, 6), (350, 3500), (0.08, 0.8), float("inf")),
    "frame": Kind("рамная", "окружное", 1.28, (1.1, 1.3), (10, 60), (0.2, 2.5), 10, upright_blades=True),
    "anchor": Kind("якорная", "окружное", 1.28, (1.15, 1.5), (10, 60), (0.2, 2.5), 10, upright_blades=True),
}

"""The chart of velocities that bound a fluidised bed."""

import math
from collections.abc import Sequence

from zapiska.calc import fluidisation
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import GRAVITY, Value
from zapiska.calc.worksheet import Worksheet
from zapiska.note.plots import Mark, Plot, Series
from zapiska.note.template import Illustration


def velocity_chart(sheet: Worksheet, density: Value, points: Sequence[tuple[str, Value, Value]]) -> Illustration:
    """Against the particles' size, in this design's air. A point is a name, a diameter and a velocity."""
    medium = {"rho": sheet["gas_density"].si, "mu": sheet["gas_viscosity"].si}

    def velocity(reynolds: Formula, millimetres: float) -> float:
        d = millimetres / 1e3
        ar = fluidisation.ARCHIMEDES.evaluate({"g": GRAVITY.si, "d": d, "rho_s": density.si, **medium})
        return fluidisation.VELOCITY.evaluate({"Re": reynolds.evaluate({"Ar": ar}), "d": d, **medium})

    low, high = min(d.mm for _, d, _ in points) / 3, max(d.mm for _, d, _ in points) * 4
    sizes = [low * math.exp(step / 50 * math.log(high / low)) for step in range(51)]
    series = [
        Series(name, sizes, [velocity(formula, size) for size in sizes], "line")
        for name, formula in (
            ("Унос", fluidisation.TERMINAL_REYNOLDS),
            ("Начало псевдоожижения", fluidisation.ONSET_REYNOLDS),
        )
    ]
    marks = [Mark(d.mm, w.si, str(number), side="se") for number, (_, d, w) in enumerate(points, 1)]
    labels = "Диаметр частиц, мм", "Скорость воздуха, м/с"
    plot = Plot(*labels, series, marks, size=(150, 88), x_range=(low, high), log="xy", legend="lower right")
    return Illustration(plot, "; ".join(f"{number} – {name}" for number, (name, _, _) in enumerate(points, 1)))

"""A stirrer's shaft: its diameter by torsion, and its first critical speed."""

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet

DIAMETERS = (25, 40, 50, 65, 80, 95, 110, 130, 160, 200, 250)  # mm
SHAFT_DIAMETER = Quantity("d_вал", "диаметр вала", "mm")

# N/n is 2π times the true torque, and the diameter lacks 16/π: together they give 7 % more than the exact formula.
DESIGN_TORQUE = Formula(
    "N / n", gives=Quantity("M_рк", "расчётный крутящий момент", "N*m"), takes={"N": "W", "n": "1/s"}, source=EQUIPMENT
)
TORSION_DIAMETER = Formula(
    "cbrt(M / tau)",
    gives=Quantity("d_вал.р", "расчётный диаметр вала", "m"),
    takes={"M": "N*m", "tau": "Pa"},
    source=EQUIPMENT,
)
AREA_MOMENT = Formula("pi * d**4 / 64", gives=Quantity("J", "момент инерции сечения вала", "m^4"), takes={"d": "m"})
SHAFT_MASS = Formula(
    "pi * d**2 / 4 * L * rho", gives=Quantity("m_вал", "масса вала", "kg"), takes={"d": "m", "L": "m", "rho": "kg/m^3"}
)
# Rayleigh's method, with every impeller moved to where the shaft bends most, which errs on the low side.
_CRITICAL = Quantity("n_кр", "первая критическая частота вращения вала", "1/s")
_BEAM = {"E": "Pa", "J": "m^4", "z": "", "m": "kg", "shaft": "kg", "L": "m"}
CANTILEVER_CRITICAL_SPEED = Formula(
    "1 / (2 * pi) * sqrt(3 * E * J / ((z * m + 0.24 * shaft) * L**3))", gives=_CRITICAL, takes=_BEAM
)
SPAN_CRITICAL_SPEED = Formula(
    "1 / (2 * pi) * sqrt(48 * E * J / ((z * m + 0.5 * shaft) * L**3))", gives=_CRITICAL, takes=_BEAM
)
ALLOWED_SPEED = Formula(
    "k * n", gives=Quantity("[n]", "допускаемая частота вращения вала", "1/s"), takes={"k": "", "n": "1/s"}
)


def diameter_by_torsion(sheet: Worksheet, power: Value, speed: Value, stress: Value, prefix: str = "") -> Value:
    """The steps "design_torque" and "shaft_design_diameter"."""
    torque = sheet.compute(prefix + "design_torque", DESIGN_TORQUE, N=power, n=speed)
    return sheet.compute(prefix + "shaft_design_diameter", TORSION_DIAMETER, M=torque, tau=stress)


def diameters_from(least: float) -> list[int]:
    """Those of the series that are not below this many millimetres."""
    if least > DIAMETERS[-1]:
        raise DesignError(
            say(
                f"the torque needs a shaft of {least:.0f} mm, and the largest is {DIAMETERS[-1]} mm: "
                "take a smaller impeller or a lower speed",
                f"по крутящему моменту нужен вал {least:.0f} мм, а наибольший имеет {DIAMETERS[-1]} мм: "
                "уменьшите диаметр мешалки или частоту вращения",
            )
        )
    return [diameter for diameter in DIAMETERS if diameter >= least]

"""Heat transfer through a wall: temperature differences, surface and coolant flow."""

import math

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.worksheet import Worksheet

_GREATER = Quantity("Δt_б", "наибольшая разность температур", "K")
_SMALLER = Quantity("Δt_м", "наименьшая разность температур", "K")
_MEAN = Quantity("Δt_ср", "средняя разность температур", "K")

GREATER_DIFFERENCE = Formula("hot - cold", gives=_GREATER, takes={"hot": "degC", "cold": "degC"})
SMALLER_DIFFERENCE = Formula("hot - cold", gives=_SMALLER, takes={"hot": "degC", "cold": "degC"})
LOGARITHMIC_MEAN = Formula("(a - b) / log(a / b)", gives=_MEAN, takes={"a": "K", "b": "K"})
ARITHMETIC_MEAN = Formula("(a + b) / 2", gives=_MEAN, takes={"a": "K", "b": "K"})
SURFACE = Formula(
    "Q / (k * dt)",
    gives=Quantity("F", "требуемая поверхность теплопередачи", "m^2"),
    takes={"Q": "W", "k": "W/(m^2*K)", "dt": "K"},
)
COOLED_TEMPERATURE = Formula(
    "t - drop",
    gives=Quantity("t_обр", "температура жидкости после теплообменника", "degC"),
    takes={"t": "degC", "drop": "K"},
)
COOLANT_FLOW = Formula(
    "Q / (c * (t_out - t_in))",
    gives=Quantity("G_х", "массовый расход хладоносителя", "kg/s"),
    takes={"Q": "kW", "c": "kJ/(kg*K)", "t_out": "degC", "t_in": "degC"},
)


def mean_difference(sheet: Worksheet, prefix: str, *ends: tuple[Value, Value]) -> Value:
    """The mean of the two ends' differences; each end is its hot and its cold temperature."""
    smaller, greater = sorted(ends, key=lambda end: end[0].si - end[1].si)
    if smaller[0].si <= smaller[1].si:
        hot, cold = (value.to("degC") for value in smaller)
        raise DesignError(
            say(
                f"heat cannot flow from {hot:g} °C to {cold:g} °C",
                f"теплота не может переходить от среды при {hot:g} °C к среде при {cold:g} °C",
            )
        )
    a = sheet.compute(f"{prefix}greater_difference", GREATER_DIFFERENCE, hot=greater[0], cold=greater[1])
    b = sheet.compute(f"{prefix}smaller_difference", SMALLER_DIFFERENCE, hot=smaller[0], cold=smaller[1])
    formula = ARITHMETIC_MEAN if math.isclose(a.si, b.si, rel_tol=1e-3) else LOGARITHMIC_MEAN
    return sheet.compute(f"{prefix}mean_temperature_difference", formula, a=a, b=b)

"""Humid gas at atmospheric pressure, by the equations that the Ramzin chart is drawn from.

The plain functions take degrees Celsius and kilograms of vapour, and give kilojoules, per kilogram of dry gas.
"""

from zapiska.calc import water
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import ATMOSPHERE, Quantity, Value
from zapiska.calc.sources import PAVLOV
from zapiska.calc.worksheet import Worksheet

# A teacher reads the chart, so its constants are used and not those of real air: at 500 °C they differ by 3 %.
DRY_CAPACITY, LATENT_HEAT, VAPOUR_CAPACITY = 1.01, 2493, 1.97
CHART = {"c": (DRY_CAPACITY, "kJ/(kg*K)"), "r": (LATENT_HEAT, "kJ/kg"), "c_vapour": (VAPOUR_CAPACITY, "kJ/(kg*K)")}
WET_BULB_RANGE = (0.0, 99.0)
_MOLAR_RATIO = 0.622

ENTHALPY = Formula(
    "c * t + (r + c_vapour * t) * x",
    gives=Quantity("I", "энтальпия влажного газа на 1 кг сухого", "kJ/kg"),
    takes={"t": "degC", "x": "kg/kg"},
    constants=CHART,
    source=PAVLOV,
)
HUMIDITY = Formula(
    f"{_MOLAR_RATIO} * (phi * p / (P - phi * p))",
    gives=Quantity("x_0", "влагосодержание атмосферного воздуха", "kg/kg"),
    takes={"phi": "", "p": "Pa", "P": "Pa"},
    source=PAVLOV,
)
RELATIVE_HUMIDITY = Formula(
    f"x * P / (({_MOLAR_RATIO} + x) * p)",
    gives=Quantity("φ_2", "относительная влажность отработанного газа"),
    takes={"x": "kg/kg", "P": "Pa", "p": "Pa"},
)


def _vapour_pressure(celsius: float) -> float:
    return water.vapour_pressure(Value(Quantity("t", "температура", "degC"), celsius)).si


def enthalpy(celsius: float, moisture: float) -> float:
    return DRY_CAPACITY * celsius + (LATENT_HEAT + VAPOUR_CAPACITY * celsius) * moisture


def humidity(celsius: float, relative: float = 1) -> float:
    """Infinite from the boiling point on, where the gas takes up any amount of vapour."""
    pressure = relative * _vapour_pressure(min(celsius, 350))
    return _MOLAR_RATIO * pressure / (ATMOSPHERE.si - pressure) if pressure < ATMOSPHERE.si else float("inf")


def wet_bulb(celsius: float, moisture: float) -> float:
    """Where the state's line of constant enthalpy meets the saturation line; 0 if that is below freezing."""
    from scipy.optimize import brentq

    def excess(trial: float) -> float:
        return enthalpy(trial, humidity(trial)) - enthalpy(celsius, moisture)

    return 0.0 if excess(WET_BULB_RANGE[0]) >= 0 else float(brentq(excess, *WET_BULB_RANGE))


def dew_point(moisture: float) -> float:
    """0 if it is below freezing."""
    from scipy.optimize import brentq

    if humidity(WET_BULB_RANGE[0]) >= moisture:
        return 0.0
    return float(brentq(lambda trial: humidity(trial) - moisture, *WET_BULB_RANGE))


def vapour_pressure(sheet: Worksheet, key: str, temperature: Value, symbol: str, where: str) -> Value:
    """From the steam tables; `where` ends its name."""
    return sheet.record(key, water.vapour_pressure(temperature).called(symbol, f"давление насыщенного пара {where}"))


def ambient_humidity(sheet: Worksheet, temperature: Value, relative: Value) -> Value:
    """The step `ambient_humidity`, for air that is given by its relative humidity."""
    saturated = vapour_pressure(sheet, "ambient_vapour_pressure", temperature, "p_н0", "при температуре воздуха")
    return sheet.compute("ambient_humidity", HUMIDITY, phi=relative, p=saturated, P=ATMOSPHERE)

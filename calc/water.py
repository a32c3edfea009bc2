"""Liquid water and its vapour pressure, by IAPWS-IF97."""

import seuif97

from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Value

_SATURATED_RANGE = (0.0, 350.0)
_PRESSURE, _DENSITY, _HEAT_CAPACITY, _VISCOSITY, _CONDUCTIVITY, _TENSION = 0, 2, 8, 24, 26, 29  # seuif97's codes


def _saturated(temperature: Value, code: int) -> float:
    celsius, (low, high) = temperature.to("degC"), _SATURATED_RANGE
    if not low <= celsius <= high:  # seuif97 would answer with a negative error code
        raise DesignError(
            say(
                f"water properties are known from {low:g} to {high:g} °C, not at {celsius:.4g} °C",
                f"свойства воды известны от {low:g} до {high:g} °C, а требуются при {celsius:.4g} °C",
            )
        )
    return float(seuif97.tx(max(celsius, 0.01), 0, code))


def density(temperature: Value) -> Value:
    return Value(Quantity("ρ_в", "плотность воды", "kg/m^3"), _saturated(temperature, _DENSITY))


def heat_capacity(temperature: Value) -> Value:
    quantity = Quantity("c_в", "удельная теплоёмкость воды", "kJ/(kg*K)")
    return Value(quantity, _saturated(temperature, _HEAT_CAPACITY))


def viscosity(temperature: Value) -> Value:
    return Value(Quantity("μ_в", "динамическая вязкость воды", "Pa*s"), _saturated(temperature, _VISCOSITY))


def conductivity(temperature: Value) -> Value:
    return Value(Quantity("λ_в", "теплопроводность воды", "W/(m*K)"), _saturated(temperature, _CONDUCTIVITY))


def surface_tension(temperature: Value) -> Value:
    return Value(Quantity("σ_в", "поверхностное натяжение воды", "N/m"), _saturated(temperature, _TENSION))


def vapour_pressure(temperature: Value) -> Value:
    quantity = Quantity("p_н", "давление насыщенного водяного пара", "Pa")
    return Value(quantity, _saturated(temperature, _PRESSURE) * 1e6)

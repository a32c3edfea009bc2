"""Water and steam, by IAPWS-IF97. A function of a temperature alone is for the saturation line."""

import seuif97

from zapiska.calc.fluid import Curve, Fluid
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.sources import Source

IF97 = Source(
    "if97",
    "IAPWS R7-97(2012). Revised Release on the IAPWS Industrial Formulation 1997 for the Thermodynamic Properties "
    "of Water and Steam. – The International Association for the Properties of Water and Steam, 2012.",
)
_SATURATED_RANGE = (0.0, 350.0)  # beyond it seuif97 answers with a negative error code
_PRESSURE, _DENSITY, _ENTHALPY, _HEAT_CAPACITY = 0, 2, 4, 8  # seuif97's codes
_VISCOSITY, _CONDUCTIVITY, _TENSION = 24, 26, 29
_LIQUID, _VAPOUR = 0, 1


def _saturated(code: int, phase: int = _LIQUID, factor: float = 1) -> Curve:
    return Curve(lambda celsius: factor * float(seuif97.tx(max(celsius, 0.01), phase, code)), _SATURATED_RANGE)


def _latent_heat(celsius: float) -> float:
    return 1e3 * (_saturated(_ENTHALPY, _VAPOUR).function(celsius) - _saturated(_ENTHALPY).function(celsius))


WATER = Fluid(
    "water",
    "вода",
    "воды",
    {
        "density": _saturated(_DENSITY),
        "heat_capacity": _saturated(_HEAT_CAPACITY, factor=1e3),
        "viscosity": _saturated(_VISCOSITY),
        "conductivity": _saturated(_CONDUCTIVITY),
        "surface_tension": _saturated(_TENSION),
        "vapour_pressure": _saturated(_PRESSURE, factor=1e6),
        "vapour_density": _saturated(_DENSITY, _VAPOUR),
        "latent_heat": Curve(_latent_heat, _SATURATED_RANGE),
    },
    IF97,
    melting=0,
)


def _looked_up(temperature: Value, code: int, phase: int, quantity: Quantity) -> Value:
    celsius = temperature.to("degC")
    WATER.number("density", celsius)  # refuses a temperature off the saturation line
    return Value(quantity, _saturated(code, phase).function(celsius))


def density(temperature: Value) -> Value:
    return WATER.at(temperature, "в").density


def heat_capacity(temperature: Value) -> Value:
    return WATER.at(temperature, "в").heat_capacity.shown_in("kJ/(kg*K)")


def viscosity(temperature: Value) -> Value:
    return WATER.at(temperature, "в").viscosity


def conductivity(temperature: Value) -> Value:
    return WATER.at(temperature, "в").conductivity


def surface_tension(temperature: Value) -> Value:
    return WATER.at(temperature, "в").surface_tension


def vapour_pressure(temperature: Value) -> Value:
    return WATER.at(temperature).vapour_pressure.called("p_н", "давление насыщенного водяного пара")


def saturation_temperature(pressure: Value) -> Value:
    """At an absolute pressure."""
    return WATER.saturated(pressure).temperature.called("t_н", "температура насыщенного водяного пара")


def latent_heat(temperature: Value) -> Value:
    return WATER.at(temperature).latent_heat.shown_in("kJ/kg")


def liquid_enthalpy(temperature: Value) -> Value:
    return _looked_up(temperature, _ENTHALPY, _LIQUID, Quantity("i_в", "удельная энтальпия воды", "kJ/kg"))


def steam_enthalpy(temperature: Value) -> Value:
    quantity = Quantity("i_п", "удельная энтальпия насыщенного водяного пара", "kJ/kg")
    return _looked_up(temperature, _ENTHALPY, _VAPOUR, quantity)


def steam_density(temperature: Value) -> Value:
    return WATER.at(temperature).vapour_density.called("ρ_п", "плотность насыщенного водяного пара")

"""Dry and saturated air. The enthalpy formula stands in for a reading of the Ramzin chart."""

from zapiska.calc import water
from zapiska.calc.fluid import Fluid
from zapiska.calc.fluid_tables import COOLPROP, curves
from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.sources import PAVLOV
from zapiska.calc.worksheet import Worksheet

AIR = Fluid("air", "воздух", "воздуха", curves("air"), COOLPROP, gas=True)
HEAT_CAPACITY = constant("c_г", "удельная теплоёмкость сухого воздуха", 1.005, "kJ/(kg*K)")
NORMAL_DENSITY = constant("ρ_0", "плотность воздуха при нормальных условиях", 1.293, "kg/m^3")
OXYGEN_SHARE = 0.2314  # by mass

DENSITY = Formula(
    "rho0 * (T0 / (zero + t)) * (P / P0)",
    gives=Quantity("ρ_г", "плотность воздуха", "kg/m^3"),
    takes={"t": "degC", "P": "Pa"},
    constants={"rho0": (1.205, "kg/m^3"), "T0": (293, "K"), "zero": (273, "K"), "P0": (101325, "Pa")},
)
IDEAL_DENSITY = Formula(
    "P / (R * (zero + t))",
    gives=DENSITY.gives,
    takes={"t": "degC", "P": "Pa"},
    constants={"R": (287.05, "J/(kg*K)"), "zero": (273.15, "K")},
)
SUTHERLAND_VISCOSITY = Formula(
    "mu0 * ((zero + C) / (zero + t + C)) * ((zero + t) / zero)**1.5",
    gives=Quantity("μ_г", "динамическая вязкость воздуха", "Pa*s"),
    takes={"t": "degC"},
    constants={"mu0": (1.716e-5, "Pa*s"), "zero": (273.15, "K"), "C": (110.4, "K")},
)
MASS_FLOW = Formula(
    "rho * Q", gives=Quantity("G_г", "массовый расход воздуха", "kg/s"), takes={"rho": "kg/m^3", "Q": "m^3/s"}
)
SATURATED_HUMIDITY = Formula(
    "0.622 * (p / (P - p))",
    gives=Quantity("x_н", "влагосодержание насыщенного воздуха", "kg/kg"),
    takes={"p": "Pa", "P": "Pa"},
    source=PAVLOV,
)
HUMID_ENTHALPY = Formula(
    "c * t + x * (r + c_vapour * t)",
    gives=Quantity("i", "энтальпия влажного воздуха на 1 кг сухого", "kJ/kg"),
    takes={"c": "kJ/(kg*K)", "t": "degC", "x": "kg/kg"},
    constants={"r": (2501, "kJ/kg"), "c_vapour": (1.86, "kJ/(kg*K)")},
)


def saturated_enthalpy(sheet: Worksheet, key: str, gives: Quantity, temperature: Value, pressure: Value) -> Value:
    vapour = sheet.record(f"{key}_vapour_pressure", water.vapour_pressure(temperature))
    humidity = sheet.compute(f"{key}_humidity", SATURATED_HUMIDITY, p=vapour, P=pressure)
    return sheet.compute(f"{key}_enthalpy", HUMID_ENTHALPY, gives, c=HEAT_CAPACITY, t=temperature, x=humidity)

"""One three-tube element and its jet: energy, tube length, stability and the air drawn in (sections 3.1 and 3.2)."""

import math
from dataclasses import dataclass

from zapiska.calc.fermentation.broth import Broth
from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import PIPE_VELOCITY
from zapiska.calc.quantity import GRAVITY, Quantity, Value
from zapiska.calc.rounding import round_down
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.jet_fermenter.task import Choices

TUBE_LENGTHS = (1.5, 4.0)  # m
_ENERGY = Quantity("E", "удельная мощность струи")
_VOLUME = Quantity("V_см", "объём смеси в трубах одного элемента")

JET_POWER = Formula(
    "pi * rho * v**3 * d**2 / 8",
    gives=Quantity("N_с", "мощность одной струи", "W"),
    takes={"rho": "kg/m^3", "v": "m/s", "d": "m"},
    source=MANUAL.equation(61),
)
JET_KLA = Formula(
    "0.0067 * E * d**0.8",
    gives=Quantity("β_V^д", "достигаемый коэффициент массоотдачи", "1/s"),
    takes={"E": "W/m^3", "d": "m"},
    valid={"d": (0.005, 0.01)},
    empirical=True,
    source=MANUAL.equation(59),
)
SPECIFIC_ENERGY = Formula(
    "N / V",
    gives=Quantity("E", "удельная мощность струи", "W/m^3"),
    takes={"N": "W", "V": "m^3"},
    source=MANUAL.equation(60),
)
TUBE_LENGTH = Formula(
    "4 * V / (3 * pi * d**2)",
    gives=Quantity("H_тр.р", "расчётная длина каждой из трёх труб", "m"),
    takes={"V": "m^3", "d": "m"},
    source=MANUAL.equation(63),
)
CIRCULATION = Formula(
    "V / tau",
    gives=Quantity("Q_ц.р", "требуемый расход циркулирующей жидкости", "m^3/s"),
    takes={"V": "m^3", "tau": "s"},
    source=MANUAL.equation(64),
)
JET_FLOW = Formula(
    "v * (pi * d**2 / 4)",
    gives=Quantity("Q_ж", "расход жидкости через одно сопло", "m^3/s"),
    takes={"v": "m/s", "d": "m"},
)
ELEMENT_COUNT = Formula(
    "total / one",
    gives=Quantity("n_р", "расчётное число трёхтрубных элементов"),
    takes={"total": "m^3/s", "one": "m^3/s"},
    source=MANUAL.equation(65),
)
STABILITY_FACTOR = Formula(
    "1.35 - 1.87 * d",
    gives=Quantity("K", "коэффициент устойчивости"),
    takes={"d": "m"},
    valid={"d": (0.018, 0.036)},
    empirical=True,
)
LEAST_VELOCITY = Formula(
    "K * (H / d)**0.15 * (d0 / d)**0.4 * (g * d)**0.5",
    gives=Quantity("W_min", "наименьшая скорость устойчивой работы", "m/s"),
    takes={"K": "", "H": "m", "d": "m", "d0": "m", "g": "m/s^2"},
    source=MANUAL.equation(66),
)
JET_REYNOLDS = Formula(
    "v * L / nu",
    gives=Quantity("Re_с", "критерий Рейнольдса по длине струи"),
    takes={"v": "m/s", "L": "m", "nu": "m^2/s"},
)
JET_DIAMETER = Formula(
    "d * (1 + (4 * d - 0.0092) * Re**0.2)",
    gives=Quantity("d_с", "видимый диаметр струи", "m"),
    takes={"d": "m", "Re": ""},
    empirical=True,
    source=MANUAL.equation(72),
)
INJECTED_AIR = Formula(
    "v * (pi * (d_jet**2 - d**2) / 4)",
    gives=Quantity("Q_г", "расход воздуха, увлекаемого одной струёй", "m^3/s"),
    takes={"v": "m/s", "d_jet": "m", "d": "m"},
    source=MANUAL.equation(70),
)
FLOW_HOLDUP = Formula(
    "gas / (gas + liquid)",
    gives=Quantity("φ_1", "газосодержание в опускных и сливных трубах"),
    takes={"gas": "m^3/s", "liquid": "m^3/s"},
    source=MANUAL.equation(69),
)
TUBE_SURFACE = Formula(
    "3 * n * pi * (d + wall) * H",
    gives=Quantity("F_уст", "поверхность теплопередачи труб", "m^2"),
    takes={"n": "", "d": "m", "wall": "m", "H": "m"},
)


@dataclass(frozen=True)
class Sizes:
    nozzle: Value
    velocity: Value
    tube: Value


def size_element(sheet: Worksheet, sizes: Sizes, broth: Broth, kla: Value, volume: Value, choose: Choices) -> None:
    d0, v0, d = sizes.nozzle, sizes.velocity, sizes.tube
    energy = sheet.compute("specific_energy", JET_KLA.solved_for("E", _ENERGY), result=kla, d=d0)
    power = sheet.compute("jet_power", JET_POWER, rho=broth.density, v=v0, d=d0)
    mixture = sheet.compute("element_volume", SPECIFIC_ENERGY.solved_for("V", _VOLUME), result=energy, N=power)
    wanted = sheet.compute("tube_length", TUBE_LENGTH, V=mixture, d=d)
    # A shorter tube holds less mixture for the same jet, so rounding down is on the safe side.
    metres = min(max(round_down(wanted.si, 0.05), 0.05), TUBE_LENGTHS[1])
    reason = "с округлением вниз" if wanted.si <= TUBE_LENGTHS[1] else "наибольшая удобная в монтаже"
    length = sheet.choose("adopted_tube_length", Quantity("H_тр", "длина труб", "m"), metres, reason)

    total = sheet.compute("required_circulation", CIRCULATION, V=volume, tau=choose.residence_time)
    flow = sheet.compute("jet_flow", JET_FLOW, v=v0, d=d0)
    needed = sheet.compute("element_design_count", ELEMENT_COUNT, total=total, one=flow)
    named = Quantity("n", "число трёхтрубных элементов")
    count = sheet.choose("element_count", named, math.ceil(needed.number), "с округлением вверх")
    sheet.compute("cooler_area", TUBE_SURFACE, n=count, d=d, wall=choose.tube_wall, H=length)

    factor = sheet.compute("stability_factor", STABILITY_FACTOR, d=d)
    least = sheet.compute("least_velocity", LEAST_VELOCITY, K=factor, H=length, d=d, d0=d0, g=GRAVITY)
    named = Quantity("W_ж", "приведённая скорость жидкости в трубах")
    sheet.check("stability", sheet.compute("liquid_tube_velocity", PIPE_VELOCITY, named, Q=flow, d=d), ">", least)

    reynolds = sheet.compute("jet_reynolds", JET_REYNOLDS, v=v0, L=choose.jet_length, nu=broth.kinematic_viscosity)
    jet = sheet.compute("jet_diameter", JET_DIAMETER, d=d0, Re=reynolds)
    air = sheet.compute("jet_air_flow", INJECTED_AIR, v=v0, d_jet=jet, d=d0)
    sheet.compute("flow_holdup", FLOW_HOLDUP, gas=air, liquid=flow)

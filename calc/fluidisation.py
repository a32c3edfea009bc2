"""Spheres in a rising gas: the onset of fluidisation, the expanded bed, settling and entrainment.

Todes's interpolation formulas stand in for a reading of the chart Ly = f(Ar, ε).
"""

import math
from dataclasses import dataclass

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value
from zapiska.calc.solver import solve
from zapiska.calc.worksheet import Worksheet

_DENSITIES = {"rho": "kg/m^3", "rho_s": "kg/m^3"}
_VISCOUS, _INERTIAL = 18, 0.61  # the two terms of a single sphere's drag

ARCHIMEDES = Formula(
    "g * d**3 * rho * (rho_s - rho) / mu**2",
    gives=Quantity("Ar", "критерий Архимеда"),
    takes={"g": "m/s^2", "d": "m", **_DENSITIES, "mu": "Pa*s"},
)
DIAMETER = Formula(
    "cbrt(Ar * mu**2 / (g * rho * (rho_s - rho)))",
    gives=Quantity("d_у", "наибольший диаметр уносимых частиц", "m"),
    takes={"Ar": "", "mu": "Pa*s", "g": "m/s^2", **_DENSITIES},
)
VELOCITY = Formula(
    "Re * mu / (d * rho)",
    gives=Quantity("w", "скорость газа в полном сечении", "m/s"),
    takes={"Re": "", "mu": "Pa*s", "d": "m", "rho": "kg/m^3"},
)
ONSET_REYNOLDS = Formula(
    "Ar / (1400 + 5.22 * sqrt(Ar))",
    gives=Quantity("Re_пс", "критерий Рейнольдса в начале псевдоожижения"),
    takes={"Ar": ""},
)
TERMINAL_REYNOLDS = Formula(
    f"Ar / ({_VISCOUS} + {_INERTIAL} * sqrt(Ar))",
    gives=Quantity("Re_вит", "критерий Рейнольдса при витании"),
    takes={"Ar": ""},
)
BED_REYNOLDS = Formula(
    f"Ar * eps**4.75 / ({_VISCOUS} + {_INERTIAL} * sqrt(Ar * eps**4.75))",
    gives=Quantity("Re", "критерий Рейнольдса при рабочей скорости"),
    takes={"Ar": "", "eps": ""},
    valid={"eps": (0.4, 1)},
)
VOIDAGE = Formula(
    "((18 * Re + 0.36 * Re**2) / Ar)**0.21",
    gives=Quantity("ε", "порозность псевдоожиженного слоя"),
    takes={"Re": "", "Ar": ""},
)
LYASHCHENKO = Formula(
    "w**3 * rho**2 / (g * mu * (rho_s - rho))",
    gives=Quantity("Ly", "критерий Лященко"),
    takes={"w": "m/s", **_DENSITIES, "g": "m/s^2", "mu": "Pa*s"},
)
LYASHCHENKO_BY_REYNOLDS = Formula("Re**3 / Ar", gives=LYASHCHENKO.gives, takes={"Re": "", "Ar": ""})
NEWTON_VELOCITY = Formula(
    "1.667 * sqrt(g * d * (rho_s - rho) / rho)",
    gives=Quantity("v_вит", "скорость витания гранул", "m/s"),
    takes={"g": "m/s^2", "d": "m", **_DENSITIES},
)
BED_PRESSURE_DROP = Formula(
    "g * h * (rho_s - rho) * (1 - eps)",
    gives=Quantity("Δp_сл", "перепад давления на слое", "Pa"),
    takes={"g": "m/s^2", "h": "m", **_DENSITIES, "eps": ""},
)


@dataclass(frozen=True)
class Medium:
    """Particles of one material in a gas."""

    gas_density: Value
    viscosity: Value
    solid_density: Value

    def __post_init__(self) -> None:
        if self.solid_density.si <= self.gas_density.si:
            raise DesignError(
                say("particles no denser than the gas do not settle", "частицы, которые не плотнее газа, не оседают")
            )

    @property
    def operands(self) -> dict[str, Value]:
        return {"g": GRAVITY, "rho": self.gas_density, "rho_s": self.solid_density, "mu": self.viscosity}


def archimedes(sheet: Worksheet, key: str, medium: Medium, diameter: Value, gives: Quantity | None = None) -> Value:
    return sheet.compute(key, ARCHIMEDES, gives, d=diameter, **medium.operands)


def velocity(
    sheet: Worksheet, key: str, medium: Medium, diameter: Value, reynolds: Value, gives: Quantity | None = None
) -> Value:
    return sheet.compute(key, VELOCITY, gives, Re=reynolds, mu=medium.viscosity, d=diameter, rho=medium.gas_density)


def terminal_velocity(
    sheet: Worksheet, prefix: str, medium: Medium, diameter: Value, mark: str, particles: str
) -> Value:
    """The steps PREFIX_archimedes, PREFIX_reynolds and PREFIX_velocity.

    `mark` is the subscript of their symbols, and `particles` names them in the genitive.
    """
    named = Quantity(f"Ar_{mark}", f"критерий Архимеда для {particles}")
    ar = archimedes(sheet, f"{prefix}_archimedes", medium, diameter, named)
    named = Quantity(f"Re_{mark}", f"критерий Рейнольдса при витании {particles}")
    re = sheet.compute(f"{prefix}_reynolds", TERMINAL_REYNOLDS, named, Ar=ar)
    named = Quantity(f"w_{mark}", f"скорость витания {particles}")
    return velocity(sheet, f"{prefix}_velocity", medium, diameter, re, named)


def entrained_diameter(sheet: Worksheet, medium: Medium, gas_velocity: Value) -> Value:
    """The largest particle that the gas carries off, in the step `entrained_diameter`.

    On the way: the step `lyashchenko`; the root `entrained_archimedes` with its table of trials; and the steps
    `entrained_reynolds` and `entrained_lyashchenko`, which prove the root.
    """
    wanted = sheet.compute("lyashchenko", LYASHCHENKO, w=gas_velocity, **medium.operands)

    def balance(trial: Worksheet, ar: Value) -> tuple[Value, Value]:
        re = trial.compute("entrained_reynolds", TERMINAL_REYNOLDS, Ar=ar)
        named = Quantity("Ly_вит", "критерий Лященко для витающей частицы")
        return trial.compute("entrained_lyashchenko", LYASHCHENKO_BY_REYNOLDS, named, Re=re, Ar=ar), wanted

    # The drag lies between its greater term and twice that, which brackets the root.
    low, high = (
        max(math.sqrt((k * _VISCOUS) ** 3 * wanted.si), ((k * _INERTIAL) ** 3 * wanted.si) ** 2) for k in (1, 2)
    )
    ar = solve(sheet, "entrained_archimedes", ARCHIMEDES.gives, (low, high), balance)
    return sheet.compute("entrained_diameter", DIAMETER, Ar=ar, **medium.operands)

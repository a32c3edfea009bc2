"""Writes calc/fluids.csv from CoolProp and thermo, so that nobody who uses zapiska needs either.

pip install CoolProp thermo && python tools/fluid_tables.py
"""

import math
from collections.abc import Callable, Iterator
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from typing import Any

Row = dict[str, float | None]
COLUMNS = (
    "density",
    "heat_capacity",
    "viscosity",
    "conductivity",
    "surface_tension",
    "vapour_pressure",
    "vapour_density",
    "latent_heat",
)
GAS_CONSTANT = 8314.46  # J/(kmol·K)
PROPS: Any = import_module("CoolProp.CoolProp").PropsSI
CHEMICAL: Any = import_module("thermo").Chemical
PERRY: Any = import_module("chemicals.heat_capacity").Cp_data_Perry_Table_153_100


def _transport(name: str, kelvin: float, *state: object) -> Row:
    return {column: PROPS(code, "T", kelvin, *state, name) for column, code in zip(COLUMNS, "DCVL", strict=False)}


def air(kelvin: float) -> Row:
    return _transport("Air", kelvin, "P", 101325)


def pure(name: str) -> Callable[[float], Row]:
    def row(kelvin: float) -> Row:
        liquid, vapour = ("T", kelvin, "Q", 0, name), ("T", kelvin, "Q", 1, name)
        return _transport(name, kelvin, "Q", 0) | {
            "surface_tension": PROPS("I", *liquid),
            "vapour_pressure": PROPS("P", *liquid),
            "vapour_density": PROPS("D", *vapour),
            "latent_heat": PROPS("H", *vapour) - PROPS("H", *liquid),
        }

    return row


def incompressible(name: str) -> Callable[[float], Row]:
    return lambda kelvin: _transport(f"INCOMP::{name}", kelvin, "P", 2e6)


def _fitted(fit: Any, kelvin: float, factor: float = 1) -> float | None:
    """By thermo's default fit or, beyond its range, that of the VDI Heat Atlas. None where both would extrapolate."""
    for method in (fit.method, "VDI_PPDS", "VDI_TABULAR"):
        low, high = fit.T_limits.get(method, (0, 0))
        if low - 0.5 <= kelvin <= high + 0.5:
            return float(fit.calculate(kelvin, method)) * factor
    return None


def organic(name: str, perry: bool = False) -> Callable[[float], Row]:
    """`perry` takes the heat capacity from Perry's table 2-153, where thermo's default is an estimate."""
    chemical = CHEMICAL(name)
    per_kg = 1000 / chemical.MW

    def row(kelvin: float) -> Row:
        capacity = _fitted(chemical.HeatCapacityLiquid, kelvin, per_kg)
        if perry:
            fit = PERRY.loc[chemical.CAS]
            molar = sum(fit[letter] * kelvin**power for power, letter in enumerate("ABCDE"))
            capacity = molar / chemical.MW if fit.Tmin <= kelvin <= fit.Tmax else None
        volume = _fitted(chemical.VolumeLiquid, kelvin, per_kg)
        latent = _fitted(chemical.EnthalpyVaporization, kelvin, per_kg)
        pressure = _fitted(chemical.VaporPressure, kelvin)
        slope = ((_fitted(chemical.VaporPressure, kelvin + 0.01) or 0) - (pressure or 0)) / 0.01
        return {
            "density": volume and 1 / volume,
            "heat_capacity": capacity,
            "viscosity": _fitted(chemical.ViscosityLiquid, kelvin),
            "conductivity": _fitted(chemical.ThermalConductivityLiquid, kelvin),
            "surface_tension": _fitted(chemical.SurfaceTension, kelvin),
            "vapour_pressure": pressure,
            # By Clapeyron's equation, which also holds for the dimerised vapour of acetic acid.
            "vapour_density": 1 / (volume + latent / (kelvin * slope)) if volume and latent and pressure else None,
            "latent_heat": latent,
        }

    return row


def diphenyl_mixture() -> Callable[[float], Row]:
    """The eutectic of 73.5 % diphenyl ether and 26.5 % biphenyl, sold as Therminol VP-1."""
    ether, biphenyl, liquid = organic("diphenyl ether"), organic("biphenyl"), incompressible("TVP1")

    def row(kelvin: float) -> Row:
        pressure = PROPS("P", "T", kelvin, "Q", 0, "INCOMP::TVP1")
        found = liquid(kelvin) | {
            "vapour_pressure": pressure,
            "vapour_density": pressure * 166 / (GAS_CONSTANT * kelvin),
        }
        first, second = ether(kelvin)["latent_heat"], biphenyl(kelvin)["latent_heat"]
        return found | {"latent_heat": 0.735 * first + 0.265 * second if first and second else None}

    return row


def grid(low: float, high: float, *extra: float, step: int = 10) -> list[float]:
    return sorted({low, high, *extra, *range(math.ceil(low / step) * step, math.ceil(high), step)})


def lines() -> Iterator[str]:
    tables = {
        "air": (air, grid(-80, 1200, *range(-70, 100, 20), step=20)),
        "benzene": (pure("Benzene"), grid(5.6, 250)),
        "toluene": (pure("Toluene"), grid(-40, 280)),
        "methanol": (pure("Methanol"), grid(-40, 200)),
        "ethanol": (pure("Ethanol"), grid(-40, 200)),
        "freon_12": (pure("R12"), grid(-70, 90)),
        "ethyl_acetate": (organic("ethyl acetate"), grid(-40, 210)),
        "chlorobenzene": (organic("chlorobenzene"), grid(-40, 280)),
        "acetic_acid": (organic("acetic acid", perry=True), grid(16.7, 180, 117.8)),
        "carbon_tetrachloride": (organic("carbon tetrachloride", perry=True), grid(-22.8, 220, 115.5)),
        "cacl2_brine_25": (incompressible("MCA[0.25]"), grid(-29, 40, step=5)),
        "diphenyl_mixture": (diphenyl_mixture(), grid(12.5, 395)),
        "amt_300_oil": (incompressible("T66"), grid(0, 350, 5, 15, 25, 35)),
    }
    libraries = ", ".join(f"{name} {version(name)}" for name in ("CoolProp", "thermo", "chemicals"))
    yield f"# Made by tools/fluid_tables.py from {libraries}. SI units; liquids are saturated, air is at 101325 Pa."
    yield ",".join(("fluid", "celsius", *COLUMNS))
    for key, (source, temperatures) in tables.items():
        for celsius in temperatures:
            row = source(celsius + 273.15)
            cells = (f"{number:.5g}" if (number := row.get(column)) else "" for column in COLUMNS)
            yield ",".join((key, f"{celsius:g}", *cells))


if __name__ == "__main__":
    Path(__file__).parents[1].joinpath("calc/fluids.csv").write_text("\n".join(lines()) + "\n", encoding="utf-8")

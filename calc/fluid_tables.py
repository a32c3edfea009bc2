"""Reading fluids.csv, which tools/fluid_tables.py makes, and the sources of its numbers."""

import csv
from functools import cache
from importlib.resources import files

from zapiska.calc.fluid import Curve, tabulated
from zapiska.calc.sources import Source

COOLPROP = Source(
    "coolprop",
    "Bell I.H., Wronski J., Quoilin S., Lemort V. Pure and pseudo-pure fluid thermophysical property evaluation and "
    "the open-source thermophysical property library CoolProp // Industrial & Engineering Chemistry Research. – "
    "2014. – Vol. 53, № 6. – P. 2498–2508.",
)
THERMO = Source(
    "thermo",
    "Bell C. Thermo: chemical properties component of Chemical Engineering Design Library (ChEDL) : библиотека "
    "свойств веществ, версия 0.6.1. – URL: https://github.com/CalebBell/thermo.",
)
_LOGARITHMIC = ("viscosity", "vapour_pressure", "vapour_density")


@cache
def _rows() -> list[dict[str, str]]:
    lines = files("zapiska.calc").joinpath("fluids.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def curves(key: str) -> dict[str, Curve]:
    """A blank cell is beyond the range of that property's source."""
    rows = [row for row in _rows() if row["fluid"] == key]
    found = {}
    for name in list(rows[0])[2:]:
        if known := [row for row in rows if row[name]]:
            temperatures, numbers = ([float(row[column]) for row in known] for column in ("celsius", name))
            found[name] = tabulated(temperatures, numbers, name in _LOGARITHMIC)
    return found

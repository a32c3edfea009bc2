"""Milk and common-salt brine, by the tables of the heat-exchanger manual."""

from collections.abc import Sequence
from functools import cache

from zapiska.calc.fluid import Curve, Fluid, tabulated
from zapiska.calc.heat_sources import HEAT_MANUAL
from zapiska.calc.interpolation import interpolate

Rows = Sequence[tuple[float, ...]]
_COLUMNS = {"density": 1, "heat_capacity": 1, "conductivity": 1, "viscosity": 1e-4}  # after °C, with their units in SI

# The manual prints c = 3615 at 5 °C, which is out of line with the rest.
_MILK: Rows = (
    (5, 1033, 3850, 0.526, 29.6),
    (10, 1032, 3853, 0.531, 24.7),
    (15, 1031, 3854, 0.537, 21.0),
    (20, 1029, 3855, 0.542, 17.9),
    (30, 1026, 3856, 0.553, 13.3),
    (40, 1021, 3859, 0.564, 10.4),
    (50, 1017, 3864, 0.575, 8.5),
    (60, 1011, 3869, 0.586, 7.1),
    (70, 1006, 3879, 0.597, 6.2),
    (80, 1000, 3893, 0.608, 5.7),
)
# By the salt's mass percentage. At 16.2 % the manual prints c = 3509 at -12.2 °C and λ = 0.573 at 20 °C.
# fmt: off
_BRINES: dict[float, Rows] = {
    7: (
        (-4, 1050, 3818, 0.556, 21.58), (0, 1050, 3827, 0.559, 18.73), (10, 1050, 3835, 0.576, 14.12),
        (20, 1050, 3843, 0.593, 10.78),
    ),
    11: (
        (-7.5, 1080, 3672, 0.545, 26.48), (-5, 1080, 3672, 0.549, 24.42), (0, 1080, 3676, 0.556, 20.20),
        (10, 1080, 3684, 0.570, 15.20), (20, 1080, 3697, 0.593, 11.47),
    ),
    13.6: (
        (-9.8, 1100, 3580, 0.540, 34.32), (-5, 1100, 3584, 0.547, 26.08), (0, 1100, 3588, 0.554, 21.48),
        (10, 1100, 3601, 0.568, 16.18), (20, 1100, 3609, 0.593, 12.26),
    ),
    16.2: (
        (-12.2, 1120, 3500, 0.533, 42.17), (-10, 1120, 3504, 0.535, 34.91), (-5, 1120, 3508, 0.544, 28.34),
        (0, 1120, 3512, 0.552, 22.26), (10, 1120, 3525, 0.569, 17.26), (20, 1120, 3534, 0.585, 13.14),
    ),
    18.8: (
        (-15, 1140, 3425, 0.524, 47.76), (-10, 1140, 3429, 0.533, 38.74), (-5, 1140, 3433, 0.542, 31.18),
        (0, 1140, 3442, 0.550, 25.60), (10, 1140, 3454, 0.566, 18.54), (20, 1140, 3462, 0.582, 14.32),
    ),
    21.2: (
        (-15, 1160, 3358, 0.522, 52.76), (-10, 1160, 3362, 0.530, 43.05), (-5, 1160, 3366, 0.539, 34.42),
        (0, 1160, 3375, 0.547, 28.24), (10, 1160, 3383, 0.563, 20.10), (20, 1160, 3396, 0.579, 15.49),
    ),
}
# fmt: on
SALT_RANGE = (min(_BRINES), max(_BRINES))
# What the manual's table lacks, for its percentages, from CoolProp's INCOMP::MNA: the freezing point in °C, and the
# expansion at 0 and 20 °C in 1e-4/K.
_FREEZING = (-4.38, -7.34, -9.57, -12.11, -14.99, -18.01)
_EXPANSION = ((1.76, 2.56, 2.97, 3.3, 3.54, 3.69), (3.03, 3.48, 3.72, 3.91, 4.06, 4.16))


def _curves(rows: Rows) -> dict[str, Curve]:
    temperatures, *columns = zip(*rows, strict=True)
    return {
        name: tabulated(temperatures, [unit * number for number in column])
        for (name, unit), column in zip(_COLUMNS.items(), columns, strict=True)
    }


MILK = Fluid("milk", "молоко", "молока", _curves(_MILK), HEAT_MANUAL, melting=-0.55)


@cache
def nacl_brine(percent: float) -> Fluid:
    """Linear in temperature and then in the salt content, which must be within SALT_RANGE."""
    salts = [*_BRINES]
    near = sorted({max(salt for salt in salts if salt <= percent), min(salt for salt in salts if salt >= percent)})
    tables = [_curves(_BRINES[salt]) for salt in near]
    limits = max(table["density"].limits[0] for table in tables), 20

    def blended(name: str) -> Curve:
        def function(celsius: float) -> float:
            numbers = [table[name].function(celsius) for table in tables]
            return interpolate(percent, near, numbers) if len(near) > 1 else numbers[0]

        return Curve(function, limits)

    expansion = tabulated((0, 20), [1e-4 * interpolate(percent, salts, row) for row in _EXPANSION])
    curves = {name: blended(name) for name in _COLUMNS} | {"expansion": Curve(expansion.function, limits)}
    freezing = round(interpolate(percent, salts, _FREEZING), 1)
    return Fluid("nacl_brine", "рассол хлористого натрия", "рассола", curves, HEAT_MANUAL, melting=freezing)

"""The fluids that these recipes offer."""

from zapiska.calc import fluids
from zapiska.calc.fluid import Fluid
from zapiska.calc.food_fluids import MILK

FLUIDS: dict[str, Fluid] = {**fluids.FLUIDS, "milk": MILK}

"""The fluids that these recipes offer, and what may happen to them."""

from zapiska.calc import fluids
from zapiska.calc.fluid import Fluid
from zapiska.calc.food_fluids import MILK

FLUIDS: dict[str, Fluid] = {**fluids.FLUIDS, "milk": MILK}
CORROSIVE = ("acetic_acid", "milk")  # to carbon steel
PROCESSES = {
    "heating": "нагревание",
    "cooling": "охлаждение",
    "evaporation": "испарение",
    "condensation": "конденсация",
}

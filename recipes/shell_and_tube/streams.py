"""The two streams as the task gives them, and what makes a task impossible before any heat is counted."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from zapiska.calc.fluid import TRANSPORT, Fluid, State, steady
from zapiska.calc.messages import InputError, say
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.rounding import rounded
from zapiska.recipes.shell_and_tube.task import UTILITIES, Input
from zapiska.recipes.tubular.fluids import FLUIDS

Role = Literal["product", "utility"]
SATURATION_TOLERANCE = 1.0  # K: a liquid this little above its boiling point is taken as saturated
_OF = {"product": "продукта", "utility": "теплоносителя"}


@dataclass(frozen=True)
class Medium:
    """`change` is "condensing", "boiling" or nothing. Symbols have the index 1 if it is the `hot` one, else 2."""

    role: Role
    fluid: Fluid
    change: str
    hot: bool
    pressure: Value

    @property
    def index(self) -> str:
        return "1" if self.hot else "2"

    @property
    def of(self) -> str:
        return _OF[self.role]

    def quantity(self, letter: str, name: str, unit: str = "", mark: str = "") -> Quantity:
        return Quantity(f"{letter}_{self.index}{mark}", f"{name} {self.of}", unit)

    def named(self, value: Value, letter: str, name: str, mark: str = "") -> Value:
        """A value of the task under this stream's symbol."""
        return replace(value, quantity=self.quantity(letter, name, value.quantity.unit, mark))

    def at(self, temperature: Value) -> State:
        return self.fluid.at(temperature, self.index, self.pressure)

    @cached_property
    def boiling_point(self) -> float | None:
        """In °C, if it is known at this pressure."""
        curve = self.fluid.curves.get("vapour_pressure")
        if curve and curve.function(curve.limits[0]) <= self.pressure.si <= curve.function(curve.limits[1]):
            return self.fluid.boiling_point(self.pressure.si)
        return None

    def phase_faults(self, *temperatures: float) -> list[str]:
        """Why it cannot stay a liquid through these temperatures, in °C."""
        name, key, faults = self.fluid.name, self.fluid.key.replace("_", " "), []
        hottest, coldest, melting = max(temperatures), min(temperatures), self.fluid.melting
        if self.boiling_point is not None and hottest > self.boiling_point + SATURATION_TOLERANCE:
            needed = self.fluid.curves["vapour_pressure"]
            least = needed.function(min(hottest, needed.limits[1])) / 1e6
            faults.append(
                say(
                    f"{key} boils at {self.boiling_point:.1f} °C under {self.pressure.number:g} MPa, so it cannot be "
                    f"a liquid at {hottest:.4g} °C: input.{self.role}_pressure must be above {least:.2f} MPa",
                    f"{name} при {self.pressure} кипит при {rounded(self.boiling_point, 3)} °C и не может быть "
                    f"жидкостью при {rounded(hottest)} °C: давление input.{self.role}_pressure должно быть выше "
                    f"{rounded(least, 2)} МПа",
                )
            )
        if melting is not None and coldest < melting:
            faults.append(
                say(
                    f"{key} freezes at {melting:g} °C, so it cannot flow at {coldest:.4g} °C",
                    f"{name} замерзает при {rounded(melting)} °C и не может течь при {rounded(coldest)} °C",
                )
            )
        return faults


@dataclass(frozen=True)
class Stream:
    """A medium with its balance closed. `state` is at its mean temperature; `flow` is by mass."""

    medium: Medium
    inlet: Value
    outlet: Value
    state: State
    flow: Value

    @property
    def volume_flow(self) -> float:
        """In m³/s; of the liquid, if it changes phase."""
        return self.flow.si / self.state.density.si


def fluid_of(given: Input, role: Role) -> Fluid:
    """With the properties that the task gives in place of the table's."""
    own = {name: steady(value.si) for name in TRANSPORT if (value := getattr(given, f"{role}_{name}"))}
    key = given.product if role == "product" else UTILITIES[given.utility].fluid
    if key == "other":
        if missing := ", ".join(f"input.product_{name}" for name in TRANSPORT if name not in own):
            raise InputError(say(f'product = "other" needs {missing}', f'для product = "other" задайте {missing}'))
        # No change of density with temperature follows from one figure; this is water's at about 45 °C.
        return Fluid("product", "продукт", "продукта", own | {"expansion": steady(4e-4)})
    fluid = FLUIDS[key]
    if "density" in own and not fluid.gas:
        own["expansion"] = replace(fluid.curves["density"], function=lambda celsius: fluid.number("expansion", celsius))
    changed = fluid.having(**own)
    return replace(changed, source=None, remark="") if set(TRANSPORT) <= set(own) else changed


def required(given: Input, name: str) -> Value:
    value: Value | None = getattr(given, name)
    if value is None:
        raise InputError(
            say(
                f"input.{name} is required for {given.process} with {given.utility}",
                f"для этого процесса и теплоносителя нужно задать input.{name}",
            )
        )
    return value


def one_of(given: Input, first: str, second: str) -> Value:
    values: list[Value] = [value for name in (first, second) if (value := getattr(given, name))]
    if len(values) != 1:
        raise InputError(
            say(
                f"give exactly one of input.{first} and input.{second}: the other follows from it",
                f"задайте ровно одну из величин input.{first} и input.{second}: вторая находится расчётом",
            )
        )
    return values[0]

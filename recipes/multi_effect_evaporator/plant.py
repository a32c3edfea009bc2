"""What stays the same from one approximation to the next."""

from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc.evaporation.chamber import Kind, Tubes
from zapiska.calc.evaporation.solution import Solution
from zapiska.calc.quantity import Value
from zapiska.recipes.multi_effect_evaporator.task import Choices, Given


@dataclass(frozen=True)
class Plant:
    """`water` is all that is to be evaporated; `bleeds` are net of the flash vapour; `resistance` is the wall's."""

    given: Given
    choose: Choices
    kind: Kind
    solution: Solution
    tubes: Tubes
    water: Value
    bleeds: Sequence[Value]
    hottest: Value
    coldest: Value
    resistance: Value

    @property
    def count(self) -> int:
        return self.given.effects.count

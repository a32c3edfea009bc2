"""What a number means (Quantity), and a number with its meaning (Value)."""

from dataclasses import dataclass, replace

from zapiska.calc import units
from zapiska.calc.rounding import NO_BREAK, Printed, exactly, rounded

Range = tuple[float, float]


@dataclass(frozen=True)
class Quantity:
    """`symbol` is written as "l_к" or "C^*"; `name` is Russian, in lower case; `unit` is the one to print."""

    symbol: str
    name: str
    unit: str = ""


@dataclass(frozen=True)
class Choice:
    """Why a value was adopted, the range advised for it (in its own unit), and the task key that changes it."""

    reason: str
    advised: Range | None = None
    setting: str = ""


@dataclass(frozen=True)
class Value:
    """`number` is in the quantity's unit, at full precision. An exact one is given or adopted, not computed."""

    quantity: Quantity
    number: float
    key: str = ""
    exact: bool = False
    choice: Choice | None = None

    def to(self, unit: str) -> float:
        return units.convert(self.number, self.quantity.unit, unit)

    @property
    def si(self) -> float:
        return self.to(units.coherent(self.quantity.unit))

    @property
    def mm(self) -> float:
        return round(self.to("mm"), 6)

    @property
    def count(self) -> int:
        return round(self.number)

    @property
    def printed(self) -> Printed:
        return exactly(self.number) if self.exact else rounded(self.number)

    def shown_in(self, unit: str) -> "Value":
        return replace(self, quantity=replace(self.quantity, unit=unit), number=self.to(unit))

    def called(self, symbol: str, name: str) -> "Value":
        """The same number in another role, such as the yeast mass of an hour's end as the next hour's start."""
        return Value(Quantity(symbol, name, self.quantity.unit), self.number, exact=self.exact)

    def __str__(self) -> str:
        return with_unit(str(self.printed), self.quantity.unit)


def with_unit(number: str, unit: str) -> str:
    return number + ("" if unit in ("", "deg") else NO_BREAK) + units.label(unit)


def range_text(limits: Range, unit: str = "") -> str:
    low, high = limits
    if high == float("inf"):
        return "не менее " + with_unit(str(exactly(low)), unit)
    return with_unit(f"от {exactly(low)} до {exactly(high)}", unit)


def within(number: float, limits: Range) -> bool:
    slack = 1e-9 * abs(number)
    return limits[0] - slack <= number <= limits[1] + slack


def constant(symbol: str, name: str, number: float, unit: str = "") -> Value:
    return Value(Quantity(symbol, name, unit), number, exact=True)


GRAVITY = constant("g", "ускорение свободного падения", 9.81, "m/s^2")
ATMOSPHERE = constant("P_атм", "атмосферное давление", 101325, "Pa")

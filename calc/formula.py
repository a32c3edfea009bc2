"""A formula: one sympy expression that gives the value, the symbolic line and the substitution."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property

from zapiska.calc import expression
from zapiska.calc.dimensions import check_units
from zapiska.calc.expression import Expr
from zapiska.calc.quantity import Quantity, Range
from zapiska.calc.rearrange import isolate
from zapiska.calc.sources import Source

RESULT = "result"


@dataclass(frozen=True, eq=False)
class Formula:
    """`text` is Python arithmetic over the names in `takes`, which gives the unit that each is substituted in.

    `constants` are numbers with a unit (3600 s/h): printed as numbers, and counted in the dimension check.
    `valid` holds the ranges in which the formula may be trusted, in the units of `takes`; a name there that the text
    does not use, such as a column's diameter, is still passed to `Worksheet.compute`.
    An `empirical` formula is a fit that holds only in the units it takes, so its dimensions are not checked.
    """

    text: str
    gives: Quantity
    takes: Mapping[str, str]
    source: Source | None = None
    constants: Mapping[str, tuple[float, str]] = field(default_factory=dict)
    valid: Mapping[str, Range] = field(default_factory=dict)
    empirical: bool = False
    origin: "tuple[Formula, str] | None" = None

    @cached_property
    def expr(self) -> Expr:
        written = expression.parse(self.text)
        if self.origin is None:
            return written
        return isolate(written, expression.parse(self.origin[1]), expression.parse(RESULT))

    @cached_property
    def evaluate(self) -> Callable[[Mapping[str, float]], float]:
        return expression.evaluator(self.expr)

    def solved_for(self, name: str, gives: Quantity) -> "Formula":
        """The same relation with `name` as its result. What it gave before is now passed as `result`."""
        return _solved(self, name, gives)

    def check_dimensions(self) -> None:
        """Raises DimensionError unless the units agree."""
        if not self.empirical:
            constants = {name: unit for name, (_, unit) in self.constants.items()}
            check_units(self.expr, {**self.takes, **constants}, self.gives.unit)


@cache  # the note recognises a formula used again by its identity
def _solved(formula: Formula, name: str, gives: Quantity) -> Formula:
    takes = {other: unit for other, unit in formula.takes.items() if other != name} | {RESULT: formula.gives.unit}
    valid = {other: limits for other, limits in formula.valid.items() if other != name}
    gives = Quantity(gives.symbol, gives.name, formula.takes[name])
    return Formula(
        formula.text, gives, takes, formula.source, formula.constants, valid, formula.empirical, (formula, name)
    )

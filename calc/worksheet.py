"""The record of one calculation: every value, how it was found, and what the student should know about it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Choice, Quantity, Range, Value, range_text, within
from zapiska.calc.step import Check, Step, inputs

Cell = Value | str | None


@dataclass(frozen=True)
class Doubt:
    """A warning for review.md and results.json. Scripts rely on `code`; `message` is Russian."""

    code: str
    message: str


@dataclass(frozen=True)
class DataTable:
    """A column is headed by a text or by a quantity. Text may hold $math$. None is a blank."""

    columns: Sequence[Quantity | str]
    rows: Sequence[Sequence[Cell]]


@dataclass
class Worksheet:
    """A method writes here; the note, the drawings and results.json only read.

    To repeat a procedure for a table, run it on a new Worksheet for each row and keep the values it returns.
    """

    values: dict[str, Value] = field(default_factory=dict)
    steps: dict[str, Step] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    tables: dict[str, DataTable] = field(default_factory=dict)
    decisions: dict[str, str] = field(default_factory=dict)
    warnings: list[Doubt] = field(default_factory=list)
    departures: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)

    def __getitem__(self, key: str) -> Value:
        return self.values[key]

    def record(self, key: str, value: Value) -> Value:
        """Keep a value that comes from a table, a count or the task."""
        value = replace(value, key=key)
        if key in self.values:
            if self.values[key] != value:
                raise KeyError(f"{key} is already on the worksheet with another value")
            return value
        self.values[key] = value
        choice = value.choice
        if choice and choice.advised and not within(value.number, choice.advised):
            advised = range_text(choice.advised, value.quantity.unit)
            message = f"Величина «{value.quantity.name}» принята равной {value}, а рекомендуется {advised}."
            self.warn("outside-advice", message + (f" Ключ: `{choice.setting}`." if choice.setting else ""))
        return value

    def use(self, value: Value) -> Value:
        """Keep a value of the task under its own key. `compute` does so for its operands."""
        return self.record(value.key, value) if value.key and value.key not in self.values else value

    def choose(
        self, key: str, quantity: Quantity, number: float, reason: str, advised: Range | None = None, setting: str = ""
    ) -> Value:
        """Adopt a number («принимаем»)."""
        return self.record(key, Value(quantity, number, exact=True, choice=Choice(reason, advised, setting)))

    def compute(self, key: str, formula: Formula, gives: Quantity | None = None, /, **operands: Value) -> Value:
        """Apply a formula. `gives` renames the result when a general formula is used for a particular thing."""
        if set(operands) != set(formula.takes):
            raise TypeError(f"{key}: the formula takes {sorted(formula.takes)}, not {sorted(operands)}")
        quantity = replace(gives, unit=formula.gives.unit) if gives else formula.gives
        for operand in operands.values():
            self.use(operand)
        try:
            number = formula.evaluate(inputs(formula, operands))
        except (ArithmeticError, ValueError, TypeError) as error:
            raise DesignError(_undefined(key, quantity, operands)) from error
        self._warn_outside_range(formula, quantity, operands)
        result = self.record(key, Value(quantity, number))
        self.steps[key] = Step(formula, operands, result)
        return result

    def check(self, key: str, left: Value, relation: str, right: Value) -> bool:
        self.checks[key] = Check(self.use(left), relation, self.use(right))
        return self.checks[key].holds

    def tabulate(self, key: str, rows: Sequence[Sequence[Cell]], columns: Sequence[Quantity | str] = ()) -> None:
        """Keep a table. Without `columns`, it is headed by the quantities of its first row."""
        headings = columns or [cell.quantity if isinstance(cell, Value) else "" for cell in rows[0]]
        self.tables[key] = DataTable(headings, rows)

    def warn(self, code: str, message: str) -> None:
        if (doubt := Doubt(code, message)) not in self.warnings:
            self.warnings.append(doubt)

    def _warn_outside_range(self, formula: Formula, quantity: Quantity, operands: Mapping[str, Value]) -> None:
        for name, limits in formula.valid.items():
            operand = operands[name].shown_in(formula.takes[name])
            if not within(operand.number, limits):
                self.warn(
                    "out-of-range",
                    f"Формула для величины «{quantity.name}» применена вне своей области: {operand.quantity.name} – "
                    f"{operand}, а должно быть {range_text(limits, operand.quantity.unit)}.",
                )


def _undefined(key: str, quantity: Quantity, operands: Mapping[str, Value]) -> str:
    given = "; ".join(f"{value.quantity.symbol} = {value}" for value in operands.values())
    return say(
        f"{key} has no value for {given}: the formula divides by zero or leaves its domain",
        f"величина «{quantity.name}» не определена при {given}: деление на нуль или выход из области определения",
    )

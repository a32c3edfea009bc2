"""Declaring what a task file may say: numbers with units and ranges, options, and tables in files of their own."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from zapiska.calc import units
from zapiska.calc.messages import say, suggest
from zapiska.calc.quantity import Choice, Quantity, Range, Value, within
from zapiska.calc.rounding import split_number
from zapiska.calc.worksheet import Worksheet

BY_TASK = "по решению разработчика"
_LONGEST_WORDS = 60


@dataclass(frozen=True)
class Number:
    quantity: Quantity
    accepted: Range
    advised: Range | None = None
    reason: str = ""
    whole: bool = False

    def read(self, raw: object, default_unit: str | None = None) -> float:
        """The number in the quantity's unit. Raises ValueError saying what would be accepted."""
        unit = self.quantity.unit
        try:
            if isinstance(raw, bool) or not isinstance(raw, int | float | str):
                raise ValueError(raw)
            number, typed = split_number(raw) if isinstance(raw, str) else (float(raw), "")
            source = units.read_unit(typed) if typed else default_unit or unit
            # Temperatures are declared in degC, so a quantity in K is a difference, which people also write in °C.
            number = number if (source, unit) == ("degC", "K") else units.convert(number, source, unit)
        except (ValueError, OverflowError):
            raise ValueError(self._expected()) from None
        if not math.isfinite(number) or not within(number, self.accepted) or (self.whole and number % 1):
            raise ValueError(self._expected())
        return float(f"{number:.12g}")

    def _expected(self) -> str:
        (low, high), unit = self.accepted, self.quantity.unit
        return say(
            f"expected a {'whole ' * self.whole}number from {low:g} to {high:g} {unit}",
            f"нужно {'целое ' * self.whole}число от {low:g} до {high:g} {units.label(unit)}".replace(".", ","),
        ).rstrip()


@dataclass(frozen=True)
class Option:
    label: str
    options: Mapping[str, str]

    def read(self, raw: object) -> str:
        if not isinstance(raw, str) or raw not in self.options:
            raise ValueError(suggest(str(raw), self.options))
        return raw


@dataclass(frozen=True)
class Words:
    label: str

    def read(self, raw: object) -> str:
        words = " ".join("".join(c if c.isprintable() else " " for c in raw).split()) if isinstance(raw, str) else ""
        if not 0 < len(words) <= _LONGEST_WORDS:
            english = f"expected a text of up to {_LONGEST_WORDS} characters, in quotes"
            raise ValueError(say(english, f"нужен текст в кавычках, не длиннее {_LONGEST_WORDS} знаков"))
        return UserText(words)


class UserText(str):
    """A template prints it as typed, whatever markup it seems to hold."""


@dataclass(frozen=True)
class Column:
    """`headings` are regular expressions for a heading in lower case, without its unit."""

    key: str
    number: Number
    headings: Sequence[str]
    required: bool = True
    blank: float | None = None  # what a dash or an empty cell means; None: it is an error
    steady: bool = False  # changes little from row to row, so a severalfold jump is a typing slip


@dataclass(frozen=True)
class Record:
    """A row of a user's table, with the address of each cell for messages."""

    values: Mapping[str, Value]
    cells: Mapping[str, str] = field(repr=False)  # where a number stood does not change a result


@dataclass(frozen=True)
class TableFile:
    label: str
    columns: Sequence[Column]


Spec = Number | Option | Words | TableFile


def number(
    quantity: Quantity,
    default: Any,
    accepted: Range,
    reason: str = "",
    advised: Range | None = None,
    whole: bool = False,
) -> Any:
    """A field that holds a Value. Outside `accepted` it is an error; outside `advised`, a warning.

    A field of [choose] has a `reason` for its default; one of [input] has none.
    The default is a number, `...` for a required field, or None where the method works the number out by `reason`.
    """
    return _field(default, Number(quantity, accepted, advised, reason, whole))


def option(label: str, options: Mapping[str, str]) -> Any:
    """A field that holds one of the keys of `options`, by default the first. The values explain them in Russian."""
    return _field(next(iter(options)), Option(label, options))


def text(label: str, default: Any = ...) -> Any:
    """A field that holds a few words, such as the name of a liquid."""
    return _field(default, Words(label))


def table(label: str, columns: Sequence[Column], optional: bool = False) -> Any:
    """A field that names a CSV or xlsx file and holds its records; None if it is optional and left out."""
    return _field(None if optional else ..., TableFile(label, columns))


def _field(default: Any, spec: object) -> Any:
    info = Field(default, validate_default=True)
    info.metadata.append(spec)
    return info


class Section(BaseModel):
    """A table of the task file. Validated with the context {"read_table": a reader}."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    @classmethod
    def spec(cls, name: str) -> Spec | None:
        found = (item for item in cls.model_fields[name].metadata if isinstance(item, Spec))
        return next(found, None)

    def adopt(self, sheet: Worksheet, name: str, default: float, reason: str = "", prefix: str = "") -> Value:
        """The user's value for a field that may be left out, or else the one that the method has worked out."""
        if (chosen := getattr(self, name)) is not None:
            return sheet.record(prefix + name, chosen)
        spec = self.spec(name)
        assert isinstance(spec, Number)
        return sheet.choose(
            prefix + name, spec.quantity, default, reason or spec.reason, spec.advised, f"choose.{name}"
        )

    @field_validator("*", mode="plain")
    @classmethod
    def _read(cls, raw: object, info: ValidationInfo) -> object:
        name, context = info.field_name or "", info.context or {}
        match spec := cls.spec(name):
            case Number() if raw is not None:
                found = spec.read(raw)
                reason = spec.reason if found == cls.model_fields[name].default else BY_TASK
                choice = Choice(reason, spec.advised, f"choose.{name}") if spec.reason else None
                return Value(spec.quantity, found, name, exact=True, choice=choice)
            case Option() | Words():
                return spec.read(raw)
            case TableFile() if raw is not None:
                if not isinstance(raw, str) or not raw.strip():
                    raise ValueError(say("expected a file name in quotes", "нужно имя файла в кавычках"))
                return context["read_table"](name, raw, spec.columns)
        return raw

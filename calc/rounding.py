"""Numbers as the note prints them, and as people type them."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from zapiska.calc.units import superscript

DIGITS = 4
NO_BREAK = "\u00a0"
_EXACT_DIGITS = 7
_NUMBER = re.compile(
    r"(?P<mantissa>[-+]?(?:(?:\d{1,3}(?: \d{3}(?!\d))+|\d+)(?:[.,]\d*)?|[.,]\d+))"
    r"(?:[eEеЕ](?P<e>[-+]?\d{1,3})| ?[*·×xх] ?10(?:\^|\*\*)(?P<power>[-+]?\d{1,3}))?",
    re.ASCII,
)
_RAISED = re.compile("(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


@dataclass(frozen=True)
class Printed:
    """A rounded number: its digits with a decimal point, and a power of ten if it is written with one."""

    mantissa: str
    exponent: int = 0

    @property
    def python(self) -> str:
        return f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa

    @property
    def negative(self) -> bool:
        return self.mantissa.startswith("-")

    @property
    def digits(self) -> str:
        """The mantissa without its sign, with a decimal comma and, from five figures on, spaced thousands."""
        whole, _, fraction = self.mantissa.lstrip("-").partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", NO_BREAK)
        return f"{whole},{fraction}" if fraction else whole

    def __float__(self) -> float:
        return float(self.python)

    def __str__(self) -> str:
        return "−" * self.negative + self.digits + (f"·10{superscript(self.exponent)}" if self.exponent else "")


def rounded(number: float, digits: int = DIGITS) -> Printed:
    """To so many significant figures, halves up as on paper, without trailing zeros."""
    if number == 0:
        return Printed("0")
    full = Decimal(f"{number:.15g}")
    short = full.quantize(Decimal(1).scaleb(full.adjusted() - min(digits, 15) + 1), ROUND_HALF_UP)
    exponent = 0 if -3 <= short.adjusted() < 6 else short.adjusted()
    return Printed(f"{short.scaleb(-exponent).normalize():f}", exponent)


def exactly(number: float) -> Printed:
    """A given number in full, unless a change of unit has left it without an end."""
    full = rounded(number, _EXACT_DIGITS)
    return full if math.isclose(float(full), number, rel_tol=1e-11) else rounded(number)


def column(numbers: Sequence[float], exact: bool = False) -> list[Printed]:
    """A table's column, with one count of decimals all the way down."""
    singly = [exactly(number) if exact else rounded(number) for number in numbers]
    largest = max(map(abs, numbers), default=0)
    if largest == 0 or rounded(largest).exponent or 1e-9 < min(numbers) / largest < 1e-3:
        return singly
    if exact:
        decimals = max(len(f"{Decimal(number.python):f}".partition(".")[2]) for number in singly)
    else:
        wide = min(abs(number) for number in numbers if number) < largest / 10  # keeps three figures for the small ones
        decimals = max(0, DIGITS - 1 + wide - math.floor(math.log10(largest)))
    place = Decimal(1).scaleb(-decimals)
    return [Printed(f"{Decimal(f'{number:.15g}').quantize(place, ROUND_HALF_UP) + 0:f}") for number in numbers]


def round_up(number: float, step: float) -> float:
    """The next multiple of the step; a number that is one but for binary noise stays."""
    return round(math.ceil(number / step - 1e-9) * step, 12)


def round_down(number: float, step: float) -> float:
    return round(math.floor(number / step + 1e-9) * step, 12)


def split_number(text: str) -> tuple[float, str]:
    """The number that a text starts with, and the rest. Raises ValueError if there is none."""
    plain = " ".join(text.split()).replace("−", "-")
    plain = _RAISED.sub(lambda match: "^" + match[0].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), plain)
    if not (match := _NUMBER.match(plain)):
        raise ValueError(f"not a number: {text!r}")
    mantissa = match["mantissa"].replace(" ", "").replace(",", ".")
    return float(f"{mantissa}e{match['e'] or match['power'] or 0}"), plain[match.end() :].strip()

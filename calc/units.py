"""Units: conversion, Russian labels, and reading what people type."""

import ast
import re
from collections import Counter
from functools import cache
from typing import Any, NamedTuple


class _Unit(NamedTuple):
    definition: str
    label: str
    si: str
    spellings: str = ""


# pint's own registry takes a third of a second to load, and reads "t" and "at" differently from our users.
_UNITS = {
    "m": _Unit("[length]", "м", "m"),
    "kg": _Unit("[mass]", "кг", "kg"),
    "s": _Unit("[time]", "с", "s", "сек sec"),
    "K": _Unit("[temperature]", "К", "K"),
    "mol": _Unit("[substance]", "моль", "mol"),
    "rad": _Unit("[angle]", "рад", "rad"),
    "degC": _Unit("K; offset: 273.15", "°C", "K", "°С ºC ºС ℃ C оС oC"),
    "deg": _Unit("0.017453292519943295 * rad", "°", "rad", "град"),
    "percent": _Unit("0.01", "%", "1"),
    "mm": _Unit("1e-3 * m", "мм", "m"),
    "cm": _Unit("1e-2 * m", "см", "m"),
    "dm": _Unit("1e-1 * m", "дм", "m"),
    "um": _Unit("1e-6 * m", "мкм", "m", "µm μm"),
    "l": _Unit("1e-3 * m ** 3", "л", "m^3", "L"),
    "mg": _Unit("1e-6 * kg", "мг", "kg"),
    "g": _Unit("1e-3 * kg", "г", "kg"),
    "t": _Unit("1e3 * kg", "т", "kg"),
    "min": _Unit("60 * s", "мин", "s"),
    "h": _Unit("3600 * s", "ч", "s", "час hr"),
    "day": _Unit("86400 * s", "сут", "s", "d"),
    "kmol": _Unit("1e3 * mol", "кмоль", "mol"),
    "N": _Unit("kg * m / s ** 2", "Н", "N"),
    "mN": _Unit("1e-3 * N", "мН", "N"),
    "kN": _Unit("1e3 * N", "кН", "N"),
    "kgf": _Unit("9.80665 * N", "кгс", "N"),
    "Pa": _Unit("N / m ** 2", "Па", "Pa"),
    "mPa": _Unit("1e-3 * Pa", "мПа", "Pa"),
    "kPa": _Unit("1e3 * Pa", "кПа", "Pa"),
    "MPa": _Unit("1e6 * Pa", "МПа", "Pa"),
    "GPa": _Unit("1e9 * Pa", "ГПа", "Pa"),
    "bar": _Unit("1e5 * Pa", "бар", "Pa"),
    "atm": _Unit("101325 * Pa", "атм", "Pa"),
    "at": _Unit("98066.5 * Pa", "ат", "Pa"),
    "mmHg": _Unit("101325 / 760 * Pa", "мм рт. ст.", "Pa", "torr"),
    "J": _Unit("N * m", "Дж", "J"),
    "kJ": _Unit("1e3 * J", "кДж", "J"),
    "MJ": _Unit("1e6 * J", "МДж", "J"),
    "kcal": _Unit("4186.8 * J", "ккал", "J"),
    "W": _Unit("J / s", "Вт", "W"),
    "kW": _Unit("1e3 * W", "кВт", "W"),
    "MW": _Unit("1e6 * W", "МВт", "W"),
}
_SPELLINGS = {word: name for name, unit in _UNITS.items() for word in (name, unit.label, *unit.spellings.split())}
_PHRASES = {r"мм\.? ?рт\.? ?ст\.?": "mmHg", r"\bоб\.? ?/": "1/", r"\brpm\b": "1/min"}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·⋅×", "0123456789-***")
_NAME = re.compile(r"[A-Za-z]+")
_TYPED_FACTOR = re.compile(r"(?P<word>[^\d^*/() -]+)(?:\^?(?P<power>-?[1-4]))?")


@cache
def registry() -> Any:
    """The same units in pint, for checking formulas."""
    import pint

    units: Any = pint.UnitRegistry(None)
    for name, unit in _UNITS.items():
        units.define(f"{name} = {unit.definition}")
    return units


def superscript(number: int) -> str:
    return str(number).translate(_RAISED)


@cache
def _measure(unit: str) -> tuple[float, Counter[str]]:
    """A unit's size in base units, and the power of each. Loading pint for this would cost a build a quarter second."""

    def read(node: ast.expr) -> tuple[float, Counter[str]]:
        match node:
            case ast.Constant(int() | float() as number):
                return number, Counter()
            case ast.Name(name) if name in _UNITS:
                definition = _UNITS[name].definition.partition(";")[0]
                return (1.0, Counter([name])) if definition.startswith("[") else _measure(definition)
            case ast.BinOp(left, ast.Pow(), right):
                (size, powers), power = read(left), ast.literal_eval(right)
                return size**power, Counter({name: count * power for name, count in powers.items()})
            case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
                (size, powers), (other, more) = read(left), read(right)
                powers = powers.copy()
                (powers.update if isinstance(operator, ast.Mult) else powers.subtract)(more)
                return size * other if isinstance(operator, ast.Mult) else size / other, powers
        raise ValueError(f"unknown unit {unit!r}")

    return read(ast.parse(unit.replace("^", "**") or "1", mode="eval").body)


@cache
def _factor(source: str, target: str) -> float:
    (size, powers), (other, wanted) = _measure(source), _measure(target)
    if powers != wanted:
        raise ValueError(f"cannot convert {source or '1'} to {target or '1'}")
    return size / other


def convert(number: float, source: str, target: str) -> float:
    """Raises ValueError when the dimensions differ. A lone degC is a temperature; write a difference in K."""
    if source == target:
        return number
    if source == "degC":
        return (number + 273.15) * _factor("K", target)
    if target == "degC":
        return number * _factor(source, "K") - 273.15
    return number * _factor(source, target)


def coherent(unit: str) -> str:
    """The SI unit of the same form: kJ/(kg*h) gives J/(kg*s)."""
    si = _NAME.sub(lambda match: _UNITS[match[0]].si, unit)
    return "" if si == "1" else si


@cache
def label(unit: str) -> str:
    """The unit as a Russian text prints it: W/(m^2*K) gives Вт/(м²·К)."""
    if re.fullmatch(r"1/[a-z]+", unit):
        unit = f"{unit[2:]}^-1"
    words = _NAME.sub(lambda match: _UNITS[match[0]].label, unit)
    return re.sub(r"\^(-?\d)", lambda match: superscript(int(match[1])), words).replace("*", "·")


def read_unit(text: str) -> str:
    """Our spelling of a unit typed in Russian or English. Raises ValueError for anything else."""

    def factor(match: re.Match[str]) -> str:
        word = match["word"].rstrip(".")
        alike = {name for spelling, name in _SPELLINGS.items() if spelling.lower() == word.lower()}
        if word not in _SPELLINGS and len(alike) != 1:  # «мпа» could be milli- or mega-
            raise ValueError(f"unknown unit {word!r}")
        return (_SPELLINGS.get(word) or alike.pop()) + (f"^{match['power']}" if match["power"] else "")

    for pattern, spelling in _PHRASES.items():
        text = re.sub(pattern, spelling, text, flags=re.IGNORECASE)
    plain = re.sub(r"\s*([*/()^])\s*", r"\1", text.strip().translate(_LOWERED).replace("**", "^").replace("° ", "°"))
    unit = _TYPED_FACTOR.sub(factor, plain).replace(" ", "*")
    unit = re.sub(r"/([^/()]*\*[^/()]*)$", r"/(\1)", unit)  # Вт/м²·К means Вт/(м²·К)
    product = r"[A-Za-z]+(\^-?\d)?(\*[A-Za-z]+(\^-?\d)?){0,4}"
    if not re.fullmatch(rf"(1|{product})(/({product}|\({product}\))){{0,3}}", unit):
        raise ValueError(f"unknown unit {text!r}")
    return unit if unit == "degC" else unit.replace("degC", "K")

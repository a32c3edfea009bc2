"""The hourly cultivation regime that the teacher hands out."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.inputs import Column, Number, Record, Section, table
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.quantity import Quantity, Value, within
from zapiska.calc.worksheet import Cell, Worksheet

HOUR = Quantity("", "час")
VOLUME = Quantity("V_ж", "объём жидкости", "m^3")
YEAST = Quantity("D", "масса дрожжей", "kg")
TEMPERATURE = Quantity("t_кж", "температура культуральной жидкости", "degC")
_AIR = Quantity("V_0", "расход воздуха по режиму при нормальных условиях", "m^3/h")
_MOLASSES = Quantity("V_м", "часовая доза раствора мелассы", "l")
_SALTS = Quantity("V_с", "часовая доза растворов солей", "l")
_CONCENTRATIONS = (0.1, 600)  # kg/m³; pressed yeast itself is about 1100
_HEADINGS = {
    "hour": "Час",
    "volume": "Объём жидкости $V_ж$, м³",
    "yeast": "Масса дрожжей $D$, кг",
    "temperature": "Темпе\u00adратура $t_{кж}$, °C",
    "air": "Воздух $V_0$, м³/ч",
    "molasses": "Раствор мелассы $V_м$, л",
    "phosphate": "Раствор фосфата, л",
    "sulphate": "Раствор сульфата, л",
}


def _solution(key: str, quantity: Quantity, english: str, russian: str) -> Column:
    headings = (f"{english}( solution)?", f"(раствор|р-р) {russian}", russian)
    return Column(key, Number(quantity, (0, 5e5)), headings, required=False, blank=0)


COLUMNS = (
    Column(
        "hour",
        Number(HOUR, (0, 2000), whole=True),
        ("hours?|time", "часы?( .*)?|(номер|№) часа|время.*|исходные данные"),
    ),
    Column(
        "volume",
        Number(VOLUME, (0.01, 2000)),
        ("(liquid )?volume", "(набор|объем)( (культуральной )?жидкости.*)?"),
        steady=True,
    ),
    Column(
        "yeast",
        Number(YEAST, (0.01, 1e6)),
        ("yeast( mass)?|biomass", "((количество|кол-во|масса) )?дрожж(и|ей).*|биомасса"),
        steady=True,
    ),
    Column("temperature", Number(TEMPERATURE, (5, 50)), (r"temp(erature|\.)?", r"темп(ература.*|\.)?")),
    Column(
        "air",
        Number(_AIR, (0, 1e6)),
        ("air( flow)?", "(расход |подача )?воздуха?(?! на 1)( .*)?|всего"),
        required=False,
        blank=0,
    ),
    _solution("molasses", _MOLASSES, "molasses", "меласс[аы]"),
    _solution("phosphate", _SALTS, "phosphate", "((ди-? ?)?аммоний)?фос-? ?фата?"),
    _solution("sulphate", _SALTS, "sul(ph|f)ate", "сульфата?( аммония)?"),
)

CONCENTRATION = Formula(
    "D / V",
    gives=Quantity("X", "концентрация дрожжей", "kg/m^3"),
    takes={"D": "kg", "V": "m^3"},
    source=MANUAL.equation(14),
)


class RegimeInput(Section):
    regime: Sequence[Record] = table("почасовой режим выращивания: час, объём, дрожжи, температура", COLUMNS)


@dataclass(frozen=True)
class Hour:
    """One hour of the regime. Volume and yeast are at its start and end; the rest is of the row that ends it."""

    number: Value
    start_volume: Value
    volume: Value
    start_yeast: Value
    yeast: Value
    temperature: Value
    air: Value
    molasses: Value
    salts: Value


@dataclass(frozen=True)
class Regime:
    hours: Sequence[Hour]
    greatest_volume: Value
    has_air: bool


def read_regime(sheet: Worksheet, records: Sequence[Record], units: int = 1) -> Regime:
    """The worksheet gets the regime as given; what is returned is the share of one of so many `units`."""
    _check_rows(records)
    dosed = any(key in records[0].values for key in ("molasses", "phosphate", "sulphate"))
    hours = [_hour(before, after, dosed) for before, after in pairwise(records)]
    if all(hour.yeast.number <= hour.start_yeast.number for hour in hours):
        raise DesignError(
            say(
                "the yeast mass does not grow in any hour of the regime, so there is nothing to design for",
                "масса дрожжей не растёт ни в один час режима, проектировать аппарат не на что",
            )
        )
    _warn_of_falls(sheet, hours)
    if not dosed:
        sheet.assumptions.append("В режиме нет доз растворов: весь часовой прирост объёма принят за раствор мелассы.")
    sheet.decisions["doses"] = "given" if dosed else "from volume"
    keys = [key for key in _HEADINGS if key in records[0].values]
    rows: list[list[Cell]] = [[record.values[key] for key in keys] for record in records]
    sheet.tabulate("regime", rows, [_HEADINGS[key] for key in keys])
    _summarise(sheet, hours)
    volume = max((record.values["volume"] for record in records), key=lambda value: value.number)
    volume = sheet.record("regime_volume", volume.called("V_{ж max}", "наибольший объём жидкости"))

    def share(value: Value) -> Value:
        return replace(value, number=value.number / units)

    extensive = ("start_volume", "volume", "start_yeast", "yeast", "air", "molasses", "salts")
    hours = [replace(hour, **{name: share(getattr(hour, name)) for name in extensive}) for hour in hours]
    return Regime(hours, sheet.record("liquid_volume", share(volume)), has_air=any(hour.air.number for hour in hours))


def _check_rows(records: Sequence[Record]) -> None:
    if len(records) < 2:
        place = records[0].cells["hour"]
        raise InputError(
            say(f"{place}: a regime needs at least two rows", f"{place}: в режиме нужно хотя бы две строки")
        )
    problems = []
    for before, after in pairwise(records):
        found, wanted = after.values["hour"].count, before.values["hour"].count + 1
        if found != wanted:
            place = after.cells["hour"]
            problems.append(
                say(
                    f"{place}: hour {found} where {wanted} is expected; the method needs a row for every hour",
                    f"{place}: час {found}, а ожидается {wanted}; методике нужна строка на каждый час",
                )
            )
    for record in records:
        if not within(density := record.values["yeast"].si / record.values["volume"].si, _CONCENTRATIONS):
            place = record.cells["yeast"]
            problems.append(
                say(
                    f"{place}: this makes {density:.3g} kg of yeast in a cubic metre, and 0.1 to 600 is possible; "
                    "check the units",
                    f"{place}: выходит {density:.3g} кг дрожжей в кубометре, а возможно от 0,1 до 600; "
                    "проверьте единицы",
                )
            )
    if problems:
        raise InputError(*problems)


def _hour(before: Record, after: Record, dosed: bool) -> Hour:
    start, end = before.values, after.values
    litres = {key: end[key].number if key in end else 0 for key in ("molasses", "phosphate", "sulphate")}
    if not dosed:
        litres["molasses"] = max(0, round(end["volume"].to("l") - start["volume"].to("l"), 6))
    return Hour(
        number=end["hour"],
        start_volume=start["volume"].called("V_н", "объём жидкости в начале часа"),
        volume=end["volume"].called("V_к", "объём жидкости в конце часа"),
        start_yeast=start["yeast"].called("D_н", "масса дрожжей в начале часа"),
        yeast=end["yeast"].called("D_к", "масса дрожжей в конце часа"),
        temperature=end["temperature"],
        air=end.get("air", Value(_AIR, 0, exact=True)),
        molasses=Value(_MOLASSES, litres["molasses"], exact=True),
        salts=Value(_SALTS, litres["phosphate"] + litres["sulphate"], exact=True),
    )


def _warn_of_falls(sheet: Worksheet, hours: Sequence[Hour]) -> None:
    for what, falling in (
        ("Масса дрожжей", [hour for hour in hours if hour.yeast.number < hour.start_yeast.number]),
        ("Объём жидкости", [hour for hour in hours if hour.volume.number < hour.start_volume.number]),
    ):
        if falling:
            numbers = ", ".join(str(hour.number) for hour in falling)
            sheet.warn(
                "regime-falls",
                f"{what} в режиме убывает (часы: {numbers}). Расчёт выполнен по заданным числам; проверьте, нет ли "
                "опечатки: отбор жидкости методика не учитывает.",
            )


def _summarise(sheet: Worksheet, hours: Sequence[Hour]) -> None:
    first, last = hours[0], hours[-1]
    temperatures = sorted((hour.temperature for hour in hours), key=lambda value: value.number)
    sheet.record("duration", Value(Quantity("τ_ц", "продолжительность выращивания", "h"), len(hours), exact=True))
    sheet.record("start_volume", first.start_volume.called("V_нач", "начальный объём жидкости"))
    sheet.record("seed_yeast", first.start_yeast.called("D_нач", "начальная масса дрожжей"))
    sheet.record("final_yeast", last.yeast.called("D_кон", "конечная масса дрожжей"))
    sheet.record("lowest_temperature", temperatures[0].called("t_min", "наименьшая температура выращивания"))
    sheet.record("highest_temperature", temperatures[-1].called("t_max", "наибольшая температура выращивания"))


def mark_hour(sheet: Worksheet, key: str, name: str, hour: Hour) -> None:
    """Record which hour a part of the calculation is worked for."""
    sheet.record(key, replace(hour.number, quantity=Quantity("", name)))

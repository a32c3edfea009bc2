"""The prose and figures that all three evaporators' notes have."""

from collections.abc import Callable, Mapping, Sequence

from zapiska.calc.evaporation.body_parts import Built
from zapiska.calc.evaporation.place import Place
from zapiska.calc.sources import Source
from zapiska.calc.water import IF97
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.scheme import Scheme
from zapiska.note.assemble import Prose
from zapiska.note.plots import Mark, Plot, Series, numbers
from zapiska.note.template import Illustration
from zapiska.recipes.evaporation.arrangement import main_view
from zapiska.recipes.figures import scheme_figure, sketch

DISCIPLINE = "Процессы и аппараты пищевых производств"
OPENING = {"introduction": "введение", "plant": "схема установки и выбор аппарата"}
CLOSING = {
    "construction": "конструктивный расчёт",
    "auxiliaries": "вспомогательное оборудование",
    "control": "контроль работы установки",
    "characteristics": "техническая характеристика",
    "conclusion": "заключение",
}
SOLUTIONS = ("Раствор исходный", "Раствор частично упаренный", "Раствор упаренный")
_SKETCHED = (
    "chamber",
    "separator",
    "lid",
    "demister",
    "lug",
    "spray",
    "distributor",
    "skirt",
    "loop",
    "riser",
    "pump",
)


def evaporator_prose(
    sheet: Worksheet,
    built: Built,
    package: str,
    sources: Sequence[Source],
    scheme: Scheme,
    figures: Mapping[str, Callable[[], Illustration]],
    **context: object,
) -> Prose:
    shared = {
        "scheme": lambda: scheme_figure(scheme),
        "apparatus": lambda: sketch(main_view(built)[0], built.parts, _SKETCHED, (125, 165)),
        "system_curve": lambda: _system_curve(sheet),
    }
    known = {"position": scheme.positions, "instruments": scheme.instruments, "body": built.body, **context}
    known |= {"computed": set(sheet.steps), "warned": {doubt.code for doubt in sheet.warnings}}
    return Prose((package, __package__), (*sources, IF97), {**shared, **figures}, known)


def _system_curve(sheet: Worksheet) -> Illustration:
    table, head = sheet.tables["system_curve"], sheet["pump_head"]
    flows = numbers(table, 0)
    static, loss, design = sheet["static_head"].si, sheet["pump_line_loss"].si, sheet["pump_flow"].to("m^3/h")
    x = [flows[-1] * step / 40 for step in range(41)]
    curve = Series("", x, [static + loss * (flow / design) ** 2 for flow in x], "line")
    mark = Mark(design, head.si, f"Рабочая точка: {head}", side="nw")
    return Illustration(Plot("Подача, м³/ч", "Напор, м", [curve], [mark], size=(150, 66)))


def flux_balance(place: Place) -> Illustration:
    """The two fluxes against the trial difference on the steam's side."""
    table = place.sheet.tables[f"{place.prefix}trials"]
    x = numbers(table, 0)
    series = [
        Series(name, x, [flux / 1e3 for flux in numbers(table, column)])
        for name, column in (("От пара к стенке", 2), ("От стенки к раствору", 5))
    ]
    mark = Mark(place["steam_drop"].number, place["flux"].to("kW/m^2"), "", side="n")
    plot = Plot("Разность температур пара и стенки, К", "Тепловой поток, кВт/м²", series, [mark], from_zero=False)
    return Illustration(plot)


def by_effect(places: Sequence[Place], y_label: str, keys: Mapping[str, str], bars: bool = False) -> Illustration:
    """`keys` maps the keys that each effect holds to their names in the legend."""
    x = [float(place.index) for place in places]
    series = [
        Series(name, x, [place[key].number for place in places], "bars" if bars else "points")
        for key, name in keys.items()
    ]
    return Illustration(Plot("Корпус", y_label, series, from_zero=bars, size=(150, 66 if bars else 85)))

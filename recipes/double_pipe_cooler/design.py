"""The whole method: thermal, constructive, hydraulic and strength calculation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from zapiska.calc.convection import Side
from zapiska.calc.formula import Formula
from zapiska.calc.nozzles import Nozzle, Nozzles
from zapiska.calc.parts import Part, weigh
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.double_pipe import elements
from zapiska.recipes.double_pipe.battery import Battery, merged
from zapiska.recipes.double_pipe.pumping import size_pump
from zapiska.recipes.double_pipe.strength import check_pipes
from zapiska.recipes.double_pipe_cooler import transfer
from zapiska.recipes.double_pipe_cooler.balance import Balance, Stream, heat_balance
from zapiska.recipes.double_pipe_cooler.task import BRINE, Choices, Inputs

_DEPARTURES = (
    "В формуле (4.6) методических указаний напечатано 0,23; принято 0,023, как в формуле (4.8).",
    "Формула (4.7) названа в указаниях формулой переходного режима, но описывает турбулентный. В переходном режиме "
    "Nu из формул (4.6) и (4.8) умножен на поправку 0,0714·Re^0,29 – отношение уравнений двух режимов.",
    "Тепловая нагрузка найдена с одной теплоёмкостью при средней температуре: по формуле (4.2) для охлаждения она "
    "получилась бы отрицательной.",
)

FILLED_MASS = Formula(
    "m + (rho1 * S1 + rho2 * S2) * L",
    gives=Quantity("m_раб", "масса аппарата в рабочем состоянии", "kg"),
    takes={"m": "kg", "rho1": "kg/m^3", "S1": "m^2", "rho2": "kg/m^3", "S2": "m^2", "L": "m"},
)


@dataclass(frozen=True)
class Design:
    sheet: Worksheet
    given: Inputs
    balance: Balance
    battery: Battery
    nozzles: Mapping[str, Nozzle]
    parts: Sequence[Part]


def design(sheet: Worksheet, given: Inputs, choose: Choices) -> Design:
    balance = heat_balance(sheet, given, choose)
    inner, outer = transfer.choose_pipes(sheet, choose, balance)
    tube, annulus = transfer.flows(sheet, balance)
    area = transfer.surface(sheet, choose, balance, tube, annulus)
    battery = elements.arrange_elements(sheet, choose, area, inner, outer, annulus.volume)

    losses = elements.pressure_drops(sheet, choose, tube, annulus)
    lift = elements.top_height(sheet, battery)
    inside = _pump(sheet, choose, "product", "1", balance.product, losses[0], lift)
    outside = _pump(sheet, choose, "coolant", "2", balance.coolant, losses[1], lift)
    battery = check_pipes(
        sheet,
        choose,
        battery,
        tube_pressure=inside,
        annulus_pressure=outside,
        conductivity=choose.wall_conductivity,
        hottest=given.product_inlet_temperature,
    )

    nozzles = Nozzles(sheet)
    for role, of, pipe in (("product", "продукта", battery.inner), ("coolant", "хладоносителя", battery.branch)):
        nozzles.adopted(f"{role}_in", f"Вход {of}", pipe)
        nozzles.adopted(f"{role}_out", f"Выход {of}", pipe)
    parts = merged(battery.parts())
    channels = {
        "rho1": tube.density,
        "S1": sheet["tube_section"],
        "rho2": annulus.density,
        "S2": sheet["annulus_section"],
    }
    sheet.compute("filled_mass", FILLED_MASS, m=weigh(sheet, parts), L=sheet["path_length"], **channels)
    _remark(sheet, given, choose, balance)
    return Design(sheet, given, balance, battery, nozzles.by_key, parts)


def _pump(sheet: Worksheet, choose: Choices, role: str, index: str, stream: Stream, loss: Value, lift: Value) -> Value:
    """Returns the pump's pressure, which is the greatest in that stream's channel."""
    elements.refuse_boiling(
        stream.state.fluid, max(stream.inlet, stream.outlet, key=lambda t: t.si), choose.line_pressure
    )
    of, density = f"насоса {stream.state.fluid.genitive}", stream.state.density
    named = Quantity(f"p_{index}", f"избыточное давление {of}")
    pressure = elements.pump_pressure(sheet, f"{role}_pressure", named, loss, choose.line_pressure, density, lift)
    size_pump(sheet, choose, Side(f"{role}_", index, of), pressure, stream.volume, density)
    return pressure


def _remark(sheet: Worksheet, given: Inputs, choose: Choices, balance: Balance) -> None:
    sheet.departures += _DEPARTURES
    if given.product == "milk" and balance.product.state.temperature.number < 10:
        sheet.departures.append("Теплоёмкость молока при 5 °C принята 3850 Дж/(кг·К); напечатанное 3615 – опечатка.")
    sheet.assumptions.append(
        "Указания не задают расход хладоносителя, трубы, загрязнения, гидравлический и прочностной расчёты. Они "
        "выполнены по общим зависимостям; принятые величины – ключи раздела `[choose]`. Теплоприток из помещения не "
        "учтён. Марки насосов выберите по каталогу по подаче и напору."
    )
    if given.salt_content and BRINE not in (given.product, given.coolant):
        sheet.assumptions.append("`input.salt_content` не использовано: рассола NaCl в задании нет.")
    for side, key in ((elements.TUBE, "inner_pipe"), (elements.ANNULUS, "outer_pipe")):
        velocity = sheet[f"{side.prefix}velocity"]
        if not sheet.check(f"{side.prefix}velocity", velocity, "≤", choose.greatest_velocity):
            sheet.warn("fast-flow", f"Скорость {side.of} {velocity} выше допускаемой. Ключ: `choose.{key}`.")

"""The air that transfers the oxygen: its velocity, flow, pressure and power (section 2.2 of the manual)."""

from dataclasses import dataclass

from zapiska.calc import air
from zapiska.calc.fermentation import balance
from zapiska.calc.fermentation.broth import Broth
from zapiska.calc.fermentation.regime import Hour, Regime
from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.fermentation.vessel import Vessel
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import VOLUME_FLOW
from zapiska.calc.messages import InputError, say
from zapiska.calc.quantity import ATMOSPHERE, GRAVITY, Quantity, Value
from zapiska.calc.rounding import rounded
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.bubble_fermenter.task import Choices

_FASTEST_TESTED = 0.45  # m/s: the top of the ranges for two-phase columns in tables 2.4 and 2.6
_REYNOLDS = Quantity("Re", "критерий Рейнольдса")

CAPILLARY_LENGTH = Formula(
    "sqrt(sigma / (rho * g))",
    gives=Quantity("l_к", "капиллярная постоянная", "m"),
    takes={"sigma": "N/m", "rho": "kg/m^3", "g": "m/s^2"},
    source=MANUAL.equation(18),
)
SHERWOOD = Formula(
    "beta * l**2 / D", gives=Quantity("Sh", "критерий Шервуда"), takes={"beta": "1/s", "l": "m", "D": "m^2/s"}
)
SCHMIDT = Formula("nu / D", gives=Quantity("Sc", "критерий Шмидта"), takes={"nu": "m^2/s", "D": "m^2/s"})
BUBBLE_COLUMN = Formula(
    "1.5 * Re**0.7 * Sc**0.33", gives=SHERWOOD.gives, takes={"Re": "", "Sc": ""}, source=MANUAL.equation(17)
)
REYNOLDS = Formula("w * l / nu", gives=_REYNOLDS, takes={"w": "m/s", "l": "m", "nu": "m^2/s"})
AIR_FLOW = Formula(
    "w * S",
    gives=Quantity("Q_г", "объёмный расход воздуха у газораспределителя", "m^3/s"),
    takes={"w": "m/s", "S": "m^2"},
    source=MANUAL.equation(23),
)
TOP_PRESSURE = Formula(
    "k * P", gives=Quantity("P_в", "абсолютное давление над жидкостью", "Pa"), takes={"k": "", "P": "Pa"}
)
LIQUID_HEAD = Formula(
    "rho * g * H",
    gives=Quantity("ΔP", "давление столба жидкости", "Pa"),
    takes={"rho": "kg/m^3", "g": "m/s^2", "H": "m"},
    source=MANUAL.equation(38),
)
SPARGER_PRESSURE = Formula(
    "P + dP",
    gives=Quantity("P_г", "абсолютное давление у газораспределителя", "Pa"),
    takes={"P": "Pa", "dP": "Pa"},
    source=MANUAL.equation(36),
)
MIXING_POWER = Formula(
    "dP * Q",
    gives=Quantity("N_г", "мощность, вносимая воздухом", "kW"),
    takes={"dP": "kPa", "Q": "m^3/s"},
    source=MANUAL.equation(37),
)
SPECIFIC_POWER = Formula(
    "N / V", gives=Quantity("N_V", "удельная мощность перемешивания", "kW/m^3"), takes={"N": "kW", "V": "m^3"}
)
INTERFACIAL_AREA = Formula(
    "6 * phi / d", gives=Quantity("a", "удельная поверхность контакта фаз", "m^2/m^3"), takes={"phi": "", "d": "m"}
)
FILM_COEFFICIENT = Formula(
    "beta / a",
    gives=Quantity("β_ж", "поверхностный коэффициент массоотдачи в жидкой фазе", "m/s"),
    takes={"beta": "1/s", "a": "m^2/m^3"},
    source=MANUAL.equation(12),
)


@dataclass(frozen=True)
class Air:
    """The air that the sparger and the blower are sized for, at the sparger."""

    flow: Value
    mass_flow: Value
    density: Value
    pressure: Value
    top_pressure: Value


def gas_velocity(sheet: Worksheet, broth: Broth, kla: Value, choose: Choices) -> Value:
    """Superficial air velocity at which the column transfers the oxygen needed."""
    diffusivity, nu = choose.oxygen_diffusivity, broth.kinematic_viscosity
    length = sheet.compute("capillary_length", CAPILLARY_LENGTH, sigma=broth.tension, rho=broth.density, g=GRAVITY)
    sh = sheet.compute("sherwood", SHERWOOD, beta=kla, l=length, D=diffusivity)
    sc = sheet.compute("schmidt", SCHMIDT, nu=nu, D=diffusivity)
    re = sheet.compute("reynolds", BUBBLE_COLUMN.solved_for("Re", _REYNOLDS), result=sh, Sc=sc)
    superficial = Quantity("w_г", "приведённая скорость воздуха")
    velocity = sheet.compute("gas_velocity", REYNOLDS.solved_for("w", superficial), result=re, l=length, nu=nu)
    if velocity.si > _FASTEST_TESTED:
        sheet.warn(
            "gas-velocity",
            f"Приведённая скорость воздуха {velocity} в {rounded(velocity.si / _FASTEST_TESTED, 2)} раза выше "
            "0,45 м/с – "
            "верхней границы опытов с барботажными колоннами в таблицах 2.4 и 2.6 пособия. В настоящем аппарате это "
            "означало бы сильный унос пены. Ключи: `choose.maintenance_oxygen`, `choose.air_flow_source`.",
        )
    return velocity


def air_supply(sheet: Worksheet, regime: Regime, broth: Broth, vessel: Vessel, choose: Choices) -> Air:
    flow = sheet.compute("air_flow", AIR_FLOW, w=sheet["gas_velocity"], S=vessel.section)
    top = sheet.compute("top_pressure", TOP_PRESSURE, k=choose.top_pressure_ratio, P=ATMOSPHERE)
    head = sheet.compute("liquid_head", LIQUID_HEAD, rho=broth.density, g=GRAVITY, H=vessel.liquid_height)
    pressure = sheet.compute("sparger_pressure", SPARGER_PRESSURE, P=top, dP=head)
    density = sheet.compute("air_density", air.DENSITY, t=choose.air_temperature, P=pressure)
    mass_flow = sheet.compute("air_mass_flow", air.MASS_FLOW, rho=density, Q=flow)
    power = sheet.compute("mixing_power", MIXING_POWER, dP=head, Q=flow)
    sheet.compute("specific_power", SPECIFIC_POWER, N=power, V=regime.greatest_volume)
    sheet.departures.append("В формуле (38) пособия напечатана плотность газа; по смыслу нужна плотность жидкости.")
    sheet.decisions["air_flow_source"] = choose.air_flow_source

    windiest = max(regime.hours, key=lambda hour: hour.air.number)
    if regime.has_air:
        _doubt_air_flow(sheet, mass_flow, windiest, choose.air_flow_source == "regime")
    if choose.air_flow_source == "regime":
        if not regime.has_air:
            raise InputError(
                say(
                    "choose.air_flow_source = 'regime' needs a column of air flows in the regime",
                    "для choose.air_flow_source = 'regime' в режиме нужен столбец с расходом воздуха",
                )
            )
        named = Quantity("G_пр", "принятый массовый расход воздуха")
        mass_flow = sheet.compute(
            "adopted_air_mass_flow", balance.REGIME_AIR, named, rho=air.NORMAL_DENSITY, V=windiest.air
        )
        named = Quantity("Q_пр", "принятый объёмный расход воздуха")
        flow = sheet.compute("adopted_air_flow", VOLUME_FLOW, named, G=mass_flow, rho=density)
    sheet.record("design_air_flow", flow)
    normal = mass_flow.si / air.NORMAL_DENSITY.si
    sheet.record(
        "normal_air_flow", Value(Quantity("V_вс", "расход воздуха при нормальных условиях", "m^3/h"), normal * 3600)
    )
    return Air(flow, mass_flow, density, pressure, top)


def _doubt_air_flow(sheet: Worksheet, mass_flow: Value, windiest: Hour, by_regime: bool) -> None:
    normal = mass_flow.to("kg/h") / air.NORMAL_DENSITY.si
    if not 0.5 < normal / windiest.air.number < 2:
        sheet.warn(
            "air-flow-differs",
            f"Расход воздуха по формуле (23) пособия равен {rounded(normal)} м³/ч при нормальных условиях, а по "
            "режиму – "
            f"не более {windiest.air}. Газораспределитель и воздуходувная машина "
            f"рассчитаны на {'второй' if by_regime else 'первый'}; это меняет ключ `choose.air_flow_source`.",
        )


def interface(sheet: Worksheet, choose: Choices) -> None:
    bubble = sheet["capillary_length"].called("d_п", "средний диаметр пузырька")
    area = sheet.compute("interfacial_area", INTERFACIAL_AREA, phi=choose.gas_holdup, d=bubble)
    sheet.compute("film_coefficient", FILM_COEFFICIENT, beta=sheet["required_kla"], a=area)
    sheet.assumptions.append(
        "Формулы для поверхности контакта фаз в пособии нет: принято a = 6·φ/d для шаровых пузырьков диаметром, "
        "равным капиллярной постоянной."
    )


def aerations(sheet: Worksheet) -> tuple[balance.Aeration, balance.Aeration]:
    """The heat balance's two cases: with the computed air flow, and with the regime's."""
    head, density = sheet["liquid_head"], sheet["air_density"]

    def computed(page: Worksheet, _hour: Hour, _prefix: str) -> tuple[Value, Value]:
        friction = sheet["mixing_power"].called(balance.FRICTION.symbol, balance.FRICTION.name)
        return sheet["air_mass_flow"], page.record("friction_heat", friction)

    def given(page: Worksheet, hour: Hour, prefix: str) -> tuple[Value, Value]:
        mass_flow = balance.regime_air(page, hour, f"{prefix}air_mass_flow")
        named = Quantity("Q_г^р", "объёмный расход воздуха по режиму у газораспределителя")
        flow = page.compute(f"{prefix}air_flow", VOLUME_FLOW, named, G=mass_flow, rho=density)
        named = balance.second_case(balance.FRICTION)
        return mass_flow, page.compute(f"{prefix}friction_heat", MIXING_POWER, named, dP=head, Q=flow)

    return computed, given

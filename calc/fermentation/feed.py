"""What every fermenter has round it: the molasses pump and the nozzles for feeds, draining and instruments."""

from zapiska.calc.fermentation import broth
from zapiska.calc.fermentation.balance import BalanceChoices
from zapiska.calc.fermentation.regime import Regime
from zapiska.calc.fermentation.vessel import VesselChoices
from zapiska.calc.hydraulics import BORE, size_pump
from zapiska.calc.inputs import number
from zapiska.calc.nozzles import Nozzles
from zapiska.calc.pipes import Pipe, nominal_pipe, pipe_for
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.strength import WallChoices
from zapiska.calc.worksheet import Worksheet

_FEED = Quantity("Q_м", "подача раствора мелассы", "m^3/s")


class FermenterChoices(WallChoices, BalanceChoices, VesselChoices):
    liquid_velocity: Value = number(
        Quantity("v_ж", "скорость жидкости в трубопроводах", "m/s"), 1.5, (0.2, 5), "напорное движение", (0.5, 2.5)
    )
    exhaust_velocity: Value = number(
        Quantity("v_отр", "скорость отработанного воздуха", "m/s"), 25, (2, 60), "короткий воздуховод", (5, 25)
    )
    feed_line_length: Value = number(
        Quantity("L_л", "длина линии мелассы", "m"), 40, (1, 500), "компоновка цеха не задана"
    )
    feed_line_fittings: Value = number(
        Quantity("Σξ", "сумма коэффициентов местных сопротивлений"),
        25,
        (0, 500),
        "отводы, вентили и регулирующий клапан",
    )
    pump_efficiency: Value = number(Quantity("η_н", "КПД насоса мелассы"), 0.6, (0.1, 0.95), "небольшой насос")
    draining_time: Value = number(
        Quantity("τ_сл", "время опорожнения аппарата", "h"), 1, (0.1, 12), "по работе сепараторов"
    )


def feed_flow(regime: Regime) -> Value:
    """The greatest hourly dose of molasses or, in a regime without doses, the first filling in an hour."""
    litres = max(hour.molasses.number for hour in regime.hours) or regime.hours[0].start_volume.to("l")
    return Value(_FEED, litres / 1e3 / 3600)


def feed_pump(sheet: Worksheet, regime: Regime, choose: FermenterChoices, lift: float, back_pressure: Value) -> None:
    """`lift` is the height of the molasses nozzle above the floor, in metres."""
    flow = sheet.record("feed_flow", feed_flow(regime))
    sheet.decisions["feed"] = "doses" if any(hour.molasses.number for hour in regime.hours) else "filling"
    bore = sheet.compute("feed_line_design_bore", BORE, Q=flow, v=choose.liquid_velocity)
    pipe = pipe_for(bore.mm, least=25)
    sheet.decisions["feed_pipe"] = str(pipe)
    viscosity = sheet.compute(
        "molasses_viscosity", broth.MOLASSES_VISCOSITY, t=choose.feed_temperature, x=choose.molasses_solids
    )
    size_pump(
        sheet,
        flow=flow,
        density=sheet["molasses_density"],
        viscosity=viscosity,
        bore=sheet.choose(
            "feed_line_bore", Quantity("d_л", "внутренний диаметр линии мелассы", "mm"), pipe.bore, f"труба {pipe}"
        ),
        length=choose.feed_line_length,
        fittings=choose.feed_line_fittings,
        lift=sheet.choose(
            "feed_lift", Quantity("H_под", "высота подъёма мелассы", "m"), lift, "от пола до штуцера на крышке"
        ),
        back_pressure=back_pressure,
        efficiency=choose.pump_efficiency,
    )


def add_liquid_nozzles(nozzles: Nozzles, regime: Regime, choose: FermenterChoices, loop: Value | None = None) -> None:
    """With a circulation `loop`, the drain also feeds that, and is sized for the greater flow."""

    def flow(volume: Value, hours: float) -> Value:
        return Value(Quantity("Q", "расход", "m^3/h"), volume.si / hours)

    velocity, time = choose.liquid_velocity, nozzles.sheet.use(choose.draining_time)
    nozzles.sized("molasses", "Вход раствора мелассы", feed_flow(regime), velocity)
    nozzles.adopted("salts", "Вход растворов солей", 25, count=2)
    nozzles.adopted("seed", "Вход засевных дрожжей", 80 if regime.greatest_volume.si > 20 else 50)
    nozzles.sized("water", "Вход воды, мойка", flow(regime.hours[0].start_volume, time.number), velocity)
    nozzles.adopted("antifoam", "Вход пеногасителя", 25)
    draining = max(filter(None, (flow(regime.greatest_volume, time.number), loop)), key=lambda value: value.si)
    nozzles.sized("drain", "Слив, отбор на циркуляцию" if loop else "Слив культуральной жидкости", draining, velocity)


def manhole(diameter: Value) -> Pipe:
    return nominal_pipe(250 if diameter.mm < 900 else 400 if diameter.mm < 1500 else 500)


def add_service_nozzles(nozzles: Nozzles, diameter: Value) -> None:
    nozzles.adopted("thermometer", "Для датчика температуры", 25)
    nozzles.adopted("acidity", "Для датчика pH", 25)
    nozzles.adopted("level", "Для датчиков уровня и пены", 50, count=2)
    nozzles.adopted("gauge", "Для манометра", 25)
    nozzles.adopted("sample", "Отбор проб", 25)
    nozzles.adopted("manhole", "Люк", manhole(diameter))
    nozzles.adopted("window", "Окно смотровое", 100 if diameter.mm < 2500 else 150, count=2)

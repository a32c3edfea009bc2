"""The inputs and choices of every convective dryer. A recipe gives the defaults that depend on its material."""

from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value

INITIAL_MOISTURE = Quantity("u_н", "начальная влажность материала", "percent")
FINAL_MOISTURE = Quantity("u_к", "конечная влажность материала", "percent")
AMBIENT_TEMPERATURE = Quantity("t_0", "температура атмосферного воздуха", "degC")
AMBIENT_RELATIVE_HUMIDITY = Quantity("φ_0", "относительная влажность атмосферного воздуха")
HEAT_LOSS = Quantity("η", "доля потерь тепла в окружающую среду", "percent")
GAS_TEMPERATURE = Quantity("t_1", "температура сушильного агента на входе", "degC")
PRODUCT_TEMPERATURE = Quantity("θ_к", "температура материала на выходе", "degC")
SOLID_HEAT_CAPACITY = Quantity("c_м", "удельная теплоёмкость сухого материала", "kJ/(kg*K)")


class ConvectiveInput(Section):
    product_flow: Value = number(
        Quantity("G_к", "производительность по высушенному материалу", "t/h"), ..., (0.01, 200)
    )
    initial_moisture: Value = number(INITIAL_MOISTURE, ..., (0.1, 80))
    final_moisture: Value = number(FINAL_MOISTURE, ..., (0.01, 60))
    gas_temperature: Value = number(GAS_TEMPERATURE, ..., (50, 900))
    product_temperature: Value = number(PRODUCT_TEMPERATURE, ..., (25, 200))
    ambient_temperature: Value = number(AMBIENT_TEMPERATURE, 20, (0, 45))
    heat_loss: Value = number(HEAT_LOSS, 10, (0, 50))


class ConvectiveChoices(Section):
    solid_heat_capacity: Value = number(SOLID_HEAT_CAPACITY, 0.8, (0.1, 4), "справочное значение")
    feed_temperature: Value | None = number(
        Quantity("θ_н", "температура материала на входе", "degC"), None, (0, 60), "равна температуре воздуха"
    )
    exhaust_temperature: Value | None = number(
        Quantity("t_2", "температура сушильного агента на выходе", "degC"),
        None,
        (25, 300),
        "равна конечной температуре материала",
    )
    critical_ratio: Value = number(
        Quantity("k_кр", "отношение критического влагосодержания к начальному"),
        0.667,
        (0.1, 1),
        "по пособию, поскольку опытной кривой сушки нет",
    )
    equilibrium_ratio: Value = number(
        Quantity("k_р", "отношение равновесного влагосодержания к конечному"), 0.9, (0.05, 0.99), "по пособию"
    )
    duct_velocity: Value = number(
        Quantity("v_г", "скорость газа в штуцерах", "m/s"), 18, (3, 40), "чтобы пыль не оседала", (10, 25)
    )
    cyclone_velocity: Value = number(
        Quantity("w_ц", "условная скорость газа в циклоне", "m/s"), 3.5, (1, 6), "циклон типа ЦН-15", (2.5, 4)
    )
    cyclone_resistance: Value = number(
        Quantity("ξ_ц", "коэффициент сопротивления циклона"), 160, (20, 1500), "циклон типа ЦН-15"
    )
    duct_loss: Value = number(
        Quantity("Δp_т", "сопротивление нагревателя, фильтра и газоходов", "Pa"),
        1800,
        (0, 2e4),
        "оценка, так как трасса не задана",
    )
    fan_efficiency: Value = number(
        Quantity("η_в", "КПД вентилятора"), 0.65, (0.2, 0.9), "центробежный вентилятор", (0.5, 0.85)
    )

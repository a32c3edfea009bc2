"""What the assignment gives for a fluid-bed granulator, and what it leaves to the designer."""

from zapiska.calc.drying.task import FINAL_MOISTURE, INITIAL_MOISTURE
from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value
from zapiska.recipes.fluid_bed.gas import FLUIDISATION_NUMBER
from zapiska.recipes.fluid_bed.task import ChamberChoices

DIAMETERS = (0.3, 6.0)  # m


class Input(Section):
    product_flow: Value = number(Quantity("G", "производительность по продукту", "kg/h"), ..., (1, 5e4))
    granule_diameter: Value = number(Quantity("d_ср", "средний диаметр гранул", "mm"), ..., (0.3, 15))
    granule_density: Value = number(Quantity("ρ_г", "плотность материала гранул", "kg/m^3"), ..., (300, 6000))
    initial_moisture: Value = number(INITIAL_MOISTURE, ..., (1, 90))
    final_moisture: Value = number(FINAL_MOISTURE, ..., (0.1, 40))
    gas_temperature: Value = number(Quantity("t_1", "температура воздуха на входе", "degC"), ..., (50, 400))
    mean_temperature_drop: Value = number(
        Quantity("Δt", "разность начальной и средней температур воздуха", "K"), 40, (0, 300)
    )
    wet_bulb: Value = number(Quantity("t_мт", "температура мокрого термометра", "degC"), 35, (5, 90))
    inlet_humidity: Value = number(Quantity("x_1", "влагосодержание воздуха на входе", "kg/kg"), 0.01, (0, 0.1))
    outlet_humidity: Value = number(Quantity("x_2", "влагосодержание воздуха на выходе", "kg/kg"), 0.03, (0.002, 0.3))
    powder_ratio: Value = number(Quantity("k_п", "отношение диаметров частиц порошка и гранул"), 0.1, (0.01, 0.9))
    granule_conductivity: Value = number(
        Quantity("λ_г", "теплопроводность материала гранул", "W/(m*K)"), 0.5, (0.02, 20)
    )
    granule_heat_capacity: Value = number(
        Quantity("c_г", "удельная теплоёмкость материала гранул", "J/(kg*K)"), 850, (100, 4200)
    )
    settled_voidage: Value = number(Quantity("ε_0", "порозность неподвижного слоя"), 0.4, (0.3, 0.55))


class Choices(ChamberChoices):
    fluidisation_number: Value = number(
        FLUIDISATION_NUMBER,
        2.5,
        (1.05, 60),
        "слой хорошо перемешивается, а до уноса гранул ещё далеко",
        (1.5, 5),
    )
    chamber_diameter: Value | None = number(
        Quantity("D", "диаметр рабочей зоны", "m"), None, DIAMETERS, "конструктивно, с округлением вверх"
    )
    least_bed_depth: Value = number(
        Quantity("n_сл", "наименьшая высота неподвижного слоя в диаметрах гранулы"),
        20,
        (1, 300),
        "более тонкий слой струи воздуха пробивают насквозь",
    )
    lower_hole_diameter: Value = number(
        Quantity("d_он", "диаметр отверстий нижней решётки", "mm"), 2.5, (1, 8), "по описанию аппарата в пособии"
    )
    upper_hole_diameter: Value = number(
        Quantity("d_ов", "диаметр отверстий верхней решётки", "mm"), 10, (2, 16), "по описанию аппарата в пособии"
    )
    upper_hole_velocity: Value | None = number(
        Quantity("w_ов", "скорость воздуха в отверстиях верхней решётки", "m/s"),
        None,
        (3, 100),
        "на треть выше скорости уноса гранул, чтобы они не проваливались",
    )
    duct_velocity: Value = number(
        Quantity("v_в", "скорость воздуха в штуцерах", "m/s"), 18, (3, 60), "чтобы пыль не оседала", (10, 25)
    )
    feed_density: Value = number(
        Quantity("ρ_п", "плотность исходной массы", "kg/m^3"), 1300, (600, 3000), "оценка; нужна только для штуцера"
    )
    feed_velocity: Value = number(
        Quantity("v_п", "скорость исходной массы в трубе", "m/s"), 0.8, (0.1, 3), "вязкая жидкость, подаваемая насосом"
    )

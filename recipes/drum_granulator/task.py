"""What the assignment gives for a drum granulator, and what it leaves to the designer."""

from zapiska.calc.inputs import Section, number
from zapiska.calc.quantity import Quantity, Value
from zapiska.recipes.rotary.mechanics import BULK_DENSITY, DIAMETER, LENGTH, SLOPE, DrumChoices

ROLLING_VELOCITY = Quantity("v_ск", "скорость скатывания материала", "m/s")


class Input(Section):
    product_flow: Value = number(Quantity("G", "производительность по продукту", "t/h"), ..., (0.1, 100))
    recycle_diameter: Value = number(Quantity("d_рец", "средний диаметр частиц рецикла", "mm"), ..., (0.02, 3))
    bulk_density: Value = number(BULK_DENSITY, ..., (300, 3500))
    granule_density: Value = number(Quantity("ρ_г", "плотность гранул", "kg/m^3"), ..., (500, 6000))
    marketable_share: Value = number(Quantity("P", "доля товарной фракции на выходе", "percent"), ..., (1, 100))
    recycle_moisture: Value | None = number(
        Quantity("u_рец", "влагосодержание рецикла (в расчёт не входит)", "kg/kg"), None, (0, 2)
    )
    fill: Value = number(Quantity("φ", "степень заполнения барабана", "percent"), ..., (3, 40))
    residence_time: Value = number(Quantity("τ", "время пребывания материала в барабане", "min"), ..., (0.5, 60))
    slope: Value = number(SLOPE, 3, (0.5, 8))
    nucleus_diameter: Value = number(Quantity("d_0", "диаметр начала гранулообразования", "mm"), 1, (0.05, 3))
    nucleus_moisture: Value = number(
        Quantity("u_0", "влагосодержание в начале гранулообразования", "kg/kg"), 0.025, (0, 0.5)
    )
    solubility: Value = number(Quantity("s", "растворимость материала при 70 °C", "kg/kg"), 1.06, (0, 10))
    granule_strength: Value = number(Quantity("σ", "предел прочности гранул", "kPa"), 5, (0.2, 200))


class Choices(DrumChoices):
    recycle_share: Value = number(
        Quantity("ξ", "доля рецикла на входе в барабан"), 0.7, (0, 0.95), "по пособию", (0.7, 0.75)
    )
    rising_share: Value = number(Quantity("ψ", "доля поднимающегося материала"), 0.5, (0.2, 0.8), "по пособию")
    rolling_velocity: Value | None = number(ROLLING_VELOCITY, None, (0.05, 3), "допускаемая, с округлением вниз")
    smallest_granule: Value = number(
        Quantity("d_min", "наименьший размер товарных гранул", "mm"), 1.5, (0.2, 4), "для минеральных удобрений"
    )
    largest_granule: Value = number(
        Quantity("d_max", "наибольший размер товарных гранул", "mm"), 4.5, (1, 10), "для минеральных удобрений"
    )
    growth_factor: Value = number(
        Quantity("k_г", "коэффициент в уравнении роста гранул"), 1, (0.1, 200), "опытных данных для продукта нет"
    )
    growth_exponent: Value = number(
        Quantity("m_г", "показатель степени в уравнении роста гранул"), 1.15, (0.5, 3), "по пособию"
    )
    drum_diameter: Value | None = number(DIAMETER, None, (0.8, 5), "кратно 0,1 м и не менее 0,8 м")
    drum_length: Value | None = number(LENGTH, None, (2, 40), "кратно 0,5 м")
    binder_density: Value = number(Quantity("ρ_ж", "плотность связующей жидкости", "kg/m^3"), 1000, (700, 2000), "вода")
    binder_velocity: Value = number(
        Quantity("v_ж", "скорость жидкости в распределителе", "m/s"), 1, (0.2, 4), "чтобы форсунки работали одинаково"
    )

"""What the method leaves to the designer of a jet fermenter."""

from zapiska.calc.fermentation.feed import FermenterChoices
from zapiska.calc.inputs import number
from zapiska.calc.quantity import Quantity, Value

_SEARCHED = "по результатам перебора"


class Choices(FermenterChoices):
    parallel_units: Value = number(
        Quantity("n_А", "число параллельных аппаратов"), 1, (1, 20), "весь режим в одном аппарате", whole=True
    )
    nozzle_diameter: Value | None = number(Quantity("d_0", "диаметр сопла", "mm"), None, (3, 20), _SEARCHED, (5, 10))
    jet_velocity: Value | None = number(
        Quantity("v_0", "скорость истечения", "m/s"), None, (5, 30), _SEARCHED, (10, 20)
    )
    tube_diameter: Value | None = number(
        Quantity("d_тр", "внутренний диаметр труб", "mm"), None, (12, 60), _SEARCHED, (18, 36)
    )
    tube_wall: Value = number(
        Quantity("δ_тр", "толщина стенки труб", "mm"), 2, (1, 4), "обычная для теплообменных труб"
    )
    jet_length: Value = number(
        Quantity("L_с", "длина свободной струи", "m"), 0.1, (0.05, 0.3), "по пособию", (0.1, 0.15)
    )
    residence_time: Value = number(
        Quantity("τ_пр", "время пребывания жидкости без аэрации", "s"),
        1200,
        (100, 3600),
        "наибольшее по пособию",
        (100, 1200),
    )
    aerator_coefficient: Value = number(
        Quantity("k", "коэффициент теплопередачи", "W/(m^2*K)"), 750, (100, 4000), "таблица 2.7 пособия", (500, 1000)
    )
    central_velocity: Value = number(
        Quantity("W_ц.т", "скорость смеси в центральной трубе", "m/s"),
        0.75,
        (0.2, 2),
        "середина диапазона пособия",
        (0.5, 1),
    )
    cup_velocity: Value = number(
        Quantity("W_ц.с", "скорость смеси в стакане", "m/s"),
        0.045,
        (0.01, 0.2),
        "ниже скорости всплывания пузырьков",
        (0.03, 0.06),
    )
    cup_height_ratio: Value = number(
        Quantity("k_ц.с", "отношение высоты стакана к высоте слоя жидкости"),
        0.667,
        (0.2, 1.2),
        "стакан остаётся под уровнем",
    )
    cone_angle: Value = number(
        Quantity("α", "половина угла при вершине днища", "deg"), 60, (30, 70), "для полного опорожнения"
    )
    nozzle_resistance: Value = number(
        Quantity("ξ_с", "коэффициент, учитывающий потери в сопле"), 1.1, (1, 3), "сопло с плавным входом"
    )
    loop_fittings: Value = number(
        Quantity("Σξ_ц", "сумма коэффициентов местных сопротивлений контура"),
        8,
        (0, 200),
        "вход, отводы и две задвижки",
    )
    loop_efficiency: Value = number(
        Quantity("η_ц", "КПД циркуляционного насоса"), 0.7, (0.2, 0.95), "центробежный насос"
    )

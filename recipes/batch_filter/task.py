"""What the assignment gives for a batch filter, and what it leaves to the designer."""

from zapiska.calc.filtration.machine import FilterChoices
from zapiska.calc.filtration.suspension import SuspensionInput
from zapiska.calc.inputs import number, option
from zapiska.calc.quantity import Quantity, Value

TYPES = {
    "fpakm": "автоматический камерный фильтр-пресс ФПАКМ",
    "leaf": "листовой фильтр",
    "frame_press": "рамный фильтр-пресс",
    "nutsche": "нутч-фильтр",
    "pressure_nutsche": "друк-фильтр",
}
MODES = {
    "constant_pressure": "постоянный перепад давления",
    "constant_rate": "постоянная скорость; pressure_drop – наибольший допустимый перепад",
}


class Input(SuspensionInput):
    filter_type: str = option("тип фильтра", TYPES)
    filtration_mode: str = option("режим фильтрования", MODES)
    area: Value = number(Quantity("F", "поверхность фильтрования", "m^2"), ..., (0.2, 600))
    auxiliary_time: Value = number(Quantity("τ_в", "продолжительность вспомогательных операций", "s"), ..., (1, 86400))
    element_pitch: Value | None = number(Quantity("l", "шаг листов или раздвинутых плит", "mm"), None, (30, 300))
    element_thickness: Value | None = number(Quantity("s_э", "толщина листа, плиты или рамы", "mm"), None, (10, 120))
    resistance_coefficient: Value = number(
        Quantity("A", "коэффициент зависимости сопротивления осадка от перепада давления"), ..., (1e4, 1e14)
    )
    resistance_exponent: Value = number(Quantity("f", "показатель сжимаемости осадка"), ..., (0, 1))


class Choices(FilterChoices):
    plate_clearance: Value = number(
        Quantity("δ", "зазор между осадком и поднятой над ним плитой", "mm"),
        6,
        (1, 30),
        "середина диапазона пособия",
        (5, 7),
    )
    leaf_clearance: Value = number(
        Quantity("δ", "просвет между осадками соседних листов", "mm"), 20, (5, 100), "по пособию", (20, float("inf"))
    )
    plate_count: Value | None = number(
        Quantity("z", "число фильтровальных плит"), None, (2, 30), "чтобы пакет не был слишком высоким", whole=True
    )
    frame_side: Value | None = number(
        Quantity("a", "сторона рамы в свету", "mm"), None, (250, 2000), "чтобы пакет не был слишком длинным"
    )
    plate_thickness: Value = number(
        Quantity("s_пл", "толщина плиты рамного фильтр-пресса", "mm"), 30, (20, 80), "конструктивно"
    )
    seal_width: Value = number(Quantity("b_у", "ширина уплотнения", "mm"), 25, (10, 60), "конструктивно")
    clamp_life: Value = number(
        Quantity("L_п", "ресурс упорного подшипника в миллионах оборотов под нагрузкой"),
        2,
        (1, 100),
        "подшипник нагружен лишь в конце хода зажима",
    )
    clamp_speed: Value = number(
        Quantity("n", "частота вращения гайки при затяжке", "1/min"), 3, (0.5, 20), "медленная затяжка пакета"
    )
    thread_angle: Value = number(
        Quantity("ψ", "сумма углов подъёма резьбы и трения", "deg"), 9, (4, 20), "смазанная трапецеидальная резьба"
    )
    fatigue_factor: Value = number(
        Quantity("k_ц", "коэффициент снижения допускаемого напряжения при повторных нагружениях"),
        0.6,
        (0.2, 1),
        "корпус нагружается в каждом цикле",
    )
    beam_pitch: Value = number(Quantity("t_б", "шаг опорных балок решётки", "mm"), 200, (100, 400), "конструктивно")
    vessel_diameter: Value | None = number(
        Quantity("D", "внутренний диаметр корпуса", "mm"), None, (500, 4000), "ближайший больший, кратный 100 мм"
    )
    cone_angle: Value = number(
        Quantity("α", "половина угла при вершине конического днища", "deg"), 45, (30, 60), "чтобы осадок сползал"
    )
    filling_time: Value = number(
        Quantity("τ_з", "продолжительность заполнения корпуса", "s"), 600, (30, 7200), "часть вспомогательного времени"
    )
    agitator_speed: Value = number(
        Quantity("n", "частота вращения мешалки", "1/min"), 6, (1, 30), "медленное срезание осадка"
    )

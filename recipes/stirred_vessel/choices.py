"""What the method leaves to the designer of a stirred vessel."""

from zapiska.calc.inputs import number, option
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.strength import WallChoices


class Choices(WallChoices):
    mixing: str = option(
        "способ перемешивания", {"mechanical": "мешалкой", "pneumatic": "воздухом через кольцевой барботёр"}
    )
    surface: str = option("заполнение аппарата", {"free": "со свободной поверхностью", "full": "полное, до крышки"})
    freeboard: Value | None = number(
        Quantity("h_св", "высота обечайки над уровнем жидкости", "m"),
        None,
        (0.25, 5),
        "запас на подъём жидкости у стенки и на брызги",
    )

    impeller_height: Value | None = number(
        Quantity("h_м1", "высота установки нижней мешалки над днищем", "m"),
        None,
        (0.01, 8),
        "наименьшая, которую допускает пособие",
    )
    impeller_spacing: Value | None = number(
        Quantity("l_м", "расстояние между мешалками", "m"), None, (0.05, 8), "наименьшее допустимое – диаметр мешалки"
    )
    blade_ratio: Value = number(
        Quantity("k_л", "отношение высоты лопасти лопастной мешалки к её диаметру"), 0.1, (0.05, 0.5), "по пособию"
    )
    drive_efficiency: Value = number(
        Quantity("η", "КПД привода"), 0.9, (0.5, 1), "редуктор, подшипники и уплотнение вместе"
    )
    shaft_stress: Value = number(
        Quantity("[τ]", "допускаемое напряжение кручения", "MPa"),
        30,
        (5, 150),
        "пониженное значение для легированной стали, так как изгиб вала не учитывается",
    )
    shaft_diameter: Value | None = number(
        Quantity("d_вал", "диаметр вала", "mm"), None, (20, 250), "наименьший в ряду, при котором вал прочен и жёсток"
    )
    shaft_support: str = option(
        "схема вала",
        {"auto": "консольный, если он виброустойчив", "cantilever": "консольный", "span": "с опорой на днище"},
    )
    critical_share: Value = number(
        Quantity("k_кр", "допускаемая доля критической частоты"), 0.7, (0.3, 0.9), "обычный запас для жёсткого вала"
    )
    seal: str = option(
        "уплотнение вала",
        {"auto": "сальник от 5 до 350 об/мин, иначе торцовое", "gland": "сальник", "face": "торцовое"},
    )
    coil_pitch_ratio: Value = number(
        Quantity("k_зм", "отношение шага концентрического змеевика к диаметру трубы"),
        1.5,
        (1, 4),
        "чтобы жидкость проходила между витками",
    )

    aeration_intensity: Value = number(
        Quantity("K", "коэффициент интенсивности перемешивания", "m/(h*bar)"),
        40,
        (5, 120),
        "перемешивание средней интенсивности",
        (24, 60),
    )
    gas_velocity: Value = number(
        Quantity("w_г", "скорость воздуха в трубопроводе", "m/s"), 30, (5, 60), "середина диапазона пособия", (20, 40)
    )
    gas_line_resistance: Value = number(
        Quantity("ζ_г", "сумма коэффициентов сопротивления воздуховода и барботёра"),
        12,
        (0, 100),
        "трение, вентиль, отводы и отверстия",
    )
    gas_temperature: Value = number(
        Quantity("t_г", "температура воздуха", "degC"), 20, (-30, 80), "нормальные условия цеха"
    )
    sparger_ratio: Value = number(
        Quantity("k_б", "отношение диаметров кольца барботёра и аппарата"),
        0.5,
        (0.3, 0.75),
        "жидкость поднимается в середине и опускается у стенки",
    )
    hole_diameter: Value = number(
        Quantity("d_0", "диаметр отверстий барботёра", "mm"), 5, (1, 12), "такие отверстия не забиваются", (3, 6)
    )
    blower_efficiency: Value = number(
        Quantity("η_ад", "адиабатный КПД воздуходувной машины"), 0.7, (0.3, 0.95), "ротационная машина"
    )

    filling_time: Value = number(
        Quantity("τ_з", "время заполнения или опорожнения аппарата", "min"), 30, (5, 600), "периодическая работа"
    )
    inlet_velocity: Value = number(
        Quantity("v_вх", "скорость жидкости во входном штуцере", "m/s"), 2, (0.2, 5), "подача насосом", (1, 3)
    )
    drain_velocity: Value = number(
        Quantity("v_сл", "скорость жидкости в сливном штуцере", "m/s"), 1, (0.1, 3), "слив самотёком", (0.5, 1.5)
    )

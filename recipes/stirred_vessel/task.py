"""What the assignment gives: the vessel, the liquid, the stirrer, the internals, and a curve to plot."""

from typing import Any

from zapiska.calc.inputs import Section, number, option
from zapiska.calc.messages import InputError, say
from zapiska.calc.quantity import Quantity, Range, Value
from zapiska.recipes.stirred_vessel.kinds import KINDS

CURVE_ARGUMENTS = {
    "none": "график не нужен",
    "psi1": "параметр профиля скорости",
    "mean_relative_velocity": "относительная осреднённая скорость",
    "radius": "радиус, м",
}
CURVE_RESULTS = {
    "mixing_power": "мощность перемешивания",
    "impeller_torque": "крутящий момент",
    "wall_torque": "момент сопротивления корпуса",
    "internals_torque": "момент сопротивления внутренних устройств",
    "vortex_depth": "глубина воронки (от psi1)",
    "tangential_velocity": "окружная скорость (от radius)",
}


def _optional(symbol: str, name: str, unit: str, accepted: Range) -> Any:
    return number(Quantity(symbol, name, unit), None, accepted)


def _count(symbol: str, of: str, most: int) -> Any:
    return number(Quantity(symbol, f"число {of}"), None, (0, most), whole=True)


def _pipe_diameter(index: int) -> Any:
    return _optional(f"d_т{index}", f"наружный диаметр трубы {index}", "mm", (10, 330))


def _pipe_height(index: int) -> Any:
    return _optional(f"h_т{index}", f"высота погружённой части трубы {index}", "m", (0, 20))


def _pipe_radius(index: int) -> Any:
    return _optional(f"r_т{index}", f"радиус расположения трубы {index}", "m", (0.05, 5))


class Given(Section):
    vessel_diameter: Value = number(Quantity("D", "внутренний диаметр аппарата", "m"), ..., (0.6, 8))
    fill_height: Value = number(Quantity("H", "высота заполнения аппарата", "m"), ..., (0.3, 16))
    density: Value = number(Quantity("ρ", "плотность жидкости", "kg/m^3"), ..., (400, 5000))
    kinematic_viscosity: Value = number(Quantity("ν", "кинематическая вязкость жидкости", "mm^2/s"), ..., (0.05, 1e5))
    pressure: Value = number(Quantity("p_изб", "избыточное давление над жидкостью", "MPa"), 0, (0, 0.6))

    impeller_type: str = option(
        "тип мешалки",
        {"none": "нет, перемешивание пневматическое"}
        | {key: f"{kind.name} (тип {index})" for index, (key, kind) in enumerate(KINDS.items(), 1)},
    )
    impeller_count: Value = number(Quantity("z_м", "число мешалок на валу"), 1, (1, 6), whole=True)
    impeller_diameter: Value | None = _optional("d_м", "диаметр мешалки", "m", (0.08, 7.5))
    speed: Value | None = _optional("n", "частота вращения мешалки", "1/min", (1, 5000))

    pipe1_diameter: Value | None = _pipe_diameter(1)
    pipe1_height: Value | None = _pipe_height(1)
    pipe1_radius: Value | None = _pipe_radius(1)
    pipe2_diameter: Value | None = _pipe_diameter(2)
    pipe2_height: Value | None = _pipe_height(2)
    pipe2_radius: Value | None = _pipe_radius(2)
    pipe3_diameter: Value | None = _pipe_diameter(3)
    pipe3_height: Value | None = _pipe_height(3)
    pipe3_radius: Value | None = _pipe_radius(3)

    plate_count: Value | None = _count("z_п", "пластин", 8)
    plate_height: Value | None = _optional("h_п", "высота погружённой части пластины", "m", (0.05, 20))
    plate_width: Value | None = _optional("s_п", "ширина пластины", "mm", (10, 1500))
    plate_angle: Value | None = _optional("α", "угол между пластиной и направлением потока", "deg", (5, 90))
    plate_radius: Value | None = _optional("r_п", "радиус расположения пластины", "m", (0.05, 5))

    baffle_count: Value | None = _count("z_оп", "отражательных перегородок", 12)
    baffle_width: Value | None = _optional("b_оп", "ширина перегородки", "mm", (10, 1500))
    baffle_height: Value | None = _optional("h_оп", "высота погружённой части перегородки", "m", (0.05, 20))

    deflector_count: Value | None = _count("z_от", "отражателей", 8)
    deflector_diameter: Value | None = _optional("d_от", "наружный диаметр трубы отражателя", "mm", (10, 400))
    deflector_height: Value | None = _optional("h_от", "высота погружённой части отражателя", "m", (0.05, 20))
    deflector_finger_depth: Value | None = _optional("b_от", "глубина выступов отражателя", "mm", (10, 1500))
    deflector_finger_diameter: Value | None = _optional("s_от", "диаметр выступов отражателя", "mm", (10, 500))

    coil_turns: Value | None = _count("z_зм", "витков концентрического змеевика", 60)
    coil_tube_diameter: Value | None = _optional("d_зм", "наружный диаметр трубы змеевика", "mm", (10, 330))
    coil_diameter: Value | None = _optional("D_зм", "диаметр навивки змеевика", "m", (0.2, 8))

    section_count: Value | None = _count("z_с", "секций змеевика", 12)
    section_circle_diameter: Value | None = _optional("D_с", "диаметр расположения секций", "m", (0.2, 8))
    section_turns: Value | None = number(Quantity("z_сз", "число витков в секции"), None, (2, 60), whole=True)
    section_tube_diameter: Value | None = _optional("d_сз", "наружный диаметр трубы секции", "mm", (10, 160))
    section_pitch: Value | None = _optional("h_сз", "шаг навивки секции", "mm", (10, 500))
    section_diameter: Value | None = _optional("D_сз", "диаметр навивки секции", "mm", (40, 2000))

    curve_argument: str = option("график внутри одного расчёта: от какой величины", CURVE_ARGUMENTS)
    curve_result: str = option("какую величину строить", CURVE_RESULTS)
    curve_from: Value | None = _optional("", "начало графика; без него – вся область", "", (-2, 5))
    curve_to: Value | None = _optional("", "конец графика", "", (-2, 5))

    def device(self, name: str) -> dict[str, Value]:
        """The keys that begin with this name, without it. A device with no keys, or with a zero, is absent."""
        keys = [key for key in type(self).model_fields if key.startswith(f"{name}_")]
        found = {key: value for key in keys if (value := getattr(self, key)) is not None}
        if not found or any(value.number == 0 for value in found.values()):
            return {}
        require(*(f"input.{key}" for key in keys if key not in found), since=f"input.{next(iter(found))}")
        return {key.removeprefix(f"{name}_"): value for key, value in found.items()}


def require(*missing: str, since: str) -> None:
    if missing:
        raise InputError(
            *(say(f"{key}: is required with {since}", f"{key}: нужно задать вместе с {since}") for key in missing)
        )

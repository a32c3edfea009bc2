"""The drum filter: its size, zones, second stage and strength."""

import math
from dataclasses import dataclass

from zapiska.calc import mass, strength
from zapiska.calc.filtration.machine import KNIFE_TORQUE, Filter, assembled, rounded_up
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.parts import BOUGHT, DETAILS, UNITS, Part
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant
from zapiska.calc.rounding import round_up
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.continuous_filter import rotor, selection
from zapiska.recipes.continuous_filter.area import SECTOR_SPEED, TURN
from zapiska.recipes.continuous_filter.rotor import SECTOR, Rotor
from zapiska.recipes.continuous_filter.task import Choices

_DIAMETERS = ((3, 1), (5, 1.75), (20, 2.6), (40, 3), (70, 3.4), (250, 4.2))  # up to this area, this diameter in m
_LENGTHS = (0.3, 8)  # m
_SPEEDS = (0.1, 3)  # turns a minute
END_GAP = 120  # mm between the drum and the trough's end wall

LENGTH = Formula("F / (pi * D)", gives=Quantity("L_р", "расчётная длина барабана", "m"), takes={"F": "m^2", "D": "m"})
WASHING_SECTOR = Formula(
    "turn * n * k * t",
    gives=Quantity("φ_пр", "угол промывки", "deg"),
    takes={"n": "1/s", "k": "", "t": "s"},
    constants=TURN,
)
WASHING_SPEED = Formula(
    "phi / (turn * (k * washing + drying))",
    gives=Quantity("n_2", "частота вращения по условию промывки и осушки", "1/s"),
    takes={"phi": "deg", "k": "", "washing": "s", "drying": "s"},
    constants=TURN,
)
DRUM_MASS = Formula(
    "pi * D * s * rho * (2.5 * L + D)",
    gives=Quantity("m_б", "масса барабана", "kg"),
    takes={"D": "m", "s": "m", "rho": "kg/m^3", "L": "m"},
)
TRUNNION_MOMENT = Formula("P * a / 2", gives=rotor.BENDING, takes={"P": "N", "a": "m"})
KNIFE = Formula("q * L * D / 2", gives=KNIFE_TORQUE, takes={"q": "N/m", "L": "m", "D": "m"})
IMBALANCE = Formula(
    "rho * g * h * L * D**2 / 2",
    gives=rotor.IMBALANCE,
    takes={"rho": "kg/m^3", "g": "m/s^2", "h": "m", "L": "m", "D": "m"},
)


@dataclass(frozen=True)
class Drum:
    """`depth` is that of a cell, between the perforated shell and the solid one; all in millimetres."""

    rotor: Rotor
    length: float
    wall: float
    depth: float
    cells: int


def design(sheet: Worksheet, choose: Choices) -> Filter[Drum]:
    area = selection.unit_area(sheet, choose)
    diameter = choose.adopt(sheet, "rotor_diameter", next(size for most, size in _DIAMETERS if area.si <= most))
    needed = sheet.compute("drum_design_length", LENGTH, F=area, D=diameter)
    selection.check_length(needed, _LENGTHS, "rotor_diameter")
    length = rounded_up(sheet, "drum_length", Quantity("L", "длина барабана", "mm"), needed, 10)
    speed = _second_stage(sheet, choose)
    selection.check_rotation(sheet, choose, speed, _SPEEDS)
    zones = _zones(sheet, choose, speed)

    nozzles = selection.process_nozzles(sheet, choose)
    nozzles.adopted("air", "Вход воздуха для отдувки", 40)
    nozzles.adopted("overflow", "Перелив суспензии", nozzles["feed"].pipe)
    nozzles.adopted("drain", "Слив из корыта", 80)
    wall = _loads(sheet, choose, diameter, length)
    shaft, head, motor, channel = rotor.shaft_and_drive(sheet, choose, nozzles, 60 + 0.08 * diameter.mm, 1)
    level = max(round(diameter.mm / 2 * math.cos(math.radians(max(zones[0], 80) / 2)), -1), shaft / 2 + 110)
    cake = sheet["cake_thickness"].mm
    turning = Rotor(diameter.mm, length.mm + 2 * END_GAP, shaft, head, 1, level, cake, zones, motor, channel)
    drum = Drum(turning, length.mm, wall.mm, round_up(30 + 0.012 * diameter.mm, 10), choose.cell_count.count)
    return assembled(sheet, drum, nozzles, _parts(drum, sheet["rotor_mass"].si, "wash" in nozzles.by_key))


def _second_stage(sheet: Worksheet, choose: Choices) -> Value:
    """The working speed and the number of filters: refined if the catalogue's washing sector is known."""
    speed, standard, filtering = sheet["speed"], choose.standard_filtration_angle, sheet["filtration_time"]
    needed = sheet.compute(
        "needed_filtration_angle", SECTOR, Quantity("φ_фр", "требуемый угол фильтрования"), n=speed, t=filtering
    )
    fits, second = sheet.check("filtration_angle", needed, "≤", standard), choose.standard_washing_angle
    named = Quantity("n_1", "частота вращения по условию набора осадка")
    if second:
        if (
            standard.number + second.number + choose.first_drying_angle.number + sheet["idle_angle"].number
            > 360 + 180 / choose.cell_count.number
        ):
            raise InputError(
                say(
                    "choose.standard_washing_angle: the drum's sectors add up to more than a turn",
                    "choose.standard_washing_angle: сумма углов всех зон барабана больше полного оборота",
                )
            )
        first = sheet.compute("filtration_speed", SECTOR_SPEED, named, phi=standard, t=filtering)
        times = {"k": choose.wash_spread, "washing": sheet["washing_time"], "drying": sheet["drying_time"]}
        other = sheet.compute("drying_speed", WASHING_SPEED, phi=second, **times)
        speed = sheet.compute("refined_speed", rotor.SLOWER, first=first, second=other)
    elif not fits:
        speed = sheet.compute("refined_speed", SECTOR_SPEED, rotor.SLOWER.gives, phi=standard, t=filtering)
    if not fits:
        sheet.warn(
            "filtration-sector",
            f"Нужен угол фильтрования {needed}, а у фильтра он равен {standard}. Частота вращения снижена, и число "
            "фильтров найдено по ней; пособие советует в таком случае изменить толщину осадка.",
        )
    selection.unit_count(
        sheet, selection.unit_output(sheet, choose, speed) if "refined_speed" in sheet.values else None
    )
    return speed


def _zones(sheet: Worksheet, choose: Choices, speed: Value) -> list[float]:
    """What each operation needs; whatever a slowed drum has to spare goes to its dead zones."""
    filtering, idle, first = sheet["needed_filtration_angle"], sheet["idle_angle"], choose.first_drying_angle
    if "refined_speed" in sheet.values:
        named = Quantity("φ_ф", "угол фильтрования")
        filtering = sheet.compute("filtration_angle", SECTOR, named, n=speed, t=sheet["filtration_time"])
    else:
        sheet.record("filtration_angle", filtering)
    washing = sheet.compute("washing_angle", WASHING_SECTOR, n=speed, k=choose.wash_spread, t=sheet["washing_time"])
    named = Quantity("φ_с2", "угол второго обезвоживания")
    drying = sheet.compute("drying_angle", SECTOR, named, n=speed, t=sheet["drying_time"])
    rest = Value(idle.quantity, 360 - sum(angle.number for angle in (filtering, first, washing, drying)))
    names = (
        "Фильтрование",
        "Первое обезвоживание",
        "Промывка",
        "Второе обезвоживание",
        "Съём осадка, регенерация, мёртвые зоны",
    )
    return rotor.tabulate_zones(sheet, [*zip(names, (filtering, first, washing, drying, rest), strict=True)], speed)


def _loads(sheet: Worksheet, choose: Choices, diameter: Value, length: Value) -> Value:
    """The shell's thickness, and the moments on a trunnion."""
    metal = {"D": diameter, "stress": choose.allowable_stress, "phi": choose.weld_factor}
    thin = sheet.compute("shell_design_wall", strength.SHELL_WALL, p=sheet["pressure_drop"], **metal)
    needed = sheet.compute("needed_wall", strength.NEEDED_WALL, s=thin, c=choose.corrosion_allowance)
    wall = choose.adopt(sheet, "wall_thickness", round_up(max(needed.mm, 2 + 2 * diameter.si), 2))
    if wall.mm < needed.mm:
        raise DesignError(
            say(
                f"a wall of {wall.mm:g} mm (choose.wall_thickness) cannot bear the vacuum: "
                f"{needed.mm:.1f} mm is needed",
                f"стенка {wall} (choose.wall_thickness) не выдержит перепада давления: нужно {needed}",
            )
        )
    sizes = {"D": diameter, "L": length}
    load = rotor.weight(sheet, sheet.compute("rotor_mass", DRUM_MASS, s=wall, rho=mass.STEEL_DENSITY, **sizes))
    arm = constant(
        "a", "расстояние от торцевой стенки до середины подшипника", END_GAP + rotor.overhang(diameter.mm), "mm"
    )
    sheet.compute("bending_moment", TRUNNION_MOMENT, P=load, a=arm)
    sheet.compute("knife_torque", KNIFE, q=choose.knife_resistance, **sizes)
    sheet.compute(
        "imbalance_torque", IMBALANCE, rho=sheet["cake_density"], g=GRAVITY, h=sheet["cake_thickness"], **sizes
    )
    return wall


def _parts(drum: Drum, drum_mass: float, washed: bool) -> list[Part]:
    size, shaft = drum.rotor.diameter, drum.rotor.shaft
    return [
        Part("drum", UNITS, "Барабан", drum_mass),
        Part("rocker", UNITS, "Мешалка качающаяся", mass.plate(500, 5 * drum.length + 3 * size)),
        *[Part("sprinkler", UNITS, "Устройство промывное", mass.ring(45, 39, 3 * drum.length + 3 * size))] * washed,
        Part("trunnion", DETAILS, "Цапфа", 0.6 * mass.ring(shaft, 0, 400 + 1.5 * shaft), 2),
        Part("tube", DETAILS, "Трубка дренажная", mass.ring(38, 34, size / 2 + drum.length / 2), drum.cells),
        Part("knife", DETAILS, "Нож", mass.plate(0.25 * size * drum.length, 6)),
        Part("cord", DETAILS, "Шнур резиновый", 1.5e-4 * drum.length, drum.cells),
        Part("cloth", BOUGHT, "Ткань фильтровальная", 2e-6 * size * drum.length),
        *rotor.rotor_parts(drum.rotor),
    ]

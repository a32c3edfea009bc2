"""The structure round the fall: air windows, cone, belt, stacks and head tank. The manual sizes none of these.

The drawn sizes are in millimetres, from the tower's axis at the level of the ground floor.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.nozzles import Nozzle
from zapiska.calc.pipes import Pipe
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.rounding import round_down, round_up
from zapiska.calc.steelwork import Stand, stand_for
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.prilling_tower.sprayer import Sprayer
from zapiska.recipes.prilling_tower.task import Choices, Input

BELT_HEIGHT, SPOUT_HEIGHT, ROOF, FOOTING, CONE_WALL, LINING = 1000, 1500, 200, 900, 8, 4
WINDOW_SHARE = 0.55  # of the wall's circumference; the piers take the rest
_BELTS = (400, 500, 650, 800, 1000, 1200, 1400, 1600, 2000)
_PACKING = constant("k_н", "доля объёма насыпи, занятая гранулами", 0.6)
_WIDEST_STACK, _MOST_STACKS = 1950, 14

WINDOW_AREA = Formula(
    "Q / w", gives=Quantity("F_ок", "необходимая площадь окон", "m^2"), takes={"Q": "m^3/s", "w": "m/s"}
)
WINDOW_HEIGHT = Formula(
    "F / (z * b)", gives=Quantity("h_ок.р", "расчётная высота окна", "m"), takes={"F": "m^2", "z": "", "b": "m"}
)
STACK_FLOW = Formula(
    "Q / z", gives=Quantity("Q_тр", "расход воздуха через одну трубу", "m^3/s"), takes={"Q": "m^3/s", "z": ""}
)
CONE_HEIGHT = Formula(
    "(D - d) / 2 * tan(radians(slope))",
    gives=Quantity("h_к", "высота конуса", "m"),
    takes={"D": "m", "d": "m", "slope": "deg"},
)
BELT_WIDTH = Formula(
    "sqrt(G / (0.07 * v * k * rho))",
    gives=Quantity("B_р", "расчётная ширина ленты", "m"),
    takes={"G": "kg/s", "v": "m/s", "k": "", "rho": "kg/m^3"},
)
TANK_VOLUME = Formula(
    "Q * tau", gives=Quantity("V_б", "рабочий объём напорного бака", "m^3"), takes={"Q": "m^3/s", "tau": "s"}
)


@dataclass(frozen=True)
class Tower:
    """`count` sprayers stand on a circle with the radius `ring`, the first on the right of the main view."""

    diameter: float
    wall: float
    fall: float
    cone: float
    windows: int
    window_width: float
    window_height: float
    belt: float
    sprayer: Sprayer
    count: int
    ring: float
    tank_diameter: float
    tank_height: float
    nozzles: Mapping[str, Nozzle]

    def pipe(self, key: str) -> Pipe:
        return self.nozzles[key].pipe

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def sill(self) -> float:
        """The cone's upper edge and the windows' lower one, where the fall ends."""
        return SPOUT_HEIGHT + 500 + self.cone

    @property
    def spray_level(self) -> float:
        return self.sill + self.fall

    @property
    def deck(self) -> float:
        """The top of the ceiling that carries the sprayers."""
        return self.spray_level + self.sprayer.seat

    @property
    def stack_ring(self) -> float:
        return stack_ring(self.radius, self.pipe("stack"))

    @property
    def tank_axis(self) -> float:
        """On the tower's axis unless a sprayer is there."""
        return 0 if self.ring else -round_up(self.sprayer.collar / 2 + self.tank_diameter / 2 + 300, 50)

    @property
    def tank_bottom(self) -> float:
        return round_up(self.spray_level + self.sprayer.top + 500, 50)

    @property
    def tank_stand(self) -> Stand:
        side = round_up(0.8 * self.tank_diameter, 50)
        load = 1600e-9 * self.tank_diameter**2 * self.tank_height
        return stand_for(side, side, self.tank_bottom - self.deck, load)

    @property
    def eaves(self) -> float:
        """The underside of the roof."""
        return self.deck + round_up(max(self.tank_bottom + self.tank_height + 1000 - self.deck, 3600), 300)

    @property
    def summit(self) -> float:
        return round_up(self.eaves + ROOF + 1.2 * self.pipe("stack").outside + 1000, 100)


def stack_ring(radius: float, stack: Pipe) -> float:
    return round_down(radius - stack.outside / 2 - 250, 50)


def size_windows(sheet: Worksheet, choose: Choices) -> None:
    round_about = math.pi * sheet["shaft_diameter"].si
    count = int(round_up(round_about / 2.4, 4))
    windows = sheet.choose("window_count", Quantity("z_ок", "число окон"), count, "с шагом около 2 м по окружности")
    width = sheet.choose(
        "window_width",
        Quantity("b_ок", "ширина окна", "m"),
        round_down(WINDOW_SHARE * round_about / count, 0.1),
        "чтобы простенки занимали около половины окружности",
    )
    area = sheet.compute("window_area", WINDOW_AREA, Q=sheet["air_volume_flow"], w=choose.window_velocity)
    needed = sheet.compute("window_design_height", WINDOW_HEIGHT, F=area, z=windows, b=width)
    if needed.si > 0.4 * sheet["fall_height"].si:
        raise DesignError(
            say(
                f"the air windows would be {needed.si:.3g} m tall, too much of the shaft: raise choose.window_velocity",
                f"окна для воздуха получаются высотой {needed}, а это слишком большая часть ствола: увеличьте "
                "choose.window_velocity",
            )
        )
    named = Quantity("h_ок", "высота окна", "m")
    sheet.choose("window_height", named, max(0.6, round_up(needed.si, 0.2)), "кратная шагу пластин жалюзи")


def stack_flow(sheet: Worksheet, choose: Choices) -> Value:
    """Stacks go in pairs, and each is narrow enough to leave the middle of the deck to the sprayers."""
    flow, widest = sheet["air_volume_flow"], min(0.14 * sheet["shaft_diameter"].si, _WIDEST_STACK / 1e3)
    count = max(4, round_up(flow.si / (choose.stack_velocity.si * math.pi * widest**2 / 4), 2))
    if count > _MOST_STACKS:
        raise DesignError(
            say(
                f"{count:g} stacks are needed, and the roof has room for {_MOST_STACKS}: raise choose.stack_velocity "
                "or lower input.air_ratio",
                f"вытяжных труб нужно {count:g}, а на крыше помещается {_MOST_STACKS}: увеличьте choose.stack_velocity "
                "или уменьшите input.air_ratio",
            )
        )
    named = Quantity("z_тр", "число вытяжных труб")
    stacks = sheet.choose("stack_count", named, count, "чтобы они поместились у стены")
    return sheet.compute("stack_flow", STACK_FLOW, Q=flow, z=stacks)


def belt_width(sheet: Worksheet, given: Input, choose: Choices) -> Value:
    load = {"G": given.product_flow, "v": choose.belt_velocity, "k": _PACKING, "rho": given.granule_density}
    needed = sheet.compute("belt_design_width", BELT_WIDTH, **load)
    if needed.mm > _BELTS[-1]:
        raise DesignError(
            say(
                f"a belt wider than {_BELTS[-1]} mm would be needed: raise choose.belt_velocity",
                f"нужна лента шире {_BELTS[-1]} мм: увеличьте choose.belt_velocity",
            )
        )
    width = next(width for width in _BELTS if width >= needed.mm)
    return sheet.choose("belt_width", Quantity("B", "ширина ленты", "mm"), width, "ближайшая большая в ряду")


def size_tank(sheet: Worksheet, choose: Choices) -> tuple[float, float]:
    """Its diameter and height in mm, with a fifth of it left empty."""
    volume = sheet.compute("tank_volume", TANK_VOLUME, Q=sheet["melt_volume_flow"], tau=choose.tank_time)
    whole = volume.si / 0.8
    diameter = max(0.6, round_up(min((4 * whole / math.pi) ** (1 / 3), 0.17 * sheet["shaft_diameter"].si), 0.1))
    height = max(0.6, round_up(4 * whole / (math.pi * diameter**2), 0.1))
    sheet.choose("tank_diameter", Quantity("D_б", "диаметр напорного бака", "m"), diameter, "конструктивно")
    sheet.choose("tank_height", Quantity("h_б", "высота напорного бака", "m"), height, "при заполнении не более 80 %")
    return 1e3 * diameter, 1e3 * height


def sprayer_ring(sheet: Worksheet, sprayer: Sprayer, count: int, stack: Pipe) -> float:
    """The radius of the sprayers' circle: half that of the watered section, or less if the wall would be wetted."""
    radius, zone = sheet["shaft_diameter"].mm / 2, sheet["zone_radius"].mm
    most = stack_ring(radius, stack) - stack.outside / 2 - sprayer.collar / 2 - 100
    beside_tank = 0.6 * sheet["tank_diameter"].mm + sprayer.collar / 2
    least = max((sprayer.collar + 50) / 2 / math.sin(math.pi / count), beside_tank) if count > 1 else 0
    if (least if count > 1 else sheet["tank_diameter"].mm + 400) > most:
        raise DesignError(
            say(
                f"the deck of a tower {2 * radius / 1e3:g} m across has no room for its sprayers, tank and stacks: "
                "raise choose.shaft_diameter, or lower input.sprayer_count or input.sprayer_diameter",
                "на перекрытии башни не помещаются разбрызгиватели, бак и вытяжные трубы: увеличьте "
                "choose.shaft_diameter или уменьшите input.sprayer_count или input.sprayer_diameter",
            )
        )
    wanted = round_down(min(sheet["irrigated_diameter"].mm / 4, radius - zone, most), 50)
    ring = max(wanted, round_up(least, 50)) if count > 1 else 0
    if count > 1:
        named = Quantity("D_уст", "диаметр окружности, на которой стоят разбрызгиватели", "m")
        sheet.choose("sprayer_circle", named, ring / 500, "около половины диаметра орошаемого сечения")
    if not sheet.check("wall_stays_dry", _outermost(sheet, ring + zone), "≤", _wall(sheet, radius)):
        sheet.warn(
            "spray-hits-wall",
            f"Зона орошения доходит до радиуса {sheet['spray_radius']}, а стенка стоит на {sheet['shaft_radius']}: "
            "гранулы будут на неё налипать. Формула радиуса зоны рассчитана на пять и более разбрызгивателей; "
            "увеличьте их число или `choose.shaft_diameter`.",
        )
    return ring


def _outermost(sheet: Worksheet, millimetres: float) -> Value:
    named = Quantity("R_гр", "наибольшее расстояние от оси башни до падающих гранул", "m")
    return sheet.record("spray_radius", Value(named, millimetres / 1e3))


def _wall(sheet: Worksheet, millimetres: float) -> Value:
    return sheet.record("shaft_radius", Value(Quantity("R", "радиус ствола", "m"), millimetres / 1e3, exact=True))

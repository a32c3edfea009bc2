"""A fermenter's body as it is built: walls, heads, skirt and fittings. Sizes are in millimetres."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc import mass, parts, strength
from zapiska.calc.fermentation import feed
from zapiska.calc.fermentation.regime import Regime
from zapiska.calc.formula import Formula
from zapiska.calc.nozzles import Nozzles
from zapiska.calc.parts import DETAILS, UNITS, Part
from zapiska.calc.quantity import ATMOSPHERE, Quantity, Value, constant
from zapiska.calc.rounding import round_down, round_up
from zapiska.calc.supports import skirt_for
from zapiska.calc.vessels import GAUGE_PRESSURE, Vessel
from zapiska.calc.worksheet import Worksheet

CONE_MASS = Formula(
    "pi * (D + s)**2 * s * rho / (4 * sin(radians(alpha)))",
    gives=Quantity("m_кон", "масса конического днища", "kg"),
    takes={"D": "m", "s": "m", "rho": "kg/m^3", "alpha": "deg"},
)


@dataclass(frozen=True)
class Body(Vessel):
    """The bottom is a cone of this half-angle or, with None, ellipsoidal."""

    cone_angle: float | None
    manhole_height: float

    @property
    def jacket_wall(self) -> float:
        return 4 if self.diameter <= 2000 else 6


def _manhole_height(sheet: Worksheet) -> float:
    return round_down(sheet["shell_height"].mm - feed.manhole(sheet["vessel_diameter"]).flange.outside / 2 - 100, 50)


def below_manhole(sheet: Worksheet) -> float:
    """The height that a jacket or internals may reach without blocking the manhole."""
    return _manhole_height(sheet) - feed.manhole(sheet["vessel_diameter"]).flange.outside / 2 - 30


def size_body(
    sheet: Worksheet,
    regime: Regime,
    choose: feed.FermenterChoices,
    nozzles: Nozzles,
    top_pressure: Value,
    *,
    cone_angle: Value | None = None,
    jacket: tuple[Value, Value] | None = None,
) -> Body:
    """Walls for the vessel flooded to the top, a skirt, and the pump that lifts molasses to the top head."""
    diameter, height = sheet["vessel_diameter"], sheet["shell_height"]
    top = diameter.mm / 4
    bottom = diameter.mm / 2 / math.tan(cone_angle.si) if cone_angle else top
    gauge = sheet.compute("gauge_pressure", GAUGE_PRESSURE, P=top_pressure, P0=ATMOSPHERE)
    depth = constant("H_корп", "высота корпуса с днищами", round(bottom + height.mm + top) / 1e3, "m")
    wall = strength.size_walls(
        sheet,
        choose,
        diameter=diameter,
        gas_pressure=gauge,
        density=sheet["broth_density"],
        depth=sheet.record("body_height", depth),
        cone_angle=cone_angle,
        jacket=jacket,
    )
    skirt = skirt_for(diameter.mm, wall.mm, bottom, nozzles["drain"].pipe.outside)
    feed.feed_pump(sheet, regime, choose, round_up((skirt.height + height.mm + top) / 1e3, 0.5), gauge)
    sheet.decisions["steel"] = choose.steel
    sheet.assumptions += [
        "Размеры, которых нет в методике, приняты по пропорциям: высота эллиптического днища – четверть "
        "диаметра; опора, "
        "её кольцо и болты; вылеты и расположение штуцеров; люк и смотровые окна.",
        "Фланцы до DN 80 взяты по ГОСТ 1255-67 на 0,6 МПа; более крупные вычерчены по пропорциям, и их размеры нужно "
        "сверить со стандартом. Толщины стенок труб приняты конструктивно.",
    ]
    return Body(
        diameter=diameter.mm,
        wall=wall.mm,
        height=height.mm,
        level=round(sheet["mixture_height"].mm, -1),
        cone_angle=cone_angle.number if cone_angle else None,
        skirt=skirt,
        nozzles=nozzles.by_key,
        manhole_height=_manhole_height(sheet),
        steel=choose.steel,
    )


def weigh_body(sheet: Worksheet, body: Body, own: Sequence[Part], without: Sequence[str] = ()) -> list[Part]:
    """The parts list, led by the recipe's `own` units, and the mass. The nozzles in `without` belong to those units."""
    sizes = {"D": sheet["vessel_diameter"], "s": sheet["wall_thickness"], "rho": mass.STEEL_DENSITY}
    shell = sheet.compute("shell_mass", mass.SHELL_MASS, H=sheet["shell_height"], **sizes)
    head = sheet.compute("head_mass", mass.HEAD_MASS, **sizes)
    heads = [Part("head", DETAILS, "Днище эллиптическое", head.si, 1 if body.cone_angle else 2)]
    if body.cone_angle:
        cone = sheet.compute("cone_mass", CONE_MASS, alpha=sheet["cone_angle"], **sizes)
        heads.append(Part("cone", DETAILS, "Днище коническое", cone.si))
    window = body.nozzles["window"]
    plain = [nozzle for key, nozzle in body.nozzles.items() if key not in ("manhole", "window", "drain", *without)]
    glazed = parts.nozzle_mass(window.pipe) + mass.flange(window.pipe)
    listed = parts.in_order(
        [
            *own,
            Part("window", UNITS, "Окно смотровое", glazed, window.count),
            Part("shell", DETAILS, "Обечайка", shell.si),
            *heads,
            *body.fittings(),
            *parts.nozzle_parts(plain),
        ]
    )
    empty = parts.weigh(sheet, listed)
    sheet.compute("filled_mass", mass.FILLED_MASS, m=empty, rho=sheet["broth_density"], V=sheet["liquid_volume"])
    return listed

"""The whole method, from the balance to the parts list."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from zapiska.calc import mass
from zapiska.calc.feeders import RotaryFeeder
from zapiska.calc.hydraulics import VOLUME_FLOW
from zapiska.calc.nozzles import Nozzles
from zapiska.calc.parts import UNITS, Part, nozzle_mass
from zapiska.calc.pipes import pipe_for
from zapiska.calc.quantity import Quantity
from zapiska.calc.rounding import round_up
from zapiska.calc.sums import total
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.fluid_bed import gas
from zapiska.recipes.fluid_bed.chamber import Chamber, Plan, add_service_nozzles, adopt_wall, drilled_area, rough_load
from zapiska.recipes.fluid_bed.grid import Grid, size_grid
from zapiska.recipes.fluid_bed.parts import chamber_parts
from zapiska.recipes.fluid_bed_granulator import balance, diameters, heights
from zapiska.recipes.fluid_bed_granulator.task import Choices, Input

STEEL = "12Х18Н10Т"
SWIRLER_HEIGHT, SWIRLER_VANES = 120, 12
_FLARE = 20  # degrees from the vertical
_OUTLET_IN_GRANULES = 20  # a narrower opening is bridged


@dataclass(frozen=True)
class Design:
    sheet: Worksheet
    chamber: Chamber
    parts: Sequence[Part]


def design(sheet: Worksheet, given: Input, choose: Choices) -> Design:
    balance.air_demand(sheet, given)
    medium = gas.mean_air(sheet, sheet["mean_gas_temperature"], given.granule_density)
    velocity = diameters.working_velocity(sheet, medium, given, choose)
    diameter = diameters.bed_diameter(sheet, velocity, choose)
    wider = diameters.separator_diameter(sheet, medium, given, diameter)
    heights.needed_heights(sheet, medium, given, heights.residence_time(sheet, given))
    level = heights.adopt_bed(sheet, medium, given, choose)
    heights.adopt_zones(sheet, level)

    bed, top, zone = Plan(diameter.mm), Plan(wider.mm), sheet["separator_zone_height"].mm
    flare = min(round_up((top.length - bed.length) / 2 / math.tan(math.radians(_FLARE)), 10), round_up(0.45 * zone, 10))
    nozzles = _nozzles(sheet, given, choose, top, zone - flare)
    upper, lower = _grids(sheet, given, choose, drilled_area(bed, nozzles["manhole"].pipe), bed.area)
    wall = adopt_wall(sheet, choose, top, STEEL)
    chamber = Chamber(
        bed=bed,
        top=top,
        wall=wall,
        plenum=sheet["plenum_zone_height"].mm,
        bed_zone=sheet["bed_zone_height"].mm,
        flare=flare,
        separator=zone - flare,
        level=level.mm,
        sill=0,
        grid=upper,
        lower_grid=lower,
        feeder=RotaryFeeder(nozzles["feed"].pipe),
        nozzles=nozzles.by_key,
        load=rough_load(top, wall, sheet["chamber_height"].mm, sheet["hold_up"].si),
    )
    return Design(sheet, chamber, chamber_parts(sheet, chamber, _own_parts(chamber)))


def _nozzles(sheet: Worksheet, given: Input, choose: Choices, top: Plan, separator: float) -> Nozzles:
    nozzles = gas.air_nozzles(sheet, choose.duct_velocity)
    named = Quantity("V_п", "объёмный расход исходной массы")
    feed = sheet.compute("feed_volume_flow", VOLUME_FLOW, named, G=sheet["feed_flow"], rho=choose.feed_density)
    nozzles.sized("liquid", "Вход исходной массы", feed, choose.feed_velocity)
    nozzles.adopted("spray_air", "Вход воздуха на распыливание", 25)
    nozzles.adopted("feed", "Загрузка ретура", 100)
    nozzles.adopted("product", "Выгрузка гранул", pipe_for(_OUTLET_IN_GRANULES * given.granule_diameter.mm, 125))
    nozzles.adopted("steam", "Для пропарки и продувки", 25)
    add_service_nozzles(nozzles, top, separator)
    return nozzles


def _grids(sheet: Worksheet, given: Input, choose: Choices, drilled: float, whole: float) -> tuple[Grid, Grid]:
    """The upper one is in sections on bars; the lower one is a whole sheet."""
    jets = choose.adopt(sheet, "upper_hole_velocity", round_up(4 / 3 * sheet["terminal_velocity"].si, 1))
    zeta, fine = choose.grid_resistance, choose.lower_hole_diameter
    upper = size_grid(sheet, "upper_", ".в", "верхней решётки", drilled, choose.upper_hole_diameter, jets, zeta)
    lower = size_grid(sheet, "lower_", ".н", "нижней решётки", whole, fine, choose.hole_velocity, zeta)
    losses = [sheet[key] for key in ("bed_loss", "lower_grid_loss", "upper_grid_loss")]
    total(sheet, "pressure_drop", Quantity("Δp", "сопротивление слоя и решёток", "Pa"), losses)
    if fine.si >= given.granule_diameter.si:
        sheet.warn(
            "granules-pass-grid",
            f"Отверстия нижней решётки, {fine}, не меньше гранул: при остановке слой просыплется в газовую камеру. "
            "Ключ: `choose.lower_hole_diameter`.",
        )
    return upper, lower


def _own_parts(chamber: Chamber) -> list[Part]:
    liquid, product, radius = chamber.pipe("liquid"), chamber.pipe("product"), chamber.bed.length / 2
    vanes = mass.plate(SWIRLER_VANES * math.sqrt(2) * SWIRLER_HEIGHT * radius, 3)
    return [
        Part(
            "sprayer", UNITS, "Форсунка пневматическая", 3 * mass.tube(liquid, radius + 400) + 2 * mass.flange(liquid)
        ),
        Part("swirler", UNITS, "Завихритель", vanes),
        Part("gate", UNITS, "Заслонка", 3 * mass.flange(product) + mass.cover(product)),
        Part("steam", UNITS, "Штуцер для пропарки DN 25", nozzle_mass(chamber.pipe("steam"))),
    ]

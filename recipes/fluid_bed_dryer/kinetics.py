"""Mass transfer from the particles, and their time in the bed against the time that they need."""

from zapiska.calc import fluidisation
from zapiska.calc.fluidisation import Medium
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import GRAVITY, Quantity, Value
from zapiska.calc.rounding import round_up
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.fluid_bed import gas
from zapiska.recipes.fluid_bed_dryer.task import Choices, Input

_NESTERENKO = ((200, 0.9, 0.5), (6000, 0.87, 0.54), (float("inf"), 0.35, 0.65))  # up to this Re: factor, exponent
_DEEPEST_BED = 2  # m
_FAR_LONGER = 5

PRANDTL = Formula(
    "mu / (rho * D)",
    gives=Quantity("Pr_д", "диффузионный критерий Прандтля"),
    takes={"mu": "Pa*s", "rho": "kg/m^3", "D": "m^2/s"},
)
NUSSELT = Formula(
    "C * Re**n * Pr**0.333 * Gu**0.135",
    gives=Quantity("Nu_д", "массообменный критерий Нуссельта"),
    takes={"C": "", "Re": "", "n": "", "Pr": "", "Gu": ""},
    source=EQUIPMENT.equation("5.3"),
    valid={"Re": (1, float("inf"))},
)
COEFFICIENT = Formula(
    "rho * Nu * D / d",
    gives=Quantity("β", "коэффициент массоотдачи", "kg/(m^2*s)"),
    takes={"rho": "kg/m^3", "Nu": "", "D": "m^2/s", "d": "m"},
)
SURFACE = Formula(
    "6 / (d * rho)", gives=Quantity("f", "удельная поверхность частиц", "m^2/kg"), takes={"d": "m", "rho": "kg/m^3"}
)
BED_HEIGHT = Formula(
    "k * d", gives=Quantity("h_сл", "высота псевдоожиженного слоя", "m"), takes={"k": "", "d": "m"}, source=EQUIPMENT
)
RESIDENCE_TIME = Formula(
    "h * S * rho * (1 - eps) / G",
    gives=Quantity("τ_преб", "среднее время пребывания частиц в слое", "s"),
    takes={"h": "m", "S": "m^2", "rho": "kg/m^3", "eps": "", "G": "kg/s"},
    source=EQUIPMENT,
)
EARLY_SHARE = Formula(
    "1 - exp(-tau / mean)",
    gives=Quantity("δ", "доля частиц, покидающих слой раньше, чем они высохнут"),
    takes={"tau": "s", "mean": "s"},
)


def mass_transfer(sheet: Worksheet, medium: Medium, given: Input, choose: Choices) -> tuple[Value, Value]:
    """The coefficient, and the surface of a kilogram of particles."""
    d, diffusivity, reynolds = given.particle_diameter, given.vapour_diffusivity, sheet["reynolds"]
    prandtl = sheet.compute("prandtl", PRANDTL, mu=medium.viscosity, rho=medium.gas_density, D=diffusivity)
    gukhman = sheet.compute("gukhman", gas.GUKHMAN, t1=given.gas_temperature, t_w=sheet["wet_bulb"])
    _, factor, exponent = next(row for row in _NESTERENKO if reynolds.si < row[0])
    law = {"C": choose.adopt(sheet, "nusselt_factor", factor), "n": choose.adopt(sheet, "nusselt_exponent", exponent)}
    nusselt = sheet.compute("nusselt", NUSSELT, Re=reynolds, Pr=prandtl, Gu=gukhman, **law)
    beta = sheet.compute(
        "mass_transfer_coefficient", COEFFICIENT, rho=medium.gas_density, Nu=nusselt, D=diffusivity, d=d
    )
    if reynolds.si < _NESTERENKO[1][0] and choose.nusselt_factor is None:
        sheet.assumptions.append(
            f"Коэффициенты уравнения (5.3) пособие даёт только для Re > 6000, а здесь Re = {reynolds}. Приняты "
            f"C = {law['C']} и n = {law['n']} из уравнения Нестеренко, не сверенные с печатным справочником "
            "(`choose.nusselt_factor`, `choose.nusselt_exponent`)."
        )
    sheet.departures.append(
        "Из критерия Нуссельта коэффициент массоотдачи получается в м/с, а пособию он нужен в кг/(м²·с), поэтому он "
        "умножен на плотность воздуха."
    )
    return beta, sheet.compute("specific_surface", SURFACE, d=d, rho=medium.solid_density)


def bed_height(sheet: Worksheet, medium: Medium, given: Input, choose: Choices) -> Value:
    """By the manual's rule, unless the particles would leave such a bed before they are dry."""
    drying, eps = sheet["drying_time"], given.bed_voidage
    bed = {"S": sheet["grid_area"], "rho": medium.solid_density, "eps": eps, "G": given.product_flow}
    height = sheet.compute("design_bed_height", BED_HEIGHT, k=choose.bed_ratio, d=given.hole_diameter)
    time = sheet.compute("residence_time", RESIDENCE_TIME, h=height, **bed)
    enough = Value(height.quantity, height.si * drying.si / time.si)
    if sheet.check("dries", drying, "≤", time):
        height = sheet.record("bed_height", height)
    elif enough.si > _DEEPEST_BED:
        raise DesignError(
            say(
                f"drying takes {drying.si:.0f} s, which needs a bed {enough.si:.3g} m deep, over the limit of "
                f"{_DEEPEST_BED} m: lower input.bed_voidage or input.particle_diameter",
                f"сушка длится {drying}, для чего нужен слой высотой {enough}, а предел – {_DEEPEST_BED} м: уменьшите "
                "input.bed_voidage или input.particle_diameter",
            )
        )
    else:
        named = Quantity("h_пр", "принятая высота слоя", "m")
        height = sheet.choose("bed_height", named, round_up(enough.si, 0.05), "чтобы частицы успевали высохнуть")
        named = Quantity("τ_пр", "время пребывания в принятом слое")
        time = sheet.compute("raised_residence_time", RESIDENCE_TIME, named, h=height, **bed)
        sheet.check("dries_when_raised", drying, "≤", time)
        sheet.warn("bed-raised", f"В слое обычной высоты частицы не успевают высохнуть, поэтому он поднят до {height}.")

    early = sheet.compute("early_share", EARLY_SHARE, tau=drying, mean=time).shown_in("percent")
    sheet.decisions["residence"] = "far longer" if time.si > _FAR_LONGER * drying.si else "close"
    if sheet.decisions["residence"] == "far longer":
        sheet.warn(
            "residence-exceeds-drying",
            f"Время пребывания, {time}, во много раз больше продолжительности сушки, {drying}, хотя пособие требует их "
            f"близости. Они совпали бы при слое высотой {enough.shown_in('mm')} вместо {height.shown_in('mm')}. Размер "
            "слоя задают баланс воздуха и диаметр отверстий решётки, а не кинетика. В среднем высушивание "
            f"обеспечено; из-за перемешивания раньше срока выходят {early} частиц.",
        )
    else:
        sheet.warn(
            "uneven-drying",
            f"Слой перемешивается, поэтому {early} частиц покидают его раньше, чем высохнут, и продукт будет "
            "неоднородным по влажности. Увеличьте `choose.bed_ratio`.",
        )
    densities = {"rho": medium.gas_density, "rho_s": medium.solid_density}
    sheet.compute("bed_loss", fluidisation.BED_PRESSURE_DROP, g=GRAVITY, h=height, eps=eps, **densities)
    return height

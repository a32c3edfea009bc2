"""The pressure balance of a downcomer and its riser (section 3.3 of the manual)."""

from zapiska.calc.fermentation.broth import Broth
from zapiska.calc.fermentation.sources import MANUAL
from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import BLASIUS_FRICTION, PIPE_VELOCITY, REYNOLDS
from zapiska.calc.quantity import GRAVITY, Quantity, Value, constant
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.jet_fermenter.element import Sizes

_BALANCE = MANUAL.equation(81)
_EXIT = constant("ξ_вых", "коэффициент сопротивления на выходе из подъёмной трубы", 1)
_BEND = constant("ξ_пов", "коэффициент сопротивления поворота на 180°", 3.76)

RISER_HOLDUP = Formula(
    "gas / (gas + liquid + slip)",
    gives=Quantity("φ_2", "газосодержание в подъёмных трубах"),
    takes={"gas": "m/s", "liquid": "m/s"},
    constants={"slip": (0.4, "m/s")},
    source=MANUAL.equation(87),
)
EXPANSION = Formula(
    "((d / d_jet)**2 - 1)**2",
    gives=Quantity("ξ_р", "коэффициент сопротивления при расширении струи"),
    takes={"d": "m", "d_jet": "m"},
    source=MANUAL.equation(82),
)
FRICTION_TERM = Formula(
    "friction * (H / d) * (1 / (1 - down)**1.75 + 1 / (1 - up)**1.75)",
    gives=Quantity("ζ_тр", "коэффициент потерь на трение в двух трубах"),
    takes={"friction": "", "H": "m", "d": "m", "down": "", "up": ""},
    source=_BALANCE,
)
LOCAL_TERM = Formula(
    "jet / (1 - down)**2 + out / (1 - up)**2 + bend / (1 - 0.5 * (down + up))**2",
    gives=Quantity("ζ_м", "коэффициент местных потерь"),
    takes={"jet": "", "out": "", "bend": "", "down": "", "up": ""},
    source=_BALANCE,
)
LOSSES = Formula(
    "(friction + local) * (rho * W**2 / 2)",
    gives=Quantity("Δp_п", "потери давления в элементе", "Pa"),
    takes={"friction": "", "local": "", "rho": "kg/m^3", "W": "m/s"},
    source=_BALANCE,
)
DRIVING = Formula(
    "rho * (v**2 - W**2) / 2 + 2 * rho * g * H * (up - down)",
    gives=Quantity("Δp_д", "движущее давление струи и столбов смеси", "Pa"),
    takes={"rho": "kg/m^3", "v": "m/s", "W": "m/s", "g": "m/s^2", "H": "m", "up": "", "down": ""},
    source=_BALANCE,
)
DIFFERENCE = Formula(
    "losses - driving",
    gives=Quantity("ΔP_12", "разность давлений в верхней и нижней газовых камерах", "Pa"),
    takes={"losses": "Pa", "driving": "Pa"},
    source=_BALANCE,
)
INLET_RESISTANCE = Formula(
    "k * (abs(dP) / (rho * g)) * (d**4 / Q**2)",
    gives=Quantity("ξ_в", "коэффициент сопротивления воздухопровода"),
    takes={"dP": "Pa", "rho": "kg/m^3", "g": "m/s^2", "d": "m", "Q": "m^3/s"},
    constants={"k": (12.1, "m/s^2")},
    source=MANUAL.equation(85),
)


def pressure_balance(sheet: Worksheet, sizes: Sizes, broth: Broth) -> Value:
    """P1 - P2 for the element on the worksheet. Below zero, the jets draw air in unaided."""
    d, speed, length, down = (
        sizes.tube,
        sheet["liquid_tube_velocity"],
        sheet["adopted_tube_length"],
        sheet["flow_holdup"],
    )
    named = Quantity("W_г", "приведённая скорость воздуха в трубах")
    gas = sheet.compute("gas_tube_velocity", PIPE_VELOCITY, named, Q=sheet["jet_air_flow"], d=d)
    up = sheet.compute("riser_holdup", RISER_HOLDUP, gas=gas, liquid=speed)
    named = Quantity("Re_ж", "критерий Рейнольдса для жидкости в трубах")
    reynolds = sheet.compute("tube_reynolds", REYNOLDS, named, w=speed, d=d, rho=broth.density, mu=broth.viscosity)
    factor = sheet.compute("tube_friction", BLASIUS_FRICTION, Re=reynolds)
    friction = sheet.compute("friction_term", FRICTION_TERM, friction=factor, H=length, d=d, down=down, up=up)
    expansion = sheet.compute("expansion_resistance", EXPANSION, d=d, d_jet=sheet["jet_diameter"])
    local = sheet.compute("local_term", LOCAL_TERM, jet=expansion, out=_EXIT, bend=_BEND, down=down, up=up)
    losses = sheet.compute("element_losses", LOSSES, friction=friction, local=local, rho=broth.density, W=speed)
    driving = sheet.compute(
        "driving_pressure", DRIVING, rho=broth.density, v=sizes.velocity, W=speed, g=GRAVITY, H=length, up=up, down=down
    )
    return sheet.compute("chamber_pressure_difference", DIFFERENCE, losses=losses, driving=driving)


def air_inlet(sheet: Worksheet, bore: float) -> None:
    """What the balance means for an air inlet of this bore, in mm. The lower chamber is open to the accumulator."""
    difference = sheet["chamber_pressure_difference"]
    sheet.departures += [
        "В формуле (81) пособия два знака равенства; первый прочитан как «+»: разность давлений вместе с напором струи "
        "и столбов смеси покрывает потери.",
        "Формула (83) пособия искажена; вместо неё взята совпадающая с ней по смыслу (72).",
    ]
    if difference.number < 0:
        inlet = constant("d_в", "внутренний диаметр воздушного штуцера", bore, "mm")
        sheet.compute(
            "inlet_resistance",
            INLET_RESISTANCE,
            dP=difference,
            rho=sheet["air_density"],
            g=GRAVITY,
            d=inlet,
            Q=sheet["air_flow"],
        )
    else:
        sheet.warn(
            "no-self-aspiration",
            f"По балансу (81) пособия давление в верхней газовой камере должно быть на {difference} выше, чем в "
            "нижней: "
            "сами струи воздух не засосут, нужен поддув. Ключи: `choose.jet_velocity`, `choose.tube_diameter`.",
        )

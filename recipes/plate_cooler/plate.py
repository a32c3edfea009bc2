"""A chevron plate, and Martin's model of the flow between two of them."""

from dataclasses import dataclass

from zapiska.recipes.kit import Formula, Quantity, Side, Source, State, Value, Worksheet, round_up
from zapiska.recipes.plate_cooler.task import Choices

MARTIN = Source(
    "martin",
    "Martin H. A theoretical approach to predict the performance of chevron-type plate heat exchangers // Chemical "
    "Engineering and Processing: Process Intensification. – 1996. – Vol. 35, № 4. – P. 301–310.",
)
_TRANSITION = 2000
# A side adds its liquid to these names.
_STRAIGHT = Quantity("ξ_пр", "коэффициент трения вдоль гофров для")
_ACROSS = Quantity("ξ_поп", "коэффициент трения поперёк гофров для")

WAVINESS = Formula("pi * b / pitch", gives=Quantity("X", "волнистость профиля"), takes={"b": "mm", "pitch": "mm"})
ENLARGEMENT = Formula(
    "(1 + sqrt(1 + X**2) + 4 * sqrt(1 + X**2 / 2)) / 6",
    gives=Quantity("Φ", "коэффициент развития поверхности"),
    takes={"X": ""},
    source=MARTIN,
)
PLATE_AREA = Formula(
    "k * B * L", gives=Quantity("F_пл", "поверхность одной пластины", "m^2"), takes={"k": "", "B": "m", "L": "m"}
)
CHANNEL_DIAMETER = Formula(
    "2 * b / k", gives=Quantity("d_э", "эквивалентный диаметр канала", "mm"), takes={"b": "mm", "k": ""}
)
CHANNEL_VELOCITY = Formula(
    "V / (m * B * b)", gives=Quantity("w", "скорость", "m/s"), takes={"V": "m^3/s", "m": "", "B": "m", "b": "m"}
)
LAMINAR_STRAIGHT = Formula("64 / Re", gives=_STRAIGHT, takes={"Re": ""})
LAMINAR_ACROSS = Formula("597 / Re + 3.85", gives=_ACROSS, takes={"Re": ""})
TURBULENT_STRAIGHT = Formula("1 / (1.8 * log10(Re) - 1.5)**2", gives=_STRAIGHT, takes={"Re": ""})
TURBULENT_ACROSS = Formula("39 / Re**0.289", gives=_ACROSS, takes={"Re": ""})
FURROW = Formula(
    "0.18 * tan(radians(phi)) + 0.36 * sin(radians(phi)) + straight / cos(radians(phi))",
    gives=Quantity("ξ_б", "коэффициент сопротивления борозды для"),
    takes={"phi": "deg", "straight": ""},
)
FRICTION = Formula(
    "(cos(radians(phi)) / sqrt(furrow) + (1 - cos(radians(phi))) / sqrt(3.8 * across))**(-2)",
    gives=Quantity("ξ", "коэффициент сопротивления канала для"),
    takes={"phi": "deg", "furrow": "", "across": ""},
    source=MARTIN,
)
# Without its factor (μ/μ_wall)^(1/6), which on the two sides of a plate errs in opposite directions.
NUSSELT = Formula(
    "0.122 * cbrt(Pr) * (xi * Re**2 * sin(2 * radians(phi)))**0.374",
    gives=Quantity("Nu", "критерий Нуссельта"),
    takes={"Pr": "", "xi": "", "Re": "", "phi": "deg"},
    source=MARTIN,
    valid={"Re": (200, 10_000)},
)


@dataclass(frozen=True)
class Plate:
    """In mm. The channel is `width` wide, and its corner ports, of bore `port`, are `length` apart."""

    width: float
    length: float
    port: float
    depth: float
    thickness: float
    wave: float
    angle: float

    @property
    def pitch(self) -> float:
        """In a tightened pack."""
        return self.depth + self.thickness

    @property
    def port_offset(self) -> float:
        """From the plate's axis to a port's."""
        return (self.width - self.port) / 2 - 10

    @property
    def outside(self) -> tuple[float, float]:
        """With the rim that holds the gasket."""
        return self.width + 50, round_up(self.length + self.port + 90, 10)


def choose_plate(sheet: Worksheet, choose: Choices, port: float, least_width: float) -> Plate:
    width = choose.adopt(sheet, "plate_width", least_width)
    length = choose.adopt(sheet, "plate_length", round_up(2.5 * width.mm, 50))
    depth, wave = choose.corrugation_depth, choose.corrugation_pitch
    factor = sheet.compute("enlargement", ENLARGEMENT, X=sheet.compute("waviness", WAVINESS, b=depth, pitch=wave))
    sheet.compute("plate_area", PLATE_AREA, k=factor, B=width, L=length)
    sheet.compute("channel_diameter", CHANNEL_DIAMETER, b=depth, k=factor)
    thickness, angle = sheet.use(choose.plate_thickness), sheet.use(choose.chevron_angle)
    return Plate(width.mm, length.mm, port, depth.mm, thickness.mm, wave.mm, angle.number)


def film(sheet: Worksheet, plate: Worksheet, side: Side, liquid: State, flow: Value, channels: Value) -> Value:
    """The film coefficient in these parallel channels. `plate` is the worksheet that holds the plate's sizes."""
    size, angle = plate["channel_diameter"], plate["chevron_angle"]
    channel = {"B": plate["plate_width"], "b": plate["corrugation_depth"]}
    velocity = side.compute(sheet, "velocity", CHANNEL_VELOCITY, V=flow, m=channels, **channel)
    reynolds, prandtl = side.reynolds(sheet, liquid, velocity, size), side.prandtl(sheet, liquid)
    laminar = reynolds.number < _TRANSITION
    straight = side.compute(sheet, "straight", LAMINAR_STRAIGHT if laminar else TURBULENT_STRAIGHT, Re=reynolds)
    across = side.compute(sheet, "across", LAMINAR_ACROSS if laminar else TURBULENT_ACROSS, Re=reynolds)
    furrow = side.compute(sheet, "furrow", FURROW, phi=angle, straight=straight)
    friction = side.compute(sheet, "friction", FRICTION, phi=angle, furrow=furrow, across=across)
    nusselt = side.compute(sheet, "nusselt", NUSSELT, Pr=prandtl, xi=friction, Re=reynolds, phi=angle)
    return side.coefficient(sheet, nusselt, liquid, size)

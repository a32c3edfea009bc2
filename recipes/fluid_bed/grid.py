"""A perforated grid: the number and pitch of its holes, and its resistance. The manual gives only their diameter."""

from dataclasses import dataclass

from zapiska.calc.formula import Formula
from zapiska.calc.hydraulics import LOCAL_LOSS
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.rounding import round_down, round_up
from zapiska.calc.worksheet import Worksheet

_CLOSEST = 1.4  # diameters from hole to hole; any closer, and the bridges between them tear

NEEDED_HOLES = Formula(
    "4 * L / (pi * d**2 * rho * w)",
    gives=Quantity("N_р", "необходимое число отверстий"),
    takes={"L": "kg/s", "d": "m", "rho": "kg/m^3", "w": "m/s"},
)
PITCH = Formula(
    "sqrt(S / (0.866 * N))", gives=Quantity("t_ор", "расчётный шаг отверстий", "m"), takes={"S": "m^2", "N": ""}
)
HOLES = Formula("S / (0.866 * t**2)", gives=Quantity("N", "число отверстий"), takes={"S": "m^2", "t": "m"})
HOLE_VELOCITY = Formula(
    "4 * L / (pi * d**2 * rho * N)",
    gives=Quantity("w_оф", "фактическая скорость в отверстиях", "m/s"),
    takes={"L": "kg/s", "d": "m", "rho": "kg/m^3", "N": ""},
)


@dataclass(frozen=True)
class Grid:
    """In millimetres. The holes are at the corners of equilateral triangles."""

    hole: float
    pitch: float
    count: int

    @property
    def thickness(self) -> float:
        return min(6, max(3, round_up(0.6 * self.hole, 1)))

    @property
    def open_share(self) -> float:
        return 0.907 * (self.hole / self.pitch) ** 2


def size_grid(
    sheet: Worksheet, prefix: str, mark: str, of: str, area: float, hole: Value, velocity: Value, resistance: Value
) -> Grid:
    """For the air on the worksheet, over a perforated `area` in mm².

    `mark` ends each symbol's subscript, and `of` names the grid in the genitive. The note's text for it is grid.md.
    """

    def named(symbol: str, name: str, unit: str = "") -> Quantity:
        return Quantity(symbol + mark, f"{name} {of}", unit)

    air = {"L": sheet["gas_flow"], "d": hole, "rho": sheet["gas_density"]}
    drilled = Value(named("S_п", "площадь перфорированной части", "m^2"), area * 1e-6)
    drilled = sheet.record(f"{prefix}grid_drilled_area", drilled)
    needed = sheet.compute(
        f"{prefix}grid_needed_holes", NEEDED_HOLES, named("N_р", "необходимое число отверстий"), w=velocity, **air
    )
    found = sheet.compute(
        f"{prefix}grid_needed_pitch", PITCH, named("t_ор", "расчётный шаг отверстий"), S=drilled, N=needed
    )
    wanted, least = round_down(found.mm, 0.5), round_up(_CLOSEST * hole.mm, 0.5)
    reason = (
        "с округлением вниз до 0,5 мм" if wanted >= least else "наименьший, при котором перемычки достаточно прочны"
    )
    pitch = sheet.choose(f"{prefix}grid_pitch", named("t_о", "шаг отверстий", "mm"), max(wanted, least), reason)
    holes = sheet.compute(f"{prefix}grid_holes", HOLES, named("N_о", "число отверстий"), S=drilled, t=pitch)
    jets = sheet.compute(
        f"{prefix}grid_velocity", HOLE_VELOCITY, named("w_оф", "фактическая скорость в отверстиях"), N=holes, **air
    )
    sheet.compute(
        f"{prefix}grid_loss", LOCAL_LOSS, named("Δp_р", "сопротивление"), zeta=resistance, rho=air["rho"], v=jets
    )
    if not sheet.check(f"{prefix}grid_holds", jets, ">", sheet["terminal_velocity"]):
        sheet.warn(
            "weeping-grid",
            f"Скорость в отверстиях {of}, {jets}, не выше скорости витания частиц, {sheet['terminal_velocity']}: "
            f"частицы мельче отверстий будут проваливаться. Увеличьте `choose.{velocity.key}`.",
        )
    return Grid(hole.mm, pitch.mm, round(float(holes.printed)))  # the drawing repeats the note's figure

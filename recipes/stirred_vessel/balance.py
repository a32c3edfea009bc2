"""The balance of torques on the liquid (1.1), by РД 26-01-90-85. Torques and velocities are relative to the impeller's.

With little drag inside, the unknown is ψ1, a parameter of the velocity profile; with much, the mean velocity.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from zapiska.calc import solver
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, say
from zapiska.calc.quantity import Quantity, Range, Value, constant
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.sums import total
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.stirred_vessel.internals import Device, quantity
from zapiska.recipes.stirred_vessel.stirrer import Stirrer

PSI1 = Quantity("ψ_1", "параметр профиля окружной скорости")
MEAN_VELOCITY = Quantity("v_ср", "относительная осреднённая скорость жидкости")
MEAN_VELOCITY_RANGE = (0.001, 1)
_K1, _LOCAL = Quantity("K_1", "коэффициент мощности"), Quantity("v", "относительная скорость")
_PSI = {"psi1": "", "psi2": ""}

THRESHOLD = Formula("0.1 * D * H", Quantity("R_гр", "граничное сопротивление", "m^2"), {"D": "m", "H": "m"}, EQUIPMENT)
WALL_DRAG = Formula("G / (20.35 * G - 19.1)", Quantity("λ", "коэффициент сопротивления корпуса"), {"G": ""}, EQUIPMENT)
HEIGHT_PARAMETER = Formula(
    "l * (H / D) + p", Quantity("γ", "параметр высоты заполнения"), {"l": "", "H": "m", "D": "m", "p": ""}, EQUIPMENT
)
S1 = Formula("(7 * G - 6) / (21 * G - 20)", Quantity("s_1", "свободный член связи параметров"), {"G": ""}, EQUIPMENT)
S2 = Formula("(28 * G - 27) / (21 * G - 20)", Quantity("s_2", "множитель связи параметров"), {"G": ""}, EQUIPMENT)
LOWEST_PSI1 = Formula("s1 / (1 - s2)", Quantity("ψ_min", "нижняя граница корня"), {"s1": "", "s2": ""}, EQUIPMENT)
HIGHEST_PSI1 = Formula(
    "(s1 - 1) / (1 - s2)", Quantity("ψ_max", "верхняя граница корня"), {"s1": "", "s2": ""}, EQUIPMENT
)
PSI2 = Formula(
    "-s1 - s2 * psi1", Quantity("ψ_2", "второй параметр профиля"), {"s1": "", "s2": "", "psi1": ""}, EQUIPMENT
)
TIP_VELOCITY = Formula("1 + psi1 + psi2", Quantity("u", "относительная скорость жидкости у концов лопастей"), _PSI)

# Level blades: propeller, paddle, turbine, disc.
LEVEL_K1 = Formula("0.1 * psi1**2 + 0.222 * psi1 * psi2 + 0.125 * psi2**2", _K1, _PSI, EQUIPMENT)
LEVEL_MEAN = Formula(
    "(1 + 0.4 * psi1 + 0.5 * psi2 + 2 * u * log(G)) / (2 * G)", MEAN_VELOCITY, _PSI | {"u": "", "G": ""}, EQUIPMENT
)
LEVEL_LOCAL = Formula("u * (d / (2 * r))", _LOCAL, {"u": "", "d": "m", "r": "m"}, EQUIPMENT)
LEVEL_BRAKED_K1 = Formula("0.25 - 0.67 * v + 0.5 * v**2", _K1, {"v": ""}, EQUIPMENT)

# Upright blades: frame, anchor.
UPRIGHT_K1 = Formula("(psi1 + psi2)**2", _K1, _PSI, EQUIPMENT)
UPRIGHT_MEAN = Formula(
    "(1 + 0.4 * psi1 + 0.5 * psi2 + 1.75 * u * (G - 1)) / (2 * G)", MEAN_VELOCITY, _PSI | {"u": "", "G": ""}, EQUIPMENT
)
UPRIGHT_LOCAL = Formula("u / 2", _LOCAL, {"u": ""}, EQUIPMENT)
UPRIGHT_BRAKED_K1 = Formula("(1 - v)**2", _K1, {"v": ""}, EQUIPMENT)

IMPELLER_TORQUE = Formula(
    "z * zeta * K1", Quantity("M_кр", "крутящий момент мешалки"), {"z": "", "zeta": "", "K1": ""}, EQUIPMENT
)
WALL_TORQUE = Formula(
    "pi * drag * height / (2.2 * Re**0.25) * G**2.75 * v**1.75",
    Quantity("M_кор", "момент сопротивления корпуса"),
    {"drag": "", "height": "", "Re": "", "G": "", "v": ""},
    EQUIPMENT,
)
DEVICE_TORQUE = Formula(
    "G**3 * (R * v**2 * r / (D / 2)**3)",
    Quantity("M", "момент сопротивления"),
    {"G": "", "R": "m^2", "v": "", "r": "m", "D": "m"},
    EQUIPMENT,
)
RESISTING_TORQUE = Formula(
    "wall + inside", Quantity("M_сопр", "суммарный момент сопротивления"), {"wall": "", "inside": ""}
)


@dataclass(frozen=True)
class Balance:
    """All that does not depend on the unknown. `braked` is the branch of much drag."""

    stirrer: Stirrer
    devices: Sequence[Device]
    wall_drag: Value
    height_parameter: Value
    links: tuple[Value, Value]
    braked: bool

    @property
    def unknown(self) -> Quantity:
        return MEAN_VELOCITY if self.braked else PSI1

    @property
    def key(self) -> str:
        return "mean_relative_velocity" if self.braked else "psi1"

    @property
    def bracket(self) -> Range:
        s1, s2 = (link.number for link in self.links)
        return MEAN_VELOCITY_RANGE if self.braked else (s1 / (1 - s2), (s1 - 1) / (1 - s2))

    def torques(self, sheet: Worksheet, guess: Value) -> tuple[Value, Value]:
        """The driving and the resisting torque at a value of the unknown."""
        stirrer = self.stirrer
        coefficient, mean, local = (self._uniform if self.braked else self._profile)(sheet, guess)
        driving = sheet.compute("impeller_torque", IMPELLER_TORQUE, z=stirrer.count, zeta=stirrer.drag, K1=coefficient)
        wall = sheet.compute(
            "wall_torque",
            WALL_TORQUE,
            drag=self.wall_drag,
            height=self.height_parameter,
            Re=stirrer.reynolds,
            G=stirrer.ratio,
            v=mean,
        )
        each = [
            sheet.compute(
                f"{device.key}_torque",
                DEVICE_TORQUE,
                quantity(device.key, "M", "момент сопротивления"),
                G=stirrer.ratio,
                R=device.area,
                v=velocity,
                r=device.radius,
                D=stirrer.vessel,
            )
            for device, velocity in zip(self.devices, local, strict=True)
        ]
        inside = total(sheet, "internals_torque", Quantity("M_вн", "момент сопротивления внутренних устройств"), each)
        return driving, sheet.compute("resisting_torque", RESISTING_TORQUE, wall=wall, inside=inside)

    def _uniform(self, sheet: Worksheet, mean: Value) -> tuple[Value, Value, list[Value]]:
        formula = UPRIGHT_BRAKED_K1 if self.stirrer.kind.upright_blades else LEVEL_BRAKED_K1
        for device in self.devices:
            sheet.record(f"{device.key}_relative_velocity", Value(_local_velocity(device), mean.number))
        return sheet.compute("power_coefficient", formula, v=mean), mean, [mean] * len(self.devices)

    def _profile(self, sheet: Worksheet, psi1: Value) -> tuple[Value, Value, list[Value]]:
        stirrer, upright = self.stirrer, self.stirrer.kind.upright_blades
        psi = {"psi1": psi1, "psi2": sheet.compute("psi2", PSI2, s1=self.links[0], s2=self.links[1], psi1=psi1)}
        tip = sheet.compute("tip_relative_velocity", TIP_VELOCITY, **psi)
        coefficient = sheet.compute("power_coefficient", UPRIGHT_K1 if upright else LEVEL_K1, **psi)
        mean = sheet.compute(
            "mean_relative_velocity", UPRIGHT_MEAN if upright else LEVEL_MEAN, u=tip, G=stirrer.ratio, **psi
        )
        local = []
        for device in self.devices:
            key, named = f"{device.key}_relative_velocity", _local_velocity(device)
            if upright:
                local.append(sheet.compute(key, UPRIGHT_LOCAL, named, u=tip))
            else:
                local.append(sheet.compute(key, LEVEL_LOCAL, named, u=tip, d=stirrer.diameter, r=device.radius))
        return coefficient, mean, local

    def at(self, number: float) -> Worksheet:
        """A trial, on a worksheet of its own."""
        trial = Worksheet()
        self.torques(trial, trial.record(self.key, Value(self.unknown, number)))
        return trial

    def in_branch(self, braked: bool) -> "Balance":
        return replace(self, braked=braked)


def _local_velocity(device: Device) -> Quantity:
    return quantity(device.key, "v", "относительная скорость у")


def is_baffled(devices: Sequence[Device]) -> bool:
    """The sections of a coil count as baffles."""
    return any(device.kind in ("baffle", "section") for device in devices)


def _links(sheet: Worksheet, stirrer: Stirrer) -> tuple[Value, Value]:
    if stirrer.kind.upright_blades:
        s1, s2 = sheet.compute("s1", S1, G=stirrer.ratio), sheet.compute("s2", S2, G=stirrer.ratio)
    else:
        s1, s2 = (
            sheet.record("s1", Value(S1.gives, 0.5, exact=True)),
            sheet.record("s2", Value(S2.gives, 1.25, exact=True)),
        )
    sheet.compute("lowest_psi1", LOWEST_PSI1, s1=s1, s2=s2)
    sheet.compute("highest_psi1", HIGHEST_PSI1, s1=s1, s2=s2)
    return s1, s2


def solve_balance(sheet: Worksheet, stirrer: Stirrer, devices: Sequence[Device], level: Value, full: bool) -> Balance:
    named = Quantity("R_вн", "суммарное сопротивление внутренних устройств", "m^2")
    resistance = total(sheet, "internals_resistance", named, [device.area for device in devices])
    threshold = sheet.compute("threshold_resistance", THRESHOLD, D=stirrer.vessel, H=level)
    braked = not sheet.check("resistance", resistance, "≤", threshold)
    sheet.decisions["branch"] = "uniform" if braked else "profile"

    if stirrer.ratio.number > 2:
        drag = sheet.record("wall_drag", Value(WALL_DRAG.gives, 0.095, exact=True))
    else:
        drag = sheet.compute("wall_drag", WALL_DRAG, G=stirrer.ratio)
    baffled = is_baffled(devices)
    wall = constant(
        "l", f"множитель для аппарата {'с перегородками' if baffled else 'без перегородок'}", 4 if baffled else 8
    )
    ends = constant("p_H", f"слагаемое для {'полного аппарата' if full else 'свободной поверхности'}", 1 + full)
    height = sheet.compute("height_parameter", HEIGHT_PARAMETER, l=wall, H=level, D=stirrer.vessel, p=ends)

    balance = Balance(stirrer, devices, drag, height, _links(Worksheet() if braked else sheet, stirrer), braked)
    try:
        solver.solve(sheet, balance.key, balance.unknown, balance.bracket, balance.torques)
    except DesignError as error:
        raise DesignError(_no_root(balance)) from error
    return balance


def _no_root(balance: Balance) -> str:
    trial = balance.at(balance.bracket[1])
    if trial["impeller_torque"].number < trial["resisting_torque"].number:
        return say(
            "the torques do not balance: the impeller is too weak to turn the liquid against the wall's friction; "
            "take a larger impeller, more of them or a higher speed",
            "моменты не уравновешиваются: мешалка слишком слаба, чтобы закрутить жидкость против трения о стенку; "
            "увеличьте её диаметр, число мешалок или частоту вращения",
        )
    return say(
        "the torques do not balance: the impellers would spin the liquid as a solid body, which the method does not "
        "cover; take fewer or weaker impellers, or add baffles",
        "моменты не уравновешиваются: мешалки раскрутили бы жидкость как твёрдое тело, а этого методика не "
        "охватывает; уменьшите число мешалок, возьмите другой их тип или поставьте перегородки",
    )

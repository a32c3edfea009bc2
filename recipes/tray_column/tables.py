"""The manual's tables В1, В2, В3 and В5, and its advice on tray spacing."""

from typing import NamedTuple

from zapiska.calc.quantity import Value, constant
from zapiska.calc.sources import Source

DOMANSKY = Source(
    "domansky",
    "Машины и аппараты химических производств: примеры и задачи / И.В. Доманский, В.П. Исаков, Г.М. Островский и др.; "
    "под общ. ред. В.Н. Соколова. – Л.: Машиностроение, 1982.",
)

SPACINGS = ((1.6, 0.4), (2, 0.5), (2.4, 0.6), (4, 0.7))  # up to this diameter, this spacing, in metres
GRID_SPACING, WIDEST_SPACING, WIDEST_GRID = 0.6, 0.9, 3

# n1, k1, k2, k3, k4
_FROTH = {
    "bubble_cap": (1.16, 2.3e-4, 0.23, 0.044, 4.6),
    "valve": (1.38, 5.5e-5, 0.17, 0.059, 2.2),
    "sieve": (1.61, 6.2e-5, 0.42, 0.085, 2.7),
}
# φ, n2, k5
_FOAMING = {"low": (0.95, 0.65, 0.25), "medium": (0.8, 0.8, 0.225), "high": (0.65, 1.3, 0.118)}


class Cap(NamedTuple):
    slots: int
    slot_height: float
    slot_width: float


CAPS = {60: Cap(16, 20, 4), 80: Cap(20, 25, 5.3), 100: Cap(26, 30, 5.8), 150: Cap(40, 45, 6.7)}

# By the slot's width: the tray's thickness, and its free area by the slots' pitch.
GRIDS = {
    4: (2, {8: 0.27, 10: 0.21, 12: 0.18, 14: 0.16, 16: 0.14, 18: 0.12, 20: 0.11, 22: 0.1, 24: 0.09}),
    6: (4, {10: 0.31, 12: 0.27, 14: 0.23, 16: 0.2, 18: 0.18, 20: 0.16, 22: 0.15, 24: 0.13, 28: 0.12}),
}
SLOT_LENGTH = 60


def froth_constants(tray_type: str) -> dict[str, Value]:
    n1, k1, k2, k3, k4 = _FROTH[tray_type]
    return {
        "n1": constant("n_1", "показатель степени в формуле уноса", n1),
        "k1": constant("k_1", "коэффициент в формуле уноса", k1),
        "k2": constant("k_2", "коэффициент вспенивания слоя", k2),
        "k3": constant("k_3", "коэффициент при нагрузке по пару", k3),
        "k4": constant("k_4", "коэффициент при подпоре жидкости", k4),
    }


def foaming_constants(foaming: str) -> dict[str, Value]:
    phi, n2, k5 = _FOAMING[foaming]
    return {
        "phi": constant("φ", "фактор вспениваемости жидкости", phi),
        "n2": constant("n_2", "показатель степени, зависящий от вспениваемости", n2),
        "k5": constant("k_5", "коэффициент, зависящий от вспениваемости", k5),
    }

"""Insulating materials. The manual names them and gives no properties."""

from dataclasses import dataclass

_TABLE = "по справочной таблице"
_ASBESTOS = "по справочной таблице, как для асбеста"


@dataclass(frozen=True)
class Material:
    """In W/(m·K), kg/m³ and °C. `basis` says where the conductivity comes from; `hottest` is a rough service limit."""

    name: str
    conductivity: float
    basis: str
    density: float
    hottest: float


MATERIALS = {
    "glass_wool": Material("стекловата", 0.054, "середина справочного интервала", 200, 450),
    "asbestos_cloth": Material("асбестовая ткань", 0.151, _ASBESTOS, 600, 400),
    "asbestos_cord": Material("асбестовый шнур", 0.151, _ASBESTOS, 600, 400),
    "asbestos_board": Material("асбестовый картон", 0.151, _ASBESTOS, 600, 500),
    "building_felt": Material("строительный войлок", 0.047, f"{_TABLE}, как для шерстяного войлока", 300, 100),
    "asbestos_cement_mortar": Material("асбестоцементный раствор", 0.57, "как для асбестоцементных плит", 1600, 400),
    "slag_wool": Material("шлаковая вата", 0.076, _TABLE, 250, 600),
    "sovelite": Material("совелит", 0.098, _TABLE, 450, 500),
}

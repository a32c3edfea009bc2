"""The load characteristic of a wall that `heat.Wall` has solved."""

from zapiska.calc.worksheet import Worksheet
from zapiska.note.plots import Mark, Plot, Series, numbers
from zapiska.note.template import Illustration


def load_characteristic(sheet: Worksheet, to_wall: str, from_wall: str) -> Illustration:
    """Both fluxes of the table "load_characteristic", under these names, and where they cross."""
    table, wall = sheet.tables["load_characteristic"], sheet["hot_wall_temperature"]
    series = [
        Series(name, numbers(table, 0), [flux / 1e3 for flux in numbers(table, column)])
        for name, column in ((to_wall, 2), (from_wall, 5))
    ]
    crossing = Mark(wall.number, sheet["hot_flux"].to("kW/m^2"), f"      {wall}", side="e")
    labels = "Температура стенки с горячей стороны, °C", "Плотность теплового потока, кВт/м²"
    return Illustration(Plot(*labels, series, [crossing], from_zero=False, legend="upper center"))

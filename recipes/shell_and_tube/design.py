"""The method, in the manual's order."""

from dataclasses import dataclass

from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.shell_and_tube import doubts, selection
from zapiska.recipes.shell_and_tube.balance import heat_balance
from zapiska.recipes.shell_and_tube.construction import construct
from zapiska.recipes.shell_and_tube.layout import Layout, lay_out
from zapiska.recipes.shell_and_tube.pressure_drop import pressure_drops
from zapiska.recipes.shell_and_tube.rating import Battery, rate
from zapiska.recipes.shell_and_tube.task import UTILITIES, Choices, Input
from zapiska.recipes.tubular.body import Body


@dataclass(frozen=True)
class Design:
    sheet: Worksheet
    given: Input
    choose: Choices
    layout: Layout
    battery: Battery
    body: Body

    @property
    def names(self) -> dict[str, str]:
        """Of the product and the utility, in Russian."""
        given, balance = self.given, self.layout.balance
        boiling = balance.utility.medium.change == "boiling"
        return {
            "product": given.product_name if given.product == "other" else balance.product.medium.fluid.name,
            "utility": UTILITIES["boiling_freon_12" if boiling else given.utility].name,
        }


def design(sheet: Worksheet, given: Input, choose: Choices) -> Design:
    layout = lay_out(sheet, choose, heat_balance(sheet, given, choose))
    layout = selection.better_sides(sheet, choose, layout)
    battery = selection.select(sheet, choose, layout).battery
    selection.describe(sheet, choose, layout, battery)
    selection.check_surface(sheet, choose, battery, rate(sheet, choose, layout, battery, tabulated=True))
    for name, stream in (("tube", layout.tubes), ("shell", layout.shell)):
        if not stream.medium.change:
            sheet.check(f"{name}_velocity", sheet[f"{name}_velocity"], "≤", selection.velocity_limit(choose, stream))
    body = construct(sheet, choose, layout, battery)
    pressure_drops(sheet, choose, layout, battery, body)
    doubts.review(sheet, layout, battery)
    return Design(sheet, given, choose, layout, battery, body)

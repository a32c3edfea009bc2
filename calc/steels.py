"""The two classes of steel that heat exchangers are made of."""

from dataclasses import dataclass

from zapiska.calc.messages import DesignError, say
from zapiska.calc.rounding import round_down

STRESS_REASON = "с запасом для этой стали при расчётной температуре"
CARBON_GRADE, STAINLESS_GRADE = "20", "12Х18Н10Т"
HOTTEST = 400  # °C


@dataclass(frozen=True)
class Steel:
    """`conductivity` is in W/(m·K) and `expansion` in 1/K. `stresses` are allowable ones at 20, 200 and 400 °C.

    They are round figures on the safe side, not a standard's table.
    """

    conductivity: float
    expansion: float
    stresses: tuple[float, float, float]

    def allowable_stress(self, celsius: float) -> float:
        """In MPa, to 5 MPa."""
        if celsius > HOTTEST:
            raise DesignError(
                say(
                    f"the steel's strength is known up to {HOTTEST} °C, not at {celsius:.4g} °C: "
                    "give choose.allowable_stress",
                    f"прочность стали известна до {HOTTEST} °C, а требуется при {celsius:.0f} °C: "
                    "задайте choose.allowable_stress",
                )
            )
        cold, warm, hot = self.stresses
        if celsius <= 200:
            return round_down(cold + (warm - cold) * max(0, celsius - 20) / 180, 5)
        return round_down(warm + (hot - warm) * (celsius - 200) / 200, 5)


CARBON = Steel(46.5, 12e-6, (145, 135, 90))
STAINLESS = Steel(17.5, 17e-6, (180, 160, 135))

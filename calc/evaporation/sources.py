"""The sugar evaporation manual. Its title page is lost, so it is cited as departmental guidelines."""

from zapiska.calc.sources import Source

MANUAL = Source(
    "sugar_manual", "Технология и оборудование выпарной станции свеклосахарного производства: учебное пособие кафедры."
)

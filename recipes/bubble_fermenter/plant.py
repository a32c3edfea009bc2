"""The bubble fermenter's place in the yeast plant: its air supply, exhaust and cooling."""

from zapiska.drawings.scheme import Equipment, Instrument, Scheme, Stream
from zapiska.recipes.fermentation.plant import yeast_plant


def plant(external_cooler: bool) -> Scheme:
    equipment = [
        Equipment("air_filter", "Фильтр воздушный", "filter", 0.1, 2.32),
        Equipment("blower", "Машина воздуходувная", "blower", 0.85, 2.32),
        Equipment("air_cooler", "Охладитель воздуха", "exchanger", 1.6, 2.32),
        Equipment("fermenter", "Ферментатор барботажный", "bubble_column", 3.05, 2),
        Equipment("cyclone", "Каплеуловитель", "cyclone", 4.4, 1.45),
    ]
    streams = [
        Stream("wort", "feed_pump.top", "fermenter.top-2", "feed"),
        Stream("air", None, "air_filter.left"),
        Stream("air", "air_filter.right", "blower.left"),
        Stream("air", "blower.right", "air_cooler.left"),
        Stream("cold", None, "air_cooler.bottom"),
        Stream("cold", "air_cooler.top", None),
        Stream("air", "air_cooler.right", "fermenter.left-8", "air"),
        Stream("exhaust", "fermenter.top", "cyclone.left+2"),
        Stream("exhaust", "cyclone.top", None),
        Stream("waste", "cyclone.bottom", None),
        Stream("broth", "fermenter.bottom", "broth_pump.left", valve=True),
    ]
    if external_cooler:
        equipment += [
            Equipment("loop_pump", "Насос циркуляционный", "pump", 4.1, 2.48),
            Equipment("cooler", "Теплообменник пластинчатый", "exchanger", 4.8, 2.12),
        ]
        streams += [
            Stream("broth", "fermenter.right-8", "loop_pump.left"),
            Stream("broth", "loop_pump.top", "cooler.left"),
            Stream("broth", "cooler.right", "fermenter.right"),
            Stream("cold", None, "cooler.bottom", "coolant"),
            Stream("cold", "cooler.top", None),
        ]
    else:
        streams += [Stream("cold", None, "fermenter.right-9", "coolant"), Stream("cold", "fermenter.right", None)]
    air = Instrument("FIC", "Расход воздуха", "Поддерживается по режиму клапаном на нагнетании", regulates="air")
    return yeast_plant(
        equipment, streams, [air, Instrument("PI", "Давление в ферментаторе", "Контроль по месту", "fermenter.top+3")]
    )

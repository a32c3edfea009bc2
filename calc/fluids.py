"""The fluids that a task may name."""

from zapiska.calc.air import AIR
from zapiska.calc.fluid import Fluid
from zapiska.calc.fluid_tables import COOLPROP, THERMO, curves
from zapiska.calc.sources import Source
from zapiska.calc.water import WATER


def _liquid(key: str, name: str, genitive: str, source: Source, melting: float | None, remark: str = "") -> Fluid:
    return Fluid(key, name, genitive, curves(key), source, melting=melting, remark=remark)


FLUIDS = {
    fluid.key: fluid
    for fluid in (
        WATER,
        AIR,
        _liquid("benzene", "бензол", "бензола", COOLPROP, 5.5),
        _liquid("toluene", "толуол", "толуола", COOLPROP, -95),
        _liquid("methanol", "метиловый спирт", "метилового спирта", COOLPROP, -97.5),
        _liquid("ethanol", "этиловый спирт", "этилового спирта", COOLPROP, -114),
        _liquid("freon_12", "фреон-12", "фреона-12", COOLPROP, -157),
        _liquid("ethyl_acetate", "этилацетат", "этилацетата", THERMO, -84),
        _liquid("chlorobenzene", "хлорбензол", "хлорбензола", THERMO, -45),
        _liquid("acetic_acid", "уксусная кислота", "уксусной кислоты", THERMO, 16.7),
        _liquid("carbon_tetrachloride", "четырёххлористый углерод", "четырёххлористого углерода", THERMO, -23),
        _liquid("cacl2_brine_25", "25 %-й раствор хлорида кальция", "рассола", COOLPROP, -29),
        _liquid(
            "diphenyl_mixture",
            "дифенильная смесь",
            "дифенильной смеси",
            COOLPROP,
            12,
            "Свойства жидкой дифенильной смеси взяты для теплоносителя Therminol VP-1 того же состава; теплота "
            "парообразования найдена по долям дифенилового эфира и дифенила, а пар принят идеальным газом.",
        ),
        _liquid(
            "amt_300_oil",
            "масло АМТ-300",
            "масла АМТ-300",
            COOLPROP,
            None,
            "За отсутствием данных о масле АМТ-300 его свойства приняты по высокотемпературному органическому "
            "теплоносителю Therminol 66.",
        ),
    )
}

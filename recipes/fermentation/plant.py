"""The baker's-yeast plant from molasses to pressed yeast. A recipe adds its fermenter and what serves it."""

from collections.abc import Sequence

from zapiska.drawings.scheme import Equipment, Instrument, Scheme, Stream

_MEDIA = {
    "water": "Вода технологическая",
    "steam": "Пар",
    "air": "Воздух",
    "exhaust": "Воздух отработанный",
    "molasses": "Меласса",
    "wort": "Раствор мелассы",
    "salts": "Растворы солей",
    "seed": "Дрожжи засевные",
    "antifoam": "Пеногаситель",
    "broth": "Жидкость культуральная",
    "milk": "Молоко дрожжевое",
    "yeast": "Дрожжи прессованные",
    "cold": "Вода охлаждающая",
    "waste": "Стоки, осадок, конденсат",
}
_BEFORE = (
    Equipment("storage", "Хранилище мелассы", "tank", 0, 0),
    Equipment("molasses_pump", "Насос мелассы", "pump", 0.75, 0.3),
    Equipment("diluter", "Рассиропник", "stirred_vessel", 1.7, 0),
    Equipment("steriliser", "Стерилизатор", "exchanger", 2.8, 0),
    Equipment("clarifier", "Кларификатор", "separator", 3.9, 0),
    Equipment("feed_tank", "Сборник раствора мелассы", "vessel", 5, 0),
    Equipment("feed_pump", "Насос-дозатор", "pump", 4.6, 0.72),
    Equipment("salt_tank", "Сборник растворов солей", "stirred_vessel", 0.1, 1.05, count=2),
    Equipment("seed_vessel", "Аппарат чистой культуры", "vessel", 1.3, 1.1),
)
_AFTER = (
    Equipment("broth_pump", "Насос культуральной жидкости", "pump", 0.3, 3.3),
    Equipment("separator", "Сепаратор дрожжевой", "separator", 1.4, 3.25, count=2),
    Equipment("milk_tank", "Сборник дрожжевого молока", "stirred_vessel", 2.6, 3.25),
    Equipment("vacuum_filter", "Вакуум-фильтр барабанный", "drum_filter", 3.8, 3.25),
    Equipment("press", "Автомат формовочный", "screw_press", 4.8, 3.25),
)
_STREAMS = (
    Stream("molasses", None, "storage.top"),
    Stream("molasses", "storage.bottom", "molasses_pump.left", valve=True),
    Stream("molasses", "molasses_pump.top", "diluter.left+2"),
    Stream("water", None, "diluter.top-2", valve=True),
    Stream("wort", "diluter.bottom", "steriliser.left"),
    Stream("steam", None, "steriliser.top", "steam"),
    Stream("waste", "steriliser.bottom", None),
    Stream("wort", "steriliser.right", "clarifier.top"),
    Stream("waste", "clarifier.bottom", None),
    Stream("wort", "clarifier.right", "feed_tank.top"),
    Stream("wort", "feed_tank.bottom", "feed_pump.right"),
    Stream("salts", None, "salt_tank.top-2"),
    Stream("seed", None, "seed_vessel.top"),
    Stream("broth", "broth_pump.top", "separator.top"),
    Stream("water", None, "separator.left-2"),
    Stream("waste", "separator.bottom", None),
    Stream("milk", "separator.right", "milk_tank.left"),
    Stream("milk", "milk_tank.bottom", "vacuum_filter.left-1"),
    Stream("waste", "vacuum_filter.bottom", None),
    Stream("yeast", "vacuum_filter.right", "press.left"),
    Stream("yeast", "press.right", None),
)
_INSTRUMENTS = (
    Instrument("FIC", "Расход раствора мелассы", "Подача изменяется каждый час по режиму", regulates="feed"),
    Instrument("QIC", "Кислотность (pH) жидкости", "Регулируется подачей растворов солей", "fermenter.left+1", "salts"),
    Instrument(
        "LICA", "Уровень пены", "При подъёме пены подаётся пеногаситель, звучит сигнал", "fermenter.right+4", "antifoam"
    ),
    Instrument("LI", "Уровень жидкости", "Контроль заполнения по гидростатическому давлению", "fermenter.left-3"),
    Instrument("TIC", "Температура стерилизации", "Регулируется подачей пара", regulates="steam"),
)


def yeast_plant(equipment: Sequence[Equipment], streams: Sequence[Stream], instruments: Sequence[Instrument]) -> Scheme:
    """`equipment` must hold a column with the key "fermenter", and `streams` the two keyed "feed" and "coolant"."""
    into_fermenter = (
        Stream("seed", "seed_vessel.bottom", "fermenter.left+9", valve=True),
        Stream("salts", "salt_tank.bottom", "fermenter.left+5", "salts"),
        Stream("antifoam", None, "fermenter.right+9", "antifoam"),
    )
    temperature = Instrument(
        "TIC",
        "Температура жидкости",
        "Регулируется расходом охлаждающей воды с точностью ±1 °C",
        "fermenter.right-4",
        "coolant",
    )
    return Scheme(
        "Производство хлебопекарных дрожжей",
        [*_BEFORE, *equipment, *_AFTER],
        _MEDIA,
        [*_STREAMS, *into_fermenter, *streams],
        [temperature, *instruments, *_INSTRUMENTS],
    )

"""A single-pass tray with two equal segments, in place of the manual's catalogues, and the elements on it."""

import math

from zapiska.calc.columns.deck import RIM, ROW_SHARE, Deck, holding, lay_out
from zapiska.calc.columns.frame import BEAM_WIDTH
from zapiska.calc.formula import Formula
from zapiska.calc.messages import DesignError, InputError, say
from zapiska.calc.quantity import Quantity, Value, constant
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Worksheet
from zapiska.recipes.tray_column.tables import CAPS, SLOT_LENGTH
from zapiska.recipes.tray_column.task import Choices

VALVE, VALVE_HOLE = 50, 40  # mm
_CALM = 25  # mm of blank deck along a weir
_CAP_PITCH, _CLOSEST = 1.4, 1.2  # of an element's diameter
_FROM_CATALOGUE = "по каталогу тарелок в приложении В пособия"

WEIR_LENGTH = Formula("k * D", gives=Quantity("P_сл", "периметр слива", "m"), takes={"k": "", "D": "m"})
LIQUID_PATH = Formula(
    "sqrt(D**2 - P**2)", gives=Quantity("l_ж", "длина пути жидкости по тарелке", "m"), takes={"D": "m", "P": "m"}
)
DOWNCOMER_AREA = Formula(
    "(D**2 * asin(P / D) - P * sqrt(D**2 - P**2)) / 4",
    gives=Quantity("F_сл", "площадь слива", "m^2"),
    takes={"D": "m", "P": "m"},
)
WORKING_AREA = Formula(
    "F - 2 * Fd", gives=Quantity("F_р", "рабочая площадь тарелки", "m^2"), takes={"F": "m^2", "Fd": "m^2"}
)
_VAPOUR_AREA = Quantity("F_о", "площадь прохода пара", "m^2")
VAPOUR_AREA = Formula("k * F", gives=_VAPOUR_AREA, takes={"k": "", "F": "m^2"})
SIEVE_AREA = Formula(
    "0.906 * F * (d / t)**2", gives=_VAPOUR_AREA, takes={"F": "m^2", "d": "mm", "t": "mm"}, source=EQUIPMENT
)
RISER_BORE = Formula(
    "sqrt(4 * F / (pi * m))",
    gives=Quantity("d_п", "внутренний диаметр парового патрубка", "m"),
    takes={"F": "m^2", "m": ""},
)
VALVE_COUNT = Formula(
    "ceil(4 * F / (pi * d**2))", gives=Quantity("n_кл", "число клапанов на тарелке"), takes={"F": "m^2", "d": "m"}
)
HOLES_AREA = Formula(
    "n * pi * d**2 / 4",
    gives=Quantity("F_о.ф", "площадь размещённых отверстий", "m^2"),
    takes={"n": "", "d": "m"},
)
SLOT_COUNT = Formula(
    "ceil(f * F / (b * l))",
    gives=Quantity("n_щ", "число щелей в тарелке"),
    takes={"f": "", "F": "m^2", "b": "m", "l": "m"},
)


def _read_or(sheet: Worksheet, choose: Choices, key: str, formula: Formula, **operands: Value) -> Value:
    """The student's reading of the catalogue, or else our formula."""
    if reading := getattr(choose, key):
        return sheet.choose(key, reading.quantity, reading.number, _FROM_CATALOGUE, setting=f"choose.{key}")
    return sheet.compute(key, formula, **operands)


def _misfit(key: str, english: str, russian: str) -> InputError:
    return InputError(
        say(
            f"choose.{key} does not suit choose.column_diameter: {english}",
            f"choose.{key} не согласуется с choose.column_diameter: {russian}",
        )
    )


def size_tray(sheet: Worksheet, choose: Choices) -> Value:
    """The weir, the liquid's path and the areas. Returns the working area."""
    diameter, section = sheet["column_diameter"], sheet["section_area"]
    weir = _read_or(sheet, choose, "weir_length", WEIR_LENGTH, k=choose.weir_ratio, D=diameter)
    if not 0.5 <= weir.si / diameter.si <= 0.9:
        raise _misfit("weir_length", "a weir is 0.5 to 0.9 of it", "периметр слива составляет от 0,5 до 0,9 диаметра")
    path = _read_or(sheet, choose, "liquid_path", LIQUID_PATH, D=diameter, P=weir)
    if not 0.15 * diameter.mm <= -weirs(sheet)[0] <= 0.45 * diameter.mm:
        raise _misfit(
            "liquid_path",
            f"a path of {path.si:g} m from this weir leaves no sound inlet pocket",
            f"при пути {path} от такой перегородки не получается переливной карман",
        )
    downcomer = _read_or(sheet, choose, "downcomer_area", DOWNCOMER_AREA, D=diameter, P=weir)
    if downcomer.si > 0.3 * section.si:
        raise _misfit("downcomer_area", "it is over 0.3 of the section", "слив занимает больше 0,3 сечения")
    working = _read_or(sheet, choose, "working_area", WORKING_AREA, F=section, Fd=downcomer)
    if working.si + downcomer.si > section.si:
        raise _misfit("working_area", "with the downcomer it exceeds the section", "со сливом она больше сечения")
    return working


def weirs(sheet: Worksheet) -> tuple[float, float]:
    """The x of the inlet weir, on the left, and of the outlet weir, in millimetres."""
    outlet = math.sqrt(sheet["column_diameter"].mm ** 2 - sheet["weir_length"].mm ** 2) / 2
    return round(outlet) - round(sheet["liquid_path"].mm), round(outlet)


def _triangular(sheet: Worksheet, size: float, pitch: float, blank: float = 0) -> Deck:
    inlet, outlet = weirs(sheet)
    margin = _CALM + size / 2
    radius = sheet["column_diameter"].mm / 2 - RIM - size / 2
    return lay_out(radius, (inlet + margin, outlet - margin), pitch, ROW_SHARE * pitch, blank=blank)


def _crowded(count: int, key: str) -> DesignError:
    return DesignError(
        say(
            f"{count} elements do not fit on the tray between its weirs: change choose.{key}",
            f"на тарелке между перегородками не размещается {count} элементов: измените choose.{key}",
        )
    )


def _holding(sheet: Worksheet, count: int, size: float, pitch: Value | None, key: str) -> Deck:
    widest, closest = (pitch.mm, pitch.mm) if pitch else (300, _CLOSEST * size)
    if deck := holding(count, lambda step: _triangular(sheet, size, step), round(widest), round(closest)):
        return deck
    raise _crowded(count, key)


def place_caps(sheet: Worksheet, choose: Choices) -> Deck:
    narrow = sheet["column_diameter"].si <= 1.2
    size = choose.adopt(sheet, "cap_diameter", 80 if narrow else 100, "по таблице В2 пособия")
    cap, counted = CAPS[size.count], Quantity("m_к", "число колпачков на тарелке")
    sheet.record("cap_slots", constant("z", "число прорезей в колпачке", cap.slots))
    sheet.record("cap_slot_height", constant("H_пр", "высота прорези", cap.slot_height, "mm"))
    sheet.record("cap_slot_width", constant("b", "ширина прорези", cap.slot_width, "mm"))
    if choose.cap_count:
        deck = _holding(sheet, choose.cap_count.count, size.mm, None, "cap_count")
        reasons = _FROM_CATALOGUE, "наибольший, при котором размещаются все колпачки"
    else:
        deck = _triangular(sheet, size.mm, round(_CAP_PITCH * size.mm))
        reasons = "по раскладке на полотне", "1,4 диаметра колпачка"
    if deck.count < 4:
        raise _crowded(4, "cap_diameter")
    count = sheet.choose("cap_count", counted, deck.count, reasons[0], setting="choose.cap_count")
    sheet.choose("element_pitch", Quantity("t", "шаг колпачков", "mm"), deck.pitch, reasons[1])
    area = _read_or(sheet, choose, "vapour_area", VAPOUR_AREA, k=choose.vapour_area_share, F=sheet["section_area"])
    bore = sheet.compute("riser_bore", RISER_BORE, F=area, m=count)
    if not 0.25 * size.mm <= bore.mm <= 0.82 * size.mm:
        raise DesignError(
            say(
                f"a riser of {bore.mm:.0f} mm does not suit a cap of {size.mm:g} mm: change choose.vapour_area_share, "
                "choose.vapour_area or choose.cap_diameter",
                f"патрубок диаметром {bore.mm:.0f} мм не подходит к колпачку {size}: измените "
                "choose.vapour_area_share, choose.vapour_area или choose.cap_diameter",
            )
        )
    return deck


def place_valves(sheet: Worksheet, choose: Choices) -> Deck:
    area = _read_or(sheet, choose, "vapour_area", VAPOUR_AREA, k=choose.vapour_area_share, F=sheet["section_area"])
    hole = sheet.choose(
        "valve_hole",
        Quantity("d_о", "диаметр отверстия под клапаном", "mm"),
        VALVE_HOLE,
        "диск перекрывает его на 5 мм",
    )
    count = sheet.compute("valve_count", VALVE_COUNT, F=area, d=hole).count
    deck = _holding(
        sheet, count, VALVE, choose.valve_pitch, "valve_pitch" if choose.valve_pitch else "vapour_area_share"
    )
    sheet.record("element_pitch", choose.adopt(sheet, "valve_pitch", deck.pitch))
    return deck


def place_holes(sheet: Worksheet, choose: Choices) -> Deck:
    hole = sheet.use(choose.hole_diameter)
    pitch = sheet.record("element_pitch", choose.adopt(sheet, "hole_pitch", round(3 * hole.mm)))
    if not 2 <= pitch.mm / hole.mm <= 8:
        raise InputError(
            say(
                f"choose.hole_pitch = {pitch.mm:g} mm: expected 2 to 8 hole diameters of {hole.mm:g} mm",
                f"choose.hole_pitch = {pitch}: нужно от 2 до 8 диаметров отверстия, равного {hole}",
            )
        )
    _read_or(sheet, choose, "vapour_area", SIEVE_AREA, F=sheet["working_area"], d=hole, t=pitch)
    deck = _triangular(sheet, hole.mm, pitch.mm, blank=BEAM_WIDTH / 2 + hole.mm / 2)
    count = sheet.choose("hole_count", Quantity("n_о", "число отверстий"), deck.count, "по раскладке на полотне")
    sheet.compute("holes_area", HOLES_AREA, n=count, d=hole)
    return deck


def place_slots(sheet: Worksheet, choose: Choices) -> Deck:
    """Rows of slots as far apart as the table's free area allows."""
    length = sheet.choose("slot_length", Quantity("l_щ", "длина щели", "mm"), SLOT_LENGTH, "по пособию")
    sizes = {"f": sheet["free_area"], "F": sheet["section_area"], "b": choose.slot_width, "l": length}
    count, pitch = sheet.compute("slot_count", SLOT_COUNT, **sizes).count, choose.slot_pitch.mm
    radius = sheet["column_diameter"].mm / 2 - RIM - choose.slot_width.mm / 2

    def layout(step: float) -> Deck:
        return lay_out(radius, (-radius, radius), pitch, step, staggered=False, length=SLOT_LENGTH)

    if not (deck := holding(count, layout, 200, SLOT_LENGTH + 4)):
        raise _crowded(count, "slot_pitch")
    reason = "наибольший, при котором размещаются все щели"
    sheet.choose("row_pitch", Quantity("t_р", "шаг рядов щелей", "mm"), deck.row_pitch, reason)
    return deck


PLACE = {"bubble_cap": place_caps, "valve": place_valves, "sieve": place_holes}

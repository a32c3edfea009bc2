"""The holes of the static sprayers and the curvature of their bottoms; or those of one centrifugal sprayer."""

import itertools
import math

from zapiska.calc.formula import Formula
from zapiska.calc.pipes import Pipe
from zapiska.calc.quantity import GRAVITY, Quantity, Value
from zapiska.calc.rounding import round_down, round_up, rounded
from zapiska.calc.sources import EQUIPMENT
from zapiska.calc.worksheet import Cell, Worksheet
from zapiska.recipes.prilling_tower import flight
from zapiska.recipes.prilling_tower.sprayer import CLOSEST_HOLES, Basket, Rose, crowded
from zapiska.recipes.prilling_tower.task import Choices, Input

_FEW_HOLES = 5  # on a circle
_USUAL_BASKET, _TALLEST_BASKET = 400, 2500  # mm

HOLE_DIAMETER = Formula(
    "78 * d**1.8",
    gives=Quantity("d_о", "расчётный диаметр отверстий", "m"),
    takes={"d": "m"},
    source=EQUIPMENT,
    empirical=True,
)
JET_VELOCITY = Formula(
    "sqrt(2 * g * h)", gives=Quantity("v_о", "начальная скорость капель", "m/s"), takes={"g": "m/s^2", "h": "m"}
)
HOLE_FLOW = Formula(
    "0.25 * pi * d**2 * v * rho",
    gives=Quantity("g_о", "расход плава через одно отверстие", "kg/s"),
    takes={"d": "m", "v": "m/s", "rho": "kg/m^3"},
)
HOLE_COUNT = Formula(
    "G / one", gives=Quantity("N_о", "общее число отверстий"), takes={"G": "kg/s", "one": "kg/s"}, source=EQUIPMENT
)
SHARED_HOLES = Formula(
    "N / n", gives=Quantity("N_1", "число отверстий, приходящееся на один разбрызгиватель"), takes={"N": "", "n": ""}
)
CURVATURE = Formula(
    "D / (2 * sin(alpha))",
    gives=Quantity("R_р", "расчётный радиус кривизны днища", "m"),
    takes={"D": "m", "alpha": "rad"},
    source=EQUIPMENT,
)
ARC = Formula("2 * R * alpha", gives=Quantity("L_р", "длина дуги днища", "m"), takes={"R": "m", "alpha": "rad"})
CIRCLES = Formula("L / (2 * t)", gives=Quantity("z_о", "число окружностей с отверстиями"), takes={"L": "m", "t": "m"})
CAPACITY = Formula(
    "n * N * (pi * d**2 / 4) * v * rho",
    gives=Quantity("G_ф", "пропускная способность принятых разбрызгивателей", "kg/s"),
    takes={"n": "", "N": "", "d": "m", "v": "m/s", "rho": "kg/m^3"},
)

RIM_VELOCITY = Formula("pi * D * n", gives=JET_VELOCITY.gives, takes={"D": "m", "n": "1/s"}, source=EQUIPMENT)
SPUN_HOLES = Formula(
    "4 * G / (beta * pi * d**2 * v * rho)",
    gives=HOLE_COUNT.gives,
    takes={"G": "kg/s", "beta": "", "d": "m", "v": "m/s", "rho": "kg/m^3"},
    source=EQUIPMENT,
)
ROW_HOLES = Formula(
    f"pi * D / ({CLOSEST_HOLES} * d)",
    gives=Quantity("N_ряд", "наибольшее число отверстий в среднем ряду"),
    takes={"D": "m", "d": "m"},
)
ROWS = Formula("N / row", gives=Quantity("z_о", "число рядов отверстий"), takes={"N": "", "row": ""})


def static_sprayer(sheet: Worksheet, given: Input, choose: Choices, inlet: Pipe) -> Rose:
    hole, pitch = sheet.compute("hole_diameter", HOLE_DIAMETER, d=given.granule_diameter), given.row_pitch
    jet = sheet.compute("jet_velocity", JET_VELOCITY, g=GRAVITY, h=given.melt_head)
    one = sheet.compute("hole_flow", HOLE_FLOW, d=hole, v=jet, rho=given.melt_density)
    total = sheet.compute("hole_count", HOLE_COUNT, G=given.product_flow, one=one)
    share = sheet.compute("holes_share", SHARED_HOLES, N=total, n=given.sprayer_count)
    named = Quantity("N", "число отверстий в одном разбрызгивателе")
    holes = sheet.choose("sprayer_holes", named, math.ceil(share.si), "с округлением вверх").count

    angle = flight.widest_angle(sheet, given, choose, jet)
    curvature = sheet.compute("bottom_radius", CURVATURE, D=given.sprayer_diameter, alpha=angle)
    found = sheet.compute(
        "circle_count", CIRCLES, L=sheet.compute("bottom_arc", ARC, R=curvature, alpha=angle), t=pitch
    )
    reason = "целая часть найденного" if found.si < holes + 1 else "по числу отверстий"
    named = Quantity("z", "принятое число окружностей")
    circles = sheet.choose("circles", named, min(math.floor(found.si), holes), reason).count
    named = Quantity("R_дн", "радиус кривизны днища", "mm")
    radius = sheet.choose("dish_radius", named, round(curvature.mm), "с округлением до миллиметра")
    rose = Rose(
        diameter=given.sprayer_diameter.mm,
        hole=_drill(sheet, hole),
        pitch=pitch.mm,
        holes=holes,
        inlet=inlet,
        curvature=radius.mm,
        rows=_spread(holes, circles),
        head=given.melt_head.mm,
    )
    spacings = (2 * math.pi * rose.row_radius(row) / count for row, count in enumerate(rose.rows, 1))
    if min(*spacings, 1.5 * rose.pitch) < CLOSEST_HOLES * rose.hole:
        raise crowded(rose.hole, "input.sprayer_diameter, input.sprayer_count, input.row_pitch")
    _tabulate(sheet, rose)
    drilled = {"n": given.sprayer_count, "N": sheet["sprayer_holes"], "d": sheet["drill_diameter"]}
    sheet.compute("sprayer_capacity", CAPACITY, v=jet, rho=given.melt_density, **drilled)
    if holes / circles < _FEW_HOLES:
        sheet.warn(
            "sparse-circles",
            f"На окружность приходится в среднем меньше пяти отверстий (отверстий – {holes}, окружностей – {circles}). "
            f"Заданный шаг {pitch} мельче, чем нужно; хватило бы меньшего числа окружностей (`input.row_pitch`).",
        )
    sheet.assumptions.append(
        "В формуле расхода через отверстие у пособия нет коэффициента расхода, и он не введён. При его значении 0,9 "
        f"для той же производительности нужен напор {Value(given.melt_head.quantity, given.melt_head.si / 0.81)} "
        f"вместо {given.melt_head}."
    )
    sheet.departures.append("В формуле числа окружностей на шаг нужно делить, а не умножать, как напечатано.")
    return rose


def _drill(sheet: Worksheet, hole: Value) -> float:
    """The flow goes as the square of it, so it is held to hundredths."""
    named = Quantity("d_отв", "диаметр отверстий разбрызгивателя", "mm")
    return sheet.choose("drill_diameter", named, round(hole.mm, 2), "отверстия калибруют с точностью 0,01 мм").mm


def _spread(holes: int, circles: int) -> list[int]:
    """One on each circle, and the rest in proportion to its number, as is the ring of the tower that it waters."""
    whole = circles * (circles + 1)
    passed = [round((holes - circles) * row * (row + 1) / whole) for row in range(circles + 1)]
    return sorted(1 + after - before for before, after in itertools.pairwise(passed))


def _tabulate(sheet: Worksheet, rose: Rose) -> None:
    """In two halves side by side."""
    cells: list[list[Cell]] = [
        [str(row), str(rounded(round(2 * rose.row_radius(row), 1))), str(count)]
        for row, count in enumerate(rose.rows, 1)
    ]
    half = math.ceil(len(cells) / 2)
    blank: list[Cell] = [None] * 3
    rows = [left + right for left, right in itertools.zip_longest(cells[:half], cells[half:], fillvalue=blank)]
    sheet.tabulate("circles", rows, ["Номер", "Диаметр, мм", "Отверстий"] * 2)


def centrifugal_sprayer(sheet: Worksheet, given: Input, choose: Choices, inlet: Pipe) -> Basket:
    diameter = given.sprayer_diameter
    hole = sheet.compute("hole_diameter", HOLE_DIAMETER, d=given.granule_diameter)
    fastest = flight.fastest_throw(sheet, given, choose)
    named = Quantity("n_max", "наибольшая допустимая частота вращения")
    limit = sheet.compute("sprayer_speed_limit", RIM_VELOCITY.solved_for("n", named), result=fastest, D=diameter)
    speed = choose.adopt(sheet, "sprayer_speed", round_down(limit.si, 0.05 if limit.si > 0.5 else 0.001))
    jet = sheet.compute("jet_velocity", RIM_VELOCITY, D=diameter, n=speed)
    if speed.si > limit.si:
        sheet.warn(
            "spray-hits-wall",
            f"При частоте вращения {speed} гранулы долетают до стенки; допустимо {limit} (`choose.sprayer_speed`).",
        )
    melt = {"G": given.product_flow, "rho": given.melt_density}
    total = sheet.compute("hole_count", SPUN_HOLES, beta=choose.spray_coefficient, d=hole, v=jet, **melt)
    found = sheet.compute("row_count", ROWS, N=total, row=sheet.compute("row_holes", ROW_HOLES, D=diameter, d=hole))
    rows = sheet.choose("rows", Quantity("z", "принятое число рядов"), math.ceil(found.si), "с округлением вверх")
    pitch = choose.adopt(sheet, "basket_pitch", round_up(CLOSEST_HOLES * hole.mm, 0.5))
    holes = math.ceil(float(total.printed))
    basket = Basket(diameter.mm, _drill(sheet, hole), pitch.mm, holes, inlet, rows.count)
    if basket.height > _TALLEST_BASKET or 1.5 * basket.pitch < CLOSEST_HOLES * basket.hole:
        raise crowded(basket.hole, "input.sprayer_diameter, choose.basket_pitch, choose.spray_coefficient")
    height = sheet.record("basket_height", Value(Quantity("h_с", "высота стакана", "mm"), basket.height, exact=True))
    if basket.height > _USUAL_BASKET:
        sheet.warn(
            "tall-basket",
            f"Стакан получился высотой {height}, а обычные не выше {_USUAL_BASKET} мм. Причина – коэффициент "
            f"разбрызгивания {choose.spray_coefficient}, при котором отверстий нужно {total}; уточните его у "
            "преподавателя (`choose.spray_coefficient`).",
        )
    sheet.assumptions.append(
        "Центробежный разбрызгиватель один, поэтому `input.sprayer_count`, `input.melt_head` и `input.row_pitch` не "
        "используются. Из четырёх параметров формулы пособия средний диаметр задан, диаметр отверстий взят как для "
        "статического разбрызгивателя, частота вращения выбрана по дальности полёта, а число отверстий найдено."
    )
    return basket

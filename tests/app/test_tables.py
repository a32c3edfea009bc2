"""Regimes as people really save them: the clean file's result, or a message that names the cause."""

import zipfile

import openpyxl
import pytest

from zapiska.calc.fermentation.regime import COLUMNS
from zapiska.calc.messages import InputError
from zapiska.records import read_records

from support import HEADER, REGIME, ROWS, solve

RUSSIAN = [
    "Час",
    "Объём жидкости, м³",
    "Количество дрожжей (кг)",
    "ТЕМПЕРАТУРА, °С",
    "Расход воздуха, нм3/ч",
    "Раствор мелассы, л",
    "Раствор диаммонийфосфата, л",
    "Раствор сульфата аммония, л",
]
EXPECTED = [[float(cell) for cell in row] for row in ROWS]
COMMAS = [[cell.replace(".", ",") for cell in row] for row in ROWS]


def joined(rows, separator=";"):
    return "\r\n".join(separator.join(row) for row in rows)


def read(path):
    return [[value.number for value in record.values.values()] for record in read_records(path, COLUMNS)[0]]


def manuals_table():
    """Hours across, with a column of units, the charge before hour 0, totals, and rows that we do not use."""
    names = [
        ("Исходные данные", "Ед."),
        ("Набор жидкости в аппарате, Vж", "м3"),
        ("Количество дрожжей, D", "кг"),
        ("Температура", "°C"),
        ("Всего", "н.м3/ч"),
        ("Раствор мелассы (СВ=41%), Vм", "л"),
        ("Раствор (10%) диаммонийфосфата", "л"),
        ("Раствор сульфата аммония, Vс.а", "л"),
    ]
    rows = [
        [*name, "-", *(cell if cell != "0" or not index else "-" for cell in column), "9"]
        for index, (name, column) in enumerate(zip(names, zip(*COMMAS, strict=True), strict=True))
    ]
    rows[0][2], rows[0][-1] = "Р", "Итого"
    unused = [
        [name, unit, *["7"] * 20]
        for name, unit in (
            ("Меласса 46%-ная", "%"),
            ("", "кг"),
            ("Сульфат аммония", "%"),
            ("Расход воздуха на 1 м3", "н.м3/ч"),
        )
    ]
    return [["Таблица 2.1"], rows[0], *unused, *rows[1:]]


FORMS = {
    "mark": REGIME.encode("utf-8-sig"),
    "utf-16 tabs": joined([RUSSIAN, *COMMAS], "\t").encode("utf-16"),
    "windows-1251": joined([RUSSIAN, *COMMAS]).replace("³", "3").encode("cp1251"),
    "quoted commas": joined([[f'"{cell}"' for cell in row] for row in (RUSSIAN, *COMMAS)], ",").encode(),
    "title, gaps, totals": joined(
        [
            ["Режим; вариант 3"],
            [],
            RUSSIAN,
            *COMMAS[:5],
            [""] * 8,
            *COMMAS[5:],
            ["Итого", "", "", "", "", "14410"],
            ["Выдан 1 сентября"],
        ]
    ).encode(),
    "totals column": joined([[*RUSSIAN, "Всего"], *([*row, "5"] for row in COMMAS)]).encode(),
    "dashes": joined(
        [HEADER, *([*row[:5], *("–" if cell == "0" else cell for cell in row[5:])] for row in ROWS)]
    ).encode(),
    "litres and spaces": joined(
        [
            ["HOUR", "Volume (l)", *HEADER[2:]],
            *([row[0], f"{float(row[1]) * 1000:,.0f}".replace(",", "\u00a0"), *row[2:]] for row in ROWS),
        ]
    ).encode(),
    "row of units": joined(
        [
            ["час", "объем", "дрожжи", "температура", "воздух", "меласса", "фосфат", "сульфат"],
            ["ч", "м3", "кг", "°C", "м3/ч", "л", "л", "л"],
            *COMMAS,
        ]
    ).encode(),
    "across": joined(manuals_table()).encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_file(tmp_path, form):
    (tmp_path / "a.csv").write_bytes(FORMS[form])
    assert read(tmp_path / "a.csv") == EXPECTED


@pytest.mark.parametrize("rows", [[RUSSIAN, *EXPECTED], manuals_table()], ids=["down", "across"])
def test_a_workbook_is_read_from_whichever_sheet_has_the_table(tmp_path, rows):
    book = openpyxl.Workbook()
    book.active["A1"] = "Титул"
    sheet = book.create_sheet("Режим")
    for row in ([], *rows):
        sheet.append([None, *row])
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx") == EXPECTED


def test_the_manuals_slips_and_every_other_bad_cell_are_named_at_once(tmp_path):
    (tmp_path / "a.csv").write_text(
        REGIME.replace("58.1", "588.1").replace("60.7", "6037").replace("2823", "2823р").replace("7043,33", "7043,")
    )
    with pytest.raises(InputError) as caught:
        read(tmp_path / "a.csv")
    cells = sorted(problem.split("cell ")[1].split()[0].rstrip(":") for problem in caught.value.args)
    assert cells == ["B11", "B9", "C5", "D14"]
    assert "588.1 among values near" in str(caught.value)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no header"),
        (REGIME.replace("yeast_kg", "mass").encode(), "no header with the columns yeast"),
        (REGIME.replace("liquid_volume_m3", '"volume, gal"').encode(), "'gal' in"),
        (REGIME.replace("air_nm3_h", "temperature").encode(), "a second column"),
        (REGIME.replace("51.3", "51,3").encode(), "longer than the header"),
        (REGIME.replace("1995", '"1,995"').encode(), "group thousands"),
        (joined([RUSSIAN, *COMMAS]).replace("³", "3").encode("cp866"), "save it again"),
        (joined([RUSSIAN, *COMMAS]).encode() + b"\xff", "save it again"),
        (REGIME.replace("\n5,", "\n6,").encode(), "cell A7: hour 6 where 5"),
        (REGIME.replace("yeast_kg", "yeast_t").encode(), "cell C2"),
        (REGIME.splitlines()[0].encode(), "no rows"),
        (b"\xd0\xcf\x11\xe0 old", "old .xls"),
        (b"PK\x03\x04 broken", "not a readable"),
        (b"1,2\n" * 6000, "too large"),
        (b"x" * 2_000_001, "larger than the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_refused_with_its_cause(tmp_path, content, cause):
    (tmp_path / "a.csv").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        solve("bubble-fermenter", tmp_path / "a.csv")


def test_a_workbook_that_would_swell_is_refused_unread(tmp_path):
    book = openpyxl.Workbook()
    book.active["XFD1048576"] = 1
    book.save(tmp_path / "far.xlsx")
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 21_000_000)
    for name, cause in (("far.xlsx", "too large"), ("bomb.xlsx", "unpacks to more")):
        with pytest.raises(InputError, match=cause):
            read(tmp_path / name)

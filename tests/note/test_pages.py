"""Both engines and all styles, measured on the PDF."""

import re
from collections import Counter
from functools import cache

import pdfplumber
import pytest

import zapiska

from support import AWKWARD, ENGINES, MM, page_texts, squeezed

# left, right, top, bottom, indent
MARGINS = {"gost-7.32": (30, 15, 20, 20, 12.5), "itmo": (20, 10, 20, 20, 12.5), "eskd": (25, 10, 15, 30, 15)}


@cache
def lines_of(path):
    with pdfplumber.open(path) as pdf:
        assert {(round(page.width / MM), round(page.height / MM)) for page in pdf.pages} == {(210, 297)}
        return [
            [
                {
                    **line,
                    "text": line["text"].replace("\u00a0", " "),
                    **{side: line[side] / MM for side in ("x0", "x1", "top", "bottom")},
                }
                for line in sorted(page.extract_text_lines(x_tolerance=2), key=lambda line: line["top"])
            ]
            for page in pdf.pages
        ]


def page_with(pages, text):
    return next(
        index
        for index, page in enumerate(pages)
        if (page and page[0]["text"] == text) or (page[1:] and page[1]["text"] == text)
    )


def body(page, style):
    """Without the page number or title block."""
    return [line for line in page if 13 < line["top"] < (277 if style == "eskd" else 280)]


@pytest.mark.parametrize("style", MARGINS)
@pytest.mark.parametrize("engine", ENGINES)
class TestStyle:
    @pytest.fixture
    def pages(self, built, engine, style):
        return lines_of(built(engine=engine, style=style) / "note.pdf")

    def test_text_fills_the_margins_and_keeps_within_them(self, pages, style):
        left, right, top, bottom, _ = MARGINS[style]
        lines = [line for page in pages[page_with(pages, "ВВЕДЕНИЕ") :] for line in body(page, style)]
        assert min(line["x0"] for line in lines) == pytest.approx(left, abs=0.5)
        assert max(line["x1"] for line in lines) == pytest.approx(210 - right, abs=0.5)
        assert min(line["top"] for line in lines) == pytest.approx(top, abs=2)
        assert 297 - bottom - 8 < max(line["bottom"] for line in lines) < 297 - bottom + 2

    def test_type_is_14_points_at_one_and_a_half_lines_with_an_indent(self, pages, style):
        heading, first, second, third = body(pages[page_with(pages, "ВВЕДЕНИЕ")], style)[:4]
        left, right, _, _, indent = MARGINS[style]
        assert Counter(round(char["size"], 1) for char in second["chars"]).most_common(1)[0][0] == 14
        assert third["top"] - second["top"] == pytest.approx(14 * 1.15 * 1.5 / MM, abs=0.1)
        assert first["x0"] - second["x0"] == pytest.approx(indent, abs=0.3)
        assert (heading["x0"] + heading["x1"]) / 2 == pytest.approx((left + 210 - right) / 2, abs=0.5)

    def test_pages_after_the_title_are_numbered_where_the_style_says(self, pages, style):
        for number, page in enumerate(pages[5:], 6):
            line = page[0 if style == "itmo" else -1]
            if style == "eskd":
                assert any(
                    line["text"].endswith(str(number)) and line["x1"] > 197 for line in page if line["top"] > 277
                )
            else:
                left, right = MARGINS[style][:2]
                assert (line["text"], round(line["x0"] + line["x1"])) == (str(number), left + 210 - right)
        assert "1" not in [line["text"] for line in pages[0]]

    def test_the_contents_gives_true_pages_and_sections_start_one(self, pages, style):
        listed = pages[page_with(pages, "СОДЕРЖАНИЕ") : page_with(pages, "ВВЕДЕНИЕ")]
        entries = [
            match for page in listed for line in page if (match := re.fullmatch(r"(.+?)[ .]{6,}(\d+)", line["text"]))
        ]
        assert len(entries) > 30
        for entry in entries:
            texts = [squeezed(line["text"]) for line in body(pages[int(entry[2]) - 1], style)]
            assert squeezed(entry[1]) in (texts if re.match(r"\d\.\d", entry[1]) else texts[:1])

    def test_the_stated_page_count_is_true(self, pages, style):
        assert 35 <= len(pages) <= 50
        if style == "gost-7.32":
            assert f"записка {len(pages)} с., 7 рис., 13 табл." in pages[2][1]["text"]
        if style == "eskd":
            contents = pages[page_with(pages, "СОДЕРЖАНИЕ")]
            assert any(line["text"].endswith(f"4 {len(pages)}") for line in contents if line["top"] > 252)
            assert not [line for line in contents if 242.5 < line["bottom"] < 253]

    def test_captions_and_formula_numbers_stand_in_their_places(self, pages, style):
        left, right = MARGINS[style][:2]
        lines = [line for page in pages for line in page]
        figures = [line["x0"] + line["x1"] for line in lines if re.match(r"Рисунок \d\.\d – ", line["text"])]
        tables = [line["x0"] for line in lines if re.match(r"Таблица \d\.\d – |Продолжение таблицы", line["text"])]
        numbers = [line["x1"] for line in lines if re.fullmatch(r"[^а-я]*\(\d\.\d+\)", line["text"])]
        assert figures == pytest.approx([left + 210 - right] * 7, abs=1)
        assert tables == pytest.approx([left] * max(13, len(tables)), abs=0.5)
        assert numbers == pytest.approx([210 - right] * max(20, len(numbers)), abs=0.5)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_framed_style_has_its_frame_review_sheet_and_assignment_form(built, engine):
    path = built(engine=engine, style="eskd") / "note.pdf"
    texts = page_texts(path)
    assert texts[1].strip() == "Для рецензии и замечаний руководителя"
    assert all(words in texts[2] for words in ("УТВЕРЖДАЮ", "4. Литература и пособия", "Задание принял к исполнению"))
    assert "Разраб." in texts[3] and "Разраб." not in texts[6] and "Изм." in texts[6]
    with pdfplumber.open(path) as pdf:
        edges = pdf.pages[5].edges
    found = [
        min(e["x0"] for e in edges),
        max(e["x1"] for e in edges),
        min(e["top"] for e in edges),
        max(e["bottom"] for e in edges),
    ]
    assert [side / MM for side in found] == pytest.approx([20, 205, 5, 292], abs=0.4)


@pytest.mark.parametrize("engine", ENGINES)
def test_overrides_a_long_table_and_an_awkward_long_topic(tmp_path, engine):
    regime = tmp_path / "long.csv"
    regime.write_text(
        "hour,volume,yeast,temperature\n" + "".join(f"{h},{50 + h / 5},{2000 + 90 * h},30\n" for h in range(70))
    )
    layout = {"left": "2,5 см", "font_size": 12, "spacing": 1, "page_number": "top-right"}
    title = {"topic": f"{AWKWARD} " + "очень длинная тема " * 28, "work": "к курсовой работе"}
    settings = {
        f"{table}.{key}": value for table, keys in (("layout", layout), ("title", title)) for key, value in keys.items()
    }
    zapiska.build(
        "bubble-fermenter", tmp_path / "out", engine=engine, only="note", settings=settings | {"input.regime": regime}
    )
    pages = lines_of(tmp_path / "out" / "note.pdf")
    title_page = squeezed("".join(line["text"] for line in pages[0]))
    assert squeezed(AWKWARD) in title_page and "ккурсовойработе" in title_page and title_page.endswith("20___")
    number, _, _, second, third = pages[page_with(pages, "ВВЕДЕНИЕ")][:5]
    assert (number["x1"], second["x0"], third["top"] - second["top"]) == pytest.approx(
        (195, 25, 12 * 1.15 / MM), abs=0.3
    )
    continued = next(page for page in pages if page[1]["text"] == "Продолжение таблицы 2.1")
    assert "Час" in " ".join(line["text"] for line in continued[2:6])

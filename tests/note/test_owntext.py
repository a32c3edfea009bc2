import docx
import pytest
from PIL import Image

import zapiska
from zapiska.note import document as d
from zapiska.note.mathtree import plain

from support import AWKWARD, ENGINES, page_texts, solve, squeezed, write_task

TEXT = f"""# 2. Обзор

Диаметр {{{{ vessel_diameter }}}}, то есть {{{{ vessel_diameter, мм }}}} [@book, с. 5]. Знаки: {AWKWARD}
\\input{{secret.txt}} #read("secret.txt") {{% include "secret.txt" %}} <b>x</b>

- первый $\\alpha_1^2$
- второй

$$ Q = \\frac{{a}}{{b}} \\le {{{{ biological_heat }}}} $$ (own)

По формуле {{{{ formula:own }}}} построен график.

![График](мои рисунки\\график 1.png)

Таблица: Опыт

| Час | Масса |
| --- | --- |
| 1 | 2 |
"""


def task_with(folder, table, **files):
    for name, text in files.items():
        (folder / f"{name}.md").write_text(text, encoding="utf-8")
    (folder / "мои рисунки").mkdir(exist_ok=True)
    Image.new("RGBA", (300, 200), "red").save(folder / "мои рисунки" / "график 1.png")
    (folder / "secret.txt").write_text("TOPSECRET")
    return write_task(folder, f'[sources]\nbook = "Книга & Co"\n[text]\n{table}')


def outline(task):
    blocks = solve(task).note.blocks
    return [
        d.plain(b.entry if isinstance(b, d.Heading) else b.content).replace("\u00a0", " ")
        for b in blocks
        if isinstance(b, d.Heading | d.Paragraph)
    ]


def test_text_replaces_extends_and_adds(tmp_path):
    table = (
        'introduction = "a.md"\nconclusion = { prepend = "b.md", append = "c.md" }\ncontrol.after = "d.md"\nappendices '
        '= ["e.md"]'
    )
    lines = outline(
        task_with(
            tmp_path, table, a="Своё.", b="Сначала.", c="Потом.", d="# Охрана труда\n## Шум", e="# Протокол\n## Опыт"
        )
    )
    assert lines[lines.index("ВВЕДЕНИЕ") + 1 :][:2] == ["Своё.", "1 Схема производства и выбор ферментатора"]
    assert lines[lines.index("ЗАКЛЮЧЕНИЕ") + 1] == "Сначала."
    assert lines[lines.index("СПИСОК ИСПОЛЬЗОВАННЫХ ИСТОЧНИКОВ") - 1] == "Потом."
    assert lines[lines.index("7 Охрана труда") + 1 :][:2] == ["7.1 Шум", "8 Техническая характеристика"]
    assert lines[-2:] == ["ПРИЛОЖЕНИЕ А Протокол", "А.1 Опыт"]


def test_values_citations_references_and_mentions(tmp_path):
    task = task_with(tmp_path, 'introduction.after = "a.md"', a=TEXT)
    lines = outline(task)
    own = lines[lines.index("1 Обзор") + 1 :]
    assert own[0].startswith("Диаметр 3,5 м, то есть 3500 мм [2, с. 5].")
    assert own[1:4] == ["– первый α_{1}^{2}", "– второй", "По формуле (1.1) построен график (рисунок 1.1)."]
    assert "2 Книга & Co" in lines
    formula = next(block for block in solve(task).note.blocks if isinstance(block, d.Equation))
    assert plain(formula.lines[0]) == "Q=(a)/(b)≤561\u00a0кВт"
    assert "3 м" in "".join(
        d.plain(b.content)
        for b in solve(task, vessel_diameter=3).note.blocks
        if isinstance(b, d.Paragraph) and "то есть 3000" in d.plain(b.content).replace("\u00a0", " ")
    ).replace("\u00a0", " ")


@pytest.mark.parametrize("engine", ENGINES)
def test_it_prints_as_typed_and_reads_no_file(tmp_path, engine):
    zapiska.build(
        task_with(tmp_path, 'introduction.after = "a.md"', a=TEXT), tmp_path / "out", engine=engine, only="note"
    )
    word = "".join(paragraph.text for paragraph in docx.Document(tmp_path / "out" / "note.docx").paragraphs)
    for text in (squeezed("".join(page_texts(tmp_path / "out" / "note.pdf"))), squeezed(word)):
        assert squeezed(AWKWARD) in text and "\\input{secret.txt}" in text and "Рисунок1.1–График" in text
        assert "TOPSECRET" not in text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Раз.\n\nДва\n{{ vessel_diametr }}", r"a\.md:4: no value 'vessel_diametr'; did you mean 'vessel_diameter'"),
        ("{{ mass, м }}", r"a\.md:1: mass cannot be given in"),
        ("{{ 7 * 7 }}", r"a\.md:1: no value"),
        ("\n[@bok]", r"a\.md:2: no source 'bok'"),
        ("\n\n![x](нет.png)", r"a\.md:3: .*нет\.png: no such file"),
        ("![x](secret.txt)", r"a\.md:1: .*not a PNG or JPEG"),
        ("$\\input{secret.txt}$", r"a\.md:1: .*\\input is not supported"),
        ("См. {{ table:nothing }}", r"a\.md:1: nothing is labelled"),
        (">" * 40 + " текст", r"a\.md:1: .*nested too deeply"),
    ],
)
def test_a_mistake_is_named_with_its_file_and_line(tmp_path, text, message):
    with pytest.raises(zapiska.InputError, match=message):
        zapiska.calculate(task_with(tmp_path, 'introduction = "a.md"', a=text))


def test_replacing_a_section_that_others_refer_to_says_so(tmp_path):
    with pytest.raises(zapiska.InputError, match=r"text\.regime: another section refers to table:regime"):
        zapiska.calculate(task_with(tmp_path, 'regime = "a.md"', a="Своё."))

"""A task's [title] and [layout], and what they put in title blocks and page frames."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from zapiska.calc.inputs import Number, Option
from zapiska.calc.messages import say, suggest
from zapiska.calc.quantity import Quantity
from zapiska.drawings import frame
from zapiska.drawings.frame import Stamp
from zapiska.drawings.shapes import Label, Shape, Stroke
from zapiska.note.document import Frame, Frames, Inline, Inscription, PageCount, PageNumber, Rule, Text
from zapiska.note.frontmatter import Title
from zapiska.note.measure import MM_PER_POINT, text_width
from zapiska.note.style import PAGE_NUMBERS, STYLES, Style
from zapiska.registry import AnyRecipe
from zapiska.tasksource import TaskSource

TITLE_KEYS = {
    "university": "вуз",
    "faculty": "факультет или институт",
    "department": "кафедра, целиком: «Кафедра …»",
    "student": "студент",
    "group": "группа",
    "supervisor": "руководитель",
    "inspector": "нормоконтролёр",
    "city": "город",
    "year": "год",
    "designation": "обозначение изделия; без него – КП.00.000",
    "organisation": "вуз и группа кратко, для основных надписей",
    "topic": "тема",
    "discipline": "дисциплина",
    "ministry": "первая строка титульного листа",
    "document": "название документа",
    "work": "строка под ним",
}
LAYOUT_KEYS: dict[str, Number | Option] = {
    "left": Number(Quantity("", "левое поле", "mm"), (10, 40)),
    "right": Number(Quantity("", "правое поле", "mm"), (8, 30)),
    "top": Number(Quantity("", "верхнее поле", "mm"), (12, 40)),
    "bottom": Number(Quantity("", "нижнее поле", "mm"), (12, 40)),
    "indent": Number(Quantity("", "абзацный отступ", "mm"), (0, 25)),
    "font_size": Number(Quantity("", "кегль в пунктах"), (10, 16)),
    "spacing": Number(Quantity("", "межстрочный интервал"), (1, 2)),
    "page_number": Option("место номера страницы", dict.fromkeys(PAGE_NUMBERS, "")),
}
_INSIDE_FRAME = {"left": 23, "right": 8, "top": 15, "bottom": 30}
_LONGEST_FIELD = 600
_PAGE, _PAGES = "001", "002"  # stand for the two numbers while a title block is laid out


def one_line(source: TaskSource, key: str, value: object) -> str:
    if type(value) not in (str, int) or len(str(value)) > _LONGEST_FIELD:
        english = f"expected a text in quotes, of at most {_LONGEST_FIELD} characters"
        source.complain(key, value, say(english, f"нужен текст в кавычках, не длиннее {_LONGEST_FIELD} знаков"))
    return " ".join("".join(character if character.isprintable() else " " for character in str(value)).split())


def read_title(source: TaskSource, recipe: AnyRecipe, given: Mapping[str, Any]) -> Title:
    title = Title(**{key: one_line(source, f"title.{key}", value) for key, value in given.items()})
    return replace(title, topic=title.topic or recipe.topic, discipline=title.discipline or recipe.discipline)


def read_style(source: TaskSource, name: object, layout: Mapping[str, Any]) -> Style:
    if not isinstance(name, str) or name not in STYLES:
        source.complain("style", name, suggest(str(name), STYLES))
    style = STYLES.get(str(name), STYLES["gost-7.32"])
    changes: dict[str, Any] = {}
    for key, value in source.known("layout.", layout, [*LAYOUT_KEYS]).items():
        spec = LAYOUT_KEYS[key]
        if isinstance(spec, Number) and style.framed and key in _INSIDE_FRAME:
            spec = replace(spec, accepted=(_INSIDE_FRAME[key], spec.accepted[1]))
        try:
            changes[key] = spec.read(value)
        except ValueError as error:
            source.complain(f"layout.{key}", value, str(error))
    if style.framed and "page_number" in changes:
        reason = say(
            "this style has the page number in the title block",
            "в этом оформлении номер страницы стоит в основной надписи",
        )
        source.complain("layout.page_number", changes["page_number"], reason)
    return replace(style, **changes)


def surname(name: str) -> str:
    """A title block's cell holds a surname. It is picked out only from «Фамилия Имя Отчество» or beside initials."""
    words = name.split()
    if len(words) == 3 and words[2].endswith(("ич", "вна", "чна")):
        return words[0]
    plain = [word for word in words if word[0].isupper() and word.replace("-", "").isalpha()]
    others = [word for word in words if word not in plain]
    return plain[0] if len(plain) == 1 and all(word.endswith((".", ",")) or word.islower() for word in others) else name


def people_of(title: Title) -> Stamp:
    return Stamp(
        designation=title.code,
        organisation=title.organisation or (f"Группа {title.group}" if title.group else ""),
        author=surname(title.student),
        checker=surname(title.supervisor),
        inspector=surname(title.inspector),
    )


def page_frames(title: Title) -> Frames:
    """The sheets' own title blocks, set in the note's font."""
    stamp = replace(
        people_of(title),
        designation=f"{title.code} ПЗ",
        name=title.topic,
        kind="Пояснительная записка",
        sheet=_PAGE,
        sheets=_PAGES,
    )
    return Frames(*(_as_frame(frame.border(frame.A4, stamp, form)) for form in (None, "2", "2а")))


def _as_frame(shape: Shape) -> Frame:
    items: list[Rule | Inscription] = []
    for item in shape:
        if isinstance(item, Stroke):
            items += [Rule(*start, *end, 0.5 if item.kind == "main" else 0.2) for start, end in pairwise(item.points)]
        elif isinstance(item, Label):
            numbers: dict[str, Inline] = {_PAGE: PageNumber(), _PAGES: PageCount()}
            size = min(1.15 * item.height, item.room / text_width(item.text)) / MM_PER_POINT
            items.append(
                Inscription(
                    round(item.at[0], 2),
                    round(item.at[1] + 0.1 * item.height, 2),
                    item.align,
                    round(size, 1),
                    numbers.get(item.text, Text(item.text)),
                )
            )
    return items

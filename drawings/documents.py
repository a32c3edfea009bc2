"""A project's set of drawings: what a recipe supplies, and each document's title block."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from zapiska.drawings import lists
from zapiska.drawings.frame import Sheet, Stamp
from zapiska.drawings.layout import Drawing
from zapiska.drawings.lists import Entry
from zapiska.drawings.scheme import Scheme
from zapiska.drawings.textblocks import Part, stamp_mass

_NOTE = "Пояснительная записка"


@dataclass(frozen=True)
class Product:
    """What the title blocks and lists say of an apparatus.

    `unit` is the position of the part with an assembly drawing.
    """

    name: str
    mass: float
    parts: Sequence[Part]
    plant: str = ""
    unit: int | None = None


@dataclass(frozen=True)
class DrawingSet:
    """The two drawings are made only when they are asked for, each in its own process."""

    arrangement: Callable[[], Drawing]
    assembly: Callable[[], Drawing] | None = None
    scheme: Scheme | None = None


def stamps(product: Product, people: Stamp) -> dict[str, Stamp]:
    """The title block of each A1 sheet, by its file's name. `people` holds the names and the product's designation."""
    code = people.designation
    found = {
        "general-arrangement": replace(
            people,
            designation=f"{code} ВО",
            name=product.name,
            kind="Чертеж общего вида",
            mass=stamp_mass(product.mass),
        )
    }
    if product.plant:
        found["flow-diagram"] = replace(
            people, designation=f"{code} С3", name=product.plant, kind="Схема комбинированная принципиальная"
        )
    if product.unit:
        part = product.parts[product.unit - 1]
        designation = f"{lists.part_designation(code, part.section, product.unit)} СБ"
        found["assembly"] = replace(
            people, designation=designation, name=part.name, kind="Сборочный чертеж", mass=stamp_mass(part.mass)
        )
    return found


def specification(product: Product, people: Stamp) -> list[Sheet]:
    sheets = [
        Entry("А1", stamp.designation, stamp.kind)
        for name, stamp in stamps(product, people).items()
        if name != "assembly"
    ]
    note = Entry("А4", f"{people.designation} ПЗ", _NOTE)
    return lists.specification(replace(people, name=product.name), [*sheets, note], product.parts)


def register(product: Product, people: Stamp, note_pages: int) -> list[Sheet]:
    drawn = {name: Entry("А1", s.designation, f"{s.name}. {s.kind}") for name, s in stamps(product, people).items()}
    units = [drawn.pop("assembly")] if "assembly" in drawn else []
    general = [
        Entry("А4", f"{people.designation} ПЗ", _NOTE, note_pages),
        *drawn.values(),
        Entry("А4", people.designation, f"{product.name}. Спецификация", len(specification(product, people))),
    ]
    stamp = replace(people, designation=f"{people.designation} ВП", name=product.name, kind="Ведомость проекта")
    return lists.register(stamp, [("Документация общая", general), ("Документация по сборочным единицам", units)])

"""The tables of a flow diagram's sheet: its media, control points, equipment and computed figures."""

from zapiska.drawings import textblocks
from zapiska.drawings.lettering import text_width
from zapiska.drawings.scheme import Figures, Scheme
from zapiska.drawings.shapes import Label, Shape, on_layer
from zapiska.drawings.textblocks import Column


def legends(scheme: Scheme) -> list[Shape]:
    """Those above the title block."""
    media = [[f"– {number} –", scheme.media[key]] for key, number in scheme.medium_numbers.items()]
    equipment = [[str(number), item.name, str(item.count)] for number, item in enumerate(scheme.equipment, 1)]
    points = [[f"{item.letters} {number}", item.quantity] for number, item in enumerate(scheme.instruments, 1)]
    return [
        textblocks.table(
            "Обозначения потоков", [Column("Линия", 30), Column("Среда в трубопроводе", 155, left=True)], media
        ),
        *(
            [textblocks.table("Точки контроля", [Column("Прибор", 30), Column("Параметр", 155, left=True)], points)]
            if points
            else []
        ),
        textblocks.table(
            "Перечень оборудования",
            [Column("Поз.", 30), Column("Наименование", 135, left=True), Column("Кол.", 20)],
            equipment,
        ),
    ]


def computed(figures: Figures, room: float) -> Shape:
    """No wider than `room`."""
    first, *rest = figures.headings
    names = max(text_width(row[0], 3.5) for row in figures.rows) + 12
    width = min(160, (room - names) / len(rest))
    columns = [Column(first, names, left=True), *(Column(heading, width) for heading in rest)]
    title = Label(((names + width * len(rest)) / 2, 4), figures.title, 5, "center")
    return [*on_layer("TABLES", [title]), *textblocks.ruled(columns, figures.rows)]

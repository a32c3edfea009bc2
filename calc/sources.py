"""Literature. An entry holds only details that were seen in print."""

from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Source:
    """`entry` is the line in the list of sources; `place` narrows a citation to an equation or a table."""

    key: str
    entry: str
    place: str = field(default="", compare=False)

    def equation(self, number: int | str) -> "Source":
        return replace(self, place=f"формула ({number})")

    def table(self, number: int | str) -> "Source":
        return replace(self, place=f"таблица {number}")


PAVLOV = Source(
    "pavlov",
    "Павлов К.Ф., Романков П.Г., Носков А.А. Примеры и задачи по курсу процессов и аппаратов химической "
    "технологии. – Л.: Химия, 1987. – 576 с.",
)
# This manual's title page is lost, so it is cited as departmental guidelines; [sources] in a task file replaces it.
EQUIPMENT_COURSE = "Оборудование технологических комплексов"
EQUIPMENT = Source("equipment", f"{EQUIPMENT_COURSE}: учебное пособие кафедры.")
GOST_34233_2 = Source(
    "gost_34233_2",
    "ГОСТ 34233.2–2017. Сосуды и аппараты. Нормы и методы расчета на прочность. Расчет цилиндрических "
    "и конических обечаек, выпуклых и плоских днищ и крышек.",
)
GOST_21_208 = Source(
    "gost_21_208",
    "ГОСТ 21.208–2013. Система проектной документации для строительства. Автоматизация технологических "
    "процессов. Обозначения условные приборов и средств автоматизации в схемах.",
)
COMMON = (EQUIPMENT, PAVLOV, GOST_34233_2, GOST_21_208)

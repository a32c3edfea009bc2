"""Putting the note together block by block: numbering, references, citations and which symbols are explained."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from zapiska.calc.formula import Formula
from zapiska.calc.quantity import Quantity, Value
from zapiska.calc.rounding import NO_BREAK
from zapiska.calc.sources import Source
from zapiska.calc.step import Step
from zapiska.calc.worksheet import Worksheet
from zapiska.note import equations, phrases
from zapiska.note.document import Align, Block, Figure, Heading, Inline, Line, Paragraph, Picture, Text, plain
from zapiska.note.mathtree import Node
from zapiska.note.style import Style
from zapiska.note.tables import fit_table

_APPENDIX_LETTERS = "АБВГДЕЖИКЛМНПРСТУФХЦШЩЭЮЯ"


def _link(lead: str) -> str:
    """What joins «формуле (N)» to the sentence that leads in. A dash cannot follow a citation or just any clause."""
    sentence = re.sub(r"\([^()]*\)", "", lead).rpartition(". ")[2]
    if re.search(r", (\w{1,5} )?котор\w+ [^,\]]*$", sentence):
        return f",{NO_BREAK}– по "
    return ". По " if ", " in sentence or sentence.endswith("]:") else f"{NO_BREAK}– по "


class Composer:
    def __init__(self, style: Style, sheet: Worksheet) -> None:
        self.style = style
        self.sheet = sheet
        self.blocks: list[Block] = []
        self.steps: list[Step] = []
        self.cited: list[Source] = []
        self.totals: Counter[str] = Counter()
        self.labels: dict[str, str] = {}
        self._numbers: Counter[str] = Counter()
        self._section = ""
        self._formulas: dict[Formula, str] = {}
        self._explained: dict[tuple[str, str], str] = {}  # with the unit last given
        self._references: list[tuple[Text, str]] = []

    def heading(self, level: int, title: Line, kind: str = "numbered") -> None:
        """`kind` is "numbered", "structural" or "appendix"; it matters at level 1 only."""
        if level == 1:
            self.totals[kind] += 1
            count = self.totals[kind]
            self._section = {"numbered": str(count), "appendix": _APPENDIX_LETTERS[(count - 1) % 25]}.get(kind, "")
            self._numbers.clear()
            self.blocks.append(Heading(1, self._section, title, appendix=kind == "appendix"))
        elif self._section:
            level = 3 if level > 2 and self._numbers["level 2"] else 2
            self._numbers.update([f"level {level}"])
            if level == 2:
                self._numbers["level 3"] = 0
            number = ".".join([self._section, *(str(self._numbers[f"level {depth}"]) for depth in range(2, level + 1))])
            self.blocks.append(Heading(level, number, title))
        else:
            bold = [replace(item, bold=True) if isinstance(item, Text) else item for item in title]
            self.blocks.append(Paragraph(bold, keep_with_next=True))

    def _next(self, kind: str, label: str) -> str:
        """Within the section; in the introduction and the conclusion, which have no number, straight through."""
        self.totals[kind] += 1
        counter = self._numbers if self._section else self.totals
        counter[f"{kind} number"] += 1
        number = ".".join(filter(None, (self._section, str(counter[f"{kind} number"]))))
        self.labels[label] = f"({number})" if kind == "formula" else number
        return number

    def reference(self, label: str) -> Text:
        """The number of a table, figure or formula, which may come later; `finish` fills it in."""
        self._references.append((text := Text("", solid=True), label))
        return text

    def is_referred_to(self, label: str) -> bool:
        return any(label == other for _, other in self._references)

    def citation(self, source: Source) -> Text:
        if source not in self.cited:
            self.cited.append(source)
        return Text(f"[{self.cited.index(source) + 1}]", solid=True)

    def explain(self, quantity: Quantity, unit_matters: bool = False) -> bool:
        """Mark a symbol as explained; whether it was new or, if that matters, last given in another unit."""
        known = self._explained.get((quantity.symbol, quantity.name))
        new = known is None or (unit_matters and known != quantity.unit)
        if new:
            self._explained[quantity.symbol, quantity.name] = quantity.unit
        return new

    def table(
        self,
        label: str,
        caption: Line,
        header: Sequence[Line],
        rows: Sequence[Sequence[Line]],
        aligns: Sequence[Align | None] = (),
    ) -> None:
        self.blocks.append(fit_table(self.style, self._next("table", label), caption, header, rows, aligns))

    def figure(self, label: str, picture: Picture, caption: Line, legend: Line = ()) -> None:
        number = self._next("figure", label)
        self.blocks.append(Figure(number, f"{self.totals['figure']:02}", picture, caption, legend))

    def equation(self, node: Node, label: str | None = None, keep_with_next: bool = False) -> None:
        if self.blocks and isinstance(last := self.blocks[-1], Paragraph) and last.first is None:
            self.blocks[-1] = replace(last, keep_with_next=True)
        number = "" if label is None else self._next("formula", label)
        self.blocks.append(replace(equations.display(self.style, node, number), keep_with_next=keep_with_next))

    def formula(self, step: Step, label: str, mark: str = ".") -> None:
        """A formula with its number and legend. `mark` ends it if there is no legend."""
        values = equations.in_order_of_appearance(step)
        new = [value for value in values if self.explain(value.quantity, bool(step.formula.empirical))]
        self.equation(equations.closed(equations.symbolic(step), "," if new else mark), label, keep_with_next=bool(new))
        self._formulas[step.formula] = self.labels[label]
        self.blocks += equations.legend(self.style, new, set(self.sheet.steps))

    def step(self, key: str) -> None:
        """A step in full or, if its formula has been given, the formula's number and the substitution."""
        step = self.sheet.steps[key]
        if step.formula in self._formulas:
            self.labels[f"formula:{key}"] = self._formulas[step.formula]
            new = [value for value in equations.in_order_of_appearance(step) if self.explain(value.quantity)]
            self._refer_back(key, [value for value in new if value.key not in self.sheet.steps])
        else:
            self.formula(step, f"formula:{key}", ";")
        self.equation(equations.closed(equations.substitution(step), "."))
        self.steps.append(step)

    def _refer_back(self, key: str, new: Sequence[Value]) -> None:
        """End the sentence that leads in with «по формуле (N)», unless the text has referred to the formula itself."""
        number = self.labels[f"formula:{key}"]
        start = max((index for index, block in enumerate(self.blocks) if isinstance(block, Paragraph)), default=0)
        lead = self.blocks[start]
        assert isinstance(lead, Paragraph)
        referred = (
            self.labels.get(label) for text, label in self._references if any(text is item for item in lead.content)
        )
        if number in referred:
            return
        words: list[Inline] = [Text(f"формуле{NO_BREAK}", solid=True), self.reference(f"formula:{key}")]
        for index, value in enumerate(new):
            words += [Text("; " if index else ", в которой "), Text(f"{value.quantity.name} "), *phrases.named(value)]
        words.append(Text(":"))
        last = lead.content[-1]
        if lead is self.blocks[-1] and isinstance(last, Text) and last.text.endswith(":"):
            ending = replace(last, text=last.text[:-1] + _link(plain(lead.content)))
            self.blocks[start] = replace(lead, content=[*lead.content[:-1], ending, *words])
        else:
            self.blocks.append(Paragraph([Text("По "), *words]))

    def finish(self) -> list[str]:
        """Fill in the references; the labels of those that point nowhere."""
        for text, label in self._references:
            text.text = self.labels.get(label, "")
        return [label for _, label in self._references if label not in self.labels]

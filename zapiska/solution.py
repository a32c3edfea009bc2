"""A task worked through: the worksheet, the design, and the note's content."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from zapiska.cache import cached
from zapiska.calc.messages import ZapiskaError
from zapiska.calc.step import Step
from zapiska.calc.worksheet import Worksheet
from zapiska.note.assemble import assemble
from zapiska.note.document import Note
from zapiska.note.study import with_study
from zapiska.note.template import Illustration
from zapiska.presentation import page_frames
from zapiska.registry import find_recipe
from zapiska.study import run_study
from zapiska.task import Problem, Task

_latest: dict[str, tuple[Worksheet, Any]] = {}


def solve(problem: Problem) -> tuple[Worksheet, Any]:
    """The worksheet and the recipe's design. The latest is kept, since every sheet and figure asks for it."""
    key = repr(problem)
    if key not in _latest:
        sheet = Worksheet()
        design = find_recipe(problem.recipe).method(sheet, problem.given, problem.chosen)
        _latest.clear()
        _latest[key] = sheet, design
    return _latest[key]


def illustration(problem: Problem, key: str) -> Illustration:
    return find_recipe(problem.recipe).prose(solve(problem)[1]).figures[key]()


class Solution:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.recipe = find_recipe(task.problem.recipe)
        self.sheet, self.design = solve(task.problem)
        self.study, self.remarks = None, [*task.remarks]
        try:
            self.study = run_study(task.problem, task.study, self.sheet) if task.study else None
        except ZapiskaError:
            if not (task.study and task.study.preset):
                raise
            self.remarks.append(
                f"Исследование, заданное вариантом, пропущено: при ваших данных величина `{task.study.result}` не "
                "вычисляется. Задайте своё в разделе `[study]`."
            )
        if self.study and self.study.design and not self.study.covers_design:
            self.remarks.append(
                f"Значение `{self.study.vary}` в проекте, {self.study.design[0]}, лежит вне интервала исследования. "
                "Его задают ключи `study.from` и `study.to`."
            )

    def _assemble(self, figure: Callable[[str], Illustration]) -> tuple[Note, list[Step]]:
        prose = self.recipe.prose(self.design)
        prose = replace(prose, figures={key: partial(figure, key) for key in prose.figures})
        parts = self.sheet, prose, [*self.recipe.sections]
        return assemble(*(with_study(self.study, *parts) if self.study else parts), self.task.shown)

    @cached_property
    def _written(self) -> tuple[Note, list[Step]]:
        return self._assemble(partial(cached, illustration, self.task.problem))

    @property
    def note(self) -> Note:
        shown = self.task.shown
        return replace(self._written[0], frames=cached(page_frames, shown.title) if shown.style.framed else None)

    @cached_property
    def _outline(self) -> tuple[Note, list[Step]]:
        """If the note itself has not been asked for, its figures are not drawn for this."""
        return self._written if "_written" in vars(self) else self._assemble(lambda _: Illustration.blank())

    @property
    def text(self) -> Note:
        """The note, whose figures may be blank."""
        return self._outline[0]

    @property
    def steps(self) -> list[Step]:
        """In the note's order."""
        return self._outline[1]

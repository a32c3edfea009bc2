"""What a recipe gives the build."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from zapiska.calc.inputs import Section
from zapiska.calc.worksheet import Worksheet
from zapiska.drawings.documents import DrawingSet, Product
from zapiska.note.assemble import Prose

Given = TypeVar("Given", bound=Section)
Chosen = TypeVar("Chosen", bound=Section)
Design = TypeVar("Design")


@dataclass(frozen=True, kw_only=True)
class Recipe(Generic[Given, Chosen, Design]):
    """`package` holds example.toml and, if the manual has variants, variants.csv with a column for each [input] key.

    `topic` and `discipline` are defaults for the title page. `sections` names the note's templates in order, each with
    a word on it for the task file. `headline` lists the results that a teacher checks first. `style` is the note's
    default. `limits` names, for a result, the one that bounds it: a study plots both.
    """

    name: str
    title: str
    package: str
    topic: str
    discipline: str
    inputs: type[Given]
    choices: type[Chosen]
    method: Callable[[Worksheet, Given, Chosen], Design]
    sections: Mapping[str, str]
    prose: Callable[[Design], Prose]
    product: Callable[[Design], Product]
    drawings: Callable[[Design], DrawingSet]
    headline: tuple[str, ...]
    style: str = "gost-7.32"
    limits: Mapping[str, str] = field(default_factory=dict)

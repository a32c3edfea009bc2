"""What the program says to its user, in English or Russian, and the errors that carry it."""

import difflib
from collections.abc import Iterable
from contextvars import ContextVar

LANGUAGE: ContextVar[str] = ContextVar("language", default="en")


def say(english: str, russian: str) -> str:
    """The two wordings stand side by side so that a recipe needs no catalogue outside its folder."""
    return russian if LANGUAGE.get() == "ru" else english


def suggest(word: str, known: Iterable[str]) -> str:
    """What to write instead of an unknown word: the nearest known one, or all of them."""
    names = list(known)
    if nearest := difflib.get_close_matches(word.lower(), names, n=1, cutoff=0.5):
        return say(f"did you mean {nearest[0]!r}?", f"возможно, имелось в виду «{nearest[0]}»")
    return say("accepted: ", "допустимо: ") + ", ".join(names)


class ZapiskaError(Exception):
    """A failure that the user can act on; shown without a traceback. Each argument is one problem."""

    status = 1

    def __str__(self) -> str:
        return "\n".join(map(str, self.args))


class InputError(ZapiskaError):
    """The task, or a file that it names, is wrong."""

    status = 2


class DesignError(ZapiskaError):
    """The input is well formed, but no design satisfies it."""

    status = 3

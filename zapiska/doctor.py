"""`zapiska doctor`: what this machine will typeset with, and how to get what it lacks."""

import sys
from collections.abc import Iterator

from zapiska import __version__
from zapiska.cache import cache_folder
from zapiska.calc.messages import say
from zapiska.drawings import lettering
from zapiska.export.typst_note import installed
from zapiska.latex.xelatex import TexError, find_xelatex, run_xelatex
from zapiska.note.document import Note, Paragraph, Text
from zapiska.note.fonts import MATH_FONTS, TEXT_FONTS
from zapiska.note.style import STYLES
from zapiska.notefiles import latex_files


def _engine() -> Iterator[str]:
    label, program = say("PDF engine", "Вёрстка PDF"), find_xelatex()
    try:
        if program:
            run_xelatex(latex_files(Note("", STYLES["gost-7.32"], [Paragraph([Text("Проба")])]), {}))
            yield f"{label}: XeLaTeX ({program}); " + say(
                "Typst with --engine typst", "Typst – с ключом --engine typst"
            )
            return
    except TexError as error:
        yield str(error)
    yield f"{label}: " + say("the embedded Typst, which is enough", "встроенный Typst; этого достаточно")
    yield say(
        "  For XeLaTeX install MiKTeX or TeX Live with Cyrillic support; on Debian or Ubuntu, run `make tex`.",
        "  Для XeLaTeX установите MiKTeX или TeX Live с поддержкой кириллицы; в Debian и Ubuntu – `make tex`.",
    )


def diagnose() -> Iterator[str]:
    from ezdxf.fonts.fonts import build_system_font_cache

    build_system_font_cache()  # ezdxf does not notice a newly installed font by itself
    yield f"zapiska {__version__}, Python {sys.version.split()[0]}"
    yield from _engine()
    text = installed(TEXT_FONTS)[0]
    yield say("Text font: ", "Шрифт текста: ") + text
    if text == TEXT_FONTS[-1]:
        yield say(
            "  Install Times New Roman, or Liberation Serif (fonts-liberation2).",
            "  Установите Times New Roman или Liberation Serif (fonts-liberation2).",
        )
    yield say("Math font: ", "Шрифт формул: ") + installed(MATH_FONTS)[0]
    drawing = lettering.fonts()[0].file
    yield say("Drawing font: ", "Шрифт чертежей: ") + drawing
    if drawing == lettering.FALLBACK:
        yield say(
            "  For GOST lettering install ISOCPEUR or osifont (fonts-osifont), then run `zapiska doctor` again.",
            "  Для чертёжного шрифта установите ISOCPEUR или osifont (fonts-osifont) и снова выполните `zapiska "
            "doctor`.",
        )
    yield say("Cache (safe to delete): ", "Кэш (можно удалять): ") + str(cache_folder())

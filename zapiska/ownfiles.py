"""A task's [text] and [sources]: reading the student's Markdown and the pictures that it names."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from zapiska.calc.messages import InputError, say
from zapiska.calc.sources import Source
from zapiska.decoding import decode, read_bytes
from zapiska.note.assemble import FRONT
from zapiska.note.owntext import Edits, OwnText, SectionEdit, pictures_named, prepared
from zapiska.presentation import one_line
from zapiska.tasksource import TaskSource

LARGEST_PICTURE, MOST_PIXELS = 30_000_000, 60_000_000
_LONGEST_SIDE = 2400  # pixels kept: 350 to the inch across a page
_SCREEN_DPI = 120
_ACTIONS = ("replace", "prepend", "append", "after")


@dataclass(frozen=True)
class Photo:
    content: bytes
    size: tuple[float, float]
    suffix: str

    def render(self) -> bytes:
        return self.content


def read_edits(source: TaskSource, names: Sequence[str], text: Mapping[str, Any], sources: Mapping[str, Any]) -> Edits:
    given = source.known("text.", text, [*FRONT, *names, "appendices"])
    appendices = _texts(source, "text.appendices", given.pop("appendices", []))
    sections = {}
    for name, value in given.items():
        key = f"text.{name}"
        actions = source.known(f"{key}.", value, _ACTIONS) if isinstance(value, dict) else {"replace": value}
        after = _texts(source, f"{key}.after", actions.pop("after", []))
        texts = {
            action: _text(source, f"{key}.{action}" if isinstance(value, dict) else key, file)
            for action, file in actions.items()
        }
        sections[name] = SectionEdit(**texts, after=after)
    return Edits(
        sections, appendices, [Source(key, one_line(source, f"sources.{key}", entry)) for key, entry in sources.items()]
    )


def _texts(source: TaskSource, key: str, files: object) -> list[OwnText]:
    return [text for file in (files if isinstance(files, list) else [files]) if (text := _text(source, key, file))]


def _text(source: TaskSource, key: str, file: object) -> OwnText | None:
    if not isinstance(file, str) or not file.strip():
        source.complain(
            key, file, say("expected the name of a Markdown file, in quotes", "нужно имя файла Markdown в кавычках")
        )
        return None
    path = source.locate(file, key)
    try:
        text = prepared(
            "".join(c if c.isprintable() or c in "\n\t\u00a0\u00ad" else " " for c in decode(read_bytes(path), path))
        )
        named = [*pictures_named(text)]
    except InputError as error:
        source.complain(key, file, str(error))
        return None
    except ValueError as error:
        source.problems.append(
            f"{path}:{error}: "
            + say("lists or quotes are nested too deeply", "слишком глубокая вложенность списков или цитат")
        )
        return None
    pictures = {}
    for name, line in named:
        try:
            pictures[name] = _photo(source.track(path.parent / name))
        except InputError as error:
            source.problems.append(f"{path}:{line}: {error}")
    return OwnText(str(path), text, pictures)


def _photo(path: Path) -> Photo:
    """Saved afresh, so that only pixels reach the note: upright, on white, in a form that every engine reads."""
    from PIL import Image, ImageOps

    content = read_bytes(path, LARGEST_PICTURE)
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "BMP", "GIF", "WEBP")) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise ValueError(opened.size)
            photograph, upright = opened.format in ("JPEG", "MPO"), ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        english = f"{path}: not a PNG or JPEG picture of at most {MOST_PIXELS // 10**6} megapixels"
        raise InputError(
            say(english, f"{path}: это не рисунок PNG или JPEG размером до {MOST_PIXELS // 10**6} мегапикселей")
        ) from error
    size = (upright.width * 25.4 / _SCREEN_DPI, upright.height * 25.4 / _SCREEN_DPI)
    image = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright).convert("RGB")
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    stream = io.BytesIO()
    image.save(stream, "JPEG" if photograph else "PNG", quality=92)
    return Photo(stream.getvalue(), size, "jpg" if photograph else "png")

"""ezdxf's SVG back end with a faster writer of paths. Lettering is most of a sheet, and every letter is a path."""

from typing import Any

from ezdxf.addons.drawing.svg import SVGBackend, SVGRenderBackend
from ezdxf.path import Command

_COMMANDS = {  # by plain numbers: comparing numpy's codes with the enumeration itself is very slow
    Command.MOVE_TO.value: "M%d %d",
    Command.LINE_TO.value: "L%d %d",
    Command.CURVE3_TO.value: "Q%d %d %d %d",
    Command.CURVE4_TO.value: "C%d %d %d %d %d %d",
}


class _Renderer(SVGRenderBackend):
    @staticmethod
    def make_path_str(path: Any, close: bool = False) -> str:
        """In whole units, as ezdxf's own: the page is a million of them wide."""
        if not len(path):
            return ""
        pattern = "M%d %d" + bytes(path.command_codes()).decode().translate(_COMMANDS) + "Z" * close
        return pattern % tuple(path.np_vertices().round().ravel().tolist())


class FastSvgBackend(SVGBackend):
    @staticmethod
    def make_backend(page: Any, settings: Any) -> SVGRenderBackend:
        return _Renderer(page, settings)

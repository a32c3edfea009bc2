"""ezdxf's SVG back end with a faster writer of paths. Lettering is most of a sheet, and every letter is a path."""

from typing import Any

from ezdxf.addons.drawing.svg import SVGBackend, SVGRenderBackend
from ezdxf.path import Command

_COMMANDS = {
    Command.MOVE_TO: "M%d %d",
    Command.LINE_TO: "L%d %d",
    Command.CURVE3_TO: "Q%d %d %d %d",
    Command.CURVE4_TO: "C%d %d %d %d %d %d",
}


class _Renderer(SVGRenderBackend):
    @staticmethod
    def make_path_str(path: Any, close: bool = False) -> str:
        """In whole units, as ezdxf's own: the page is a million of them wide."""
        if not len(path):
            return ""
        pattern = "M%d %d" + "".join(map(_COMMANDS.__getitem__, path.command_codes())) + "Z" * close
        return pattern % tuple(path.np_vertices().round().ravel().tolist())


class FastSvgBackend(SVGBackend):
    @staticmethod
    def make_backend(page: Any, settings: Any) -> SVGRenderBackend:
        return _Renderer(page, settings)

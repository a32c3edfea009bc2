"""The command line's grammar. It imports nothing heavy, so that --help is instant."""

import argparse
import gc
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from zapiska import __version__, commands, console, workers
from zapiska.calc.messages import LANGUAGE, InputError, ZapiskaError, say
from zapiska.request import ENGINES, PARTS

_INTERRUPTED = 130
_ARGPARSE_WORDS = {
    "usage: ": "вызов: ",
    "the following arguments are required": "нужно указать",
    "unrecognized arguments": "неизвестные аргументы",
    "invalid choice": "недопустимое значение",
    "choose from": "допустимо:",
    "expected one argument": "нужно значение",
    "invalid int value": "нужно целое число",
    "argument ": "аргумент ",
}


def _translated(text: str) -> str:
    return say(text, re.sub("|".join(_ARGPARSE_WORDS), lambda match: _ARGPARSE_WORDS[match[0]], text))


class _Parser(argparse.ArgumentParser):
    """argparse with its own words in the user's language."""

    def __init__(self, **options: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **options)
        self._positionals.title, self._optionals.title = say("arguments", "аргументы"), say("options", "параметры")
        self.add_argument("-h", "--help", action="help", help=say("show this help", "показать эту справку"))
        self.add_argument("--lang", choices=("en", "ru"), help=say("language of messages", "язык сообщений"))

    def format_help(self) -> str:
        return _translated(super().format_help())

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{_translated(message)}\n{_translated(self.format_usage()).strip()}")


def _setting(text: str) -> tuple[str, str]:
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        raise argparse.ArgumentTypeError(say(f"{text!r} is not KEY=VALUE", f"«{text}» – не КЛЮЧ=ЗНАЧЕНИЕ"))
    return key.strip(), value


def _add_options(parser: argparse.ArgumentParser, names: str) -> None:
    options: dict[str, dict[str, Any]] = {
        "task": {
            "metavar": "TASK",
            "help": say("a task file, or a recipe's name for its example", "файл задания или имя рецепта (его пример)"),
        },
        "recipe": {"metavar": "RECIPE", "help": say("see `zapiska list`", "см. `zapiska list`")},
        "recipe?": {
            "metavar": "RECIPE",
            "nargs": "?",
            "help": say("a recipe's name or a task file", "имя рецепта или файл задания"),
        },
        "--variant": {
            "type": int,
            "metavar": "N",
            "help": say("a variant of the manual's table", "номер варианта по пособию"),
        },
        "--variants": {"metavar": "all|1-5,9", "help": say("which variants to build", "какие варианты собрать")},
        "--roster": {
            "type": Path,
            "metavar": "FILE",
            "help": say("a group list, CSV or xlsx", "список группы, CSV или xlsx"),
        },
        "--set": {
            "type": _setting,
            "action": "append",
            "default": [],
            "metavar": "KEY=VALUE",
            "help": say("override a key of the task", "заменить ключ задания"),
        },
        "--engine": {
            "choices": ENGINES,
            "default": "auto",
            "help": say("what typesets note.pdf", "чем верстать note.pdf"),
        },
        "--only": {"choices": PARTS, "help": say("make only this part", "собрать только эту часть")},
        "--json": {"action": "store_true", "help": say("print JSON", "вывести JSON")},
        "-o/--output": {"type": Path, "metavar": "PATH", "help": say("where to write", "куда записать")},
    }
    for name in names.split():
        parser.add_argument(*name.rstrip("?").split("/"), **options[name])


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="zapiska",
        description=say(
            "Coursework from one task file: calculation, explanatory note and drawings.",
            "Курсовой проект из одного файла задания: расчёт, пояснительная записка и чертежи.",
        ),
    )
    parser.add_argument(
        "--version", action="version", version=__version__, help=say("show the version", "показать версию")
    )
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    building = "--set --engine --only -o/--output"
    for name, run, options, summary in (
        ("list", commands.list_recipes, "--json", say("recipes and their variants", "рецепты и их варианты")),
        ("new", commands.new, "recipe --variant -o/--output", say("write a task file to edit", "создать файл задания")),
        ("calc", commands.calc, "task --variant --set --json", say("compute only", "только расчёт")),
        (
            "build",
            commands.build,
            f"task --variant {building}",
            say("make the note and the drawings", "собрать записку и чертежи"),
        ),
        (
            "watch",
            commands.watch,
            f"task --variant {building}",
            say("build again on every save", "пересобирать при каждом сохранении"),
        ),
        (
            "batch",
            commands.batch,
            f"recipe? --variants --roster {building}",
            say("build for a whole group", "собрать для всей группы"),
        ),
        (
            "doctor",
            commands.doctor,
            "",
            say("which engine and fonts will be used", "чем и какими шрифтами будет набрано"),
        ),
    ):
        command = subparsers.add_parser(name, help=summary, description=summary)
        command.set_defaults(run=run)
        _add_options(command, options)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    asked = re.findall(r"(?:^|\0)--lang[=\0](en|ru)(?=\0|$)", "\0".join(words))  # the help depends on it
    language = LANGUAGE.set(asked[-1] if asked else console.system_language())
    console.tolerate_legacy_encodings()
    workers.collect_seldom()
    try:
        options = _parser().parse_args(words)
        return int(options.run(options) or 0)
    except ZapiskaError as error:
        console.complain(error)
        return error.status
    except KeyboardInterrupt:
        print(say("interrupted", "прервано"), file=sys.stderr)
        return _INTERRUPTED
    finally:
        LANGUAGE.reset(language)


def run() -> NoReturn:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's idle threads would spin on the cores that we need
    try:
        status = main()
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    gc.freeze()  # spares the interpreter a last walk over every object as it exits
    sys.exit(status)

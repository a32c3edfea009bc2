"""What each command does. Each imports what it needs when it runs."""

import json
import sys
import time
from argparse import Namespace
from pathlib import Path

from zapiska import console
from zapiska.calc.messages import say
from zapiska.request import Request

_OUTPUT = Path("output")


def _request(options: Namespace) -> Request:
    return Request(
        options.task,
        options.variant,
        tuple(options.set),
        getattr(options, "engine", "auto"),
        getattr(options, "only", None),
    )


def _print_json(content: object) -> None:
    """In ASCII, which survives any console and any pipe."""
    print(json.dumps(content, indent=1))


def list_recipes(options: Namespace) -> None:
    from zapiska.registry import find_recipe, recipe_names, variants_of

    recipes = [(name, find_recipe(name).title, [*variants_of(find_recipe(name))]) for name in recipe_names()]
    if options.json:
        _print_json([{"name": name, "title": title, "variants": variants} for name, title, variants in recipes])
        return
    for name, title, variants in recipes:
        numbers = (
            f"{say('variants', 'варианты')} {console.spans(variants)}" if variants else say("own data", "свои данные")
        )
        print(f"{name:<24}{title} ({numbers})")


def new(options: Namespace) -> None:
    from zapiska.scaffold import write_task

    task, *tables = write_task(options.recipe, options.variant, options.output or Path(f"{options.recipe}.toml"))
    print(say("written: ", "создано: ") + ", ".join(map(str, (task, *tables))))
    print(say("edit, then run: ", "впишите свои данные и выполните: ") + f'zapiska build "{task}"')


def calc(options: Namespace) -> None:
    from zapiska import reports
    from zapiska.solution import Solution
    from zapiska.task import load_task

    solution = Solution(load_task(_request(options)))
    if options.json:
        _print_json(reports.results(solution))
        return
    rows = reports.headline(solution)
    for key, name, number, unit in rows:
        print(
            f"{key:<{max(len(row[0]) for row in rows)}}  {number.replace('.', say('.', ',')):>9} "
            f"{console.unit_text(unit):<6} {name}"
        )
    for doubt in solution.sheet.warnings:
        print(f"\n{say('warning', 'замечание')} [{doubt.code}]: {doubt.message}", file=sys.stderr)


def build(options: Namespace) -> None:
    from zapiska.building import build_folder
    from zapiska.workers import Workers

    started, request = time.perf_counter(), _request(options)
    folder = options.output or _OUTPUT / request.name
    with Workers() as workers:
        outcome = build_folder(request, folder, workers)
    console.report(outcome, folder, time.perf_counter() - started)


def watch(options: Namespace) -> None:
    from zapiska.watching import watch_task

    request = _request(options)
    watch_task(request, options.output or _OUTPUT / request.name)


def batch(options: Namespace) -> int:
    from zapiska.batch import plan_batch, run_batch

    common = Request(options.recipe or "", None, tuple(options.set), options.engine, options.only)
    name = options.roster.stem if options.roster else common.name
    return run_batch(plan_batch(common, options.variants, options.roster), options.output or _OUTPUT / name)


def doctor(_options: Namespace) -> None:
    from zapiska.doctor import diagnose

    print(*diagnose(), sep="\n")

"""results.json, for scripts, and review.md, for the student."""

import json
from typing import Any

from zapiska.calc import units
from zapiska.calc.quantity import Value, range_text
from zapiska.calc.study import Study
from zapiska.solution import Solution

FORMAT = 1


def _si(value: Value) -> dict[str, Any]:
    return {"value": float(f"{value.si:.12g}"), "unit": units.coherent(value.quantity.unit) or "1"}


def results(solution: Solution) -> dict[str, Any]:
    sheet = solution.sheet
    return {
        "format": FORMAT,
        "recipe": solution.recipe.name,
        "variant": solution.task.shown.variant,
        "results": {key: _si(value) for key, value in sheet.values.items()},
        "decisions": {key: text for key, text in sheet.decisions.items() if key in solution.recipe.headline},
        "steps": [
            {"key": step.result.key, "substituted": step.substituted, "printed": float(step.result.printed)}
            for step in solution.steps
        ],
        "warnings": [{"code": doubt.code, "message": doubt.message} for doubt in sheet.warnings],
    } | ({"study": _study(solution.study)} if solution.study else {})


def _study(study: Study) -> dict[str, Any]:
    points = [{"input": _si(x), "result": y and _si(y)} for x, y in study.points]
    return {"vary": study.vary, "result": study.result, "points": points}


def results_json(solution: Solution) -> bytes:
    return (json.dumps(results(solution), ensure_ascii=False, indent=1, allow_nan=False) + "\n").encode()


def headline(solution: Solution) -> list[list[str]]:
    """The main results: key, Russian name, number and unit. A decision has its word for a number, and no name."""
    sheet, rows = solution.sheet, []
    for key in solution.recipe.headline:
        if key in sheet.decisions:
            rows.append([key, "", sheet.decisions[key], ""])
        elif value := sheet.values.get(key):
            rows.append([key, value.quantity.name, value.printed.python, value.quantity.unit])
    return rows


def review(solution: Solution) -> bytes:
    sheet = solution.sheet
    lines = [
        f"# {solution.recipe.title}: что нужно знать перед сдачей",
        "",
        "Этот файл – для вас; сдавать его не нужно.",
    ]
    for title, items in (
        ("Сомнительные результаты", [doubt.message for doubt in sheet.warnings] or ["Замечаний нет."]),
        ("Где расчёт отступает от напечатанного в пособии", sheet.departures),
        ("Что принято за вас", [*solution.remarks, *sheet.assumptions]),
    ):
        if items:
            lines += ["", f"## {title}", "", *(f"- {item}" for item in dict.fromkeys(items))]
    lines += [
        "",
        "## Принятые значения",
        "",
        "| Величина | Значение | Основание | Рекомендуется | Ключ |",
        "| --- " * 5 + "|",
    ]
    for value in sheet.values.values():
        if choice := value.choice:
            advised = range_text(choice.advised, value.quantity.unit) if choice.advised else ""
            setting = f"`{choice.setting}`" if choice.setting else ""
            lines.append(f"| {value.quantity.name} | {value} | {choice.reason} | {advised} | {setting} |")
    return ("\n".join(lines) + "\n").encode()

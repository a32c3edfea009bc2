"""The docs' commands run, and their links lead somewhere."""

import re
import shlex

import pytest

from zapiska.cli import main
from zapiska.registry import recipe_names

from support import ROOT

PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
ROSTER = "ФИО;Рецепт;Вариант\nПервый;insulation;5\n"
_COMMAND = re.compile(r"^(zapiska \w.*?)(?: +#.*)?$|`(zapiska (?:build|calc|new|batch) [^`]+)`", re.MULTILINE)


def commands(page):
    """Without those that have a placeholder such as TASK, `watch`, which never ends, and the guide's own recipe.

    That one is installed and built by the kit's tests.
    """
    found = (shlex.split(shown or quoted)[1:] for shown, quoted in _COMMAND.findall(page.read_text(encoding="utf-8")))
    return [
        words for words in found if words[0] != "watch" and "tank" not in words and not any(map(str.isupper, words))
    ]


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_the_commands_of_a_page_succeed_in_order(page, tmp_path, monkeypatch):
    """Whole builds have tests of their own, so here only the results are made."""
    monkeypatch.chdir(tmp_path)
    for words in commands(page):
        if "--roster" in words:
            (tmp_path / words[words.index("--roster") + 1]).write_text(ROSTER, encoding="utf-8")
        assert main(words + ["--only", "results"] * (words[0] in ("build", "batch"))) == 0, words


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    text = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    assert [link for link in re.findall(r"\]\(([^)#]+)", text) if not (page.parent / link).exists()] == []


@pytest.mark.parametrize("name", ["README.md", "README.ru.md"])
def test_the_readme_lists_every_recipe(name):
    text = (ROOT / name).read_text(encoding="utf-8")
    assert [recipe for recipe in recipe_names() if f"`{recipe}`" not in text] == []

import re

import pytest

from assets.engine.own_rules import offered
from assets.workspace.own_rules.settings import Settings
from assets.workspace.rule_sets import ARGENTINA, BOLIVIA
from docs.reference import FOLDER, pages
from tests.support.project import models


@pytest.mark.parametrize("page", pages())
def test_a_reference_page_is_current(page):
    assert (FOLDER / page).read_text(encoding="utf-8") == pages()[page], "Run `make docs`."


def test_links_lead_to_files():
    written = [FOLDER.parent / "README.md", *FOLDER.glob("*.md"), *FOLDER.parent.glob("examples/*/README.md")]
    links = [
        page.parent / link for page in written for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    ]
    assert links
    assert [link for link in links if not link.exists()] == []


def test_all_that_own_rules_may_use_is_described_and_listed_as_public():
    reference, commands = ((FOLDER / page).read_text("utf-8") for page in ("own-rules-reference.md", "commands.md"))
    for macro in offered.MACROS:
        assert f"`{macro}(" in reference and f"`{macro}`" in commands
    for table, columns in offered.TABLES.items():
        (row,) = (line for line in reference.splitlines() if f"'{table.removeprefix('inputs.')}')` |" in line)
        assert f"`{table}`" in commands and all(f"`{column}`" in row for column in columns)
    assert [name for name in Settings.model_fields if name not in reference] == []


def test_every_family_of_constraints_has_its_equation():
    modules = (FOLDER.parent / "solvers" / "model").glob("*.py")
    functions = {name for path in modules for name in re.findall(r"^def (add_\w+)", path.read_text("utf-8"), re.M)}
    assert set(re.findall(r"^\| `(add_\w+)`", (FOLDER / "dispatch.md").read_text("utf-8"), re.M)) == functions


@pytest.mark.parametrize(("page", "country"), [("articles.md", ARGENTINA), ("bolivia.md", BOLIVIA)])
def test_the_table_of_articles_names_real_models_and_tests(page, country):
    rows = [line.split("|") for line in (FOLDER / page).read_text("utf-8").splitlines() if "`test_" in line]
    tests = "".join(path.read_text("utf-8") for path in (FOLDER.parent / "tests").rglob("test_*.py"))
    assert len(rows) > 10
    assert {name for row in rows for name in re.findall(r"`(\w+)`", row[3])} <= set(models(country))
    assert [row[4] for row in rows if f"def {row[4].strip(' `')}(" not in tests] == []

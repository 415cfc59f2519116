"""Rules, prices and the fixed exchange rate get a warning when they are used past the last month known for them."""

import shutil
from pathlib import Path

import openpyxl
import pytest

from assets.ingestion.parameter_definitions import built_in
from assets.reports.documents.monthly import write_monthly
from assets.reports.documents.statement import write_statements
from assets.reports.summary import summary
from assets.workspace.month import Month
from assets.workspace.problems import describe
from assets.workspace.progress import quiet
from assets.workspace.rule_sets import ARGENTINA, RULE_SETS, rule_set_of
from tests.support.commands import despacho
from tests.support.pages import pdf_words
from tests.support.sketch import Sketch

LATER_PRICES = Path(__file__).parents[3] / "examples" / "later_prices.csv"


def one_buyer(root, month, rules):
    return Sketch(root, month, rules).priced().consumer("MILL", 1)


def warned(sketch):
    return {(each.kind, each.last_month) for each in sketch.ingest().out_of_time}


@pytest.mark.parametrize(
    ("month", "rules", "expected"),
    [
        ("2002-01", "ar-1999", set()),
        ("2002-02", "ar-1999", {("fixed_exchange_rate", "2002-01")}),
        ("2010-06", "ar-2002", {("fixed_exchange_rate", "2002-01"), ("old_rules", "2003-07")}),
        ("2021-01", "ar-2020", set()),
        ("2021-02", "ar-2020", {("old_prices", "2021-01")}),
    ],
)
def test_each_side_of_the_last_known_month(tmp_path, month, rules, expected):
    assert warned(one_buyer(tmp_path, month, rules)) == expected


def test_a_rate_and_a_later_last_month_end_the_warnings(tmp_path):
    sketch = one_buyer(tmp_path, "2010-06", "ar-2002").add("exchange_rates", rate="3.9")
    assert warned(sketch.parameter("last_known_month", 201006)) == set()
    sketch.tables["parameters"][0]["value"] = 201013
    assert "six digits, such as 202402" in sketch.errors()


def test_only_later_values_of_every_price_end_the_warning(tmp_path):
    sketch = one_buyer(tmp_path, "2026-10", "ar-2020").parameter("dispatch_gap", "0.01")
    sketch.parameter("energy_price_gas", 9000)
    assert "These prices have no later value: base_price_binational" in describe(sketch.ingest().notices)
    assert warned(sketch.parameter("generator_price_factor", 20)) == set()


@pytest.mark.parametrize(("month", "expected"), [("2024-02", set()), ("2024-03", {("old_prices", "2024-02")})])
def test_the_example_of_later_prices_states_its_own_last_month(tmp_path, month, expected):
    sketch = one_buyer(tmp_path, month, "ar-2020").write()
    shutil.copy(LATER_PRICES, tmp_path / "inputs" / month / "parameters.csv")
    assert warned(sketch) == expected


def test_later_prices_under_the_old_cap_get_a_note(tmp_path):
    sketch = Sketch(tmp_path, "2023-06", "ar-2020").offering("GAS", 20, 1).consumer("MILL", 1)
    sketch.add("exchange_rates", rate=250).parameter("generator_price_factor", 3)
    assert "the spot price is still capped at 720" in describe(sketch.ingest().notices)


def test_every_rule_set_states_its_last_month():
    for rules in RULE_SETS.values():
        own = [each for each in built_in(rules.country) if each.rule_set == rules.name]
        (last,) = (each.value for each in own if each.parameter == "last_known_month")
        assert Month(*divmod(int(last), 100)) > rules.first_month


@pytest.mark.parametrize(
    ("month", "rules"),
    [
        ("1999-01", "ar-1999"),
        ("2002-06", "ar-1999"),
        ("2002-07", "ar-2002"),
        ("2020-01", "ar-2002"),
        ("2020-02", "ar-2020"),
    ],
)
def test_the_rule_set_of_a_month(month, rules):
    assert rule_set_of(ARGENTINA, Month.parse(month)).name == rules


def test_init_writes_the_rule_set_of_its_month(tmp_path):
    despacho("init", tmp_path, "--month", "2020-06")
    assert '"2020-06" = "ar-2020"' in (tmp_path / "market.toml").read_text()


@pytest.mark.slow
def test_check_the_summary_and_every_document_give_the_warning(tmp_path):
    sketch = one_buyer(tmp_path, "2026-10", "ar-2020")
    draft, workspace = sketch.draft(), sketch.workspace
    cause = "The prices of ar-2020 are known to hold only until 2021-01."
    assert f"WARNING: {cause}" in despacho("check", "2026-10", workspace=tmp_path).stdout
    assert f"WARNING: {cause}" in despacho("export", "ledger", "2026-10", workspace=tmp_path).stderr
    assert cause in summary(workspace, draft).splitlines()[1]
    for language, words in (("es", "rigieron hasta enero de 2021"), ("en", "only until January 2021")):
        paths = [*write_monthly(workspace, draft, language), *write_statements(workspace, draft, language, [], quiet)]
        assert sorted(path.suffix for path in paths) == [".html", ".html", ".pdf", ".xlsx", ".xlsx"]
        assert words in pdf_words(paths.pop(3))
        for path in paths:
            is_page = path.suffix == ".html"
            texts = [path.read_text()] if is_page else [sheet["A4"].value for sheet in openpyxl.load_workbook(path)]
            assert all(words in text for text in texts), path

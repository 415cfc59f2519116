import pytest

from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from assets.workspace.rule_sets import RULE_SETS
from assets.workspace.templates.new_workspace import write_empty

GOOD = 'name = "MEM"\ncurrency = "ARS"\nmarket_node = "EZEIZA"\n[rules]\n"2001-01" = "ar-1999"\n"2020-02" = "ar-2020"\n'


def rules_of(tmp_path, text, month="2020-02"):
    (tmp_path / "market.toml").write_text(text, encoding="utf-8-sig")
    return Workspace.open(tmp_path).market.rules_for(Month.parse(month)).name


def test_each_month_has_the_latest_rules_that_have_begun(tmp_path):
    assert [rules_of(tmp_path, GOOD, month) for month in ("2020-01", "2020-02")] == ["ar-1999", "ar-2020"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"MEM"', "“MEM”", "line 1: This is not valid TOML"),
        ("currency", "curency", "Did you mean currency"),
        ("ar-2020", "ar-2021", "line 6: There is no rule set called ar-2021"),
        ("ar-2020", "bo-2001", "two countries"),
        ('"2020-02"', '"2020-2"', "2020-2 is not a month"),
        ("[rules]", 'language = "pt"\n[rules]', "Spanish or English"),
        ("[rules]", '[automation]\ncorrections = "keep"\n[rules]', "line 5: corrections has an unknown value"),
        ("[rules]", '[automation]\ncatch_up = "true"\n[rules]', "line 5: catch_up must be true or false"),
        ("[rules]", "[automation]\ncatchup = true\n[rules]", "Did you mean catch_up"),
        ("[rules]", "[automation]\ninputs_due_day = 31\n[rules]", "a whole number from 1 to 28"),
        ("[rules]", "[automation]\nsensor_seconds = true\n[rules]", "a whole number from 5 to 3600"),
        ("[rules]", "automation = true\n[rules]", "line 4: automation must be a section"),
        ("[rules]", "catch_up = true\n[rules]", r"Write it below a line \[automation\]"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, old, new, message):
    with pytest.raises(UserError, match=message):
        rules_of(tmp_path, GOOD.replace(old, new))


def test_a_new_workspace_keeps_prices_and_catches_up_but_one_without_the_settings_does_neither(tmp_path):
    write_empty(tmp_path / "new", Month(2020, 2), RULE_SETS["ar-2020"])
    (tmp_path / "market.toml").write_text(GOOD)
    new, old = (Workspace.open(folder).market.automation for folder in (tmp_path / "new", tmp_path))
    assert [(each.corrections, each.catch_up) for each in (new, old)] == [("keep_prices", True), ("reprice", False)]

import pytest

from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError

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
    ],
)
def test_a_bad_setting_is_named(tmp_path, old, new, message):
    with pytest.raises(UserError, match=message):
        rules_of(tmp_path, GOOD.replace(old, new))

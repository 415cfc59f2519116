"""Extracts from small markets. The figures that are worked out here are model-labelled."""

import shutil
import tomllib
from decimal import Decimal
from pathlib import Path

import pytest

from assets.engine.own_rules.creating import create_rule
from assets.engine.project import project
from assets.extracts import workspace as extracting
from assets.extracts.dependence import DEPENDENCES, FROM_GIVEN_CHARGES
from assets.extracts.files import as_toml
from assets.extracts.workspace import extract
from assets.language import using_language
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from assets.workspace.rule_sets import COUNTRIES
from assets.workspace.snapshots import open_snapshot
from tests.support.extracting import billed_lines, leaks, lines_alone, raise_reading, rows_of
from tests.support.reserves import assign, ninety_hours
from tests.support.sketch import Sketch

NASTY = 'O\'Hara; "{{ 1/0 }}", @ledger $1 ?'


def market_of(root, **settings):
    """MILL takes 30 MW and buys half of it from GEN, at a spot price of 10."""
    sketch = Sketch(root / "market", **settings).priced(10)
    sketch.unit("TURBINE", 100).consumer("MILL", 30, name="Flour Mill").consumer("CITY", 70, "distributor", name="Town")
    sketch.tables["agents"][0]["name"] = "Power House"
    return sketch.add("contracts", contract="HALF", seller="GEN", buyer="MILL", kind="share", value="0.5")


def amounts(lines):
    return {concept: amount for concept, _, _, amount, _ in lines}


@pytest.fixture(scope="module")
def draft(tmp_path_factory):
    return market_of(tmp_path_factory.mktemp("small")).draft()


def test_a_reading_moves_the_recomputed_line(draft, tmp_path):
    outcome = extract(draft, "MILL", tmp_path / "new" / "mill", "en")
    root = tmp_path / "new" / "mill"
    assert (outcome.recomputed, outcome.wholly_given) == (["contract_transport", "spot_energy_purchase"], [])
    assert leaks(draft, "MILL", root) == set()
    assert amounts(billed_lines(draft, "MILL"))["spot_energy_purchase"] == -15 * 744 * 10
    raise_reading(root, draft.month, "M-MILL", "2001-07-03 10:15", 2000)  # the injection channel, so it takes less
    assert amounts(lines_alone(root, draft.month, "MILL"))["spot_energy_purchase"] == -15 * 744 * 10 + 10


@pytest.mark.slow
def test_only_the_readme_follows_the_language(draft, tmp_path):
    files = {}
    for language in ("es", "en"):
        root = tmp_path / language
        with using_language(language):
            extract(draft, "MILL", root, "en")
        files[language] = {path.relative_to(root).as_posix(): path.read_text("utf-8") for path in root.rglob("*.*")}
    spanish, english = files["es"].pop("README.md"), files["en"].pop("README.md")
    assert "## Recalculados\n\n- `contract_transport`" in spanish
    assert {line for line in spanish.splitlines() if line in english.splitlines() and "`" not in line} == {
        "",
        "despacho run 2001-07",
        "despacho compare 2001-07 operator-lines.csv --tolerance 0",
        "despacho statement 2001-07 MILL",
    }
    assert files["es"] == files["en"]


def test_an_unknown_agent_is_refused(draft, tmp_path):
    with pytest.raises(UserError, match=r"has no agent MIL\.\n.*MILL"):
        extract(draft, "MIL", tmp_path / "out", "en")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["", "notes.txt"])
def test_a_folder_that_holds_files_is_left_alone(draft, tmp_path, name):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(UserError, match="already holds files"):
        extract(draft, "MILL", tmp_path / name, "en")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("notes.txt", "mine")]


def test_a_revision_that_lacks_later_tables_is_refused(tmp_path):
    folder = tmp_path / "market" / "revisions" / "2020-06" / "1"
    shutil.unpack_archive(Path(__file__).parents[2] / "scenarios" / "released" / "format-1.zip", folder)
    revision = open_snapshot(Workspace(tmp_path / "market"), Month(2020, 6), 1)
    with pytest.raises(UserError, match=r"settled by an earlier version, and lacks .*\nSettle the month again"):
        extract(revision, "MILL", tmp_path / "out", "en")
    assert [path.name for path in tmp_path.iterdir()] == ["market"]


@pytest.mark.parametrize("country", COUNTRIES, ids=lambda country: country.name)
def test_the_declared_concepts_exist(country):
    declared = {name for each in DEPENDENCES[country.name] for name in each.concepts}
    copied = set(FROM_GIVEN_CHARGES) if country.name == "argentina" else set()
    assert declared | copied <= project(country).charges.keys()


def test_any_text_stays_text_in_toml():
    value = {NASTY: ["a\\b\n\x7f\U0001f600", True]}
    assert tomllib.loads(f"setting = {as_toml(value)}") == {"setting": value}


@pytest.mark.slow
def test_a_seller_gets_the_delivered_energy_and_not_the_buyers_meter(draft, tmp_path):
    outcome = extract(draft, "GEN", tmp_path, "en")
    assert outcome.recomputed == ["contract_transport", "spot_energy_sale"]
    (contract,) = rows_of(tmp_path / "inputs" / "2001-07" / "contracts.csv")
    assert (contract["kind"], contract["value"]) == ("fixed", "15")
    assert leaks(draft, "GEN", tmp_path) == set()


@pytest.mark.slow
def test_the_search_for_other_agents_finds_one(draft, tmp_path):
    extract(draft, "CITY", tmp_path, "en")
    (tmp_path / "inputs" / "more.csv").write_text("set_by\nTURBINE\n")
    assert leaks(draft, "CITY", tmp_path) == {("TURBINE", "more.csv")}


@pytest.mark.slow
def test_a_distributor_gets_only_the_total_of_the_users_behind_it(tmp_path):
    sketch = market_of(tmp_path).consumer("SHOP", lambda hour: 1 + hour.hour % 3)
    for row in sketch.tables["agents"]:
        row["behind"] = "CITY" if row["kind"] == "large_user" else None
    result = sketch.parameter("spot_interval_minutes", 15).draft()
    assert extract(result, "CITY", tmp_path / "city", "en").recomputed == ["spot_energy_purchase"]
    assert amounts(lines_alone(tmp_path / "city", result.month, "CITY")) == {"spot_energy_purchase": -38 * 744 * 10}
    assert leaks(result, "CITY", tmp_path / "city") == set()
    assert extract(result, "SHOP", tmp_path / "shop", "en").recomputed == ["spot_energy_purchase"]
    assert leaks(result, "SHOP", tmp_path / "shop") == set()


def test_a_trader_of_a_users_demand_is_given_its_energy_without_the_users_code(tmp_path):
    sketch = market_of(tmp_path).agent("BROKER", "trader").consumer("SHOP", 4).consumer("BAKERY", 6)
    for user in ("SHOP", "BAKERY"):
        sketch.add("traded_shares", party=user, trader="BROKER", share="0.5")
    result = sketch.draft()
    outcome = extract(result, "BROKER", tmp_path / "out", "en")
    assert (outcome.wholly_given, outcome.unexpected) == (["spot_energy_purchase"], [])
    assert {row["quantity"] for row in rows_of(tmp_path / "out" / "inputs" / "2001-07" / "given_terms.csv")} == {"-5"}
    assert leaks(result, "BROKER", tmp_path / "out") == set()


@pytest.mark.slow
def test_a_reserve_that_nobody_is_charged_for_and_a_grave_failure_are_recomputed(tmp_path):
    sketch = ninety_hours(tmp_path / "market", rules="ar-2002").unit("TURBINE", 50).consumer("MILL", 50)
    sketch.add("interruptible_power", agent="MILL", mw=20, twenty_minute_mw=9, ten_minute_mw=6)
    span = {"since": "2001-07-10 14:00", "until": "2001-07-10 15:00"}
    assign(sketch, "TURBINE", "reliability", 40, price=2).add("shortages", area="CENTRO", kind="reserve", mw=5, **span)
    result = sketch.add("reserve_calls", unit="TURBINE", service="reliability", mw=40, delivered_mw=30, **span).draft()
    for agent, concept in (("MILL", "spot_energy_purchase"), ("GEN", "reliability_reserve")):
        outcome = extract(result, agent, tmp_path / agent, "en")
        assert (concept in outcome.recomputed, outcome.unexpected) == (True, [])


def with_small_users(tmp_path):
    """The later text flattens the demand of a distributor's small users, which takes their own readings."""
    sketch = market_of(tmp_path, month="2002-09", rules="ar-2002").consumer("SHOP", lambda hour: 1 + hour.hour % 7)
    sketch.tables["agents"][-1] |= {"behind": "CITY", "category": "gume"}
    sketch.tables["market_prices"] = []
    sketch.add("market_prices", area="CENTRO", price=10, until="2002-09-10 03:00")
    sketch.add("market_prices", area="CENTRO", price=50, since="2002-09-10 03:00").add("exchange_rates", rate=3)
    return sketch.add("contracts", contract="TOWN", seller="GEN", buyer="CITY", kind="share", value="0.5").draft()


@pytest.mark.slow
def test_a_concept_that_comes_out_differently_is_given_and_the_user_is_told(tmp_path):
    result = with_small_users(tmp_path)
    outcome = extract(result, "CITY", tmp_path / "out", "en")
    assert "spot_energy_purchase" in outcome.unexpected
    assert "spot_energy_purchase" not in outcome.recomputed
    assert lines_alone(tmp_path / "out", result.month, "CITY") == billed_lines(result, "CITY")
    readme = (tmp_path / "out" / "README.md").read_text("utf-8")
    assert "spot_energy_purchase is taken from the operator. It did not come out the same" in readme


@pytest.mark.slow
def test_a_statement_that_cannot_be_reproduced_leaves_nothing(tmp_path, monkeypatch):
    result = with_small_users(tmp_path)
    monkeypatch.setattr(extracting, "given_terms", lambda excerpt, given: [])
    (tmp_path / "empty").mkdir()
    for folder in ("empty", "new/deep"):
        with pytest.raises(UserError, match=r"does not reproduce its statement.*spot_energy_purchase"):
            extract(result, "CITY", tmp_path / folder, "en")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["empty", "market"]
    assert list((tmp_path / "empty").iterdir()) == []


@pytest.mark.slow
def test_users_text_stays_text(tmp_path):
    sketch = market_of(tmp_path).consumer(NASTY, Decimal("1.234"), name=f"[{NASTY}](x)")
    sketch.add("contracts", contract=NASTY, seller="GEN", buyer=NASTY, kind="fixed", value="1.125")
    result = sketch.parameter("operator_budget", "1000.01").draft()
    root = tmp_path / "it's [here] *"
    outcome = extract(result, NASTY, root, "es")
    assert "spot_energy_purchase" in outcome.recomputed
    assert (outcome.unexpected, outcome.differing_bills) == ([], [])
    assert not any("Hara" in path.read_text("utf-8") for path in root.glob("rules/*/*"))


@pytest.mark.slow
def test_a_revision_is_read_without_the_operators_inputs(tmp_path):
    sketch = market_of(tmp_path)
    first = sketch.issue()
    sketch.consumer("SHOP", 5).tables["market_prices"][0]["price"] = 99
    second = sketch.issue(keep_prices=True)
    shutil.rmtree(sketch.root / "inputs")
    for revision, agent, mw in ((first, "MILL", 15), (second, "SHOP", 5)):
        assert "spot_energy_purchase" in extract(revision, agent, tmp_path / agent, "en").recomputed
        assert amounts(lines_alone(tmp_path / agent, revision.month, agent))["spot_energy_purchase"] == -mw * 744 * 10


@pytest.mark.slow
@pytest.mark.parametrize("stands_alone", [False, True])
def test_the_operators_own_rules_are_given_as_terms(tmp_path, stands_alone):
    sketch = market_of(tmp_path).write()
    rule = create_rule(sketch.workspace, "fee", sketch.month)
    settings = (rule / "rule.toml").read_text("utf-8")
    changed = f"""
        switches_off = ["contract_transport"]
        stands_alone = {as_toml(stands_alone)}
        not_covered = ["Tax"]
        usd_rate = "dollar"
        overrides = ["max_output_ratio"]
    """
    (rule / "rule.toml").write_text(settings.replace("switches_off = []", changed), "utf-8")
    (rule / "fee_exemptions.csv").write_text("agent\nCITY\n")
    (rule / "parameters.csv").write_text(
        "parameter,valid_from,value,source\nfee_price,2001-07,2,x\ndollar,2001-07,3,x\nmax_output_ratio,2001-07,3,x\n"
    )
    result = sketch.draft()
    outcome = extract(result, "MILL", tmp_path / "out", "en")
    assert (outcome.recomputed, outcome.wholly_given) == ([] if stands_alone else ["spot_energy_purchase"], ["fee"])
    assert amounts(lines_alone(tmp_path / "out", result.month, "MILL"))["fee"] == -30 * 744 * 2
    assert leaks(result, "MILL", tmp_path / "out") == set()
    kept = tomllib.loads((tmp_path / "out" / "rules" / "operator-figures" / "rule.toml").read_text("utf-8"))
    assert "contract_transport" in kept["switches_off"]
    assert kept["note"]["en"].endswith("This is an invented example.")
    assert (kept.get("stands_alone", False), kept["not_covered"]) == (stands_alone, [{"en": "Tax", "es": "Tax"}])
    assert (kept["accounts"], kept["usd_rate"]) == (result.own_rules[0]["accounts"], "dollar")
    parameters = rows_of(tmp_path / "out" / "inputs" / "2001-07" / "parameters.csv")
    assert [(row["parameter"], row["value"]) for row in parameters] == [("max_output_ratio", "3")]
    assert extract(result, "CITY", tmp_path / "exempt", "en").wholly_given == []

import json
import shutil
from decimal import Decimal

import duckdb
import pytest

from assets.results import verify as verification
from assets.results.comparisons import open_tables
from assets.results.due_months import assess
from assets.results.revision import issue
from assets.results.status import month_status, outdated_sources
from assets.results.verify import verify
from assets.results.what_if import what_if
from assets.workspace.problems import UserError
from assets.workspace.progress import quiet
from assets.workspace.snapshots import open_snapshot
from tests.support.project import checks
from tests.support.sketch import small_market

# MILL takes 70 MWh, not 30, in the hour from 03:00; with what CHEAP made up, the price goes from 20 to 30.
CORRECTION = "meter,channel,end,kwh\n" + "".join(
    f"M-MILL,2,2001-07-05 {end},17500\nM-CHEAP,1,2001-07-05 {end},30000\n"
    for end in ("03:15", "03:30", "03:45", "04:00")
)


def corrected(market):
    return market.put("inputs/2001-07/smec/corrections/july.csv", CORRECTION)


def table(market, snapshot, name):
    return open_tables(market.workspace, snapshot, name).execute(f"from {name} order by all").fetchall()


def test_a_revision_is_readable_with_duckdb_alone_and_verifies_without_the_workspaces_inputs(market):
    revision = market.issue()
    for folder in ("inputs", "drafts"):
        shutil.rmtree(market.root / folder)
    ledger = str(market.root / "revisions/2001-07/1/tables/ledger.parquet")
    assert duckdb.execute("select amount from read_parquet(?) where party = 'MILL'", [ledger]).fetchall() == [
        (-558_000,)
    ]
    assert json.loads((revision.folder / "manifest.json").read_text())["note"] == "A test"
    assert verify(revision, quiet) == verification.Verification([])


def test_adjustments_are_split_into_volume_and_price_and_add_up_to_zero(market):
    market.issue()
    draft = corrected(market).draft()
    changes = [(party, concept, *rest[2:]) for party, concept, *rest in table(market, draft, "adjustments")]
    assert changes == [
        ("GEN", "spot_energy_sale", 120 * 30 - 80 * 20, 40 * 20, 120 * 10),
        ("MILL", "spot_energy_purchase", -(70 * 30 - 30 * 20), -40 * 20, -70 * 10),
        ("STABILISATION_FUND", "spot_energy_purchase", 1500, 800, 700),
        ("STABILISATION_FUND", "spot_energy_sale", -2000, -800, -1200),
    ]
    causes = table(market, draft, "input_changes")
    file = "inputs/2001-07/smec/corrections/july.csv"
    assert causes[0][:2] == ("basis", f"{file} is new")
    assert (
        "readings",
        "changed",
        "M-MILL 2 2001-07-05 03:00:00",
        "kwh=7500.000000",
        "kwh=17500.000000",
        file,
        2,
    ) in causes
    assert len(causes) == 1 + 8
    second = issue(market.workspace, market.month, "")
    assert table(market, second, "adjustments") == table(market, draft, "adjustments")


@pytest.mark.slow
def test_a_price_change_alone_is_all_price(market):
    market.issue()
    market.tables["seasonal_prices"][0]["price"] = "25.000001"
    draft = market.draft()
    assert table(market, draft, "adjustments")[0][4:] == (Decimal("-0.06"), 0, Decimal("-0.06"))
    assert table(market, draft, "input_changes")[1][:5] == (
        "seasonal_prices",
        "changed",
        "CITY 2000-01-01 00:00:00",
        "price=25.000000",
        "price=25.000001",
    )


@pytest.mark.slow
def test_kept_prices_settle_new_volumes_at_the_issued_prices(market):
    with pytest.raises(UserError, match="no prices to keep"):
        market.draft(keep_prices=True)
    market.issue()
    second = corrected(market).issue(keep_prices=True)
    assert [row[4:] for row in table(market, second, "adjustments")[:2]] == [(800, 800, 0), (-800, -800, 0)]
    assert verify(second, quiet) == verification.Verification([])
    assert month_status(market.workspace, market.month).as_row()[2] == "issued as 2"


@pytest.mark.slow
def test_issue_refuses_changed_inputs_and_a_second_time(market):
    market.draft()
    with pytest.raises(UserError, match=r"july\.csv is new"):
        issue(corrected(market).workspace, market.month, "")
    market.issue()
    with pytest.raises(UserError, match="already been issued"):
        issue(market.workspace, market.month, "")


@pytest.mark.slow
def test_issue_refuses_a_failed_check(market, monkeypatch):
    monkeypatch.setattr(checks()["every_amount_has_an_account"], "sql", "select 'A fault.' as message")
    with pytest.raises(UserError, match="failed the checks every_amount_has_an_account"):
        market.issue()
    assert month_status(market.workspace, market.month).draft == "failed checks"


@pytest.mark.slow
def test_a_chained_draft_is_issued_only_after_the_draft_that_it_read(tmp_path):
    market = small_market(tmp_path, months=2)
    july, august = market.months
    market.draft(july), market.draft(august, chain=True)
    with pytest.raises(UserError, match="read a draft of 2001-07 that has not been issued"):
        issue(market.workspace, august, "")
    issue(market.workspace, july, "")
    revision = issue(market.workspace, august, "")
    assert revision.manifest["earlier"] == {"2001-07": 1}

    corrected(market).draft(july)
    assert month_status(market.workspace, august).is_revision_outdated is False
    market.draft(august, chain=True)
    market.parameter("paid_hours_per_week", 90).issue(july)
    with pytest.raises(UserError, match="has not been issued as it was"):
        issue(market.workspace, august, "")
    assert verify(revision, quiet) == verification.Verification([])


@pytest.mark.slow
def test_issuing_a_month_again_puts_the_next_out_of_date(tmp_path):
    market = small_market(tmp_path, months=2)
    july, august = market.months
    market.issue(july), market.issue(august)
    corrected(market).issue(july)
    status = month_status(market.workspace, august)
    assert status.as_row()[2:5] == ["out of date", "1 (out of date)", "the result of 2001-07 changed"]


@pytest.mark.slow
def test_a_table_that_the_last_issued_month_had_may_go_only_if_it_is_turned_off(tmp_path):
    market = small_market(tmp_path, months=2)
    market.issue()
    del market.tables["seasonal_prices"]
    assert "seasonal_prices is missing, and 2001-07 revision 1 had it" in market.errors("2001-08")
    market.settings = 'off = ["seasonal_prices"]'
    assert market.errors("2001-08") == ""


@pytest.mark.slow
def test_verify_names_changed_missing_and_added_files(market):
    revision = market.issue()
    (revision.folder / "inputs/units.csv").write_text("unit")
    revision.path("prices").unlink()
    (revision.folder / "inputs/links.csv").write_text("")
    assert verify(revision, quiet).damage == [
        "inputs/links.csv was added",
        "inputs/units.csv has changed",
        "tables/prices.parquet is missing",
    ]


def test_a_newer_format_asks_for_an_upgrade(market):
    manifest = market.issue().folder / "manifest.json"
    manifest.write_text(manifest.read_text().replace('"format": 1', '"format": 99'))
    with pytest.raises(UserError, match="Upgrade despacho"):
        table(market, open_snapshot(market.workspace, market.month, 1), "ledger")


@pytest.mark.slow
def test_a_what_if_shows_who_gains_and_leaves_the_draft(market):
    draft = market.draft()
    lines, _ = what_if(market.workspace, draft, None, {"spot_price_cap": "25"}, quiet)
    assert {line.party: line.amount for line in lines if line.party != "STABILISATION_FUND"} == {
        "GEN": -372 * 100 * 5,
        "PEAK": -372 * 50 * 5,
        "MILL": 372 * 30 * 5,
    }
    assert open_snapshot(market.workspace, market.month) == draft
    with pytest.raises(UserError, match="--set spot_price_cap=low: spot_price_cap cannot take this value"):
        what_if(market.workspace, draft, None, {"spot_price_cap": "low"}, quiet)
    with pytest.raises(UserError, match="is out of date"):
        what_if(corrected(market).workspace, draft, None, {"spot_price_cap": "25"}, quiet)


@pytest.mark.slow
def test_a_move_to_another_node_is_a_change_of_price(sketch):
    sketch.add("nodes", node="SUR", area="CENTRO", node_factor="0.9", adaptation_factor=1)
    sketch.priced(10).consumer("MILL", 1).issue()
    sketch.tables["agents"][0]["node"] = "SUR"
    assert table(sketch, sketch.draft(), "adjustments")[0][4:] == (744, 0, 744)


@pytest.mark.slow
def test_rows_for_later_months_leave_an_issued_month_up_to_date(tmp_path):
    market = small_market(tmp_path, months=2).add("exchange_rates", rate=1, until="2001-08-01")
    july, august = market.months
    market.issue(july)
    draft = market.add("exchange_rates", rate=2, since="2001-08-01").draft(august)
    assert month_status(market.workspace, july).draft == "issued"
    assert (assess(market.workspace, july).state, outdated_sources(market.workspace, draft)) == ("up to date", [])
    market.tables["exchange_rates"][0]["rate"] = 3
    assert month_status(market.write().workspace, july).is_revision_outdated
    assert "read 2001-07 revision 1, which is out of date" in str(outdated_sources(market.workspace, draft)[0])

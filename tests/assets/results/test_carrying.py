"""A correction is billed exactly once. Each MWh that is added to MILL's readings costs it 10.00."""

import json
import shutil

import pytest

from assets.engine.run import Run
from assets.reports.review import review
from assets.results.comparisons import open_tables
from assets.results.draft import publish
from assets.results.identifier import draft_identifier
from assets.results.revision import issue
from assets.results.storing import write_manifest
from assets.results.verify import Verification, verify
from assets.workspace import provenance
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from assets.workspace.progress import quiet
from assets.workspace.snapshots import open_snapshot
from tests.support.corrections import add_energy, priced_market

JULY, AUGUST, SEPTEMBER, OCTOBER = Month(2001, 7).through(Month(2001, 10))


def rows(market, result, table, columns, where="party = 'MILL'"):
    with open_tables(market.workspace, result, table) as database:
        return database.execute(f"select {columns} from {table} where {where} order by all").fetchall()


def carried(market, result):
    return rows(market, result, "carried_adjustments", "month, from_revision, to_revision, amount")


def account(market, result):
    return rows(market, result, "running_account", "month, revision, entry, amount, balance, billed_in")


def test_two_corrections_go_into_the_next_bill_as_one_and_a_third_into_the_bill_after(tmp_path):
    market = priced_market(tmp_path, 4)
    market.issue(JULY)
    add_energy(market, JULY, 40).issue(JULY)
    add_energy(market, JULY, 25).issue(JULY)
    august = market.issue(AUGUST)
    assert carried(market, august) == [("2001-07", 1, 3, -250)]
    assert rows(market, august, "carried_adjustments", "sum(amount)", "true") == [(0,)]
    assert rows(market, august, "ledger", "amount") == [(-30 * 744 * 10,)]

    add_energy(market, JULY, 5).issue(JULY)
    corrected_august = add_energy(market, AUGUST, 7).issue(AUGUST)
    assert carried(market, corrected_august) == carried(market, august)  # it repeats the bill, and bills nothing
    september, october = market.issue(SEPTEMBER), market.draft(OCTOBER)
    assert carried(market, september) == [("2001-07", 3, 4, 200), ("2001-08", 1, 2, -70)]
    assert carried(market, october) == []
    assert account(market, october) == [
        ("2001-07", 1, "settlement", -223_200, -223_200, "2001-07"),
        ("2001-07", 2, "correction", -400, -223_600, "2001-08"),
        ("2001-07", 3, "correction", 150, -223_450, "2001-08"),
        ("2001-07", 4, "correction", 200, -223_250, "2001-09"),
        ("2001-08", 1, "settlement", -223_200, -446_450, "2001-08"),
        ("2001-08", 2, "correction", -70, -446_520, "2001-09"),
        ("2001-09", 1, "settlement", -216_000, -662_520, "2001-09"),
        ("2001-10", None, "settlement", -223_200, -885_720, None),
    ]
    assert [row[:2] for row in account(market, august)] == [
        ("2001-07", 1),
        ("2001-07", 2),
        ("2001-07", 3),
        ("2001-08", 1),
    ]
    assert verify(september, quiet) == Verification([])


@pytest.mark.slow
def test_a_correction_that_is_only_a_draft_is_not_carried_and_one_that_is_undone_carries_nothing(tmp_path):
    market = priced_market(tmp_path, 2)
    market.issue(JULY)
    add_energy(market, JULY, 40).draft(JULY)
    assert carried(market, market.draft(AUGUST)) == []
    issue(market.workspace, JULY, "")
    add_energy(market, JULY, 0).issue(JULY)
    august = market.issue(AUGUST)
    assert rows(market, august, "carried_adjustments", "*", "true") == []
    assert [row[3:] for row in account(market, august)[1:3]] == [
        (-400, -223_600, "2001-08"),
        (400, -223_200, "2001-08"),
    ]


@pytest.mark.slow
def test_of_chained_drafts_only_the_first_new_month_carries_and_each_keeps_its_identifier(tmp_path):
    market = priced_market(tmp_path, 3)
    market.issue(JULY)
    add_energy(market, JULY, 40)
    drafts = [market.draft(month, chain=True) for month in market.months]
    expected = [[], [("2001-07", 1, 2, -400)], []]
    assert [carried(market, draft) for draft in drafts] == expected
    assert [row[3] for row in account(market, drafts[2])] == [-223_200, -400, -223_200, -216_000]
    reviewed = [draft_identifier(market.workspace, draft) for draft in drafts]
    issued = [issue(market.workspace, draft.month, "", name) for draft, name in zip(drafts, reviewed, strict=True)]
    assert [carried(market, revision) for revision in issued] == expected


@pytest.mark.slow
def test_if_a_later_month_is_issued_first_it_carries_the_correction_and_the_reviewed_draft_is_refused(tmp_path):
    market = priced_market(tmp_path, 3)
    market.issue(JULY)
    add_energy(market, JULY, 40).issue(JULY)
    august = market.draft(AUGUST)
    reviewed = draft_identifier(market.workspace, august)
    assert carried(market, august) == carried(market, market.issue(SEPTEMBER)) == [("2001-07", 1, 2, -400)]
    with pytest.raises(UserError, match="Nothing was issued"):
        issue(market.workspace, AUGUST, "", reviewed)
    assert carried(market, issue(market.workspace, AUGUST, "")) == []


@pytest.mark.slow
def test_a_billed_revision_that_is_lost_or_replaced_is_refused(tmp_path):
    market = priced_market(tmp_path, 3)
    market.issue(JULY)
    billed = add_energy(market, JULY, 40).issue(JULY)
    market.issue(AUGUST)
    shutil.rmtree(billed.folder)
    with pytest.raises(UserError, match="The bill of 2001-08 carried 2001-07 revision 2, which is missing"):
        market.issue(SEPTEMBER)
    add_energy(market, JULY, 15).issue(JULY)
    with pytest.raises(UserError, match="revision 2, which is missing or has been replaced"):
        market.issue(SEPTEMBER)


@pytest.mark.slow
def test_a_chained_draft_carries_a_correction_that_it_read_only_through_other_drafts(tmp_path, monkeypatch):
    monkeypatch.setattr(provenance, "MONTHS_READ", 1)  # so that three months do for fourteen
    market = priced_market(tmp_path, 3)
    market.issue(JULY), market.issue(AUGUST)
    add_energy(market, JULY, 40)
    *_, september = [market.draft(month, chain=True) for month in market.months]
    assert list(september.manifest["earlier"]) == ["2001-08"]
    assert carried(market, september) == [("2001-07", 1, 2, -400)]


@pytest.mark.slow
def test_a_correction_is_not_carried_into_another_currency(tmp_path):
    market = priced_market(tmp_path, 2)
    market.issue(JULY)
    add_energy(market, JULY, 40).issue(JULY)
    market.put("market.toml", (tmp_path / "market.toml").read_text().replace("ARS", "USD"))
    publish(Run(market.provenance(AUGUST)))
    with pytest.raises(UserError, match="is in USD, and cannot carry the correction of 2001-07 revision 1, in ARS"):
        issue(market.workspace, AUGUST, "")


def as_an_early_version_issued_it(revision):
    manifest = json.loads((revision.folder / "manifest.json").read_text())
    del manifest["carries"], manifest["tables"]["carried_adjustments"]
    revision.path("carried_adjustments").unlink()
    write_manifest(revision, manifest)


@pytest.mark.slow
def test_after_an_upgrade_only_the_corrections_since_the_last_bill_are_carried(tmp_path):
    market = priced_market(tmp_path, 3)
    as_an_early_version_issued_it(market.issue(JULY))
    as_an_early_version_issued_it(add_energy(market, JULY, 40).issue(JULY))
    as_an_early_version_issued_it(market.issue(AUGUST))
    as_an_early_version_issued_it(add_energy(market, JULY, 45).issue(JULY))
    assert carried(market, open_snapshot(market.workspace, AUGUST, 1)) == []
    shown = " ".join(review(market.workspace, market.draft(SEPTEMBER)).split())
    assert "WARNING This bill carries 2001-07 revision 3, which an earlier version" in shown
    assert "Carries 2001-07 from revision 2 to 3, 50.00 ARS credited to agents and 50.00 debited" in shown
    september = issue(market.workspace, SEPTEMBER, "")
    assert carried(market, september) == [("2001-07", 2, 3, -50)]
    assert [row[5] for row in account(market, september)[:3]] == ["2001-07", "outside", "2001-09"]

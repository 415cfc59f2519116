"""The commands and the job with which an analyst takes a correction from the new readings to its revisions."""

import json
import re
import shutil

import dagster as dg
import pytest

from assets.workspace.snapshots import open_snapshot, revisions
from orchestration.chains import correction_job
from orchestration.instance import open_instance
from tests.support.commands import despacho, exported
from tests.support.corrections import add_energy, priced_market
from tests.support.project import checks
from tests.support.sketch import small_market

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("issued")]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """July and August are issued, and September has inputs but no result."""
    market = small_market(tmp_path_factory.mktemp("issued"), months=3)
    market.settings = '[automation]\ncorrections = "keep_prices"'
    for month in market.months[:2]:
        market.issue(month)
    return market.root


@pytest.fixture
def market(issued, tmp_path):
    """MILL took 40 MWh more in a night hour of July, and 5 more in one of August. Those hours were priced at 20.

    Worked out again, July's hour needs DEAR, and its price is 30. August's stays at 20.
    """
    market = small_market(shutil.copytree(issued, tmp_path / "market"), months=3)
    return add_energy(add_energy(market, market.months[0], 40), market.months[1], 5)


def periods(market):
    return {
        each["period"]: each
        for each in json.loads(despacho("status", "--json", workspace=market.root).stdout)["periods"]
    }


def test_correct_settles_the_months_in_order_and_its_commands_issue_them(market):
    done = despacho("correct", "2001-07", workspace=market.root)
    assert done.stdout.splitlines() == [
        "party,months,difference",
        "GEN,2001-07 2001-08,900.00",
        "MILL,2001-07 2001-08,-900.00",
        "STABILISATION_FUND,2001-07 2001-08,0.00",
    ]
    assert despacho("correct", "2001-07", workspace=market.root).stdout == done.stdout
    commands = [line.split() for line in re.findall(r"^  despacho (issue .*)", done.stderr, re.M)]
    assert [command[1] for command in commands] == ["2001-07", "2001-08"]
    printed = [despacho(*command, workspace=market.root).stdout for command in commands]
    for expected in ("the issued spot prices are kept", "800.00 ARS credited to agents", "MILL -800.00", "more.csv"):
        assert expected in " ".join(printed[0].split())

    assert [(each["draft"], each["revisions"]) for each in periods(market).values()] == [
        ("issued", [1, 2]),
        ("issued", [1, 2]),
        ("none", []),
    ]
    assert "Nothing has changed" in despacho("correct", "2001-07", workspace=market.root).stderr
    despacho("run", "2001-09", workspace=market.root)
    carried = exported(market.root, "carried_adjustments", "2001-09")
    assert [row["amount"] for row in carried if row["party"] == "MILL"] == ["-800.00", "-100.00"]


def test_the_job_reprices_if_it_is_told_to_and_shows_the_combined_adjustment(market):
    config = {"ops": {"correct_months": {"config": {"month": "2001-07", "keep_prices": False}}}}
    with open_instance(market.workspace) as instance:
        result = correction_job(market.root).execute_in_process(config, instance)
    (output,) = (event for event in result.all_events if event.is_successful_output)
    shown = str(output.step_output_data.metadata)
    assert f"{-(70 * 30 - 30 * 20) - 5 * 20:,.2f}" in shown
    assert periods(market)["2001-08"]["identifier"] in shown
    assert "worked out AGAIN" in " ".join(despacho("issue", "2001-07", workspace=market.root).stdout.split())


def test_a_correction_that_is_taken_back_leaves_nothing_to_issue(market):
    despacho("correct", "2001-07", workspace=market.root)
    for path in market.root.glob("inputs/*/smec/corrections/more.csv"):
        path.unlink()
    assert "Nothing has changed" in despacho("correct", "2001-07", workspace=market.root).stderr
    assert [each["draft"] for each in periods(market).values()] == ["issued", "issued", "none"]


def test_the_job_stops_at_a_draft_that_failed_a_check(market, monkeypatch):
    monkeypatch.setattr(checks()["every_amount_has_an_account"], "sql", "select 'A fault.' as message")
    market.draft(keep_prices=True)
    config = {"ops": {"correct_months": {"config": {"month": "2001-07"}}}}
    with open_instance(market.workspace) as instance, pytest.raises(dg.Failure, match="stopped at 2001-07 draft"):
        correction_job(market.root).execute_in_process(config, instance)


def test_a_drafts_documents_and_message_follow_what_it_carries(tmp_path, webhook):
    market = priced_market(tmp_path, 3)
    july, august, september = market.months
    market.issue(july)
    add_energy(market, july, 40).issue(july)
    despacho("run", august, workspace=tmp_path)
    despacho("statement", august, "MILL", workspace=tmp_path)
    report = tmp_path / "documents/2001-08/draft/report-es.html"
    assert "Ajustes de meses anteriores" in report.read_text(encoding="utf-8")
    market.draft(september)
    assert "2001-08 draft now carries other corrections" in despacho("issue", september, workspace=tmp_path).stderr
    assert "Ajustes de meses anteriores" not in report.read_text(encoding="utf-8")
    assert list(report.parent.rglob("statement-*")) == []
    assert ["Carries" in body for body in webhook.bodies("the draft of 2001-08 is ready")] == [True, False]


def test_issue_refuses_any_draft_but_the_one_that_was_reviewed(market):
    reviewed = re.search(r"Draft +(\w+)", despacho("run", "2001-07", "--keep-prices", workspace=market.root).stdout)[1]
    despacho("run", "2001-07", workspace=market.root)
    for wrong in (reviewed, ""):  # a script's variable may be empty
        refused = despacho("issue", "2001-07", "--draft", wrong, workspace=market.root, status=1)
        assert "Nothing was issued" in refused.stderr
    assert len(revisions(market.workspace, market.month)) == 1
    despacho("run", "2001-07", "--keep-prices", workspace=market.root)
    despacho("issue", "2001-07", "--draft", reviewed, workspace=market.root)
    assert open_snapshot(market.workspace, market.month, 2).manifest["options"]["keep_prices"]


def test_a_bad_later_month_stops_the_correction_and_status_gives_the_cause_until_it_is_mended(market):
    market.put("inputs/2001-08/smec/bad.csv", "meter,channel,end,kwh\nM-MILL,2,2001-08-05 12:15,much\n")
    cause = "inputs/2001-08/smec/bad.csv, line 2: kwh 'much' is not a number"
    stopped = despacho("correct", "2001-07", workspace=market.root, status=1)
    assert stopped.stdout == "" and cause in stopped.stderr
    last_runs = [each["last_run"] for each in periods(market).values()]
    assert [run and run["state"] for run in last_runs] == ["succeeded", "failed", None]
    assert last_runs[1]["cause"].startswith(cause)

    (market.root / "inputs/2001-08/smec/bad.csv").unlink()
    despacho("correct", "2001-07", workspace=market.root)
    assert "failed" not in despacho("status", workspace=market.root).stdout
    assert "nothing to correct" in despacho("correct", "2001-09", workspace=market.root, status=1).stderr

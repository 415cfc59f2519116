"""The demo's week, through the installed command: its days, a breakdown and its redispatch, results and the month."""

import json
import re
from collections import Counter
from decimal import Decimal
from io import BytesIO

import pytest

from assets.reports.export import export
from assets.reports.programme_export import PROGRAMME_EXPORTS, RESULTS_EXPORTS
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.periods import ONE_DAY, parse_period
from assets.workspace.snapshots import latest_revision, open_snapshot
from tests.support.commands import despacho, exported
from tests.support.programmes import MONDAY, WEEK, forecast_market, rows
from tests.support.spanish import foreign_words, foreign_words_in_report, spanish_documents

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("rules", "month", "broken", "node"),
    [("ar-1999", "2001-06", "2001-06-08", "EZEIZA"), ("bo-2001", "2002-10", "2002-10-21", "VALLE")],
)
def test_the_demos_month_is_settled_at_the_issued_prices(tmp_path, rules, month, broken, node):
    despacho("demo", tmp_path, "--week", "--rules", rules)
    workspace, day = Workspace.open(tmp_path), f"day-{broken}"
    days = [latest_revision(workspace, each) for each in workspace.periods(Kind.DAY)]
    settled = open_snapshot(workspace, workspace.months()[0])
    for table in ("prices", "dispatch"):
        issued = [row for each in days for row in rows(each, f"from {table} where start < ?", each.month.end)]
        sql = f"from {table} where start >= ? and start < ?"
        assert Counter(rows(settled, sql, days[0].month.start, days[-1].month.end)) == Counter(issued)
        assert len({row[1] for row in issued}) == 7 * 24
    assert exported(tmp_path, "prices", day) != exported(tmp_path, "prices", day, "--revision", 1)
    explained = despacho("explain", month, node, "price", "--hour", f"{broken} 20:00", workspace=tmp_path).stdout
    assert re.search(rf"as issued in {day} revision \d, the redispatch from", explained)

    last = (settled.month.end - ONE_DAY).date()
    despacho("results", last, workspace=tmp_path)
    for period in (*workspace.periods(Kind.WEEK), parse_period(day), *workspace.periods(Kind.RESULTS)):
        assert foreign_words_in_report(workspace, open_snapshot(workspace, period)) == {}
    assert foreign_words(spanish_documents(workspace, settled), settled) == {}
    daily, ledger = Counter(), Counter()
    for row in exported(tmp_path, "daily_amounts", f"results-{last}"):
        daily[row["party"], row["unit"], row["concept"]] += Decimal(row["amount"])
    for row in exported(tmp_path, "ledger", month):
        ledger[row["party"], row["unit"], row["concept"]] += Decimal(row["amount"])
    assert {"spot_energy_sale", "spot_energy_purchase"} <= {concept for *_, concept in daily}
    # A ledger's line is rounded once for each article that it cites.
    assert {key: (amount, ledger[key]) for key, amount in daily.items() if abs(amount - ledger[key]) > 0.01} == {}


def test_a_small_market_goes_through_every_command(tmp_path):
    sketch = forecast_market(tmp_path).consumer("<b>/../X", 0, name="<script>alert(1)</script>")
    sketch.add("agent_forecasts", agent="<b>/../X", mw=0).write()

    def run(*arguments, status=0):
        return despacho(*arguments, workspace=tmp_path, status=status)

    assert "2001-07-04 is a Wednesday" in run("week", "2001-07-04", status=2).stderr
    assert "is not a time of day" in run("day", "2001-07-02", "--from", "25:00", status=2).stderr
    assert "can be programmed" in run("check", WEEK).stdout
    run("day", "2001-07-02")
    run("issue", MONDAY)
    assert "its schedule, prices and reserves are the same" in run("verify", MONDAY).stdout
    assert len(exported(tmp_path, "prices", MONDAY)) == 24
    sketch.put("other.csv", "máquina;desde;hasta;potencia\nLAST;02/07/2001 10:00;02/07/2001 11:00;12,5\n")
    assert "cheaper by 125.00 ARS" in run("objection", "2001-07-02", tmp_path / "other.csv").stdout
    run("results", "2001-07-02")
    assert "charges MILL 216,000.00" in run("explain", "results-2001-07-02", "MILL", "spot_energy_purchase").stdout
    assert b"\n2001-07-02 23:00,1,\n" in run("export", "programme_versions", MONDAY, "--revision", 1).stdout.encode()
    statuses = {each["period"]: each["draft"] for each in json.loads(run("status", "--json").stdout)["periods"]}
    assert statuses == {"2001-07": "none", MONDAY: "issued", "results-2001-07-02": "up to date"}
    run("report", MONDAY, "--language", "en")
    pages = sorted((tmp_path / "documents" / MONDAY / "draft" / "agents").glob("*-en.html"))
    texts = {page.name.split("-")[1]: page.read_text("utf-8") for page in pages}
    assert len(pages) == 4
    assert not any("<script>" in text for text in texts.values())
    assert "DEAR (MW)" in texts["PEAK"]
    assert "DEAR (MW)" not in texts["GEN"]


def test_every_table_of_a_day_and_of_its_results_exports(tmp_path):
    sketch = forecast_market(tmp_path)
    only_bolivias = {"spinning_reserves"}
    for result, known in (
        (sketch.issue(MONDAY), PROGRAMME_EXPORTS),
        (sketch.draft("results-2001-07-02"), RESULTS_EXPORTS),
    ):
        for table in known.keys() - only_bolivias:
            export(sketch.workspace, result, table, output := BytesIO())
            assert b"," in output.getvalue(), table

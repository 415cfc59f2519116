"""Seasons and months feeding each other."""

import pytest

from assets.demo.workspace import write_demo
from assets.engine.run import Run
from assets.results.draft import publish
from assets.results.revision import issue
from assets.results.status import month_status
from assets.results.verify import Verification, verify
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.provenance import Options, Provenance
from tests.support.commands import despacho
from tests.support.seasons import MAY, issue_season, lake, offering_all, outlook


@pytest.mark.slow
def test_a_month_takes_its_issued_season_unless_a_table_is_given(tmp_path):
    sketch = offering_all(outlook(tmp_path)).priced(30)
    sketch.draft()
    issue_season(sketch)
    assert "season-2001-05 is new" in month_status(sketch.workspace, sketch.month).out_of_date[0]
    settled = sketch.settle()
    assert settled.amounts("seasonal_energy_purchase") == {"CITY": -100 * 744 * 50}
    hours = settled.one("select count(*) from paid_intervals")
    assert settled.amounts("medium_term_reserve") == {"CHEAP": 60 * hours * 10, "DEAR": 40 * hours * 10}
    assert settled.amounts("dispatched_power_charge") == {"CITY": -100 * hours * (5 + 5)}
    sketch.add("seasonal_prices", agent="CITY", price=20)
    assert sketch.settle().amounts("seasonal_energy_purchase") == {"CITY": -100 * 744 * 20}


@pytest.mark.slow
def test_prices_persist_until_the_quarter_is_reprogrammed_and_revisions_verify(tmp_path):
    sketch = lake(outlook(tmp_path, months=4), "LAKE", (25, 50), capacity=39)
    sketch.add("reservoir_levels", reservoir="LAKE", month="2001-08", opening_hm3=250)
    season = issue_season(sketch)
    august = sketch.issue("2001-08")
    assert "season-2001-05 still gives seasonal_prices, water_values" in str(august.manifest["notices"])
    assert august.connect("inputs.water_values").sql(
        "select distinct round(value) from inputs.water_values"
    ).fetchall() == [(50,)]
    assert verify(season, print) == verify(august, print) == Verification([])


@pytest.mark.slow
def test_the_commands(tmp_path):
    offering_all(outlook(tmp_path)).write()
    assert "peak 50.00, rest 50.00, valley 50.00" in despacho("season", "2001-05", "-w", tmp_path).stdout
    assert "Issued season-2001-05 revision 1" in despacho("issue", MAY, "-w", tmp_path).stdout
    exported = despacho("export", "seasonal_prices", "2001-05", "-w", tmp_path).stdout.splitlines()
    assert exported[:2] == ["agent,from,to,band,price", "CITY,2001-05-01,2001-08-01,peak,50.000000"]
    assert "issued as 1" in despacho("status", "-w", tmp_path).stdout


@pytest.mark.slow
def test_the_loop_on_the_demo_market(tmp_path):
    """Three months, the fund that they leave, the next quarter's prices, and a month settled with them."""
    months = write_demo(tmp_path, "ar-1999", 0.03, 5, first=Month(2001, 4))
    workspace, season, august = Workspace.open(tmp_path), Season(2001, 8), months[-1]
    parameters = tmp_path / "inputs" / "parameters.csv"
    lines = (line for line in parameters.read_text().splitlines(True) if "spot_interval" not in line)
    parameters.write_text("".join(lines).replace("0.005", "0.05"))  # hours and a loose gap, for speed
    for name in ("seasonal_prices", "reserve_assignments", "water_values"):
        (tmp_path / "inputs" / "2001-08" / f"{name}.csv").unlink()
    (tmp_path / "inputs" / "2001-08" / "power_prices.csv").write_text("kind,from,to,price\n")

    def settle(period):
        assert publish(Run(Provenance.now(tmp_path, period, Options()))).failed_checks == []
        return issue(workspace, period, "")

    def rows(result, table, columns, where="true"):
        return result.connect(table).sql(f"select {columns} from {table} where {where} order by all").fetchall()

    june = [settle(month) for month in months[:3]][-1]
    programmed = settle(season)
    closing = rows(june, "fund_statements", "closing_balance", "fund = 'STABILISATION_FUND'")
    assert rows(programmed, "fund_state", "balance") == closing
    deviations = rows(june, "local_price_deviations", "sum(amount)")
    assert rows(programmed, "fund_state", "deviations") == deviations != [(0,)]
    prices = rows(programmed, "seasonal_energy_prices", "agent, price")
    settled = settle(august)
    assert rows(settled, "seasonal_energy_purchase", "distinct party, price") == sorted(set(prices))
    assert rows(settled, "inputs.water_values", "distinct file") == [("season-2001-08",)]
    base = rows(programmed, "seasonal_power_prices", "price", "kind = 'seasonal_base'")
    assert rows(settled, "dispatched_power_charge", "distinct price", "detail = 'seasonal_base'") == base
    assert rows(settled, "medium_term_reserve", "sum(amount) > 0") == [(True,)]

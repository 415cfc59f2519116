"""Bolivia's firm capacity and what is paid for it. The figures are model-labelled."""

import pytest

from assets.results.verify import Verification, verify
from assets.workspace.period import Kind
from assets.workspace.problems import UserError, describe
from assets.workspace.rule_sets import BOLIVIA
from tests.support.bolivia import market, peaking, settled, thermal
from tests.support.project import checks


def firm(result, column="firm_mw"):
    return dict(result.rows(f"select unit, round({column}, 2)::double from assigned_capacity where {column} > 0"))


def dry_year_example(root, peak_mw):
    """Of a hundred years, the fifth driest is that of 95 %, the second that of 98 % and the tenth that of 90 %."""
    sketch = peaking(market(root).priced(), "D", peak_mw, 1).hydro("RIVER", capacity=150).hydro("LAKE", capacity=300)
    for code, cost, capacity, rate in (("A", 14, 400, 0.05), ("B", 16, 250, 0.04), ("C", 22, 100, 0.1)):
        thermal(sketch, code, cost, 0, capacity, rate)
    for mw, hours in ((1000, 736), (800, 2208), (500, 1472)):
        sketch.add("load_curve", mw=mw, hours=hours)
    for year in range(1, 101):
        river, lake = (397_440, 235_520) if year < 5 else (441_600, 294_400) if year < 10 else (485_760, 3_000_000)
        sketch.add("hydro_energy", unit="RIVER", year=1900 + year, regulable_mwh=0, non_regulable_mwh=river)
        sketch.add("hydro_energy", unit="LAKE", year=1900 + year, regulable_mwh=lake, non_regulable_mwh=0)
    return settled(sketch)


def test_a_surplus_takes_a_drier_year(tmp_path):
    result = dry_year_example(tmp_path, 1000)
    assert firm(result) == {"RIVER": 90, "LAKE": 230, "A": 380, "B": 240, "C": 60}
    assert result.distinct("exceedance::double", "assigned_capacity") == {(0.98,)}


def test_a_shortage_takes_a_wetter_year_and_then_lowers_the_peak(tmp_path):
    result = dry_year_example(tmp_path, 1400)
    assert firm(result) == {"RIVER": 110, "LAKE": 300, "A": 380, "B": 240, "C": 90}
    assert result.distinct("exceedance::double, peak_share::double", "assigned_capacity") == {(0.9, 0.8)}


def test_an_area_that_cannot_lose_its_largest_unit_gets_cold_reserve(tmp_path):
    sketch = peaking(market(tmp_path).node("S", "SUR").priced(), "D", 500, 1, node="S", interruptible_mw=10)
    sketch.add("market_prices", area="SUR", price=10)
    sketch.add("links", from_area="CENTRO", to_area="SUR", limit_mw=300, reverse_limit_mw=300)
    for code, cost, capacity in (("A", 10, 250), ("B", 11, 100), ("C", 30, 60), ("E", 31, 60)):
        thermal(sketch, code, cost, 5 if code == "C" else 0, capacity, node="S")
    result = settled(thermal(sketch, "FAR", 12, 0, 400))
    assert firm(result, "cold_mw") == {"C": 60, "E": 30}
    assert result.amounts("cold_reserve_pay") == {"C": 60 * 4000, "E": 30 * 4000}
    assert result.amounts("forced_energy_sale") == {"C": 5 * 720 * 30}


def capacity_month(root):
    sketch = market(root).node("H", "CENTRO").priced(0).agent("T", "transmitter")
    sketch.tables["nodes"][1]["adaptation_factor"] = 0.95
    for code in ("H1", "H2"):
        sketch.hydro(code, plant="DAM", node="H").add("firm_capacity", unit=code, mw=50)
    for code, mw in (("T1", 0), ("T2", 0), ("COLD", 0), ("U1", 6), ("U2", 4)):
        thermal(sketch, code, 0.000001, mw, outage_rate=0.04)
    sketch.add("firm_capacity", unit="T1", mw=50).add("firm_capacity", unit="T2", mw=30)
    sketch.add("firm_capacity", unit="COLD", mw=0, cold_reserve_mw=20)
    days = {"since": "2002-06-01", "until": "2002-06-04", "available_mw": 0}
    for code in ("H1", "T1", "COLD"):
        sketch.add("availability", unit=code, cause="forced", **days)
    sketch.add("availability", unit="T1", cause="maintenance", **days | {"since": "2002-06-10", "until": "2002-06-13"})
    sketch.add("availability", unit="T2", cause="forced", **days | {"until": "2002-06-01 18:00"})
    return peaking(peaking(sketch, "D", 135, 5), "E", 45, 5)


def test_a_month_of_capacity(tmp_path):
    result = settled(capacity_month(tmp_path))
    assert result.amounts("firm_capacity_pay") == {"H1": 361_000, "H2": 361_000, "T1": 338_400, "T2": 240_000}
    assert result.amounts("cold_reserve_pay") == {"COLD": 72_000}
    assert result.amounts("generated_peak_pay") == {"U1": 48_000, "U2": 32_000}
    assert result.amounts("capacity_credit") == {"D": 14_700, "E": 4_900}
    assert result.amounts("peak_tariff_income") == {"T": 40_000}
    assert dict(result.distinct("agent, balance", "participation", "balance < 0")) == {"D": -1_119_300, "E": -373_100}


def test_a_seller_buys_its_contracts_peak_and_consumers_pay_tolls(tmp_path):
    sketch = capacity_month(tmp_path).add("tolls", transmitter="T", payer="consumers", price=1000)
    sketch.tables["units"][3]["agent"] = "D"  # what it contracts is for its demand, and leaves it no more to spare
    result = settled(sketch.add("contracts", contract="K", seller="G-T1", buyer="D", kind="share", value=0.2))
    assert result.amounts("peak_purchase") == {"D": -108 * 8000, "E": -45 * 8000}
    assert result.amounts("contract_peak_purchase") == {"G-T1": -27 * 8000}
    assert result.amounts("consumer_toll") == {"D": -135_000, "E": -45_000}
    assert dict(result.distinct("agent, mw", "spot_peak_shares")) == {"GEN": 100, "G-T1": 23, "D": 30}


def test_capacity_that_a_unit_cannot_have_is_refused_or_noted(tmp_path):
    sketch = peaking(thermal(market(tmp_path).priced(), "A", 10), "D", 50, 1).hydro("H")
    sketch.add("firm_capacity", unit="A", mw=101)
    assert "A is given more than its effective capacity" in describe(sketch.ingest().notices)
    assert "H has cold reserve, but" in sketch.add("firm_capacity", unit="H", mw=0, cold_reserve_mw=5).errors()


def test_hydro_energy_is_placed_on_a_whole_semester(tmp_path):
    sketch = peaking(thermal(market(tmp_path).priced(), "A", 10), "D", 50, 1).hydro("H")
    for code in "AH":
        sketch.add("hydro_energy", unit=code, year=1990, regulable_mwh=0, non_regulable_mwh=44_160)
    errors = sketch.add("load_curve", mw=50, hours=720).errors()
    assert "The load curve lasts 720 hours" in errors
    assert "A has hydro energy, but is thermal" in errors


def test_november_asks_for_final_firm_capacity(tmp_path):
    sketch = market(tmp_path, "2002-10", 2).priced(0).agent("T", "transmitter")
    peaking(thermal(sketch, "A", 10), "D", 50, 60)
    sketch.add("firm_capacity", unit="A", mw=50, since="2002-10-01", until="2002-11-01")
    october, november = sketch.months
    sketch.issue(october)
    assert "firm capacity of 2002-10 stays as it was given" in describe(sketch.ingest(november).notices)
    sketch.tables["firm_capacity"][0]["final_mw"] = 60
    assert "stays as it was given" not in describe(sketch.ingest(november).notices)


def test_november_settles_the_year_again_at_the_real_peak(tmp_path):
    def demand(usual, at_peak):
        return lambda hour: at_peak if (hour.month, hour.day, hour.hour) == (8, 14, 19) else usual

    sketch = market(tmp_path, "2001-11", 13).priced(0).agent("T", "transmitter")
    thermal(thermal(sketch, "U1", 10, 0, 150), "U2", 20, 0, 80)
    peaking(peaking(sketch, "D1", 120, demand(100, 126)), "D2", 80, demand(79, 78)).write()
    sketch.power.clear()  # the readings are written
    for month in sketch.months:
        last = sketch.issue(month)
    lines = last.connect("ledger").sql(
        "select coalesce(unit, party), amount from ledger where concept like '%resettl%'"
    )
    assert dict(lines.fetchall()) == {"D1": -576_000, "D2": 192_000, "U2": 384_000, "SPOT_MARKET": 0}
    assert verify(last, print) == Verification([])


def test_a_short_area_leaves_the_others_their_firm_capacity(tmp_path):
    sketch = peaking(peaking(market(tmp_path).node("S", "SUR").priced(), "D", 900, 1), "E", 100, 1, node="S")
    sketch.add("market_prices", area="SUR", price=10)
    sketch.add("links", from_area="CENTRO", to_area="SUR", limit_mw=40, reverse_limit_mw=40)
    result = settled(thermal(sketch, "A", 10, 0, 2000))
    assert firm(result) == {"A": 940}
    assert "94.0 %" in result.run.check(checks(Kind.MONTH, BOLIVIA)["firm_capacity_meets_peak"]).examples[0]


def test_a_semester_keeps_its_order_of_costs_and_november_needs_octobers_tolls(tmp_path):
    """From October, A's fuel is dearer than B's."""
    sketch = peaking(market(tmp_path, "2002-09", 3).priced(0).agent("T", "transmitter"), "D", 50, 1)
    thermal(thermal(sketch, "A", 10), "B", 11).add("tolls", transmitter="T", payer="consumers", price=1000)
    declared = sketch.tables["unit_declarations"]
    declared[:1] = [declared[0] | {"to": "2002-10-01"}, declared[0] | {"from": "2002-10-01", "fuel_price": 1.3}]
    september, october, november = sketch.write().months
    sketch.issue(september)
    assert firm(settled(sketch, october)) == {"A": 50}
    with pytest.raises(UserError, match="tolls of October"):
        settled(sketch, november)
    sketch.issue(october)
    assigned = settled(sketch, november).distinct("month(month), unit", "assigned_capacity", "firm_mw > 0")
    assert assigned == {(9, "A"), (10, "A"), (11, "B")}


def test_firm_capacity_is_assigned_on_what_is_known_before_the_month(tmp_path):
    """A costs 10 until the 2nd and 13 from then on. B costs 11, and the cheaper NEW has no meter until July."""
    sketch = peaking(market(tmp_path).priced(0), "D", 50, 1)
    thermal(thermal(thermal(sketch, "A", 10), "B", 11), "NEW", 5)
    declared = sketch.tables["unit_declarations"]
    later = {"from": "2002-06-02", "fuel_price": 1.3, "forced_outage_rate": 0.1}
    declared[:1] = [declared[0] | {"to": "2002-06-02"}, declared[0] | later]
    for row in sketch.tables["meters"][-2:]:
        row["installed"] = "2002-07-01"
    result = settled(sketch)
    assert firm(result) == {"A": 50}
    assert "A changes its forced_outage_rate within the month" in result.notices


def test_each_hour_without_capacity_is_discounted_once(tmp_path):
    """NEW enters service after 3 of the 30 days. BOTH breaks down during 3 days of maintenance that leave it half."""
    sketch = market(tmp_path).priced(0).hydro("DRY").add("availability", unit="DRY", available_mw=10, cause="low_water")
    thermal(thermal(sketch, "BOTH", 10), "NEW", 10, outage_rate=0.1)
    for row in sketch.tables["meters"][-2:]:
        row["installed"] = "2002-06-04"
    for cause, mw in (("maintenance", 50), ("forced", 0)):
        sketch.add("availability", unit="BOTH", since="2002-06-01", until="2002-06-04", available_mw=mw, cause=cause)
    for code in ("DRY", "BOTH", "NEW"):
        sketch.add("firm_capacity", unit=code, mw=10)
    result = settled(peaking(sketch, "D", 40, 1))
    assert result.amounts("firm_capacity_pay") == {"DRY": 80_000, "BOTH": 72_200, "NEW": 72_000}
    assert "NEW has no meter in service for some of the month, and is paid no capacity" in result.notices
    assert "covers 75.0 % of the peak" in result.faults("firm_capacity_meets_peak")
    # With no transmitter the market keeps the tariff income, and the check still sees a line that is lost.
    result.run.database.execute("delete from ledger where unit = 'NEW'")
    assert "left with 72000" in result.faults("spot_market_clears")


def test_the_flow_at_the_peak_is_a_mean_over_hours_whichever_way_it_is_written(tmp_path):
    """30 MW pass for 10 days and 60 for 20, so the mean is 50."""
    sketch = market(tmp_path).node("S", "CENTRO").priced(0).agent("T", "transmitter").agent("TS", "transmitter")
    sketch.add("grid_owners", node="EZEIZA", transmitter="T").add("grid_owners", node="S", transmitter="TS")
    sketch.add("boundary_flows", node="S", transmitter="T", receiver="TS", mw=0, peak_mw=30, until="2002-06-11")
    sketch.add("boundary_flows", node="S", transmitter="TS", receiver="T", mw=0, peak_mw=-60, since="2002-06-11")
    result = settled(peaking(thermal(sketch, "A", 10), "D", 51, 0, node="S"))
    assert result.amounts("peak_tariff_income") == {"T": -8000, "TS": 8000}


def test_november_settles_a_month_again_with_that_months_grid_and_water(tmp_path):
    """In October a link of 20 MW leaves 30 to LOCAL, and the river gives 10. November has more of both."""
    sketch = market(tmp_path, "2002-10", 2).node("S", "SUR").priced(0).add("market_prices", area="SUR", price=0)
    thermal(thermal(sketch, "FAR", 10), "LOCAL", 20, node="S").hydro("RIVER").add("load_curve", mw=50, hours=4416)
    sketch.add("hydro_energy", unit="RIVER", year=1990, regulable_mwh=0, non_regulable_mwh=44_160)
    peaking(sketch, "D", 50, node="S").add("links", from_area="CENTRO", to_area="SUR", limit_mw=20, reverse_limit_mw=20)
    october, november = sketch.months
    sketch.issue(october)
    sketch.tables["links"][0]["limit_mw"] = 100
    sketch.tables["hydro_energy"][0]["non_regulable_mwh"] *= 2
    result = settled(sketch.add("parameters", parameter="peak_losses_share", valid_from=november, value=0.1), november)
    assert result.distinct("month(month), unit, firm_mw", "assigned_capacity", "firm_mw > 0") == {
        *((10, "RIVER", 10), (10, "FAR", 10), (10, "LOCAL", 30)),
        *((11, "RIVER", 20), (11, "FAR", 35)),
    }
    assert result.amounts("capacity_resettlement") == {}

"""Anexo 22, from files. At 100 MWh/hm³, a flow of 100 m³/s is 36 MW."""

import pytest
from pytest import approx

from assets.workspace.problems import UserError
from tests.support.sketch import Sketch

JULY = {"since": "2001-07-01", "until": "2001-08-01"}


def peaky(hour):
    return 150 if 18 <= hour.hour < 23 else 60


def thermal(sketch, demand=peaky):
    return sketch.demand(demand).offering("BASE", 20).offering("PEAKER", 60)


def energy(settled, unit, where="true"):
    every = "(from dispatch union all by name from offer_dispatch)"
    return float(settled.one(f"select sum(mw) from {every} where unit = ? and {where}", unit))


def test_a_reservoir_without_a_value_shaves_the_peaks_and_closes_as_it_opened(sketch):
    thermal(sketch).hydro("DAM").reservoir("LAKE", "DAM", 50, 100, minimum=10)
    settled = sketch.add("inflows", reservoir="LAKE", m3_per_s=50).settle()
    assert energy(settled, "DAM") == approx(18 * 744)
    assert energy(settled, "PEAKER") == 0
    assert float(settled.one("select arg_max(level, start) from store_levels")) == approx(50)
    assert settled.faults("water_goes_as_planned") == ""
    assert settled.one("select count(distinct date) from programme where day(made_on) = 1") == 7


def test_the_programme_may_look_two_weeks_ahead(sketch):
    thermal(sketch).hydro("DAM").add("energy_limits", unit="DAM", mwh=7750, **JULY).parameter("programme_days", 14)
    assert sketch.settle().rows("select distinct mwh, count(*) over () from programme where day(made_on) = 1") == [
        (250, 14)
    ]


def test_a_full_reservoir_generates_rather_than_spill_and_spills_the_rest(sketch):
    thermal(sketch, 60).hydro("DAM", 50, capacity=30).reservoir("LAKE", "DAM", 100, 100)
    settled = sketch.add("inflows", reservoir="LAKE", m3_per_s=100).settle()
    assert settled.output("day(start) < 20") == {"DAM": 30, "BASE": 30, "PEAKER": 0}
    assert float(settled.one("select sum(spill) from store_levels")) == approx(0.06 * 744)


def test_water_reaches_the_next_dam_after_its_travel_time_even_in_the_next_month(tmp_path):
    sketch = thermal(Sketch(tmp_path, months=2), 90).hydro("UP").hydro("DOWN")
    sketch.reservoir("HIGH", "UP", 0, 0, downstream="LOW", travel_hours=3).reservoir("LOW", "DOWN", 0, 0, 50)
    sketch.add("inflows", reservoir="HIGH", m3_per_s=0, until="2001-07-31 22:00")
    sketch.add("inflows", reservoir="HIGH", m3_per_s=100, since="2001-07-31 22:00", until="2001-08-01")
    sketch.add("inflows", reservoir="HIGH", m3_per_s=0, since="2001-08-01").issue()
    sql = "select day(start), hour(start), mw from dispatch where unit = 'DOWN' and mw > 0 order by start"
    assert sketch.settle("2001-08").rows(sql) == [(1, 1, 18), (1, 2, 18)]


@pytest.mark.parametrize(("period", "volume", "warning"), [("day", 2.3, ""), ("week", 2, "DYKE is too small")])
def test_a_compensating_dam_runs_flat(sketch, period, volume, warning):
    # 250 MWh in the five peak hours are 2.5 hm³, of which 19/24 wait: 1.98, or 2.18 with the margin.
    thermal(sketch).hydro("DAM", 40).hydro("DYKE", capacity=1).reservoir("LAKE", "DAM", 90, 100, downstream="DYKE")
    settled = sketch.reservoir("DYKE", "DYKE", None, volume, 0.000096, compensates=period).settle()
    assert settled.distinct("round(release * 24, 3)::double", "store_levels", "store = 'reservoir DYKE'") == {(2.5,)}
    assert settled.faults("water_goes_as_planned").startswith(warning)
    assert bool(settled.faults("water_goes_as_planned")) == bool(warning)


def test_the_river_sets_the_least_and_the_most(sketch):
    thermal(sketch).hydro("DAM", 40).add("downstream_limits", unit="DAM", minimum_mw=10, maximum_mw=35)
    settled = sketch.settle()
    assert settled.output("hour(start) = 3") == {"DAM": 10, "BASE": 50, "PEAKER": 0}
    assert settled.output("hour(start) = 20") == {"DAM": 35, "BASE": 100, "PEAKER": 15}
    assert settled.prices() == {(20, "BASE"), (60, "PEAKER")}


def test_a_limit_that_only_rounding_keeps_from_its_least_flow_is_enough(sketch):
    thermal(sketch).hydro("DAM").add("downstream_limits", unit="DAM", minimum_mw=10)
    sketch.add("energy_limits", unit="DAM", since="2001-07-01", until="2001-08-01", mwh="7439.99997")
    assert sketch.settle().output("hour(start) = 3")["DAM"] == 10
    sketch.tables["energy_limits"][0]["mwh"] = "7439.9"
    with pytest.raises(UserError, match="MWh short of what DAM"):
        sketch.settle()


def test_a_least_flow_that_empties_its_reservoir_is_named(sketch):
    thermal(sketch).hydro("DAM", 40).reservoir("LAKE", "DAM", 1.25, 100).add(
        "downstream_limits", unit="DAM", minimum_mw=10
    )
    with pytest.raises(UserError, match=r"At 2001-07-01 \d\d:00, the reservoir LAKE is [\d.]+ MWh short of what DAM"):
        sketch.settle()


def test_surplus_least_flows_and_wind_are_cut_by_region_and_then_in_proportion(sketch):
    """§9.3: the south can use 10 and send 50 of its 90. Then 20 of the remaining 100 MW have no demand."""
    sketch.node("SUR", "SOUTH").add("links", from_area="SOUTH", to_area="CENTRO", limit_mw=50)
    sketch.hydro("DAM", 40, node="SUR").add("downstream_limits", unit="DAM", minimum_mw=60)
    sketch.unit("WIND", 30, "EO", node="SUR").unit("RIVER", 40, "HI").consumer("MILL", 1)
    sketch.add("demand_forecast", area="SOUTH", mw=10).add("demand_forecast", area="CENTRO", mw=70)
    assert {unit: round(mw, 4) for unit, mw in sketch.settle().output().items()} == {"DAM": 32, "WIND": 16, "RIVER": 32}


def test_equal_water_values_share_by_offered_power(sketch):
    sketch.demand(90).hydro("BIG", 30, capacity=200).hydro("SMALL", 30)
    assert sketch.settle().output() == {"BIG": 60, "SMALL": 30}


def test_declared_bands_are_used_cheapest_first_and_the_operator_values_the_rest(sketch):
    thermal(sketch).hydro("DAM", 70).add("water_offers", unit="DAM", up_to_mwh=3000, value=25, **JULY)
    settled = sketch.add("water_offers", unit="DAM", up_to_mwh=5000, value=45, **JULY).settle()
    used = settled.rows("select source, round(sum(mw), 2) from source_dispatch group by source order by source")
    assert used == [("band 1", 3000), ("band 2", 2000)]
    assert energy(settled, "PEAKER") == approx(50 * 5 * 31 - 5000)


def test_a_band_with_water_to_spare_sets_the_price(sketch):
    thermal(sketch).hydro("DAM").add("water_offers", unit="DAM", up_to_mwh=1000, value=25, **JULY)
    settled = sketch.add("water_offers", unit="DAM", up_to_mwh=50000, value=45, **JULY).settle()
    assert settled.prices("hour(start) = 20") == {(45, "DAM")}


def test_declared_value_and_energy_are_cut_to_what_may_be_offered(sketch):
    """The highest cap is 1.15 × 0.25 × 260 = 74.75, above half the first failure cost; 30 hm³ are 3,000 MWh."""
    thermal(sketch).hydro("DAM").reservoir("LAKE", "DAM", 50, 100)
    sketch.tables["reservoir_levels"][0]["reserve_hm3"] = 20
    for row in sketch.tables["fuel_prices"]:
        row["price"] = 260
    sketch.add("water_offers", unit="DAM", up_to_mwh=1000, value=25, **JULY)
    settled = sketch.add("water_offers", unit="DAM", up_to_mwh=9000, value=99, **JULY).settle()
    assert settled.faults("water_goes_as_planned") == (
        "inputs/water_offers.csv, line 3: 8000 MWh at 99 are cut to the 2000 MWh at 74.75 that may be offered."
    )


def test_pumps_run_while_the_price_is_below_their_value(sketch):
    thermal(sketch).hydro("STORE", technology="HB", pump_mw=30)
    settled = sketch.add("water_values", unit="STORE", value=50, pumping_value=25).settle()
    assert settled.output("hour(start) = 3") == {"pump STORE": 30, "STORE": 0, "BASE": 90, "PEAKER": 0}
    assert settled.output("hour(start) = 20") == {"pump STORE": 0, "STORE": 50, "BASE": 100, "PEAKER": 0}


def test_only_pumping_bands_above_the_price_are_taken(sketch):
    thermal(sketch).hydro("STORE", technology="HB", pump_mw=30).add(
        "water_offers", unit="STORE", up_to_mwh=1, value=50, **JULY
    )
    for up_to_mwh, value in ((700, 30), (1500, 22), (4000, 15)):
        sketch.add("pumping_offers", unit="STORE", up_to_mwh=up_to_mwh, value=value, **JULY)
    assert energy(sketch.settle(), "pump STORE") == approx(1500)


def test_pumped_storage_buys_the_valley_and_sells_the_peak(sketch):
    thermal(sketch).hydro("STORE", technology="HB", pump_mw=30)
    settled = sketch.reservoir("TOP", "STORE", 1, 5, pump_mwh_per_hm3=125).settle()
    assert (energy(settled, "STORE"), energy(settled, "pump STORE")) == approx((7750, 7750 * 1.25), rel=1e-6)


def test_a_closing_volume_outbids_what_the_whole_cascade_and_an_export_would_make_of_it(sketch):
    sketch.demand(90).offering("BASE", 40).hydro("UP").hydro("DOWN").agent("TRADER", "trader").meter("TRADER", 0)
    sketch.reservoir("HIGH", "UP", 50, 100, 50, downstream="LOW").reservoir("LOW", "DOWN", 5, 10, 300)
    settled = sketch.add("border_offers", offer="UY", agent="TRADER", direction="export", mw=40).settle()
    assert settled.output() == {"BASE": 100, "UP": 0, "DOWN": 0, "export UY": 10}


def test_a_least_flow_on_one_day_leaves_the_technical_minimum_on_the_others(sketch):
    sketch.demand(120).offering("BASE", 20).hydro("DAM", 40, minimum_mw=40)
    settled = sketch.add(
        "downstream_limits", unit="DAM", minimum_mw=45, since="2001-07-30", until="2001-07-31"
    ).settle()
    assert settled.output("day(start) = 11") == {"BASE": 80, "DAM": 40}


def test_a_plant_pumps_and_generates_only_in_turns(sketch):
    sketch.demand(60).offering("BASE", 20, operating_reserve_mw=0).hydro("STORE", technology="HB", pump_mw=30)
    sketch.add("water_values", unit="STORE", value=50, pumping_value=25)
    settled = sketch.add("reserve_requirements", service="operating", mw=10).settle()
    assert settled.output() == {"BASE": 74, "STORE": 10, "pump STORE": 24}  # a fifth of the hour, and four fifths
    settled.rows("update offer_dispatch set mw = 25")
    assert "pumps and generates" in settled.faults("schedule_keeps_unit_limits")

"""From a season's files to its forecasts, prices and reserves. The figures are model-labelled."""

from datetime import date, datetime
from decimal import Decimal

import pytest

from assets.engine.result_checks import run_check
from assets.workspace.database import insert_rows
from assets.workspace.period import Kind
from assets.workspace.problems import UserError
from tests.support.project import checks
from tests.support.seasons import (
    MAY,
    burning,
    expecting,
    issue_season,
    lake,
    offering_all,
    outlook,
    programme,
    supposing,
)
from tests.support.trading import border, contract

WEEK = "week_start = '2001-05-07'"


@pytest.fixture
def ahead(tmp_path):
    return outlook(tmp_path)


def planned(settled, week=WEEK):
    sql = f"select unit || ' ' || service, mw::double from season_assignments where {week}"
    return dict(settled.rows(sql))


def test_the_marginal_unit_sets_the_price_and_the_predispatch_the_reserves(ahead):
    """Demand is 55 MW in 12 hours and 145 in the other 12, all of which are among the 18 that are paid."""
    for row in ahead.tables["demand_shapes"]:
        row["mw"] = 145 if 11 <= row["hour"] < 23 else 55
    ahead.add("reserve_requirements", service="operating", mw=12).add("reserve_requirements", service="cold", mw=10)
    ahead.add("availability", unit="CHEAP", since="2001-10-08", until="2001-10-15", available_mw=0, cause="maintenance")
    settled = programme(offering_all(ahead))
    assert planned(settled) == pytest.approx(
        {
            "CHEAP medium_term": (12 * 60 + 6 * 55) / 18,
            "CHEAP spinning": 6 * 5 / 18,
            "DEAR medium_term": 12 * 85 / 18,
            "DEAR spinning": 12 * 15 / 18,
            "DEAR planned_cold": 6 * 100 / 18,
        },
        abs=1e-3,
    )
    assert "CHEAP medium_term" not in planned(settled, "week_start = '2001-10-08'")
    assert settled.one(f"select round(needed_mw, 2) from contingent_weeks where {WEEK}") == Decimal("0.33")
    prices = settled.distinct("band, price", "seasonal_energy_prices", "not is_indicative and band <> 'rest'")
    assert prices == {("peak", 50), ("valley", 25)}
    assert (
        settled.one("select price from seasonal_power_prices where kind = 'seasonal_base' and not is_indicative") == 5
    )
    assert "sensitivity run" in settled.notices


def test_scenarios_are_weighed_and_failure_sets_a_price(ahead):
    """At 161 MW, 1 MW fails, which the first step covers."""
    for name, weight, demand in (("usual", 3, 1), ("low", 5, 0.5), ("high", 2, 1.61)):
        ahead.add("season_scenarios", scenario=name, weight=weight, demand_factor=demand)
    settled = programme(ahead, "probable_prices", "probable_failure")
    assert dict(settled.distinct("exceedance, price", "probable_prices")) == {
        10: 120,
        25: 50,
        40: 50,
        50: 25,
        70: 25,
        80: 25,
    }
    assert settled.distinct("exceedance, step, mwh", "probable_failure", "mwh > 0") == {(10, 1, 168)}


def test_a_full_link_keeps_cheap_power_from_the_market(ahead):
    burning(ahead.node("SUR", "SUR", 0.8), "FAR", 8, 200, node="SUR")
    ahead.add("links", from_area="SUR", to_area="CENTRO", limit_mw=70, reverse_limit_mw=70)
    ahead.add("reserve_offers", unit="DEAR", service="contingent", mw=50, price=4)
    settled = programme(offering_all(ahead.add("reserve_requirements", service="operating", mw=45)))
    assert settled.distinct("price", "probable_prices") == {(25,)}
    assert settled.distinct("cost_at_market", "seasonal_costs", "unit = 'FAR'") == {(10,)}
    assert planned(settled) == {"FAR medium_term": 70, "CHEAP medium_term": 30, "CHEAP spinning": 30}
    assert settled.distinct("area, mw", "contingent_limits") == {("SUR", 0)}
    assert settled.distinct("needed_mw, assigned_mw, price", "contingent_weeks") == {(15, 15, 4)}


def test_a_firm_import_reaches_the_market_from_an_area_with_no_demand(ahead):
    """50 MW come in, and the cheap unit gives the other 50. In October, 20 MW of the dear one's 100 are forced."""
    border(ahead.node("BORDER", "NEA"), 0)
    border(ahead, 0, "BUYER", "EZEIZA")
    contract(ahead, "IN", "ABROAD", "CITY", 50, span={"since": "2001-05-01", "until": "2002-05-01"})
    contract(ahead, "OUT", "GEN", "BUYER", 4, span={"since": "2001-05-07", "until": "2001-05-14"})
    ahead.add("unit_outlook", unit="DEAR", mw=20, since="2001-10-01", until="2001-11-05")
    ahead.add("season_scenarios", scenario="higher", demand_factor=1.05)
    settled = programme(offering_all(ahead))
    assert settled.distinct("price", "probable_prices") == {(25,)}
    assert settled.one(f"select sum(served_mwh) from simulated_prices where {WEEK}") == 105 * 168
    assert planned(settled) == {"CHEAP medium_term": 50, "CHEAP spinning": 10}
    assert settled.distinct("mw", "predispatch_units", "unit = 'DEAR' and month = '2001-10-01'") == {(80,)}


def test_what_holds_for_one_day_is_a_seventh_of_its_week(ahead):
    """The river needs 14 MW on Monday and allows none on Tuesday. Wind gave 14 MW last year, and stops for a day."""
    monday, tuesday = ({"since": f"2001-05-0{day}", "until": f"2001-05-0{day + 1}"} for day in (7, 8))
    lake(ahead, "LAKE", (50,), capacity=70).unit("WIND", technology="EO")
    ahead.add("downstream_limits", unit="LAKE-HI", minimum_mw=14, **monday)
    ahead.add("downstream_limits", unit="LAKE-HI", maximum_mw=0, **tuesday)
    ahead.add("unit_outlook", unit="WIND", mw=14)
    border(ahead, 0, node="EZEIZA")
    for mw, price, day in ((63, 10, monday), (7, 110, tuesday)):
        ahead.add("border_offers", offer="SPOT", agent="ABROAD", direction="import", mw=mw, price=price, **day)
    settled = programme(ahead, "weekly_turbines", "weekly_offers")
    assert settled.distinct("mw, least_hm3", "weekly_turbines", WEEK) == {(60, Decimal("3.36"))}
    assert settled.distinct("mw, cost", "weekly_offers", "kind = 'trade'") == {(10, 20)}
    calm = [{"unit": "WIND", "mw": 0, "valid_from": datetime(2001, 5, 7), "valid_to": datetime(2001, 5, 8)}]
    record = [{"party": "WIND", "month": date(2000, 5, 1), "band": "peak", "given_mwh": 1400, "hours": 100}]
    with supposing(settled, "weekly_units", unit_outlook=calm, recorded_energy=record):
        assert settled.one(f"select taken_mw from weekly_units where unit = 'WIND' and band = 'peak' and {WEEK}") == 12


def test_water_is_worth_the_fuel_that_it_saves_and_a_dry_year_needs_reserve(ahead):
    """Its years give 9, 18 and 27 MW, and never enough to stop the dear unit."""
    settled = programme(offering_all(lake(ahead, "LAKE", (25, 50, 75), capacity=39, opening=0)))
    assert settled.rows("select class, round(firm_mwh), round(days, 2) from hydro_classes") == [
        ("seasonal", 9 * 8760, Decimal("53.42"))
    ]
    assert settled.distinct("round(value)", "season_water_values", "week_start < '2001-11-01'") == {(50,)}
    assert settled.distinct("year", "contingent_weeks") == {(1990,)}
    with supposing(settled, "") as broken:
        broken.run.database.execute("update simulated_reservoirs set spill_hm3 = spill_hm3 + 1")
        insert_rows(broken.run.database, "water_trials", [{"iteration": 99, "gap": 0.5, "has_converged": False}])
        broken.run.database.execute("delete from seasonal_energy_prices where band = 'peak'")
        assert all(run_check(broken.run.database, check).faults for check in checks(Kind.SEASON).values())


def test_fuel_oil_follows_crude_and_gas_oil(ahead):
    """100 × (0.2 × 30/20 + 0.8 × 220/200) = 118. It is imported in five months of six: 128 × 1.045 + 7.261/0.95."""
    ahead.fuel("fuel_oil", sea_freight=10).unit("OIL", fuels=("fuel_oil",))
    ahead.add("freights", plant="OIL", fuel="fuel_oil", price=9, winter_price=7)
    quotes = {"2001-03": {"fuel_oil": 100, "crude": 20, "gas_oil": 200}, "2001-04": {"crude": 30, "gas_oil": 220}}
    for month, prices in quotes.items():
        for product, price in prices.items():
            ahead.add("fuel_futures", month=month, product=product, price=price)
    sql = "select price::double from season_fuel_prices where plant = 'OIL' and month = ?"
    settled, mean = programme(ahead, "season_fuel_prices"), (5 * (128 * 1.045 + 7.261 / 0.95) + 118 + 6) / 6
    prices = [settled.one(sql, month) for month in ("2001-05-01", "2001-10-01", "2001-11-01")]
    assert prices == pytest.approx([mean + 7, mean + 9, 124 + 9], abs=1e-5)


def test_a_quota_leaves_the_rest_of_a_unit_to_its_other_fuel(ahead):
    """1,680 units of gas in a week are 40 MW."""
    ahead.fuel("gas_oil").add("unit_fuels", unit="CHEAP", fuel="gas_oil", heat_rate_kcal_per_kwh=2500)
    ahead.add("fuel_prices", plant="CHEAP", fuel="gas_oil", price=280).add("unit_outlook", unit="DEAR", mw=10)
    ahead.add("fuel_quotas", plant="CHEAP", fuel="gas", since="2001-05-07", until="2001-05-14", quantity=1680)
    assert programme(ahead, "weekly_offers").distinct("offer, mw, cost", "weekly_offers", WEEK) == {
        ("CHEAP on gas", 40, 25),
        ("CHEAP on gas_oil", 20, 70),
        ("DEAR on gas", 90, 50),
        ("taken at EZEIZA", 10, 0),
    }


def test_contracts_and_delivery_points_shape_a_distributors_forecast(ahead):
    """The import's 20 MW shrink to its 7,440 MWh a month: 10 MW in May."""
    border(ahead.node("BORDER", "CENTRO").node("FAR", "CENTRO", 1.1), 0)
    year = {"since": "2001-05-01", "until": "2002-05-01"}
    contract(ahead, "IN", "ABROAD", "CITY", 20, span=year, terms={"monthly_mwh": 7440})
    contract(ahead, "C", "GEN", "CITY", 0.3, kind="share", span=year, terms={"energy_price": 31, "in_tariffs": "yes"})
    for node, mwh in (("EZEIZA", 3), ("FAR", 1)):
        ahead.add("delivery_points", agent="CITY", node=node, mwh=mwh)
    settled = programme(ahead, "distributor_forecast", "weekly_offers", "tariff_contracts")
    assert settled.distinct("mw", "weekly_offers", f"offer = 'imported at BORDER' and {WEEK}") == {(10,)}
    sql = "select round(sum(seasonal_mwh), 2), max(node_factor) from distributor_forecast where month(quarter) = 5"
    assert settled.rows(sql) == [(70 * 2208 - 3 * 7440, Decimal("1.025"))]
    assert settled.rows("select sum(mwh), max(price) from tariff_contracts") == [(30 * 2208, 31)]


def test_paid_hours_come_from_the_forecast_shapes(ahead):
    del ahead.tables["paid_hours"]
    expecting(ahead, "MILL", 10, "large_user", shape=lambda hour: 1 + (hour >= 11) + hour / 100)
    settled = programme(ahead, "season_paid_hours")
    assert settled.distinct(
        "n, first", "(select count(*) n, min(hour) as first from season_paid_hours group by month)"
    ) == {(90, 11)}


def test_last_years_costs_and_demand_move_with_fuel_and_growth(tmp_path):
    """Declared at 20 with gas at 100, which is now 150. May's demand was 100 MW, and grows by a tenth."""
    sketch = outlook(tmp_path, month="2000-05").parameter("demand_growth", 0.1)
    sketch.tables["fuel_prices"][0] |= {"to": "2001-01-01"}
    sketch.add("fuel_prices", plant="CHEAP", fuel="gas", price=150, since="2001-01-01")
    for up_to_mw, cost in ((0, 10), (20, 14), (60, 23)):
        sketch.add("declarations", unit="CHEAP", fuel="gas", up_to_mw=up_to_mw, cost=cost)
    sketch.priced().issue()
    del sketch.tables["demand_outlook"][0]
    sketch.unit("NEW").tables["unit_fuels"][-1]["heat_rate_kcal_per_kwh"] = 5000
    sketch.tables["units"][-1]["plant"] = "CHEAP"
    settled = programme(sketch, "seasonal_costs", "forecast_energy")
    found = settled.distinct(
        "unit, month(week_start), cost, origin",
        "seasonal_costs",
        "day(week_start) in (7, 2) and week_start < '2001-08-01' and unit <> 'DEAR'",
    )
    assert found == {
        ("CHEAP", 5, 30, "last_year"),
        ("CHEAP", 7, 20, "declared"),
        ("NEW", 5, 40, "like_units"),
        ("NEW", 7, 40, "like_units"),
    }
    assert settled.one("select mwh from forecast_energy where month = '2001-05-01'") == 110 * 744


def without(table, **match):
    def change(sketch):
        sketch.tables[table] = [row for row in sketch.tables[table] if not match.items() <= row.items()]

    return change


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (without("demand_outlook", month=MAY + 11), "CITY has no demand for 1 months, from 2002-04"),
        (without("demand_shapes", day_type="holiday"), "CITY has no typical week"),
        (without("opening_balances", fund="STABILISATION_FUND"), "STABILISATION_FUND as 2001-04 begins is not known"),
        (without("parameters", parameter="forecast_losses_share"), "losses are not known"),
        (without("fuel_prices", plant="DEAR"), "DEAR has no cost"),
        (lambda sketch: sketch.unit("WIND", technology="EO"), "WIND has no expected output"),
        (lambda sketch: lake(sketch, "LAKE", ()), "No water reaches LAKE"),
        (lambda sketch: lake(sketch, "LAKE", (50,), opening=None), "LAKE is seasonal, and has no opening volume"),
        (
            lambda sketch: lake(sketch, "LAKE", ()).add(
                "inflow_history", reservoir="LAKE", m3_per_s=5, until="2000-09-01"
            ),
            "No year",
        ),
        (lambda sketch: sketch.add("fuel_futures", month="2001-03", product="crude", price=20), "lacks the price"),
    ],
)
def test_what_a_season_lacks_is_refused(ahead, change, words):
    change(ahead)
    errors = ahead.errors(MAY)
    assert words in errors and "could not be made" not in errors


def test_a_reserve_that_ends_early_and_a_tariff_contract_with_no_price_are_refused(ahead):
    offering_all(ahead).add("reserve_requirements", service="cold", mw=10, until="2001-08-01")
    contract(
        ahead, "C", "GEN", "CITY", 10, span={"since": "2001-05-01", "until": "2002-05-01"}, terms={"in_tariffs": "yes"}
    )
    with pytest.raises(UserError, match=r"(?s)(?=.*cold reserve ends before)(?=.*C is passed to tariffs)"):
        programme(ahead)


def test_a_month_takes_its_forecast_peak_from_the_season_and_says_if_it_drops_perdest(ahead):
    ahead.parameter("forecast_difference_mwh", 1000).parameter("forecast_difference_share", 1)
    issue_season(offering_all(ahead).priced(30).add("agent_months", agent="CITY", month="2001-05", declared_mw=80))
    ahead.power["CITY"] = lambda hour: -90
    settled = ahead.settle()
    assert settled.distinct("highest_mw, maximum_mw", "power_demand") == {(90, 100)}
    assert "(PERDEST), but distributors are not charged it" in settled.notices
    assert "PERDEST" not in ahead.add("additional_energy_prices", kind="weekly", price=1).settle().notices

"""The worked examples of seasonal prices, through the real models. Their figures are model-labelled."""

from datetime import date

import pytest

from tests.support.seasons import offering_all, outlook, programme, supposing

Q1, Q2 = date(2001, 5, 1), date(2001, 8, 1)
BANDS = ("peak", "rest", "valley")
PRICING = "probable_prices quarter_deviations fund_state reference_energy_prices seasonal_energy_prices"


@pytest.fixture(scope="module")
def season(tmp_path_factory):
    sketch = offering_all(outlook(tmp_path_factory.mktemp("season"))).parameter("failure_risk_surcharge", 2)
    sketch.parameter("forecast_difference_mwh", 450).parameter("forecast_difference_share", 0.8)
    sketch.tables["nodes"][0]["adaptation_factor"] = 1.02
    return programme(sketch)


def figures(settled, sql):
    return [
        tuple(round(float(cell), 6) for cell in row) if len(row) > 1 else float(row[0]) for row in settled.rows(sql)
    ]


def seasonal_price_example(balance=14000, mwh=(1000, 3000, 1000)):
    return {
        "scenario_prices": [
            {"quarter": quarter, "scenario": "base", "year": year, "band": band, "weight": 1, "price": price * part}
            for quarter in (Q1, Q2)
            for year, price in enumerate((20, 22, 25, 27, 30, 34, 38, 45, 60, 90))
            for band, part in zip(BANDS, (1, 0.8, 0.6), strict=True)
        ],
        "distributor_forecast": [
            {"agent": "CITY", "quarter": quarter, "band": band, "seasonal_mwh": energy, "node_factor": 1.05}
            for quarter in (Q1, Q2)
            for band, energy in zip(BANDS, mwh, strict=True)
        ],
        "recorded_deviations": [{"agent": "CITY", "amount": 2100}],
        "season_balances": [{"fund": "STABILISATION_FUND", "balance": balance}],
    }


def test_the_seasonal_price(season):
    with supposing(season, PRICING, **seasonal_price_example()):
        peak = "select price from probable_prices where band = 'peak' and quarter = '2001-05-01' order by exceedance"
        assert figures(season, peak) == [62, 47, 36, 32, 27, 24]
        assert figures(season, "select deviations, target, exceedance from fund_state") == [(2100, 18300, 40)]
        prices = "select price from seasonal_energy_prices order by quarter, band"
        assert figures(season, prices) == [38.22, 28.98, 21.84, 37.8, 28.56, 21.42]


@pytest.mark.parametrize(
    ("ratio", "at_it", "a_cent_below"), [(1.25, 70, 70), (1.1, 50, 50), (1, 50, 40), (0.85, 40, 25), (0.4, 25, 10)]
)
def test_the_funds_state_at_each_threshold(season, ratio, at_it, a_cent_below):
    above = {1.25: 80, 1.1: 70}.get(ratio, at_it)
    for cents, exceedance in ((0.01, above), (0, at_it), (-0.01, a_cent_below)):
        with supposing(season, PRICING, **seasonal_price_example(round(18300 * ratio - 2100 + cents, 2))):
            assert season.one("select exceedance from fund_state") == exceedance


def test_a_deviation_with_no_energy_to_bear_it_is_carried(season):
    with supposing(season, PRICING, **seasonal_price_example(mwh=(0, 0, 0))):
        assert season.distinct("local_surcharge, carried", "seasonal_energy_prices", "not is_indicative") == {(0, 2100)}


def test_the_price_of_additional_energy(season):
    with supposing(
        season,
        "seasonal_additional_prices",
        quarter_demand=[
            {"quarter": quarter, "is_distributor": is_distributor, "demand_mwh": mwh}
            for quarter in (Q1, Q2)
            for is_distributor, mwh in ((True, 30000), (False, 6000))
        ],
        reference_energy_prices=[
            {"quarter": quarter, "is_indicative": quarter == Q2, "band": band, "price": price}
            for quarter in (Q1, Q2)
            for band, price in zip(BANDS, (40, 30, 20), strict=True)
        ],
        season_balances=[{"fund": "ADDITIONAL_ENERGY_ACCOUNT", "balance": -1500}],
    ):
        prices = "select price from seasonal_additional_prices order by quarter, band"
        assert figures(season, prices) == [0.45, 0.35, 0.25, 0.4, 0.3, 0.2]


def power_example(**more):
    """PESTRES adds the monthly example's costs, over a quarter: 200 + 100 + 150, and 42,000 over 1,800 MW."""
    pay = {"ten_minute_pay": 540_000, "top_up_pay": 60_000, "cold_pay": 270_000, "contingent_pay": 405_000}
    columns = ("is_distributor", "node", "paid_mwh", "weighted_mw", "ten_minute_mw", "cold_mw", "contingent_mw")
    buyers = ((True, "EZEIZA", 936_000, 3000, 1800, 1800, 1800), (False, "FAR", 234_000, 600, 1200, 900, 900))
    balances = {"POWER_FUND": -600_000, "DISPATCHED_POWER_ACCOUNT": -468_000, "RESERVE_ACCOUNT": -42_000}
    return {
        "quarter_reserves": [
            {"quarter": quarter, "is_indicative": quarter == Q2, "paid_hours": 1170, "medium_term_mwh": 1_287_000} | pay
            for quarter in (Q1, Q2)
        ],
        "quarter_demand": [
            {"quarter": quarter} | dict(zip(columns, row, strict=True)) for quarter in (Q1, Q2) for row in buyers
        ],
        "season_balances": [{"fund": fund, "balance": balance} for fund, balance in balances.items()],
        "recorded_services": [{"area": None, "amount": 720_000}, {"area": "CENTRO", "amount": 36_000}],
        "service_areas": [{"node": "EZEIZA"}, {"node": "FAR"}],
    } | more


def test_the_seasonal_prices_of_power(season):
    with supposing(season, "seasonal_power_prices", **power_example()):
        sql = "select kind, list(price::double order by quarter) from seasonal_power_prices group by kind"
        assert dict(season.rows(sql)) == {
            "seasonal_base": [5.5, 5.5],
            "seasonal_reliability": [6, 5.5],
            "monthly_base": [2145, 2145],
            "monthly_reliability": [2340, 2145],
            "seasonal_reserve": [473.333333, 450],
            "seasonal_services": [240, 210],
        }


def test_an_area_that_was_split_off_bears_its_own_regulation(season):
    services = [{"area": area, "amount": amount} for area, amount in (("CENTRO", 36_000), ("SUR", -3000))]
    areas = [{"node": "EZEIZA", "area": None}, {"node": "FAR", "area": "SUR"}]
    with supposing(season, "seasonal_power_prices", **power_example(recorded_services=services, service_areas=areas)):
        found = season.distinct("area, price", "seasonal_power_prices", "kind like '%services' and not is_indicative")
        assert found == {(None, 30 + 12), ("SUR", 30 - 5)}


def test_the_prices_for_tariffs(season):
    """A year before: 90,000 of 200,000 MWh in 1,200 paid hours with a peak of 100; 50,000 at the peak, 70 % working."""
    columns = ("band", "is_working", "is_paid", "taken_mwh", "hours", "highest_mw")
    kinds = (("peak", True, True, 35_000, 450, 100), ("peak", False, False, 15_000, 200, 130))
    kinds += (("rest", True, True, 55_000, 750, 90), ("valley", True, False, 95_000, 800, 140))
    record = [
        {"party": "CITY", "month": date(2000, month, 1)}
        | dict(zip(columns, (*row[:3], *(cell * (month == 5) for cell in row[3:])), strict=True))
        for row in kinds
        for month in (5, 6, 7)
    ]
    own = {"agent": "CITY", "quarter": Q1, "is_indicative": False}
    power = {"monthly_base": 2000, "seasonal_reserve": 500, "seasonal_services": 100, "seasonal_reliability": 5}
    with supposing(
        season,
        "applied_tariff_ratios tariff_prices",
        recorded_energy=record,
        seasonal_energy_prices=[own | {"band": band, "price": 38.22} for band in BANDS],
        seasonal_additional_prices=[{"quarter": Q1, "band": band, "price": 0.45} for band in BANDS],
        seasonal_power_prices=[
            {"quarter": Q1, "is_indicative": False, "kind": kind, "price": price} for kind, price in power.items()
        ],
        distributor_forecast=[
            {"agent": "CITY", "quarter": Q1, "band": band, "demand_mwh": mwh}
            | {"passed_mwh": passed, "passed_working_mwh": 6200}
            for band, mwh, passed in zip(BANDS, (60_000, 90_000, 50_000), (14_000, 55_000, 0), strict=True)
        ],
    ):
        sql = "select power_price, working_share, energy_price from tariff_prices order by band"
        assert figures(season, sql) == [(2142, 0.8, 42.75), (2142, 0, 38.67), (2142, 0, 38.67)]


def test_a_new_unit_takes_like_units_costs_for_the_months_before_it_came(season):
    """Both have one heat rate. The dear unit's Mays are 20 and 50, its June 30, and any other month their mean."""
    costs = (("CHEAP", 1999, 5, 20), ("CHEAP", 1999, 6, 30), ("CHEAP", 2000, 5, 26), ("DEAR", 2000, 5, 50))
    record = [
        {"unit": unit, "month": date(year, month, 1), "fuel": "gas", "band": "peak", "days": 7, "declared_cost": cost}
        for unit, year, month, cost in costs
    ]
    with supposing(season, "predispatch_costs", recorded_costs=record):
        sql = "select cost from predispatch_costs where unit = 'DEAR' and band = 'peak' order by month limit 3"
        assert figures(season, sql) == [35, 30, 33.333333]


def test_a_given_shape_comes_before_one_on_record_and_its_own_month_before_another_years(season):
    def shape(year, month, mw):
        return {"agent": "CITY", "month": date(year, month, 1), "day_type": "monday", "hour": 0, "mw": mw}

    given = [shape(2001, 5, 1), shape(2002, 5, 2)]
    with supposing(season, "forecast_shapes", demand_shapes=given):
        assert figures(season, "select mw from forecast_shapes where month = '2001-05-01'") == [1]
    with supposing(season, "forecast_shapes", demand_shapes=[shape(2001, 3, 1)], recorded_shapes=[shape(2001, 3, 2)]):
        assert season.distinct("mw", "forecast_shapes") == {(1,)}


def plant(code, **figures):
    usual = {"capacity_mw": 500, "firm_mwh": 1_000_000, "days": 30, "mean_inflow_hm3": 100}
    return {"reservoir": code, "peak_mw": 12_000, "demand_mwh": 80_000_000} | usual | figures


@pytest.mark.parametrize(
    ("figures", "given", "expected"),
    [
        ({}, {"peaking_share": 0.6}, "monthly"),
        ({"firm_mwh": 1_200_000}, {}, "seasonal"),
        ({"firm_mwh": 1_200_000}, {"is_restricted": "yes"}, "monthly"),
        ({}, {"peaking_share": 0.2}, "weekly"),
        ({"days": 1.9}, {}, "run_of_river"),
        ({"days": 1.9}, {"class": "seasonal"}, "seasonal"),
    ],
)
def test_a_plants_class(season, figures, given, expected):
    tables = {"reservoirs": [{"reservoir": "A"}], "hydro_plants": [{"reservoir": "A"} | given]}
    with supposing(season, "hydro_classes", hydro_figures=[plant("A", **figures)], **tables):
        assert season.one("select class from hydro_classes") == expected


@pytest.mark.parametrize(("inflow", "expected"), [(125, "seasonal"), (126, "monthly")])
def test_a_monthly_plant_chained_to_a_seasonal_one_is_seasonal(season, inflow, expected):
    figures = [plant("A", firm_mwh=2_000_000), plant("B", mean_inflow_hm3=inflow)]
    reservoirs = [{"reservoir": "A", "downstream": "B"}, {"reservoir": "B"}]
    with supposing(season, "hydro_classes", hydro_figures=figures, reservoirs=reservoirs):
        assert season.one("select class from hydro_classes where reservoir = 'B'") == expected


def test_water_worth_more_than_may_be_declared_is_reserve(season):
    curve = [{"month": Q1, "reservoir": "A", "useful_hm3": hm3, "value": v} for hm3, v in ((0, 99), (50, 76), (99, 74))]
    with supposing(
        season,
        "reserve_levels",
        water_value_curves=curve,
        season_reservoirs=[{"reservoir": "A", "minimum_hm3": 10}],
        predispatch_costs=[{"month": Q1, "fuel_cost": 75 / 1.15}],
    ):
        assert figures(season, "select round(highest_value, 4), reserve_hm3 from reserve_levels") == [(75, 60)]

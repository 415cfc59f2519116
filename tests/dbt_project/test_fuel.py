"""Anexo 13."""

from decimal import Decimal as D

import pytest

from tests.support.sketch import Sketch


def quoted(tmp_path, month, fuel, plant="P", technology="TG", **more):
    """Mid prices of 200 for gas oil and 150 and 130 for fuel oil, up to 20 June 2001; 10 more after."""
    sketch = Sketch(tmp_path, month).fuel("gas_oil", sea_freight=12).fuel("fuel_oil", sea_freight=10).priced()
    sketch.unit("U", 1, technology, plant=plant, fuels=[fuel], **more)
    for day in (
        "01-10",
        "02-10",
        "03-10",
        "04-10",
        "05-10",
        "05-21",
        "06-20",
        "06-21",
        "07-20",
        "08-10",
        "09-10",
        "10-10",
    ):
        for product, mid in (("gas_oil", 200), ("fuel_oil_1.0", 150), ("fuel_oil_2.2", 130)):
            mid += 10 * (day > "06-20")
            sketch.add("fuel_quotes", date=f"2001-{day}", product=product, low=mid - 1, high=mid + 1)
    return sketch


def price(settled, day):
    return settled.one("select price from reference_prices where date = ?", day)


def test_gas_oil_is_imported_and_next_months_price_starts_with_its_first_week_of_four_days(tmp_path):
    sketch = quoted(tmp_path, "2001-07", "gas_oil").add("freights", plant="P", fuel="gas_oil", price=20)
    settled = sketch.add("exchange_rates", rate=2).settle()
    assert price(settled, "2001-07-29") == ((200 + 12) * D("1.045") + D("7.261") + 20) * 2
    assert price(settled, "2001-07-30") == ((210 + 12) * D("1.045") + D("7.261") + 20) * 2


def test_fuel_oil_is_local_until_april_and_imported_at_the_winter_freight_from_may(tmp_path):
    settled = quoted(tmp_path, "2001-04", "fuel_oil", plant="San Nicolás").settle()
    assert price(settled, "2001-04-29") == 140 + 6 + D("9.42")
    assert price(settled, "2001-04-30") == round(150 * D("1.045") + D("7.261") / D("0.95") + D("6.50"), 6)


def test_a_blend_high_in_sulphur_pays_for_additives(tmp_path):
    sketch = quoted(tmp_path, "2001-06", "fuel_oil").add("freights", plant="P", fuel="fuel_oil", price=0)
    settled = sketch.parameter("fuel_oil_low_sulphur_share", "0.25").settle()
    assert price(settled, "2001-06-15") == round(145 * D("1.045") + D("7.261") / D("0.95") + 3, 6)


@pytest.mark.parametrize(("month", "expected"), [("2001-10", 90), ("2001-11", 48)])
def test_coal_is_priced_by_the_calories_of_fuel_oil_then_of_gas(tmp_path, month, expected):
    sketch = (
        Sketch(tmp_path, month)
        .fuel("coal", 6_000_000)
        .fuel("gas")
        .fuel("fuel_oil")
        .priced()
        .unit("U", 1, "TV", fuels=["coal"])
    )
    sketch.add("fuel_prices", plant="U", fuel="gas", price=80).add("fuel_prices", plant="U", fuel="fuel_oil", price=150)
    assert price(sketch.settle(), f"{month}-15") == expected


def test_a_nuclear_plant_keeps_its_last_price(sketch):
    sketch.priced().unit("U", 1, "NU", fuels=["nuclear"])
    sketch.add("fuel_prices", plant="U", fuel="nuclear", price=7, until="2000-11-01")
    sketch.add("fuel_prices", plant="U", fuel="nuclear", price=9, since="2000-11-01", until="2001-05-01")
    assert price(sketch.settle(), "2001-07-15") == 9


def test_a_steam_units_peak_cap_adds_a_start_spread_over_the_weeks_working_peak_hours(sketch):
    sketch.priced().unit("U", 1, "TV", start_cost=5000).add("fuel_prices", plant="U", fuel="gas", price=80)
    caps = {(day.day, band): cost for day, band, cost in sketch.settle().rows("select date, band, cost from costs")}
    assert caps[3, "rest"] == 23  # 80 × 1.15 × 2,500 × 1,000 ÷ 10,000,000
    assert caps[3, "peak"] == 23 + 2  # 5,000 ÷ (25 h × 100 MW)
    assert caps[10, "peak"] == 23 + D("2.5")  # the 9th is a holiday, which leaves 20 h


def test_a_declared_cost_stands_up_to_the_cap_in_its_own_band(sketch):
    sketch.priced().unit("U", 1).add("fuel_prices", plant="U", fuel="gas", price=80)
    for up_to_mw, cost in ((0, 20), (60, 22), (100, 30)):
        sketch.add("declarations", unit="U", fuel="gas", band="pico", up_to_mw=up_to_mw, cost=cost)
    assert sketch.settle().rows("select band, up_to_mw, cost from costs where date = '2001-07-03' order by all") == [
        ("peak", 0, 20),
        ("peak", 60, 22),
        ("peak", 100, 23),
        ("rest", 100, 23),
        ("valley", 100, 23),
    ]


def test_each_mw_is_offered_on_its_cheapest_fuel_and_any_fuels_cost_lifts_the_floor(sketch):
    sketch.unit("U", 70, fuels=["gas", "fuel_oil", "gas_oil"]).consumer("MILL", 70)
    sketch.add("fuel_prices", plant="U", fuel="gas_oil", price=1000, until="2001-07-10")
    sketch.add("fuel_prices", plant="U", fuel="gas_oil", price=1100, since="2001-07-10")
    for fuel, blocks in {"gas": [(0, 10), (40, 10), (100, 50)], "fuel_oil": [(0, 20), (80, 30), (100, 60)]}.items():
        sketch.add("fuel_prices", plant="U", fuel=fuel, price=1000)
        for up_to_mw, cost in blocks:
            sketch.add("declarations", unit="U", fuel=fuel, up_to_mw=up_to_mw, cost=cost)
    settled = sketch.settle()
    assert settled.rows("select distinct up_to_mw, cost from thermal_offers where is_cheapest order by 1") == [
        (0, 10),
        (40, 10),
        (80, 30),
        (100, 50),
    ]
    assert settled.one("select distinct price from prices") == 30
    assert settled.distinct("day(start), hour(start)", "area_prices", "floor = 0") == {(1, 0), (10, 0)}  # Anexo 5 §5.3


def test_a_quoted_fuel_must_be_in_the_unit_of_its_quotes(tmp_path):
    sketch = quoted(tmp_path, "2001-07", "gas_oil", plant="DOCK SUD")
    sketch.tables["fuels"][0]["unit"] = "litro"
    assert "gas_oil is priced from La Plata by the m3, but its unit here is litro" in sketch.errors()

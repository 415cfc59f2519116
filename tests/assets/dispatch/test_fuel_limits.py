"""§3.2.4.3. Every unit burns 2,500 kcal/kWh of a fuel with 10 million a unit: 0.25 for each MWh."""

from decimal import Decimal

import pytest

from assets.workspace.problems import UserError
from tests.support.sketch import Sketch


def dual_fuel(sketch, mw=80):
    sketch.demand(mw).offering("DUAL", 20, fuels=("gas", "gas_oil"))
    sketch.add("fuel_prices", plant="DUAL", fuel="gas_oil", price=100_000)
    for up_to_mw in (0, 100):
        sketch.add("declarations", unit="DUAL", fuel="gas_oil", up_to_mw=up_to_mw, cost=50)
    return sketch


def burned(settled, where="true"):
    return dict(settled.rows(f"select fuel, round(sum(quantity), 3) from fuel_burned where {where} group by fuel"))


def test_a_unit_burns_its_quota_and_then_its_dearer_fuel(sketch):
    dual_fuel(sketch).add("fuel_quotas", plant="DUAL", fuel="gas", quantity=300, since="2001-07-02", until="2001-07-03")
    settled = sketch.settle()
    assert burned(settled, "day(start) = 2") == {"gas": 300, "gas_oil": 180}
    assert burned(settled, "day(start) = 3") == {"gas": 480}
    assert settled.one("select cost from dispatch_days where day(date) = 2") == pytest.approx(1200 * 20 + 720 * 50)
    assert (settled.prices("day(start) = 2"), settled.prices("day(start) = 3")) == ({(50, "DUAL")}, {(20, "DUAL")})


def test_a_plants_quota_goes_to_the_unit_that_saves_most_with_it(sketch):
    dual_fuel(sketch, 150).offering("GASONLY", 22, plant="DUAL").offering("FAR", 90)
    sketch.tables["fuel_prices"] = [row for row in sketch.tables["fuel_prices"] if row["plant"] != "GASONLY"]
    settled = sketch.add(
        "fuel_quotas", plant="DUAL", fuel="gas", quantity=9300, since="2001-07-01", until="2001-08-01"
    ).settle()
    assert settled.output() == {"GASONLY": 50, "DUAL": 100, "FAR": 0}
    assert burned(settled, "unit = 'DUAL'") == {"gas_oil": 18600}


def test_a_stock_takes_deliveries_and_counts_and_carries_into_the_next_month(tmp_path):
    sketch = Sketch(tmp_path, months=2).demand(80).offering("OIL", 20).offering("DEAR", 40)
    for date, kind, quantity in (("07-01", "count", 900), ("07-10", "count", 100), ("07-31", "delivery", 1000)):
        sketch.add("fuel_stocks", plant="OIL", fuel="gas", date=f"2001-{date}", kind=kind, quantity=quantity)
    july = sketch.settle()
    assert burned(july, "unit = 'OIL' and day(start) < 10") == {"gas": 900}
    assert burned(july, "unit = 'OIL' and day(start) >= 10") == {"gas": 100 + 480}
    assert "OIL has no stock of gas to open the month with" in sketch.errors("2001-08")
    sketch.issue("2001-07")
    assert burned(sketch.settle("2001-08"), "unit = 'OIL'") == {"gas": Decimal(520)}


def test_a_unit_that_must_run_on_too_little_fuel_is_named(sketch):
    sketch.demand(80).offering("GAS", 20, minimum_mw=40).offering("DEAR", 40)
    sketch.add("forced_generation", unit="GAS", since="2001-07-02 10:00", until="2001-07-02 11:00")
    sketch.add("fuel_quotas", plant="GAS", fuel="gas", quantity=4, since="2001-07-02 10:00", until="2001-07-02 11:00")
    with pytest.raises(UserError, match="At 2001-07-02 10:00, the gas quota of GAS is 24 MWh short of what GAS must"):
        sketch.settle()

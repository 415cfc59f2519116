"""Primary and secondary regulation (Anexo 23)."""

from datetime import date, datetime, timedelta

from tests.support.reserves import assign, held, need, outage, paid
from tests.support.sketch import Sketch
from tests.support.trading import AT_THE_HOUR, HOUR, market_at, once

NEXT_HOUR = {"since": "2001-07-02 11:00", "until": "2001-07-02 12:00"}
AT_THE_NEXT = "start = '2001-07-02 11:00'"


def governors(root, rules="ar-1999"):
    sketch = market_at(root, 24, rules).consumer("MILL", 1000)
    sketch.unit("STEAM", 400, capacity=418).hydro("DAM", mw=300, capacity=400).unit("OLD", 300, capacity=300)
    sketch.add("regulating_units", unit="STEAM").add("regulating_units", unit="DAM")
    return need(sketch, "primary", share=0.03, obliged_share=0.025)


def test_primary_reserve_is_shared_and_paid_against_the_obligation(tmp_path):
    sketch = outage(governors(tmp_path), "DAM", 306, NEXT_HOUR).add("primary_agreements", unit="OLD", seller="RIVAL")
    sketch.add("supply_cuts", cause="generation", mw=1, since="2001-07-03", until="2001-08-01")
    settled = sketch.agent("RIVAL").settle()
    own = "rule like '%9.1.3' and "
    assert held(settled, "primary") == {"STEAM": 14, "DAM": 16}
    assert paid(settled, "primary_regulation", own + AT_THE_HOUR) == {"STEAM": 96, "DAM": 204, "OLD": -180}
    assert paid(settled, "primary_regulation", own + AT_THE_NEXT) == {"STEAM": 345.6, "DAM": -64.8, "OLD": -324}
    assert settled.distinct("party, amount", "primary_regulation", f"rule like '%9.1.4' and {AT_THE_HOUR}") == {
        ("GEN", 180),
        ("RIVAL", -180),
    }
    # Only the two days before the cuts have transactions; the regulating reserve of four paid hours is paid.
    assert float(settled.one("select amount from power_costs where item = 'primary'")) == 47 * 120 - 43.2
    assert settled.amounts("regulating_reserve") == {"STEAM": 4 * 140, "DAM": 4 * 160}


def test_the_later_text_pays_regulation_by_anexo_23_alone(tmp_path):
    settled = governors(tmp_path, "ar-2002").settle()
    assert settled.amounts("regulating_reserve") == {}
    assert settled.amounts("services_charge") == {"MILL": -744 * 120}


def test_a_breach_voids_the_month_and_a_repeat_suspends(tmp_path):
    sketch = governors(tmp_path).add("unit_offences", unit="STEAM", date="2001-07-20", service="primary")
    for day in ("2000-11-01", "2001-01-03"):
        sketch.add("unit_offences", unit="DAM", date=day, service="primary")
    settled = sketch.settle()
    assert paid(settled, "primary_regulation", "start = '2001-07-04 10:00'") == {"STEAM": -240, "DAM": 204, "OLD": -180}
    assert "STEAM" not in settled.amounts("regulating_reserve")
    assert held(settled, "primary", "2001-07-03 23:00") == {"STEAM": 18}


def test_a_zone_that_is_short_imports_from_the_dearest_that_has_some_to_spare(tmp_path):
    sketch = market_at(tmp_path, 40).node("SOUTH", "SUR").add("market_prices", area="SUR", price=10)
    sketch.consumer("MILL", 900).consumer("MINE", 100, node="SOUTH").unit("NEAR", 600, capacity=620)
    sketch.add("regulating_units", unit="NEAR")
    for code, value in (("LOW", 5), ("HIGH", 8)):
        sketch.hydro(code, value, mw=200, capacity=250, node="SOUTH").add("regulating_units", unit=code, export_mw=5)
    settled = need(sketch, "primary", share=0.03, obliged_share=0.02).settle()
    # The south needs 3 MW, and owes 2, of its 400. The Market has 20 of its 27.
    assert settled.distinct("unit, detail, quantity::double, price", "primary_regulation", AT_THE_HOUR) == {
        *(("LOW", None, 0.5, 10), ("HIGH", None, 0.5, 10), ("NEAR", None, 8, 40)),
        *(("HIGH", "CENTRO", 5, 40), ("LOW", "CENTRO", 2, 40)),
    }
    assert settled.distinct("area, amount / 744", "power_costs", "item = 'primary'") == {("SUR", 10), ("CENTRO", 600)}
    regulating = 4 * 10 * (20 + 3 + 7)
    assert settled.amounts("services_charge") == {"MINE": -7440 - regulating / 10, "MILL": -446_400 - regulating * 0.9}


def secondary(root, *deviations):
    """40 MW, for as many hours as there are deviations."""
    sketch = market_at(root, 25).consumer("MILL", 10).parameter("secondary_maximum_share", 0.5)
    sketch.parameter("exhausting_deviation", 0.15).parameter("least_efficiency", 0.5)
    for step, deviation in enumerate(deviations):
        sketch.add("frequency", start=datetime(2001, 7, 2, 10 + step), hz=50 + deviation)
    return need(sketch, "secondary", 40, since=HOUR["since"], until=datetime(2001, 7, 2, 10 + len(deviations)))


def regulator(sketch, code, spare, metered=100, **offered):
    """Ordered to 100 MW, with so much to spare in each hour."""
    sketch.hydro(code, mw=metered, capacity=300).add("orders", unit=code, mw=100).add("regulating_units", unit=code)
    for step, mw in enumerate(spare):
        start = datetime(2001, 7, 2, 10 + step)
        outage(sketch, code, 100 + mw, {"since": start, "until": start + timedelta(hours=1)})
    return sketch.add("secondary_offers", plant=code, **offered)


def test_secondary_regulation_is_paid_for_the_real_spare_by_its_efficiency(tmp_path):
    sketch = regulator(secondary(tmp_path, 0.03, -0.12), "X", (35, 35), share=0.3)
    settled = regulator(sketch, "Y", (60, 60), metered=124, share=0.4).settle()
    assert held(settled, "secondary") == {"Y": 40}
    assert paid(settled, "secondary_regulation", AT_THE_HOUR) == {"Y": 288}
    assert paid(settled, "secondary_regulation", AT_THE_NEXT) == {"Y": 180}
    assert settled.amounts("services_charge") == {"MILL": -(288 + 180 + 400)}


def test_a_plant_then_a_group_then_thermal_then_one_that_generates_less(tmp_path):
    sketch = secondary(tmp_path, 0, 0, 0, 0, 0).offering("GAS", 20, once(60, 60, 60, 90, 90))
    sketch.add("regulating_units", unit="GAS").add("secondary_offers", plant="GAS")
    regulator(sketch, "X", (45, 30, 10, 10, 10), share=0.3, joint_control="RIVER")
    regulator(sketch, "Y", (90, 20, 10, 10, 10), share=0.9, joint_control="RIVER")
    regulator(sketch, "Z", (0, 0, 0, 5, 0), share=0.2, accepts_reduction="yes")
    sketch.tables["orders"][-1]["to"] = "2001-07-02 14:00"
    sketch.add("orders", unit="Z", mw=0, since="2001-07-02 14:00")
    settled = sketch.settle()
    assert settled.distinct("hour(start), party, mw, price::double", "reserves") == {
        (10, "X", 40, 7.5),
        *((11, "X", 24, 12.5), (11, "Y", 16, 12.5)),
        (12, "GAS", 40, 12.5),
        (13, "Z", 40, 12.5),
        *((14, "X", 10, 12.5), (14, "Y", 10, 12.5)),
    }
    assert paid(settled, "secondary_regulation", "hour(start) = 13") == {"Z": 5 * 12.5}


def test_a_breach_of_secondary_regulation_suspends_the_plant(tmp_path):
    sketch = secondary(tmp_path, 0)
    for code, share in (("X", 0.1), ("Y", 0.2), ("Z", 0.3), ("W", 0.4)):
        regulator(sketch, code, (50,), share=share)
    for code, day in (("X", "04-02"), ("Y", "01-01"), ("Y", "01-20"), ("Z", "04-01"), ("Z", "07-30")):
        sketch.add("unit_offences", unit=code, date=f"2001-{day}", service="secondary")
    settled = sketch.settle()
    assert held(settled, "secondary") == {"Z": 40}
    assert settled.amounts("secondary_regulation") == settled.amounts("regulating_reserve") == {}
    assert settled.one("select max(barred_through) from unit_offence_record") == date(2002, 1, 30)


def test_the_deviation_is_filtered_over_six_minutes(tmp_path):
    sketch = assign(secondary(tmp_path).unit("U", 50), "U", "secondary", 10, price=10, **HOUR)
    del sketch.tables["reserve_requirements"]
    for step in range(-36, 360):  # a square wave that the filter cancels, over an offset that ends at 10:30
        hz = 50 + (0.2 if step % 2 else -0.2) + (0.06 if step < 180 else 0)
        moment = datetime(2001, 7, 2, 10) + timedelta(seconds=10 * step)
        sketch.add("frequency", start=f"{moment:%d/%m/%Y %H:%M:%S}", hz=round(hz, 2))
    df = 0.06 * (180 + 35 / 2) / 360
    assert paid(sketch.settle(), "secondary_regulation") == {"U": round(100 * (1 - df / 0.15), 2)}


def test_the_reserves_that_are_assigned_are_those_that_the_dispatch_held_back(tmp_path):
    sketch = Sketch(tmp_path).offering("BASE", 10, 100, capacity=103).offering("MID", 20, 50, ramp_mw_per_hour=120)
    sketch.offering("PEAK", 30).consumer("MILL", 150)
    sketch.tables["units"][0]["operating_reserve_mw"] = sketch.tables["units"][2]["operating_reserve_mw"] = 0
    for unit in ("BASE", "MID", "PEAK"):
        sketch.add("regulating_units", unit=unit)
    sketch.tables["units"][1]["capacity_mw"] = sketch.tables["declarations"][3]["up_to_mw"] = 51.5
    settled = need(need(sketch, "primary", share=0.03), "operating", 8).settle()
    # Each keeps 3 % of its output. Only MID is fast enough for the 8 MW, so PEAK makes up for it.
    assert settled.output(AT_THE_HOUR) == {"BASE": 100, "MID": 42, "PEAK": 8}
    assert held(settled, "primary") == {"BASE": 3, "MID": 1.26, "PEAK": 0.24}
    assert held(settled, "operating") == {"MID": 8}


def test_qualified_units_keep_room_for_the_part_of_those_that_are_not(tmp_path):
    sketch = Sketch(tmp_path).offering("BASE", 10, 100, capacity=104.5).offering("OLD", 20, 50).consumer("MILL", 150)
    settled = need(sketch.add("regulating_units", unit="BASE"), "primary", share=0.03).settle()
    assert settled.output(AT_THE_HOUR) == {"BASE": 100, "OLD": 50}
    assert settled.distinct("needed_mw, assigned_mw", "reserve_balances") == {(4.5, 4.5)}

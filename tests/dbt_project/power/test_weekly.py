"""Medium-term and contingent reserve, their breaches, and surplus power (Anexos 21, 37 and 39)."""

from datetime import date

from assets.results.status import month_status
from tests.support.reserves import assign, held, in_week, need, ninety_hours, offer, outage, paid, week
from tests.support.trading import HOUR, JULY, border, contract


def compensations(settled, service="%"):
    """Each week's, by its Monday's day of the month."""
    sql = "select day(week_start), -sum(amount)::double from weekly_compensations where service like ? group by 1"
    return dict(settled.rows(sql, service))


def bidders(root, **more):
    sketch = ninety_hours(root, C_NODE=1.02, **more).node("SOUTH", "SUR").add("market_prices", area="SUR", price=30)
    for code, node, mw, price in (("A", "SOUTH", 80, 4), ("B", "SOUTH", 60, 5), ("C", "C_NODE", 70, 7)):
        offer(sketch.unit(code, node=node, agent=f"GEN{code}"), code, "contingent", mw, price)
    offer(sketch.unit("D", agent="GEND"), "D", "contingent", 50, 9)
    return sketch.add("reserve_limits", service="contingent", area="SUR", mw=100)


def test_contingent_reserve_goes_by_price_within_regional_limits(tmp_path):
    sketch = need(need(bidders(tmp_path), "contingent", 150, **week(0)), "contingent", 250, **week(1))
    settled = offer(sketch.unit("E"), "E", "contingent", 90, 10.01).settle()
    assert held(settled, "contingent") == {"A": 80, "B": 20, "C": 50}
    assert paid(settled, "contingent_reserve", in_week(0))["C"] == 32_130
    assert sum(held(settled, "contingent", "2001-07-09 10:00").values()) == 220
    assert settled.distinct("price", "reserves", in_week(1)) == {(10,)}
    assert "by E is rejected: its price is above" in settled.notices


def test_what_a_unit_may_offer_as_contingent_reserve(tmp_path):
    sketch = need(ninety_hours(tmp_path, BORDER=1), "contingent", 500)
    for code, agent in (("BUSY", "GEN"), ("PAST", "OLD"), ("SISTER", "OLD"), ("SOLD", "EXPORTER")):
        offer(sketch.unit(code, agent=agent), code, "contingent", 95, 5, last_year_mw=60)
    assign(assign(sketch, "BUSY", "medium_term", 30), "BUSY", "spinning", 5)
    outage(sketch, "BUSY", 50, week(0, days=1), "maintenance")
    sketch.add("unit_offences", unit="PAST", date="2000-07-12", service="contingent")
    contract(border(sketch, 0), "X", "EXPORTER", "ABROAD", 25, span=JULY)
    offer(sketch.unit("BOUND").consumer("MILL", 10), "BOUND", "contingent", 95, 5)
    sketch.add("restrictions", restriction="R", kind="transmission", agent="MILL", share=1)
    sketch.add("forced_agreements", restriction="R", unit="BOUND", mw=30)
    # BUSY: 100 - 30 - 5 - a fifth of 50. OLD's breach a year before holds both its units to that week's 60.
    assert held(sketch.settle(), "contingent") == {"BUSY": 55, "PAST": 60, "SISTER": 60, "SOLD": 75, "BOUND": 70}


def committed(root):
    sketch = ninety_hours(root, FAR=1.05).unit("U", capacity=150, node="FAR")
    return assign(assign(sketch, "U", "medium_term", 100), "U", "contingent", 40, price=6)


def test_a_breach_costs_more_each_time_and_most_on_a_day_of_cuts(tmp_path):
    sketch = outage(committed(tmp_path), "U", 80, JULY).consumer("MILL", 10)
    settled = sketch.add("supply_cuts", cause="generation", mw=1, **week(3, days=1)).settle()
    assert compensations(settled, "medium_term") == {2: 18_900, 9: 37_800, 16: 56_700, 23: 378_000}
    assert compensations(settled, "contingent") == {2: 45_360, 9: 45_360, 16: 45_360, 23: 90_720}
    assert settled.amounts("medium_term_reserve") == {"U": 100 * 396 * 10.5}


def test_a_contingent_breach_costs_half_as_much_in_summer_and_a_day_of_cuts_counts_only_if_short(tmp_path):
    sketch = committed(tmp_path).parameter("winter_season_first_month", 1).consumer("MILL", 10)
    outage(sketch, "U", 80, week(0)).add("supply_cuts", cause="generation", mw=1, **week(1, days=1))
    outage(sketch, "U", 0, week(1, 1, days=1))  # a mean of 120, with all of it on the day of cuts
    outage(sketch, "U", 100, week(2, days=1))  # a mean of 140 is no breach
    settled = sketch.settle()
    assert compensations(settled, "contingent") == {2: 22_680, 9: 22_680}
    assert compensations(settled, "medium_term") == {2: 18_900}


def test_a_second_breach_in_a_season_disqualifies_and_the_next_offer_takes_over(tmp_path):
    sketch = outage(need(bidders(tmp_path), "contingent", 150), "A", 10, week(0, days=14))
    settled = sketch.settle()
    assert held(settled, "contingent", "2001-07-13 10:00") == {"A": 80, "B": 20, "C": 50}
    assert held(settled, "contingent", "2001-07-16 10:00") == {"B": 60, "C": 70, "D": 20}
    assert settled.distinct("price", "reserves", in_week(2)) == {(9,)}
    assert settled.rows("select barred_through from unit_offence_record order by date") == [
        (None,),
        (date(2001, 10, 31),),
    ]


def test_two_breaches_on_days_of_cuts_disqualify_for_the_next_year_too(tmp_path):
    sketch = outage(need(bidders(tmp_path), "contingent", 150), "A", 10, week(0)).consumer("MILL", 10)
    sketch.add("unit_offences", unit="A", date="2001-03-07", service="contingent", during_cuts="yes")
    settled = sketch.add("supply_cuts", cause="generation", mw=1, **HOUR).settle()
    assert settled.one("select barred_through from reserve_breaches") == date(2002, 10, 31)


def test_a_hydro_plant_is_held_to_the_availability_that_it_offered(tmp_path):
    sketch = ninety_hours(tmp_path)
    for code in ("H1", "H2"):
        assign(sketch.hydro(code, plant="DAM"), code, "medium_term", 40, offered_mw=80)
    outage(outage(sketch, "H1", 60, week(0)), "H1", 30, week(1))
    assert compensations(sketch.settle()) == {9: (160 - 130) * 10 * 90}


def test_a_commitment_that_is_passed_on_is_judged_on_the_other_unit_and_paid_by_its_buyer(tmp_path):
    sketch = assign(ninety_hours(tmp_path).unit("U").unit("OTHER", agent="SELLER"), "U", "medium_term", 90)
    assign(sketch, "OTHER", "medium_term", 50).add(
        "reserve_transfers", unit="U", to_unit="OTHER", service="medium_term", mw=40
    )
    settled = outage(outage(sketch, "U", 50, JULY), "OTHER", 65, week(1)).settle()
    assert settled.rows(
        "select party, unit, amount from ledger where concept = 'power_compensation' and unit > ''"
    ) == [("GEN", "OTHER", -25 * 10 * 90)]
    assert settled.amounts("medium_term_reserve") == {"U": 90 * 3960, "OTHER": 50 * 3960}


def test_a_concealed_outage_dates_from_when_the_unit_last_gave_more(tmp_path):
    sketch = ninety_hours(tmp_path).unit("RAN", lambda hour: 90 if hour.day < 9 else 40).unit("IDLE")
    for code in ("RAN", "IDLE"):
        assign(sketch, code, "medium_term", 80)
        sketch.add("availability_findings", unit=code, available_mw=50, **week(2))
    settled = sketch.parameter("concealed_outage_days", 12).settle()
    # IDLE never ran, so twelve days: three of the first week's five, a mean of 70.
    assert settled.distinct("unit, day(week_start), shortfall_mw", "reserve_breaches") == {
        *(("RAN", 9, 30), ("RAN", 16, 30)),
        *(("IDLE", 2, 10), ("IDLE", 9, 30), ("IDLE", 16, 30)),
    }


def test_surplus_power_is_paid_from_the_weeks_pool(tmp_path):
    sketch = ninety_hours(tmp_path, FAR=1.1, OFF=1.05).consumer("MILL", 10)
    for code, node, mw in (("S30", "EZEIZA", 70), ("S10", "FAR", 90), ("SHORT", "OFF", 100)):
        assign(sketch.unit(code, agent=f"G{code}", node=node), code, "medium_term", mw)
    sketch.unit("IDLE", agent="GSHORT")
    settled = outage(sketch, "SHORT", 80, week(0, days=21)).settle()
    assert compensations(settled) == {2: 18_900, 9: 37_800, 16: 56_700}
    assert paid(settled, "surplus_power", "detail = '2001-07-02'") == {"S30": 14_175, "S10": 4_725}
    assert paid(settled, "surplus_power", "detail = '2001-07-16'") == {"S30": 27_000, "S10": 9_900}
    assert settled.one("select amount from power_costs where item = 'unclaimed_surplus'") == -(900 + 19_800)


def test_pumping_pays_for_the_surplus_that_can_reach_the_market(tmp_path):
    sketch = ninety_hours(tmp_path).node("SOUTH", "SUR").add("market_prices", area="SUR", price=5)
    assign(sketch.unit("SHUT_IN", 60, node="SOUTH"), "SHUT_IN", "medium_term", 50).consumer("MILL", 30)
    sketch.hydro("PUMP", technology="HB", mw=-30, capacity=30, agent="STORE")
    # 60 of its 100 MW get out, and 50 are reserve. The pool is 30 MW's worth, for 10 + 30 MW.
    assert paid(sketch.settle(), "surplus_power", "detail = '2001-07-02'") == {"SHUT_IN": 6_750, "PUMP": 20_250}


def test_the_top_up_makes_short_term_pay_up_to_the_foreseen_spinning_reserve(tmp_path):
    sketch = ninety_hours(tmp_path).unit("U", 50).unit("RICH", 50)
    span = {"since": "2001-07-01", "until": "2001-07-31 17:00"}  # 390 paid hours
    assign(assign(sketch, "U", "spinning", 20, **span), "RICH", "spinning", 1)
    assign(sketch, "U", "operating", 50, since="2001-07-01", until="2001-07-09 15:00")  # 100 of them
    settled = assign(assign(sketch, "RICH", "ten_minute", 2), "U", "cold", 9, price=3).settle()
    assert settled.amounts("operating_reserve") == {"U": 50_000}
    assert settled.amounts("spinning_top_up") == {"U": 28_000}


def test_a_week_that_straddles_two_months_is_judged_whole_in_the_second(tmp_path):
    sketch = assign(ninety_hours(tmp_path, months=2).unit("U"), "U", "medium_term", 90)
    assign(sketch.unit("SPARE", agent="OTHER", capacity=200), "SPARE", "medium_term", 10)
    outage(sketch, "U", 50, week(4, days=2))  # 30 and 31 July
    assert sketch.issue().manifest["tables"]["reserve_breaches"]["rows"] == 0
    august = sketch.settle("2001-08")
    assert compensations(august) == {30: (90 - 80) * 10 * 90}
    assert paid(august, "surplus_power") == {"SPARE": 9_000}


def test_an_offence_counts_for_26_weeks_and_a_correction_outdates_the_months_after_it(tmp_path):
    sketch = ninety_hours(tmp_path, months=7).unit("U").unit("V", agent="OTHER")
    for unit, weeks in (("U", (0, 26)), ("V", (0, 27))):
        assign(sketch, unit, "medium_term", 100)
        for number in weeks:
            outage(sketch, unit, 80, week(number))
    issued = [sketch.issue(month) for month in sketch.months]

    def charged(result):
        sql = "select unit, amount from ledger where concept = 'power_compensation' and unit is not null"
        return dict(result.connect("ledger").execute(sql).fetchall())

    assert charged(issued[0]) == {"U": -18_000, "V": -18_000}
    assert charged(issued[6]) == {"U": -36_000, "V": -18_000}

    july = "unit,from,to,available_mw,cause\nV,2001-07-02,2001-07-09,80,forced\n"
    sketch.put("inputs/2001-07/availability.csv", july).issue()
    later = [month_status(sketch.workspace, month) for month in sketch.months[1:]]
    assert {tuple(each.as_row()[3:5]) for each in later} == {("1 (out of date)", "the result of 2001-07 changed")}
    assert charged(sketch.draft(sketch.months[6])) == {"U": -18_000, "V": -18_000}


def test_last_years_week_comes_from_the_record(tmp_path):
    sketch = ninety_hours(tmp_path, months=13).unit("U")
    outage(offer(need(sketch, "contingent", 500), "U", "contingent", 95, 5, last_year_mw=1), "U", 60, week(1))
    sketch.issue()
    settled = sketch.settle("2002-07")
    assert [held(settled, "contingent", f"2002-07-{day:02} 10:00") for day in (2, 9, 16)] == [
        {"U": mw} for mw in (95, 60, 95)
    ]

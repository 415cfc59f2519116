"""A user is told when a run lacks what an issued programme was made with."""

from tests.support.programmes import MONDAY, TUESDAY, WEEK, at, breaks_down, forecast_market, notes

FORCED = "unit,from,to,mw,cause\nLAST,2001-07-02 10:00,2001-07-02 12:00,30,regulation\n"


def outage(unit, since, until):
    return f"unit,from,to,available_mw,cause\n{unit},{since},{until},0,forced\n"


def test_a_month_warns_of_rows_that_only_a_days_folder_has(tmp_path):
    sketch = forecast_market(tmp_path).put(f"inputs/{MONDAY}/forced_generation.csv", FORCED)
    sketch.issue(MONDAY)
    lacking = f"inputs/{MONDAY}/forced_generation.csv, line 2: 2001-07 lacks rows of forced_generation"
    assert lacking in notes(sketch.draft())
    sketch.put("inputs/2001-07/forced_generation.csv", f"{FORCED}DEAR,2001-07-09,2001-07-10,5,regulation\n")
    assert "lacks rows" not in notes(sketch.draft())


def test_a_month_warns_of_rows_that_only_a_weeks_folder_has(tmp_path):
    sketch = forecast_market(tmp_path).put(f"inputs/{WEEK}/forced_generation.csv", FORCED)
    sketch.issue(WEEK)
    assert f"issued with {WEEK}" in notes(sketch.draft())


def test_a_corrected_price_of_fuel_is_noted_only_for_the_issued_days_that_it_touches(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.issue(MONDAY)
    sketch.issue(TUESDAY)
    price = sketch.tables["fuel_prices"][0]
    sketch.tables["fuel_prices"].append(price | {"from": at(3), "price": 1})
    price["to"] = at(3)
    assert f"lacks rows of fuel_prices that were issued with {TUESDAY}, such" in notes(sketch.draft())


def test_a_days_own_table_does_not_drop_an_outage_in_silence(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.add("availability", unit="DEAR", since=at(2), until=at(3), available_mw=0, cause="maintenance")
    assert "outage" not in notes(sketch.draft(MONDAY))
    sketch.put(f"inputs/{MONDAY}/availability.csv", outage("LAST", at(2, 5), at(4)))
    assert f"an outage of DEAR within {MONDAY}" in notes(sketch.issue(MONDAY))
    assert f"an outage of LAST within {TUESDAY}" in notes(sketch.draft(TUESDAY))


def test_a_month_notes_a_schedule_above_the_real_availability(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.issue(MONDAY)
    assert "for 4 hours in all, the first CHEAP at 2001-07-02 20:00" in notes(
        breaks_down(sketch, "CHEAP", at(2, 20), at(3)).draft()
    )


def test_an_earlier_redispatch_warns_that_it_replaces_a_later_one(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.issue(MONDAY)
    sketch.issue(MONDAY, redispatch_from="14:00")
    assert "would replace its hours too" in notes(sketch.draft(MONDAY, redispatch_from="09:00"))
    assert "would replace" not in notes(sketch.draft(MONDAY, redispatch_from="15:00"))


def test_kept_prices_warn_of_a_redispatch_that_was_issued_since(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.issue(MONDAY)
    sketch.issue()
    assert "issued since" not in notes(sketch.draft(keep_prices=True))
    sketch.issue(MONDAY, redispatch_from="14:00")
    assert f"issued since are not used: {MONDAY} revision 2" in notes(sketch.draft(keep_prices=True))

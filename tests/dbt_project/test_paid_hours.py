"""§2.5.2.2."""

from assets.workspace.problems import describe
from tests.support.sketch import Sketch

DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")


def test_only_consumer_agents_count_and_ties_go_to_the_earlier_hour(sketch):
    sketch.consumer("BRAZIL", lambda hour: 50 * (hour.weekday() == 5), "foreign")
    sketch.consumer("REFINERY", lambda hour: 50 * (hour.weekday() == 6), "cogenerator")
    paid = sketch.priced().consumer("MILL", 10).settle().rows("select day_type, hour from paid_hours")
    assert set(paid) == {(DAYS[hour // 24], hour % 24) for hour in range(90)}


def test_with_no_consumer_no_hour_is_paid_and_a_note_says_so(sketch):
    assert "no hour is a paid one" in describe(sketch.priced().unit("U", 10).ingest().notices)


def test_only_a_rise_of_over_fifteen_per_cent_displaces_a_higher_hour(sketch):
    def mw(hour):
        return {2: 100, 3: 115, 4: 132.26}.get(hour.hour, 140 if hour.hour > 4 else 100)

    settled = sketch.priced().consumer("MILL", mw).settle()
    assert settled.rows("select hour, count(*) from paid_hours where reason = 'ramp' group by 1") == [(4, 7)]
    assert settled.one("select count(*) from paid_hours") == 90


def test_monday_follows_the_holiday(sketch):
    def mw(hour):
        return 10 if hour.weekday() == 6 or hour.day == 9 else 20 if hour.weekday() == 0 and hour.hour == 0 else 22

    assert sketch.priced().consumer("MILL", mw).settle().rows("from paid_hours where reason = 'ramp'") == [
        ("monday", 0, "ramp")
    ]


def test_the_shape_comes_from_the_same_month_of_an_earlier_year(tmp_path):
    sketch = Sketch(tmp_path, "2001-07").priced()
    sketch.consumer("MILL", lambda hour: 100 + (hour.hour if hour.year == 2001 else -hour.hour) / 10)
    sketch.months.append(sketch.month + 24)
    sketch.issue()
    settled = sketch.settle("2003-07")
    assert settled.rows("select min(hour), max(hour) from paid_hours") == [(11, 23)]
    assert "on record" not in settled.notices

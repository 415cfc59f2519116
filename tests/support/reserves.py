"""Markets with reserves. July 2001 has four whole weeks, from Monday the 2nd."""

from datetime import date, timedelta

from tests.support.trading import market_at

WORKING_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday")


def ninety_hours(root, price=30, rules="ar-1999", months=1, **adaptation_factors):
    """A market with 90 paid hours a week: 05:00 to 23:00 on every weekday. No weekday is a holiday."""
    sketch = market_at(root, price, rules, months, **{node: (1, fa) for node, fa in adaptation_factors.items()})
    del sketch.tables["parameters"]
    sketch.tables["paid_hours"] = [{"day_type": day, "hour": hour} for day in WORKING_DAYS for hour in range(5, 23)]
    days = {hour.date() for month in sketch.months for hour in month.hours}
    sketch.tables["calendar"] = [{"date": day, "day_type": "working"} for day in sorted(days) if day.weekday() < 5]
    return sketch


def week(number, first_day=0, days=7):
    """The span of a week, or of some of its days. Week 0 begins on 2 July 2001."""
    since = date(2001, 7, 2) + timedelta(weeks=number, days=first_day)
    return {"since": since, "until": since + timedelta(days=days)}


def assign(sketch, unit, service, mw, **more):
    return sketch.add("reserve_assignments", unit=unit, service=service, mw=mw, **more)


def need(sketch, service, mw=None, **more):
    return sketch.add("reserve_requirements", service=service, mw=mw, **more)


def offer(sketch, unit, service, mw, price=None, **more):
    return sketch.add("reserve_offers", unit=unit, service=service, mw=mw, price=price, **more)


def outage(sketch, unit, available_mw, span, cause="forced"):
    return sketch.add("availability", unit=unit, available_mw=available_mw, cause=cause, **span)


def held(settled, service, start="2001-07-02 10:00"):
    sql = "select party, sum(mw)::double from reserves where service = ? and start = ? and mw > 0 group by 1"
    return dict(settled.rows(sql, service, start))


def paid(settled, concept, where="true"):
    """The total of a concept's terms for each unit, or for each agent where a term has no unit."""
    sql = f"select coalesce(unit, party), round(sum(amount), 2)::double from {concept} where {where} group by 1"
    return dict(settled.rows(sql))


def in_week(number):
    span = week(number)
    return f"start >= '{span['since']}' and start < '{span['until']}'"

"""Small markets that are programmed ahead. The first whole week of July 2001 begins on Monday the 2nd."""

from datetime import datetime

from assets.workspace.problems import describe
from tests.support.sketch import Sketch

WEEK, MONDAY, TUESDAY = "week-2001-07-02", "day-2001-07-02", "day-2001-07-03"


def at(day, hour=0, month=7):
    return datetime(2001, month, day, hour)


def forecast_market(root, demand_mw=150, **settings):
    """Gas units of 100 MW at 20, 30 and 40. A flat demand of 150 MW is forecast, and the price is 30."""
    sketch = Sketch(root, **settings).offering("CHEAP", 20, 100).offering("DEAR", 30, 50, agent="PEAK")
    sketch.offering("LAST", 40, agent="PEAK").consumer("MILL", 150)
    return sketch.add("agent_forecasts", agent="MILL", mw=demand_mw) if demand_mw else sketch


def breaks_down(sketch, unit, since, until="2030-01-01", available_mw=0):
    return sketch.add("availability", unit=unit, since=since, until=until, available_mw=available_mw, cause="forced")


def rows(result, sql, *parameters):
    """Runs SQL on a draft or a revision. Figures come back as floats."""
    with result.connect(*(name for name in result.manifest["tables"] if name in sql.replace(",", " ").split())) as db:
        found = db.execute(sql, parameters).fetchall()
    return [tuple(float(cell) if hasattr(cell, "as_tuple") else cell for cell in row) for row in found]


def prices_on(result, day, month=7):
    """The Market's price in each interval of a day."""
    sql = "select price from prices where node = 'EZEIZA' and start::date = ? order by start"
    return [price for (price,) in rows(result, sql, at(day, month=month).date())]


def output_on(result, unit, day):
    sql = "select mw from dispatch where unit = ? and start::date = ? order by start"
    return [mw for (mw,) in rows(result, sql, unit, at(day).date())]


def notes(result):
    return describe(result.notices)


def faults(result):
    return {check["name"]: " ".join(check["examples"]) for check in result.manifest["checks"] if check["faults"]}

"""The tables that every country's documents have. Each one holds the rows of all parties."""

from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet

_BANDS = ("peak", "rest", "valley")
_GAP_COLUMNS = {
    "meter": "text",
    "channel": "count",
    "from": "time",
    "to": "time",
    "method": "value",
    "quarters": "count",
    "kwh": "quantity",
}
# One row for each unbroken run of quarter hours that one method filled. Within a run, a quarter hour's start minus
# 15 minutes for each earlier row is constant, so that difference identifies the run.
_GAPS = """
    select
        agent, meter, channel, min(start) as since, max(start) + interval 15 minute as until, method,
        count(*) as quarters, sum(kwh) as kwh
    from (
        select *, start - to_minutes(15 * row_number() over same_method) as run
        from filled_readings join parties using (party)
        window same_method as (partition by meter, channel, party, method order by start)
    )
    group by agent, meter, channel, party, method, run
"""


def filled_gaps(edition: Edition) -> Sheet:
    """Every gap in the meter readings that was filled, with the meter's agent in the first column."""
    return edition.sheet(
        "filled", {"party": "party", **_GAP_COLUMNS}, f"from ({_GAPS}) order by all", source="filled_readings"
    )


def longest_filled_gaps(edition: Edition, count: int) -> Sheet:
    longest = f"select * exclude (agent) from ({_GAPS}) order by quarters desc, meter, channel, since limit {count}"
    return edition.sheet("filled", _GAP_COLUMNS, f"from ({longest}) order by all", source="filled_readings")


def prices_by_band(edition: Edition, title: str, keys: dict[str, str], table: str) -> Sheet:
    """Turns a table or subquery with the columns `keys`, `band` and `price` into one price column for each band."""
    prices = ", ".join(f"max(price) filter (band = '{band}')" for band in _BANDS)
    columns = keys | {f"in_{band}": "price" for band in _BANDS}
    return edition.sheet(title, columns, f"select {', '.join(keys)}, {prices} from {table} group by all order by all")

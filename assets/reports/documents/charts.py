"""The charts of a month's report, as Plotly's JSON. Users' text is escaped, because Plotly reads HTML in labels."""

from collections import defaultdict
from datetime import date
from functools import lru_cache
from html import escape
from itertools import chain, repeat
from typing import Any

from assets.reports.documents.edition import Edition
from assets.workspace.period import Kind
from assets.workspace.periods import Dated

Figure = dict[str, Any]
INK = "#12355B"
# The colour of each technology, and of each rule that can set a price. Generation is stacked in this order, bottom up.
COLOURS = {
    "NU": "#7B5EA7",
    "CC": "#E08E45",
    "TV": "#A65E3B",
    "TG": "#F2C14E",
    "DI": "#6B4F4F",
    "HI": "#3E8FC1",
    "HB": "#1F5F8B",
    "EO": "#5FB49C",
    "FV": "#F7E07B",
    "BG": "#8AA64B",
    "BM": "#4F7F3A",
    "import": "#C0569B",
    "export": "#8A4FA3",
    "other": "#B8BEC6",
    "failure": "#B3261E",
    "floor": "#5B6573",
    "ceiling": "#20262E",
    "given": INK,
}
AREAS_DRAWN = 8  # in a market that has `lines`, every node is an area, and there are too many to draw
# The columns that say what set a price. They need its `set_by`, and the `technology` of any unit that `set_by` names.
# `setter` has a colour. `setter_kind` also has the step of a failure. `setter_code` is the user's code, if any.
#   set_by         setter    setter_kind   setter_code
#   COSTTV06       TV        TV            COSTTV06
#   import ESTE    import    import        ESTE
#   failure_4      failure   failure_4
SETTER_COLUMNS = """
    coalesce(technology, regexp_extract(set_by, '^[a-z]+')) as setter,
    coalesce(technology, split_part(set_by, ' ', 1)) as setter_kind,
    if(technology is null, nullif(regexp_extract(set_by, '(?s) (.*)', 1), ''), set_by) as setter_code
"""
# The price at the Market's node in each interval, and the technology or rule that set it.
PRICE_SETTERS = f"""
    select start, price, marginal_cost, {SETTER_COLUMNS}
    from prices left join parties on set_by = parties.unit
    where prices.node = (select market_node from inputs.month)
"""
# The length of a spot interval, in hours.
INTERVAL_HOURS = "(select 24 * count(distinct start::date) / count(*) from intervals)"
# The prices of the area that contains the Market's node.
MARKET_AREA_PRICES = """
    from market_prices semi join (from node_areas join inputs.month on node = market_node) using (area)
"""


def hourly_prices(edition: Edition) -> Figure:
    """A line of the spot price, with a dot for each interval's marginal cost, coloured by what set it."""
    line = time_series(edition, f"select 'price', start, price from ({PRICE_SETTERS})")["price"]
    dots = time_series(edition, f"select setter, start, marginal_cost from ({PRICE_SETTERS})")
    traces = [{**line, "name": edition.say("spot_price"), "mode": "lines", "line": {"color": "#9AA5B1", "width": 1}}]
    for setter in filter(dots.__contains__, COLOURS):
        marker = {"color": COLOURS[setter], "size": 5}
        traces.append({**dots[setter], "name": edition.say.value(setter), "mode": "markers", "marker": marker})
    return over_time(edition, traces, per_mwh(edition))


def generation(edition: Edition) -> Figure:
    """Metered generation stacked by technology, with demand as a line."""
    sources = f"""
        select coalesce(technology, 'other') as source, start, sum(greatest(mwh, 0)) / {INTERVAL_HOURS} as mw
        from energy join parties using (party) group by all
    """
    return _stacked(edition, sources, f"select 'demand', start, demand_mwh / {INTERVAL_HOURS} from energy_balance")


def scheduled_generation(edition: Edition) -> Figure:
    """A programme's generation stacked by technology, with imports and failure, and its demand as a line."""
    sources = f"""
        select source, start, sum(mw) as mw from (
            select technology as source, start, mw from dispatch join inputs.units using (unit)
            union all
            select role, start, mw from offer_dispatch join dispatched_units using (unit) where role = 'import'
            union all
            select 'import', start, greatest(mwh, 0) / {INTERVAL_HOURS} from party_forecasts where basis = 'contracts'
            union all select 'failure', start, failure_mw from area_dispatch
        )
        group by all
    """
    return _stacked(edition, sources, "select 'demand', start, sum(demand_mw) from area_dispatch group by start")


def _stacked(edition: Edition, sources_sql: str, demand_sql: str) -> Figure:
    by_technology = time_series(edition, f"from ({sources_sql}) qualify max(mw) over (partition by source) > 0")
    traces: list[dict[str, Any]] = [
        {
            **by_technology[kind],
            "name": edition.say.value(kind),
            "stackgroup": "all",
            "mode": "none",
            "fillcolor": colour,
        }
        for kind, colour in COLOURS.items()
        if kind in by_technology
    ]
    demand = time_series(edition, demand_sql)["demand"]
    traces.append({**demand, "name": edition.say("demand"), "mode": "lines", "line": {"color": "#111", "width": 1}})
    return over_time(edition, traces, "MW")


def local_prices(edition: Edition) -> Figure | None:
    """Each area's price minus the Market's, for the areas that differ most. Returns None if no area differs."""
    differences = time_series(
        edition,
        f"""
        select own.area, start, own.marginal_cost - market.marginal_cost as difference
        from market_prices as own join ({MARKET_AREA_PRICES}) as market using (start)
        qualify max(abs(difference)) over (partition by own.area) > 0
        """,
    )
    largest = dict(sorted(differences.items(), key=lambda area: -sum(map(abs, area[1]["y"])))[:AREAS_DRAWN])
    traces = [
        {**series, "name": escape(area), "mode": "lines", "line": {"width": width, "shape": "hv"}}
        # Areas that are split off together have the same line. The first is drawn wider, so that it still shows.
        for (area, series), width in zip(largest.items(), chain([3.0], repeat(1.2)), strict=False)
    ]
    return over_time(edition, traces, per_mwh(edition), height=260) if traces else None


def time_series(edition: Edition, sql: str) -> dict[str, dict[str, list[Any]]]:
    """Runs SQL that selects a name, a time and a value. Returns the `x` and `y` lists of each name's series."""
    series: dict[str, dict[str, list[Any]]] = defaultdict(lambda: {"x": [], "y": []})
    period = edition.snapshot.month
    # A short period's tables also hold the days before or after it.
    shown = f"start >= '{period.named_date}' and start < '{period.end}'" if isinstance(period, Dated) else "true"
    for name, start, value in edition.query(f"from ({sql}) as series(name, start, value) where {shown} order by all"):
        series[name]["x"].append(_time_label(start))
        series[name]["y"].append(round(float(value), 2))
    return dict(series)


@lru_cache(maxsize=4096)  # every series has the same intervals, and a month has at most 2,976
def _time_label(start: date) -> str:
    return f"{start:%Y-%m-%d %H:%M}"


def per_mwh(edition: Edition) -> str:
    return f"{escape(edition.market['currency'])}/MWh"


def over_time(edition: Edition, traces: list[dict[str, Any]], unit: str, height: int = 360) -> Figure:
    """A figure whose horizontal axis spans the period. For a day's results, that is the day alone."""
    period, day = edition.snapshot.month, edition.say.date_format
    is_one_day = period.kind in (Kind.DAY, Kind.RESULTS)
    xaxis = {
        "range": [f"{period.named_date} 00:00:00", str(period.end)],
        "tickformat": "%H:%M" if is_one_day else edition.say("day_tick"),
        "hoverformat": f"{day} %H:%M",
        "showgrid": False,
        "ticks": "outside",
    }
    yaxis = {
        "title": {"text": unit},
        "rangemode": "tozero",
        "tickformat": ",~r",
        "hoverformat": ",.2f",
        "automargin": True,
    }
    legend = {"orientation": "h", "y": -0.12, "traceorder": "normal", "itemsizing": "constant"}
    return figure(edition, traces, xaxis=xaxis, yaxis=yaxis, legend=legend, showlegend=True, height=height)


def figure(edition: Edition, traces: list[dict[str, Any]], **layout: object) -> Figure:
    """A figure with the fonts, margins and number separators that all the charts share."""
    common = {
        "separators": edition.say.separators,
        "font": {"family": "system-ui, sans-serif", "size": 12, "color": "#20262E"},
        "margin": {"l": 10, "r": 10, "t": 10, "b": 30},
    }
    return {"data": traces, "layout": common | layout, "config": {"responsive": True, "displayModeBar": False}}

"""The report's charts, as Plotly's JSON. A user's text is escaped, since Plotly reads tags in labels."""

from collections import defaultdict
from html import escape
from itertools import chain, repeat
from typing import Any

from assets.reports.documents.edition import Edition, Sheet

Figure = dict[str, Any]
INK = "#12355B"
# In the order of the stack, from the bottom.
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
_AREAS_DRAWN = 8  # the furthest from the Market; with lines, every node is an area
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")
# The Market's price, and the technology or rule that set it.
SETTERS = """
    select start, price, marginal_cost, set_by,
        coalesce(technology, regexp_extract(set_by, '^[a-z]+')) as setter
    from prices left join parties on set_by = parties.unit
    where prices.node = (select market_node from inputs.month)
"""
INTERVAL_HOURS = "(select 24 * count(distinct start::date) / count(*) from energy_balance)"
MARKET_AREA_PRICES = """
    from market_prices semi join (from node_areas join inputs.month on node = market_node) using (area)
"""


def hourly_prices(edition: Edition) -> Figure:
    line = time_series(edition, f"select 'price', start, price from ({SETTERS})")["price"]
    dots = time_series(edition, f"select setter, start, marginal_cost from ({SETTERS})")
    traces = [{**line, "name": edition.say("spot_price"), "mode": "lines", "line": {"color": "#9AA5B1", "width": 1}}]
    for setter in filter(dots.__contains__, COLOURS):
        marker = {"color": COLOURS[setter], "size": 5}
        traces.append({**dots[setter], "name": edition.say.value(setter), "mode": "markers", "marker": marker})
    return over_time(edition, traces, per_mwh(edition))


def generation(edition: Edition) -> Figure:
    by_technology = time_series(
        edition,
        f"""
        select * from (
            select coalesce(technology, 'other') as source, start, sum(greatest(mwh, 0)) / {INTERVAL_HOURS} as mw
            from energy join parties using (party) group by all
        )
        qualify max(mw) over (partition by source) > 0
        """,
    )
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
    demand = time_series(edition, f"select 'demand', start, demand_mwh / {INTERVAL_HOURS} from energy_balance")[
        "demand"
    ]
    traces.append({**demand, "name": edition.say("demand"), "mode": "lines", "line": {"color": "#111", "width": 1}})
    return over_time(edition, traces, "MW")


def typical_week(edition: Edition) -> Figure | None:
    if not edition.snapshot.has("typical_week"):
        return None
    mw = {
        (day, hour): float(mw)
        for day, hour, mw in edition.database.execute("select day_type, hour, mw from typical_week").fetchall()
    }
    if not mw:
        return None
    paid = edition.database.execute("select day_type, hour, reason from paid_hours order by all").fetchall()
    heat = {
        "type": "heatmap",
        "y": [edition.say.value(day) for day in _DAYS],
        "z": [[mw.get((day, hour)) for hour in range(24)] for day in _DAYS],
        "colorscale": [[0, "#EEF4F9"], [0.5, "#7FB2D6"], [1, INK]],
        "colorbar": {"title": {"text": "MW"}, "thickness": 12, "outlinewidth": 0, "tickformat": ",d"},
        "xgap": 2,
        "ygap": 2,
        "hovertemplate": "%{y} %{x}:00 · %{z:,.0f} MW<extra></extra>",
    }
    marks = {
        "x": [hour for _, hour, _ in paid],
        "y": [edition.say.value(day) for day, _, _ in paid],
        "mode": "markers",
        "hoverinfo": "skip",
        "marker": {
            "symbol": ["triangle-up" if reason == "ramp" else "circle" for *_, reason in paid],
            "color": "#F2C14E",
            "size": 9,
            "line": {"color": INK, "width": 1},
        },
    }
    axis = {"showgrid": False, "zeroline": False, "automargin": True}
    axes = {
        "xaxis": axis | {"dtick": 2, "range": [-0.5, 23.5], "ticksuffix": ":00"},
        "yaxis": axis | {"range": [6.5, -0.5]},
    }
    return framed(edition, [heat, marks], showlegend=False, height=290, **axes)


def local_prices(edition: Edition) -> Figure | None:
    apart = time_series(
        edition,
        f"""
        select own.area, start, own.marginal_cost - market.marginal_cost as apart
        from market_prices as own join ({MARKET_AREA_PRICES}) as market using (start)
        qualify max(abs(apart)) over (partition by own.area) > 0
        """,
    )
    apart = dict(sorted(apart.items(), key=lambda area: -sum(map(abs, area[1]["y"])))[:_AREAS_DRAWN])
    traces = [
        {**series, "name": escape(area), "mode": "lines", "line": {"width": width, "shape": "hv"}}
        # Areas that are split off together share a line, so the first is drawn wider.
        for (area, series), width in zip(apart.items(), chain([3.0], repeat(1.2)), strict=False)
    ]
    return over_time(edition, traces, per_mwh(edition), height=260) if traces else None


def money(edition: Edition, by_concept: Sheet) -> Figure:
    millions = [float(row[-1]) / 1e6 for row in by_concept.rows]
    bars = {
        "type": "bar",
        "orientation": "h",
        "y": [row[0] for row in by_concept.rows],
        "x": millions,
        "marker": {"color": ["#3E8FC1" if amount > 0 else "#E08E45" for amount in millions]},
        "hovertemplate": "%{y}: %{x:,.2f}<extra></extra>",
    }
    title = {"text": escape(edition.say("millions", currency=edition.market["currency"]))}
    axes = {
        "xaxis": {"title": title, "tickformat": ",~r", "automargin": True},
        "yaxis": {"autorange": "reversed", "automargin": True},
    }
    return framed(edition, [bars], height=90 + 32 * len(millions), **axes)


def time_series(edition: Edition, sql: str) -> dict[str, dict[str, list[Any]]]:
    """From rows of name, start and value."""
    series: dict[str, dict[str, list[Any]]] = defaultdict(lambda: {"x": [], "y": []})
    for name, start, value in edition.database.execute(f"from ({sql}) order by all").fetchall():
        series[name]["x"].append(f"{start:%Y-%m-%d %H:%M}")
        series[name]["y"].append(round(float(value), 2))
    return dict(series)


def per_mwh(edition: Edition) -> str:
    return f"{escape(edition.market['currency'])}/MWh"


def over_time(edition: Edition, traces: list[dict[str, Any]], unit: str, height: int = 360) -> Figure:
    month, day = edition.snapshot.month, edition.say.date_format
    xaxis = {
        "range": [str(month.start), str(month.end)],
        "tickformat": edition.say("day_tick"),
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
    return framed(edition, traces, xaxis=xaxis, yaxis=yaxis, legend=legend, showlegend=True, height=height)


def framed(edition: Edition, traces: list[dict[str, Any]], **layout: object) -> Figure:
    common = {
        "separators": edition.say.marks,
        "font": {"family": "system-ui, sans-serif", "size": 12, "color": "#20262E"},
        "margin": {"l": 10, "r": 10, "t": 10, "b": 30},
    }
    return {"data": traces, "layout": common | layout, "config": {"responsive": True, "displayModeBar": False}}

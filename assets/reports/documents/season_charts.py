"""A season's charts, as Plotly's JSON."""

from html import escape
from typing import Any

from assets.reports.documents.charts import INK, Figure, framed, over_time, per_mwh, time_series
from assets.reports.documents.edition import Edition
from assets.workspace.database import records

_SHADE = "rgba(62, 143, 193, 0.22)"
_CURVES = (INK, "#3E8FC1", "#E08E45", "#5FB49C")


def price_fan(edition: Edition) -> Figure:
    sql = """
        select week_start, any_value(weight) as weight, coalesce(weighted_avg(price, served_mwh), avg(price)) as value
        from simulated_prices group by week_start, scenario, year
    """
    return _fan(edition, sql, per_mwh(edition))


def reservoir_path(edition: Edition, number: int) -> Figure:
    sql = f"""
        select week_start + 7 as week_start, 1 as weight, minimum_hm3 + simulated.useful_hm3 as value
        from simulated_reservoirs as simulated join ({_seasonal(number)}) using (reservoir)
    """
    return _fan(edition, sql, "hm³", height=280)


def value_curves(edition: Edition, number: int) -> Figure:
    """One for each quarter."""
    sql = f"""
        select month, list((minimum_hm3 + hm3)::double order by hm3) as x, list(value::double order by hm3) as y
        from (select reservoir, month, useful_hm3 as hm3, max(value) as value from water_value_curves group by all)
        join ({_seasonal(number)}) using (reservoir)
        where month(month) % 3 = 2 group by month order by month
    """
    traces = [
        {
            "x": row["x"],
            "y": row["y"],
            "name": edition.say.month(edition.snapshot.month + 3 * place),
            "line": {"color": colour},
        }
        for place, (row, colour) in enumerate(zip(records(edition.database, sql), _CURVES, strict=False))
    ]
    axis = {"tickformat": ",~r", "automargin": True}
    return framed(
        edition,
        [trace | {"mode": "lines"} for trace in traces],
        xaxis=axis | {"title": {"text": "hm³"}},
        yaxis=axis | {"title": {"text": per_mwh(edition)}},
        legend={"orientation": "h", "y": -0.3},
        height=280,
    )


def fund(edition: Edition) -> Figure | None:
    """Its closing balances on record, and with the deviations against APMAX."""
    sql = """
        select strftime(month, '%Y-%m'), balance::double / 1e6 from inputs.recorded_balances
        where fund = 'STABILISATION_FUND' and balance is not null order by month
    """
    months = edition.database.execute(sql).fetchall()
    for state in edition.records("fund_state"):
        own = (
            (edition.say("with_deviations"), float(state["balance"] + state["deviations"]) / 1e6),
            ("APMAX", float(state["target"]) / 1e6),
        )
        x, y = zip(*months, *own, strict=True)
        bars = {"type": "bar", "x": x, "y": y, "marker": {"color": [*["#9AA5B1"] * len(months), INK, "#E08E45"]}}
        title = {"text": escape(edition.say("millions", currency=edition.market["currency"]))}
        yaxis = {"title": title, "tickformat": ",~r", "hoverformat": ",.2f", "automargin": True}
        return framed(edition, [bars], xaxis={"type": "category"}, yaxis=yaxis, height=240, bargap=0.5)
    return None


def _seasonal(number: int) -> str:
    return f"select reservoir, minimum_hm3 from season_reservoirs where is_seasonal order by 1 limit 1 offset {number}"


def _fan(edition: Edition, cases: str, unit: str, height: int = 360) -> Figure:
    lines = time_series(
        edition,
        f"""
        select level::varchar, week_start, min(value)
        from (
            select *, sum(weight) over (partition by week_start order by value)
                / sum(weight) over (partition by week_start) as reached
            from ({cases})
        )
        join (select unnest([10, 25, 50, 75, 90]) as level) on 100 * reached >= level
        group by all
        """,
    )
    traces: list[dict[str, Any]] = []
    for low, high, shade in (("10", "90", _SHADE), ("25", "75", _SHADE.replace("0.22", "0.4"))):
        edge = {"mode": "lines", "line": {"width": 0}, "name": f"{low}–{high} %"}
        traces += [
            lines[low] | edge | {"showlegend": False},
            lines[high] | edge | {"fill": "tonexty", "fillcolor": shade},
        ]
    traces.append(lines["50"] | {"mode": "lines", "name": edition.say("median"), "line": {"color": INK}})
    figure = over_time(edition, traces, unit, height)
    figure["layout"]["xaxis"]["tickformat"] = "%m/%Y"
    return figure

"""The charts of a season's report, as Plotly's JSON."""

from typing import Any

from assets.reports.documents.charts import INK, Figure, figure, over_time, per_mwh, time_series
from assets.reports.documents.edition import Edition
from assets.workspace.month import Month

_SHADE = "rgba(62, 143, 193, 0.22)"
_CURVE_COLOURS = (INK, "#3E8FC1", "#E08E45", "#5FB49C")


def price_fan(edition: Edition) -> Figure:
    """The spread of each week's mean price over all the scenarios and years of inflows."""
    sql = """
        select week_start, any_value(weight) as weight, coalesce(weighted_avg(price, served_mwh), avg(price)) as value
        from simulated_prices group by week_start, scenario, year
    """
    return _fan(edition, sql, per_mwh(edition))


def reservoir_path(edition: Edition, number: int) -> Figure:
    """The spread of a seasonal reservoir's volume at the end of each week, over the years of inflows."""
    sql = f"""
        select week_start + 7 as week_start, 1 as weight, minimum_hm3 + simulated.useful_hm3 as value
        from simulated_reservoirs as simulated join ({_seasonal_reservoir(number)}) using (reservoir)
    """
    return _fan(edition, sql, "hm³", height=280)


def value_curves(edition: Edition, number: int) -> Figure:
    """A seasonal reservoir's water value against its volume, with one curve for every third month."""
    sql = f"""
        select month, list((minimum_hm3 + hm3)::double order by hm3) as x, list(value::double order by hm3) as y
        from (select reservoir, month, useful_hm3 as hm3, max(value) as value from water_value_curves group by all)
        join ({_seasonal_reservoir(number)}) using (reservoir)
        where month(month) % 3 = {edition.snapshot.month.first.number % 3} group by month order by month
    """
    traces = [
        {
            "x": volumes,
            "y": values,
            "name": edition.say.month(Month.containing(month)),
            "line": {"color": colour},
        }
        for (month, volumes, values), colour in zip(edition.query(sql), _CURVE_COLOURS, strict=False)
    ]
    axis = {"tickformat": ",~r", "automargin": True}
    return figure(
        edition,
        [trace | {"mode": "lines"} for trace in traces],
        xaxis=axis | {"title": {"text": "hm³"}},
        yaxis=axis | {"title": {"text": per_mwh(edition)}},
        legend={"orientation": "h", "y": -0.3},
        height=280,
    )


def _seasonal_reservoir(number: int) -> str:
    """SQL for one seasonal reservoir. They are numbered from zero, in order of name."""
    return f"select reservoir, minimum_hm3 from season_reservoirs where is_seasonal order by 1 limit 1 offset {number}"


def _fan(edition: Edition, cases: str, unit: str, height: int = 360) -> Figure:
    """A fan chart: the weighted median of each week, inside bands from 25 to 75 % and from 10 to 90 %.

    `cases` is SQL that selects `week_start`, `weight` and `value`.
    """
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
    chart = over_time(edition, traces, unit, height)
    chart["layout"]["xaxis"]["tickformat"] = "%m/%Y"
    return chart

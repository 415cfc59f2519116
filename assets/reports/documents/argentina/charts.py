"""The charts that only Argentina's reports have, as Plotly's JSON."""

from html import escape

from assets.reports.documents.charts import INK, Figure, figure
from assets.reports.documents.edition import Edition

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")


def typical_week(edition: Edition) -> Figure | None:
    """A heat map of the typical week's demand, with a mark on each hour in which power is paid (§2.5.2.2)."""
    if not edition.has_rows("typical_week"):
        return None
    mw = {(day, hour): float(mw) for day, hour, mw in edition.query("select day_type, hour, mw from typical_week")}
    paid = edition.query("select day_type, hour, reason from paid_hours order by all")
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
    return figure(edition, [heat, marks], showlegend=False, height=290, **axes)


def stabilisation_fund(edition: Edition) -> Figure | None:
    """Bars of the fund's recorded closing balances, of its balance plus the local price deviations, and of APMAX."""
    if not edition.has_rows("fund_state"):
        return None
    sql = """
        select strftime(month, '%Y-%m'), balance::double / 1e6 from inputs.recorded_balances
        where fund = 'STABILISATION_FUND' and balance is not null order by month
    """
    months, state = edition.query(sql), edition.records("fund_state")[0]
    x, y = zip(
        *months,
        (edition.say("with_deviations"), float(state["balance"] + state["deviations"]) / 1e6),
        ("APMAX", float(state["target"]) / 1e6),
        strict=True,
    )
    bars = {"type": "bar", "x": x, "y": y, "marker": {"color": [*["#9AA5B1"] * len(months), INK, "#E08E45"]}}
    bars["hovertemplate"] = "%{x}: %{y:,.2f}<extra></extra>"
    title = {"text": escape(edition.say("millions", currency=edition.market["currency"]))}
    yaxis = {"title": title, "tickformat": ",~r", "hoverformat": ",.2f", "automargin": True}
    return figure(edition, [bars], xaxis={"type": "category"}, yaxis=yaxis, height=240, bargap=0.5)

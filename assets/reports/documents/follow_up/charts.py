"""The charts of a quarter's report, as Plotly's JSON. Real figures are solid, and projected ones are pale or dashed."""

from decimal import Decimal
from html import escape
from typing import Any

from assets.reports.documents.charts import INK, Figure, figure, per_mwh
from assets.reports.documents.edition import Edition
from assets.reports.follow_up.comparison import ComparedMonth, operation_deviations
from assets.reports.follow_up.deviations import TOTAL
from assets.reports.follow_up.projection import Projection

_GREY, _PALE, _ORANGE = "#9AA5B1", "#A9CBE4", "#E08E45"
_LEGEND = {"orientation": "h", "y": -0.15}


def monthly_bars(edition: Edition, months: list[ComparedMonth], topic: str) -> Figure:
    """Each month's total `demand` or mean `market_price`, beside the programmed one."""
    say = edition.say
    unit, scale = ("GWh", 1000) if topic == "demand" else (per_mwh(edition), 1)
    totals = [
        next(found for found in operation_deviations([each]) if (found.topic, found.item) == (topic, TOTAL))
        for each in months
    ]
    pairs = list(zip(months, totals, strict=True))
    series = [
        ("follow_programmed", _GREY, "programmed", [total.programmed for total in totals]),
        ("follow_real", INK, "real", [total.real if each.result else None for each, total in pairs]),
        ("follow_projected", _PALE, "real", [None if each.result else total.real for each, total in pairs]),
    ]
    bars = [
        {
            "type": "bar",
            "name": say(word),
            "x": [say.month(each.month) for each in months],
            "y": _scaled(values, scale),
            "offsetgroup": place,
            "marker": {"color": colour},
        }
        for word, colour, place, values in series
        if any(value is not None for value in values)
    ]
    return figure(edition, bars, yaxis=_axis(unit), legend=_LEGEND, showlegend=True, height=280, bargap=0.35)


def fund_path(edition: Edition, months: list[ComparedMonth], fund: Projection) -> Figure:
    """A fund's balance at the quarter's start and at the end of each month."""
    say = edition.say
    days = [say.date(moment.date()) for moment in (months[0].month.start, *(each.month.end for each in months))]
    # A balance is real up to the first month that is projected.
    real_points = 1 + next((number for number, each in enumerate(months) if not each.result), len(months))

    def line(word: str, colour: str, dash: str, balances: list[Decimal | None], part: slice) -> dict[str, Any]:
        points = {"x": days[part], "y": _scaled([fund.opening, *balances][part], 1_000_000)}
        return points | {"name": say(word), "mode": "lines+markers", "line": {"color": colour, "dash": dash}}

    lines = [line("follow_programmed", _GREY, "solid", fund.foreseen, slice(None))]
    if real_points < len(days):
        lines.append(line("follow_projected", "#3E8FC1", "dash", fund.expected, slice(real_points - 1, None)))
        lines.append(line("follow_at_trend", _ORANGE, "dot", fund.at_trend, slice(real_points - 1, None)))
    lines.append(line("follow_real", INK, "solid", fund.expected, slice(real_points)))
    yaxis = _axis(escape(say("millions", currency=edition.market["currency"])))
    xaxis = {"type": "category", "showgrid": False, "automargin": True}
    return figure(edition, lines, xaxis=xaxis, yaxis=yaxis, legend=_LEGEND, showlegend=True, height=280)


def _axis(title: str) -> dict[str, Any]:
    return {"title": {"text": title}, "tickformat": ",~r", "hoverformat": ",.2f", "automargin": True}


def _scaled(values: list[Decimal | None], scale: int) -> list[float | None]:
    return [None if value is None else round(float(value) / scale, 4) for value in values]

"""The charge for additional energy, and the weekly cost of the losses that it recovers (§2.4.7)."""

from datetime import date, timedelta

from assets.language import tr
from assets.reports.explain.derivations.argentina.unit_energy import border_flow, own_energy
from assets.reports.explain.figures import MARKET_TOTAL, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, unless_zero
from assets.reports.explain.readings import TAKEN
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, largest_and_rest
from assets.reports.explain.words import moment, word

_CONSUMERS = ("distributor", "large_user", "self_generator", "trader")


def additional_energy(tracer: Tracer, term: Row) -> Factors:
    band, _, first_day = term["detail"].rpartition(" ")
    since = date.fromisoformat(first_day)
    monday, kind = _monday(since), "seasonal" if band else "weekly"

    def given_price(row: Row) -> Row | None:
        prices = tracer.in_force("inputs.additional_energy_prices", row["date"], kind=kind)
        return next((each for each in prices if each["band"] in (None, row["band"])), None)

    rows = [
        row
        for row in tracer.rows("charged_demand", agent=term["party"])
        if (row["band"] == band if band else _monday(row["date"]) == monday)
        and (given_price(row) or tracer.row("energy_weeks", week_start=monday))["price"] == term["price"]
    ]
    formula = largest_and_rest(rows, "mwh", "MWh", lambda row: _band_of_a_day(tracer, row))
    quantity = step(tr("Demand and exports, by day and band"), -term["quantity"], "MWh", formula)
    label = tr("Price of additional energy")
    if stated := given_price(rows[0]):
        return Factors(-quantity, given(label, stated["price"], tracer.per("MWh"), stated))
    week = tracer.row("energy_weeks", week_start=monday)
    return Factors(-quantity, step(label, week["price"], tracer.per("MWh"), _cost(tracer, week) / _demand(week)))


def energy_difference(tracer: Tracer, term: Row) -> Factors:
    week = tracer.row("energy_weeks", week_start=date.fromisoformat(term["detail"]))
    formula: Operand = _cost(tracer, week)
    if week["month_demand_mwh"] != week["demand_mwh"]:
        label = tr("The part of that demand in this month")
        formula = formula * taken(label, week["month_demand_mwh"], "MWh", "energy_weeks", MARKET_TOTAL) / _demand(week)
    restated = taken(tr("Correction to the month before"), week["restated"], tracer.currency, "energy_weeks")
    label = tr("This month's part of the cost")
    return Factors(-step(label, -term["quantity"], tracer.currency, formula + unless_zero(restated)))


def _monday(day: date) -> date:
    return day - timedelta(days=day.weekday())


def _cost(tracer: Tracer, week: Row) -> Figure:
    label = tr("Cost of the losses in the week of {monday} (SEMDIFE)", monday=moment(week["week_start"]))
    return taken(label, week["difference"], tracer.currency, "energy_weeks", MARKET_TOTAL)


def _demand(week: Row) -> Figure:
    return taken(tr("All demand and exports in that week"), week["demand_mwh"], "MWh", "energy_weeks", MARKET_TOTAL)


def _band_of_a_day(tracer: Tracer, row: Row) -> Figure:
    """A row of `charged_demand`."""
    starts = {each["start"] for each in tracer.rows("intervals", date=row["date"], band=row["band"])}
    span = "start between ? and ?", min(starts), max(starts)
    is_consumer = tracer.row("inputs.agents", agent=row["agent"])["kind"] in _CONSUMERS
    own = tracer.rows("own_energy", *span, agent=row["agent"]) if is_consumer else []
    rows = [each | {"taken": -each["mwh"]} for each in own if each["start"] in starts and each["net_mwh"] < 0]
    exports = tracer.rows("border_flows", *span, agent=row["agent"], direction="export")
    rows += [each | {"taken": each["mwh"]} for each in exports if each["start"] in starts and each["mwh"]]

    def derive(each: Row) -> Figure:
        return border_flow(tracer, each) if "operation" in each else own_energy(tracer, each, TAKEN)

    label = tr("On {day}, {band} band", day=moment(row["date"]), band=word(row["band"]))
    return step(label, row["mwh"], "MWh", largest_and_rest(rows, "taken", "MWh", derive))

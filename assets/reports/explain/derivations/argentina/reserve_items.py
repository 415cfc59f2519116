"""One item of a unit's pay for reserve, before any holder's share is taken from it."""

from datetime import timedelta

from assets.language import tr
from assets.reports.explain.figures import ALLOCATED, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, least
from assets.reports.explain.prices import market_price
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, words_of
from assets.reports.explain.tree import Branch, remark
from assets.reports.explain.words import moment, number

_SHORT_TERM = ("operating", "ten_minute", "cold", "four_hour")


def item_factors(tracer: Tracer, item: Row) -> Factors:
    """`item` is a row of `unit_earnings`."""
    if item["service"] == "top_up":
        return _top_up(tracer, item)
    if item["service"] == "called_base":
        return _called_base(tracer, item)
    is_later_short_term = item["service"] in _SHORT_TERM and tracer.has_rule_set("ar-2002")
    factor: Operand = (
        1 if is_later_short_term else tracer.adaptation_factor(tracer.row("inputs.units", unit=item["unit"])["node"])
    )
    if item["quantity"] > 0:
        return Factors(*_held(tracer, item, item["detail"] or ""), factor)
    times = taken(tr("Times the pay that the failure forfeits"), item["factor_at_market"], "", "reserve_forfeits")
    factor = step(tr("Factor"), item["factor"], "", times * factor) if times.value != 1 else factor
    if item["start"]:
        quantity, price = _held(tracer, item, item["detail"].removeprefix("forfeit").strip())
    else:
        quantity = taken(tr("Reserve committed in the week"), -item["quantity"], "MW·h", "reserve_weeks", ALLOCATED)
        price = taken(tr("Its mean price"), item["price"], tracer.per("MW·h"), "reserve_weeks", ALLOCATED)
    return Factors(-step(quantity.label, None, "MW·h", quantity, notes=_failures(tracer, item)), price, factor)


def reserve_power(row: Row) -> Figure:
    """The MW of a row of `reserves`."""
    label = tr("Reserve assigned to {unit}", unit=row["party"])
    return (
        given(label, row["mw"], "MW", row)
        if row["source"] == "given"
        else taken(label, row["mw"], "MW", "reserves", ALLOCATED)
    )


def _held(tracer: Tracer, item: Row, detail: str) -> tuple[Figure, Figure]:
    """The quantity and the price of the reserve that a unit held in the item's interval."""
    rows = []
    for row in tracer.rows("reserves", party=item["unit"], start=item["start"]):
        is_regulating = row["service"] in ("primary", "secondary")
        kind = row["service"] if is_regulating else row["source"] not in ("given", "auction") and row["source"]
        own_detail = words_of(kind, row["to_area"], row["requester"])
        # The forfeit of a forced reliability reserve has its week after the detail.
        has_detail = detail == own_detail or (row["requester"] and detail.startswith(f"{own_detail} "))
        if ("regulating" if is_regulating else row["service"]) == item["service"] and has_detail and row["mw"]:
            rows.append(row)
    quantity = step(
        tr("Reserve in the interval"), abs(item["quantity"]), "MW·h", reserve_power(rows[0]) * tracer.interval_hours
    )
    return quantity, tracer.power_price(item["start"]) if item["service"] == "regulating" else _price(tracer, rows[0])


def _price(tracer: Tracer, row: Row) -> Figure:
    label, unit, service, start = tr("Price of the reserve"), tracer.per("MW·h"), row["service"], row["start"]
    if row["source"] == "auction":
        return taken(label, row["price"], unit, "auctioned_reserves", tr("from the auction"))
    if row["source"] == "given":
        stated = tracer.row("given_reserves", unit=row["party"], start=start, service=service, line=row["line"])
        if stated["price"] is not None:
            return given(label, row["price"], unit, stated)
    elif (
        tracer.row("assigned_reserves", party=row["party"], start=start, service=service, source=row["source"])["price"]
        is not None
    ):
        return taken(label, row["price"], unit, "assigned_reserves", ALLOCATED)
    if service == "reliability":
        formula = tracer.power_price(start) * tracer.parameter("reliability_forced_share")
    elif service in _SHORT_TERM and tracer.has_rule_set("ar-2002"):
        formula = tracer.parameter(f"{service}_price_share") * market_price(tracer, start)
    else:
        formula = tracer.power_price(start)
    return step(label, row["price"], unit, formula)


def _failures(tracer: Tracer, item: Row) -> list[Branch]:
    """The calls that the unit failed on the item's day. A failure of reliability reserve reaches further."""
    rows = tracer.rows("inputs.reserve_calls", unit=item["unit"], service=item["service"])
    return [
        _call(row)
        for row in rows
        if row["delivered_mw"] < row["mw"]
        and (item["service"] == "reliability" or row["valid_from"].date() == item["start"].date())
    ]


def _call(row: Row) -> Branch:
    text = tr(
        "Called on {start} for {mw} MW, it delivered {delivered} MW",
        start=moment(row["valid_from"]),
        mw=number(row["mw"]),
        delivered=number(row["delivered_mw"]),
    )
    return remark(text, row)


def _called_base(tracer: Tracer, item: Row) -> Factors:
    unit, start = item["unit"], item["start"]
    day = start.replace(hour=0, minute=0)
    calls = tracer.overlapping("inputs.reserve_calls", (day, day + timedelta(days=1)), unit=unit)
    call = sorted(
        (row for row in calls if row["service"] != "reliability"), key=lambda row: min(row["mw"], row["delivered_mw"])
    )[-1]
    power = least(
        given(tr("Power called"), call["mw"], "MW", call),
        given(tr("Power delivered"), call["delivered_mw"], "MW", call),
    )
    for row in tracer.rows("given_reserves", unit=unit, start=start, service="medium_term"):
        power -= given(tr("Its medium-term reserve"), row["mw"], "MW", row)
    quantity = step(
        tr("Power given beyond its medium-term reserve"), item["quantity"], "MW·h", power * tracer.interval_hours
    )
    return Factors(quantity, tracer.power_price(start))


def _top_up(tracer: Tracer, item: Row) -> Factors:
    row, hours = tracer.row("spinning_top_ups", unit=item["unit"]), tracer.interval_hours

    def valued(each: Row) -> Figure:
        return step(moment(each["start"]), None, tracer.currency, reserve_power(each) * hours * _price(tracer, each))

    value = tracer.summed(
        "reserves", f"mw * price * {hours:.2f}", tracer.currency, valued, party=item["unit"], service="spinning"
    )
    factor = tracer.adaptation_factor(tracer.row("inputs.units", unit=item["unit"])["node"])
    foreseen = step(
        tr("Value of the foreseen spinning reserve"), row["foreseen_amount"], tracer.currency, value * factor
    )
    label = tr("Its pay for regulating, operating and ten-minute reserve in the paid hours")
    paid = taken(label, row["earned_amount"], tracer.currency, "spinning_top_ups")
    return Factors(step(tr("Top-up"), item["quantity"], tracer.currency, foreseen - paid))

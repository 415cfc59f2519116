"""The pay for reserves and for surplus power, and the compensation for a breach (Anexos 36, 37 and 39)."""

from datetime import datetime, timedelta
from decimal import Decimal

from assets.language import tr
from assets.reports.explain.derivations.argentina.reserve_items import item_factors
from assets.reports.explain.figures import ALLOCATED, MARKET_TOTAL, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, signed, total
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, sum_of, words_of


def earned(tracer: Tracer, term: Row, service: str) -> Factors:
    """A unit's pay for a service, or the share of it that goes to the holder of a contract or agreement."""
    return _holders_part(tracer, term, service, term["detail"] or "")


def credit(tracer: Tracer, term: Row) -> Factors:
    """A consumer's share of a unit's pay, whose `detail` begins with the service."""
    service, _, detail = term["detail"].partition(" ")
    return _holders_part(tracer, term, service, detail)


def forced_reserve(tracer: Tracer, term: Row) -> Factors:
    rows = tracer.rows("unit_earnings", requester=term["party"], start=term["start"])
    item = first_row(row for row in rows if words_of(row["service"], row["unit"], row["detail"]) == term["detail"])
    if not tracer.sees(item["unit"]):
        return _withheld(tracer, term)
    quantity, price, factor = item_factors(tracer, item)
    return Factors(-quantity, price, factor)


def _withheld(tracer: Tracer, term: Row) -> Factors:
    """The figures of another agent's unit, as far as the term itself states them."""
    reserve = tracer.withheld(tr("Reserve"), abs(term["quantity"]), "MW·h", "unit_earnings")
    price = tracer.withheld(tr("Price"), term["price"], tracer.per("MW·h"), "unit_earnings")
    return Factors(
        signed(term["quantity"], reserve), price, tracer.withheld(tr("Factor"), term["factor"], "", "unit_earnings")
    )


def _holders_part(tracer: Tracer, term: Row, service: str, detail: str) -> Factors:
    unit, start = term["unit"], term["start"]
    if not tracer.sees(unit):
        return _withheld(tracer, term)
    if service == "surplus":
        return _surplus(tracer, term, detail)
    shares = _shares(tracer, unit, start, service)
    for item in tracer.rows("unit_earnings", unit=unit, start=start, service=service):
        bought = [
            share
            for key, share in shares.items()
            if (key[0], words_of(item["detail"], key[1])) == (term["party"], detail)
        ]
        if bought or (item["detail"] or "") == detail:
            quantity, price, factor = item_factors(tracer, item)
            sign = item["quantity"]
            formula = signed(sign, quantity) * (bought[0] if bought else 1 - total(shares.values()))
            measure = tracer.currency if service == "top_up" else "MW·h"
            return Factors(
                signed(sign, step(tr("The part that is this agent's"), abs(term["quantity"]), measure, formula)),
                price,
                factor,
            )
    raise LookupError(detail)


def _shares(tracer: Tracer, unit: str, start: datetime | None, service: str) -> dict[tuple[str, str], Figure]:
    """Each holder's share of a unit's pay, by agent and contract. Monthly pay goes by the mean share."""
    is_short_term = service in ("regulating", "operating", "ten_minute", "cold", "four_hour")
    rows = (
        tracer.rows("reserve_holders", unit=unit, start=start) if start else tracer.rows("reserve_holders", unit=unit)
    )
    rows = [row for row in rows if is_short_term or not row["is_short_term_only"]]
    shares = {}
    for agent, contract in sorted({(row["agent"], row["contract"]) for row in rows}):
        held = sum_of([row for row in rows if (row["agent"], row["contract"]) == (agent, contract)], "share")
        label = tr("Share of the unit under {contract}", contract=contract)
        share = taken(label, held / (1 if start else tracer.stored.row_count("intervals")), "", "reserve_holders")
        for row in tracer.rows("contract_intervals", contract=contract, unit=unit, start=start) if start else []:
            power = given(tr("Power of contract {contract}", contract=contract), row["value"], "MW", row)
            share = step(label, held, "", power / capacity(tracer, unit), otherwise="reserve_holders")
        shares[agent, contract] = share
    return shares


def capacity(tracer: Tracer, unit: str) -> Figure:
    row = tracer.row("inputs.units", unit=unit)
    return given(tr("Capacity of {unit}", unit=unit), row["capacity_mw"], "MW", row)


def _paid_hours(week: Row) -> Figure:
    return taken(tr("Paid hours of the week"), week["hours"], "h", "reserve_weeks")


def _weekly_price(tracer: Tracer, week: Row) -> Figure:
    """$PPAD is the same all week unless the exchange rate moves."""
    formula = tracer.in_currency("power_price", max(week["week_start"], tracer.month.start.date()))
    label = tr("The week's mean price of power ($PPAD)")
    mean = step(label, week["power_price"], tracer.per("MW·h"), formula, otherwise="reserve_weeks")
    return mean if mean.formula else taken(label, mean.value, mean.unit, "reserve_weeks")


def _surplus(tracer: Tracer, term: Row, detail: str) -> Factors:
    unit = term["unit"]
    rows = tracer.rows("weekly_surplus", unit=unit, agent=term["party"])
    row = first_row(row for row in rows if words_of(row["week_start"], row["contract"]) == detail)
    week = tracer.row("reserve_weeks", unit=unit, week_start=row["week_start"])
    spare = taken(
        tr("Mean available power that no reserve takes"), week["surplus_mw"], "MW", "reserve_weeks", ALLOCATED
    )
    formula = spare * _paid_hours(week) * _weekly_share(tracer, row)
    quantity = step(tr("Surplus power"), row["quantity"], "MW·h", formula)
    factor = tracer.adaptation_factor(term["node"])
    if factor.value != row["factor"]:
        claims = sum(
            (each["quantity"] * each["price"] for each in tracer.rows("weekly_surplus", week_start=row["week_start"])),
            Decimal(0),
        )
        pool = taken(
            tr("The week's pool for surplus power"), row["pool"], tracer.currency, "weekly_surplus", MARKET_TOTAL
        )
        value = taken(tr("All surplus power at that price"), claims, tracer.currency, "weekly_surplus", MARKET_TOTAL)
        factor = step(tr("Share that the pool can pay"), row["factor"], "", pool / value)
    return Factors(quantity, _weekly_price(tracer, week), factor)


def _weekly_share(tracer: Tracer, row: Row) -> Operand:
    monday = datetime.combine(row["week_start"], datetime.min.time())
    span = "start >= ? and start < ?", monday, monday + timedelta(days=7)
    held = tracer.rows("reserve_holders", *span, unit=row["unit"], is_short_term_only=False)
    if row["contract"]:
        held = [each for each in held if (each["agent"], each["contract"]) == (row["agent"], row["contract"])]
    if not held:
        return 1
    mean = sum_of(held, "share") / len(tracer.rows("intervals", *span))
    share = taken(tr("Share of the unit under contracts in the week"), mean, "", "reserve_holders")
    return share if row["contract"] else 1 - share


def breach(tracer: Tracer, term: Row) -> Factors:
    unit = term["unit"]
    if not tracer.sees(unit):
        return _withheld(tracer, term)
    row = first_row(
        row
        for row in tracer.rows("weekly_compensations", agent=term["party"], unit=unit)
        if words_of(row["service"], row["week_start"], row["for_unit"] != unit and row["for_unit"]) == term["detail"]
    )
    key = {name: row[name] for name in ("unit", "service", "for_unit", "week_start")}
    found, week = (
        tracer.row("reserve_breaches", **key),
        tracer.row("reserve_weeks", unit=unit, week_start=row["week_start"]),
    )
    if row["service"] == "medium_term" and not found["during_cuts"]:
        short = taken(tr("Reserve that it lacked"), found["shortfall_mw"], "MW", "reserve_breaches", ALLOCATED)
        quantity, price = (
            step(tr("Shortfall in the week"), row["quantity"], "MW·h", short * _paid_hours(week)),
            _weekly_price(tracer, week),
        )
    else:
        quantity = taken(tr("Reserve committed in the week"), row["quantity"], "MW·h", "reserve_commitments", ALLOCATED)
        price = taken(tr("Its mean price"), row["price"], tracer.per("MW·h"), "reserve_commitments", ALLOCATED)
    node = tracer.row("inputs.units", unit=unit)["node"]
    factor = step(tr("Factor"), row["factor"], "", tracer.parameter(row["parameter"]) * tracer.adaptation_factor(node))
    return Factors(-quantity, price, factor)

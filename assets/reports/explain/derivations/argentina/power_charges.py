"""Demand's three charges for power, and the default of an interruptible user (§2.5.3)."""

from dataclasses import replace
from datetime import date

from assets.language import joined, tr
from assets.reports.explain.derivations.argentina.contracts import delivered
from assets.reports.explain.derivations.argentina.given_charges import moved_share
from assets.reports.explain.derivations.argentina.power_demand import purchase
from assets.reports.explain.derivations.argentina.reserves import credit
from assets.reports.explain.derivations.argentina.unit_energy import traded_share
from assets.reports.explain.figures import MARKET_TOTAL, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, signed, total
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, sum_of
from assets.reports.explain.tree import remark
from assets.reports.explain.words import concept_title, moment, word

_CONCEPTS_OF_COSTS = {
    "called_base": "called_base_power",
    "top_up": "spinning_top_up",
    "primary": "primary_regulation",
    "secondary": "secondary_regulation",
    "forced": "forced_compensation",
    "start": "start_compensation",
}
_OTHER_COSTS = {
    "backed_exports": tr("Contingent reserve that backs exports"),
    "unclaimed_surplus": tr("Pay for surplus power that nobody claimed"),
}


def power_charge(tracer: Tracer, term: Row, charge: str) -> Factors:
    article = term["rule"].rpartition(" ")[2]
    if article == "§2.5.2.4":
        return credit(tracer, term)
    if article == "§3.2.3.4":
        return _penalty_credit(tracer, term)
    if article == "§4.11":
        return _supplied(tracer, term)
    if article == "§4.13.1":
        return _moved(tracer, term, charge)
    row = tracer.row("initial_power_charges", agent=term["party"], charge=charge, detail=term["detail"])
    consumer = row["detail"].removeprefix(row["kind"]).strip()
    consumer = (consumer.removesuffix("export").strip() if row["is_export"] else consumer) or term["party"]
    unit = "MW·h" if charge == "dispatched_power" else "MW"
    label = tr("The part that is this agent's")
    if tracer.sees(consumer):
        formula = purchase(tracer, consumer, charge, row["is_export"]) * traded_share(tracer, consumer, term["party"])
        quantity = step(label, row["quantity"], unit, formula)
    else:
        quantity = tracer.withheld(label, row["quantity"], unit, "initial_power_charges")
    return Factors(-quantity, price_of(tracer, row["kind"], row["node"], unit), tracer.adaptation_factor(row["node"]))


def price_of(tracer: Tracer, kind: str, node: str, unit: str) -> Figure:
    """One of the month's prices of power: given, or the month's cost over all that demand buys."""
    area = tracer.row("node_areas", node=node)["area"]
    row = first_row(row for row in tracer.rows("applied_power_prices", kind=kind) if row["area"] in (None, area))
    label = tr("The month's price ({kind})", kind=word(kind))
    if row["file"]:
        return given(label, row["price"], tracer.per(unit), row)
    formula = _unit_cost(tracer, kind, None, unit)
    if kind == "services":
        formula += _unit_cost(tracer, kind, tracer.row("power_purchases", kind=kind, area=area)["charged_area"], unit)
    return step(label, row["price"], tracer.per(unit), formula)


def _unit_cost(tracer: Tracer, kind: str, area: str | None, unit: str) -> Operand:
    if not (costs := tracer.rows("power_costs", kind=kind, area=area)):
        return 0
    items = total(
        taken(_cost_title(tracer, row["item"]), row["amount"], tracer.currency, "power_costs", MARKET_TOTAL)
        for row in costs
    )
    rows = tracer.rows("power_purchases", kind=kind, is_spared=False, **({"charged_area": area} if area else {}))
    bought = sum(row["quantity"] * (row["adaptation_factor"] if kind == "services" else 1) for row in rows)
    if area:
        cost = tr("Balance of primary regulation in {area}", area=area)
        items = taken(cost, sum_of(costs, "amount"), tracer.currency, "power_costs", MARKET_TOTAL)
        label = tr("All that is charged for it in {area}", area=area)
    else:
        items, label = step(tr("The month's cost"), None, tracer.currency, items), tr("All that is charged for it")
    return items / taken(label, round(bought, 6), unit, "power_purchases", MARKET_TOTAL)


def _cost_title(tracer: Tracer, item: str) -> str:
    """Most items of cost are what the market pays under one concept."""
    snapshot = tracer.stored.snapshot
    concepts = (_CONCEPTS_OF_COSTS.get(item, item), f"{item}_reserve")
    titles = (concept_title(snapshot, name) for name in concepts if name in snapshot.manifest["concepts"])
    return next(titles, _OTHER_COSTS.get(item) or word(item))


def _own_charge(tracer: Tracer, rows: list[Row], label: str) -> Figure:
    """The sum of an agent's terms of a charge, which are explained under their own line."""
    return taken(
        label, sum_of(rows, "amount"), tracer.currency, "initial_power_charges", tr("from the line of that charge")
    )


def _penalty_credit(tracer: Tracer, term: Row) -> Factors:
    own = _own_charge(
        tracer,
        tracer.rows("initial_power_charges", agent=term["party"], charge="reserve"),
        tr("Its charge for reserve"),
    )
    label, row = tr("Share that is credited"), tracer.row("power_prices", kind="penalty_credit")
    if row["file"]:
        return Factors(own, given(label, row["price"], "", row))
    paid = -sum_of([*tracer.rows("flexible_demand_penalty"), *tracer.rows("interruption_penalty")], "amount")
    penalties = taken(tr("All of demand's penalties"), paid, tracer.currency, "power_prices", MARKET_TOTAL)
    charged = sum_of(tracer.rows("initial_power_charges", charge="reserve"), "amount")
    charges = taken(tr("All charges for reserve"), charged, tracer.currency, "initial_power_charges", MARKET_TOTAL)
    return Factors(own, step(label, row["price"], "", penalties / charges))


def _supplied(tracer: Tracer, term: Row) -> Factors:
    """A supply contract's energy in the paid hours, whose charge moves from its buyer to its seller."""
    name = term["detail"]
    node = tracer.row("inputs.agents", agent=tracer.row("inputs.contracts", contract=name)["buyer"])["node"]
    tracer.stored.columns("paid_intervals")
    where = "start in (select start from paid_intervals)"

    def interval(row: Row) -> Figure:
        figure = delivered(tracer, row)
        return replace(figure, label=joined(", ", [moment(row["start"]), figure.label]))

    energy = tracer.summed("contract_energy", "mwh", "MWh", interval, where, contract=name)
    quantity = step(tr("Delivered in the paid hours"), abs(term["quantity"]), "MW·h", energy)
    price = price_of(tracer, "dispatched_power", node, "MW·h")
    return Factors(signed(term["quantity"], quantity), price, tracer.adaptation_factor(node))


def _moved(tracer: Tracer, term: Row, charge: str) -> Factors:
    name = term["detail"]
    buyer = tracer.row("inputs.contracts", contract=name)["buyer"]
    own = _own_charge(
        tracer,
        tracer.rows("initial_power_charges", agent=buyer, charge=charge, is_export=False),
        tr("The buyer's charge"),
    )
    agreed = moved_share(tracer, name, f"seller_takes_{charge}")
    share = step(tr("Mean share over the month's days"), term["factor"], "", agreed, otherwise="passed_power_charges")
    return Factors(own if term["party"] == buyer else -own, 1, share)


def interruption(tracer: Tracer, term: Row) -> Factors:
    agent, (kind, day) = term["party"], term["detail"].split()
    row = tracer.row("known_offences", agent=agent, kind=kind, date=date.fromisoformat(day))
    label = tr("Cost of the reserves that it was spared")
    if row["cost"] is not None:
        cost = given(label, row["cost"], tracer.currency, row)
    else:
        spared = [
            each
            for each in tracer.rows("power_purchases", agent=agent, is_spared=True)
            if {"ten_minute": "ten_minutes", "cold": "twenty_minutes"}.get(each["kind"], "one_hour") == kind
            and tracer.rows("applied_power_prices", kind=each["kind"])
        ]
        formula: Operand = 0
        if spared:
            node = spared[0]["node"]
            prices = total(
                price_of(tracer, each["kind"], node, "MW")
                for each in spared
                if tracer.row("applied_power_prices", kind=each["kind"])["price"]
            )
            formula = purchase(tracer, agent, "reserve", False) * prices * tracer.adaptation_factor(node)
        notes = [remark(tr("Default on {day}", day=moment(row["date"])), row)]
        cost = step(
            label,
            term["price"],
            tracer.currency,
            formula,
            notes=notes,
            otherwise=None if term["price"] else "power_purchases",
        )
    ending = "_during_cuts" if row["during_cuts"] else "_repeated" if row["is_repeated"] else ""
    return Factors(-1, cost, tracer.parameter(f"default_factor{ending}"))

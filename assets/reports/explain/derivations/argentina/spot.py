"""Terms that value an interval's energy or power at a spot, seasonal or day-ahead price."""

from decimal import Decimal

from assets.language import tr
from assets.reports.explain.derivations.argentina.positions import leg, matched_bid, position
from assets.reports.explain.derivations.argentina.unit_energy import border_flow, excess, own_energy
from assets.reports.explain.figures import given, step, taken
from assets.reports.explain.formulas import at_least_zero, signed
from assets.reports.explain.prices import market_price, node_factor, node_price
from assets.reports.explain.readings import TAKEN, metered
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer
from assets.reports.explain.tree import remark
from assets.reports.explain.words import number, word


def spot_energy(tracer: Tracer, term: Row) -> Factors:
    is_at_market = term["rule"].endswith(("§4.9", "§4.10"))
    price = market_price(tracer, term["start"]) if is_at_market else node_price(tracer, term["node"], term["start"])
    return Factors(position(tracer, term, term["unit"], term["detail"]), price)


def seasonal_energy(tracer: Tracer, term: Row) -> Factors:
    band, _, detail = term["detail"].partition(" ")
    row = tracer.row("interval_seasonal_prices", agent=term["party"], start=term["start"])
    price = given(tr("Seasonal price, {band} band", band=word(band)), row["price"], tracer.per("MWh"), row)
    return Factors(position(tracer, term, term["unit"], detail or None), price)


def non_agent_energy(tracer: Tracer, term: Row) -> Factors:
    start = term["start"]
    row = tracer.row("positions", agent=term["party"], start=start, node=term["node"], mwh=term["quantity"])
    supply = tracer.in_force("inputs.non_agent_supply", start, agent=term["party"])[0]
    if supply["source"] == "thermal":
        price = given(tr("Added thermal cost"), supply["price"], tracer.per("MWh"), supply)
    else:
        is_surplus = supply["source"] == "surplus_hydro"
        formula = market_price(tracer, start) if is_surplus else tracer.in_currency("failure_4_cost", start.date())
        source = remark(tr("Supplied from: {source}", source=word(supply["source"])), supply)
        price = step(tr("Price"), term["price"], tracer.per("MWh"), formula, notes=[source])
    return Factors(position(tracer, term, row["unit"], row["detail"]), price)


def beyond_orders(tracer: Tracer, term: Row) -> Factors:
    return Factors(excess(tracer, term["unit"], term["start"]), 0)


def day_ahead(tracer: Tracer, term: Row) -> Factors:
    side = "sell" if term["quantity"] > 0 else "buy"
    bids = tracer.rows("day_ahead", agent=term["party"], start=term["start"], side=side, mwh=abs(term["quantity"]))
    row = next((bid for bid in bids if bid["bid_price"] == (term["detail"] and Decimal(term["detail"]))), bids[0])
    unit = tracer.per("MWh")
    cleared = taken(
        tr("Day-ahead price at the Market"), row["market_price"], unit, "day_ahead", tr("from the day-ahead clearing")
    )
    factor = node_factor(tracer, tracer.row("prices", node=term["node"], start=term["start"]), is_dispatched=True)
    price = step(tr("Day-ahead price at the node"), term["price"], unit, cleared * factor, otherwise="day_ahead")
    return Factors(signed(term["quantity"], matched_bid(row)), price)


def contract_transport(tracer: Tracer, term: Row) -> Factors:
    formula = node_price(tracer, term["node"], term["start"]) - market_price(tracer, term["start"])
    return Factors(
        leg(tracer, term), step(tr("The node's price less the Market's"), term["price"], tracer.per("MWh"), formula)
    )


def contract_power_transport(tracer: Tracer, term: Row) -> Factors:
    factor = step(tr("Adaptation factor less 1"), term["factor"], "", tracer.adaptation_factor(term["node"]) - 1)
    return Factors(leg(tracer, term), tracer.power_price(term["start"]), factor)


def spot_power(tracer: Tracer, term: Row) -> Factors:
    start, label = term["start"], tr("Power taken from the spot market")
    if term["unit"]:
        power = own_energy(tracer, tracer.row("own_energy", agent=term["party"], unit=term["unit"], start=start), TAKEN)
    else:
        flow = tracer.row("border_flows", operation=term["detail"], start=start)
        formula = border_flow(tracer, flow)
        if flow["direction"] == "import":
            nominated = given(
                tr("Energy nominated for {operation}", operation=term["detail"]), flow["nominated_mwh"], "MWh", flow
            )
            power = step(label, -term["quantity"], "MW·h", nominated - formula, otherwise="spot_power")
        else:
            power = step(label, -term["quantity"], "MW·h", formula, otherwise="spot_power")
    return Factors(-power, tracer.power_price(start), tracer.adaptation_factor(term["node"]))


def flexible_demand(tracer: Tracer, term: Row) -> Factors:
    agent, start = term["party"], term["start"]
    row = tracer.row("flexible_use", agent=agent, start=start)
    offers = [
        remark(tr("Offer of {mw} MW at {price}", mw=number(offer["mw"]), price=number(offer["price"])), offer)
        for offer in tracer.in_force("inputs.flexible_demand", start, agent=agent)
        if offer["price"] < row["forecast_price"]
    ]
    dispatched = taken(tr("Demand that was dispatched"), row["dispatched_mwh"], "MWh", "flexible_use", notes=offers)
    formula = at_least_zero(metered(tracer, agent, start, TAKEN)) - dispatched * (
        1 + tracer.parameter("flexible_tolerance")
    )
    beyond = step(tr("Energy beyond the tolerance"), row["excess_mwh"], "MWh", formula)
    return Factors(-beyond, node_price(tracer, term["node"], start), tracer.parameter("flexible_penalty_factor"))

"""Explains the unit, import or export that set a price under Argentina's rules, down to the cost that it declared."""

from assets.language import tr
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, place
from assets.reports.explain.words import number, word


def marginal_unit(stored: Stored, unit: Row, rule: Row) -> Branch:
    """`unit` is a row of `dispatched_units`, and `rule` is the interval's row of `area_prices`."""
    code, start = unit["unit"], rule["start"]
    is_trade = unit["role"] in ("import", "export")
    output = stored.rows("offer_dispatch" if is_trade else "dispatch", unit=code, start=start)[0]
    text = tr(
        "set by {unit}, at {mw} of {capacity} MW",
        unit=code,
        mw=number(output["mw"]),
        capacity=number(unit["capacity_mw"]),
    )
    if held := output.get("regulation_mw", 0) + output.get("operating_mw", 0):
        text += tr(", with {mw} held as reserve", mw=number(held))
    if unit["role"] == "thermal":
        return Branch("marginal_unit", text, output, _declaration(stored, unit, rule, output))
    offers = [
        Branch(unit["role"] if is_trade else "water_value", _offer(row, is_trade) + place(row), row)
        for row in stored.rows("interval_offers", "file is not null", unit=code, start=start)
    ]
    return Branch("marginal_unit", text, output, [*offers, *([water_cost(rule)] if rule["water_condition"] else [])])


def water_cost(rule: Row) -> Branch:
    """Explains the cost of water, which replaces the water value in an area that is split off from the Market."""
    if rule["water_condition"] == "normal":
        price = number(rule["representative_price"] or 0)
        how = tr("its water value, or else the representative price {price}", price=price)
    elif rule["water_condition"] == "full":
        how = tr("the cost of hydro upkeep (COMH), as it cannot store its water")
    else:
        how = tr("halfway from the cost of hydro upkeep (COMH) to its water value, or else to the representative price")
    text = tr("cost of water {cost}: {how} (Anexo 26 §3.2)", cost=number(rule["hydro_cost"]), how=how)
    return Branch("water_cost", text)


def _offer(offer: Row, is_trade: bool) -> str:
    cost = number(offer["cost"])
    if is_trade:
        return tr("offered at {cost}", cost=cost)
    if "band" in offer["source"]:
        return tr("water value {cost} for band {band}", cost=cost, band=offer["source"].split()[-1])
    return tr("water value {cost}", cost=cost)


def _declaration(stored: Stored, unit: Row, rule: Row, output: Row) -> list[Branch]:
    """The block of a thermal unit's costs that set the price, and the cap on that cost if the cap applied."""
    code, start = unit["unit"], rule["start"]
    day = {"date": start.date(), "band": stored.rows("intervals", start=start)[0]["band"]}
    factor = stored.rows("prices", node=unit["node"], start=start)[0]["node_factor"]
    own_price = stored.rows("area_prices", area=unit["area"], start=start)[0]["dispatch_price"]
    # Find the block whose cost at the Market is nearest to the price. In a tie, prefer one that is not yet fully used.
    block = min(
        stored.rows("costs", unit=code, **day),
        key=lambda row: (abs(row["cost"] / factor - own_price), row["up_to_mw"] <= output["mw"]),
    )
    text = tr(
        "CVPD {cost} on {fuel} up to {mw} MW, ÷ node factor {factor}",
        cost=number(block["cost"]),
        fuel=word(block["fuel"]),
        mw=number(block["up_to_mw"]),
        factor=number(factor),
    )
    declared = block["declared_cost"]
    text += tr("; it declared nothing") if declared is None else tr("; it declared {cost}", cost=number(declared))
    cost = Branch("cost", text + place(block), block)
    return [cost] if declared == block["cost"] else [cost, _cap(stored, unit, block, day)]


def _cap(stored: Stored, unit: Row, block: Row, day: Row) -> Branch:
    cap = stored.rows("cost_caps", unit=unit["unit"], fuel=block["fuel"], **day)[0]
    fuel = stored.rows("reference_prices", plant=unit["plant"], fuel=block["fuel"], date=day["date"])[0]
    if fuel["origin"].startswith("as_"):
        origin = tr("priced as {fuel}", fuel=word(fuel["origin"].removeprefix("as_")))
    else:
        origin = tr("given", context="fuel price") if fuel["origin"] == "given" else tr("La Plata's, plus freight")
    text = tr(
        "cap {cap} (Anexo 13 §3), from the reference price {price} ({origin})",
        cap=number(cap["cap"]),
        price=number(fuel["price"]),
        origin=origin,
    )
    return Branch("cost_cap", text + place(fuel), cap)

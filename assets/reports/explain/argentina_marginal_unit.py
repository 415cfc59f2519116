"""Explains the unit, import or export that set a price under Argentina's rules, down to the cost that it declared."""

from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, place, shown

_WATER_COSTS = {
    "normal": "its water value, or else the representative price {representative_price}",
    "full": "hydro_upkeep_cost, as it cannot store its water",
    "forced": "halfway from hydro_upkeep_cost to its water value, or else to the representative price",
}


def marginal_unit(stored: Stored, unit: Row, rule: Row) -> Branch:
    """`unit` is a row of `dispatched_units`, and `rule` is the interval's row of `area_prices`."""
    code, start = unit["unit"], rule["start"]
    is_trade = unit["role"] in ("import", "export")
    output = stored.rows("offer_dispatch" if is_trade else "dispatch", unit=code, start=start)[0]
    text = f"set by {code}, at {shown(output['mw'])} of {shown(unit['capacity_mw'])} MW"
    if held := output.get("regulation_mw", 0) + output.get("operating_mw", 0):
        text += f", with {shown(held)} held as reserve"
    if unit["role"] == "thermal":
        return Branch("marginal_unit", text, output, _declaration(stored, unit, rule, output))
    kind, name = (unit["role"], "offered at") if is_trade else ("water_value", "water value")
    offers = [
        Branch(kind, f"{name} {shown(row['cost'])}{_band_suffix(row)}{place(row)}", row)
        for row in stored.rows("interval_offers", "file is not null", unit=code, start=start)
    ]
    return Branch("marginal_unit", text, output, [*offers, *([water_cost(rule)] if rule["water_condition"] else [])])


def water_cost(rule: Row) -> Branch:
    """Explains the cost of water, which replaces the water value in an area that is split off from the Market."""
    how = _WATER_COSTS[rule["water_condition"]].format(representative_price=shown(rule["representative_price"]))
    return Branch("water_cost", f"cost of water {shown(rule['hydro_cost'])}: {how} (Anexo 26 §3.2)")


def _band_suffix(offer: Row) -> str:
    return f" for {offer['source']}" if "band" in offer["source"] else ""


def _declaration(stored: Stored, unit: Row, rule: Row, output: Row) -> list[Branch]:
    """The block of a thermal unit's costs that set the price, and the cap on that cost."""
    code, start = unit["unit"], rule["start"]
    day = {"date": start.date(), "band": stored.rows("intervals", start=start)[0]["band"]}
    factor = stored.rows("prices", node=unit["node"], start=start)[0]["node_factor"]
    own_price = stored.rows("area_prices", area=unit["area"], start=start)[0]["dispatch_price"]
    # Find the block whose cost at the Market is nearest to the price. In a tie, prefer one that is not yet fully used.
    block = min(
        stored.rows("costs", unit=code, **day),
        key=lambda row: (abs(row["cost"] / factor - own_price), row["up_to_mw"] <= output["mw"]),
    )
    cap = stored.rows("cost_caps", unit=code, fuel=block["fuel"], **day)[0]
    fuel = stored.rows("reference_prices", plant=unit["plant"], fuel=block["fuel"], date=day["date"])[0]
    declared = "nothing" if block["declared_cost"] is None else shown(block["declared_cost"])
    return [
        Branch(
            "cost",
            f"CVPD {shown(block['cost'])} on {block['fuel']} up to {shown(block['up_to_mw'])} MW, "
            f"÷ node factor {shown(factor)}; it declared {declared}{place(block)}",
            block,
        ),
        Branch(
            "cost_cap",
            f"cap {shown(cap['cap'])} (Anexo 13 §3), "
            f"from the reference price {shown(fuel['price'])} ({fuel['origin']}){place(fuel)}",
            cap,
        ),
    ]

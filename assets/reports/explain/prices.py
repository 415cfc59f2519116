"""Explains a node's price in one hour: the rule's steps, and the unit and declaration that set it."""

from collections.abc import Iterator
from datetime import datetime

from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, place, row_branch, shown
from assets.workspace.problems import refusal, suggestion

_IN_FORCE = "valid_from <= ? and valid_to > ?"


def explain_price(stored: Stored, node: str, hour: datetime | None) -> Branch:
    """With no hour, the dearest one."""
    found = stored.rows("prices", "start = coalesce(?, start)", hour, node=node)
    if not found:
        nodes = [row["node"] for row in stored.rows("inputs.nodes")]
        raise refusal(
            f"{stored.snapshot} has no node {node}.", f"{suggestion(node, nodes)}A price is explained by its node."
        )
    price = max(found, key=lambda row: row["price"])
    hour = price["start"]
    branch = Branch("price", f"price at {node} on {shown(hour)}: {shown(price['price'])}", price)
    if stored.snapshot.manifest["options"]["keep_prices"]:
        branch.children.append(Branch("kept", "Kept as issued: explain it with --revision, in the one that set it."))
        return branch
    registry = stored.rows("inputs.nodes", node=node)[0]
    area = stored.rows("market_prices", area=registry["area"], start=hour)[0]
    text = f"{area['area']}'s price {shown(area['price'])} × node factor {shown(registry['node_factor'])} (§3.5.1)"
    branch.children = [Branch("node_factor", text + place(registry), registry), *_area_price(stored, area)]
    return branch


def parameter_branches(stored: Stored, names: list[str]) -> list[Branch]:
    branches = []
    for row in stored.rows("inputs.parameters_in_force", "list_contains(?::varchar[], parameter)", names):
        text = f"{row['parameter']} = {shown(row['value'])} ({row['unit']}) since {row['valid_from']}"
        branch = Branch("parameter", f"{text}; {row['article']}; source: {row['source']}{place(row)}", row)
        if row["parameter"] == "indexation" and row["value"]:
            branch.children = [row_branch("indexation", stored.rows("indexation")[-1])]
        branches.append(branch)
    return branches


def _area_price(stored: Stored, area: Row) -> Iterator[Branch]:
    hour = area["start"]
    if area["set_by"] == "given":
        for row in stored.rows("inputs.market_prices", _IN_FORCE, hour, hour, area=area["area"]):
            yield Branch("given", f"given, not dispatched{place(row)}", row)
        return
    if area["price"] != area["marginal_cost"]:
        cap = parameter_branches(stored, ["spot_price_cap"])
        yield Branch("cap", f"capped; the rule gives {shown(area['marginal_cost'])}", area, cap)
    rule = stored.rows("area_prices", area=area["area"], start=hour)[0]
    if rule["zone"] != stored.rows("dispatch_settings")[0]["market_area"]:
        yield Branch("local_price", "a local price: the area is split off from the Market (Anexo 26 §4.2)")
    steps = {name: shown(value) for name, value in rule.items()}
    text = "thermal cost {thermal_cost}, hydro cost {hydro_cost}, so {dispatch_price}; floor {floor}, ceiling {ceiling}"
    yield Branch("price_rule", f"{text.format(**steps)} (Anexo 5 §5.1–5.4)", rule)
    if rule["set_by"] in ("floor", "ceiling"):
        move = "fall" if rule["set_by"] == "floor" else "rise"
        yield Branch(
            rule["set_by"], f"held by the {rule['set_by']}: nothing changed from the hour before that lets it {move}"
        )
    elif units := stored.rows("dispatched_units", unit=rule["set_by"]):
        yield _marginal_unit(stored, units[0], rule)
    else:
        step = rule["set_by"]
        children = [*parameter_branches(stored, [f"{step}_cost"])]
        children += [
            row_branch("daily_exchange_rates", row) for row in stored.rows("daily_exchange_rates", date=hour.date())
        ]
        yield Branch("failure", f"set by the failure machine {step} (Anexo 5 §4)", {}, children)


def _marginal_unit(stored: Stored, unit: Row, rule: Row) -> Branch:
    code, hour = unit["unit"], rule["start"]
    output = stored.rows("dispatch", unit=code, start=hour)[0]
    branch = Branch(
        "marginal_unit", f"set by {code}, at {shown(output['mw'])} of {shown(unit['capacity_mw'])} MW", output
    )
    if not unit["is_thermal"]:
        water = stored.rows("inputs.water_values", _IN_FORCE, hour, hour, unit=code)
        branch.children = [
            Branch("water_value", f"water value {shown(row['value'])}{place(row)}", row) for row in water
        ]
        return branch
    day = {"date": hour.date(), "band": stored.rows("hours", start=hour)[0]["band"]}
    # The block whose cost at the Market is the price; of equals, one that the unit has yet to fill.
    block = min(
        stored.rows("costs", unit=code, **day),
        key=lambda row: (
            abs(row["cost"] / unit["node_factor"] - rule["dispatch_price"]),
            row["up_to_mw"] <= output["mw"],
        ),
    )
    cap = stored.rows("cost_caps", unit=code, fuel=block["fuel"], **day)[0]
    plant = stored.rows("inputs.units", unit=code)[0]["plant"]
    fuel = stored.rows("reference_prices", plant=plant, fuel=block["fuel"], date=day["date"])[0]
    declared = "nothing" if block["declared_cost"] is None else shown(block["declared_cost"])
    branch.children = [
        Branch(
            "cost",
            f"CVPD {shown(block['cost'])} on {block['fuel']} up to {shown(block['up_to_mw'])} MW, "
            f"÷ node factor {shown(unit['node_factor'])}; it declared {declared}{place(block)}",
            block,
        ),
        Branch(
            "cost_cap",
            f"cap {shown(cap['cap'])} (Anexo 13 §3), "
            f"from the reference price {shown(fuel['price'])} ({fuel['origin']}){place(fuel)}",
            cap,
        ),
    ]
    return branch

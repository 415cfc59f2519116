"""Explains a node's price in one interval: its node factor, the rule's steps, and what set it."""

from collections.abc import Iterator
from datetime import datetime

from assets.reports.explain.marginal import marginal_unit, water_cost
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
    area = stored.rows("market_prices", area=stored.rows("node_areas", node=node)[0]["area"], start=hour)[0]
    given = stored.rows("given_factors", node=node, start=hour)[0]
    is_derived = area["set_by"] != "given" and stored.rows("inputs.lines")
    text = f"{area['area']}'s price {shown(area['price'])} × node factor {shown(price['node_factor'])}"
    origin = ", from the losses on the lines" if is_derived else place(given)
    branch.children = [Branch("node_factor", text + origin, given), *_area_price(stored, area)]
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
    if stored.snapshot.has("marginal_units"):
        unit = stored.rows("marginal_units", area=area["area"], start=hour)[0]
        cost = [row_branch("unit_hours", row) for row in stored.rows("unit_hours", unit=unit["unit"], start=hour)]
        cost += [
            row_branch("inputs.unit_declarations", row)
            for row in stored.rows("inputs.unit_declarations", _IN_FORCE, hour, hour, unit=unit["unit"])
        ]
        text = f"set by {unit['unit']} as {unit['reason'].replace('_', ' ')}: {shown(unit['cost'])} at its node"
        yield Branch("marginal_unit", text, unit, cost)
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
    if rule["shortage_share"]:
        yield _shortage(stored, rule)
    if rule["set_by"] in ("floor", "ceiling"):
        move = "fall" if rule["set_by"] == "floor" else "rise"
        text = f"held by the {rule['set_by']}: nothing changed from the interval before that lets it {move}"
        yield Branch(rule["set_by"], text)
    elif units := stored.rows("dispatched_units", unit=rule["set_by"]):
        yield marginal_unit(stored, units[0], rule)
    elif rule["water_condition"]:
        yield Branch("marginal_unit", f"set by {rule['set_by']}, which is being cut", {}, [water_cost(rule)])
    else:
        step = rule["set_by"]
        children = [*parameter_branches(stored, [f"{step}_cost"])]
        children += [
            row_branch("daily_exchange_rates", row) for row in stored.rows("daily_exchange_rates", date=hour.date())
        ]
        yield Branch("failure", f"set by the failure machine {step} (Anexo 5 §4)", {}, children)


def _shortage(stored: Stored, rule: Row) -> Branch:
    start = rule["start"]
    region = stored.rows("area_demand", area=rule["area"], start=start)[0]["region"]
    finish = stored.rows("intervals", start=start)[0]["finish"]
    weighted = stored.rows("area_shortages", area=rule["area"], start=start)[0]
    spans = stored.rows("inputs.shortages", "valid_from < ? and valid_to > ?", finish, start, area=region)
    text = (
        f"short for {shown(rule['shortage_share'])} of the interval, by demand: the rest is at "
        f"{shown(rule['forecast_price'])}, and failure costs add {shown(weighted['cost'])} (Anexo 5 §5.4, §5.5)"
    )
    return Branch("shortage", text, weighted, [row_branch("inputs.shortages", row) for row in spans])

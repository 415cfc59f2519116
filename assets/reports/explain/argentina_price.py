"""Explains a dispatched price under Argentina's rules (Anexo 5 §5)."""

from collections.abc import Iterator

from assets.reports.explain.argentina_marginal_unit import marginal_unit, water_cost
from assets.reports.explain.parameters import parameter_branches
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, row_branch, shown


def price_steps(stored: Stored, area: Row) -> Iterator[Branch]:
    """Yields each step of the price rule, and then what set the price. `area` is a row of `market_prices`."""
    hour = area["start"]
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
        yield shortage(stored, rule)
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


def shortage(stored: Stored, rule: Row) -> Branch:
    """Explains the price of an interval that had a shortage for all or part of its length."""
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

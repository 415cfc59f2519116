"""Explains a dispatched price under Argentina's rules (Anexo 5 §5)."""

from collections.abc import Iterator

from assets.language import tr
from assets.reports.explain.argentina_marginal_unit import marginal_unit, water_cost
from assets.reports.explain.parameters import parameter_branches
from assets.reports.explain.stored import IN_FORCE, Row, Stored
from assets.reports.explain.tree import Branch, remark
from assets.reports.explain.words import moment, number, word

_RULE_FIGURES = ("thermal_cost", "hydro_cost", "dispatch_price", "floor", "ceiling")
_HELD_BY = {
    "floor": tr("held by the floor: nothing changed from the interval before that lets it fall"),
    "ceiling": tr("held by the ceiling: nothing changed from the interval before that lets it rise"),
}


def price_steps(stored: Stored, area: Row) -> Iterator[Branch]:
    """Yields each step of the price rule, and then what set the price. `area` is a row of `market_prices`."""
    hour = area["start"]
    if area["price"] != area["marginal_cost"]:
        cap = parameter_branches(stored, ["spot_price_cap"])
        yield Branch("cap", tr("capped; the rule gives {cost}", cost=number(area["marginal_cost"])), area, cap)
    rule = stored.rows("area_prices", area=area["area"], start=hour)[0]
    if rule["zone"] != stored.rows("dispatch_settings")[0]["market_area"]:
        yield Branch("local_price", tr("a local price: the area is split off from the Market (Anexo 26 §4.2)"))
    text = tr(
        "thermal cost {thermal_cost}, hydro cost {hydro_cost}, so {dispatch_price}; floor {floor}, ceiling {ceiling} "
        "(Anexo 5 §5.1–5.4)",
        **{name: "—" if rule[name] is None else number(rule[name]) for name in _RULE_FIGURES},
    )
    yield Branch("price_rule", text, rule)
    if rule["shortage_share"]:
        yield shortage(stored, rule)
    if rule["set_by"] in _HELD_BY:
        yield Branch(rule["set_by"], _HELD_BY[rule["set_by"]])
    elif units := stored.rows("dispatched_units", unit=rule["set_by"]):
        yield marginal_unit(stored, units[0], rule)
    elif rule["water_condition"]:
        text = tr("set by {unit}, which is being cut", unit=rule["set_by"])
        yield Branch("marginal_unit", text, {}, [water_cost(rule)])
    else:
        yield _failure(stored, rule)


def _failure(stored: Stored, rule: Row) -> Branch:
    day = rule["start"].date()
    rates = [
        remark(tr("Exchange rate on {day}: {rate}", day=moment(day), rate=number(row["rate"])), row)
        for row in stored.rows("inputs.exchange_rates", IN_FORCE, day, day)
    ]
    text = tr("set by failure machine {number} (Anexo 5 §4)", number=rule["set_by"].removeprefix("failure_"))
    cost = parameter_branches(stored, [f"{rule['set_by']}_cost"])
    return Branch("failure", text, {"set_by": rule["set_by"]}, [*cost, *rates])


def shortage(stored: Stored, rule: Row) -> Branch:
    """Explains the price of an interval that had a shortage for all or part of its length."""
    start = rule["start"]
    region = stored.rows("area_demand", area=rule["area"], start=start)[0]["region"]
    finish = stored.rows("intervals", start=start)[0]["finish"]
    weighted = stored.rows("area_shortages", area=rule["area"], start=start)[0]
    spans = stored.rows("inputs.shortages", "valid_from < ? and valid_to > ?", finish, start, area=region)
    text = tr(
        "short for {share} of the interval, by demand: the rest is at {price}, and failure costs add {cost} "
        "(Anexo 5 §5.4, §5.5)",
        share=number(rule["shortage_share"]),
        price=number(rule["forecast_price"]),
        cost=number(weighted["cost"]),
    )
    return Branch("shortage", text, weighted, [remark(_shortage_span(row), row) for row in spans])


def _shortage_span(row: Row) -> str:
    return tr(
        "Shortage in {area} from {start} to {end}: {mw} MW ({kind})",
        area=row["area"],
        start=moment(row["valid_from"]),
        end=moment(row["valid_to"]),
        mw=number(row["mw"]),
        kind=word(row["kind"]),
    )

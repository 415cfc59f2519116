"""What the demo's operator ordered: forced generation, a start, and an evening of cuts."""

from assets.demo.market import Market
from assets.demo.operation import FORCED, Operation
from assets.demo.tables import Tables, hours
from assets.workspace.month import Month


def registry(market: Market, months: list[Month]) -> Tables:
    span, turbine = (months[0].start, months[-1].end), market.first(technology="TG", flags="contracted")
    local = [agent for agent in market.consumers if agent.node == turbine.node and agent.kind != "self_generator"]
    user = market.of_kind("large_user")[1]
    return {
        "restrictions": [
            ("TENSION-NORTE", "voltage", local[0].code, *span),
            *(("RED-NORTE", "transmission", agent.code, *span) for agent in local),
        ],
        "forced_agreements": [("RED-NORTE", turbine.code, *span, 20)],
        "interruptible_power": [(user.code, *span, round(0.3 * user.peak_mw), round(0.2 * user.peak_mw))],
    }


def monthly(market: Market, month: Month, operation: Operation, rate: float, is_first: bool) -> Tables:
    cycle, turbine = (market.first(technology=technology, flags="contracted") for technology in ("CC", "TG"))
    noon, cuts = hours(month, 3, 12, 13), hours(month, 19, 20, 21)
    ran_mw = operation.mw[cycle.code][(operation.quarters >= noon[0]) & (operation.quarters < noon[1])].mean()
    peak_mw = sum(agent.peak_mw for agent in market.consumers)
    # After the first month the user is barred and saves no charges, so its default needs a given cost.
    cost = None if is_first else round(800 * rate)
    return {
        "forced_generation": [(turbine.code, *hours(month, *span), mw, code) for code, (span, mw) in FORCED.items()],
        "orders": [(cycle.code, *noon, round(0.7 * ran_mw))],
        "ordered_starts": [(cycle.code, *hours(month, 24, 5, 12))],
        "supply_cuts": [("generation", *cuts, round(0.02 * peak_mw))],
        "offences": [(market.of_kind("large_user")[1].code, cuts[0].date(), "one_hour", cost)],
    }

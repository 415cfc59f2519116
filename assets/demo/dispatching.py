"""The demo's grid, and the limits, offers and outages that its dispatch reads."""

from datetime import timedelta

from assets.demo.market import MARKET_NODE, Market
from assets.demo.tables import Tables, hours
from assets.workspace.month import Month

# Each line's reactance and resistance, per unit on 100 MVA, in the smallest market.
_LINES = {
    ("CHOCON", MARKET_NODE): (0.09, 0.006),
    ("MADRYN", "CHOCON"): (0.12, 0.01),
    ("LITORAL", MARKET_NODE): (0.02, 0.002),
    ("NORTE", "LITORAL"): (0.06, 0.005),
    ("CUYO", MARKET_NODE): (0.08, 0.007),
    ("CUYO", "NORTE"): (0.1, 0.009),
}
_SMALLEST_MW = 3000


def registry(market: Market, rate: float, has_lines: bool) -> Tables:
    comahue, patagonia = market.export_limit_mw("COMAHUE"), 2 * market.export_limit_mw("PATAGONIA")
    size, limits = (
        sum(unit.capacity_mw for unit in market.units) / _SMALLEST_MW,
        {"CHOCON": comahue, "MADRYN": patagonia},
    )
    colder = [(unit.code, 48, round(40 * unit.capacity_mw * rate)) for unit in market.units if unit.technology == "TV"]
    lines = [
        (f"{one}-{other}", one, other, round(x / size, 6), round(r / size, 6), limits.get(one))
        for (one, other), (x, r) in _LINES.items()
    ]
    links = [("COMAHUE", "CENTRO", comahue, comahue), ("PATAGONIA", "COMAHUE", patagonia, patagonia)]
    return {"start_costs": [*colder], **({"lines": [*lines]} if has_lines else {"links": [*links]})}


def monthly(market: Market, month: Month, rate: float, has_lines: bool) -> Tables:
    whole, days = (month.start, month.end), [hours(month, day, 0, 24) for day in range(month.days)]
    cycle, coal = market.first(technology="CC"), next(u for u in market.units if list(u.heat_rates) == ["coal"])
    users = market.of_kind("large_user")
    mill = users[month.number % len(users)]  # a different user each month, because breaches bar a user
    halved, peak_mw = market.export_limit_mw("COMAHUE") // 2, sum(agent.peak_mw for agent in market.consumers)
    works, fault = hours(month, 8, 6, 20), hours(month, 17, 14, 22)
    grid: Tables = {
        "link_limits": [
            ("COMAHUE", "CENTRO", *works, halved, halved, "maintenance"),
            ("COMAHUE", "CENTRO", *fault, halved, halved, "forced"),
        ],
        "node_factors": [("NORTE", *whole, "peak", 1.06), ("CHOCON", *whole, "valley", 0.96)],
    }
    if has_lines:
        grid = {"line_limits": [("CHOCON-EZEIZA", *works, halved, "maintenance"), ("CUYO-NORTE", *fault, 0, "forced")]}
    return grid | {
        "fuel_quotas": [(cycle.plant, "gas", *day, 1500) for day in days[9:12]],
        "fuel_stocks": [
            (coal.plant, "coal", month.start.date(), "count", 2500),
            (coal.plant, "coal", month.start.date() + timedelta(days=14), "delivery", 3500),
        ],
        "flexible_demand": [(mill.code, *whole, round(32 * rate, 2), round(0.6 * mill.peak_mw))],
        "shortages": [
            ("CENTRO", *hours(month, 19, 19.5, 20.25), "reserve", round(0.01 * peak_mw)),
            ("CENTRO", *hours(month, 19, 20, 20.2), "load_shedding", round(0.02 * peak_mw)),
        ],
    }

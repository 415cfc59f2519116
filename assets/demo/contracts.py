"""The demo's term market: a contract of each kind, and the cover that every large user must have."""

from assets.demo.market import EAST, MARKET_NODE, TRADER, WEST, Agent, Market
from assets.demo.operation import CALLED, FIRM_EXPORT_MW, FIRM_IMPORT_MW
from assets.demo.tables import Row, Tables, hours
from assets.workspace.month import Month

_COVER = 0.6
_LOAD_FACTOR = 0.8


def registry(market: Market, months: list[Month], rate: float, is_later_text: bool) -> Tables:
    span = (months[0].start, (months[-1] + 12).end)
    users, distributor = market.of_kind("large_user"), market.of_kind("distributor")[0]
    cycle, turbine = (market.first(technology=technology, flags="contracted") for technology in ("CC", "TG"))
    mill, curved, tolerant, interruptible = users[:4]
    exporter = market.first(technology="NU").agent
    contracts: list[Row] = [
        ("CURVA", cycle.agent, curved.code, *span, "fixed", band, round(share * curved.peak_mw, 1))
        for band, share in (("valley", 0.3), ("rest", 0.45), ("peak", 0.4))
    ]
    contracts += [
        ("DISTRIBUCION", cycle.agent, distributor.code, *span, "fixed", "", 25),
        ("RESERVA", turbine.agent, mill.code, *span, "reserve", "", round(0.3 * mill.peak_mw), turbine.code),
        ("IMPORTACION", EAST.code, distributor.code, *span, "fixed", "", FIRM_IMPORT_MW),
        ("EXPORTACION", exporter, WEST.code, *span, "fixed", "", FIRM_EXPORT_MW),
    ]
    contracts += [
        (f"A-{user.code}", seller, user.code, *span, "remainder" if user is curved else "share", "", _COVER)
        for user, seller in _sellers(market, users).items()
    ]
    clauses: dict[str, dict[str, object]] = {f"A-{user.code}": {} for user in users} | {
        "CURVA": {"reference_node": MARKET_NODE, "seller_takes_fixed": 0.5, "power_price": 2 * rate},
        "DISTRIBUCION": {"supply": "guaranteed", "penalty_price": 300 * rate, "in_tariffs": "yes"},
        "RESERVA": {"power_price": 1.5 * rate, "energy_price": 40 * rate},
        "IMPORTACION": {"backed_mw": FIRM_IMPORT_MW},
        "EXPORTACION": {"monthly_fee": 5000 * rate, "backed_mw": FIRM_EXPORT_MW / 2},
        f"A-{tolerant.code}": {"tolerance": 0.1, "seller_takes_reserve": 0.5, "seller_takes_services": 0.25},
        f"A-{interruptible.code}": {"interruptible_share": 0.5},
    }
    if is_later_text:
        clauses[f"A-{users[-1].code}"] = {"supply": "energy"}
    dates: dict[str, object] = {"from": span[0], "to": span[1]}
    return {
        "contracts": contracts,
        "contract_terms": [
            {"contract": code, "energy_price": 31 * rate} | dates | more for code, more in clauses.items()
        ],
        "firm_energy": [
            (unit.code, month, round(0.3 * unit.capacity_mw * 24 * month.days), round(0.8 * unit.capacity_mw))
            for unit in market.units
            for month in months[0].through(months[-1] + 11)
            if unit.technology in ("HI", "HB")
        ],
        "traded_shares": [(market.first(technology="EO").code, TRADER.code, *span, 0.5)],
        "agent_forecasts": [
            (user.code, *span, "", round(_LOAD_FACTOR * user.peak_mw, 1)) for user in (*users, distributor)
        ],
        "agent_months": [
            (user.code, month, round(1.1 * user.peak_mw, 1), None, round(60_000 * user.peak_mw * rate))
            for user in users
            for month in months[0].through(months[-1] + 3)
        ]
        + [
            (agent.code, month, round(1.1 * agent.peak_mw, 1))
            for agent in (*market.of_kind("distributor"), *market.of_kind("self_generator"))
            for month in months
        ],
    }


def monthly(market: Market, month: Month) -> Tables:
    evening = hours(month, *CALLED[0])
    return {"contract_calls": [("RESERVA", *evening), (f"A-{market.of_kind('large_user')[3].code}", *evening)]}


def _sellers(market: Market, users: list[Agent]) -> dict[Agent, str]:
    """Each user buys from the generator that has the most thermal power left."""
    left: dict[str, float] = {}
    for unit in (unit for unit in market.units if unit.is_steam):
        left[unit.agent] = left.get(unit.agent, 0) + unit.capacity_mw
    sellers = {}
    for user in users:
        sellers[user] = max(left, key=left.__getitem__)
        left[sellers[user]] -= user.peak_mw
    return sellers

"""The demo's trade across borders and for the day ahead, and its market's accounts."""

from assets.demo.market import EAST, NON_AGENT, TRADER, TRANSMITTER, WEST, Market
from assets.demo.operation import SPOT_EXPORT, SPOT_IMPORT, SPOT_MW
from assets.demo.tables import Tables, hours, weeks
from assets.workspace.month import Month
from assets.workspace.schemas.accounts import ACCOUNTS, POWER_ACCOUNTS


def registry(market: Market, months: list[Month], rate: float) -> Tables:
    span, importer = (months[0].start, months[-1].end), market.of_kind("distributor")[0]
    return {
        "interconnections": [(EAST.node, TRANSMITTER.code, *span, 100, round(900_000 * rate), "amortisation")],
        "firm_transport": [(EAST.node, importer.code, *span, 60, 0, 60)],
        "non_agent_supply": [(NON_AGENT.code, *span, "thermal", 45 * rate)],
        "opening_balances": [
            (fund, months[0], round(2e7 * rate * (fund == "STABILISATION_FUND"))) for fund in ACCOUNTS | POWER_ACCOUNTS
        ],
    }


def monthly(market: Market, month: Month, rate: float) -> Tables:
    seller, buyer = market.first(technology="CC", flags="contracted").agent, market.of_kind("large_user")[0]
    tomorrow, peak_mw = hours(month, 13, 8, 20), sum(agent.peak_mw for agent in market.consumers)
    holder, (day, first, _) = market.of_kind("distributor")[0], SPOT_IMPORT
    payers = [agent for agent in market.consumers if agent.kind != "non_agent"]
    prices = {"connection": 40, "complementary": 90, "reactive": 5}
    charges = {
        (agent.code, name): round(price * agent.peak_mw * rate) for agent in payers for name, price in prices.items()
    }
    income = sum(amount for (_, name), amount in charges.items() if name != "reactive")
    return {
        "border_offers": [
            ("SPOT-ESTE", TRADER.code, "import", *hours(month, *SPOT_IMPORT), SPOT_MW, 18 * rate, EAST.code),
            ("SPOT-OESTE", TRADER.code, "export", *hours(month, *SPOT_EXPORT), SPOT_MW, 60 * rate, WEST.code),
        ],
        "toll_agreements": [(EAST.node, holder.code, TRADER.code, *hours(month, day, first, first + 1), 1.2 * rate)],
        "day_ahead_bids": [(seller, "sell", *tomorrow, 10, 24 * rate), (buyer.code, "buy", *tomorrow, 6, 35 * rate)],
        "transport_income": [
            (since.date(), until.date(), round(4 * peak_mw * rate * (until - since).days), 0, TRANSMITTER.code)
            for since, until in weeks(month)
        ],
        "additional_energy_prices": [("seasonal", month.start.date(), month.end.date(), "", round(0.4 * rate, 2))],
        "given_charges": [
            *((agent, month, name, amount) for (agent, name), amount in charges.items()),
            (TRANSMITTER.code, month, "capacity", -income),
            (TRANSMITTER.code, month, "adaptation_overcost", -round(6 * peak_mw * rate)),
            (seller, month, "fuel_overcost", -round(3 * peak_mw * rate)),
            (holder.code, month, "shedding_penalty", round(900 * rate)),
        ],
    }

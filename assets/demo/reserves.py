"""The demo's reserves, with their offers, calls and offences, and the prices that demand pays for power."""

from collections.abc import Iterator
from datetime import datetime

import numpy as np
import pandas as pd

from assets.demo.market import Market, Unit
from assets.demo.operation import HYDRO_LOAD_FACTOR, Operation
from assets.demo.tables import Row, Tables, hours, weeks
from assets.workspace.month import Month

_REGULATION = {"secondary_maximum_share": 0.5, "exhausting_deviation": 0.15, "least_efficiency": 0.5}
_LATER_SHARES = {"operating_price": 0.2, "ten_minute_price": 0.1, "cold_price": 0.05}
_LATER_SHARES |= {"reliability_maximum": 0.3, "reliability_forced": 0.4}
# Each reserve requirement, as a share of the peak demand.
_NEEDS = {"ten_minute": 0.06, "cold": 0.1, "contingent": 0.12}
_LATER_NEEDS = {"four_hour": 0.04, "reliability": 0.25}
_SEASONAL_USD = {"base": 4.4, "reliability": 4.6, "reserve": 560, "services": 300}


def parameters(first: Month, is_later_text: bool) -> list[Row]:
    later = {f"{name}_share": share for name, share in _LATER_SHARES.items() if is_later_text}
    return [(name, first, value, "Valor inventado") for name, value in (_REGULATION | later).items()]


def registry(market: Market, months: list[Month], rate: float, is_later_text: bool) -> Tables:
    span, peak_mw = (months[0].start, months[-1].end), sum(agent.peak_mw for agent in market.consumers)
    upper, lower = (market.first(water=water) for water in ("value", "limit"))
    cycles = [unit for unit in market.units if unit.technology == "CC"]
    regulating = [unit for unit in market.units if unit.technology in ("TV", "CC", "TG") or unit.water]
    needs = _NEEDS | (_LATER_NEEDS if is_later_text else {})
    return {
        "reserve_requirements": [
            ("primary", *span, None, 0.03, None, 0.025),
            ("secondary", *span, None, 0.01),
            ("operating", *span, 60),
            *((service, *span, round(share * peak_mw)) for service, share in needs.items()),
        ],
        "reserve_limits": [("contingent", "PATAGONIA", *span, 20)],
        "regulating_units": [(unit.code, *span, None, 10 if unit is upper else None) for unit in regulating],
        "primary_agreements": [(market.first(technology="NU").code, upper.agent, *span)],
        "secondary_offers": [
            (upper.plant, *span, 0.3, "RIO"),
            (lower.plant, *span, 0.35, "RIO", "yes"),
            *((unit.plant, *span) for unit in cycles),
        ],
        "power_prices": [(f"seasonal_{kind}", *span, usd * rate) for kind, usd in _SEASONAL_USD.items()],
    }


def monthly(market: Market, month: Month, operation: Operation, rate: float, is_later_text: bool) -> Tables:
    random = np.random.default_rng([month.year, month.number])
    cycle, steam = market.first(technology="CC"), market.first(technology="TV")
    turbine = market.first(technology="TG", flags="contracted")
    idle = next(unit for unit in market.units if unit.technology == "TG" and list(unit.heat_rates) == ["gas_oil"])
    moments = pd.date_range(month.start, month.end, freq="2min", inclusive="left")
    forced = {"unit": turbine.code, "service": "cold", "mw": 10, "requester": market.of_kind("large_user")[0].code}
    forced |= dict(zip(("from", "to"), hours(month, 2, 0, 24), strict=True))
    return {
        "reserve_assignments": [*_predispatch(market, month, operation), *([forced] if is_later_text else [])],
        "reserve_offers": [
            row for unit in market.units for row in _offers(unit, month, rate, is_later_text, unit is idle, random)
        ],
        "reserve_transfers": [(cycle.code, idle.code, *weeks(month)[2], "medium_term", 20)],
        "reserve_calls": [
            (idle.code, *hours(month, 19, 19, 22), "cold", 40, 32),
            (turbine.code, *hours(month, 19, 19, 22), "ten_minute", 20, 20),
        ],
        "availability_findings": [(idle.code, *hours(month, 11, 9, 60), 0, hours(month, 7, 20, 21)[0])],
        "unit_offences": [(steam.code, hours(month, 15, 0, 1)[0].date(), "primary")],
        "frequency": list(zip(moments, random.normal(50, 0.06, len(moments)).round(3), strict=True)),
    }


def _predispatch(market: Market, month: Month, operation: Operation) -> Iterator[Row]:
    """The weekly reserves that the annual predispatch would assign. A unit gets none in a week of maintenance."""
    stops = [outage for outage in operation.outages if outage.cause == "maintenance"]

    def is_stopped(unit: Unit, since: datetime, until: datetime) -> bool:
        return any(stop.unit is unit and stop.start < until and stop.end > since for stop in stops)

    for unit in market.units:
        mw, is_cheap = unit.capacity_mw, unit.is_steam and next(iter(unit.heat_rates)) != "fuel_oil"
        for span in (span for span in weeks(month) if not is_stopped(unit, *span)):
            if is_cheap:
                yield unit.code, *span, "medium_term", round(0.85 * mw)
                yield unit.code, *span, "spinning", round(0.06 * mw)
            elif unit.technology == "HI":
                yield unit.code, *span, "medium_term", round(1.4 * HYDRO_LOAD_FACTOR * mw), None, round(0.9 * mw)
            elif unit.technology == "TG":
                yield unit.code, *span, "planned_cold", round(0.2 * mw)


def _offers(
    unit: Unit, month: Month, rate: float, is_later_text: bool, is_cheapest: bool, random: np.random.Generator
) -> Iterator[Row]:
    def price(lowest: float, highest: float) -> float:
        return round(rate * (lowest if is_cheapest else random.uniform(lowest, highest)), 2)

    def short_term_price(lowest: float, highest: float) -> float | None:
        drawn = price(lowest, highest)
        return None if is_later_text else drawn  # the later text fixes these prices

    offered, mw = (unit.code, month.start, month.end), unit.capacity_mw
    if unit.technology == "DI":
        yield *offered, "operating", mw, short_term_price(5, 9), 4
    if unit.technology == "TG":
        yield *offered, "ten_minute", round(0.4 * mw), short_term_price(3, 7), int(random.integers(7, 11))
        yield *offered, "cold", round(0.5 * mw), short_term_price(1.5, 5), int(random.integers(12, 21))
        yield *offered, "contingent", round(0.7 * mw), price(2, 6), None, mw
    if is_later_text and unit.technology in ("TG", "TV"):
        yield *offered, "four_hour", round(0.3 * mw), price(1, 3), 180
    if is_later_text and unit.technology in ("TG", "HI"):
        yield (
            *offered,
            "reliability",
            round(0.6 * mw),
            price(0.5, 2.5),
            None,
            None,
            None,
            1.3 if unit.technology == "HI" else None,
        )

"""The Market price of Anexo 5 §5, and by the same rule local prices (Anexo 26 §4.2)."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from solvers.pricing.margins import Margins, margins
from solvers.pricing.quotes import COST_DECIMALS, Quote, Quoter
from solvers.pricing.transport import transport_limits
from solvers.pricing.water_cost import Separation, SplitWater
from solvers.pricing.zones import Zone, price_zones
from solvers.schedule import Schedule
from solvers.system import TOLERANCE_MW, Floats, Role, System


@dataclass(frozen=True)
class AreaPrice:
    zone: str
    # What §5.3 compares from one interval to the next.
    demand_mw: float
    offered_mw: float
    costs_id: str  # changes whenever a CVPD, a water value or the fuel on offer does
    thermal_cost: float
    hydro_cost: float
    dispatch_price: float
    floor: float
    ceiling: float
    forecast_price: float  # PMPREV
    shortage_share: float
    price: float
    set_by: str
    representative_price: float  # PNR before node factors; in a linked area, what it would be were the area split off
    water_condition: str  # in a split area, the condition of the water of the plant that sets `hydro_cost`
    # A JSON list of the plants whose reservoirs were full as the area was, or would next be, split off.
    full_plants: str


Prices = dict[str, AreaPrice]  # by area


class Outages(Protocol):
    """The forced outages of the network (Anexo 26 §5)."""

    def cuts_off(self, interval: int, zone: Zone) -> bool: ...

    def representative_prices(self, interval: int, zone: Zone, recorded: Sequence[Prices]) -> Floats:
        """The representative price (PNR) by area. `recorded` holds only the prices of earlier intervals."""


@dataclass(frozen=True)
class PriceInputs:
    """The inputs that affect prices but not the dispatch. Arrays are by interval and area."""

    costs_id: Sequence[Sequence[str]]
    river_unit: Sequence[Sequence[str]]  # the first run-of-river or wind unit that is generating, or empty
    shortage_share: Floats  # the part of demand that was met while load was shed or reserve was short (§5.5)
    shortage_cost: Floats  # the failure cost over that part, weighted
    upkeep_cost: Floats  # by interval: COMH
    before: Prices = field(default_factory=dict)  # the interval before the first, if it is on record
    outages: Outages | None = None
    issued: dict[int, Prices] = field(default_factory=dict)  # by interval: the prices of an issued programme (§5.4)
    redispatch: int | None = None  # the interval with which a redispatch begins, which lifts the limits of §5.3


def spot_prices(system: System, schedule: Schedule, price_inputs: PriceInputs) -> list[Prices]:
    rule = _PriceRule(system, schedule, price_inputs)
    for interval in range(system.intervals):
        rule.recorded.append(rule.as_issued(interval) if interval in price_inputs.issued else rule.prices(interval))
    return rule.recorded


class _PriceRule:
    def __init__(self, system: System, schedule: Schedule, price_inputs: PriceInputs) -> None:
        self._margins = margins(system, schedule)
        transport = transport_limits(system, schedule, self._margins)
        schedule = replace(schedule, is_congested=transport.is_congested)
        self._system, self._schedule, self._given = system, schedule, price_inputs
        self._quoter = Quoter(system, schedule, self._margins, transport.is_stranded)
        self._water = SplitWater(system, schedule, self._margins)
        self.recorded: list[Prices] = []  # by interval, so far
        self._recall_water(price_inputs.before)
        self._demand, self._offered = _demand_and_offer(system, schedule, self._margins)
        self._spent = system.by_area(self._margins.spent_sources).astype(int)

    @property
    def _before(self) -> Prices:
        return self.recorded[-1] if self.recorded else self._given.before

    def _recall_water(self, prices: Prices) -> None:
        """Takes from another run's prices which reservoirs were full as their area was split off."""
        codes = self._system.areas.code
        for area, code in enumerate(codes):
            if code in prices and prices[code].zone != codes[self._system.areas.market]:
                self._water.recall(area, prices[code].full_plants)

    def as_issued(self, interval: int) -> Prices:
        """The issued prices, raised only where load was then really shed or reserve was short (§5.4, §5.5)."""
        codes, given = self._system.areas.code, self._given
        prices = {code: given.issued[interval][code] for code in codes}
        for area, code in enumerate(codes):
            if short := given.shortage_share[interval, area]:
                price = prices[code].forecast_price * (1 - short) + given.shortage_cost[interval, area]
                prices[code] = replace(prices[code], shortage_share=short, price=price)
        market = codes[self._system.areas.market]
        self._water.note_linked(interval, np.array([prices[code].zone == market for code in codes]))
        self._recall_water(prices)
        return prices

    def prices(self, interval: int) -> Prices:
        codes, zones = self._system.areas.code, list(price_zones(self._system, self._schedule, interval))
        names = {
            codes[area]: codes[zone.head if zone.weight[area] == zone.weight[zone.head] else area]
            for zone in zones
            for area in np.flatnonzero(zone.members)
        }
        is_comparable = names == {area: price.zone for area, price in self._before.items()}
        is_comparable &= interval != self._given.redispatch
        self._water.note_linked(interval, zones[0].members)
        prices: Prices = {}
        for zone in zones:
            prices |= self._zone_prices(interval, zone, names, self._before if is_comparable else {}, prices)
        return prices

    def _zone_prices(
        self, interval: int, zone: Zone, names: dict[str, str], comparable: Prices, so_far: Prices
    ) -> Prices:
        codes, market, given = self._system.areas.code, self._system.areas.market, self._given
        thermal = self._quoter.thermal_cost(zone, interval)
        separation = None if zone.head == market else self._separation(interval, zone, thermal, so_far[codes[market]])
        conditions = self._water_costs(interval, zone, separation) if separation else {}
        water = list(conditions) if separation else self._quoter.water_values(zone, interval)
        hydro, quote = self._quoter.dispatch_price(zone, interval, thermal, water)
        # The cost of water stands for the water value, so a change in it lifts the limits too.
        of_water = f" {min(water).cost:.6f}" if conditions else ""
        costs_id = {
            area: f"{given.costs_id[interval][area]} {self._spent[interval, area]}{of_water}"
            for area in np.flatnonzero(zone.members).tolist()
        }
        floor, ceiling = self._limits(interval, zone, costs_id, comparable if zone.is_uniform else {})
        forecast, set_by = _clipped(quote, floor, ceiling)
        prices = {}
        for area in costs_id:
            weight, short = zone.weight[area], given.shortage_share[interval, area]
            price = forecast * weight * (1 - short) + given.shortage_cost[interval, area]
            prices[codes[area]] = AreaPrice(
                zone=names[codes[area]],
                demand_mw=self._demand[interval, area],
                offered_mw=self._offered[interval, area],
                costs_id=costs_id[area],
                thermal_cost=thermal.cost * weight,
                hydro_cost=hydro.cost * weight,
                dispatch_price=quote.cost * weight,
                floor=floor,
                ceiling=ceiling,
                forecast_price=forecast * weight,
                shortage_share=short,
                price=price,
                set_by=set_by,
                representative_price=separation.representative_price[area] if separation else price,
                water_condition=conditions.get(hydro, ""),
                full_plants=self._water.full_plants(area),
            )
        return prices

    def _separation(self, interval: int, zone: Zone, thermal: Quote, at_market: AreaPrice) -> Separation:
        """PNR is the price before the split (Anexo 26 §4.1), or the forecast during a forced outage (§5.1)."""
        before, outages = self._before, self._given.outages
        is_outage = outages is not None and outages.cuts_off(interval, zone)
        if outages and is_outage and self._water.needs_representative_price(zone.members):
            representative = outages.representative_prices(interval, zone, self.recorded)
        else:
            # With no interval before on record, the Market's price stands for the last before the split.
            codes = self._system.areas.code
            representative = np.array(
                [before[c].representative_price if c in before else at_market.price for c in codes]
            )
        sent_mw = sum(
            flow_mw * (int(zone.members[link.from_area]) - int(zone.members[link.to_area]))
            for link, flow_mw in zip(self._system.links, self._schedule.flow_mw[interval], strict=True)
        )
        return Separation(
            representative,
            np.minimum(thermal.cost * zone.weight, at_market.dispatch_price if sent_mw > TOLERANCE_MW else np.inf),
            zone.members & (self._schedule.curtailed_mw[interval] > TOLERANCE_MW),
            float(self._given.upkeep_cost[interval]),
            is_outage,
        )

    def _water_costs(self, interval: int, zone: Zone, separation: Separation) -> dict[Quote, str]:
        """The plants that may set CMHID, each with the condition of its water."""
        plants = self._water.costs(interval, separation)
        codes = [unit.code for unit in self._system.units]
        conditions = {
            quote: plants.condition[codes.index(quote.set_by)]
            for quote in self._quoter.cheapest(zone, plants.qualifies, plants.cost)
        }
        # A run-of-river plant that is being cut cannot store its water, so it counts as full.
        for area in np.flatnonzero(separation.is_curtailed).tolist():
            if unit := self._given.river_unit[interval][area]:
                conditions[Quote(separation.upkeep_cost / zone.weight[area], unit)] = "full"
        return conditions

    def _limits(self, interval: int, zone: Zone, costs_id: dict[int, str], before: Prices) -> tuple[float, float]:
        """The floor and ceiling, PMMIN and PMMAX (§5.3).

        Each is the last price, unless something has changed that could move it.
        """
        codes, unserved_cost = self._system.areas.code, float(self._system.failure.cost[interval, -1])
        areas = np.flatnonzero(zone.members).tolist()
        if not before or any(before[codes[a]].costs_id != costs_id[a] for a in areas):
            return 0.0, unserved_cost
        was = [before[codes[area]] for area in areas]
        more_demand = self._demand[interval, areas].sum() - sum(each.demand_mw for each in was)
        more_offered = self._offered[interval, areas].sum() - sum(each.offered_mw for each in was)
        was_short = any(each.shortage_share > 0 for each in was)
        may_fall = more_demand < -TOLERANCE_MW or more_offered > TOLERANCE_MW or was_short
        may_rise = more_demand > TOLERANCE_MW or more_offered < -TOLERANCE_MW
        # A split-off zone has no area that stands for it. Its areas' prices differ only where some were short.
        is_market = zone.head == self._system.areas.market
        last_price = before[codes[zone.head]].price if is_market else max(each.price for each in was)
        return (0.0 if may_fall else last_price), (unserved_cost if may_rise else last_price)


def _demand_and_offer(system: System, schedule: Schedule, unit_margins: Margins) -> tuple[Floats, Floats]:
    """Demand and offered power, each by interval and area.

    Exports and pumping count as demand (§1). Reserve and a forced unit's spare power are not on offer. A full link
    offers its limit.
    """
    roles = np.array([unit.role for unit in system.units])
    taken = np.isin(roles, (Role.EXPORT, Role.PUMP)) - 1.0 * (roles == Role.FLEXIBLE)
    offered = np.where(unit_margins.is_forced, schedule.output_mw, system.by_unit("available_mw")) * (taken == 0)
    areas, supply = system.areas, system.by_area(offered)
    for link, flow, is_full in zip(system.links, schedule.flow_mw.T, schedule.is_congested.T, strict=True):
        carried = np.nan_to_num(np.where(flow > 0, link.limit_mw, -link.reverse_limit_mw), posinf=0, neginf=0) * is_full
        supply[:, link.to_area] += carried
        supply[:, link.from_area] -= carried
    return (
        areas.demand_mw + system.by_area(schedule.output_mw * taken),
        areas.metered_mw + supply - areas.reserve_mw.sum(axis=2),
    )


def _clipped(quote: Quote, floor: float, ceiling: float) -> tuple[float, str]:
    """A quote's cost clipped to the floor and the ceiling, and what then sets the price."""
    if round(quote.cost - floor, COST_DECIMALS) < 0:
        return floor, "floor"
    if round(quote.cost - ceiling, COST_DECIMALS) > 0:
        return ceiling, "ceiling"
    return quote.cost, quote.set_by

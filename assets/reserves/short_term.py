"""Assigns operating, ten-minute, cold and four-hour reserve, in that order (Anexo 36 §6.2.1)."""

from collections import defaultdict
from dataclasses import fields
from typing import Any

import numpy as np

from assets.reserves.fleet import Fleet
from assets.reserves.kept import KeptReserves
from assets.workspace.database import records
from solvers.reserves.merit import Offer, merit_list
from solvers.reserves.short_term import Need, Room, Service, assign, list_prices
from solvers.system import Floats

SERVICES = ("operating", "ten_minute", "cold", "four_hour")
_SPINNING = SERVICES[:2]


def assign_short_term(fleet: Fleet, spare: Floats, settings: dict[str, Any]) -> None:
    reader = _ServiceReader(fleet, settings)
    given, is_spinning = fleet.given(*SERVICES), fleet.operated_mw > 0
    (carried,), (stopped,) = fleet.scheduled("carried_operating_mw", absent=np.inf), fleet.scheduled("stopped_mw")
    no_users, kept = np.zeros((len(spare), len(reader.users))), KeptReserves(fleet, SERVICES, reader.is_later_text)
    held = sum(kept.stopped_mw(name) for name in SERVICES)
    room = Room((spare - given).clip(0), carried, (stopped - given - held).clip(0), given * is_spinning, no_users)
    for name in SERVICES:
        needs, offered = reader.needs(name), reader.listed(name, "price", absent=np.nan)
        if not needs:
            kept.store(name, 0 * spare, 0 * spare, np.nan)
            continue
        service = kept.applied_to(reader.service(name, needs), name)
        assigned = assign(service, room)
        if reader.is_later_text:
            price = offered if name == "four_hour" else np.nan
        else:
            price = list_prices(service, room, offered, reader.power_price, reader.days, name == "cold")[:, None]
        fleet.store(name, "spinning", assigned.spinning)
        fleet.store(name, "interruptible", assigned.users, reader.users["agent"].tolist())
        kept.store(name, assigned.planned, assigned.listed, price)
        room = assigned.left


class _ServiceReader:
    """Reads the month's needs and offers for each short-term service."""

    def __init__(self, fleet: Fleet, settings: dict[str, Any]) -> None:
        self._fleet, self._settings, self.is_later_text = fleet, settings, settings["is_later_text"]
        self.users = fleet.timeline.frame("select distinct agent, region from interruptible_days order by agent")
        self.days = fleet.timeline.calendar["date"].nunique()
        self.power_price = fleet.array("select '' as code, start, price as value from paid_intervals", codes=[""])[:, 0]
        # Under the 1999 text, users and stopped units serve only in the paid hours.
        is_paid = fleet.array("select '' as code, start, 1 as value from paid_intervals", codes=[""])
        self._serves = np.ones_like(is_paid) if self.is_later_text else is_paid

    def needs(self, name: str) -> list[Need]:
        rows = f"(select coalesce(area, '') as code, start, mw as value from reserve_needs where service = '{name}')"
        areas = self._fleet.timeline.frame(f"select distinct code from {rows} order by code")["code"].tolist()
        mw = self._fleet.array(rows, codes=areas)
        regions = self._fleet.units["region"].to_numpy(), self.users["region"].to_numpy()
        return [
            Need(mw[:, place], (regions[0] == area) | (not area), (regions[1] == area) | (not area), bool(area))
            for place, area in enumerate(areas)
        ]

    def service(self, name: str, needs: list[Need]) -> Service:
        fleet, settings = self._fleet, self._settings
        is_barred = self._by_day("reserve_bars", "1", f"service = '{name}'") > 0
        cost, is_forced, listable = fleet.scheduled("cost", "is_forced", "listable_mw")
        spinning = np.zeros_like(cost)
        if name in _SPINNING:
            (reach,) = fleet.scheduled("reach_mw", absent=np.inf)
            reach = reach * float(settings[f"{name}_minutes"] / settings["operating_minutes"])
            spinning = np.where((is_forced > 0) | (is_barred & self.is_later_text), 0, reach)
        is_planned = name == "cold" and not self.is_later_text
        users = f"select agent as code, start, {name}_mw as value from interruptible_days join intervals using (date)"
        return Service(
            needs,
            spinning,
            cost if self.is_later_text else None,
            fleet.given("planned_cold") * ~is_barred * is_planned,
            fleet.array(users, codes=self.users["agent"].tolist()) * self._serves,
            np.minimum(self.listed(name, "mw"), listable) * self._serves,
            self._ranks(name, cost),
            fleet.failed_calls(name) & (not self.is_later_text),
        )

    def listed(self, name: str, column: str, absent: float = 0.0) -> Floats:
        return self._by_day("listed_offers", column, f"service = '{name}' and rejection is null", absent)

    def _by_day(self, table: str, value: str, where: str, absent: float = 0.0) -> Floats:
        sql = f"select unit as code, start, {value} as value from {table} join intervals using (date) where {where}"
        return self._fleet.array(sql, absent)

    def _ranks(self, name: str, cost: Floats) -> Floats:
        if self.is_later_text:
            return self.listed(name, "price") if name == "four_hour" else cost
        weeks = defaultdict(list)
        sql = "from listed_offers join days using (date) where service = ? and rejection is null"
        for row in records(self._fleet.database, sql, [name]):
            weeks[row["week_start"]].append((row["date"], Offer(*(row[each.name] for each in fields(Offer)))))
        ranks, places = np.zeros((self.days, cost.shape[1])), {code: n for n, code in enumerate(self._fleet.codes)}
        weights = int(self._settings["merit_price_weight"]), int(self._settings["merit_time_weight"])
        for offers in weeks.values():
            listed = {offer: rank for rank, offer in enumerate(merit_list({each for _, each in offers}, *weights))}
            for day, offer in offers:
                ranks[(day - self._fleet.timeline.starts[0].date()).days, places[offer.unit]] = listed[offer]
        return ranks.repeat(len(cost) // self.days, axis=0)

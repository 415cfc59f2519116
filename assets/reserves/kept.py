"""Keeps the reserves that an issued programme assigned to stopped units (§3.3.3, Anexo 15 §3).

A redispatch may add units, at a price that can only rise. It takes one away only if the unit is unavailable, or if it
has to generate. Cold reserve stays even then. A month adds a unit only in place of one that failed a call.
"""

from dataclasses import replace

import numpy as np

from assets.reserves.fleet import Fleet
from assets.workspace.database import Database
from solvers.reserves.short_term import Service
from solvers.system import Flags, Floats

_SOURCES = ("planned", "stopped")


class KeptReserves:
    def __init__(self, fleet: Fleet, names: tuple[str, ...], is_later_text: bool) -> None:
        """A unit that has lost part of its power keeps its reserves in the order of `names`, while it has room."""
        self._is_later_text = is_later_text
        self._fleet, timeline = fleet, fleet.timeline
        self._stands = timeline.starts.isin(timeline.frame("select start from inputs.in_force_intervals")["start"])
        self._services = set(timeline.frame("select distinct service from inputs.in_force_reserves")["service"])
        self._is_stopped = fleet.operated_mw == 0
        (self._available_mw,) = fleet.scheduled("available_mw")
        self._mw: dict[str, list[Floats]] = {}
        room = self._available_mw
        for name in names:
            self._mw[name] = self._kept(name, room)
            room = room - np.sum(self._mw[name], axis=0)

    def stopped_mw(self, name: str) -> Floats:
        """The kept power that still counts towards the need, by interval and unit."""
        return np.asarray(np.sum(self._mw[name], axis=0) * self._is_stopped)

    def applied_to(self, service: Service, name: str) -> Service:
        """The service with what is kept of it, and with no new stopped units in the intervals that stand."""
        if not (self._stands.any() or name in self._services):
            return service
        is_open = (~self._stands | service.has_failed.any(axis=1))[:, None]
        planned, listed = self._mw[name]
        return replace(
            service,
            kept_mw=self.stopped_mw(name) * ~service.has_failed,
            planned_mw=(service.planned_mw - planned).clip(0) * is_open,
            listed_mw=(service.listed_mw - listed).clip(0) * is_open,
        )

    def store(self, name: str, planned: Floats, listed: Floats, price: Floats | float) -> None:
        """Stores the kept power together with what is newly assigned. `price` is NaN where a formula gives it."""
        kept, price = self._mw[name], np.broadcast_to(price, listed.shape)
        if name in self._services:
            issued = self._array(name, "max(price)", "source in ('planned', 'stopped')", absent=np.nan)
            if name == "four_hour":  # each unit is paid its own offer
                price = np.where(np.isnan(issued), price, issued)
            else:
                has_new = (planned + listed).any(axis=1, keepdims=True)
                before = np.fmax.reduce(issued, axis=1, keepdims=True)
                price = np.where(np.isnan(before) | has_new, np.fmax(price, before), before)
        for source, mw in zip(_SOURCES, (planned + kept[0], listed + kept[1]), strict=True):
            self._fleet.store(name, source, mw, price=np.asarray(price))

    def _kept(self, name: str, room: Floats) -> list[Floats]:
        """The kept power from each source."""
        if name not in self._services:
            return [np.zeros_like(room)] * len(_SOURCES)
        may_stay = self._is_stopped | (name == "cold")
        if not self._is_later_text:  # under the later text, a failed call is penalised instead
            may_stay &= ~self._fleet.failed_calls(name)
        planned, listed = (self._array(name, "sum(mw)", f"source = '{each}'") * may_stay for each in _SOURCES)
        planned = np.minimum(planned, room)
        return [planned, np.minimum(listed, room - planned) * ~self._is_out()]

    def _is_out(self) -> Flags:
        """A unit that is unavailable in any interval of a day is not paid for that day's list (Anexo 15 §3)."""
        days = self._fleet.timeline.calendar["date"].nunique()
        is_out = (self._available_mw == 0).reshape(days, -1, len(self._fleet.codes))
        return np.asarray(is_out.any(axis=1).repeat(is_out.shape[1], axis=0))

    def _array(self, name: str, value: str, where: str, absent: float = 0.0) -> Floats:
        rows = f"from inputs.in_force_reserves where service = '{name}' and {where}"
        return self._fleet.array(f"select party as code, start, {value} as value {rows} group by all", absent)


def restore_past_reserves(database: Database) -> None:
    """In a redispatch, gives the hours before it the assignments that were issued for them."""
    is_past = "start < (select redispatch_from from inputs.programme_span)"
    database.execute(f"delete from assigned_reserves where {is_past}")
    database.execute(f"insert into assigned_reserves by name from inputs.in_force_reserves where {is_past}")

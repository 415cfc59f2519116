"""Operating, ten-minute, cold and four-hour reserve (Anexo 36 §6.2 and §6.3, in both texts; Anexo 15 §3)."""

from dataclasses import dataclass, replace

import numpy as np

from solvers.reserves.sharing import in_order, pro_rata
from solvers.system import TOLERANCE_MW, Flags, Floats


@dataclass(frozen=True)
class Need:
    """The need for a service in the whole system, or in one area."""

    mw: Floats  # interval
    units: Flags  # unit: whether it is in the area that has the need
    users: Flags  # user
    is_local: bool  # whether it is an area's need, which no full link can block


@dataclass(frozen=True)
class Service:
    """One service's needs and offers.

    Arrays are by interval and unit unless noted, and are 0 where nothing may be given.
    """

    needs: list[Need]
    spinning_mw: Floats  # what it can reach in time, all services together
    spinning_rank: Floats | None  # None to share pro rata
    planned_mw: Floats  # the annual predispatch's cold reserve
    user_mw: Floats  # interval, user: the most for this and all faster services
    listed_mw: Floats
    listed_rank: Floats
    has_failed: Flags  # after a failed call, a unit gives no reserve while stopped for the rest of the day
    # What an issued programme assigned to units that are still stopped. It is taken before any other source.
    kept_mw: Floats | float = 0.0


@dataclass(frozen=True)
class Room:
    """The power that the faster services have left free."""

    spinning_mw: Floats
    carried_mw: Floats  # the part of it that the network can carry to the Market
    stopped_mw: Floats
    ramped_mw: Floats  # spinning reserve that is taken already
    interrupted_mw: Floats  # interval, user: interruptible power that is taken already


@dataclass(frozen=True)
class Assignment:
    spinning: Floats
    planned: Floats
    users: Floats
    listed: Floats
    is_short: Flags  # interval
    left: Room


def assign(service: Service, room: Room) -> Assignment:
    """Meets each need from what is kept of an issued programme, and then from four sources in turn.

    They are the spinning units, the predispatch's cold reserve, the interruptible users and the merit list.
    """
    spinning, planned, listed, counted = (np.zeros_like(room.spinning_mw) for _ in range(4))
    users, is_short = np.zeros_like(room.interrupted_mw), np.zeros(len(spinning), dtype=bool)
    stopped = room.stopped_mw * ~service.has_failed
    is_needed = np.sum([need.mw for need in service.needs], axis=0)[:, None] > 0
    all_planned = np.where(is_needed, np.minimum(service.planned_mw, stopped), 0.0)
    for need in sorted(service.needs, key=lambda need: not need.is_local):
        taken = pro_rata(need.mw, (service.kept_mw - counted) * need.units)
        counted, lacking = counted + taken, need.mw - taken.sum(axis=1)

        free = room.spinning_mw if need.is_local else np.minimum(room.spinning_mw, room.carried_mw)
        offers = (np.minimum(free, service.spinning_mw - room.ramped_mw) - spinning).clip(0) * need.units
        rank = service.spinning_rank
        taken = pro_rata(lacking, offers) if rank is None else in_order(lacking, offers, rank)
        spinning, lacking = spinning + taken, lacking - taken.sum(axis=1)

        taken = pro_rata(lacking, (all_planned - planned) * need.units)
        planned, lacking = planned + taken, lacking - taken.sum(axis=1)

        taken = pro_rata(lacking, (service.user_mw - room.interrupted_mw - users).clip(0) * need.users)
        users, lacking = users + taken, lacking - taken.sum(axis=1)

        offers = (np.minimum(service.listed_mw, stopped - all_planned) - listed).clip(0) * need.units
        taken = in_order(lacking, offers, service.listed_rank)
        listed, is_short = listed + taken, is_short | (lacking - taken.sum(axis=1) > TOLERANCE_MW)
    left = Room(
        room.spinning_mw - spinning,
        (room.carried_mw - spinning).clip(0),
        room.stopped_mw - all_planned - listed,
        room.ramped_mw + spinning,
        room.interrupted_mw + users,
    )
    return Assignment(spinning, all_planned, users, listed, is_short, left)


def list_prices(service: Service, room: Room, offered: Floats, highest: Floats, days: int, is_cold: bool) -> Floats:
    """The merit list's price by interval, under the 1999 text.

    The day's predispatch sets it, and a redispatch can only raise it.
    """

    def cut_off(assignment: Assignment) -> Floats:
        dearest = np.where(assignment.listed > TOLERANCE_MW, offered, 0).max(axis=1, initial=0)
        return np.where(assignment.is_short, highest, dearest).reshape(days, -1)

    real = assign(service, room)
    foreseen = assign(replace(service, has_failed=np.zeros_like(service.has_failed)), room)
    prices = np.maximum(cut_off(foreseen).max(axis=1, keepdims=True), np.maximum.accumulate(cut_off(real), axis=1))
    if not is_cold:
        return np.asarray(prices.ravel(), dtype=np.float64)
    lowest = np.minimum(np.where(np.isnan(offered), np.inf, offered).min(axis=1, initial=np.inf), highest)
    uses_list = (real.listed > TOLERANCE_MW).any(axis=1) | real.is_short
    return np.where(uses_list, prices.ravel(), lowest)

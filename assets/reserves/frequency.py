"""Assigns primary and secondary regulation within the room that the schedule leaves."""

from collections import defaultdict
from typing import Any

import numpy as np

from assets.reserves.fleet import Fleet
from assets.workspace.database import records
from solvers.reserves.primary import Governors, assign_primary
from solvers.reserves.secondary import Plant, choose_secondary
from solvers.system import TOLERANCE_MW, Floats


def assign_regulation(fleet: Fleet, settings: dict[str, Any]) -> Floats:
    """Assigns primary and then secondary regulation. Returns the spinning power that is still free."""
    spare = (fleet.operated_mw - fleet.scheduled_mw - fleet.given("primary", "secondary")).clip(0)
    spare -= _assign_primary_regulation(fleet, spare)
    return (spare - _assign_secondary_regulation(fleet, spare, settings)).clip(0)


def _assign_primary_regulation(fleet: Fleet, spare: Floats) -> Floats:
    zones = fleet.timeline.frame("select distinct zone from primary_needs order by zone")["zone"].tolist()
    if not zones:
        return np.zeros_like(spare)
    need, share = fleet.timeline.arrays("primary_needs", "zone", zones, need_mw=0.0, share=0.0)
    zone = fleet.array(
        "select unit as code, start, value from unit_schedules join "
        "(select zone, rank() over (order by zone) - 1 as value from primary_needs group by zone) using (zone)"
    )
    limits = fleet.scheduled("primary_share", "export_mw", "cost_at_market")
    assigned, exports = assign_primary(
        Governors(zone.astype(np.int64), fleet.scheduled_mw, spare, *limits), need, share
    )
    fleet.store("primary", "spinning", assigned)
    for place in sorted({each.zone for each in exports}):
        exported = np.zeros_like(spare)
        for each in (each for each in exports if each.zone == place):
            exported[each.interval, each.unit] = each.mw
        fleet.store("primary", "exported", exported, to_area=np.array(zones[place]))
    return assigned


def _assign_secondary_regulation(fleet: Fleet, spare: Floats, settings: dict[str, Any]) -> Floats:
    need = fleet.array(
        "select service as code, start, sum(mw) as value from reserve_needs group by all", codes=["secondary"]
    )[:, 0]
    offers = defaultdict(list)
    for row in records(fleet.database, "from secondary_plants order by plant"):
        offers[row["date"]].append(row)
    share, cost = fleet.scheduled("primary_share", "cost_at_market")
    (carried,) = fleet.scheduled("carried_secondary_mw", absent=np.inf)
    (minimum,) = fleet.scheduled("minimum_mw")
    regulates = (share > 0) & (fleet.scheduled_mw > 0)
    spare = np.minimum(spare, carried) * regulates
    room = spare + (fleet.scheduled_mw - minimum).clip(0) * regulates
    members = {plant: np.asarray(places) for plant, places in fleet.units.groupby("plant").indices.items()}
    assigned, is_chosen, price_share = np.zeros_like(spare), np.zeros_like(regulates), np.zeros(len(need))

    for now in np.flatnonzero(need > 0).tolist():
        plants = [
            Plant(
                row["plant"],
                row["is_hydro"],
                spare[now, units].sum(),
                room[now, units].sum(),
                float(row["price_share"]),
                np.inf if row["ramp_mw_per_hour"] is None else float(row["ramp_mw_per_hour"]),
                float(np.average(cost[now, units], weights=fleet.scheduled_mw[now, units] * regulates[now, units])),
                row["joint_control"],
                row["accepts_reduction"],
            )
            for row in offers[fleet.timeline.starts[now].date()]
            for units in [members[row["plant"]]]
            if regulates[now, units].any()
        ]
        choice = choose_secondary(need[now], plants)
        for plant in choice.plants:
            units = members[plant.code]
            is_chosen[now, units] = regulates[now, units]
            assigned[now, units] = (room if choice.is_reduced and plant.accepts_reduction else spare)[now, units]
        if choice.plants:
            assigned[now] *= need[now] / max(assigned[now].sum(), need[now])
            at_most = float(settings["secondary_maximum_share"])
            price_share[now] = choice.plants[0].price_share if choice.is_at_its_offer else at_most
    is_reduced = (assigned > spare + TOLERANCE_MW).any(axis=1, keepdims=True)
    for source, rows in (("spinning", ~is_reduced), ("reduced", is_reduced)):
        fleet.store("secondary", source, assigned * rows, keep=is_chosen & rows, price_share=price_share[:, None])
    return assigned

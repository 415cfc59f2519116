"""Works out Bolivia's firm capacity and cold reserve for each month that needs them, and stores the result."""

from datetime import date

import numpy as np

from assets.dispatch.arrays import gridded, listed, store
from assets.workspace.database import Database, records
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country
from solvers.firm_capacity import Fleet, Peak, cold_reserve, firm_capacity


def assign_firm_capacity(database: Database, country: Country, say: Progress) -> None:
    for month in listed(database, "select month from firm_offers"):
        _assign(database, month)


def _assign(database: Database, month: date) -> None:
    (settings,) = records(database, "from firm_settings where month = ?", [month])
    areas, regions = settings["areas"], settings["regions"]
    region_of = np.array([regions.index(region) for region in settings["area_regions"]])
    units = records(database, "from firm_offers where month = ? order by unit", [month])
    links = records(database, "from firm_links where month = ? order by all", [month])
    capacity, outage_rate, cost = (
        np.array([unit[name] for unit in units], dtype=float) for name in ("capacity_mw", "outage_rate", "cost")
    )
    fleet = Fleet(
        np.array([areas.index(unit["area"]) for unit in units]),
        np.array([unit["is_thermal"] for unit in units]),
        capacity,
        outage_rate,
        cost,
        [np.array(unit["energy_mwh"] or [], dtype=float).reshape(-1, 2) for unit in units],
    )
    load = database.execute("select mw, hours from firm_load where month = ? order by mw", [month]).fetchall()
    limits = np.array([[link["limit_mw"], link["reverse_limit_mw"]] for link in links], dtype=float).reshape(-1, 2)
    wanted, interruptible = gridded(
        database, "select area, mw, interruptible_mw from firm_demand where month = ?", [areas], month
    )
    peak = Peak(
        wanted,
        interruptible,
        tuple((areas.index(link["from_area"]), areas.index(link["to_area"])) for link in links),
        np.where(np.isnan(limits), np.inf, limits),
        *np.array(load, dtype=float).reshape(-1, 2).T,
    )
    exceedances = np.array(settings["exceedances"], dtype=float)
    firm = firm_capacity(fleet, peak, exceedances, settings["exceedances"].index(settings["usual"]))

    imports = np.zeros(len(regions))
    for ends, both_ways in zip(peak.links, peak.link_mw, strict=True):
        one, other = region_of[list(ends)]
        imports[[other, one]] += both_ways if one != other else 0
    demand = np.bincount(region_of, peak.demand_mw - peak.interruptible_mw).astype(float)
    store(
        database,
        "assigned_capacity",
        {"month": [month], "unit": [unit["unit"] for unit in units]},
        offer_mw=firm.offer_mw,
        firm_mw=firm.firm_mw.round(4),
        cold_mw=cold_reserve(fleet, firm.firm_mw, demand, imports, region_of[fleet.area]).round(4),
        exceedance=firm.exceedance,
        peak_share=firm.peak_share,
    )

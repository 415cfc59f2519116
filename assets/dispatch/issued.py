"""Reads what issued programmes decided, and writes their rows over those of the intervals that stand."""

from dataclasses import replace

import numpy as np

from assets.dispatch.timeline import Timeline
from assets.workspace.database import Database, scalar
from solvers.dispatch.issued import Issued, Operation, Series
from solvers.dispatch.issued_ahead import held_at
from solvers.system import System

_STANDING_OUTPUT = """(
    select unit, start, mw - metered_mw as mw, is_on from inputs.in_force_dispatch
    union all select unit, start, mw, mw > 0 from inputs.in_force_offer_dispatch
)"""
_STANDING_LEVELS = """(
    select store, start, level - least_level as level, release, spill
    from inputs.in_force_store_levels join stores using (store)
)"""
_ALTERNATIVE = """(
    select unit, start, mw from inputs.alternative_schedule join intervals on start >= valid_from and start < valid_to
)"""
# The columns that identify a row of each solved table, besides `start`.
_KEYS = {"dispatch": "unit", "area_dispatch": "area", "link_flows": "link", "area_prices": "area"}


def read_issued(timeline: Timeline, system: System) -> Issued:
    units, stores = [unit.code for unit in system.units], [store.name for store in system.stores]

    def series(table: str, key: str, codes: list[str], *columns: str) -> list[Series]:
        if timeline.frame(f"from {table} limit 1").empty:
            return [Series() for _ in columns]
        arrays = timeline.arrays(table, key, codes, **dict.fromkeys(columns, np.nan))
        return [Series(dict(zip(codes, array.T, strict=True))) for array in arrays]

    weekly = "(from inputs.weekly_schedule anti join inputs.alternative_schedule using (unit))"
    level, release, spill = series(_STANDING_LEVELS, "store", stores, "level", "release", "spill")
    return Issued(
        timeline.starts.isin(timeline.frame("select start from inputs.in_force_intervals")["start"]),
        Operation(*series(_STANDING_OUTPUT, "unit", units, "mw", "is_on")),
        level,
        release,
        spill,
        Operation(*series(weekly, "unit", units, "mw", "is_on")),
    )


def with_alternative(timeline: Timeline, system: System) -> System:
    """Holds each unit of an objection's schedule at the output that it proposes (§3.4.3)."""
    if timeline.frame("from inputs.alternative_schedule limit 1").empty:
        return system
    (proposed,) = timeline.arrays(_ALTERNATIVE, "unit", [unit.code for unit in system.units], mw=np.nan)
    units = (held_at(unit, mw - unit.base_mw) for unit, mw in zip(system.units, proposed.T, strict=True))
    return replace(system, units=tuple(units))


def restore_issued_rows(database: Database, table: str) -> None:
    """Replaces a solved table's rows by the issued ones. An issued row for a unit that has since left is dropped."""
    if not scalar(database, f"select count(*) from inputs.in_force_{table}"):
        return
    keys = f"{_KEYS[table]}, start"
    database.execute(f"""
        create or replace table {table} as
        from {table} anti join inputs.in_force_{table} using ({keys})
        union all by name
        from inputs.in_force_{table} semi join {table} using ({keys})
    """)


def add_issued_rows(database: Database, table: str) -> None:
    """Gives a table of units only the issued rows, in the intervals that stand."""
    database.execute(f"delete from {table} where start in (select start from inputs.in_force_intervals)")
    database.execute(f"insert into {table} by name from inputs.in_force_{table} semi join dispatch using (unit, start)")

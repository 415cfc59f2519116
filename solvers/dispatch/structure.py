"""Describes the dispatch's model to the sifting solver, and chooses how a window of that size is solved."""

import numpy as np

from solvers.compiled_model import Stencil
from solvers.model.base import Model
from solvers.sifting.layout import Structure

# A window with fewer columns goes to HiGHS as it is, since simplifying it would take longer than solving it.
LEAST_COLUMNS_TO_SIMPLIFY = 5_000
# With fewer variables in one interval, most of them move, and sifting gains nothing. This is about 120 thermal units.
LEAST_MEMBERS_TO_SIFT = 1_000

# The families whose first index is a unit. A family that is missing here is still solved exactly, only more slowly.
_OF_UNITS = (
    *("on", "start", "stop", "trip", "warm", "stopped_earlier"),
    *("below_minimum", "block", "mixed", "floor", "unmet", "reserve", "least_flow", "operated", "ramp_relief"),
)
_SLACKS = (
    *("floor", "stopped_earlier", "least_flow", "operated", "ramp_relief"),
    *("link_taken", "opened", "release_change"),
)
_BALANCES = ("balance", "reserve_balance")


def structure(model: Model, stencil: Stencil, length: int) -> Structure | None:
    """The structure of a window of that length, or None if the window is too small to be worth simplifying."""
    members = len(stencil.memory)
    if members * length < LEAST_COLUMNS_TO_SIMPLIFY:
        return None
    unit, (is_slack, stays_free) = np.full(members, -1), np.zeros((2, members), dtype=bool)
    has_stores = np.array([bool(each.stores) for each in model.system.units])
    for family, listed in stencil.members.items():
        is_slack[listed] = family in _SLACKS
        if family in _OF_UNITS:
            unit[listed] = model.owners(family)
            # A store is worth what its last MWh saves, so the units that draw on it are nearly always marginal.
            stays_free[listed] = has_stores[unit[listed]] & (family in ("block", "mixed"))
        else:
            stays_free[listed] = family != "shortfall"
    stays_free |= members < LEAST_MEMBERS_TO_SIFT
    return Structure(unit, is_slack, stays_free, np.isin(stencil.row_family, _BALANCES))

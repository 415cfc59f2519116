"""Divides the units of a very large system into similar parts, for `solvers.parts` to solve."""

import numpy as np

from solvers.compiled_model import Stencil
from solvers.model.base import Model
from solvers.parts import Split
from solvers.system import Flags, Integers, Unit

# A system too small for two parts is solved undivided. Argentina's market has about 400 units to dispatch.
UNITS_IN_A_PART, STORES_IN_A_PART = 400, 30
_JOINT_ROWS = ("balance", "reserve_balance")


def split(model: Model, stencil: Stencil) -> Split | None:
    """Divides the stencil's rows and members into parts. Returns None if the system is too small to divide."""
    units = model.system.units
    by_units, by_stores = len(units) // UNITS_IN_A_PART, len(model.system.stores) // STORES_IN_A_PART
    count = max(by_units, by_stores)
    if count < 2:
        return None
    is_joint = np.isin(stencil.row_family, _JOINT_ROWS)
    block, of_unit = _blocks(model, stencil, is_joint)
    # An area's supply curve has no code. It is too large for one part, and stays common.
    leaders = {int(number): unit for number, unit in zip(of_unit, units, strict=True) if unit.code and number in block}
    ordered = sorted(leaders, key=lambda number: _likeness(leaders[number]))
    count = min(count, len(ordered))
    if count < 2:
        return None
    part, dealt_mw = np.full(block.max() + 1, -1), np.zeros(count)
    for first in range(0, len(ordered), count):
        hand = sorted(ordered[first : first + count], key=lambda number: -leaders[number].available_mw.mean())
        part[hand] = takers = np.argsort(dealt_mw, kind="stable")[: len(hand)]
        dealt_mw[takers] += [leaders[number].available_mw.mean() for number in hand]
    return Split(is_joint, block, part[block], is_mostly_stores=2 * len(model.system.stores) > len(units))


def _blocks(model: Model, stencil: Stencil, is_joint: Flags) -> tuple[Integers, Integers]:
    """The block of each member and of each unit.

    Members are in one block if they share a unit, or a row that is not joint.
    """
    from scipy.sparse import coo_array, csgraph  # here, so that a small system never imports SciPy

    members, units, is_own = len(stencil.memory), len(model.system.units), ~is_joint[stencil.row]
    ties = [np.array([stencil.member[is_own], members + units + stencil.row[is_own]])]
    ties += [np.array([stencil.members[each], members + model.owners(each)]) for each in ("on", "block", "reserve")]
    ends, size = np.hstack(ties), members + units + len(is_joint)
    graph = coo_array((np.ones(ends.shape[1]), tuple(ends)), (size, size))
    _, label = csgraph.connected_components(graph, directed=False)
    return label[:members], label[members : members + units]


def _likeness(unit: Unit) -> tuple[int, bool, float]:
    cost = np.min([source.cost[:, -1] for source in unit.sources], axis=0)
    return unit.area, bool(unit.stores), float(np.sort(cost)[len(cost) // 2])

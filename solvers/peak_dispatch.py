"""The economic dispatch of one hour over limited links, in which equal costs share the load (ROME art. 58)."""

import numpy as np
from scipy.optimize import linprog

from solvers.problem import NoSolutionError
from solvers.system import TOLERANCE_MW, Floats, Integers


def dispatch_peak(
    offer_mw: Floats,
    cost: Floats,
    area: Integers,
    demand_mw: Floats,
    links: tuple[tuple[int, int], ...],
    link_mw: Floats,
) -> Floats:
    """Returns each offer's output in the cheapest dispatch that serves as much demand as can be served.

    Offers of one cost are loaded to the same share of their size, as far as the links allow. So the result does not
    depend on the order of the offers or of the areas. `link_mw` has each link's limits: forward, and back.
    """
    levels, level = np.unique(cost, return_inverse=True)
    # Offers of one area and cost are a group. Only the order of costs matters, so a group's cost is its rank.
    groups, group = np.unique(np.column_stack([level, area]), axis=0, return_inverse=True)
    size = np.bincount(group.ravel(), offer_mw)
    areas = np.eye(len(demand_mw))
    # The columns are the groups' outputs, the links' flows and each area's unserved demand.
    balance = np.column_stack([areas[:, groups[:, 1]], *(areas[to] - areas[sender] for sender, to in links), areas])
    lower = np.concatenate([np.zeros(len(size)), -link_mw[:, 1], np.zeros(len(areas))])
    upper = np.concatenate([size, link_mw[:, 0], demand_mw])
    ranks = np.concatenate([groups[:, 0], np.zeros(len(links)), np.full(len(areas), len(levels))])
    found = linprog(ranks, A_eq=balance, b_eq=demand_mw, bounds=np.column_stack([lower, upper]))
    if not found.success:
        raise NoSolutionError(found.message)

    output = found.x[: len(size)].clip(0, size)
    for rank in range(len(levels)):
        tied = np.flatnonzero((groups[:, 0] == rank) & (size > TOLERANCE_MW))
        if len(tied) > 1 and TOLERANCE_MW < output[tied].sum() < size[tied].sum() - TOLERANCE_MW:
            lower[: len(size)] = upper[: len(size)] = output
            lower[tied], upper[tied] = 0, size[tied]
            output[tied] = _shared_evenly(tied, output[tied].sum(), balance, demand_mw, np.column_stack([lower, upper]))
    return offer_mw * (output / np.maximum(size, TOLERANCE_MW))[group.ravel()]


def _shared_evenly(tied: Integers, total_mw: float, balance: Floats, demand_mw: Floats, bounds: Floats) -> Floats:
    """Shares `total_mw` among the `tied` columns by max-min fairness.

    All rise to the highest common share of their size. Those that can rise no more are fixed, and the rest go on.
    """
    size, columns = bounds[tied, 1], np.eye(len(bounds) + 1)  # the last column is the common share
    equalities = np.vstack([np.pad(balance, ((0, 0), (0, 1))), columns[tied].sum(axis=0)])
    bounds, is_free = np.vstack([bounds, [0, np.inf]]), np.ones(len(tied), dtype=bool)
    while is_free.any():
        found = linprog(
            -columns[-1],
            A_ub=size[is_free, None] * columns[-1] - columns[tied[is_free]],
            b_ub=np.zeros(is_free.sum()),
            A_eq=equalities,
            b_eq=np.append(demand_mw, total_mw),
            bounds=bounds,
        )
        if not found.success:
            raise NoSolutionError(found.message)
        # These weights add up to 1, and a column with any weight holds the common share back.
        weights = -found.ineqlin.marginals * size[is_free]
        held = np.flatnonzero(is_free)[weights >= weights.max() * 1e-6]
        bounds[tied[held]], is_free[held] = found.x[tied[held], None], False
    return np.asarray(bounds[tied, 0].clip(0, size))

"""Primary regulation, in each area of the dispatch (Anexo 23 §5.3 to §5.5)."""

from dataclasses import dataclass

import numpy as np

from solvers.reserves.sharing import in_order
from solvers.system import TOLERANCE_MW, Floats, Integers


@dataclass(frozen=True)
class Governors:
    """The units that may give primary regulation. Every array is by interval and unit."""

    zone: Integers
    scheduled_mw: Floats
    spare_mw: Floats
    maximum_share: Floats  # 0 where it is not qualified
    export_mw: Floats
    cost: Floats


@dataclass(frozen=True)
class Export:
    interval: int
    unit: int
    zone: int
    mw: float


def assign_primary(units: Governors, need_mw: Floats, share: Floats) -> tuple[Floats, list[Export]]:
    """Returns each unit's reserve for its own zone, and the exports to other zones.

    `need_mw` and `share` are by interval and zone.
    """
    cell = units.zone + need_mw.shape[1] * np.arange(len(need_mw))[:, None]

    def by_zone(mw: Floats) -> Floats:
        return np.bincount(cell.ravel(), mw.ravel(), need_mw.size).reshape(need_mw.shape).astype(float)

    offers = np.minimum(units.spare_mw, units.maximum_share * units.scheduled_mw)
    exports = _exports(units, offers, by_zone(offers) - need_mw)
    first = np.minimum(offers, share.ravel()[cell] * units.scheduled_mw)
    lacking, left = need_mw - by_zone(first), by_zone(offers - first)
    for each in exports:
        lacking[each.interval, each.zone] -= each.mw
    taken = np.divide(lacking.clip(0, left), left, out=np.zeros_like(left), where=left > 0)
    return first + (offers - first) * taken.ravel()[cell], exports


def _exports(units: Governors, offers: Floats, excess_mw: Floats) -> list[Export]:
    """A zone that is short takes from those with some to spare, the dearest generator first.

    Where several zones are short, the one that lacks most is served first.
    """
    exports = []
    willing = np.minimum(units.export_mw, units.scheduled_mw) * (offers > 0)
    is_short = (excess_mw < -TOLERANCE_MW) & willing.any(axis=1, keepdims=True)
    for interval, zone in sorted(np.argwhere(is_short).tolist(), key=lambda cell: (cell[0], excess_mw[*cell])):
        excess, homes, rank = excess_mw[interval], units.zone[interval], -units.cost[[interval]]
        within_excess = sum(
            in_order(excess[[home]], willing[[interval]] * (homes == home), rank) for home in range(len(excess))
        )
        (taken,) = in_order(-excess[[zone]], np.asarray(within_excess), rank)
        for unit in np.flatnonzero(taken > TOLERANCE_MW).tolist():
            exports.append(Export(interval, unit, zone, float(taken[unit])))
            willing[interval, unit] -= taken[unit]
            excess[homes[unit]] -= taken[unit]
    return exports

"""The order of units decides between equally good schedules, so it must not change by accident."""

from dataclasses import dataclass

import numpy as np

from solvers.dispatch.ordering import in_canonical_order
from solvers.system import Store, Unit


@dataclass(frozen=True)
class Plants:
    units: tuple
    stores: tuple


def test_a_new_field_of_a_unit_or_a_store_does_not_reorder_them():
    stores = tuple(Store(code, np.full(2, float(size)), np.full(2, 9.0)) for size, code in enumerate("ABCDEFGH"))
    units = tuple(
        Unit(store.name, 0, np.full(2, 5.0), np.zeros((2, 1)), (), draws={store.name: 1.0}) for store in stores
    )
    assert "".join(unit.code for unit in in_canonical_order(Plants(units, stores)).units) == "FADHCBGE"

"""Sorts a system by its data, so that no code and no order of rows decides between two equally good schedules."""

from dataclasses import fields, is_dataclass, replace
from hashlib import blake2b

import numpy as np

from solvers.system import Store, System

# Names are not hashed, and neither is `set_aside`, which is filled after the sort. Hashing one more field would reorder
# the units, and a month could then get a different one of its equally good schedules.
_LEFT_OUT = ("code", "name", "downstream", "turbine", "set_aside")


def in_canonical_order(system: System) -> System:
    """Sorts the units and stores by a hash of their data.

    Codes only order identical units, which cannot move a price.
    """
    stores = {store.name: store for store in system.stores}
    units = sorted(system.units, key=lambda unit: (_digest(unit, stores), unit.code))
    drawn = [name for unit in units for name in sorted(unit.stores, key=lambda name: _digest(stores[name], stores))]
    ordered = tuple(stores[name] for name in dict.fromkeys([*drawn, *stores]))
    return replace(system, units=tuple(units), stores=ordered)


def _digest(value: object, stores: dict[str, Store]) -> bytes:
    if is_dataclass(value):
        parts = [_digest(getattr(value, each.name), stores) for each in fields(value) if each.name not in _LEFT_OUT]
    elif isinstance(value, dict):
        parts = sorted(_digest((stores[name], rate), stores) for name, rate in value.items())
    elif isinstance(value, tuple):
        parts = [_digest(each, stores) for each in value]
    else:
        parts = [value.tobytes() if isinstance(value, np.ndarray) else repr(value).encode()]
    return blake2b(b"".join(parts), digest_size=16).digest()

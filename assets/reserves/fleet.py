"""Reads the thermal and hydro units as arrays by interval and unit, and writes arrays to `assigned_reserves`."""

from collections.abc import Sequence

import numpy as np
import pyarrow

from assets.dispatch.timeline import Timeline
from assets.workspace.database import Database, append
from solvers.system import TOLERANCE_MW, Flags, Floats

_PLACES = 6


class Fleet:
    def __init__(self, database: Database) -> None:
        self.database, self.timeline = database, Timeline(database)
        self.units = self.timeline.frame("select distinct unit, plant, region from unit_schedules order by unit")
        self.codes: list[str] = self.units["unit"].tolist()
        self.scheduled_mw, self.operated_mw = self.scheduled("scheduled_mw", "operated_mw")

    def scheduled(self, *columns: str, absent: float = 0.0) -> list[Floats]:
        """Those columns of `unit_schedules`, each by interval and unit."""
        return self.timeline.arrays("unit_schedules", "unit", self.codes, **dict.fromkeys(columns, absent))

    def array(self, sql: str, absent: float = 0.0, codes: Sequence[str] | None = None) -> Floats:
        """An array by interval and code, from a query with the columns `code`, `start` and `value`."""
        return self.timeline.arrays(f"({sql})", "code", self.codes if codes is None else codes, value=absent)[0]

    def given(self, *services: str) -> Floats:
        """The MW of those services that the inputs already assign, whether to meet a need or at an agent's request."""
        return self.array(
            "select unit as code, start, sum(mw) as value from given_reserves "
            f"where list_contains({list(services)}, service) and to_area is null group by all"
        )

    def failed_calls(self, service: str) -> Flags:
        """By interval and unit: whether the unit has failed a call for that service, earlier in the day or now."""
        sql = f"""
            select unit as code, start, 1 as value
            from inputs.reserve_calls join intervals on date = valid_from::date and finish > valid_from
            where service = '{service}' and delivered_mw < mw
        """
        return self.array(sql) > 0

    def store(
        self,
        service: str,
        source: str,
        mw: Floats,
        parties: Sequence[str] | None = None,
        keep: Flags | None = None,
        **by_cell: np.ndarray,
    ) -> None:
        """Appends a service's assignments. A row with no power is left out, unless `keep` is true for it."""
        rows, columns = np.nonzero((mw > TOLERANCE_MW / 10) | (False if keep is None else keep))
        table = {
            "party": pyarrow.array(self.codes if parties is None else parties, pyarrow.string()).take(columns),
            "service": pyarrow.repeat(service, len(rows)),
            "source": pyarrow.repeat(source, len(rows)),
            "start": self.timeline.starts.to_numpy()[rows],
            "mw": mw[rows, columns].round(_PLACES),
            **{  # NaN becomes null
                name: pyarrow.array(np.broadcast_to(values, mw.shape)[rows, columns], from_pandas=True)
                for name, values in by_cell.items()
            },
        }
        if len(rows):
            append(self.database, "assigned_reserves", pyarrow.table(table))

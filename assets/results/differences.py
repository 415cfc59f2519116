"""Compares a newly computed ledger with a stored one."""

from dataclasses import dataclass
from decimal import Decimal

from assets.workspace.database import Database, records
from assets.workspace.snapshots import Snapshot


@dataclass(frozen=True)
class Difference:
    party: str
    unit: str | None
    concept: str
    stored: Decimal
    computed: Decimal

    @property
    def amount(self) -> Decimal:
        return self.computed - self.stored


def ledger_differences(database: Database, snapshot: Snapshot, by_unit: bool) -> list[Difference]:
    """The amounts that differ, largest difference first. A line that one ledger lacks counts as zero in that ledger."""
    sql = f"""
        select party, {"unit" if by_unit else "null"} as unit, concept, sum(stored) as stored, sum(computed) as computed
        from (
            select party, unit, concept, amount as stored, 0 as computed from {snapshot.scan("ledger")}
            union all
            select party, unit, concept, 0, amount from ledger
        )
        group by all
        having sum(stored) <> sum(computed)
        order by abs(sum(computed) - sum(stored)) desc, 1, 2, 3
    """
    return [Difference(**row) for row in records(database, sql)]

"""A result's headline figures, which the run's summary and the month's report both show."""

from dataclasses import dataclass
from decimal import Decimal

from assets.workspace.database import Database, records

TABLES = (
    "energy_balance",
    "prices",
    "ledger",
    "meter_coverage",
    "filled_readings",
    "dispatch_days",
    "inputs.month",
    "inputs.agents",
)


@dataclass(frozen=True)
class Headlines:
    generation_mwh: Decimal
    demand_mwh: Decimal
    losses_mwh: Decimal
    # At the Market's node. The mean is the plain one over the intervals. A rule that stands alone may have no prices.
    mean_price: float | None
    lowest_price: Decimal | None
    highest_price: Decimal | None
    paid: Decimal  # what the market pays its agents
    collected: Decimal  # what the agents pay the market
    readings: int
    from_control_meters: int
    estimated: int
    worst_gap: float | None  # the largest optimality gap of any day's dispatch, or None if no dispatch ran

    @property
    def to_funds(self) -> Decimal:
        return self.collected - self.paid

    @property
    def losses_share(self) -> float | None:
        """Losses as a share of generation. It is None if only generation or only demand is metered."""
        return float(self.losses_mwh / self.generation_mwh) if self.generation_mwh and self.demand_mwh else None


def headlines(database: Database) -> Headlines:
    """Reads the figures from a database in which `TABLES` are attached."""
    sql = """
        from
            (
                select sum(generation_mwh) as generation_mwh, sum(demand_mwh) as demand_mwh,
                    sum(losses_mwh) as losses_mwh
                from energy_balance
            ),
            (
                select avg(price) as mean_price, min(price) as lowest_price, max(price) as highest_price
                from prices where node = (select market_node from inputs.month)
            ),
            (
                select coalesce(sum(amount) filter (amount > 0), 0) as paid,
                    coalesce(-sum(amount) filter (amount < 0), 0) as collected
                from (
                    select sum(amount) as amount from ledger semi join inputs.agents on party = agent group by concept
                )
            ),
            (select coalesce(sum(expected), 0) as readings from meter_coverage),
            (
                select count(*) filter (quality = 'backup') as from_control_meters,
                    count(*) filter (quality = 'estimated') as estimated
                from filled_readings
            ),
            (select max(gap) as worst_gap from dispatch_days)
    """
    return Headlines(**records(database, sql)[0])

"""The figures behind a line's quantity that its terms do not hold: metered energy, contracts and shared costs."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from assets.language import Message, tr
from assets.reports.explain.line_kinds import MONEY, MWH
from assets.reports.explain.stored import Row, Stored

_SPOT_CONCEPTS = ("spot_energy_sale", "spot_energy_purchase", "seasonal_energy_purchase", "non_agent_purchase")
_AT_THE_MARKET = ("§4.9", "§4.10")  # these lines are a contract's shortfall or surplus, and not metered energy
_ROUNDING = Decimal("0.001")
_CONTRACTS = tr("Covered by contracts")


@dataclass(frozen=True)
class Part:
    """One of the figures that add up to a line's quantity, in the same unit."""

    code: str  # metered, contracts, day_ahead, other_lines, apart, forced or own_supply
    label: Message
    quantity: Decimal


class EnergyBalances:
    """The month's energy of each agent and unit. Like a line's quantity, it is negative if it was taken."""

    def __init__(self, stored: Stored, parties: Sequence[str] | None) -> None:
        """`parties` are the agents that will be asked for. None stands for all."""
        self._stored, self._parties = stored, parties
        self._sums: dict[str, dict[tuple[str, str | None], Decimal]] = {}

    def parts(self, line: Row) -> tuple[Part, ...]:
        """Metered energy, contracts and whatever else leads to a spot line's quantity. Other lines have no parts."""
        if line["concept"] not in _SPOT_CONCEPTS or line["rule"].endswith(_AT_THE_MARKET) or not line["counterparty"]:
            return ()
        key = line["party"], line["unit"]
        metered = self._sum("energy", "energy join parties using (party)", "agent", "unit", "parties")[key]
        is_argentine = self._stored.snapshot.has("positions")
        others = (
            self._argentine(key, metered, line["quantity"]) if is_argentine else self._bolivian(key, line["concept"])
        )
        if abs(metered + sum(part.quantity for part in others) - line["quantity"]) > _ROUNDING:
            return ()  # the line is not made in the built-in way, as when an own rule replaces its charge
        shown = (part for part in others if part.quantity or part.code == "contracts")
        return Part("metered", tr("Metered energy"), metered), *shown

    def _argentine(self, key: tuple[str, str | None], metered: Decimal, quantity: Decimal) -> list[Part]:
        own = self._sum("own_energy", "own_energy")[key]
        carried = self._sum("transport_legs", "(from transport_legs where is_own)")[key]
        called = self._sum("reserve_deliveries", "reserve_deliveries", "seller")[key]
        ahead = self._sum("positions", "(from positions where detail = 'day_ahead')")[key]
        at_nodes = self._sum("positions", "(from positions where not is_at_market)")[key]
        return [
            Part("contracts", _CONTRACTS, -carried - called),
            Part("day_ahead", tr("Day-ahead trades"), ahead),
            Part("other_lines", tr("Settled in other lines of spot energy"), quantity - at_nodes),
            Part("apart", tr("Moved to or from other concepts or agents"), own + called - metered),
        ]

    def _bolivian(self, key: tuple[str, str | None], concept: str) -> list[Part]:
        """A sale has no part for contracts, because a Bolivian seller pays for contracted energy in another line."""
        if concept == "spot_energy_sale":
            forced = "(select party as agent, unit, quantity as mwh from forced_energy_sale)"
            return [Part("forced", tr("Settled as forced energy"), -self._sum("forced_energy_sale", forced)[key])]
        bought = self._sum("contract_curves", "contract_curves", "buyer", "null")[key]
        own = self._sum("recognised_energy", "recognised_energy", "agent", "null")[key]
        return [Part("contracts", _CONTRACTS, bought), Part("own_supply", tr("Recognised as own supply"), own)]

    def _sum(
        self, table: str, source: str, agent: str = "agent", unit: str = "unit", joined_to: str | None = None
    ) -> dict[tuple[str, str | None], Decimal]:
        """The `mwh` of `source`, which reads `table`, by agent and unit."""
        if source not in self._sums:
            rows: list[Row] = []
            if self._stored.row_count(table):
                self._stored.columns(joined_to or table)
                sql = f"""
                    select {agent} as payer, {unit} as machine, sum(mwh) as mwh from {source}
                    where $1::varchar[] is null or list_contains($1::varchar[], {agent}) group by all
                """
                rows = self._stored.query(table, sql, self._parties)
            self._sums[source] = defaultdict(Decimal, {(row["payer"], row["machine"]): row["mwh"] for row in rows})
        return self._sums[source]


def shared_basis(stored: Stored, line: Row, details: Sequence[str | None]) -> tuple[Decimal, str] | None:
    """What a line that shares a cost is in proportion to, and its unit. It is None if the line is a fixed sum."""
    party, paid = line["party"], -line["amount"]
    if line["concept"] == "operator_charge":
        for row in (row for row in stored.rows("operator_shares", agent=party) if row["share"] == paid):
            return (row["volume_mwh"], MWH) if row["volume_mwh"] is not None else (row["amount"], MONEY)
    if line["concept"] == "committee_fee":
        for row in stored.rows("transactions", agent=party):
            return row["amount"], MONEY
    if line["concept"] == "forced_charge":
        rows = stored.rows("forced_shares", agent=party)
        rows = [row for row in rows if f"{row['item']} {row['restriction']} {row['unit']}" in details]
        if sum(row["share"] for row in rows) == paid:
            return sum((row["total"] for row in rows), Decimal(0)), MONEY
    return None

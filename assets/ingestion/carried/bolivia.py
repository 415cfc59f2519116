"""The carried tables that only Bolivia's rules read.

Each November settles the capacity of the past twelve months again, with the real peak (ROME arts. 61, 71). All these
tables but `semester_costs` are filled only in November.
"""

from collections.abc import Iterator

from assets.ingestion.carried.declaration import ALL_COLUMNS, DECLARED_COLUMNS, Source, Sources, carried
from assets.workspace.month import Month
from assets.workspace.period import Kind
from assets.workspace.provenance import MONTHS_READ, Provenance
from assets.workspace.schemas.derived import SIX_PLACES, TWELVE_PLACES
from assets.workspace.snapshots import Snapshot

RESETTLING_MONTH = 11
_MONTHS_IN_A_SEMESTER = 6


def _resettled(provenance: Provenance, months: int = MONTHS_READ) -> Iterator[tuple[Month, Snapshot]]:
    """In November, the results with capacity among that many past months. In any other month, none."""
    if provenance.month.kind == Kind.MONTH and provenance.month.first.number == RESETTLING_MONTH:
        for month, result in provenance.earlier.items():
            if month >= provenance.month.first - months and result.has("capacity_units"):
                yield month, result


def _own_month_rows(provenance: Provenance, table: str, query: str = DECLARED_COLUMNS) -> Sources:
    """Each resettled month's rows for that month alone. A November's tables also hold the year before it."""
    for month, result in _resettled(provenance):
        yield Source(result, table, f"{query} where month = '{month}-01'")


def _with_month(provenance: Provenance, table: str, columns: str, where: str = "true") -> Sources:
    """Each resettled month's rows of a table that has no column `month`, with that column added."""
    for month, result in _resettled(provenance):
        yield Source(result, table, f"select '{month}-01' as month, {columns} from stored where {where}")


@carried(
    "One row per thermal unit: the cost by which firm capacity was assigned as the semester began (ROME art. 60).",
    {"unit": "varchar", "cost": SIX_PLACES},
)
def semester_costs(provenance: Provenance) -> Sources:
    semester = provenance.month.first - (provenance.month.first.number - RESETTLING_MONTH) % _MONTHS_IN_A_SEMESTER
    if first := min((month for month in provenance.earlier if month >= semester), default=None):
        costs = f"select unit, cost from stored where is_thermal and month = '{first}-01'"
        yield Source(provenance.earlier[first], "capacity_units", costs)


@carried(
    "One row per unit and month of the past year: its capacity, cost, outages and output at the peak (ROME art. 71).",
    {
        "month": "date",
        **dict.fromkeys(("unit", "agent", "node"), "varchar"),
        **dict.fromkeys(("is_thermal", "is_given"), "boolean"),
        **dict.fromkeys(("capacity_mw", "outage_rate", "cost"), SIX_PLACES),
        **dict.fromkeys(("scheduled_share", "forced_share"), TWELVE_PLACES),
        "peak_mw": SIX_PLACES,
        **dict.fromkeys(("given_mw", "given_cold_mw"), TWELVE_PLACES),
    },
)
def earlier_capacity_units(provenance: Provenance) -> Sources:
    return _own_month_rows(provenance, "capacity_units")


@carried(
    "One row per node and month of the past year: its transmitter and its prices of capacity.",
    {
        "month": "date",
        **dict.fromkeys(("node", "transmitter"), "varchar"),
        **dict.fromkeys(("price", "basic_price", "cold_price"), SIX_PLACES),
    },
)
def earlier_capacity_nodes(provenance: Provenance) -> Sources:
    return _own_month_rows(provenance, "capacity_nodes")


@carried(
    "One row per consumer, node and month of the past year: the power that it was billed for, and its demand at that "
    "month's own peak.",
    {
        "month": "date",
        **dict.fromkeys(("agent", "node"), "varchar"),
        "billed_mw": TWELVE_PLACES,
        **dict.fromkeys(("interruptible_mw", "coincident_mw", "system_mw"), SIX_PLACES),
    },
)
def earlier_peak_buyers(provenance: Provenance) -> Sources:
    return _own_month_rows(provenance, "peak_buyers")


_PEAK_CONTRACT = {
    "month": "date",
    **dict.fromkeys(("contract", "seller", "buyer", "kind", "delivery_node"), "varchar"),
    "value": SIX_PLACES,
}


@carried("The contracts in force at the peak, in each month of the past year.", _PEAK_CONTRACT)
def earlier_peak_contracts(provenance: Provenance) -> Sources:
    """A stored contract has a row for each node. The pattern allows for older results, which lack `delivery_node`."""
    query = f"select distinct columns('^({'|'.join(_PEAK_CONTRACT)})$') from stored"
    return _own_month_rows(provenance, "peak_contracts", query)


@carried(
    "The flows between transmitters' grids at the peak, in each month of the past year.",
    {"month": "date", **dict.fromkeys(("node", "transmitter", "receiver"), "varchar"), "mw": SIX_PLACES},
)
def earlier_peak_flows(provenance: Provenance) -> Sources:
    return _own_month_rows(provenance, "peak_flows")


@carried(
    "One row per node and month of the past year: the area that the node was in (ROME art. 61).",
    {"month": "date", "node": "varchar", "area": "varchar"},
)
def earlier_firm_nodes(provenance: Provenance) -> Sources:
    return _with_month(provenance, "inputs.nodes", "node, area")


@carried(
    "One row per link or line and month of the past year: its ends and its limits.",
    {
        "month": "date",
        **dict.fromkeys(("kind", "from_area", "to_area"), "varchar"),
        **dict.fromkeys(("limit_mw", "reverse_limit_mw"), SIX_PLACES),
    },
)
def earlier_firm_links(provenance: Provenance) -> Sources:
    yield from _with_month(provenance, "inputs.links", "'link' as kind, from_area, to_area, limit_mw, reverse_limit_mw")
    line = "'line' as kind, from_node as from_area, to_node as to_area, limit_mw, limit_mw as reverse_limit_mw"
    yield from _with_month(provenance, "inputs.lines", line)


@carried(
    "The table `hydro_energy` as it was given for each month of the past year.",
    {
        "month": "date",
        "unit": "varchar",
        "year": "integer",
        **dict.fromkeys(("regulable_mwh", "non_regulable_mwh"), SIX_PLACES),
    },
)
def earlier_firm_energy(provenance: Provenance) -> Sources:
    return _with_month(provenance, "inputs.hydro_energy", "unit, year, regulable_mwh, non_regulable_mwh")


@carried(
    "The table `load_curve` as it was given for each month of the past year.",
    {"month": "date", "mw": SIX_PLACES, "hours": SIX_PLACES},
)
def earlier_firm_load(provenance: Provenance) -> Sources:
    return _with_month(provenance, "inputs.load_curve", "mw, hours")


@carried(
    "One row per parameter and month of the past year: the value that was in force.",
    {"month": "date", "parameter": "varchar", "value": SIX_PLACES},
)
def earlier_firm_parameters(provenance: Provenance) -> Sources:
    return _with_month(provenance, "inputs.parameters_in_force", "parameter, value")


@carried("The system's demand through the past May to October.", {"start": "timestamp", "mw": SIX_PLACES})
def earlier_load(provenance: Provenance) -> Sources:
    for _, result in _resettled(provenance, _MONTHS_IN_A_SEMESTER):
        yield Source(result, "system_load", ALL_COLUMNS)


@carried(
    "The tolls that consumers paid in October, by transmitter.",
    {"transmitter": "varchar", "party": "varchar", "price": SIX_PLACES},
)
def earlier_toll_rates(provenance: Provenance) -> Sources:
    for _, result in _resettled(provenance, 1):
        yield Source(result, "toll_rates", f"{DECLARED_COLUMNS} where payer = 'consumers'")


@carried(
    "The ledger's lines for capacity, in each month of the past year.",
    {"month": "date", **dict.fromkeys(("party", "unit", "concept"), "varchar"), "amount": TWELVE_PLACES},
)
def earlier_capacity_lines(provenance: Provenance) -> Sources:
    for month, result in _resettled(provenance):
        # November's resettlement must not take back what one of the workspace's own rules has changed in a line.
        ledger = "built_in_ledger" if result.has("built_in_ledger") else "ledger"
        query = f"select '{month}-01' as month, party, unit, concept, amount from stored where counterparty <> ''"
        yield Source(result, ledger, query)

"""The carried tables that hold what issued daily programmes say. Their intervals are not dispatched again.

A month and a day's results take each issued day's last version (Anexo 5 §5.4). A redispatch takes the hours before it
from the version before (§3.3.3).
"""

from dataclasses import replace

from assets.ingestion.carried.declaration import DECLARED_COLUMNS, CarriedTable, Source, Sources, carried
from assets.workspace.period import Kind
from assets.workspace.provenance import Provenance
from assets.workspace.schemas.derived import SIX_PLACES, TWELVE_PLACES

PREFIX = "in_force_"
_IS_DISPATCHED = "select not exists (from inputs.market_prices)"  # prices that the user gives come first
_PLACE = {"file": "varchar", "line": "integer"}


def _figures(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, SIX_PLACES)


def _texts(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, "varchar")


def _copy_of(table: str, grain: str, columns: dict[str, str]) -> CarriedTable:
    """Declares the carried table that has a table's rows for the intervals in force."""

    def sources(provenance: Provenance) -> Sources:
        for held in provenance.programmes.in_force:
            yield Source(held.result, table, f"{DECLARED_COLUMNS} where {held.where}")

    meaning = f"One row per {grain} and interval of an issued daily programme, from its table `{table}`."
    return CarriedTable(meaning, {"start": "timestamp", **columns}, PREFIX + table, sources, _IS_DISPATCHED)


AREA_PRICE_COLUMNS = {
    **_texts("area", "zone", "costs_id", "set_by", "water_condition", "full_plants"),
    **_figures("demand_mw", "offered_mw", "thermal_cost", "hydro_cost", "dispatch_price", "floor", "ceiling"),
    **_figures("forecast_price", "shortage_share", "price", "representative_price"),
}
DISPATCH = _copy_of(
    "dispatch",
    "unit",
    {"unit": "varchar", **_figures("mw", "metered_mw", "regulation_mw", "operating_mw"), "is_on": "boolean"},
)
OFFERS = _copy_of("offer_dispatch", "offer", {"unit": "varchar", "mw": SIX_PLACES})
SOURCES = _copy_of(
    "source_dispatch", "unit, source, block", {**_texts("unit", "source"), "block": "integer", "mw": SIX_PLACES}
)
AREAS = _copy_of(
    "area_dispatch",
    "area",
    {
        "area": "varchar",
        **_figures("demand_mw", "failure_mw", "curtailed_mw", "missing_reserve_mw", "loss_factor"),
        "angle": "double",
    },
)
FLOWS = _copy_of(
    "link_flows",
    "link",
    {**_texts("link", "from_area", "to_area"), **_figures("mw", "losses_mw"), "is_congested": "boolean"},
)
LEVELS = _copy_of(
    "store_levels", "store", {"store": "varchar", **dict.fromkeys(("level", "release", "spill"), TWELVE_PLACES)}
)
AREA_PRICES = _copy_of("area_prices", "area", AREA_PRICE_COLUMNS)
UNCONSTRAINED = _copy_of("unconstrained_dispatch", "unit", {"unit": "varchar", **_figures("mw", "lifted_mw")})
MARKET_PRICES = _copy_of("market_prices", "area", {**_texts("area", "set_by"), **_figures("price", "marginal_cost")})
PRICES = _copy_of("prices", "node", {"node": "varchar", "node_factor": SIX_PLACES})


@carried(
    "One row per interval of an issued daily programme: the version that holds in it (Anexo 5 §5.4).",
    {
        **dict.fromkeys(("start", "finish"), "timestamp"),
        "programme": "varchar",
        "revision": "integer",
        "redispatch_from": "timestamp",
    },
    only_if=_IS_DISPATCHED,
)
def in_force_intervals(provenance: Provenance) -> Sources:
    for held in provenance.programmes.in_force:
        version = f"'{held.result.month}' as programme, coalesce(revision, {held.result.revision}) as revision"
        query = f"select start, finish, redispatch_from, {version} from stored where {held.where}"
        yield Source(held.result, "programme_versions", query)


def _whole_days(provenance: Provenance, table: str, where: str = "true") -> Sources:
    """Each issued day's rows, including those for the hours that a redispatch dispatches again."""
    for held in provenance.programmes.in_force:
        whole = replace(held, end=held.result.month.end)
        yield Source(held.result, table, f"{DECLARED_COLUMNS} where {whole.where} and {where}")


@carried(
    "The reserves that issued daily programmes assigned. A month has only those of stopped units, which a later "
    "version cannot take away (§3.3.3, Anexo 15 §3).",
    {
        **_texts("party", "service", "source", "to_area"),
        "start": "timestamp",
        **_figures("mw", "price", "price_share"),
    },
    only_if=_IS_DISPATCHED,
)
def in_force_reserves(provenance: Provenance) -> Sources:
    where = "true" if provenance.month.kind == Kind.DAY else "source in ('stopped', 'planned')"
    return _whole_days(provenance, "assigned_reserves", where)


@carried(
    "The day-ahead market as each issued predispatch cleared it, which is a commercial commitment (§3.2.4.9).",
    {
        **_texts("agent", "side", "node"),
        "start": "timestamp",
        **_figures("bid_mwh", "bid_price", "mwh", "market_price", "price"),
        **_PLACE,
    },
    only_if=_IS_DISPATCHED,
)
def in_force_day_ahead(provenance: Provenance) -> Sources:
    return _whole_days(provenance, "day_ahead")


@carried(
    "One row per party and interval of an issued daily programme: the energy that was foreseen. A day's results "
    "have it to stand in for missing meters (ROME art. 50), and a redispatch to keep the past. A month has no rows.",
    {"party": "varchar", "start": "timestamp", "mwh": SIX_PLACES},
)
def in_force_energy(provenance: Provenance) -> Sources:
    for held in provenance.programmes.in_force if provenance.month.kind != Kind.MONTH else ():
        yield Source(held.result, "programmed_energy", f"{DECLARED_COLUMNS} where {held.where}")

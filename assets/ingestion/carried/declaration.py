"""How a carried table is declared, together with where its rows come from."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from assets.workspace.provenance import Provenance
from assets.workspace.schemas.derived import Derived
from assets.workspace.snapshots import Snapshot

DECLARED_COLUMNS = "select $columns from stored"
ALL_COLUMNS = "from stored"  # a declared column that an older result lacks is left null


@dataclass(frozen=True)
class Source:
    """Some rows of a carried table. The source is skipped if the result has no such table.

    In `query`, `stored` is the result's table, and `$columns` stands for the carried table's list of columns. The
    query must give no rows where `stored` has none.
    """

    result: Snapshot
    table: str
    query: str = DECLARED_COLUMNS
    joins: tuple[str, ...] = ()  # other tables of the result that the query reads, by their own names


Sources = Iterator[Source]
FindSources = Callable[[Provenance], Iterable[Source]]


@dataclass(frozen=True)
class CarriedTable(Derived):
    name: str
    sources: FindSources
    # A query of the month's inputs, which may use `$start` and `$end`. If it gives false, the table stays empty.
    only_if: str


def carried(meaning: str, columns: dict[str, str], only_if: str = "") -> Callable[[FindSources], CarriedTable]:
    """Declares a carried table. The decorated function has the table's name, and yields its sources."""
    return lambda sources: CarriedTable(meaning, columns, sources.__name__, sources, only_if)


def from_last_month(provenance: Provenance, table: str, query: str = DECLARED_COLUMNS) -> Sources:
    """The previous month's table, if that month has a result."""
    if result := provenance.earlier.get(provenance.month.first - 1):
        yield Source(result, table, query)


def from_day_before(provenance: Provenance, table: str, query: str) -> Sources:
    """For a week or a day, the table of the programme that holds on the day before, if there is one."""
    if (earlier := provenance.programmes.earlier) and earlier[-1].end == provenance.month.start:
        yield Source(earlier[-1].result, table, query)


def starts_its_month(provenance: Provenance) -> bool:
    return provenance.month.start == provenance.month.first.start


def from_season(provenance: Provenance, table: str) -> Sources:
    """This month's rows of a table of its season, if it has a season."""
    if provenance.season:
        yield Source(provenance.season, table, f"{DECLARED_COLUMNS} where month = date '{provenance.month.first}-01'")

"""The carried tables: the inputs that a month takes from other results, and not from the user's files.

Those results are the earlier months, the month's season, the issued programmes, and the month's own revision if its
prices are kept. To add a carried table, write a function with the `carried` decorator in a module of this package.
"""

from collections.abc import Iterable

from assets.ingestion.carried import ahead, argentina, bolivia, in_force, shared
from assets.ingestion.carried.declaration import ALL_COLUMNS, CarriedTable, Source
from assets.ingestion.stored_rows import has_rows
from assets.workspace.database import Database, create_tables, scalar
from assets.workspace.provenance import Provenance

CARRIED: dict[str, CarriedTable] = {
    table.name: table
    for module in (shared, argentina, bolivia, in_force, ahead)
    for table in vars(module).values()
    if isinstance(table, CarriedTable)
}


def load_carried(database: Database, provenance: Provenance) -> None:
    """Creates every carried table of both countries, and fills each from the results that have its source."""
    create_tables(database, {f"inputs.{name}": table.columns for name, table in CARRIED.items()})
    for table in CARRIED.values():
        sources = [source for source in _sources(table, provenance) if source.result.has(source.table)]
        if sources and _is_needed(database, table, provenance):
            for source in sources:
                _insert(database, table, source)


def carried_tables_with_rows(provenance: Provenance) -> set[str]:
    """The carried tables that can get rows, judged from manifests alone. It may name too many, but never too few."""
    return {
        name
        for name, table in CARRIED.items()
        if any(has_rows(source.result, source.table) for source in _sources(table, provenance))
    }


def _sources(table: CarriedTable, provenance: Provenance) -> Iterable[Source]:
    """A result that is worked out again reads its own stored copy of each carried table.

    An objection works a day out again from another time of day, and so names the intervals in force itself.
    """
    if provenance.replayed and not (provenance.programmes.in_force and table.name.startswith(in_force.PREFIX)):
        return [Source(provenance.replayed, f"inputs.{table.name}", ALL_COLUMNS)]
    return table.sources(provenance)


def _is_needed(database: Database, table: CarriedTable, provenance: Provenance) -> bool:
    if provenance.replayed or not table.only_if:
        return True
    span = {"start": provenance.month.start, "end": provenance.month.horizon}
    return bool(scalar(database, table.only_if, {name: span[name] for name in span if f"${name}" in table.only_if}))


def _insert(database: Database, table: CarriedTable, source: Source) -> None:
    read = {"stored": source.table, **{name: name for name in source.joins}}
    tables = ", ".join(f"{alias} as (from {source.result.scan(name)})" for alias, name in read.items())
    query = source.query.replace("$columns", ", ".join(table.columns))
    database.execute(f"insert into inputs.{table.name} by name with {tables} {query}")

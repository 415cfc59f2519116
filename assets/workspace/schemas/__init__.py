"""Every input table, declared once.

To add a table, declare a `Table` in a module of this package. Its `read_by` says which runs read it, and the
collections below follow from that.
"""

import pkgutil
from collections.abc import Iterator
from importlib import import_module

from assets.workspace.period import Kind
from assets.workspace.schemas import accounts, bolivia
from assets.workspace.schemas.model import Table

# Tables are listed to users by module in this order, and then as they are declared. Any other module comes last.
_FIRST_MODULES = (
    *("registry", "network", "metering", "fuel", "operation", "hydro", "contracts", "trade", "orders"),
    *("reserves", "frequency", "accounts", "remuneration", "programmes", "season", "bolivia"),
)


def _declared_tables() -> Iterator[Table]:
    """Every table that a module of this package holds at its top level, alone or in a tuple."""
    for module in dict.fromkeys((*_FIRST_MODULES, *(found.name for found in pkgutil.iter_modules(__path__)))):
        for value in vars(import_module(f"{__name__}.{module}")).values():
            yield from (each for each in (value if isinstance(value, tuple) else (value,)) if isinstance(each, Table))


def _input_tables() -> dict[str, Table]:
    tables: dict[str, Table] = {}
    for table in _declared_tables():
        if table.read_by is None:
            raise ValueError(f"The table {table.name} does not say which runs read it. Give it `read_by`.")
        if table.read_by and tables.setdefault(table.name, table) is not table:
            raise ValueError(f"Two input tables are called {table.name}.")
    return tables


ALL_TABLES = _input_tables()


def tables_of(country: str, kind: Kind) -> dict[str, Table]:
    """The input tables that a country's periods of that kind read, by name."""

    def is_read(table: Table) -> bool:
        runs = table.read_by or frozenset()
        if kind.is_programme:
            return (country, Kind.WEEK) in runs or ((country, Kind.MONTH) in runs and not table.is_after_the_fact)
        return (country, kind.family) in runs

    return {name: table for name, table in ALL_TABLES.items() if is_read(table)}


def country_tables(country: str) -> dict[str, Table]:
    """The input tables that any of a country's periods reads, by name."""
    return {
        name: table for name, table in ALL_TABLES.items() if any(country == each for each, _ in table.read_by or ())
    }


TABLES = tables_of("argentina", Kind.MONTH)
SEASON_TABLES = tables_of("argentina", Kind.SEASON)
FUNDS = {"argentina": accounts.ACCOUNTS, "bolivia": bolivia.ACCOUNTS}
BUILT_IN_ACCOUNTS = {*accounts.ACCOUNTS, *accounts.POWER_ACCOUNTS, "POWER_FUND_REST", *bolivia.ACCOUNTS}

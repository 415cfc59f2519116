"""A glance at a table, for its page in Dagster: key figures, the first rows, and the files that it was read from."""

from typing import Any

from assets.engine.project import Table
from assets.workspace.database import Database, records

ROWS_SHOWN = 5
_READ_FROM_FILES = ("file", "meter files", "own rule")
_SUMMED = ("amount", "mwh", "kwh")
_RANGED = ("price", "cost", "cap", "mw", "gap")
_NUMBER_TYPES = {"decimal", "double", "float", "tinyint", "smallint", "integer", "int", "bigint", "hugeint"}


def glance_at(database: Database, table: Table) -> dict[str, Any]:
    """The key figures, the first rows as text, and for an input each file that it comes from with its count of rows."""
    files = f"select file, count(*) as rows from {table.name} group by file order by file"
    return {
        "figures": key_figures(database, table),
        "first rows": records(database, f"select columns(*)::varchar from (from {table.name} limit {ROWS_SHOWN})"),
        "files": records(database, files) if table.meta.get("origin") in _READ_FROM_FILES else [],
    }


def key_figures(database: Database, table: Table) -> dict[str, float]:
    """Totals of money and energy, and the range of prices and power, as floats.

    It goes by the end of each column's name. Only numbers count: `sets_price` ends like a price, but holds yes or no.
    """
    figures = []
    for column, sql_type in table.types.items():
        if sql_type.endswith("]") or sql_type.split("(")[0] not in _NUMBER_TYPES:
            continue
        ending = column.rsplit("_", 1)[-1]
        if ending in _SUMMED:
            figures.append(f'sum("{column}")::double as "total {column}"')
        elif ending in _RANGED:
            figures += [f'{how}("{column}")::double as "{how} {column}"' for how in ("min", "max")]
    found = records(database, f"select {', '.join(figures)} from {table.name}")[0] if figures else {}
    return {name: value for name, value in found.items() if value is not None}

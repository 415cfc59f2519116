"""A table's size and key figures, as Dagster shows them."""

from assets.workspace.database import Database, records

_SUMMED = ("amount", "mwh", "kwh")
_RANGED = ("price", "cost", "cap", "mw", "gap")
_NUMBER_TYPES = {"decimal", "double", "float", "tinyint", "smallint", "integer", "int", "bigint", "hugeint"}


def key_figures(database: Database, table: str, columns: dict[str, str]) -> dict[str, float]:
    """Totals of money and energy, and the range of prices and power. Floats will do for a glance.

    `columns` gives each column's SQL type. Only numbers count: `sets_price` ends like a price, but holds yes or no.
    """
    figures = ["count(*) as rows"]
    for column, sql_type in columns.items():
        if sql_type.endswith("]") or sql_type.lower().split("(")[0] not in _NUMBER_TYPES:
            continue
        ending = column.rsplit("_", 1)[-1]
        if ending in _SUMMED:
            figures.append(f'sum("{column}")::double as "total {column}"')
        elif ending in _RANGED:
            figures += [f'{how}("{column}")::double as "{how} {column}"' for how in ("min", "max")]
    found = records(database, f"select {', '.join(figures)} from {table}")[0]
    return {name: value for name, value in found.items() if value is not None}

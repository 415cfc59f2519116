"""Shows the rows behind a term that has no derivation, from the tables that its concept lists as `evidence`.

An own rule's charge is explained in this way. So is a term of an early revision that lacks a derivation's tables.
"""

from collections.abc import Collection, Iterator
from datetime import date
from decimal import Decimal

from assets.language import Message, joined, tr, tr_plural
from assets.reports.explain.figures import Renderer
from assets.reports.explain.prices import node_price
from assets.reports.explain.readings import metered, way_of
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer
from assets.reports.explain.tree import Branch, place
from assets.reports.explain.words import concept_title, moment, number, word
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.spanish_names import SPANISH_NAMES

_MOST_ROWS = 14  # enough to show a year of monthly records
_OWNER_COLUMNS = ("party", "agent", "unit", "seller", "buyer")
_CODE_COLUMNS = ("kind", "band", "day_type", "quality", "fuel", "cause", "service", "charge")
_TERM_KEY = ("party", "unit", "node", "start", "detail", "rule")
_GIVEN_TERM = {*_TERM_KEY, "concept", "quantity", "price", "factor", "counterparty"}
_PUBLIC_TEXTS = ("file", "node", "area", "band", "day_type")


def evidence_branches(tracer: Tracer, renderer: Renderer, concept: str, term: Row) -> Iterator[Branch]:
    snapshot = tracer.stored.snapshot
    for table in filter(snapshot.has, snapshot.manifest["concepts"][concept]["evidence"]):
        rows, shared = _matching_rows(tracer, table, concept, term)
        rows = [row for row in rows if table == "prices" or _may_be_shown(tracer, row)]
        yield from (_branch(tracer, renderer, table, row, shared) for row in rows[:_MOST_ROWS])
        if (more := len(rows) - _MOST_ROWS) > 0:
            yield Branch(
                "rest", tr_plural("{count:,} more row of that table", "{count:,} more rows of that table", more)
            )


def _matching_rows(tracer: Tracer, table: str, concept: str, term: Row) -> tuple[list[Row], Row]:
    """A table is matched on the key columns that it shares with the term. Returns its rows, and those keys."""
    keys = {
        "party": term["unit"] or term["party"],
        "agent": term["party"],
        **{key: term[key] for key in ("unit", "node", "start") if term[key]},
    }
    columns = tracer.stored.columns(table)
    if set(columns) >= _GIVEN_TERM:  # the terms that an agent's extract takes from the operator
        return tracer.rows(table, **{key: term[key] for key in _TERM_KEY}, concept=concept), {}
    shared = {key: value for key, value in keys.items() if key in columns}
    has_span = "valid_from" in columns and "valid_to" in columns
    span: tuple = ("true",)
    if "counterparty" in columns:  # an own rule's charge may be worked out from another charge's terms
        shared["party"] = term["party"]
    if "seller" in columns and "buyer" in columns:
        span = ("? in (seller, buyer)", term["party"])
        shared.pop("unit", None)
    elif has_span and term["start"]:
        span = ("valid_from <= ? and valid_to > ?", term["start"], term["start"])
    elif has_span:
        span = ("valid_from < ? and valid_to > ?", tracer.month.end, tracer.month.start)
    elif "start" in shared and not term["node"] and tracer.interval_hours < 1:
        span = ("date_trunc('hour', start) = ?", shared.pop("start"))
    return tracer.rows(table, *span, **shared), shared


def _may_be_shown(tracer: Tracer, row: Row) -> bool:
    """A statement shows a row that is its agent's, or one with no text that could name anybody."""
    if not tracer.reader:
        return True
    if owners := [row[column] for column in _OWNER_COLUMNS if row.get(column)]:
        return any(map(tracer.sees, owners))
    return not any(isinstance(value, str) for column, value in row.items() if column not in _PUBLIC_TEXTS)


def _branch(tracer: Tracer, renderer: Renderer, table: str, row: Row, known: Collection[str]) -> Branch:
    try:
        if table == "prices":
            return renderer.branch(node_price(tracer, row["node"], row["start"]))
        if table in ("energy", "split_energy"):
            return renderer.branch(metered(tracer, row["party"], row["start"], way_of(row["mwh"]), row.get("node")))
    except LookupError:
        row = {column: value for column, value in row.items() if column != "set_by"}
    if row.keys() >= _GIVEN_TERM:
        return Branch(table, tr("Term as given by the operator") + place(row), row)
    name: str = table.removeprefix("inputs.")
    if table in tracer.stored.snapshot.manifest["concepts"]:
        figures = joined(" × ", (number(row[column]) for column in ("quantity", "price", "factor")))
        return Branch(
            table,
            joined("", [concept_title(tracer.stored.snapshot, table), ": ", figures, " = ", number(row["amount"])]),
            row,
        )
    cells = (
        joined(" ", [_header(name, column), _cell(column, value)])
        for column, value in row.items()
        if value is not None and column not in {*known, "file", "line"}
    )
    title = Message({"en": name, "es": SPANISH_NAMES.get(name, name)})
    return Branch(table, joined("", [title, ": ", joined(", ", cells), place(row)]), row)


def _header(table: str, column: str) -> str:
    """A built-in input table's column goes by its Spanish header in Spanish. An own rule's keeps its name."""
    if column in ("valid_from", "valid_to"):
        return tr("from", context="time") if column == "valid_from" else tr("to", context="time")
    declared = ALL_TABLES[table].columns if table in ALL_TABLES else ()
    spanish = next((each.spanish[0] for each in declared if each.sql_name == column and each.spanish), column)
    return Message({"en": column, "es": spanish})


def _cell(column: str, value: object) -> str:
    if column in _CODE_COLUMNS and isinstance(value, str):
        return word(value)
    if isinstance(value, Decimal):
        return number(value)
    return moment(value) if isinstance(value, date) else str(value)

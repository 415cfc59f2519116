"""Turns the yml entry of a rule's input table into a schema, so that the table is read and checked like any other."""

from collections.abc import Iterator

from assets.language import tr
from assets.workspace.own_rules.descriptions import Described, TableColumn, TableEntry
from assets.workspace.own_rules.forms import REFERENCE, name_fault
from assets.workspace.problems import Problem, UserError
from assets.workspace.schemas.model import Column, Table

_SPAN = ("from", "to")
_FIGURES = ("number", "ratio", "integer")
_KEPT_NAMES = ("file", "line", "valid_from", "valid_to")
# The reader and `explain` give these columns a meaning, so they must have these types.
_TYPES = {
    **dict.fromkeys(("party", "agent", "unit", "node", "band"), "text"),
    **dict.fromkeys((*_SPAN, "start"), "time"),
    "month": "month",
}


def schema_of(described: Described) -> Table:
    entry: TableEntry = described.entry
    if faults := list(_faults(entry)):
        remedy = tr("{reference} says how to describe a table.", reference=REFERENCE)
        raise UserError(*(Problem(described.file, described.line, fault, remedy) for fault in faults))
    meta = entry.config.meta
    usual_key = [column.name for column in entry.columns if column.data_type not in _FIGURES]
    key = tuple(name for name in (usual_key if meta.key is None else meta.key) if name not in _SPAN)
    when_absent = tr("the rule gets no rows") if meta.optional else ""
    columns = tuple(map(_column, entry.columns))
    return Table(entry.name, entry.description.strip(), columns, key, when_absent, dated_by=_dated_by(entry))


def _dated_by(entry: TableEntry) -> str:
    """The column that places a row in a month, which is `from` for a span. It is empty if a rule sees every row."""
    meta, names = entry.config.meta, [column.name for column in entry.columns]
    return "" if meta.all_months else meta.dated_by or next((name for name in ("from", "month") if name in names), "")


def _column(column: TableColumn) -> Column:
    meta = column.config.meta
    return Column(
        column.name,
        "choice" if meta.values else column.data_type,
        column.description.strip(),
        tuple(meta.spanish),
        meta.unit,
        required=not meta.optional,
        at_least=meta.at_least,
        at_most=meta.at_most,
        choices=dict.fromkeys(meta.values, ()),
        refers_to=(meta.refers_to,) if meta.refers_to else (),
    )


def _faults(entry: TableEntry) -> Iterator[str]:
    names = [column.name for column in entry.columns]
    if not names:
        yield tr("The table {name} has no columns.", name=entry.name)
    if len(set(_SPAN) & set(names)) == 1:
        yield tr("The table {name} has only one of the columns `from` and `to`.", name=entry.name)
    for name in entry.config.meta.key or ():
        if name not in names:
            yield tr(
                "The key of {name} names {column}, which is not one of its columns.",
                name=entry.name,
                column=name,
            )
    dates = [column.name for column in entry.columns if column.data_type in ("date", "time", "month")]
    if dates and not (entry.config.meta.all_months or _dated_by(entry)):
        yield (
            tr(
                "The table {name} has dates, but does not say which rows belong to a month. Under its config.meta, "
                "write `dated_by: {date}` to see only the month's rows, or `all_months: true` to see them all.",
                name=entry.name,
                date=dates[0],
            )
        )
    if _dated_by(entry) not in ("", *dates) or _dated_by(entry) == "to":
        yield tr(
            "The table {name} is dated by {column}, which is not one of its dates.",
            name=entry.name,
            column=_dated_by(entry),
        )
    for column in entry.columns:
        yield from _column_faults(column)
        if names.count(column.name) > 1:
            yield tr("The table {name} has the column {column} twice.", name=entry.name, column=column.name)


def _column_faults(column: TableColumn) -> Iterator[str]:
    name, meta = column.name, column.config.meta
    if name in _KEPT_NAMES:
        yield tr(
            "No column can be called {name}. A row gets its `file` and `line`, and a span is `from` and `to`.",
            name=name,
        )
    elif name not in _SPAN and (fault := name_fault(name)):
        yield fault
    if _TYPES.get(name, column.data_type) != column.data_type:
        yield tr("A column called {name} must have the data_type {type}.", name=name, type=_TYPES[name])
    if name in _SPAN and meta.optional:
        yield tr("The column `{name}` cannot be optional.", name=name)
    if (meta.values or meta.refers_to) and column.data_type != "text":
        yield tr("The column {name} has `values` or `refers_to`, so its data_type must be text.", name=name)
    if (meta.at_least, meta.at_most) != (None, None) and column.data_type not in _FIGURES:
        yield tr("The column {name} has `at_least` or `at_most`, but does not hold numbers.", name=name)

"""Argentina's agreements on forced generation, with the overcost accumulated over each term (Anexo 14 §6)."""

from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal

from assets.reports.follow_up.forced import ARGENTINE_OVERCOSTS
from assets.reports.follow_up.history import History
from assets.reports.follow_up.tables import has_rows, on_tables_of, query
from assets.workspace.database import Database
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot

_TABLE = "inputs.forced_agreements"
_IN_FORCE = """
    select restriction, kind, agents, units, mw
    from (
        select restriction, list(unit order by unit) as units, sum(mw) as mw from {inputs.forced_agreements}
        where valid_from < $end and valid_to > $start group by 1
    )
    join (
        select restriction, min(kind) as kind, list(distinct agent order by agent) as agents from {inputs.restrictions}
        where valid_from < $end and valid_to > $start group by 1
    ) using (restriction)
"""
_SPANS = "select valid_from, valid_to from {inputs.forced_agreements} where restriction = $restriction order by 1"


@dataclass(frozen=True)
class Agreement:
    restriction: str
    kind: str
    agents: list[str]  # those who asked for the generation
    units: list[str]
    mw: Decimal
    first: Month
    last: Month
    accumulated: Decimal  # over the months of the term that are on record, up to the end of the report's period
    results: list[Snapshot]  # of those months
    missing: list[Month]


def agreements(database: Database, history: History, period: list[Month]) -> list[Agreement]:
    """The agreements that are in force in any settled month of the period, as the latest such month lists them."""
    listed = {
        row[0]: (result, row)
        for result in filter(None, map(history.result, period))
        if has_rows(result, _TABLE)
        for row in query(database, result, _IN_FORCE, start=result.month.start, end=result.month.end)
    }
    terms = {name: _term(database, history, result, name) for name, (result, _) in listed.items()}
    so_far = {name: first.through(min(last, period[-1])) for name, (first, last) in terms.items()}
    results = _readable(history, {month for months in so_far.values() for month in months})
    overcosts = _overcosts(database, list(results.values()))
    return [
        Agreement(
            name,
            kind,
            agents,
            units,
            mw,
            *terms[name],
            accumulated=sum((overcosts.get((name, str(month)), Decimal(0)) for month in so_far[name]), Decimal(0)),
            results=[results[month] for month in so_far[name] if month in results],
            missing=[month for month in so_far[name] if month not in results],
        )
        for name, (_, (_, kind, agents, units, mw)) in sorted(listed.items())
    ]


def _readable(history: History, months: set[Month]) -> dict[Month, Snapshot]:
    """The results of these months whose overcosts can be read."""
    results = filter(None, map(history.result, sorted(months)))
    return {each.month.first: each for each in results if each.has("forced_costs") and each.is_intact("forced_costs")}


def _term(database: Database, history: History, result: Snapshot, restriction: str) -> tuple[Month, Month]:
    """An agreement's first and last month.

    A month's own folder may list the agreement for that month alone, so the months before the term are asked too.
    """
    first, last = _listed_term(database, result, restriction) or (result.month.first, result.month.first)
    while (before := history.result(first - 1)) and (term := _listed_term(database, before, restriction)):
        first = term[0]
    return first, last


def _listed_term(database: Database, result: Snapshot, restriction: str) -> tuple[Month, Month] | None:
    """The term that holds the result's month. Rows that follow one another with no gap are one term."""
    is_readable = has_rows(result, _TABLE) and result.is_intact(_TABLE)
    terms: list[tuple[Month, Month]] = []
    for start, end in query(database, result, _SPANS, restriction=restriction) if is_readable else []:
        first, last = Month.containing(start), Month.containing(end - timedelta(minutes=1))
        if terms and first <= terms[-1][1] + 1:
            terms[-1] = (terms[-1][0], max(last, terms[-1][1]))
        else:
            terms.append((first, last))
    return next((term for term in terms if term[0] <= result.month.first <= term[1]), None)


def _overcosts(database: Database, results: list[Snapshot]) -> dict[tuple[str, str], Decimal]:
    """The overcost of each agreement and month. One query reads all the months, since a term may last many years."""
    months = " union all ".join(
        f"select '{result.month}' as month, * from ({on_tables_of(result, ARGENTINE_OVERCOSTS)})"
        for result in results
        if has_rows(result, "forced_costs")
    )
    sql = f"select restriction, month, sum(amount) from ({months}) where has_agreement group by all"
    return {(name, month): amount for name, month, amount in database.execute(sql).fetchall()} if months else {}

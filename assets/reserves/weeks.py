"""Runs each day's reserve auctions, and finds each week's breaches.

The weeks are taken in order, because a breach in one week may disqualify a unit from the next week's auctions.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict, fields
from datetime import date, timedelta
from decimal import Decimal
from operator import itemgetter
from typing import Any

from assets.workspace.database import Database, insert_rows, records
from solvers.reserves.auction import Auction, Bid
from solvers.reserves.commitments import (
    CONTINGENT,
    MEDIUM_TERM,
    Commitment,
    Day,
    Record,
    breaches,
    with_transfers,
)

Row = dict[str, Any]
_SIX_PLACES = Decimal("0.000001")
_WEEK_DAYS = """
    select unit, date, hours, has_cuts, pooled_mw as available_mw from unit_days
    union all select unit, date, hours, has_cuts, pooled_mw from inputs.earlier_reserve_days
"""


def settle_weeks(database: Database, settings: Row) -> None:
    record = Record({}, int(settings["breach_memory_weeks"]), int(settings["winter_season_first_month"]))
    for row in records(database, "from known_unit_offences where service in (?, ?)", [MEDIUM_TERM, CONTINGENT]):
        record.add(row["unit"], row["service"], _monday(row["date"]), row["is_grave"])
    auctions, transfers = _auctions(database, settings), _transfers(database)
    unit_days = _grouped(records(database, "from unit_days order by unit"), "date")
    days = defaultdict(list)
    for row in records(database, _WEEK_DAYS):
        days[row["unit"], _monday(row["date"])].append(_from_row(Day, row))
    week = [_from_row(Commitment, row) for row in records(database, "from inputs.earlier_commitments")]
    won: list[Row] = []
    committed: list[Commitment] = []
    found: list[Row] = []

    for (today,) in database.execute("select date from days order by date").fetchall():
        awards: dict[str, tuple[Decimal, Decimal]] = {}
        for service, auction in auctions[today].items():
            mw, price = auction.clear(record.disqualified(today) if service == CONTINGENT else ())
            won += [{"unit": unit, "service": service, "date": today, "mw": mw[unit], "price": price} for unit in mw]
            awards |= {unit: (mw[unit], price) for unit in mw if service == CONTINGENT}
        todays = [
            each
            for row in unit_days[today]
            for own in _own_commitments(row, awards.get(row["unit"]))
            for each in with_transfers(own, transfers[own.unit, own.service, today])
        ]
        committed, week = committed + todays, week + todays
        if today.isoweekday() == 7:
            found, week = [*found, *_week_breaches(_monday(today), week, days, record)], []
    insert_rows(database, "auctioned_reserves", won)
    insert_rows(database, "reserve_commitments", [vars(each) for each in committed])
    insert_rows(database, "reserve_breaches", found)


def _own_commitments(row: Row, award: tuple[Decimal, Decimal] | None) -> Iterator[Commitment]:
    unit, day = row["unit"], (row["date"], row["hours"])
    if row["medium_term_price"] is not None:
        yield Commitment(unit, MEDIUM_TERM, unit, *day, row["medium_term_mw"], row["held_mw"], row["medium_term_price"])
    mw, price = award or (row["contingent_mw"], row["contingent_price"])
    if mw:
        yield Commitment(unit, CONTINGENT, unit, *day, mw, mw, price)


def _week_breaches(
    monday: date, commitments: list[Commitment], days: dict[tuple[str, date], list[Day]], record: Record
) -> Iterator[Row]:
    """Finds one week's breaches, adds them to the record, and yields them as rows of `reserve_breaches`."""
    by_unit = defaultdict(list)
    for commitment in commitments:
        by_unit[commitment.unit].append(commitment)
    found = [breach for unit, own in by_unit.items() for breach in breaches(monday, days[unit, monday], own)]
    for each in found:
        record.add(each.unit, each.service, monday, each.during_cuts)
    for each in found:
        yield asdict(each) | {
            "held_mw": each.held_mw.quantize(_SIX_PLACES),
            "shortfall_mw": each.shortfall_mw.quantize(_SIX_PLACES),
            "is_winter": record.is_winter(monday),
            "breaches_before": len(record.before(each.unit, each.service, monday)),
            "barred_through": record.barred_through(each.unit, monday) if each.service == CONTINGENT else None,
        }


def _auctions(database: Database, settings: Row) -> dict[date, dict[str, Auction]]:
    """Each day's auctions, by service.

    An offer's span is whole days, so each day is cleared with the offers in force on it.
    """
    bids = _grouped(records(database, "from listed_offers where rejection is null"), "service", "date")
    sql = "from inputs.reserve_limits join days on date >= valid_from and date < valid_to"
    limits = _grouped(records(database, sql), "service", "date")
    sql = """
        select service, date, max(mw) as mw, power_price
        from reserve_needs join intervals using (start) join power_days using (date)
        where service in ('contingent', 'reliability') group by all order by all
    """
    auctions: dict[date, dict[str, Auction]] = defaultdict(dict)
    for row in records(database, sql):
        key, shares = (row["service"], row["date"]), (Decimal(1), Decimal(0))
        if row["service"] != CONTINGENT:
            shares = settings["reliability_maximum_share"], settings["reliability_minimum_share"] or Decimal(0)
        highest, lowest = ((share * row["power_price"]).quantize(_SIX_PLACES) for share in shares)
        auctions[row["date"]][row["service"]] = Auction(
            row["mw"],
            tuple(_from_row(Bid, bid) for bid in bids[key]),
            {limit["area"]: limit["mw"] for limit in limits[key]},
            highest,
            lowest,
        )
    return auctions


def _transfers(database: Database) -> dict[tuple[str, str, date], list[tuple[str, Decimal]]]:
    transfers = defaultdict(list)
    sql = "from inputs.reserve_transfers join days on date >= valid_from and date < valid_to order by to_unit"
    for row in records(database, sql):
        transfers[row["unit"], row["service"], row["date"]].append((row["to_unit"], row["mw"]))
    return transfers


def _grouped(rows: list[Row], *keys: str) -> dict[Any, list[Row]]:
    groups, key = defaultdict(list), itemgetter(*keys)
    for row in rows:
        groups[key(row)].append(row)
    return groups


def _from_row(kind: Any, row: Row) -> Any:
    """A dataclass instance, from a row with a column for each of its fields."""
    return kind(*(row[each.name] for each in fields(kind)))


def _monday(day: date) -> date:
    return day - timedelta(days=day.weekday())

"""Says, in the document's language, what changed between a result and the revision that it corrects.

No sentence names a file or another agent, because a statement holds only its own agent's data.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from assets.ingestion.relevance import DAYS_AHEAD
from assets.reports.documents.edition import Edition
from assets.workspace.layout import TABLE_SUFFIXES
from assets.workspace.period import Kind
from assets.workspace.periods import parse_period
from assets.workspace.snapshots import Snapshot

# In `input_changes`, a reading's key is its meter, channel and start, as in "M-MILL 2 2001-07-05 03:00:00".
_CHANGED_READINGS = r"""
    with changed as (
        select
            regexp_extract(key, '(?s)^(.*) \d+ \S+ \S+$', 1) as meter,
            regexp_extract(key, ' (\d+) \S+ \S+$', 1)::integer as channel,
            right(key, 19)::timestamp as start
        from input_changes where source = 'readings'
    )
    select agent, changed.meter, count(*), min(start), max(start)
    from changed
    left join inputs.meters as meters on changed.meter = meters.meter and changed.channel = meters.channel
        and start >= coalesce(installed, start) and start < coalesce(removed, 'infinity')
    left join parties using (party)
    group by all order by all
"""
# The earliest date in the keys of each table's changed rows. It is null if some changed row has no date.
_CHANGED_TABLES = r"""
    select source, if(bool_and(day is not null), min(day), null)
    from (select source, try_cast(regexp_extract(key, '\d{4}-\d\d-\d\d') as timestamp) as day from input_changes)
    where source not in ('basis', 'readings')
    group by source order by source
"""


class Causes:
    def __init__(self, edition: Edition, before: Snapshot) -> None:
        self._say = edition.say
        self._readings = defaultdict(list)
        for agent, *changed in edition.query(_CHANGED_READINGS):
            self._readings[agent].append(changed)
        self._others = [*_changed_tables(edition), *_changed_basis(edition, before)]
        self._prices = [_prices(edition, before)] if edition.has_rows("prices") else []

    def of_market(self) -> list[str]:
        counts = [count for meters in self._readings.values() for _, count, *_ in meters]
        numbers = {"count": self._say.number(sum(counts), 0), "meters": self._say.number(len(counts), 0)}
        return self._with_the_rest([self._say("cause_readings", **numbers)] if counts else [])

    def of_agent(self, agent: str) -> list[str]:
        say = self._say
        readings = [
            say(
                "cause_own_readings",
                meter=meter,
                count=say.number(count, 0),
                first=say.date(first),
                last=say.date(last + timedelta(minutes=15)),
            )
            for meter, count, first, last in self._readings.get(agent, ())
        ]
        others = [say("cause_other_readings")] if self._readings.keys() - {agent} else []
        return self._with_the_rest(readings + others)

    def _with_the_rest(self, readings: list[str]) -> list[str]:
        return [*(readings + self._others or [self._say("cause_none")]), *self._prices]


def _changed_tables(edition: Edition) -> Iterator[str]:
    """Rows that were added for later months, as to a common table of exchange rates, are no cause."""
    end = edition.snapshot.month.end
    tables = [
        "parameters" if table == "parameters_in_force" else table
        for table, earliest in edition.query(_CHANGED_TABLES)
        if earliest is None or earliest < end + timedelta(days=DAYS_AHEAD.get(table, 0))
    ]
    if tables:
        yield edition.say("cause_tables", tables=", ".join(map(edition.say.table, tables)))


def _changed_basis(edition: Edition, before: Snapshot) -> Iterator[str]:
    say, then, now = edition.say, before.manifest["basis"], edition.snapshot.manifest["basis"]
    for name in sorted(then["earlier"].keys() | now["earlier"].keys()):
        if then["earlier"].get(name) != now["earlier"].get(name):
            period = parse_period(name)
            if period.kind == Kind.DAY:
                yield say("cause_day", date=say.date(period.named_date))
            else:
                kind = "cause_season" if period.kind.family == Kind.SEASON else "cause_month"
                yield say(kind, month=say.month_in_sentence(period.first))
    if then["rules"] != now["rules"]:
        yield say("cause_rules", now=now["rules"], then=then["rules"])
    if _rule_files(then) != _rule_files(now):
        yield say("cause_own_rules")
    if then["market"] != now["market"]:
        yield say("cause_settings")
    if then["versions"] != now["versions"]:
        yield say("cause_version")


def _rule_files(basis: dict[str, Any]) -> dict[str, str]:
    """The checksums of the own rules' SQL, yml and settings. Changes to their tables have another cause."""
    files = basis["files"].items()
    return {f: checksum for f, checksum in files if f.startswith("rules/") and not f.lower().endswith(TABLE_SUFFIXES)}


def _prices(edition: Edition, before: Snapshot) -> str:
    manifest = edition.snapshot.manifest
    if manifest["options"]["keep_prices"]:
        return edition.say("prices_kept")
    return edition.say("prices_same" if manifest["prices_id"] == before.manifest["prices_id"] else "prices_changed")

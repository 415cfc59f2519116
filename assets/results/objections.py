"""Works out the two figures that decide a generator's objection to an issued day (§3.4.3, ROME art. 51)."""

from contextlib import closing
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from assets.engine.run import Run
from assets.ingestion.alternative import read_alternative
from assets.language import tr
from assets.workspace.database import records, scalar
from assets.workspace.layout import Workspace
from assets.workspace.period import Period
from assets.workspace.problems import BadInputsError, OutOfMemoryError, Problem, UserError, refusal
from assets.workspace.programmes import Held, Programmes, moment_of, redispatch_time
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import Snapshot, revisions


@dataclass(frozen=True)
class Costs:
    """The cost of both schedules, from the first hour in which they differ to the end of the days looked ahead to.

    The later days count because water or fuel that one schedule uses now is lacking then.
    """

    since: datetime
    until: datetime
    issued: Decimal
    proposed: Decimal | None  # None if the proposed schedule cannot be run
    impossibility: str = ""
    gap: Decimal = Decimal(0)  # the solver's tolerance, as a share of the cost


@dataclass(frozen=True)
class PriceMove:
    """The prices of a redispatch with today's inputs, against those in force."""

    since: datetime
    until: datetime
    changes: list[str]  # how today's inputs differ from the issued version's
    limit: Decimal
    largest: dict[str, Any]  # the `area`, `start`, `issued` and `redispatched` price of the largest move
    intervals_over: int


@dataclass(frozen=True)
class Answer:
    revision: Snapshot
    costs: Costs | None
    move: PriceMove
    notices: list[Problem]


def answer_objection(workspace: Workspace, day: Period, file: Path | None, clock: str | None, say: Progress) -> Answer:
    """`clock` is the time from which a redispatch is said to be missing. By default, it is where the schedule in
    `file` begins, or else midnight."""
    if not (issued := revisions(workspace, day)):
        raise refusal(
            tr("{day} has not been issued, so there is nothing to object to.", day=day),
            tr("Use `{command}` first.", command=day.command),
        )
    costs, notices = None, list[Problem]()
    if file:
        rows, since, notices = read_alternative(file, issued[-1])
        costs = _costs(issued[-1], rows, since, say)
    clock = clock or (f"{costs.since:%H:%M}" if costs else "00:00")
    return Answer(issued[-1], costs, _price_move(workspace, issued, clock, say), notices)


def _costs(revision: Snapshot, alternative: Any, since: datetime, say: Progress) -> Costs:
    """Dispatches the other units again around the proposed schedule, with the inputs that the revision stores."""
    say(tr("costing the proposed schedule"))
    total = f"select coalesce(sum(cost), 0) from {{}} where start >= timestamp '{since}'"
    past = Programmes([Held(revision, revision.month.start, since)])
    with closing(Run(replace(Provenance.stored(revision), programmes=past, alternative=alternative))) as run:
        run.build(["dispatch_settings"])
        until, gap = (
            scalar(run.database, sql)
            for sql in ("select month_end from inputs.month", "select gap from dispatch_settings")
        )
        costs = Costs(since, until, scalar(run.database, total.format(revision.scan("dispatch_costs"))), None, gap=gap)
        try:
            faults = run.schedule_faults()
        except (BadInputsError, OutOfMemoryError):
            raise
        except UserError as error:  # no dispatch has room for it
            return replace(costs, impossibility=error.problems[0].cause)
        if faults:
            return replace(costs, impossibility=faults[0].examples[0])
        run.build(["dispatch_costs"])
        return replace(costs, proposed=scalar(run.database, total.format("dispatch_costs")))


def _price_move(workspace: Workspace, issued: list[Snapshot], clock: str, say: Progress) -> PriceMove:
    """Compares the intervals from `clock` until the next redispatch that was issued, or until the day's end."""
    say(tr("redispatching with today's inputs"))
    latest, day = issued[-1], issued[-1].month
    since = moment_of(day, clock)
    later = [moment_of(day, each) for each in map(redispatch_time, issued) if each and each > clock]
    until = min(later, default=day.end)
    provenance = Provenance.now(workspace.root, day, Options(Options.of(latest).rules, redispatch_from=clock))
    with closing(Run(provenance)) as run:
        run.build(["market_prices"])
        limit = scalar(
            run.database, "select value from inputs.parameters_in_force where parameter = 'objection_price_share'"
        )
        moves = f"""
            select area, start, issued.price as issued, new.price as redispatched,
                abs(new.price - issued.price) > issued.price * ?::decimal(12,6) as is_over
            from market_prices as new join {latest.scan("market_prices")} as issued using (area, start)
            where start >= ? and start < ?
            order by abs(new.price - issued.price) / greatest(issued.price, 0.000001) desc, start, area
        """
        rows = records(run.database, moves, [limit, since, until])
    in_force = next((each for each in reversed(issued) if (redispatch_time(each) or "00:00") <= clock), latest)
    then, now = in_force.manifest["basis"]["files"], provenance.files
    changes = sorted(name for name in then.keys() | now.keys() if then.get(name) != now.get(name))
    return PriceMove(since, until, changes, limit, rows[0], len({row["start"] for row in rows if row["is_over"]}))

"""The resource that holds one period's lock and database for the length of a Dagster run."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import dagster as dg

from assets.engine.dbt.process import start_dbt
from assets.engine.run import Run
from assets.engine.working_database import workspace_run
from assets.language import tr
from assets.results.draft import DraftWriter
from assets.results.due_months import Assessment, assess
from assets.results.due_programmes import assess_programme
from assets.results.last_run import KILLED, last_run
from assets.workspace.layout import Workspace
from assets.workspace.live_runs import live_run
from assets.workspace.locks import month_lock
from assets.workspace.month import Month
from assets.workspace.period import Kind, Period
from assets.workspace.periods import parse_period, period_of
from assets.workspace.problems import UserError, failure_cause, refusal, user_errors
from assets.workspace.programmes import is_time_of_day
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from orchestration.housekeeping import do_housekeeping, look_for_lost_runs
from orchestration.outcomes import Outcome

RESOURCE = "settlement"
# A run's log is kept for the UI. On the console it would bury what the command has to say.
QUIET_CONSOLE = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
_CONFIG = {
    "rules": dg.Field(dg.Noneable(str), default_value=None, description=tr("A rule set in place of market.toml's.")),
    "keep_prices": dg.Field(bool, default_value=False, description=tr("Settle at the latest revision's spot prices.")),
    "chain": dg.Field(
        bool, default_value=False, description=tr("Read the earlier months' drafts, where they have one.")
    ),
    "chain_from": dg.Field(
        dg.Noneable(str), default_value=None, description=tr("With `chain`, the first month whose draft is read.")
    ),
    "redispatch_from": dg.Field(
        dg.Noneable(str), default_value=None, description=tr("For a day, the time of a redispatch, as 14:00.")
    ),
    "request": dg.Field(
        dg.Noneable(str),
        default_value=None,
        description=tr("Set by the schedule and the sensor. The run does nothing if this request is no longer needed."),
    ),
}


class Settlement:
    """It opens the run at its first use, within a step, so that a refusal is shown as that step's failure."""

    draft: DraftWriter
    outcome: Outcome

    def __init__(self, root: Path, config: dict[str, Any], say: Progress | None, stack: ExitStack) -> None:
        self._root, self._say, self._stack = root, say, stack
        self._request: str | None = config["request"]
        self._options = Options(**{name: value for name, value in config.items() if name != "request"})
        self._is_needed: bool | None = None
        self._run: Run | None = None
        self.reported: set[str] = set()  # the tables outside the run's selection that Dagster has been told of

    def is_needed(self, context: dg.AssetExecutionContext, kind: Kind) -> bool:
        """Waits for the month's lock, and returns whether the run has anything to do. Every step asks this first.

        A run that the sensor requested may have waited while an analyst settled the same month. It must not replace
        the analyst's draft.
        """
        if self._is_needed is None:
            with shown_as_failure():
                self._is_needed = self._start(context, _period(context, kind))
        return self._is_needed

    @contextmanager
    def opened(self, context: dg.AssetExecutionContext, kind: Kind) -> Iterator[Run]:
        """The run of the step's period. A `UserError` within the block becomes the step's failure."""
        say = self._say or context.log.info
        with shown_as_failure(), self.outcome.step(context.op_execution_context.node_handle.name):
            if self._run is None:
                self._run = self._open(context, _period(context, kind), say)
            self._run.say = say
            yield self._run

    def _start(self, context: dg.AssetExecutionContext, month: Period) -> bool:
        workspace, say = Workspace.open(self._root), self._say or context.log.info
        warn = self._say or context.log.warning
        start_dbt(workspace.market.country)
        # Callbacks run in reverse order, so notifications are sent after the month's lock has been released.
        self._stack.enter_context(live_run(workspace, context.run.run_id))
        self._stack.callback(do_housekeeping, workspace, context.instance, warn)
        self._stack.enter_context(month_lock(workspace, month, say))
        request = None if context.run.parent_run_id else self._request  # a person who re-executes a run wants it
        if request and (now := self._assess(month)).id != request:
            why = tr("its draft is up to date") if now.state == "up to date" else tr("its files have changed again")
            context.log.info(
                tr("This run of {month} is no longer needed, because {why}. It changes nothing.", month=month, why=why)
            )
            return False
        if (last := last_run(workspace, month)) and last.cause == KILLED:
            say(tr("the last run of this month was killed; no draft or revision was damaged"))
        look_for_lost_runs(workspace, context.instance, warn)  # so that a failure is notified before this run's draft
        outcome = Outcome(workspace, month, context, is_requested=bool(request))
        self.outcome = self._stack.enter_context(closing(outcome))
        return True

    def _assess(self, period: Period) -> Assessment:
        workspace = Workspace.open(self._root)
        if period.kind == Kind.MONTH:
            return assess(workspace, period.first)
        return assess_programme(workspace, period, self._options)

    def _open(self, context: dg.AssetExecutionContext, month: Period, say: Progress) -> Run:
        if self._options.chain_from:
            configured_period(self._options.chain_from)
        if (clock := self._options.redispatch_from) and not (month.kind == Kind.DAY and is_time_of_day(clock)):
            raise refusal(tr("redispatch_from is only for a day, and is a time such as 14:00."), tr("Correct it."))
        run = self._stack.enter_context(workspace_run(Provenance.now(self._root, month, self._options), say))
        self.draft = self._stack.enter_context(closing(DraftWriter(run)))
        if any(key.path[-1] == "draft" for key in context.job_def.asset_layer.selected_asset_keys):
            run.while_solving = self.draft.store_finished_tables
        return run


def _period(context: dg.AssetExecutionContext, kind: Kind) -> Period:
    if not context.has_partition_key:
        raise refusal(tr("This run names no month."), tr("Materialise the asset for a month; its checks run with it."))
    return configured_period(context.partition_key, kind)


def configured_period(text: str, kind: Kind | None = None) -> Period:
    """A period that a run's configuration or partition names. Without `kind`, the name must have its prefix."""
    try:
        period = period_of(kind, text) if kind else parse_period(text)
    except ValueError as error:
        raise refusal(str(error), tr("Correct the run's configuration.")) from None
    if kind and period.kind != kind:
        raise refusal(
            tr("{text} starts a quarter, so it has a whole season.", text=text), tr("Use the job programme_season.")
        )
    return period


def configured_month(text: str) -> Month:
    return configured_period(text, Kind.MONTH).first


def settlement_of(context: dg.AssetExecutionContext) -> Settlement:
    return getattr(context.resources, RESOURCE)


def settlement_resource(root: Path, say: Progress | None = None) -> dg.ResourceDefinition:
    """Progress goes to `say`, or else to the run's log."""

    @dg.resource(config_schema=_CONFIG, description=tr("How the month is settled."))
    def settlement(context: dg.InitResourceContext) -> Iterator[Settlement]:
        with ExitStack() as stack:
            yield Settlement(root, context.resource_config, say, stack)

    return settlement


def run_config(options: Options, request: str | None = None) -> dict[str, Any]:
    return {"resources": {RESOURCE: {"config": asdict(options) | {"request": request}}}}


@contextmanager
def shown_as_failure() -> Iterator[None]:
    """Turns a `UserError` into a failure that the UI shows with its message, and that is not retried."""
    try:
        with user_errors():
            yield
    except UserError as error:
        raise dg.Failure(failure_cause(error), allow_retries=False) from None

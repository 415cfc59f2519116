"""The resource that holds one month's or season's lock and database for the length of a Dagster run."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import dagster as dg

from assets.engine.dbt.process import start_dbt
from assets.engine.run import Run
from assets.engine.working_database import workspace_run
from assets.results.draft import DraftWriter
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.problems import UserError, refusal, user_errors
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from orchestration.run_lock import run_lock

RESOURCE = "settlement"
_OPTIONS = {
    "rules": dg.Field(dg.Noneable(str), default_value=None, description="A rule set in place of market.toml's."),
    "keep_prices": dg.Field(bool, default_value=False, description="Settle at the latest revision's spot prices."),
    "chain": dg.Field(bool, default_value=False, description="Read the earlier months' drafts, where they have one."),
}


class Settlement:
    """It opens the run at its first use, within a step, so that a refusal is shown as that step's failure."""

    draft: DraftWriter

    def __init__(self, root: Path, options: Options, say: Progress | None, stack: ExitStack) -> None:
        self._root, self._options, self._say, self._stack = root, options, say, stack
        self._run: Run | None = None
        self.reported: set[str] = set()  # the tables outside the run's selection that Dagster has been told of

    @contextmanager
    def opened(self, context: dg.AssetExecutionContext, of_season: bool) -> Iterator[Run]:
        """The run of the step's month or season. A `UserError` within the block becomes the step's failure."""
        say = self._say or context.log.info
        with shown_as_failure():
            if not context.has_partition_key:
                raise refusal("This run names no month.", "Materialise the asset for a month; its checks run with it.")
            if self._run is None:
                self._run = self._open(context, (Season if of_season else Month).parse(context.partition_key), say)
            self._run.say = say
            yield self._run

    def _open(self, context: dg.AssetExecutionContext, month: Month, say: Progress) -> Run:
        workspace = Workspace.open(self._root)
        start_dbt(workspace.market.country)
        self._stack.enter_context(run_lock(workspace, month, context.instance, context.run.run_id, say))
        run = self._stack.enter_context(workspace_run(Provenance.now(self._root, month, self._options), say))
        self.draft = self._stack.enter_context(closing(DraftWriter(run)))
        if any(key.path[-1] == "draft" for key in context.job_def.asset_layer.selected_asset_keys):
            run.while_solving = self.draft.store_finished_tables
        return run


def settlement_of(context: dg.AssetExecutionContext) -> Settlement:
    return getattr(context.resources, RESOURCE)


def settlement_resource(root: Path, say: Progress | None = None) -> dg.ResourceDefinition:
    """Progress goes to `say`, or else to the run's log."""

    @dg.resource(config_schema=_OPTIONS, description="How the month is settled.")
    def settlement(context: dg.InitResourceContext) -> Iterator[Settlement]:
        with ExitStack() as stack:
            yield Settlement(root, Options(**context.resource_config), say, stack)

    return settlement


def run_config(options: Options) -> dict[str, Any]:
    return {"resources": {RESOURCE: {"config": asdict(options)}}}


@contextmanager
def shown_as_failure() -> Iterator[None]:
    """Turns a `UserError` into a failure that the UI shows with its message, and that is not retried."""
    try:
        with user_errors():
            yield
    except UserError as error:
        raise dg.Failure(str(error), allow_retries=False) from None

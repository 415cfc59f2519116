"""The resource that holds one month's or season's lock and database for the length of a Dagster run."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

import dagster as dg

from assets.results.building import Progress, Run
from assets.results.opening import workspace_run
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.problems import UserError, refusal, user_errors
from assets.workspace.provenance import Options, Provenance
from orchestration.run_lock import run_lock

RESOURCE = "settlement"
_OPTIONS = {
    "rules": dg.Field(dg.Noneable(str), default_value=None, description="A rule set in place of market.toml's."),
    "keep_prices": dg.Field(bool, default_value=False, description="Settle at the latest revision's spot prices."),
    "chain": dg.Field(bool, default_value=False, description="Read the earlier months' drafts, where they have one."),
}


class Session:
    """Opens at its first use, within a step, so that a refusal is shown as that step's failure."""

    def __init__(self, root: Path, options: Options, say: Progress | None, stack: ExitStack) -> None:
        self._root, self._options, self._say, self._stack = root, options, say, stack
        self._run: Run | None = None

    @contextmanager
    def opened(self, context: dg.AssetExecutionContext, of_season: bool) -> Iterator[Run]:
        say = self._say or context.log.info
        with shown_as_failure():
            if not context.has_partition_key:
                raise refusal("This run names no month.", "Materialise the asset for a month; its checks run with it.")
            if self._run is None:
                month = (Season if of_season else Month).parse(context.partition_key)
                workspace = Workspace.open(self._root)
                self._stack.enter_context(run_lock(workspace, month, context.instance, context.run.run_id, say))
                self._run = self._stack.enter_context(
                    workspace_run(Provenance.now(self._root, month, self._options), say)
                )
            self._run.say = say
            yield self._run


def session_resource(root: Path, say: Progress | None) -> dg.ResourceDefinition:
    @dg.resource(config_schema=_OPTIONS, description="How the month is settled.")
    def settlement(context: dg.InitResourceContext) -> Iterator[Session]:
        with ExitStack() as stack:
            yield Session(root, Options(**context.resource_config), say, stack)

    return settlement


def run_config(options: Options) -> dict[str, Any]:
    return {"resources": {RESOURCE: {"config": asdict(options)}}}


@contextmanager
def shown_as_failure() -> Iterator[None]:
    """What the user can mend appears in the UI in its own words."""
    try:
        with user_errors():
            yield
    except UserError as error:
        raise dg.Failure(str(error), allow_retries=False) from None

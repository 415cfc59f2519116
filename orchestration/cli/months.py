"""Settles one month or many for the command line, and says how each went."""

import signal
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, replace
from multiprocessing import active_children, get_context

from assets.engine.cache import compile_if_needed
from assets.engine.dbt.process import start_dbt
from assets.language import tr
from assets.reports.summary import summary, warnings
from assets.results.status import outdated_note, outdated_sources
from assets.workspace.layout import Workspace
from assets.workspace.period import Period
from assets.workspace.problems import Problem, UserError, describe, refusal
from assets.workspace.provenance import Options
from assets.workspace.snapshots import Snapshot, open_snapshot
from assets.workspace.unexpected import UnexpectedError, plain_errors
from orchestration.cli.common import progress, show, warn
from orchestration.settling import reuse_draft


@dataclass(frozen=True)
class Outcome:
    is_good: bool
    problems: str
    summary: str = ""


def settle_months(workspace: Workspace, months: Sequence[Period], options: Options, jobs: int) -> bool:
    """Returns whether all went well.

    A month with bad input stops a chain, but not other months. An unexpected error stops every month.
    """
    if options.chain:
        return all(_tell(settle_one(workspace, month, options, True)) for month in months)
    if min(jobs, len(months)) == 1:
        return all([_tell(settle_one(workspace, month, options, True)) for month in months])  # noqa: C419
    ends_at_ctrl_c = (signal.SIGINT, signal.SIG_DFL)
    with ProcessPoolExecutor(min(jobs, len(months)), get_context("spawn"), signal.signal, ends_at_ctrl_c) as pool:
        try:
            runs = [pool.submit(settle_one, workspace, month, options, False) for month in months]
            # The pool starts to watch a new worker only at the next submission or result. This empty task makes it
            # watch the last worker too, so that it notices at once if that worker is killed.
            pool.submit(int)
            return all([_tell(run.result()) for run in runs])  # noqa: C419
        except BrokenProcessPool:
            _kill_workers()
            raise refusal(
                tr("A month's process was killed."), tr("Run again; if memory ran out, with a lower --jobs.")
            ) from None
        except UnexpectedError:
            _kill_workers()
            raise
        finally:
            pool.shutdown(cancel_futures=True)


def _kill_workers() -> None:
    """Ends every worker process with SIGKILL. This is safe, because a run can be killed at any step and run again.

    SIGTERM would not be enough: Dagster catches that signal, and the pool would wait for the worker for ever.
    """
    for worker in active_children():
        worker.kill()


def settle_one(workspace: Workspace, month: Period, options: Options, is_alone: bool) -> Outcome:
    try:
        with plain_errors():
            draft, unchanged = settle_draft(workspace, month, options, is_alone)
            opening = tr("Nothing has changed since {month} was last run.\n", month=month) if unchanged else ""
            return Outcome(
                not draft.failed_checks,
                describe(run_problems(workspace, draft)),
                opening + summary(workspace, draft),
            )
    except UnexpectedError as error:
        raise UnexpectedError(*(replace(each, file=str(month)) for each in error.problems)) from None
    except UserError as error:
        return Outcome(False, f"{error}\n\n" + tr("The run of {month} did not finish.", month=month))


def settle_draft(workspace: Workspace, month: Period, options: Options, is_alone: bool) -> tuple[Snapshot, bool]:
    """Brings the month's draft up to date. Returns the draft, and whether it was up to date already."""
    with progress(month, is_alone) as say:
        unchanged = reuse_draft(workspace, month, options, say, warn)
        if not unchanged:
            _settle_in_dagster(workspace, month, options, say)
    return open_snapshot(workspace, month), unchanged


def run_problems(workspace: Workspace, draft: Snapshot) -> list[Problem]:
    """What the user is told after a run: its notes, its failed checks, and any result that is out of date."""
    return [*warnings(draft), *outdated_sources(workspace, draft), *outdated_note(workspace, draft)]


def _settle_in_dagster(workspace: Workspace, month: Period, options: Options, say: Callable[[str], None]) -> None:
    compile_if_needed(workspace.market.country, say)
    start_dbt(workspace.market.country)
    from orchestration.instance import open_instance
    from orchestration.jobs import settle_month

    with open_instance(workspace) as instance:
        settle_month(workspace, instance, month, options, say)


def _tell(outcome: Outcome) -> bool:
    if outcome.problems:
        warn(f"\n{outcome.problems}\n")
    if outcome.summary:
        show(outcome.summary)
    return outcome.is_good

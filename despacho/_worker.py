"""The process that `_subprocess` starts. It reads a request from one JSON file, and writes its answer to another."""

import gc
import json
import sys
from pathlib import Path
from typing import Any

from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError, describe, error_chain, failure_cause
from assets.workspace.provenance import Options
from assets.workspace.snapshots import Snapshot
from assets.workspace.unexpected import plain_errors
from orchestration.cli import prepare_process
from orchestration.cli.common import progress
from orchestration.cli.settling import what_if_caveat

Answer = dict[str, Any]


def _run(workspace: Workspace, month: Month, options: dict[str, Any]) -> Answer:
    from orchestration.cli.months import run_problems, settle_draft

    draft, _ = settle_draft(workspace, month, Options(**options), is_alone=False)
    problems = run_problems(workspace, draft)
    if draft.failed_checks:
        raise UserError(*problems)
    return {"value": (str(draft.folder), draft.follows), "warnings": [describe(problems)] if problems else []}


def _what_if(
    workspace: Workspace,
    month: Month,
    base: tuple[str, int | None, int],
    rules: str | None,
    overrides: dict[str, str],
    switched: dict[str, bool],
) -> Answer:
    from assets.results.what_if import what_if

    folder, revision, follows = base
    result = Snapshot(month, Path(folder), revision, follows)
    with progress(month, is_alone=False) as say:
        lines, notices = what_if(workspace, result, rules, overrides, say, switched)
    return {
        "value": [(each.party, each.concept, *map(str, (each.stored, each.computed, each.amount))) for each in lines],
        "warnings": list(filter(None, [describe(notices), what_if_caveat(result)])),
    }


TASKS: dict[str, Any] = {"run": _run, "what_if": _what_if}


def _with_all_problems(error: UserError) -> UserError:
    """A step's error comes out of Dagster as one text. The error that it was made from has each file and line."""
    originals = (each for each in error_chain(error)[1:] if isinstance(each, UserError))
    return next((each for each in originals if failure_cause(each) == error.problems[0].cause), error)


def main() -> None:
    prepare_process()
    request = json.loads(Path(sys.argv[1]).read_bytes())
    try:
        with plain_errors():
            workspace, month = Workspace.open(request["root"]), Month.parse(request["month"])
            answer = TASKS[request["task"]](workspace, month, **request["arguments"])
    except UserError as error:
        answer = {"problems": [problem.as_record() for problem in _with_all_problems(error).problems]}
    except KeyboardInterrupt:
        sys.exit(130)
    write_atomically(Path(sys.argv[2]), json.dumps(answer).encode(), is_durable=False)
    gc.freeze()  # skips the garbage collector's scan of every object at exit

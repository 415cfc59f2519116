"""Settles a month in memory under other rules or parameters, and compares the ledger with a stored result."""

from contextlib import closing
from dataclasses import replace

from assets.engine.run import Run
from assets.results.differences import Difference, ledger_differences
from assets.results.status import outdating_changes
from assets.workspace.layout import Workspace
from assets.workspace.problems import Problem, first_few, refusal
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance, version_changes
from assets.workspace.snapshots import Snapshot


def what_if(
    workspace: Workspace, base: Snapshot, rules: str | None, overrides: dict[str, str], say: Progress
) -> tuple[list[Difference], list[Problem]]:
    """Returns the lines that differ from `base`, and the what-if's warnings and any notes that `base` did not have.

    `base` must be up to date, so that every difference is caused by the new rules or parameters.
    """
    options = Options.of(base)
    provenance = Provenance.now(workspace.root, base.month, options)
    changes = outdating_changes(provenance, base) + version_changes(base.manifest["basis"], provenance.record())
    if changes:
        remedy = "Use an up-to-date draft: leave out --revision." if base.revision else f"Run {base.month} again first."
        raise refusal(f"{base} is out of date: {first_few(changes)}.", remedy)
    changed = Provenance.now(workspace.root, base.month, replace(options, rules=rules or options.rules))
    with closing(Run(replace(changed, overrides=overrides), say=say)) as run:
        run.build(["ledger"])
        known = set(base.notices)
        notices = [notice for notice in run.inputs.notices if notice.is_prominent or notice not in known]
        return ledger_differences(run.database, base, by_unit=False), notices

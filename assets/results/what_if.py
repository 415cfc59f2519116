"""Settles a month in memory under other rules or parameters, and compares the ledger with a stored result."""

from contextlib import closing
from dataclasses import replace

from assets.engine.run import Run
from assets.language import tr
from assets.results.differences import Difference, ledger_differences
from assets.results.status import outdating_changes
from assets.workspace.layout import Workspace
from assets.workspace.problems import Problem, first_few, refusal
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance, version_changes
from assets.workspace.snapshots import Snapshot


def what_if(
    workspace: Workspace,
    base: Snapshot,
    rules: str | None,
    overrides: dict[str, str],
    say: Progress,
    switched: dict[str, bool] | None = None,
) -> tuple[list[Difference], list[Problem]]:
    """Returns the lines that differ from `base`, and the what-if's warnings and any notes that `base` did not have.

    `base` must be up to date, so that every difference is caused by the new rules or parameters. `switched`
    names the own rules to turn on or off.
    """
    options = Options.of(base)
    provenance = Provenance.now(workspace.root, base.month, options)
    changes = outdating_changes(provenance, base) + version_changes(base.manifest["basis"], provenance.record())
    if changes:
        remedy = (
            tr("Use an up-to-date draft: leave out --revision.")
            if base.revision
            else tr("Run {month} again first.", month=base.month)
        )
        raise refusal(tr("{base} is out of date: {changes}.", base=base, changes=first_few(changes)), remedy)
    options = replace(options, rules=rules or options.rules)
    changed = Provenance.now(workspace.root, base.month, options, switched=switched)
    with closing(Run(replace(changed, overrides=overrides), say=say)) as run:
        run.build(["ledger"])
        known = set(base.notices)
        notices = [notice for notice in run.inputs.notices if notice.is_prominent or notice not in known]
        notices += _faults_of_own_charges(run)
        return ledger_differences(run.database, base, by_unit=False), notices


def _faults_of_own_charges(run: Run) -> list[Problem]:
    """A rule that a what-if turns on may never have been run, so its checks are run here."""
    own = {name for name, table in run.tables.items() if table.own_rule}
    results = run.check_all(check for check in run.checks.values() if check.own_rule or check.table in own)
    return [
        Problem(
            None,
            None,
            tr(
                "The check {name} found {faults:,}: {examples}",
                name=each.name,
                faults=each.faults,
                examples=each.examples[0],
            ),
            "",
            True,
            True,
        )
        for each in results
        if each.faults
    ]

"""`despacho new-rule`: adds the example rule to a workspace, but only if it compiles under the name that is given."""

from pathlib import Path
from shutil import copytree, rmtree
from tempfile import TemporaryDirectory

from assets.engine.own_rules.projects import project_with
from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.own_rules import own_rules
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.own_rules.new_rule import write_example
from assets.workspace.own_rules.rule import rule_name_fault
from assets.workspace.problems import UserError, refusal


def create_rule(workspace: Workspace, name: str, first_month: Month) -> Path:
    """Returns the rule's folder. It appears by one rename, so that the sensor never sees half a rule."""
    if fault := rule_name_fault(name):
        raise refusal(fault, tr("Choose another, such as energy-fee."))
    folder = workspace.rules / name
    if folder.exists():
        raise refusal(tr("{file} already exists.", file=workspace.relative(folder)), tr("Choose another name."))
    with TemporaryDirectory() as scratch:
        trial = Workspace(Path(scratch))
        write_example(workspace, name, first_month, trial.rules / name)
        _require_free_names(workspace, trial, name)
        partial = workspace.rules / f".{name}"
        rmtree(partial, ignore_errors=True)
        copytree(trial.rules / name, partial)
    return partial.rename(folder)


def _require_free_names(workspace: Workspace, trial: Workspace, name: str) -> None:
    (new,) = own_rules(trial)
    names = {Path(source.file).name for source in new.sources if source.file.endswith(".sql")}
    try:
        project_with(workspace.market.country, RulesInForce((new,)))
    except UserError as error:
        raise refusal(
            tr("A rule cannot be called {name}. {why}", name=name, why=error.problems[0].cause),
            tr("Choose another name."),
        ) from None
    for path in (path for path in workspace.rules.glob("*/**/*.sql") if path.name in names):
        raise refusal(
            tr("{file} already has the name that this rule needs.", file=workspace.relative(path)),
            tr("Choose another name."),
        )

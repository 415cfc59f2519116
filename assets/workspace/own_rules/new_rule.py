"""Writes a new rule: a working example of a charge, from the files in `example/`."""

from pathlib import Path
from string import Template

from assets.language import in_language, tr
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.own_rules.forms import name_fault
from assets.workspace.schemas import BUILT_IN_ACCOUNTS
from assets.workspace.snapshots import latest_revision

_EXAMPLE = Path(__file__).with_name("example")
# The words in those files. Their SQL and settings are otherwise the same in every language.
_WORDS = {
    "on_checks": tr("A check selects a message for each fault. A fault keeps the draft from being issued."),
    "on_terms": tr("One term per metered party and spot interval in which the party takes energy from the grid."),
    "on_signs": tr("Energy that is taken is negative, and so is an amount that the agent pays."),
    "on_the_rule": tr("A rule of this workspace. docs/own-rules.md says how to change it."),
    "on_built_in": tr(
        "Built-in charges that this rule leaves out of the ledger, and those for which it has a model of the same name."
    ),
    "on_the_note": tr("Statements and `explain` show this."),
    "on_accounts": tr("The accounts that the rule's charges are paid into or out of."),
    "on_charges": tr("A model that has a title and a formula is a charge."),
    "on_evidence": tr("The tables that `explain` shows beneath a term."),
    "of_the_charge": tr(
        "One term per metered party and spot interval. It is a fee on the energy that the party takes."
    ),
    "of_the_table": tr("The agents that do not pay the fee."),
    "of_the_check": tr("No agent is paid by the fee."),
    "fault": tr("is paid by the fee, which should only charge.", context="after an agent's code"),
    "source": tr("An invented value"),
}


def charge_name(rule: str) -> str:
    """The name of the example's charge. A rule's name may have hyphens and capitals, and a charge's may not."""
    name = rule.lower().replace("-", "_")
    return f"charge_{name}" if name_fault(name) else name


def usual_first_month(workspace: Workspace) -> Month:
    """The first month after the last one that has been issued, or else the workspace's last month."""
    months = workspace.months() or [workspace.market.first_month]
    issued = [month for month in months if latest_revision(workspace, month)]
    return next((month for month in months if not issued or month > issued[-1]), months[-1])


def write_example(workspace: Workspace, rule: str, first_month: Month, folder: Path) -> None:
    """Writes the files of a rule called `rule` into `folder`."""
    name, currency = charge_name(rule), workspace.market.currency
    account = f"{name.upper()}_ACCOUNT"
    values = {
        "rule": rule,
        "name": name,
        "account": f"MY_{account}" if account in BUILT_IN_ACCOUNTS else account,
        "first_month": first_month,
        "currency": currency if currency.isalnum() else "$",
        **{key: in_language(words) for key, words in _WORDS.items()},
    }
    for source in (path for path in _EXAMPLE.rglob("*") if path.is_file()):
        target = folder / source.relative_to(_EXAMPLE).as_posix().replace("NAME", name)
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(Template(source.read_text(encoding="utf-8")).substitute(values), encoding="utf-8")

"""The notes that tell a user where the workspace's own rules leave something out."""

from collections.abc import Iterator
from contextlib import suppress

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.period import Kind
from assets.workspace.problems import Problem, UserError
from assets.workspace.provenance import Provenance
from assets.workspace.snapshots import last_issued


def rule_notices(provenance: Provenance) -> Iterator[Problem]:
    if left_out := sorted(set(provenance.sources.left_out)):
        cause = tr(
            "A rule of this workspace stands alone, so these tables are not read: {names}.", names=", ".join(left_out)
        )
        remedy = tr("To have the built-in charges too, remove stands_alone from the rule's rule.toml.")
        yield Problem(None, None, cause, remedy, is_notice=True)
    if provenance.month.kind == Kind.MONTH:
        with suppress(UserError):  # `verify` reports a damaged revision
            yield from _vanished_rules(provenance)
    if provenance.month.kind == Kind.RESULTS:
        with suppress(UserError):  # the month's own run reports a rule that cannot be read
            if rules := RulesInForce.of(provenance.workspace, provenance.month.first).rules:
                names = ", ".join(rule.name for rule in rules)
                cause = tr(
                    "These provisional amounts follow the built-in rules, without the workspace's own: {names}.",
                    names=names,
                )
                yield Problem(None, None, cause, tr("Only the month applies those."), is_notice=True, is_prominent=True)


def _vanished_rules(provenance: Provenance) -> Iterator[Problem]:
    """Warns of a rule that the last revision had and whose folder is gone, as after restoring a backup without it."""
    workspace, month = provenance.workspace, provenance.month.first
    if not (last := last_issued(workspace, month)):
        return
    for rule in RulesInForce.of(Workspace(last.folder), month).rules:
        if not (workspace.rules / rule.name).is_dir():
            cause = tr(
                "{last} has the rule {rule}, but rules/{rule} is gone. {month} is settled without it.",
                last=last,
                rule=rule.name,
                month=month,
            )
            remedy = tr("If it still applies, copy it back from {folder}.", folder=workspace.relative(rule.folder))
            yield Problem(None, None, cause, remedy, is_notice=True, is_prominent=True)

"""The notes that tell a user where the workspace's own rules leave something out."""

from collections.abc import Iterator
from contextlib import suppress

from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.period import Kind
from assets.workspace.problems import Problem, UserError
from assets.workspace.provenance import Provenance


def rule_notices(provenance: Provenance) -> Iterator[Problem]:
    if left_out := sorted(set(provenance.sources.left_out)):
        cause = f"A rule of this workspace stands alone, so these tables are not read: {', '.join(left_out)}."
        remedy = "To have the built-in charges too, remove stands_alone from the rule's rule.toml."
        yield Problem(None, None, cause, remedy, is_notice=True)
    if provenance.month.kind == Kind.RESULTS:
        with suppress(UserError):  # the month's own run reports a rule that cannot be read
            if rules := RulesInForce.of(provenance.workspace, provenance.month.first).rules:
                names = ", ".join(rule.name for rule in rules)
                cause = f"These provisional amounts follow the built-in rules, without the workspace's own: {names}."
                yield Problem(None, None, cause, "Only the month applies those.", is_notice=True, is_prominent=True)

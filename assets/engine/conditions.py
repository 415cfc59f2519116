"""Conditions without which a query has no rows, such as "`contracts` or `border_offers` has rows".

A condition is a set of alternatives, and holds if any of them does. An alternative is a set of facts, and holds if all
of them do. A fact names a table that has rows, or a rule set that is in force, and `negated` gives its opposite.
"""

from collections.abc import Callable
from itertools import product

Condition = frozenset[frozenset[str]]

ALWAYS: Condition = frozenset([frozenset()])
NEVER: Condition = frozenset()
_NOT = "not "
_MOST_ALTERNATIVES = 64


def fact(name: str) -> Condition:
    return frozenset([frozenset([name])])


def negated(name: str) -> str:
    return _NOT + name


def in_force(rule_set: str) -> str:
    """The fact that a rule set applies to the month."""
    return f"rules {rule_set}"


def any_of(*conditions: Condition) -> Condition:
    alternatives = {alternative for condition in conditions for alternative in condition}
    # An alternative that asks for more than another adds nothing.
    return frozenset(each for each in alternatives if not any(other < each for other in alternatives))


def all_of(*conditions: Condition) -> Condition:
    """Leaves out a condition that would make too many alternatives. That is safe: the result only holds more often."""
    combined = ALWAYS
    for condition in sorted(conditions, key=lambda each: (len(each), to_json(each))):
        if combined == ALWAYS or len(combined) * len(condition) <= _MOST_ALTERNATIVES:
            combined = any_of(frozenset(one | other for one, other in product(combined, condition)))
    return combined


def may_hold(condition: Condition, truth_of: Callable[[str], bool | None]) -> bool:
    """`truth_of` says whether a fact is true, and gives None where that is not known yet."""

    def is_possible(name: str) -> bool:
        if name.startswith(_NOT):
            return truth_of(name.removeprefix(_NOT)) is not True
        return truth_of(name) is not False

    return any(all(map(is_possible, alternative)) for alternative in condition)


def to_json(condition: Condition) -> list[list[str]]:
    return sorted(map(sorted, condition))


def from_json(alternatives: list[list[str]]) -> Condition:
    return frozenset(map(frozenset, alternatives))

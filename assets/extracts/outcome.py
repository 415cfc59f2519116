"""What an agent's workspace recomputes and what it is given, and the texts that say so."""

from dataclasses import dataclass
from textwrap import fill

from assets.extracts.dependence import FROM_GIVEN_CHARGES, Given
from assets.extracts.trial import Statement
from assets.language import joined, tr

LINES_FILE = "operator-lines.csv"
BILLS_FILE = "operator-contract-bills.csv"
UNEXPECTED = tr(
    "It did not come out the same from your own data. It may depend on an earlier month or on a cut to a "
    "contract, or the operator's figure may be wrong."
)
_COPIED = tr("The operator enters the amount in `given_charges`.")


@dataclass(frozen=True)
class Outcome:
    agent: str
    statement: Statement  # the operator's
    given: dict[str, Given]
    differing_bills: list[tuple[str, str]]  # each is a contract and an item
    stand_ins: dict[str, str]

    @property
    def concepts(self) -> list[str]:
        return list(dict.fromkeys(line["concept"] for line in self.statement.lines))

    @property
    def recomputed(self) -> list[str]:
        return [name for name in self.concepts if name not in self.given and name not in FROM_GIVEN_CHARGES]

    @property
    def partly_given(self) -> list[str]:
        partly = (name for name, about in self.given.items() if about.parts and name not in FROM_GIVEN_CHARGES)
        return sorted(partly)

    @property
    def wholly_given(self) -> list[str]:
        return [name for name in self.concepts if name not in (*self.recomputed, *self.partly_given)]

    @property
    def unexpected(self) -> list[str]:
        """The concepts that are given only because they came out differently. The operator may have no line of one."""
        return [name for name, about in self.given.items() if about.reason is UNEXPECTED]

    def line_count(self, concepts: list[str]) -> int:
        return sum(len(self.statement.lines_of(name)) for name in concepts)

    def reason(self, concept: str) -> str:
        given = self.given.get(concept)
        if given and (concept not in FROM_GIVEN_CHARGES or not given.parts):
            return given.reason
        return _COPIED + " " + given.reason if given else _COPIED

    def warnings(self) -> list[str]:
        found: list[str] = [
            tr("{name} is taken from the operator. {why}", name=name, why=UNEXPECTED) for name in self.unexpected
        ]
        if self.differing_bills:
            items = joined(
                ", ",
                (tr("{item} of {contract}", item=item, contract=contract) for contract, item in self.differing_bills),
            )
            found.append(
                tr(
                    "These contract bills differ from the operator's, which {bills_file} has: {items}.",
                    bills_file=BILLS_FILE,
                    items=items,
                )
            )
        return found


def summary(outcome: Outcome) -> list[str]:
    """One line for each group of concepts, with its number of lines."""
    groups = [
        (tr("Recomputed"), outcome.recomputed),
        (tr("Partly given"), outcome.partly_given),
        (tr("Given", context="concepts"), outcome.wholly_given),
    ]
    width, total = max(len(label) for label, _ in groups) + 2, len(outcome.statement.lines)
    return [
        fill(
            tr(
                "{count} of {total} lines: {names}",
                count=outcome.line_count(names),
                total=total,
                names=", ".join(names),
            ),
            width=120,
            initial_indent=f"  {label:<{width}}",
            subsequent_indent=" " * (width + 2),
        )
        for label, names in groups
        if names
    ]

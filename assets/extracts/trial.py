"""Settles the agent's new workspace in memory, and sets its lines and contract bills against the operator's."""

from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assets.engine.run import Run
from assets.extracts.excerpt import Excerpt
from assets.language import joined, tr
from assets.workspace.database import records
from assets.workspace.problems import BadInputsError, UserError, first_few, refusal
from assets.workspace.provenance import Options, Provenance

Row = dict[str, Any]
LINE_COLUMNS = ("party", "unit", "concept", "quantity", "amount", "rule")
BILL_COLUMNS = ("contract", "seller", "buyer", "item", "quantity", "amount")
_LINES = f"select {', '.join(LINE_COLUMNS)} from {{}} where party = ? order by concept, unit, rule, amount"
_BILLS = f"select {', '.join(BILL_COLUMNS)} from {{}} where ? in (seller, buyer) order by all"


@dataclass(frozen=True)
class Statement:
    """One agent's lines of the ledger, and the bills of its contracts."""

    lines: list[Row]
    bills: list[Row]

    def differing_concepts(self, other: "Statement") -> list[str]:
        concepts = sorted({line["concept"] for line in (*self.lines, *other.lines)})
        return [concept for concept in concepts if self.lines_of(concept) != other.lines_of(concept)]

    def differing_bills(self, other: "Statement") -> list[tuple[str, str]]:
        """The contract and item of each bill that only one of the two statements has, or has with other figures."""
        unmatched = (bill for bill in (*self.bills, *other.bills) if bill not in self.bills or bill not in other.bills)
        return sorted({(bill["contract"], bill["item"]) for bill in unmatched})

    def lines_of(self, concept: str) -> list[Row]:
        return [line for line in self.lines if line["concept"] == concept]


def operators_statement(excerpt: Excerpt) -> Statement:
    has_bills = "contract_terms" in excerpt.tables
    bills = excerpt.rows(_BILLS.format("@contract_bills"), excerpt.agent) if has_bills else []
    return Statement(excerpt.rows(_LINES.format("@ledger"), excerpt.agent), bills)


def settle_alone(excerpt: Excerpt, root: Path) -> Statement:
    """Does all that `despacho run` would, and refuses a workspace whose inputs or blocking checks fail."""
    try:
        with closing(Run(Provenance.now(root, excerpt.result.month, Options()))) as run:
            run.build(run.tables)
            checks = run.check_all(check for check in run.checks.values() if check.is_blocking)
            if failed := [check for check in checks if check.faults]:
                faults = (tr("{check} finds: {fault}", check=each.name, fault=each.examples[0]) for each in failed)
                raise not_reproduced(excerpt, tr("Its checks fail. {faults}", faults=joined(" ", faults)))
            has_bills = "contract_bills" in run.tables
            bills = records(run.database, _BILLS.format("contract_bills"), [excerpt.agent]) if has_bills else []
            return Statement(records(run.database, _LINES.format("ledger"), [excerpt.agent]), bills)
    except BadInputsError as error:
        causes = [f"{each.file or 'inputs'}: {each.cause.rstrip('.')}" for each in error.problems if not each.is_notice]
        raise not_reproduced(excerpt, tr("Its inputs are refused. {causes}.", causes=first_few(causes))) from None


def not_reproduced(excerpt: Excerpt, why: str) -> UserError:
    return refusal(
        tr(
            "A workspace of {agent} alone does not reproduce its statement of {result}. {why}",
            agent=excerpt.agent,
            result=excerpt.result,
            why=why,
        ),
        tr(
            "Nothing was written. Give the agent its statement instead, with `despacho statement`, and please "
            "report this."
        ),
    )

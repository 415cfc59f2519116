"""What one agent's statement says. Its page and its PDF both show this, so they cannot disagree."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from assets.reports.documents import corrections
from assets.reports.documents.edition import Edition
from assets.reports.documents.lines import Bill, bill
from assets.reports.documents.operation.sections import Section
from assets.reports.documents.sheet import Sheet
from assets.reports.documents.statement_sheets import StatementSheets

Agent = Mapping[str, str]  # an agent's code (`agent`), `name` and `kind`


@dataclass(frozen=True)
class Balance:
    """An amount without its sign. Its label says who owes it."""

    name: str
    label: str
    amount: Decimal


@dataclass(frozen=True)
class Statement:
    agent: Agent
    title: str
    balances: list[Balance]  # what the statement opens with. The last is the amount to pay or to collect.
    net: Balance  # of the month's own lines
    causes: list[str]  # empty in a month's first settlement
    adjustments: Sheet
    bill: Bill
    sections: list[Section]
    formulas: dict[str, str]
    own_rules: list[Sheet]


def statement_of(edition: Edition, sheets: StatementSheets, agent: Agent) -> Statement:
    say, code = edition.say, agent["agent"]
    lines, carried, causes = bill(edition, sheets.lines(code)), sheets.carried(code), sheets.causes(code)
    adjustments = sheets.adjustments(code)
    own = lines.sheet.total
    net = _balance(edition, "net", own)
    if causes:
        balances = [_change(edition, adjustments.totals[corrections.DIFFERENCE_COLUMN])]
    elif carried.rows:
        parts = {"month": own, "carried": carried.total, "bill": own + carried.total}
        balances = [_balance(edition, name, amount) for name, amount in parts.items()]
    else:
        balances = [net]
    notes = {
        say("in_dollars"): say("in_dollars_note"),
        say("carried_title"): say("carried_before" if causes else "carried_note"),
        say("contract_bills"): say("contract_bills_note"),
    }
    following = [*sheets.lines_in_dollars(code), *([carried] if carried.rows else []), *sheets.sections(code)]
    return Statement(
        agent,
        f"{say('statement')}, {agent['name']} ({code})",
        balances,
        net,
        causes,
        adjustments.without_first_column(),
        lines,
        [Section(_without_agent(edition, sheet), note=notes.get(sheet.title, "")) for sheet in following],
        sheets.formulas(code),
        sheets.own_rules,
    )


def _balance(edition: Edition, name: str, amount: Decimal) -> Balance:
    label = edition.say(f"{name}_{'debit' if amount < 0 else 'credit'}", number=edition.snapshot.follows)
    return Balance(name, label, abs(amount))


def _change(edition: Edition, difference: Decimal | None) -> Balance:
    if difference:
        return _balance(edition, "change", difference)
    return Balance("change", edition.say("change_none", number=edition.snapshot.follows), Decimal(0))


def _without_agent(edition: Edition, sheet: Sheet) -> Sheet:
    """The statement names its agent once, at the top."""
    return sheet.without_first_column() if sheet.columns[0].header == edition.say("party") else sheet

"""Charges whose amounts are inputs."""

from datetime import date

from assets.language import tr
from assets.reports.explain.figures import Figure, given, step
from assets.reports.explain.formulas import quotient, signed, total
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, words_of
from assets.reports.explain.words import word

_FIXED_TRANSPORT = ("connection", "capacity", "complementary")


def given_charge(tracer: Tracer, term: Row, charge: str) -> Factors:
    row = tracer.row("inputs.given_charges", agent=term["party"], charge=charge, month=tracer.month.start.date())
    return Factors(-given(tr("Charge as given by the operator"), row["amount"], tracer.currency, row))


def fixed_transport(tracer: Tracer, term: Row) -> Factors:
    if term["rule"].endswith("§2.7"):
        return given_charge(tracer, term, term["detail"])
    contract, relieved, column = first_row(
        (row["contract"], row[side], column)
        for row in tracer.rows("inputs.contracts")
        for side, column in (("buyer", "seller_takes_fixed"), ("seller", "buyer_takes_fixed"))
        if words_of(row["contract"], row[side]) == term["detail"]
    )
    label = tr("Part that contract {contract} moves", contract=contract)
    sign = 1 if term["party"] == relieved else -1
    amount = sign * term["quantity"]
    if not tracer.sees(relieved):
        return Factors(signed(sign, tracer.withheld(label, amount, tracer.currency, "fixed_transport_charge")))
    rows = tracer.rows("inputs.given_charges", agent=relieved, month=tracer.month.start.date())
    charges = total(
        given(tr("Fixed charge for {charge}", charge=word(row["charge"])), row["amount"], tracer.currency, row)
        for row in rows
        if row["charge"] in _FIXED_TRANSPORT
    )
    formula = charges * moved_share(tracer, contract, column)
    moved = step(label, amount, tracer.currency, formula, places=2, otherwise="fixed_transport_charge")
    return Factors(signed(sign, moved))


def moved_share(tracer: Tracer, contract: str, column: str) -> Figure:
    """The share of a charge that a contract's terms pass to the other party."""
    row = first_row(row for row in tracer.overlapping("inputs.contract_terms", contract=contract) if row[column])
    return given(tr("Share agreed in contract {contract}", contract=contract), row[column], "", row)


def transport_income(tracer: Tracer, term: Row) -> Factors:
    kind = term["detail"].partition(" ")[0]
    row = first_row(
        row
        for row in tracer.overlapping("inputs.transport_income")
        if words_of(kind, _day(row["valid_from"]), row["transmitter"]) == term["detail"]
    )
    first, end = _day(row["valid_from"]), _day(row["valid_to"])
    days = (min(end, tracer.month.end.date()) - max(first, tracer.month.start.date())).days
    amount = row["energy_amount" if kind == "RVTE" else "local_price_amount"]
    income = given(tr("{kind} as given", kind=kind), amount, tracer.currency, row)
    formula = income if days == (end - first).days else quotient(income * days, (end - first).days)
    return Factors(step(tr("For the days that fall in the month"), term["quantity"], tracer.currency, formula))


def _day(when: date) -> date:
    return date(when.year, when.month, when.day)

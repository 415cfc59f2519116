"""Explains a party's amount of a concept, or one line of a statement, by its terms."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from assets.language import Message, composed, joined, tr
from assets.reports.dollars import in_dollars, usd_rate
from assets.reports.explain.derivations import derivation_of
from assets.reports.explain.own_rules import rule_branches
from assets.reports.explain.parameters import parameter_branches
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.terms import Selection, parameter_names, remainder, terms_branch
from assets.reports.explain.tracer import Tracer
from assets.reports.explain.tree import Branch
from assets.reports.explain.words import concept_title, money, number, party_name, result_name
from assets.reports.lines import Line, find_concept, find_party, statement_lines
from assets.workspace.problems import UserError, refusal, suggestion
from assets.workspace.text import fold

_QUALITIES = {
    "backup": tr(", backup readings among them"),
    "estimated": tr(", estimated readings among them"),
    "missing": tr(", missing readings among them"),
}
_LINE_VALUES = ("party", "unit", "concept", "rule", "counterparty", "quantity", "price", "amount", "quality")


def explain_amount(
    stored: Stored, party: str, concept: str, hour: datetime | None, largest: int, dollar: Decimal | None = None
) -> Branch:
    """`party` is an agent, a unit or a fund. The tree shows the `largest` terms, of one `hour` if that is given.

    A fund and a concept may be named by their titles. With the price of a `dollar`, or if an own rule states one, the
    tree also gives the amount in US dollars.
    """
    party = find_party(stored, party)
    own = stored.rows(stored.ledger, "? in (party, unit)", party)
    code = find_concept(stored.snapshot, concept, {row["concept"] for row in own})
    if own and not code:
        code = _concept_of_line(stored, concept, own)
    rows = [row for row in own if row["concept"] == code]
    if not (code and rows):
        raise _no_such_line(stored, party, concept, own)
    column = "party" if any(row["party"] == party for row in rows) else "unit"
    lines = statement_lines(stored, sorted({row["party"] for row in rows}))
    lines = [line for line in lines if line.concept == code and getattr(line, column) == party]
    root = _root(stored, party, code, lines, dollar)
    if with_terms := [line for line in lines if line.counterparty]:
        listed = [_line_branch(line, line.unit if column == "party" else None) for line in _largest_first(with_terms)]
        root.children.append(Branch("lines", tr("Ledger lines, each rounded once"), {}, listed))
        root.children += _terms(Tracer(stored), Selection(code, {column: party}, hour, largest))
    if len(with_terms) < len(lines):
        root.children.append(_other_side(stored, {"counterparty": party, "concept": code}, largest))
    return root


def explain_line(
    stored: Stored,
    line: Line,
    *,
    largest: int = 3,
    skip: int = 0,
    hour: datetime | None = None,
    for_statement: bool = False,
) -> Branch:
    """Explains one line of a statement by its `largest` terms, or by those of one `hour`.

    `skip` passes over so many of the largest terms, so that every term can be reached page by page. The branch of kind
    `terms` has their `count` in its values. With `for_statement`, the tree holds nothing private of any other party.
    A fund's line has no terms, and its branch of kind `lines` is paged in their place.
    """
    root = _line_branch(line, line.unit)
    root.children.insert(0, _formula(stored, line.concept, [line]))
    if line.counterparty:
        equal = {name: getattr(line, name) for name in ("party", "unit", "rule", "counterparty")}
        tracer = Tracer(stored, line.party if for_statement else None)
        root.children += _terms(tracer, Selection(line.concept, equal, hour, largest, skip))
    elif not for_statement:
        equal = {"counterparty": line.party, "concept": line.concept, "rule": line.rule}
        root.children.append(_other_side(stored, equal, largest, skip))
    return root


def _concept_of_line(stored: Stored, title: str, rows: list[Row]) -> str | None:
    """A title that is copied from a statement may be longer than its concept's."""
    lines = statement_lines(stored, sorted({row["party"] for row in rows}))
    return next((line.concept for line in lines if fold(title) in map(fold, line.title.texts.values())), None)


def _root(stored: Stored, party: str, concept: str, lines: Sequence[Line], dollar: Decimal | None) -> Branch:
    snapshot, amount = stored.snapshot, sum((line.amount for line in lines), Decimal(0))
    sum_paid = composed("{amount} {currency}", amount=money(abs(amount)), currency=snapshot.currency)
    name = party_name(snapshot, party)
    if amount >= 0:
        outcome = tr("the market pays {party} {amount}", party=name, amount=sum_paid)
    else:
        outcome = tr("the market charges {party} {amount}", party=name, amount=sum_paid)
    root = Branch(
        "amount",
        joined("", [result_name(snapshot), ", ", concept_title(snapshot, concept), ": ", outcome]),
        {"party": party, "concept": concept, "amount": amount, "revision": snapshot.revision},
    )
    if rate := usd_rate(snapshot, dollar):
        dollars = in_dollars(amount, rate)
        text = tr(
            "That is US$ {dollars}, at {rate} {currency} per US$",
            dollars=money(abs(dollars)),
            rate=number(rate),
            currency=snapshot.currency,
        )
        root.children.append(Branch("dollars", text, {"amount": dollars, "rate": rate}))
    root.children.append(_formula(stored, concept, lines))
    return root


def _formula(stored: Stored, concept: str, lines: Sequence[Line]) -> Branch:
    rules = sorted({line.rule for line in lines})
    formula = Message(stored.snapshot.manifest["concepts"][concept]["formula"])
    return Branch("formula", composed("{formula} ({rules})", formula=formula, rules="; ".join(rules)), {"rules": rules})


def _line_branch(line: Line, unit: str | None) -> Branch:
    price = joined(" ", [number(line.price), line.price_unit])
    text = composed(
        "{title}: {quantity} {unit} × {price} = {amount}",
        title=joined(", ", filter(None, [unit, line.title])),
        quantity=number(line.quantity),
        unit=line.quantity_unit,
        price=tr("{price} on average", price=price) if line.is_mean_price else price,
        amount=money(line.amount),
    )
    parts = [
        Branch(
            "part",
            joined("", [part.label, ": ", number(part.quantity), " ", line.quantity_unit]),
            {"part": part.code, "quantity": part.quantity},
        )
        for part in line.parts
    ]
    values = {name: getattr(line, name) for name in _LINE_VALUES}
    return Branch("line", text + _QUALITIES.get(line.quality or "", ""), values, parts)


def _largest_first(lines: Sequence[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: -abs(line.amount))


def _terms(tracer: Tracer, selection: Selection) -> list[Branch]:
    """The terms, after the own rules behind them. Parameters are listed if no derivation shows them."""
    stored, terms = tracer.stored, terms_branch(tracer, selection)
    is_derived = derivation_of(stored.snapshot, selection.concept) is not None
    if is_derived and not stored.snapshot.own_rules:
        return [terms]
    parameters = parameter_branches(stored, parameter_names(stored, selection))
    giving = {branch.values.get("own_rule") for branch in (*parameters, *terms.walk()) if branch.kind == "parameter"}
    listed = [Branch("parameters", tr("Parameters"), {}, parameters)] if parameters and not is_derived else []
    return [*rule_branches(stored.snapshot, selection.concept, giving), *listed, terms]


def _other_side(stored: Stored, equal: Row, largest: int, skip: int = 0) -> Branch:
    """The lines whose counterparty a fund is."""
    rows = sorted(stored.rows(stored.ledger, **equal), key=lambda row: -abs(row["amount"]))
    page = rows[skip : skip + largest]
    listed = [
        Branch(
            "line", joined(": ", [row["unit"] or party_name(stored.snapshot, row["party"]), money(row["amount"])]), row
        )
        for row in page
    ]
    amount = sum((row["amount"] for row in rows), Decimal(0))
    left = remainder(len(rows) - len(page), amount - sum(row["amount"] for row in page))
    return Branch(
        "lines", tr("The other side of these lines"), {"count": len(rows), "amount": amount}, [*listed, *left]
    )


def _no_such_line(stored: Stored, party: str, concept: str, lines: list[Row]) -> UserError:
    snapshot = stored.snapshot
    if not lines:
        known = {line["party"] for line in stored.rows(stored.ledger)}
        return refusal(
            tr("{party} has no lines in {result}.", party=party, result=result_name(snapshot)),
            suggestion(party, known)
            + tr("`despacho export ledger {month}` lists every party.", month=str(snapshot.month)),
        )
    codes = sorted({line["concept"] for line in lines})
    titles = [concept_title(snapshot, code) for code in codes]
    named = (composed("{code} ({title})", code=code, title=title) for code, title in zip(codes, titles, strict=True))
    choices = [*codes, *(text for title in titles for text in title.texts.values())]
    return refusal(
        tr("{party} has no line for {concept}.", party=party_name(snapshot, party), concept=concept),
        suggestion(concept, choices) + tr("It has {concepts}.", concepts=joined(", ", named)),
    )

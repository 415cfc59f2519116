"""Explains a line's terms: each is quantity × price × factor, and each of those three is derived in steps."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal, localcontext

from assets.language import joined, tr
from assets.reports.explain.derivations import derivation_of
from assets.reports.explain.evidence import evidence_branches
from assets.reports.explain.figures import Renderer, fits, named_figures, step
from assets.reports.explain.formulas import Operand, as_values
from assets.reports.explain.line_kinds import cites_built_in_text
from assets.reports.explain.stored import Row, Stored, matching
from assets.reports.explain.tracer import Tracer
from assets.reports.explain.tree import Branch
from assets.reports.explain.words import detail_words, moment, number, party_name

_ORDER = "abs(amount) desc, unit, start, detail, node, rule, quantity, price"
_BULK_TERMS = 5  # so few of each line's terms can be read for all lines at once
_FACTORS = {"quantity": tr("Quantity"), "price": tr("Price"), "factor": tr("Factor")}


@dataclass(frozen=True)
class Selection:
    """Which terms of a concept to explain."""

    concept: str
    equal: Row  # columns and their values, such as the party
    hour: datetime | None
    largest: int
    skip: int = 0

    def as_sql(self, stored: Stored) -> tuple[str, list[object]]:
        """The `from` and `where` of a query, and its parameters."""
        where, values = matching(self.equal)
        if self.hour and stored.query(self.concept, f"from {self.concept} where start is not null limit 1"):
            # A term with a node covers a spot interval, which may be shorter than an hour. Others cover whole hours.
            where += " and (start = ? or node is null and start = date_trunc('hour', ?))"
            values += [self.hour, self.hour]
        return f"from {self.concept} where {where}", values


def terms_branch(tracer: Tracer, selection: Selection) -> Branch:
    concept = selection.concept
    terms, total = _page(tracer.stored, selection)
    text = tr("Terms: {count:,}, adding up to {amount}", count=total["count"], amount=number(total["amount"]))
    renderer = Renderer()
    children = [_term_branch(tracer, renderer, concept, term) for term in terms]
    _drop_repeated_rows(children)
    with localcontext(prec=40):
        left = total["amount"] - sum(term["amount"] for term in terms)
    return Branch("terms", text, total, [*children, *remainder(total["count"] - len(terms), left)])


def _page(stored: Stored, selection: Selection) -> tuple[list[Row], Row]:
    """The terms to show, and the count and sum of all that are selected."""
    concept, sums = selection.concept, "count(*) as count, coalesce(sum(amount), 0) as amount"
    if stored.is_read_often(concept) and not (selection.hour or selection.skip) and selection.largest <= _BULK_TERMS:
        keys = ", ".join(selection.equal)
        rank = f"row_number() over (partition by {keys} order by {_ORDER})"
        largest = f"from {concept} qualify {rank} <= {int(selection.largest)} order by {_ORDER}"
        for total in stored.indexed(concept, f"select {keys}, {sums} from {concept} group by all", **selection.equal):
            return stored.indexed(concept, largest, **selection.equal), {key: total[key] for key in ("count", "amount")}
    chosen, values = selection.as_sql(stored)
    page = f"{chosen} order by {_ORDER} limit {int(selection.largest)} offset {int(selection.skip)}"
    return stored.query(concept, page, *values), stored.query(concept, f"select {sums} {chosen}", *values)[0]


def parameter_names(stored: Stored, selection: Selection) -> list[str]:
    """The parameters that the terms name, and those that an own rule's models read."""
    chosen, values = selection.as_sql(stored)
    rows = stored.query(selection.concept, f"select distinct unnest(parameters) as name {chosen}", *values)
    return [
        *(row["name"] for row in rows),
        *stored.snapshot.manifest["concepts"][selection.concept].get("parameters", ()),
    ]


def remainder(count: int, amount: Decimal) -> list[Branch]:
    """A last branch that sums up the `count` items which are not shown."""
    text = tr("{count:,} more: {amount}", count=count, amount=number(amount))
    return [Branch("rest", text, {"count": count, "amount": amount})] if count else []


def _term_branch(tracer: Tracer, renderer: Renderer, concept: str, term: Row) -> Branch:
    names = [name for name in _FACTORS if name != "factor" or term["factor"] != 1]
    figures = joined(" × ", (number(term[name]) for name in names))
    text = joined("", [_subject(tracer.stored, concept, term), ": ", figures, " = ", number(term["amount"])])
    if not (operands := _derived(tracer, concept, term, names)):
        return Branch("term", text, term, list(evidence_branches(tracer, renderer, concept, term)))
    values = term | {"operation": "product", "operands": list(map(as_values, operands)), "result": term["amount"]}
    parts = dict.fromkeys(figure for operand in operands for figure in named_figures(operand))
    return Branch("term", text, values, [renderer.branch(figure) for figure in parts])


def _derived(tracer: Tracer, concept: str, term: Row, names: Sequence[str]) -> list[Operand]:
    """The term's quantity, price and any factor. The list is empty if the result lacks what it takes to derive them."""
    if not (derive := derivation_of(tracer.stored.snapshot, concept)):
        return []
    try:
        factors = derive(tracer, term)._asdict()
    except (LookupError, ArithmeticError, TypeError):  # a row or a column is absent, a divisor is 0, a cell is empty
        return []
    return [
        factors[name] if fits(factors[name], term[name]) else step(_FACTORS[name], term[name], "", factors[name])
        for name in names
    ]


def _subject(stored: Stored, concept: str, term: Row) -> str:
    detail = term["detail"]
    if detail and (
        "own_rule" not in stored.snapshot.manifest["concepts"][concept] or cites_built_in_text(term["rule"])
    ):
        detail = detail_words(stored.snapshot, detail)
    parts = [term["start"] and moment(term["start"]), term["unit"], detail]
    return joined(" ", filter(None, parts)) or party_name(stored.snapshot, term["party"])


def _drop_repeated_rows(terms: list[Branch]) -> None:
    """Monthly terms with no derivation share their rows of evidence, which are shown only under the first."""
    seen: set[str] = set()
    for term in (term for term in terms if "operation" not in term.values and not term.values["start"]):
        term.children = [child for child in term.children if child.text not in seen]
        seen |= {child.text for child in term.children}

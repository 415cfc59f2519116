"""Explains a ledger amount by its terms, and by the rows of the tables that its concept lists as `evidence`."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal, localcontext

from assets.reports.dollars import in_dollars, usd_rate
from assets.reports.explain.own_rules import rule_branches
from assets.reports.explain.parameters import parameter_branches
from assets.reports.explain.prices import explain_price
from assets.reports.explain.readings import reading_branches
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, row_branch, shown
from assets.reports.lines import Line
from assets.workspace.problems import UserError, refusal, suggestion

_EVIDENCE_ROWS = 14  # enough to show a year of monthly records


def explain_amount(
    stored: Stored, party: str, concept: str, hour: datetime | None, largest: int, dollar: Decimal | None = None
) -> Branch:
    """`party` is an agent, a unit or a fund. The tree shows the `largest` terms, of one `hour` if that is given.

    With the price of a `dollar`, or if an own rule states one, it also gives the amount in US dollars.
    """
    lines = stored.rows(stored.ledger, party=party, concept=concept) or stored.rows(
        stored.ledger, unit=party, concept=concept
    )
    if not lines:
        raise _no_such_line(stored, party, concept)
    manifest = stored.snapshot.manifest
    about, amount = manifest["concepts"][concept], sum(line["amount"] for line in lines)
    direction = "pays" if amount >= 0 else "charges"
    root = Branch(
        "amount",
        f"{stored.snapshot}, {about['title']['en']}: the market {direction} {party} "
        f"{abs(amount):,.2f} {manifest['basis']['market']['currency']}",
        {"party": party, "concept": concept, "amount": amount, "revision": stored.snapshot.revision},
    )
    if rate := usd_rate(stored.snapshot, dollar):
        dollars = in_dollars(amount, rate)
        text = f"That is US$ {abs(dollars):,.2f}, at {shown(rate)} {stored.snapshot.currency} per US$"
        root.children.append(Branch("dollars", text, {"amount": dollars, "rate": rate}))
    rules = sorted({line["rule"] for line in lines})
    root.children.append(Branch("formula", f"{about['formula']['en']} ({'; '.join(rules)})", {"rules": rules}))
    if lines[0]["counterparty"] is None:
        others = stored.rows(stored.ledger, counterparty=party, concept=concept)
        root.children.append(_lines("The other side of these lines", others, largest))
        return root

    root.children.append(_lines("Ledger lines, each rounded once", lines, len(lines)))
    where = "party = ?" if lines[0]["party"] == party else "unit = ?"
    values: list[object] = [party]
    if hour and stored.query(concept, f"from {concept} where start is not null limit 1"):
        # A term with a node covers a spot interval, which may be shorter than an hour. Other terms cover whole hours.
        where = f"{where} and start = if(node is null, date_trunc('hour', ?), ?)"
        values = [party, hour, hour]
    names = stored.query(concept, f"select distinct unnest(parameters) as name from {concept} where {where}", *values)
    parameters = parameter_branches(stored, [*(row["name"] for row in names), *about.get("parameters", ())])
    root.children += rule_branches(stored.snapshot, concept, parameters)
    if parameters:
        root.children.append(Branch("parameters", "Parameters", {}, parameters))
    root.children.append(_terms(stored, concept, where, values, largest))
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
    """
    row = {name: getattr(line, name) for name in ("party", "unit", "concept", "rule", "counterparty", "amount")}
    root = Branch("amount", f"{line.title}: {line.amount:,.2f}", row)
    where = "party = ? and unit is not distinct from ? and rule = ? and counterparty = ?"
    values: list[object] = [line.party, line.unit, line.rule, line.counterparty]
    if hour:
        where, values = f"{where} and start = ?", [*values, hour]
    root.children.append(_terms(stored, line.concept, where, values, largest + skip))
    root.children[0].children[:skip] = []
    if for_statement:
        for term in root.children[0].children:
            term.children = []
    return root


def _lines(title: str, lines: list[Row], most: int) -> Branch:
    ranked = sorted(lines, key=lambda line: -abs(line["amount"]))
    branch = Branch("lines", title)
    for line in ranked[:most]:
        quality = (
            f", {line['quality']} readings among them" if line["quality"] in ("backup", "estimated", "missing") else ""
        )
        subject = line["unit"] or line["party"]
        text = f"{subject}: {line['amount']:,.2f} for a quantity of {shown(line['quantity'])}{quality}"
        branch.children.append(Branch("line", text, line))
    return _with_remainder(branch, len(ranked[most:]), sum(line["amount"] for line in ranked[most:]))


def _terms(stored: Stored, concept: str, where: str, values: list[object], most: int) -> Branch:
    chosen = f"from {concept} where {where}"
    total = stored.query(concept, f"select count(*) as count, coalesce(sum(amount), 0) as amount {chosen}", *values)[0]
    terms = stored.query(concept, f"{chosen} order by abs(amount) desc, unit, start, detail limit {int(most)}", *values)
    branch = Branch("terms", f"Terms: {total['count']:,}, adding up to {shown(total['amount'])}", total)
    seen: set[str] = set()
    for term in terms:
        subject = " ".join(shown(term[key]) for key in ("start", "unit", "detail") if term[key]) or term["party"]
        factors = [term["quantity"], term["price"], *([term["factor"]] if term["factor"] != 1 else [])]
        evidence = [each for each in _evidence(stored, concept, term) if term["start"] or each.text not in seen]
        seen |= {each.text for each in evidence}
        text = f"{subject}: {' × '.join(map(shown, factors))} = {shown(term['amount'])}"
        branch.children.append(Branch("term", text, term, evidence))
    with localcontext(prec=40):
        return _with_remainder(
            branch, total["count"] - len(terms), total["amount"] - sum(term["amount"] for term in terms)
        )


def _with_remainder(branch: Branch, count: int, amount: Decimal) -> Branch:
    """Adds a last child that sums up the `count` items which are not shown."""
    if count:
        branch.children.append(
            Branch("rest", f"{count:,} more: {shown(round(amount, 6))}", {"count": count, "amount": amount})
        )
    return branch


def _evidence(stored: Stored, concept: str, term: Row) -> Iterator[Branch]:
    """Yields the rows behind a term. Each evidence table is matched on the key columns that it shares with the term."""
    month = stored.snapshot.month
    keys = {
        "party": term["unit"] or term["party"],
        "agent": term["party"],
        **{key: term[key] for key in ("unit", "node", "start") if term[key]},
    }
    for table in stored.snapshot.manifest["concepts"][concept]["evidence"]:
        if not stored.snapshot.has(table):  # a day's results lack some of a month's tables
            continue
        columns = stored.columns(table)
        shared = {key: value for key, value in keys.items() if key in columns}
        has_span = "valid_from" in columns and "valid_to" in columns
        span: tuple = ("true",)
        if "counterparty" in columns:  # an own rule's charge may be worked out from another charge's terms
            shared["party"] = term["party"]
        if "seller" in columns and "buyer" in columns:
            span = ("? in (seller, buyer)", term["party"])
            shared.pop("unit", None)
        elif has_span and term["start"]:
            span = ("valid_from <= ? and valid_to > ?", term["start"], term["start"])
        elif has_span:
            span = ("valid_from < ? and valid_to > ?", month.end, month.start)
        elif "start" in shared and not term["node"]:
            span = ("date_trunc('hour', start) = ?", shared.pop("start"))
        rows = stored.rows(table, *span, **shared)
        for row in rows[:_EVIDENCE_ROWS]:
            if table == "prices":
                yield explain_price(stored, row["node"], row["start"])
                continue
            branch = row_branch(table, row, shared)
            if table in ("energy", "split_energy"):
                branch.children = reading_branches(stored, row["party"], row["start"], row.get("node"))
            yield branch
        if len(rows) > _EVIDENCE_ROWS:
            yield Branch("rest", f"{len(rows) - _EVIDENCE_ROWS} more rows of {table.removeprefix('inputs.')}")


def _no_such_line(stored: Stored, party: str, concept: str) -> UserError:
    lines = stored.rows(stored.ledger, "? in (party, unit)", party)
    if not lines:
        known = {line["party"] for line in stored.rows(stored.ledger)}
        remedy = f"{suggestion(party, known)}`despacho export ledger {stored.snapshot.month}` lists every party."
        return refusal(f"{party} has no lines in {stored.snapshot}.", remedy)
    concepts = sorted({line["concept"] for line in lines})
    return refusal(
        f"{party} has no line for {concept}.", f"{suggestion(concept, concepts)}It has {', '.join(concepts)}."
    )

"""The lines of a statement: each ledger line with a title of its own, a quantity in a real unit, and a price.

    for line in statement_lines(snapshot, ["USU0007Y"]):
        print(line.title, line.quantity, line.quantity_unit, line.price, line.price_unit, line.amount)

`assets.reports.explain.amounts.explain_line` explains one of them.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from assets.language import LANGUAGES, Message, composed, in_language, joined
from assets.reports.explain.line_figures import EnergyBalances, Part, shared_basis
from assets.reports.explain.line_kinds import MONEY, MONTH, SHARE, Count, LineKind, line_kind
from assets.reports.explain.names import find_concept, find_party, is_price
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.words import concept_title, party_name, per
from assets.workspace.digests import digest
from assets.workspace.snapshots import Snapshot

__all__ = [
    "Line",
    "Part",
    "find_concept",
    "find_party",
    "is_price",
    "party_name",
    "printed_quantity",
    "statement_lines",
]

_KEY = ("party", "unit", "concept", "rule", "counterparty")
_OF_PARTIES = "$1::varchar[] is null or list_contains($1::varchar[], party)"
_HALF_CENT = Decimal("0.005")
_TWELVE_PLACES = Decimal("1e-12")


@dataclass(frozen=True)
class Line:
    """One row of the ledger. `quantity` × `price` is `amount`, to the cent."""

    party: str
    unit: str | None  # the machine, if the line is one machine's
    concept: str
    rule: str
    counterparty: str | None  # None in a fund's line that is the other side of agents' lines
    amount: Decimal  # positive where the market pays the party
    quality: str | None  # the worst quality of the readings behind it
    title: Message  # no other line of this party and machine has it
    quantity: Decimal  # signed as in the ledger, so it is negative for what the party takes or pays for
    quantity_unit: Message
    price: Decimal  # to twelve places, with any factor included
    price_unit: Message
    is_mean_price: bool  # whether the terms have different prices, so that `price` is amount ÷ quantity
    parts: tuple[Part, ...] = ()  # in a line of spot energy, the figures that add up to `quantity`

    @property
    def id(self) -> str:
        """A short name for a link or an anchor. The same line has the same name in every revision."""
        return digest([getattr(self, name) for name in _KEY])[:12]

    @property
    def printed(self) -> tuple[Decimal, Decimal]:
        """The quantity and the price for a bill, with enough decimal places for their product to give the amount.

        The quantity has up to six places. The price has from two to twelve, as 0.001174282 for a share of a large sum.
        """
        quantity = printed_quantity(self.quantity)
        stated = -int(round(self.price, 6).normalize().as_tuple().exponent)  # a price of the terms keeps its own places
        least = 2 if self.is_mean_price else max(2, stated)
        prices = [round(self.price, places) for places in range(least, 13)]
        return quantity, next((each for each in prices if abs(quantity * each - self.amount) <= _HALF_CENT), prices[-1])


def printed_quantity(quantity: Decimal) -> Decimal:
    """A quantity to six decimal places, with no trailing zeros."""
    return Decimal(f"{round(quantity, 6).normalize() + 0:f}")


def statement_lines(source: Snapshot | Stored, parties: Sequence[str] | None = None) -> list[Line]:
    """The lines of those agents or funds, or of all. They are sorted by party, machine and the concepts' order.

    One call for many parties is much faster than a call for each.
    """
    stored = source if isinstance(source, Stored) else Stored(source)
    wanted = None if parties is None else list(parties)
    rows = stored.query(stored.ledger, f"from {stored.ledger} where {_OF_PARTIES}", wanted)
    concepts = stored.snapshot.manifest["concepts"]
    kinds = {key: line_kind(*key, concepts[key[0]]) for key in {(row["concept"], row["rule"]) for row in rows}}
    order = {concept: place for place, concept in enumerate(concepts)}

    def position(row: Row) -> tuple[object, ...]:
        is_a_part = bool(kinds[row["concept"], row["rule"]].part)
        return row["party"], row["unit"] or "", order[row["concept"]], is_a_part, row["rule"], row["counterparty"] or ""

    terms = _grouped_terms(stored, {row["concept"] for row in rows if row["counterparty"]}, wanted)
    balances = EnergyBalances(stored, wanted)
    lines = [
        _line(stored, row, kinds[row["concept"], row["rule"]], terms[tuple(row[name] for name in _KEY)], balances)
        for row in sorted(rows, key=position)
    ]
    lines = _told_apart(lines, lambda line: line.rule)
    lines = _told_apart(lines, lambda line: party_name(stored.snapshot, line.counterparty or line.party))
    return _told_apart(lines, lambda line: line.concept)


def _grouped_terms(
    stored: Stored, concepts: set[str], parties: list[str] | None
) -> dict[tuple[object, ...], list[Row]]:
    """Each line's terms, added up by node and detail."""
    groups: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for concept in concepts:
        sql = f"""
            select
                party, unit, rule, counterparty, node, detail, sum(quantity) as quantity,
                sum(greatest(quantity, 0)) as positive, min(price) as price, min(factor) as factor,
                min(price) < max(price) or min(factor) < max(factor) as varies
            from {concept} where {_OF_PARTIES} group by all
        """
        for row in stored.query(concept, sql, parties):
            groups[row["party"], row["unit"], concept, row["rule"], row["counterparty"]].append(row)
    return groups


def _line(stored: Stored, row: Row, kind: LineKind, terms: list[Row], balances: EnergyBalances) -> Line:
    snapshot, amount = stored.snapshot, row["amount"]
    quantity, unit, is_mean = _measure(stored, row, kind, terms)
    if unit is None or (amount and not quantity):
        quantity, is_mean = Decimal(-1 if amount < 0 else 1), False
        unit = kind.unit if kind.count is Count.WHOLE else MONTH
    price = (amount / quantity).quantize(_TWELVE_PLACES) + 0 if quantity else Decimal(0)
    # The amount is in cents, so the terms' own price is rounder than amount ÷ quantity. A line of zero quantity takes
    # that price only if it is the plain sum of its terms. Otherwise a share of a cost would show its terms' price of 1.
    if terms and not is_mean and (quantity or kind.count is Count.NET):
        stated = (terms[0]["price"] * terms[0]["factor"]).quantize(_TWELVE_PLACES)
        price = stated if abs(quantity * stated - amount) <= _HALF_CENT else price
    title = concept_title(snapshot, row["concept"])
    part = kind.part_of(row)
    return Line(
        **{name: row[name] for name in (*_KEY, "amount", "quality")},
        title=joined(": ", [title, part]) if part else title,
        quantity=quantity,
        quantity_unit=joined("", [snapshot.currency if unit == MONEY else unit]),
        price=price,
        price_unit=joined("", [SHARE]) if unit == MONEY else per(snapshot.currency, unit),
        is_mean_price=is_mean,
        parts=balances.parts(row) if quantity == row["quantity"] else (),
    )


def _measure(stored: Stored, row: Row, kind: LineKind, terms: list[Row]) -> tuple[Decimal, str | None, bool]:
    """A line's quantity, its unit, and whether its price is a mean. The unit is None if no one quantity fits."""
    none = Decimal(0), None, False
    if not row["counterparty"]:
        is_additive = kind.count is Count.NET and not (kind.units_by_item or kind.is_shared_by_agents)
        return (row["quantity"], kind.unit, True) if is_additive else none
    if kind.count is Count.SHARE_OF_COST:
        basis = shared_basis(stored, row, [term["detail"] for term in terms])
        return (-basis[0], basis[1], len(terms) > 1) if basis else none
    units = {kind.unit_of(term["detail"]) for term in terms}
    if kind.count is Count.WHOLE or len(units) != 1:
        return none
    varies = any(term["varies"] for term in terms) or len({(term["price"], term["factor"]) for term in terms}) > 1
    if kind.count in (Count.ONCE_PER_CONSUMER, Count.ONCE_PER_NODE):
        is_by_consumer = kind.count is Count.ONCE_PER_CONSUMER  # the consumer follows the price's name in `detail`
        once = {(term["node"], is_by_consumer and (term["detail"] or "").partition(" ")[2]): term for term in terms}
        return sum((term["quantity"] for term in once.values()), Decimal(0)), units.pop(), varies and len(once) > 1
    if kind.count is Count.MEAN_OF_TIERS:
        return row["quantity"] / 2, units.pop(), True
    net = row["quantity"]
    positive = sum((term["positive"] for term in terms), Decimal(0)).quantize(Decimal("1e-6"))
    negative = net - positive
    if (kind.count is Count.NET and net) or min(positive, -negative) <= Decimal("1e-6"):
        return net, units.pop(), varies
    return positive if kind.count is Count.POSITIVE_SIDE or positive >= -negative else negative, units.pop(), True


def _told_apart(lines: list[Line], difference: Callable[[Line], str]) -> list[Line]:
    """Adds a `difference` in brackets to each title that another line of the same party and machine has."""

    def keys(line: Line) -> list[tuple[object, ...]]:
        return [(line.party, line.unit, language, in_language(line.title, language)) for language in LANGUAGES]

    uses = Counter(key for line in lines for key in keys(line))
    return [
        replace(line, title=composed("{title} ({difference})", title=line.title, difference=difference(line)))
        if any(uses[key] > 1 for key in keys(line))
        else line
        for line in lines
    ]

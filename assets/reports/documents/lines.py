"""The tables of ledger lines, as a workbook lists them and as a bill shows them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from assets.language import in_language
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Kind, Sheet
from assets.reports.lines import Line, printed_quantity

_MEAN_MARK = "*"


@dataclass(frozen=True)
class BillLine:
    line: Line
    row: Sequence[Any]
    parts: list[Sequence[Any]]  # the rows under it, whose quantities add up to its own
    remark: str  # its article, and the quality of its readings unless all were measured


@dataclass(frozen=True)
class Bill:
    """An agent's lines, as its page and its PDF show them."""

    sheet: Sheet  # it has the `row` of each line
    lines: list[BillLine]
    title_column: int  # the position of the lines' titles
    notes: list[str]


def lines_sheet(edition: Edition, title: str, lines: Sequence[Line]) -> Sheet:
    """One row for each line, with its party first, so that a filter or `compare` can read it."""
    say = edition.say
    columns = [
        Column(say("party"), "text", holds_party=True),
        *_columns(edition, "quantity", "exact"),
        *(Column(say(word), "text") for word in ("rule", "quality")),
    ]
    rows = [
        (
            line.party,
            *_row(edition, line, line.quantity, line.price, f" {say('mean')}"),
            line.rule,
            line.quality and say.value(line.quality),
        )
        for line in lines
    ]
    return Sheet(say(title), columns, rows)


def parts_sheet(edition: Edition, lines: Sequence[Line]) -> Sheet:
    """For each line of spot energy: the metered energy, the contracts and whatever else leads to its quantity."""
    say, split = edition.say, [line for line in lines if line.parts]
    labels = {part.code: in_language(part.label, say.code) for line in split for part in line.parts}
    columns = [
        *(Column(say(word), "text") for word in ("party", "unit", "concept")),
        *(Column(f"{label} (MWh)", "quantity") for label in (*labels.values(), say("billed_quantity"))),
    ]
    rows = []
    for line in split:
        quantities = {part.code: part.quantity for part in line.parts}
        figures = (quantities.get(code, Decimal(0)) for code in labels)
        rows.append((line.party, line.unit, in_language(line.title, say.code), *figures, line.quantity))
    return Sheet(say("spot_balance"), columns, rows)


def bill(edition: Edition, lines: Sequence[Line]) -> Bill:
    say = edition.say
    first = 0 if any(line.unit for line in lines) else 1  # a consumer's bill has no column of units
    shown = [
        BillLine(
            line,
            _row(edition, line, *line.printed, _MEAN_MARK)[first:],
            [part[first:] for part in _parts(edition, line)],
            _remark(edition, line),
        )
        for line in lines
    ]
    notes = [say("signs_note"), *([say("mean_note")] if any(line.is_mean_price for line in lines) else [])]
    sheet = Sheet(say("lines"), _columns(edition, "figure", "figure")[first:], [each.row for each in shown])
    return Bill(sheet, shown, 1 - first, notes)


def _columns(edition: Edition, quantity: Kind, price: Kind) -> list[Column]:
    kinds: dict[str, Kind] = {
        "unit": "text",
        "concept": "text",
        "quantity": quantity,
        "quantity_unit": "text",
        "price": price,
        "price_unit": "text",
        "amount": "money",
    }
    return [Column(edition.say(word), kind, is_summed=word == "amount") for word, kind in kinds.items()]


def _row(edition: Edition, line: Line, quantity: Decimal, price: Decimal, mean_mark: str) -> tuple[Any, ...]:
    title, counted_in, priced_in = (
        in_language(text, edition.say.code) for text in (line.title, line.quantity_unit, line.price_unit)
    )
    priced_in += mean_mark if line.is_mean_price else ""
    return line.unit, title, quantity, counted_in, price, priced_in, line.amount


def _parts(edition: Edition, line: Line) -> list[tuple[Any, ...]]:
    language = edition.say.code
    counted_in = in_language(line.quantity_unit, language)
    return [
        (None, in_language(each.label, language), printed_quantity(each.quantity), counted_in, *[None] * 3)
        for each in line.parts
    ]


def _remark(edition: Edition, line: Line) -> str:
    is_plain = line.quality in (None, "measured")
    return line.rule if is_plain else f"{line.rule} · {edition.say.value(str(line.quality))}"

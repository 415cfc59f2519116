"""Lays a statement out as a bill. It leaves out only the daily detail and the explanations of the page."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from reportlab.lib.enums import TA_CENTER, TA_RIGHT
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable, Paragraph, Spacer, Table

from assets.reports.documents.edition import Edition
from assets.reports.documents.lines import Bill
from assets.reports.documents.pdf.pages import WIDTH, render
from assets.reports.documents.pdf.tables import table
from assets.reports.documents.pdf.text import BOLD, INK, SERIF, SOFT, TINT, WARNING, lacks_characters, paragraph, style
from assets.reports.documents.sheet import Sheet
from assets.reports.documents.statement_content import Balance, Statement
from assets.workspace.files import write_atomically

_TITLE = style(22, SERIF, INK)
_HEADING = style(13, SERIF, INK, spaceBefore=14, spaceAfter=2)
_BODY = style(9, spaceAfter=3)
_NOTE = style(8, colour=SOFT, spaceBefore=2, spaceAfter=2)
_LABEL = style(8, colour=SOFT)
_NAME = style(13, BOLD, INK, spaceAfter=2)
_FORMULA_TITLE = style(8, BOLD, spaceBefore=4, keepWithNext=True)
_FORMULA = style(8)
_WARNING = style(8.5, BOLD, WARNING, borderColor=WARNING, borderWidth=1, borderPadding=5, spaceBefore=9, spaceAfter=9)
_WARNING.leftIndent = _WARNING.rightIndent = 5
_ROOM_FOR_A_SECTION = 90  # in points: a heading, a note, a header and a row or two
_BALANCES_WIDTH = 0.42 * WIDTH


def write_pdf(path: Path, edition: Edition, statement: Statement) -> Path:
    say, agent = edition.say, statement.agent
    content = [*_top(edition, statement), *_sections(edition, statement), Spacer(0, 10)]
    if lacks_characters("".join(_texts(edition, statement))):
        content.append(paragraph(say("missing_characters"), _NOTE))
    content += [paragraph(say("see_page_and_workbook"), _NOTE), paragraph(edition.colophon, _NOTE)]
    footer = f"{say('statement')} · {say.period(edition.snapshot.month)} · {agent['agent']}"
    write_atomically(path, render(edition, statement.title, footer, content))
    return path


def _texts(edition: Edition, statement: Statement) -> Iterator[str]:
    """The texts of the bill that may come from the user."""
    yield from (statement.title, edition.subject, edition.colophon, *edition.warnings)
    yield from (*statement.formulas.values(), *statement.causes, *(each.remark for each in statement.bill.lines))
    if statement.causes:
        yield edition.snapshot.manifest.get("note") or ""
    following = (section.sheet for section in statement.sections)
    for sheet in (statement.adjustments, statement.bill.sheet, *following, *statement.own_rules):
        yield from (cell for row in sheet.rows for cell in row if isinstance(cell, str))


def _top(edition: Edition, statement: Statement) -> Iterator[Flowable]:
    """The title and the status; any warnings; and then the agent, beside what it owes or is owed."""
    say, agent = edition.say, statement.agent
    colour = INK if edition.snapshot.revision else WARNING
    status = paragraph(edition.status, style(9, BOLD, colour, alignment=TA_CENTER))
    box = [("BOX", (1, 0), (1, 0), 1, colour), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    stamp = Table([["", status]], [_BALANCES_WIDTH - 170, 170], style=box)
    yield _side_by_side(paragraph(say("statement"), _TITLE), stamp, ("VALIGN", (0, 0), (-1, -1), "MIDDLE"))
    yield paragraph(edition.subject, style(9.5, colour=SOFT))
    yield HRFlowable(width="100%", thickness=2.5, color=INK, lineCap="butt", spaceBefore=6, spaceAfter=10)
    for warning in edition.warnings:
        yield paragraph(warning, _WARNING)
    addressee = [
        paragraph(say.value(agent["kind"]), _LABEL),
        paragraph(agent["name"], _NAME),
        paragraph(say("agent_code", code=agent["agent"]), _BODY),
    ]
    total = statement.balances[-1]
    yield _side_by_side(
        addressee,
        [part for balance in statement.balances for part in _balance(edition, balance, balance is total)],
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("BACKGROUND", (1, 0), (1, 0), TINT),
        ("RIGHTPADDING", (0, 0), (-1, -1), 10),
        ("TOPPADDING", (0, 0), (-1, -1), 8),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 8),
    )


def _side_by_side(left: object, right: object, *looks: tuple[Any, ...]) -> Table:
    flush = [(side, (0, 0), (-1, -1), 0) for side in ("LEFTPADDING", "RIGHTPADDING")]
    return Table([[left, right]], [WIDTH - _BALANCES_WIDTH, _BALANCES_WIDTH], style=[*flush, *looks], splitInRow=1)


def _balance(edition: Edition, balance: Balance, is_total: bool) -> list[Paragraph]:
    amount = f"{edition.say.number(balance.amount, 2)} {edition.market['currency']}"
    return [
        paragraph(balance.label, style(8, colour=SOFT, alignment=TA_RIGHT)),
        paragraph(amount, style(16 if is_total else 10, BOLD, INK, alignment=TA_RIGHT, spaceAfter=4)),
    ]


def _sections(edition: Edition, statement: Statement) -> Iterator[Flowable]:
    say = edition.say
    if statement.causes:
        yield from _correction(edition, statement)
    yield from _heading(say("corrected_month") if statement.causes else say("lines"))
    yield from _lines(edition, statement.bill) if statement.bill.lines else _table(edition, statement.bill.sheet)
    for section in statement.sections:
        if section.sheet.rows:
            yield from _heading(section.sheet.title, section.note)
            yield from _table(edition, section.sheet)
    if statement.formulas:
        yield from _heading(say("formulas"))
    for title, formula in statement.formulas.items():
        yield from (paragraph(title, _FORMULA_TITLE), paragraph(f"{formula}.", _FORMULA))
    for number, sheet in enumerate(statement.own_rules):
        yield from _heading(sheet.title, "" if number else say("own_rules_note"))
        yield from _table(edition, sheet)


def _correction(edition: Edition, statement: Statement) -> Iterator[Flowable]:
    say = edition.say
    yield from _heading(say("what_changed"))
    if note := edition.snapshot.manifest.get("note"):
        yield paragraph(f"{say('issue_note')}: {note}", _BODY)
    yield paragraph(f"{say('cause')}: {' '.join(statement.causes)}", _BODY)
    if statement.adjustments.rows:
        yield from _table(edition, statement.adjustments)
        if edition.is_carried_later:
            yield paragraph(say("billed_next"), _NOTE)


def _lines(edition: Edition, bill: Bill) -> Iterator[Flowable]:
    """Each line's row, and under it in grey the parts of its quantity and its article."""
    rows: list[Sequence[Any]] = []
    soft_rows: list[int] = []
    for each in bill.lines:
        remark = [each.remark if column == bill.title_column else None for column in range(len(each.row))]
        first = len(rows)
        rows += [each.row, *each.parts, remark]
        soft_rows += range(first + 1, len(rows))
    yield table(edition.say, replace(bill.sheet, rows=rows), WIDTH, soft_rows)
    yield paragraph(" ".join(bill.notes), _NOTE)


def _heading(title: str, note: str = "") -> Iterator[Flowable]:
    yield from (CondPageBreak(_ROOM_FOR_A_SECTION), paragraph(title, _HEADING))
    if note:
        yield paragraph(note, _NOTE)


def _table(edition: Edition, sheet: Sheet) -> Iterator[Flowable]:
    yield table(edition.say, sheet, WIDTH) if sheet.rows else paragraph(edition.say("nothing"), _NOTE)

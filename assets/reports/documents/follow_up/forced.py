"""The tables of forced generation: Anexo 14 §4.4 and §6 in Argentina, and ROME art. 38 in Bolivia."""

from dataclasses import dataclass
from decimal import Decimal

from assets.reports.documents.follow_up.grid import Cell, Grid, Row, group, headers, number, text
from assets.reports.documents.follow_up.phrases import month_list, result_list, span
from assets.reports.documents.language import Language
from assets.reports.follow_up.forced import Forced, Reason
from assets.reports.follow_up.forced_record import ForcedRecord
from assets.workspace.month import Month

_CODES_SHOWN = 4


@dataclass(frozen=True)
class ForcedSection:
    introduction: str
    grids: dict[str, Grid]  # by title
    notes: list[str]


def forced_section(say: Language, record: ForcedRecord, quarter: list[Month]) -> ForcedSection:
    """`quarter` has the three months whose overcosts Argentina's table shows one by one."""
    if record.is_bolivian:
        grids = {"follow_by_unit": _by_unit(say, record), "follow_by_month": _by_month(say, record)}
    else:
        grids = {
            "follow_by_restriction": _by_restriction(say, record, quarter),
            "follow_agreements": _agreements(say, record),
        }
    shown = {say(title): grid for title, grid in grids.items() if grid.body}
    introduction = "follow_forced_bolivia" if record.is_bolivian else "follow_forced_argentina"
    notes = [say("follow_results_read", results=result_list(say, record.results))]
    if missing := record.missing(record.twelve_months):
        notes.append(say("follow_missing_months", months=month_list(say, missing)))
    return ForcedSection(say(introduction if shown else "follow_nothing_forced"), shown, notes)


def _by_restriction(say: Language, record: ForcedRecord, quarter: list[Month]) -> Grid:
    period, twelve = record.period, record.twelve_months
    spans = [*([month] for month in quarter), twelve]
    titles = [text("", 3), group(_title(say, record, period), 2), group(say("follow_overcost"), 4), text("")]
    head = [
        *(text(say(word)) for word in ("follow_restriction", "cause", "follow_units")),
        *headers(say, "hours", "mwh"),
        *(Cell(say.month(month)) for month in quarter),
        Cell(_counted(say, record, say("follow_twelve_months"), twelve)),
        Cell(say("follow_months_with")),
    ]
    reasons, body = record.reasons(twelve), []
    for has_agreement, title in ((True, "follow_with_agreement"), (False, "follow_without_agreement")):
        if alike := [reason for reason in reasons if reason.has_agreement == has_agreement]:
            body.append(Row([text(say(title), len(head))], "topic"))
        for reason in alike:
            units = (forced.units for months in (period, twelve) if (forced := record.over(months, reason)))
            cells = [text(reason.name or "—"), _cause(say, reason), text(_codes(say, next(filter(None, units))))]
            cells += _figures(say, record.over(period, reason), "hours", "mwh")
            cells += [_figures(say, record.over(months, reason), "overcost")[0] for months in spans]
            body.append(Row([*cells, number(say, Decimal(record.months_with(reason)), 0)]))
    if reasons:
        sums = [_figures(say, record.over(months, *reasons), "overcost")[0] for months in spans]
        mwh = _figures(say, record.over(period, *reasons), "mwh")
        body.append(Row([text(say("total"), 4), *mwh, *sums, text("")], "sum"))
    return Grid([Row(titles, "groups"), Row(head)], body)


def _agreements(say: Language, record: ForcedRecord) -> Grid:
    head = [
        *(
            text(say(word))
            for word in ("follow_restriction", "cause", "follow_asked_by", "follow_units", "follow_term")
        ),
        *headers(say, "mw", "follow_months_on_record", "follow_accumulated"),
    ]
    body, notes = [], []
    for each in record.agreements:
        cells = [text(each.restriction), text(say(f"follow_forced_{each.kind}"))]
        cells += [text(_codes(say, each.agents)), text(_codes(say, each.units)), text(span(say, each.first, each.last))]
        counted = say("follow_count_of", count=len(each.results), all=len(each.results) + len(each.missing))
        body.append(Row([*cells, number(say, each.mw, 1), Cell(counted), number(say, each.accumulated, 2)]))
        if each.missing:
            notes.append(say("follow_missing_term", restriction=each.restriction, months=month_list(say, each.missing)))
    return Grid([Row(head)], body, notes)


def _by_unit(say: Language, record: ForcedRecord) -> Grid:
    period, year, twelve = record.period, record.year, record.twelve_months
    titles = [
        text("", 2),
        group(_title(say, record, period), 3),
        group(_counted(say, record, say("follow_year_so_far", year=period[-1].year), year), 2),
        group(_counted(say, record, say("follow_twelve_months"), twelve), 2),
    ]
    head = [text(say("unit")), text(say("cause")), *headers(say, "hours", *("mwh", "follow_overcost") * 3)]

    def sums(*reasons: Reason) -> list[Cell]:
        overs = (record.over(months, *reasons) for months in (period, year, twelve))
        return [cell for forced in overs for cell in _figures(say, forced, "mwh", "overcost")]

    reasons = record.reasons(twelve)
    body = [
        Row([text(each.name), _cause(say, each), *_figures(say, record.over(period, each), "hours"), *sums(each)])
        for each in reasons
    ]
    total = Row([text(say("total"), 3), *sums(*reasons)], "sum")
    return Grid([Row(titles, "groups"), Row(head)], [*body, total] if body else [])


def _by_month(say: Language, record: ForcedRecord) -> Grid:
    """Each unit's overcost in each month of a quarter. A month's own report has no need of this table."""
    period, reasons = record.period, record.reasons(record.period)
    titles = [text("", 2), *(group(say.month(month), 3) for month in period)]
    head = [text(say("unit")), text(say("cause")), *headers(say, *("hours", "mwh", "follow_overcost") * len(period))]
    body = []
    for reason in reasons if len(period) > 1 else []:
        months = (_figures(say, record.over([month], reason), "hours", "mwh", "overcost") for month in period)
        body.append(Row([text(reason.name), _cause(say, reason), *(cell for cells in months for cell in cells)]))
    return Grid([Row(titles, "groups"), Row(head)], body)


def _figures(say: Language, forced: Forced | None, *names: str) -> list[Cell]:
    """The cells of these fields of `Forced`."""
    return [number(say, getattr(forced, name) if forced else None, 2 if name == "overcost" else 1) for name in names]


def _cause(say: Language, reason: Reason) -> Cell:
    return text(say(f"follow_forced_{reason.cause}"))


def _title(say: Language, record: ForcedRecord, months: list[Month]) -> str:
    title = span(say, months[0], months[-1])
    return _counted(say, record, title[0].upper() + title[1:], months)


def _counted(say: Language, record: ForcedRecord, title: str, months: list[Month]) -> str:
    """A sum's title, which says how many months the sum has if any are missing."""
    missing = len(record.missing(months))
    return say("follow_partial", title=title, count=len(months) - missing, all=len(months)) if missing else title


def _codes(say: Language, codes: list[str]) -> str:
    shown = ", ".join(codes[:_CODES_SHOWN])
    return say("follow_and_more", codes=shown, count=len(codes) - _CODES_SHOWN) if codes[_CODES_SHOWN:] else shown

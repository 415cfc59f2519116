"""Writes a quarter's report: real against programmed, with the months that are not settled projected."""

from pathlib import Path

from plotly.offline import get_plotlyjs

from assets.reports.documents.edition import Edition
from assets.reports.documents.follow_up import charts
from assets.reports.documents.follow_up.forced import forced_section
from assets.reports.documents.follow_up.funds import causes_grid, funds_note, projection_grid, results_grid
from assets.reports.documents.follow_up.grid import Grid, Row, text
from assets.reports.documents.follow_up.operation import operation_grid, significance_note
from assets.reports.documents.follow_up.phrases import month_list, result_list, season_name, span, standing
from assets.reports.documents.language import Language
from assets.reports.documents.page import write_page
from assets.reports.follow_up.comparison import ComparedMonth, settled
from assets.reports.follow_up.history import named_season
from assets.reports.follow_up.quarter import Quarter
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, unissued_draft

_FUNDS_DRAWN = ("STABILISATION_FUND", "POWER_FUND")


def write_quarter(workspace: Workspace, quarter: Quarter, language: str | None) -> Path:
    months, real, currency = quarter.months, settled(quarter.months), quarter.season.currency
    with Edition(workspace, quarter.season, language) as edition:
        say = edition.say
        by_month = {say.month(each.month): [each] for each in months}
        fund_periods = {say.month(each.month): [each] for each in real}
        fund_periods |= {say("follow_settled_months"): real} if len(real) > 1 else {}
        drawn = [fund for fund in quarter.funds if fund.fund in _FUNDS_DRAWN and fund.opening is not None]
        figures = {topic: charts.monthly_bars(edition, months, topic) for topic in ("demand", "market_price")}
        paths = {f"fund-{number}": charts.fund_path(edition, months, fund) for number, fund in enumerate(drawn, 1)}
        return write_page(
            edition.folder.parents[1] / f"quarter-{quarter.first}" / f"report-{say.code}.html",
            edition,
            "quarter.html",
            quarter=quarter,
            period=span(say, quarter.first, months[-1].month),
            warnings=_warnings(workspace, quarter, language),
            season=season_name(say, quarter.season),
            sources=_sources(say, workspace, quarter),
            significance=significance_note(say),
            is_projected=real != months,
            whole=_so_far(say, currency, months, "follow_whole_quarter"),
            by_month=operation_grid(say, currency, by_month),
            funds_note=funds_note(say),
            closings=projection_grid(say, quarter.funds, is_projected=real != months),
            fund_results=results_grid(say, fund_periods),
            causes=causes_grid(say, real),
            drawn_funds=[fund.fund for fund in drawn],
            semester=_semester(say, quarter),
            forced=forced_section(say, quarter.forced, [each.month for each in months]),
            figures=figures | paths,
            plotly=get_plotlyjs(),
        )


def _so_far(say: Language, currency: str, months: list[ComparedMonth], whole: str) -> Grid:
    """The settled months together and, if any month is projected, the whole period beside them."""
    periods = {say("follow_settled_months"): settled(months)}
    return operation_grid(say, currency, periods | ({say(whole): months} if settled(months) != months else {}))


def _sources(say: Language, workspace: Workspace, quarter: Quarter) -> Grid:
    """Says which result each month's figures come from."""
    body = []
    for each in quarter.months:
        if each.result:
            source = say("follow_source_real", standing=standing(say, each.result))
            remarks = _remarks(say, workspace, each.result, quarter.season)
        else:
            source, remarks = say("follow_source_projected", days=each.month.days), []
        body.append(Row([text(say.month(each.month)), text(" ".join([source, *remarks]))]))
    return Grid([Row([text(say("month")), text(say("follow_source"))])], body)


def _remarks(say: Language, workspace: Workspace, result: Snapshot, season: Snapshot) -> list[str]:
    remarks = []
    if result.manifest["basis"]["earlier"].get(str(season.month)) != season.id:
        remarks.append(say("follow_other_season" if named_season(result) else "follow_without_season"))
    if result.revision and unissued_draft(workspace, result.month):
        remarks.append(say("follow_later_draft"))
    return remarks


def _semester(say: Language, quarter: Quarter) -> dict[str, object] | None:
    """Bolivia's section on the semester. In a semester's first quarter, the quarter's own tables already cover it."""
    if not quarter.forced.is_bolivian:
        return None
    if not (semester := quarter.semester):
        return {"note": say("follow_semester_starts"), "grid": None}
    period = span(say, semester.first, semester.first + 5)
    if not semester.season:
        return {"note": say("follow_semester_no_season", period=period), "grid": None}
    results = result_list(say, [each.result for each in semester.months if each.result])
    notes = [
        say("follow_semester_note", period=period, season=season_name(say, semester.season)),
        say("follow_results_read", results=results),
    ]
    if projected := [each.month for each in semester.months if not each.result]:
        notes.append(say("follow_semester_projected", months=month_list(say, projected)))
    grid = _so_far(say, quarter.season.currency, semester.months, "follow_whole_semester")
    return {"note": " ".join(notes), "grid": grid}


def _warnings(workspace: Workspace, quarter: Quarter, language: str | None) -> list[str]:
    """The warnings that head the documents of the season or of any of the months, each once."""
    warnings = []
    for result in (quarter.season, *quarter.results):
        with Edition(workspace, result, language) as edition:
            warnings += edition.warnings
    return list(dict.fromkeys(warnings))

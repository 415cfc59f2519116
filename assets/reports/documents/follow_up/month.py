"""The follow-up sections of a month's report. They read the season and the months that the month itself read."""

from dataclasses import dataclass

from assets.reports.documents.edition import Edition
from assets.reports.documents.follow_up.forced import ForcedSection, forced_section
from assets.reports.documents.follow_up.funds import causes_grid, funds_note, results_grid
from assets.reports.documents.follow_up.grid import Grid
from assets.reports.documents.follow_up.operation import operation_grid, significance_note
from assets.reports.documents.follow_up.phrases import season_name
from assets.reports.follow_up.comparison import compare_month
from assets.reports.follow_up.forced_record import forced_record
from assets.reports.follow_up.history import History, named_result, named_season
from assets.workspace.layout import Workspace
from assets.workspace.problems import UserError


@dataclass(frozen=True)
class SeasonSection:
    introduction: str
    operation: Grid | None = None
    funds_note: str = ""
    funds: Grid | None = None
    causes: Grid | None = None


def against_season(workspace: Workspace, edition: Edition) -> SeasonSection:
    """A season that cannot be read is reported in the section, so that the rest of the report is still written."""
    say, result = edition.say, edition.snapshot
    if not (named := named_season(result)):
        return SeasonSection(say("follow_no_season"))
    unreadable = SeasonSection(say("follow_season_gone", month=say.month_in_sentence(named)))
    try:
        if not (season := named_result(workspace, result, named)):
            return unreadable
        months = [compare_month(edition.database, season, result.month.first, result)]
    except UserError:
        if not all(map(result.is_intact, result.manifest["tables"])):
            raise  # the damage is in the month itself
        return unreadable
    return SeasonSection(
        f"{say('follow_month_note', season=season_name(say, season))} {significance_note(say)}",
        operation_grid(say, result.currency, {"": months}),
        funds_note(say),
        results_grid(say, {"": months}),
        causes_grid(say, months),
    )


def forced_generation(workspace: Workspace, edition: Edition) -> ForcedSection:
    month = edition.snapshot.month.first
    record = forced_record(edition.database, History.known_to(workspace, edition.snapshot), [month])
    return forced_section(edition.say, record, (month - 2).through(month))

"""Names months and results inside sentences."""

from assets.reports.documents.language import Language
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot


def standing(say: Language, result: Snapshot) -> str:
    """Either "revision 2" or "draft"."""
    return say("follow_revision", number=result.revision) if result.revision else say("follow_draft")


def season_name(say: Language, season: Snapshot) -> str:
    return say("follow_season", month=say.month_in_sentence(season.month.first), standing=standing(say, season))


def span(say: Language, first: Month, last: Month) -> str:
    if first == last:
        return say.month_in_sentence(first)
    return say("follow_span", first=say.month_in_sentence(first), last=say.month_in_sentence(last))


def month_list(say: Language, months: list[Month]) -> str:
    """Consecutive months are joined, as in "January 2001 to March 2001; May 2001"."""
    return "; ".join(span(say, first, last) for first, last, _ in _runs(dict.fromkeys(months, "")))


def result_list(say: Language, results: list[Snapshot]) -> str:
    """As in "January 2001 to March 2001 (revision 1); April 2001 (draft)"."""
    runs = _runs({result.month.first: standing(say, result) for result in results})
    return "; ".join(f"{span(say, first, last)} ({label})" for first, last, label in runs)


def _runs(labels: dict[Month, str]) -> list[tuple[Month, Month, str]]:
    """The first month, the last month and the label of each run of consecutive months that have one label."""
    runs: list[tuple[Month, Month, str]] = []
    for month, label in labels.items():
        if runs and runs[-1][1:] == (month - 1, label):
            runs[-1] = (runs[-1][0], month, label)
        else:
            runs.append((month, month, label))
    return runs

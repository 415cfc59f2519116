"""What an analyst needs to see of a draft before issuing it. `issue` prints it, and a notification holds it."""

from assets.language import composed, tr
from assets.reports.carried import carries_line, credits_and_debits
from assets.reports.programme_summary import issued_days
from assets.reports.summary import checks_line, figure_lines, labelled_lines, own_rules_line, title_line, warning_line
from assets.results.adjustments import changed_lines
from assets.results.former import create_known_accounts
from assets.results.identifier import draft_identifier
from assets.results.input_changes import causes
from assets.workspace.database import Database
from assets.workspace.layout import Workspace
from assets.workspace.problems import first_few
from assets.workspace.provenance import Options
from assets.workspace.snapshots import Snapshot, preceding

_ADJUSTMENTS_SHOWN = 5


def review(workspace: Workspace, draft: Snapshot) -> str:
    """The draft's identifier, options and totals, and its change from the last revision."""
    with draft.connect() as database:
        figures = figure_lines(draft, database)
        changes = _change_lines(workspace, draft, database) if draft.has("ledger") else {}
    lines = {
        tr("WARNING", context="summary"): warning_line(workspace, draft),
        tr("Draft", context="summary"): draft_identifier(workspace, draft),
        tr("Options", context="summary"): _options(draft),
        tr("Own rules", context="summary"): own_rules_line(draft),
        **{label: text for label, text in figures.items() if label != tr("Dispatch", context="summary")},
        tr("Checks", context="summary"): checks_line(draft, are_shown_above=False),
        **changes,
        tr("Carries", context="summary"): carries_line(workspace, draft),
    }
    return "\n".join([title_line(draft), *labelled_lines(lines)])


def _options(draft: Snapshot) -> str:
    options = Options.of(draft)
    if options.keep_prices:
        prices: str = tr("the issued spot prices are kept (--keep-prices), even if costs or market_prices have changed")
    elif "market_prices" not in draft.manifest["absent"]:
        prices = tr("spot prices are given as an input")
    elif draft.stands_alone:
        prices = tr("there are no spot prices")
    else:
        prices = (
            tr("spot prices are worked out AGAIN, without --keep-prices")
            if draft.follows
            else tr("spot prices are worked out")
        )
        prices += (
            tr(", except on the {days} days with an issued programme", days=days)
            if (days := issued_days(draft))
            else ""
        )
    drafts_read = [name for name, revision in draft.manifest["earlier"].items() if revision is None]
    described = [
        prices if draft.has("ledger") else "",
        tr("the rules are {rules} (--rules)", rules=options.rules)
        if options.rules
        else tr("the rules are those of market.toml"),
        tr("it read the drafts of {names} (--chain)", names=", ".join(drafts_read)) if drafts_read else "",
    ]
    return "; ".join(filter(None, described))


def _change_lines(workspace: Workspace, draft: Snapshot, database: Database) -> dict[str, str]:
    if (before := preceding(workspace, draft)) is None:
        return {tr("Changes", context="summary"): tr("none, because this is the month's first settlement")}
    create_known_accounts(database, workspace, draft)
    sql = f"""
        select party, sum(current - previous) as net
        from ({changed_lines(before, draft)}) anti join known_accounts on party = fund
        group by party order by abs(net) desc, party
    """
    nets = database.execute(sql).fetchall()
    credited, debited = sum(net for _, net in nets if net > 0), -sum(net for _, net in nets if net < 0)
    totals = credits_and_debits(credited, debited, draft.currency) if nets else tr("no amount of an agent changes")
    return {
        tr("Changes", context="summary"): tr(
            "against revision {revision}, {totals}", revision=before.revision, totals=totals
        ),
        tr("Largest", context="summary"): first_few(
            [composed("{party} {net:+,.2f}", party=party, net=net) for party, net in nets], _ADJUSTMENTS_SHOWN
        ),
        tr("Cause", context="summary"): first_few(causes(before, draft)),
    }

"""What an analyst needs to see of a draft before issuing it. `issue` prints it, and a notification holds it."""

from assets.reports.carried import carries_line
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
        "WARNING": warning_line(workspace, draft),
        "Draft": draft_identifier(workspace, draft),
        "Options": _options(draft),
        "Own rules": own_rules_line(draft),
        **{label: text for label, text in figures.items() if label != "Dispatch"},
        "Checks": checks_line(draft, "faults in"),
        **changes,
        "Carries": carries_line(workspace, draft),
    }
    return "\n".join([title_line(draft), *labelled_lines(lines)])


def _options(draft: Snapshot) -> str:
    options = Options.of(draft)
    if options.keep_prices:
        prices = "the issued spot prices are kept (--keep-prices), even if costs or market_prices have changed"
    elif "market_prices" not in draft.manifest["absent"]:
        prices = "spot prices are given as an input"
    elif draft.stands_alone:
        prices = "there are no spot prices"
    else:
        prices = f"spot prices are worked out{' AGAIN, without --keep-prices' if draft.follows else ''}"
        prices += f", except on the {days} days with an issued programme" if (days := issued_days(draft)) else ""
    drafts_read = [name for name, revision in draft.manifest["earlier"].items() if revision is None]
    described = [
        prices if draft.has("ledger") else "",
        f"the rules are {options.rules} (--rules)" if options.rules else "the rules are those of market.toml",
        f"it read the drafts of {', '.join(drafts_read)} (--chain)" if drafts_read else "",
    ]
    return "; ".join(filter(None, described))


def _change_lines(workspace: Workspace, draft: Snapshot, database: Database) -> dict[str, str]:
    if (before := preceding(workspace, draft)) is None:
        return {"Changes": "none, because this is the month's first settlement"}
    create_known_accounts(database, workspace, draft)
    sql = f"""
        select party, sum(current - previous) as net
        from ({changed_lines(before, draft)}) anti join known_accounts on party = fund
        group by party order by abs(net) desc, party
    """
    nets = database.execute(sql).fetchall()
    credited, debited = sum(net for _, net in nets if net > 0), -sum(net for _, net in nets if net < 0)
    totals = f"{credited:,.2f} {draft.currency} credited to agents and {debited:,.2f} debited"
    return {
        "Changes": f"against revision {before.revision}, {totals if nets else 'no amount of an agent changes'}",
        "Largest": first_few([f"{party} {net:+,.2f}" for party, net in nets], _ADJUSTMENTS_SHOWN),
        "Cause": first_few(causes(before, draft)),
    }

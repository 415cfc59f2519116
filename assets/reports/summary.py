"""The summary and the warnings that a run prints when it ends."""

from collections.abc import Mapping
from pathlib import Path
from textwrap import fill

from assets.language import Message, joined, tr
from assets.reports import headlines
from assets.reports.absent_tables import off_line
from assets.reports.carried import carries_line, carrying_warnings
from assets.reports.check_names import check_names
from assets.reports.documents.monthly import monthly_paths
from assets.reports.programme_summary import issued_days, prices_line, programme_lines, results_lines, results_warnings
from assets.reports.season_summary import season_lines
from assets.results.adjustments import changed_lines
from assets.results.identifier import draft_identifier
from assets.results.input_changes import causes
from assets.workspace.database import Database, scalar
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import Problem, first_few
from assets.workspace.snapshots import Snapshot, preceding

_LEAST_INDENT = 12
_DAYS_NAMED = 3


def summary(workspace: Workspace, draft: Snapshot) -> str:
    with draft.connect() as database:  # opening a database takes longer than most of the queries
        figures = figure_lines(draft, database)
        changes = _changes(workspace, draft, database) if draft.has("ledger") else ""
    lines: dict[str, str | Path] = {
        tr("WARNING", context="summary"): warning_line(workspace, draft),
        tr("Own rules", context="summary"): own_rules_line(draft),
        **figures,
        tr("Checks", context="summary"): checks_line(draft, are_shown_above=True),
        tr("Read", context="summary"): _results_read(draft),
        tr("Changes", context="summary"): changes,
        tr("Carries", context="summary"): carries_line(workspace, draft),
        tr("Off", context="summary"): off_line(draft),
        tr("Draft", context="summary"): draft_identifier(workspace, draft),
    }
    report, *_ = monthly_paths(workspace, draft)
    return "\n".join([title_line(draft), *labelled_lines(lines | {tr("Report", context="summary"): report})])


def _results_read(draft: Snapshot) -> str:
    """The other results that a draft read. Days are only counted if there are many."""
    read: list[str] = [
        tr("{period} revision {number}", period=name, number=number) if number else tr("{period} draft", period=name)
        for name, number in draft.manifest["earlier"].items()
    ]
    days = [each for each in read if each.startswith("day-")]
    if len(days) > _DAYS_NAMED:
        read = [
            *(each for each in read if each not in days),
            tr("{count} days, up to {last}", count=len(days), last=days[-1]),
        ]
    return ", ".join(read)


def title_line(draft: Snapshot) -> str:
    provenance = draft.manifest["basis"]
    rules = [*([] if draft.stands_alone else [provenance["rules"]]), *(rule["name"] for rule in draft.own_rules)]
    return tr(
        "{market}, {result} under {rules}", market=provenance["market"]["name"], result=draft, rules=" + ".join(rules)
    )


def own_rules_line(draft: Snapshot) -> str:
    """What each of the workspace's own rules does to the ledger, and what it says that it does not cover."""
    sentences = []
    for rule in draft.own_rules:
        effects = {
            tr("adds"): ", ".join(draft.charges_added_by(rule)),
            tr("replaces"): ", ".join(rule["replaces"]),
            tr("switches off"): ", ".join(rule["switches_off"]),
            tr("overrides"): ", ".join(rule["overrides"]),
            tr("does not cover:"): "; ".join(Message(text) for text in rule["not_covered"]),
        }
        first, *others = [f"{verb} {listed}." for verb, listed in effects.items() if listed] or [
            tr("changes no charge.")
        ]
        sentences += [f"{rule['name']} {first}", *(tr("It {effect}", effect=each) for each in others)]
    return " ".join(sentences)


def labelled_lines(texts: Mapping[str, str | Path]) -> list[str]:
    """Wraps each text beside its label. An empty text is left out, and a path is not wrapped, so it can be copied."""
    shown = {f"  {label} ": text for label, text in texts.items() if text}
    indent = max([_LEAST_INDENT, *map(len, shown)])
    return [
        f"{label:{indent}}{text}"
        if isinstance(text, Path)
        else fill(text, 110, initial_indent=label.ljust(indent), subsequent_indent=" " * indent, break_on_hyphens=False)
        for label, text in shown.items()
    ]


def figure_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    by_tag = {Kind.MONTH.tag: _month_lines, Kind.DAY.tag: programme_lines, Kind.RESULTS.tag: results_lines}
    return by_tag.get(draft.month.kind.tag, season_lines)(draft, database)


def checks_line(draft: Snapshot, are_shown_above: bool) -> str:
    """How many checks passed, and the names of any others."""
    faulty = [check["name"] for check in draft.checks if check["faults"]]
    passed = len(draft.checks) - len(faulty)
    if not faulty:
        return tr("all {passed} passed", passed=passed)
    if are_shown_above:
        return tr("{passed} passed; see above for {names}", passed=passed, names=check_names(faulty))
    return tr("{passed} passed; faults in {names}", passed=passed, names=check_names(faulty))


def warning_line(workspace: Workspace, draft: Snapshot) -> str:
    prominent = (notice.cause for notice in draft.prominent_notices)
    return " ".join([*prominent, *results_warnings(draft), *carrying_warnings(workspace, draft)])


def _month_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    for table in headlines.TABLES:
        draft.attach(database, table)
    month = headlines.headlines(database)
    energy = tr(
        "{generated:,.0f} MWh generated, {taken:,.0f} taken", generated=month.generation_mwh, taken=month.demand_mwh
    )
    if month.losses_share is not None:
        energy += tr(", {lost:z,.0f} lost ({share:z.1%})", lost=month.losses_mwh, share=month.losses_share)
    money = tr(
        "{collected:,.2f} {currency} collected, {paid:,.2f} paid, ",
        collected=month.collected,
        currency=draft.currency,
        paid=month.paid,
    )
    if month.to_funds < 0:
        money += tr("{amount:,.2f} from the funds", amount=-month.to_funds)
    else:
        money += tr("{amount:,.2f} to the funds", amount=month.to_funds)
    prices = month.mean_price, month.lowest_price, month.highest_price
    return {
        tr("Energy", context="summary"): energy,
        tr("Prices", context="summary"): "" if month.mean_price is None else prices_line(draft, *prices),
        tr("Dispatch", context="summary"): "" if draft.stands_alone else _dispatch(draft, month.worst_gap),
        tr("Money", context="summary"): money,
        tr("Readings", context="summary"): tr(
            "{readings:,}, of which {backup:,} from control meters and {estimated:,} estimated",
            readings=month.readings,
            backup=month.from_control_meters,
            estimated=month.estimated,
        ),
    }


def warnings(snapshot: Snapshot) -> list[Problem]:
    """The run's notices, followed by a message for each check that found a fault."""
    found = snapshot.notices
    for check in snapshot.checks:
        if check["faults"]:
            effect = (
                tr("The draft cannot be issued.")
                if check["is_blocking"]
                else tr("It does not stop the draft from being issued.")
            )
            cause = tr(
                "The check {name} found {faults:,}: {examples}",
                name=check_names([check["name"]]),
                faults=check["faults"],
                examples=joined(" ", check["examples"][:3]),
            )
            found.append(Problem(None, None, cause, effect, is_notice=not check["is_blocking"]))
    return found


def _dispatch(draft: Snapshot, worst_gap: float | None) -> str:
    if draft.manifest["options"]["keep_prices"]:
        return tr("none: the issued prices are kept")
    if days := issued_days(draft):
        issued = tr("as issued on {days} of its days", days=days)
        if worst_gap is None:
            return issued
        return issued + tr("; each other day proven within {gap:.3%} of the least cost", gap=worst_gap)
    if worst_gap is None:
        return tr("none: prices are given")
    return tr("each day proven within {gap:.3%} of the least cost", gap=worst_gap)


def _changes(workspace: Workspace, draft: Snapshot, database: Database) -> str:
    """How many amounts differ from the previous revision, and why."""
    before = preceding(workspace, draft)
    if not before:
        return ""
    count = scalar(database, f"select count(*) from ({changed_lines(before, draft)})")
    why = first_few(causes(before, draft))
    if count:
        counted = tr("{count} adjustments against revision {revision}", count=count, revision=before.revision)
    else:
        counted = tr("no adjustments against revision {revision}", revision=before.revision)
    return f"{counted}: {why}" if why else counted

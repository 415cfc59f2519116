"""The summary and the warnings that a run prints when it ends."""

from textwrap import fill

from assets.reports import headlines
from assets.reports.carried import carries_line, carrying_warnings
from assets.reports.documents.monthly import monthly_paths
from assets.reports.programme_summary import issued_days, programme_lines, results_lines, results_warnings
from assets.reports.season_summary import absent_season_tables, season_lines
from assets.results.adjustments import changed_lines
from assets.results.identifier import draft_identifier
from assets.results.input_changes import causes
from assets.workspace.database import Database, scalar
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import Problem, first_few
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.snapshots import Snapshot, preceding

_INDENT = 12
_DAYS_NAMED = 3


def summary(workspace: Workspace, draft: Snapshot) -> str:
    with draft.connect() as database:  # opening a database takes longer than most of the queries
        figures = figure_lines(draft, database)
        changes = _changes(workspace, draft, database) if draft.has("ledger") else ""
    absent = draft.manifest["absent"]
    lines = {
        "WARNING": warning_line(workspace, draft),
        "Own rules": own_rules_line(draft),
        **figures,
        "Checks": checks_line(draft, "see above for"),
        "Read": _results_read(draft),
        "Changes": changes,
        "Carries": carries_line(workspace, draft),
        "Off": _off_line(draft, absent),
        "Draft": draft_identifier(workspace, draft),
    }
    report, *_ = monthly_paths(workspace, draft)
    return "\n".join([title_line(draft), *labelled_lines(lines), f"{'  Report':{_INDENT}}{report}"])


def _results_read(draft: Snapshot) -> str:
    """The other results that a draft read. Days are only counted if there are many."""
    read = [f"{name} " + (f"revision {n}" if n else "draft") for name, n in draft.manifest["earlier"].items()]
    days = [each for each in read if each.startswith("day-")]
    if len(days) > _DAYS_NAMED:
        read = [*(each for each in read if each not in days), f"{len(days)} days, up to {days[-1]}"]
    return ", ".join(read)


def _off_line(draft: Snapshot, absent: list[str]) -> str:
    if draft.month.kind.family == Kind.SEASON:
        return absent_season_tables(absent)
    if draft.month.kind.is_programme:
        return ", ".join(name for name in absent if ALL_TABLES[name].is_for_dispatch or name == "availability")
    if draft.stands_alone:
        return "the built-in charges and the dispatch, because a rule stands alone"
    if any(rule["overrides"] for rule in draft.own_rules):
        absent = [name for name in absent if name != "parameters"]  # the built-in values do not all apply
    return _absent_tables(absent) if draft.has("ledger") else ""


def title_line(draft: Snapshot) -> str:
    provenance = draft.manifest["basis"]
    rules = [*([] if draft.stands_alone else [provenance["rules"]]), *(rule["name"] for rule in draft.own_rules)]
    return f"{provenance['market']['name']}, {draft} under {' + '.join(rules)}"


def own_rules_line(draft: Snapshot) -> str:
    """What each of the workspace's own rules does to the ledger, and what it says that it does not cover."""
    sentences = []
    for rule in draft.own_rules:
        effects = {
            "adds": ", ".join(draft.charges_added_by(rule)),
            "replaces": ", ".join(rule["replaces"]),
            "switches off": ", ".join(rule["switches_off"]),
            "overrides": ", ".join(rule["overrides"]),
            "does not cover:": "; ".join(text["en"] for text in rule["not_covered"]),
        }
        done = [f"{verb} {listed}." for verb, listed in effects.items() if listed] or ["changes no charge."]
        sentences.append(f"{rule['name']} {' It '.join(done)}")
    return " ".join(sentences)


def labelled_lines(texts: dict[str, str]) -> list[str]:
    """Wraps each text beside its label. An empty text is left out."""
    indent = " " * _INDENT
    return [
        fill(text, 110, initial_indent=f"  {label}".ljust(_INDENT), subsequent_indent=indent, break_on_hyphens=False)
        for label, text in texts.items()
        if text
    ]


def figure_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    by_tag = {Kind.MONTH.tag: _month_lines, Kind.DAY.tag: programme_lines, Kind.RESULTS.tag: results_lines}
    return by_tag.get(draft.month.kind.tag, season_lines)(draft, database)


def checks_line(draft: Snapshot, lead_in: str) -> str:
    """How many checks passed. The names of any others follow the words `lead_in`."""
    faulty = [check["name"] for check in draft.manifest["checks"] if check["faults"]]
    passed = len(draft.manifest["checks"]) - len(faulty)
    return f"{passed} passed; {lead_in} {', '.join(faulty)}" if faulty else f"all {passed} passed"


def warning_line(workspace: Workspace, draft: Snapshot) -> str:
    prominent = (notice.cause for notice in draft.prominent_notices)
    return " ".join([*prominent, *results_warnings(draft), *carrying_warnings(workspace, draft)])


def _month_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    provenance = draft.manifest["basis"]
    currency = draft.currency
    for table in headlines.TABLES:
        draft.attach(database, table)
    month = headlines.headlines(database)
    losses = "" if month.losses_share is None else f", {month.losses_mwh:z,.0f} lost ({month.losses_share:z.1%})"
    prices = ""
    if month.mean_price is not None:
        prices = (
            f"{month.mean_price:,.2f} {currency}/MWh on average at {provenance['market']['market_node']}, "
            f"from {month.lowest_price:,.2f} to {month.highest_price:,.2f}"
        )
    return {
        "Energy": f"{month.generation_mwh:,.0f} MWh generated, {month.demand_mwh:,.0f} taken{losses}",
        "Prices": prices,
        "Dispatch": "" if draft.stands_alone else _dispatch(draft, month.worst_gap),
        "Money": f"{month.collected:,.2f} {currency} collected, {month.paid:,.2f} paid, "
        f"{abs(month.to_funds):,.2f} {'from' if month.to_funds < 0 else 'to'} the funds",
        "Readings": f"{month.readings:,}, of which {month.from_control_meters:,} from control meters "
        f"and {month.estimated:,} estimated",
    }


def warnings(snapshot: Snapshot) -> list[Problem]:
    """The run's notices, followed by a message for each check that found a fault."""
    found = snapshot.notices
    for check in snapshot.manifest["checks"]:
        if check["faults"]:
            effect = (
                "The draft cannot be issued."
                if check["is_blocking"]
                else "It does not stop the draft from being issued."
            )
            cause = f"The check {check['name']} found {check['faults']:,}: {' '.join(check['examples'][:3])}"
            found.append(Problem(None, None, cause, effect, is_notice=not check["is_blocking"]))
    return found


def _absent_tables(absent: list[str]) -> str:
    """Lists the optional input tables that were not given. Only the main ones say what is done in their absence."""
    tables = [ALL_TABLES[name] for name in absent]
    explained = [f"{each.name} ({each.when_absent})" for each in tables if not (each.is_for_dispatch or each.is_detail)]
    if details := ", ".join(each.name for each in tables if each.is_detail):
        explained.append(details)
    named = ", ".join(each.name for each in tables if each.is_for_dispatch)
    if named:
        explained.append(f"in the dispatch: {named}" if "market_prices" in absent else "the dispatch and its tables")
    return "; ".join(explained)


def _dispatch(draft: Snapshot, worst_gap: float | None) -> str:
    if draft.manifest["options"]["keep_prices"]:
        return "none: the issued prices are kept"
    proven = "" if worst_gap is None else f"day proven within {worst_gap:.3%} of the least cost"
    if days := issued_days(draft):
        return f"as issued on {days} of its days" + (f"; each other {proven}" if proven else "")
    return f"each {proven}" if proven else "none: prices are given"


def _changes(workspace: Workspace, draft: Snapshot, database: Database) -> str:
    """How many amounts differ from the previous revision, and why."""
    before = preceding(workspace, draft)
    if not before:
        return ""
    count = scalar(database, f"select count(*) from ({changed_lines(before, draft)})")
    why = first_few(causes(before, draft))
    return f"{count or 'no'} adjustments against revision {before.revision}" + (f": {why}" if why else "")

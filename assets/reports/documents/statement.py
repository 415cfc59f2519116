"""Writes agents' statements, each as a workbook and as a page. A statement holds only its own agent's rows."""

import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from pathlib import Path

from assets.reports.documents import corrections
from assets.reports.documents.edition import Edition
from assets.reports.documents.page import write_page
from assets.reports.documents.sheet import with_rows
from assets.reports.documents.statement_sheets import StatementSheets
from assets.reports.documents.workbook import write_workbook
from assets.reports.documents.workers import run_in_workers
from assets.reports.dollars import usd_rate
from assets.results.carrying import carried_by
from assets.results.comparisons import open_tables
from assets.workspace.cores import available_cores
from assets.workspace.database import records
from assets.workspace.digests import digest
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.progress import Count
from assets.workspace.snapshots import Snapshot, preceding, revisions

Agent = Mapping[str, str]  # an agent's code (`agent`), `name` and `kind`
_AGENTS_PER_WORKER = 50  # with fewer, starting a process takes about as long as it saves
_MOST_WORKERS = 4  # each one takes a few hundred megabytes


def write_statements(
    workspace: Workspace,
    snapshot: Snapshot,
    language: str | None,
    wanted: list[str],
    say: Callable[[str], None],
    dollar: Decimal | None = None,
) -> list[Path]:
    """Writes the statements of the `wanted` agents, or of all if it is empty. Returns each one's workbook and page.

    With the price of a `dollar`, or if an own rule states one, they also give their lines in US dollars.
    """
    agents = _find_agents(workspace, snapshot, wanted)
    write = partial(_write_each, workspace, snapshot, language, usd_rate(snapshot, dollar))
    workers = min(available_cores(), _MOST_WORKERS, len(agents) // _AGENTS_PER_WORKER)
    shares = [agents[first::workers] for first in range(workers)]
    written: dict[str, list[Path]] = {}
    with run_in_workers(write, shares if workers > 1 else [agents]) as results:
        for code, paths in results:
            written[code] = paths
            say(Count("statement", len(written), len(agents)))
    return [path for agent in agents for path in written[agent["agent"]]]


def file_name(agent: str, prefix: str = "statement") -> str:
    """A safe file name for any code. Two codes never get the same name, even on a disk that ignores case."""
    plain = re.sub(r"[^A-Z0-9_-]", "_", agent.upper())[:60]
    return f"{prefix}-{plain}" if plain == agent else f"{prefix}-{plain}.{digest(agent)[:10]}"


def _find_agents(workspace: Workspace, snapshot: Snapshot, wanted: list[str]) -> list[Agent]:
    agents = dict(sorted((_former_agents(workspace, snapshot) | _agents_of(snapshot)).items()))
    remedy = "Name agents by their codes."
    if unknown := [code for code in wanted if code not in agents]:
        raise UserError(
            *(Problem(None, None, f"{snapshot} has no agent {c}.", suggestion(c, agents) + remedy) for c in unknown)
        )
    return [agents[code] for code in dict.fromkeys(wanted or agents)]


def _agents_of(result: Snapshot) -> dict[str, Agent]:
    with result.connect("inputs.agents") as database:
        return {row["agent"]: row for row in records(database, "select agent, name, kind from inputs.agents")}


def _former_agents(workspace: Workspace, snapshot: Snapshot) -> dict[str, Agent]:
    """The agents of the results that this one corrects or carries. One may have left, and still be owed something."""
    found = _agents_of(before) if (before := preceding(workspace, snapshot)) else {}
    if carried := carried_by(workspace, snapshot):
        with open_tables(workspace, snapshot, "carried_adjustments") as database:
            parties = {party for (party,) in database.execute("select party from carried_adjustments").fetchall()}
        for month in carried:
            for revision in revisions(workspace, Month.parse(month)):
                found |= {code: agent for code, agent in _agents_of(revision).items() if code in parties}
    return found


def _write_each(
    workspace: Workspace, snapshot: Snapshot, language: str | None, dollar: Decimal | None, agents: list[Agent]
) -> Iterator[tuple[str, list[Path]]]:
    """Writes these agents' statements one by one, and yields each agent's code and files."""
    with Edition(workspace, snapshot, language) as edition:
        sheets = StatementSheets(edition, [agent["agent"] for agent in agents], dollar)
        for agent in agents:
            yield agent["agent"], _write_statement(edition, sheets, agent)


def _write_statement(edition: Edition, sheets: StatementSheets, agent: Agent) -> list[Path]:
    code, name = agent["agent"], f"statements/{file_name(agent['agent'])}"
    lines, sections = sheets.ledger_lines(code), sheets.sections(code)
    title = f"{edition.say('statement')}, {agent['name']} ({code})"
    adjustments, causes, carried = sheets.adjustments(code), sheets.causes(code), sheets.carried(code)
    changes = [adjustments, corrections.reasons(edition, causes)] if causes else []
    bill = with_rows(sheets.bill(code), carried) if carried.rows else []
    dollars = sheets.lines_in_dollars(code)
    content = [*changes, lines, *bill, sheets.terms(code), *sections, *dollars, *sheets.own_rules]
    workbook = write_workbook(edition.path(name, "xlsx"), edition, title, content)
    party_header = edition.say("party")  # the page names its agent once, at the top, so it leaves that column out
    page = write_page(
        edition.path(name, "html"),
        edition,
        "statement.html",
        agent=agent,
        causes=causes,
        difference=adjustments.totals[corrections.DIFFERENCE_COLUMN],
        adjustments=adjustments.without_first_column(),
        carried=carried.without_first_column(),
        lines=lines.without_first_column(),
        sections=[each.without_first_column() if each.columns[0].header == party_header else each for each in sections],
        dollars=dollars,
        rule_sheets=sheets.own_rules,
        formulas=sheets.formulas(code),
        daily=sheets.daily_totals(code),
    )
    return [workbook, page]

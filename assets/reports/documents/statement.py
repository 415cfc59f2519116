"""Writes agents' statements, each as a workbook, a PDF and a page. A statement holds only its own agent's rows."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from pathlib import Path

from assets.language import tr
from assets.reports.documents import corrections
from assets.reports.documents.edition import Edition
from assets.reports.documents.file_names import statement_name
from assets.reports.documents.lines import lines_sheet, parts_sheet
from assets.reports.documents.page import write_page
from assets.reports.documents.pdf.statement import write_pdf
from assets.reports.documents.sheet import Sheet, with_rows
from assets.reports.documents.statement_content import Agent, statement_of
from assets.reports.documents.statement_sheets import StatementSheets
from assets.reports.documents.workbook import write_workbook
from assets.reports.documents.workers import run_in_workers
from assets.reports.dollars import usd_rate
from assets.results.carrying import carried_by
from assets.results.comparisons import open_tables
from assets.workspace.cores import available_cores
from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.progress import Count
from assets.workspace.snapshots import Snapshot, preceding, revisions

_AGENTS_PER_WORKER = 50  # with fewer, starting a process takes about as long as it saves
_MOST_WORKERS = 4  # each one takes about 800 MB in a month of the MEM's size


def write_statements(
    workspace: Workspace,
    snapshot: Snapshot,
    language: str | None,
    wanted: list[str],
    say: Callable[[str], None],
    dollar: Decimal | None = None,
) -> list[Path]:
    """Writes the statements of the `wanted` agents, or of all if it is empty. Returns each one's three files.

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
            say(Count(tr("statement", context="progress"), len(written), len(agents)))
    return [path for agent in agents for path in written[agent["agent"]]]


def _find_agents(workspace: Workspace, snapshot: Snapshot, wanted: list[str]) -> list[Agent]:
    agents = dict(sorted((_former_agents(workspace, snapshot) | _agents_of(snapshot)).items()))
    remedy = tr("Name agents by their codes.")
    if unknown := [code for code in wanted if code not in agents]:
        causes = {code: tr("{result} has no agent {agent}.", result=snapshot, agent=code) for code in unknown}
        raise UserError(*(Problem(None, None, causes[code], suggestion(code, agents) + remedy) for code in unknown))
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
    code, name = agent["agent"], statement_name(agent["agent"])
    statement = statement_of(edition, sheets, agent)
    daily, trees = sheets.daily_totals(code), sheets.explanations.of(sheets.lines(code))
    # The first release printed the workbook first and the page last, and a script may take either end.
    return [
        write_workbook(edition.path(name, "xlsx"), edition, statement.title, _workbook_sheets(edition, sheets, code)),
        write_pdf(edition.path(name, "pdf"), edition, statement),
        write_page(
            edition.path(name, "html"), edition, "statement.html", statement=statement, daily=daily, trees=trees
        ),
    ]


def _workbook_sheets(edition: Edition, sheets: StatementSheets, agent: str) -> list[Sheet]:
    causes, carried = sheets.causes(agent), sheets.carried(agent)
    return [
        *([sheets.adjustments(agent), corrections.reasons(edition, causes)] if causes else []),
        lines_sheet(edition, "lines", sheets.lines(agent)),
        *(with_rows(sheets.bill(agent), carried) if carried.rows else []),
        sheets.terms(agent),
        *with_rows(parts_sheet(edition, sheets.lines(agent))),
        *sheets.sections(agent),
        *sheets.lines_in_dollars(agent),
        *sheets.own_rules,
    ]

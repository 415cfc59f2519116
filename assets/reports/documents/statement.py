"""An agent's statement, as a workbook and as a page. Every query is held to that agent."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from assets.reports.documents import capacity, power, sheets, term_market
from assets.reports.documents.edition import Edition, Sheet
from assets.reports.documents.page import write_page
from assets.reports.documents.workbook import write_workbook
from assets.workspace.database import literal, records
from assets.workspace.digests import digest
from assets.workspace.layout import Workspace
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.snapshots import Snapshot


def write_statements(
    workspace: Workspace, snapshot: Snapshot, language: str | None, wanted: list[str], say: Callable[[str], None]
) -> list[Path]:
    """Of those agents, or of all."""
    tables = (
        *sheets.TABLES,
        *term_market.TABLES,
        *power.TABLES,
        *capacity.TABLES,
        "unit_power",
        *snapshot.manifest["concepts"],
    )
    edition = Edition(workspace, snapshot, language, tables)
    with edition.database as database:
        agents = {row["agent"]: row for row in records(database, "from inputs.agents order by agent")}
        remedy = "Name agents by their codes."
        if unknown := [code for code in wanted if code not in agents]:
            raise UserError(
                *(Problem(None, None, f"{snapshot} has no agent {c}.", suggestion(c, agents) + remedy) for c in unknown)
            )
        union = " union all ".join(
            f"select {literal(name)} as concept, * exclude (parameters) from {name}" for name in edition.concepts
        )
        codes = wanted or list(agents)
        database.execute(
            f"create table terms as from ({union}) where party in (select unnest(?)) order by party", [codes]
        )
        paths = []
        for number, code in enumerate(codes, 1):
            say(f"statement {number} of {len(codes)}")
            paths += _write(edition, agents[code])
        return paths


def file_name(agent: str) -> str:
    """Any code gives a plain name, and no two give the same, even where case is ignored."""
    plain = re.sub(r"[^A-Z0-9_-]", "_", agent.upper())[:60]
    return f"statement-{plain}" if plain == agent else f"statement-{plain}.{digest(agent)[:10]}"


def _write(edition: Edition, agent: dict[str, str]) -> list[Path]:
    code, name = agent["agent"], f"statements/{file_name(agent['agent'])}"
    lines = sheets.lines(edition, "lines", party=code)
    working = [sheet for sheet in [_working(edition, code)] if sheet.rows]
    apart = term_market.all_sheets(edition, code)
    sections = [
        *working,
        *power.all_sheets(edition, code),
        *capacity.all_sheets(edition, code),
        *apart,
        sheets.adjustments(edition, code),
        sheets.filled_spans(edition, code),
    ]
    used = edition.database.execute("select distinct concept from terms where party = ?", [code]).fetchall()
    title = f"{edition.say('statement')}, {agent['name']} ({code})"
    return [
        write_workbook(edition.path(name, "xlsx"), edition, title, [lines, _hourly(edition, code), *sections]),
        write_page(
            edition.path(name, "html"),
            edition,
            "statement.html",
            agent=agent,
            net=next(total for total in lines.totals if total is not None),
            lines=_without_party(lines, edition),
            sections=[_without_party(sheet, edition) for sheet in sections],
            formulas={
                edition.title(c): about["formula"][edition.say.code]
                for c, about in edition.concepts.items()
                if (c,) in used
            },
            daily=_daily(edition, code),
        ),
    ]


def _without_party(sheet: Sheet, edition: Edition) -> Sheet:
    """The page names its agent once, at the top."""
    if sheet.columns[0].header != edition.say("party"):
        return sheet
    return replace(sheet, columns=sheet.columns[1:], rows=[row[1:] for row in sheet.rows])


def _hourly(edition: Edition, agent: str) -> Sheet:
    return edition.sheet(
        "detail",
        {
            "concept": "concept",
            "unit": "text",
            "start": "time",
            "part": "value",
            **dict.fromkeys(("quantity", "price", "factor"), "exact"),
            "unrounded": "exact+",
            "quality": "value",
        },
        "select concept, unit, start, detail, quantity, price, factor, amount, quality "
        "from terms where party = ? order by all",
        agent,
    )


def _daily(edition: Edition, agent: str) -> Sheet:
    return edition.sheet(
        "daily",
        {"concept": "concept", "date": "date", "quantity": "quantity", "mean_price": "price", "amount": "money"},
        """
        select concept, start::date, sum(quantity), sum(amount) / nullif(sum(quantity), 0), sum(amount)
        from terms where party = ? and start is not null group by all having bool_or(amount <> 0) order by all
        """,
        agent,
    )


def _working(edition: Edition, agent: str) -> Sheet:
    return edition.sheet(
        "working",
        {"unit": "text", **dict.fromkeys(("drp", "kfm", "digo", "use_factor", "use_multiplier"), "exact")},
        """
        select unit, available_mw, maintenance_factor, guaranteed_mw, use_factor, use_multiplier
        from unit_power join parties using (unit) where agent = ? order by unit
        """,
        agent,
        of="unit_power",
    )

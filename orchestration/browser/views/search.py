"""Finds agents in every month, by their code, their name or the code of one of their units."""

from assets.language import tr
from assets.workspace.database import connect, records
from assets.workspace.problems import UserError
from orchestration.browser.addresses import result_address
from orchestration.browser.page import Page
from orchestration.browser.shown import results_of, version_title
from orchestration.browser.tables import Column, Row, Table
from orchestration.browser.views.period import is_match
from orchestration.browser.visit import Visit

_AGENTS = """
    select agent, name, kind, coalesce(units, []) as units
    from {} left join (select agent, list(unit order by unit) as units from {} group by agent) using (agent)
"""
_TABLES = ("inputs.agents", "inputs.units")


def search(visit: Visit) -> Page:
    say, wanted = visit.say, visit.text("q") or ""
    found, unread = _find(visit, wanted)
    columns = [
        Column("agent", tr("Agent"), link=lambda row: result_address(row["result"], "party", code=row["agent"])),
        Column("name", say("name")),
        Column("kind", say("kind")),
        Column("units", tr("Units that match")),
        Column("latest", tr("Latest result")),
    ]
    table = Table("agents", tr("Agents"), columns, [found[code] for code in sorted(found)])
    return Page("search.html", tr("Search for an agent"), {"wanted": wanted, "unread": unread}, [table])


def _find(visit: Visit, wanted: str) -> tuple[dict[str, Row], list[str]]:
    """Each agent that matches, as the latest result with it has it, and the months that could not be read."""
    database = visit.enter_context(connect())
    found: dict[str, Row] = {}
    unread, seen = [], set()
    for result in (each for month in visit.workspace.months()[::-1] for each in results_of(visit, month)[-1:]):
        try:
            content = tuple(result.manifest["tables"][table]["fingerprint"] for table in _TABLES)
            agents = [] if content in seen else records(database, _AGENTS.format(*map(result.scan, _TABLES)))
        except UserError:
            unread.append(str(result.month))
            continue
        seen.add(content)
        for agent in agents:
            units = [unit for unit in agent["units"] if wanted.strip() and is_match(wanted, unit)]
            if agent["agent"] not in found and (units or is_match(wanted, agent["agent"], agent["name"])):
                latest = f"{visit.say.period(result.month)} · {version_title(result)}"
                words = {"kind": visit.say.value(agent["kind"]), "units": ", ".join(units), "latest": latest}
                found[agent["agent"]] = agent | words | {"result": result}
    return found, unread

"""A month's money by concept, and the agents that one concept charges or pays."""

from assets.language import tr
from orchestration.browser.page import Page
from orchestration.browser.shown import Shown
from orchestration.browser.tables import Column, Table
from orchestration.browser.visit import Visit, not_found

_BY_AGENT = """
    select concept, agent, name, sum(amount) as amount from ledger join inputs.agents on party = agent group by all
"""
_TABLES = ["ledger", "inputs.agents"]


def concepts(visit: Visit) -> Page:
    shown = Shown.requested(visit, needs="ledger")
    sql = f"""
        select
            concept, count(*) as agents, sum(amount) as amount,
            sum(amount) filter (amount > 0) as credited, -sum(amount) filter (amount < 0) as debited
        from ({_BY_AGENT}) group by concept order by sum(abs(amount)) desc, concept
    """
    rows = [row | {"title": shown.edition.concept_title(row["concept"])} for row in shown.rows(_TABLES, sql)]
    columns = [
        Column("title", shown.say("concept"), link=lambda row: shown.address("concept", concept=row["concept"])),
        Column("agents", tr("Agents"), "count"),
        *(Column(word, shown.say(word), "money", is_summed=True) for word in ("credited", "debited")),
        Column("amount", shown.say("net"), "money", is_summed=True),
    ]
    table = Table("concepts", tr("Money by concept"), columns, rows)
    return Page("concepts.html", tr("Concepts"), {"concept": None}, [table], shown, "concepts")


def concept(visit: Visit) -> Page:
    shown, name = Shown.requested(visit, needs="ledger"), visit.required("concept")
    if name not in shown.edition.concepts:
        raise not_found(tr("This result has no concept {concept}.", concept=name))
    rows = shown.rows(_TABLES, f"from ({_BY_AGENT}) where concept = ? order by abs(amount) desc, agent", name)
    columns = [
        Column("agent", tr("Agent"), link=lambda row: shown.address("line", party=row["agent"], concept=name)),
        Column("name", shown.say("name")),
        Column("amount", shown.say("amount"), "money", is_summed=True),
    ]
    title, table = shown.edition.concept_title(name), Table("agents", tr("Agents"), columns, rows)
    trail = [(tr("Concepts"), shown.address("concepts"))]
    return Page("concepts.html", title, {"concept": name}, [table], shown, "concepts", trail, subject=name)

"""An agent's or a fund's lines in one month."""

from assets.language import tr
from assets.reports.documents import corrections
from assets.reports.documents.file_names import statement_name
from assets.reports.lines import Line, statement_lines
from orchestration.browser.documents import written
from orchestration.browser.page import Page
from orchestration.browser.shown import Shown
from orchestration.browser.tables import Column, Row, Table
from orchestration.browser.visit import Visit, not_found


def party(visit: Visit) -> Page:
    shown, code = Shown.requested(visit, needs="ledger"), visit.required("code")
    lines = statement_lines(shown.stored, [code])
    is_fund = code not in shown.agents and bool(
        shown.rows(["known_accounts"], "from known_accounts where fund = ?", code)
    )
    in_sheets = shown.party_title(code) if is_fund else code  # a sheet names a fund by its title
    carried = Table.from_sheet(
        "carried", corrections.carried(shown.edition).for_party(in_sheets).without_first_column()
    )
    if not (lines or carried.rows or is_fund or code in shown.agents):
        raise not_found(tr("This result has no agent or fund {code}.", code=code))
    table = lines_table(shown, lines)
    content = {
        "code": code,
        "agent": shown.agents.get(code),
        "is_fund": is_fund,
        "net": table.total("amount"),
        "carried": carried.total(carried.columns[-1].key),
        "documents": written(visit.workspace, shown.result, statement_name(code)),
    }
    return Page("party.html", shown.party_title(code), content, [table, carried], shown, subject=code)


def lines_table(shown: Shown, lines: list[Line]) -> Table:
    say = shown.say

    def link(row: Row) -> str:
        return shown.address("line", party=row["party"], line=row["id"])

    columns = [
        Column("unit", say("unit")),
        Column("title", say("concept"), link=link),
        Column("quantity", say("quantity"), "exact", places_between=(0, 6)),
        Column("quantity_unit", tr("Measured in")),
        Column("price", say("price"), "exact", places_between=(2, 12)),
        Column("price_unit", tr("Priced in")),
        Column("amount", say("amount"), "money", is_summed=True),
        Column("rule", say("rule"), is_on_page=False),
        Column("quality", say("quality")),
    ]
    rows = [
        vars(line)
        | dict(zip(("quantity", "price"), line.printed, strict=True))
        | {"id": line.id, "price_unit": price_unit(line), "quality": line.quality and say.value(line.quality)}
        for line in lines
    ]
    return Table("lines", tr("Lines", context="of a statement"), columns, rows, 500)


def price_unit(line: Line) -> str:
    return tr("{unit}, mean", unit=line.price_unit) if line.is_mean_price else line.price_unit

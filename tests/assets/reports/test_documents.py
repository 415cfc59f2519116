"""The workbooks are opened again, and the pages in a real browser."""

from decimal import Decimal

import openpyxl
import pytest
from openpyxl.utils import range_boundaries

from assets.reports.compare import compare
from assets.reports.documents import statement
from assets.reports.documents.file_names import file_name
from assets.reports.documents.monthly import write_monthly
from assets.reports.documents.statement import write_statements
from assets.reports.documents.workbook import HEADER_ROW
from assets.workspace.progress import quiet
from assets.workspace.schemas.accounts import ACCOUNTS
from assets.workspace.snapshots import open_snapshot
from tests.support.pages import pdf_words
from tests.support.sketch import Sketch

HOSTILE = ("=1+1", "<script>window.hacked=1</script>", "../x", "'; drop table terms; --", "{{ 7 * 7 }}")


def column(sheet, header):
    """The numbers under a header, and the total beneath them."""
    rows = list(sheet.iter_rows(min_row=HEADER_ROW + 1, values_only=True))
    *cells, total = (Decimal(str(row[rows[0].index(header)] or 0)) for row in rows[1:])
    return cells, total


def ledger_total(snapshot, where):
    return snapshot.connect("ledger").execute(f"select sum(amount) from ledger where {where}").fetchall()[0][0]


def texts(path):
    return [
        cell
        for sheet in openpyxl.load_workbook(path)
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    ]


def cell_values(path):
    return [cell.value for cell in texts(path)]


def test_the_monthly_documents_totals_are_the_ledgers(demo):
    workspace, draft = demo
    book = openpyxl.load_workbook(write_monthly(workspace, draft, "en")[1], data_only=True)
    assert len(openpyxl.load_workbook(write_monthly(workspace, draft, "es")[1], read_only=True).sheetnames) == 17
    families = ["Energy", "Transport", "Power", "Services", "Financing"]
    assert book.sheetnames[:6] == ["Debtors and creditors", *families]
    assert {"Funds' statements", "Billed between the parties", "Programmed cuts", "Adjustments"} < set(book.sheetnames)
    bills = book["Billed between the parties"].iter_rows(min_row=6, values_only=True)
    assert {("energy", "MWh"), ("power", "MW·h")} <= {(row[3], row[5]) for row in bills}
    agents = ledger_total(draft, f"party not in {tuple(ACCOUNTS)}")
    cells, total = column(book["Debtors and creditors"], "Net")
    assert sum(cells) == total == agents
    assert sum(sum(column(book[family], "Amount")[0]) for family in families) == agents
    assert column(book["Funds and accounts"], "Net")[1] == -agents
    assert all(sheet["A3"].value == "DRAFT, not issued" and sheet.freeze_panes == "B6" for sheet in book)


def test_a_statement_can_be_recomputed_from_its_hours_and_holds_no_other_agent(demo):
    workspace, draft = demo
    workbook, pdf, page = write_statements(workspace, draft, "es", ["GEN0002G"], quiet)
    book, owed = openpyxl.load_workbook(workbook, data_only=True), ledger_total(draft, "party = 'GEN0002G'")
    assert column(book["Conceptos"], "Importe")[1] == owed
    terms = zip(
        *(column(book["Detalle por intervalo"], header)[0] for header in ("Cantidad", "Precio", "Factor")), strict=True
    )
    assert abs(sum(quantity * price * factor for quantity, price, factor in terms) - owed) < Decimal("0.05")
    written = page.read_text() + pdf_words(pdf) + " ".join(str(cell.value) for cell in texts(workbook))
    others = draft.connect("parties").execute("select party from parties where agent <> 'GEN0002G'").fetchall()
    assert [code for (code,) in others if code in written] == []
    assert {line.difference for line in compare(draft, workbook, None)[0]} == {0}


@pytest.mark.slow
def test_a_statement_shows_estimates_and_adjustments_in_each_languages_formats(market):
    market.issue()
    market.tables["seasonal_prices"][0]["price"] = 26
    market.write()
    readings = market.root / "inputs/2001-07/smec/hourly.csv"
    readings.write_text(readings.read_text().replace("M-CITY,2,2001-07-05 03:00:00,50000\n", ""))
    market.power.clear()
    revision = market.issue()
    spanish, english = (
        write_statements(market.workspace, revision, code, ["CITY"], quiet)[-1].read_text() for code in ("es", "en")
    )
    for expected in ("Revisión 2", "−63.240,00", "05/07/2001 02:00", "Interpolación lineal", "precios estacionales."):
        assert expected in spanish
    for expected in ("Revision 2", "−63,240.00", "2001-07-05 02:00", "Straight line"):
        assert expected in english


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    sketch = Sketch(tmp_path_factory.mktemp("it's [a] *market")).offering(HOSTILE[1], 20, 50)
    sketch.add("nodes", node=HOSTILE[0], area=HOSTILE[1], node_factor=1, adaptation_factor=1)
    sketch.add("links", from_area="CENTRO", to_area=HOSTILE[1], limit_mw=0, reverse_limit_mw=0)
    for code in (HOSTILE[0], *HOSTILE[2:]):
        sketch.consumer(
            code,
            12,
            node=HOSTILE[0] if code == "../x" else "EZEIZA",
            name=HOSTILE[1] if code == HOSTILE[0] else HOSTILE[0],
        )
    draft = sketch.draft()
    return sketch, [
        *write_monthly(sketch.workspace, draft),
        *write_statements(sketch.workspace, draft, None, [], quiet),
    ]


def test_names_stay_text_in_sheets_and_file_names(hostile):
    _, paths = hostile
    assert {path.resolve().parent.name for path in paths} == {"draft", "statements"}
    assert len({file_name(code, "statement").lower() for code in ("a", "A", "a/", "a?")}) == 4
    cells = [cell for path in paths if path.suffix == ".xlsx" for cell in texts(path)]
    assert all(cell.value.startswith("=SUBTOTAL(9,") for cell in cells if cell.data_type == "f")
    assert set(HOSTILE) <= {cell.value for cell in cells if cell.data_type == "s"}


def test_every_sheet_has_a_filter_over_its_header_and_rows_and_not_over_its_totals(hostile):
    sheets = [sheet for path in hostile[1] if path.suffix == ".xlsx" for sheet in openpyxl.load_workbook(path)]
    for sheet in sheets:
        first_column, header, last_column, last = range_boundaries(sheet.auto_filter.ref)
        assert (first_column, header, last_column) == (1, HEADER_ROW + 1, sheet.max_column)
        assert sheet.freeze_panes == f"B{header + 1}"
        below = [row[0] for row in sheet.iter_rows(min_row=last + 1, values_only=True)]
        assert below in ([], [None, "Total"])  # Excel would stretch the filter over totals that touched the rows
    # The first sheet lists the four consumers and the generator.
    assert (sheets[0].auto_filter.ref, sheets[0]["F12"].value) == ("A5:F10", "=SUBTOTAL(9,F6:F10)")


def test_statements_written_by_several_processes_are_the_same(hostile, monkeypatch):
    sketch, paths = hostile
    expected = {path: path.read_bytes() if path.suffix != ".xlsx" else cell_values(path) for path in paths[2:]}
    for path in expected:
        path.unlink()
    monkeypatch.setattr(statement, "available_cores", lambda: 2)
    monkeypatch.setattr(statement, "_AGENTS_PER_WORKER", 1)
    written = write_statements(sketch.workspace, open_snapshot(sketch.workspace, sketch.month), None, [], quiet)
    assert written == list(expected)
    assert {path: path.read_bytes() if path.suffix != ".xlsx" else cell_values(path) for path in written} == expected


def opened(browser, path):
    page, faults = browser.new_page(), []
    page.on("console", lambda message: faults.append(message.text) if message.type in ("error", "warning") else None)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("request", lambda request: None if request.is_navigation_request() else faults.append(request.url))
    page.goto(path.as_uri(), wait_until="networkidle")
    assert faults == []
    return page


@pytest.mark.slow
@pytest.mark.parametrize("language", ["es", "en"])
def test_the_report_and_a_statement_work_offline_in_a_browser(demo, browser, language):
    workspace, draft = demo
    report = opened(browser, write_monthly(workspace, draft, language)[0])
    for chart in ("prices", "generation", "typical", "local", "money"):
        assert report.locator(f"#{chart} .trace").count() > 0
    page = opened(browser, write_statements(workspace, draft, language, ["GEN0002G"], quiet)[-1])
    owed = f"{ledger_total(draft, 'party = $$GEN0002G$$'):,.2f}"
    assert page.inner_text("#net").split()[0] == (
        owed if language == "en" else owed.translate(str.maketrans(".,", ",."))
    )


@pytest.mark.slow
def test_names_stay_text_in_a_browser(hostile, browser):
    pages = [opened(browser, path) for path in hostile[1] if path.suffix == ".html"]
    assert [page.evaluate("window.hacked") for page in pages] == [None] * len(pages)
    assert HOSTILE[1] in pages[0].locator("#local").text_content()

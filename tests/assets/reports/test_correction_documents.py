"""What the documents say of a correction: MILL took 40 MWh more in July, at 10.00."""

import re
from html import unescape

import openpyxl
import pytest

from assets.reports.compare import compare
from assets.reports.documents.monthly import write_monthly
from assets.reports.documents.statement import write_statements
from assets.results.revision import issue
from assets.workspace.progress import quiet
from tests.support.corrections import add_energy, priced_market
from tests.support.pages import pdf_words
from tests.support.spanish import foreign_words

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("corrected")]
NOTE = '=1+1 <script>alert("{{ 7 * 7 }}")</script>'


@pytest.fixture(scope="module")
def corrected(tmp_path_factory):
    """The workspace, July's second revision, and August's first."""
    market = priced_market(tmp_path_factory.mktemp("corrected"), 2)
    july, august = market.months
    market.issue(july)
    add_energy(market, july, 40).draft(july)
    return market.workspace, issue(market.workspace, july, NOTE), market.issue(august)


def shown(page, element):
    """The text of the page's element that has this id."""
    inner = re.search(rf'<(\w+)[^>]* id="{element}">(.*?)</\1>', page.read_text(encoding="utf-8"), re.S)[2]
    return " ".join(unescape(re.sub("<[^>]+>", "", inner)).split())


def statement(workspace, result, agent, language="en"):
    return write_statements(workspace, result, language, [agent], quiet)


def test_a_revised_statement_leads_with_the_debit_the_note_and_the_cause(corrected):
    workspace, july, _ = corrected
    workbook, pdf, page = statement(workspace, july, "MILL")
    text = page.read_text(encoding="utf-8")
    order = [text.index(f'id="{name}"') for name in ("change", "issue-note", "causes", "net")]
    assert order == sorted(order) and "Debit to the agent, against revision 1" in text
    assert [shown(page, name) for name in ("change", "issue-note", "net")] == ["400.00 ARS", NOTE, "223,600.00 ARS"]
    assert shown(page, "causes").startswith("The readings of your meter M-MILL changed between 2001-07-05 03:00 and")
    assert "CHEAP" not in text
    for expected in (
        "Revision 2, issued on",
        "Debit to the agent, against revision 1 400.00 ARS",
        f"Note of issue: {NOTE}",
        "Spot energy purchase -223,200.00 -223,600.00 -400.00 -400.00 0.00",
    ):
        assert expected in pdf_words(pdf)

    book = openpyxl.load_workbook(workbook)
    assert book.sheetnames[:2] == ["Adjustments", "What changed"]
    assert [cell.data_type for row in book["What changed"] for cell in row if cell.value == NOTE] == ["s"]
    assert {line.difference for line in compare(july, workbook, None)[0]} == {0}


def test_the_seller_is_credited_and_an_agent_with_no_change_is_told_so(corrected):
    workspace, july, _ = corrected
    page = statement(workspace, july, "GEN", "es")[-1]
    assert shown(page, "change") == "400,00 ARS" and "Crédito a favor del agente" in page.read_text(encoding="utf-8")
    page = statement(workspace, july, "CITY")[-1]
    assert shown(page, "change") == "0.00 ARS" and "MILL" not in page.read_text(encoding="utf-8")
    assert shown(page, "causes") == "Readings of other agents changed. The spot prices did not change."


def test_the_report_has_a_section_on_the_adjustments(corrected):
    workspace, july, _ = corrected
    report = write_monthly(workspace, july, "en")[0]
    assert "changes: 2. They are credited 400.00 ARS and debited 400.00 ARS" in shown(report, "adjustment-totals")
    assert shown(report, "issue-note") == NOTE


def test_the_next_statement_adds_the_correction_to_the_months_own_balance(corrected):
    workspace, _, august = corrected
    workbook, pdf, page = statement(workspace, august, "MILL")
    amounts = [shown(page, name) for name in ("month", "carried", "bill")]
    assert amounts == ["223,200.00 ARS", "400.00 ARS", "223,600.00 ARS"]
    assert "From earlier months, owed by the agent 400.00 ARS Total owed by the agent 223,600.00 ARS" in pdf_words(pdf)
    assert "2001-07 1 → 2 Spot energy purchase -400.00" in pdf_words(pdf)
    assert {line.difference for line in compare(august, workbook, None)[0]} == {0}
    bills = openpyxl.load_workbook(write_monthly(workspace, august, "en")[1])["Total to bill"]
    assert ("MILL", -223_200, -400, -223_600) in [row[:1] + row[-3:] for row in bills.values]
    assert 'id="carried"' not in statement(workspace, august, "CITY")[-1].read_text(encoding="utf-8")


def test_the_spanish_documents_name_a_fund_by_its_title(corrected):
    workspace, *results = corrected
    for result, sheet in zip(results, ("Ajustes", "Ajustes de meses anteriores"), strict=True):
        paths = [*write_monthly(workspace, result, "es"), *statement(workspace, result, "MILL", "es")]
        assert "Fondo de Estabilización" in [row[0] for row in openpyxl.load_workbook(paths[1])[sheet].values]
        assert foreign_words(paths, result) == {}


def test_an_agent_that_has_left_still_gets_a_statement_of_what_is_carried(tmp_path):
    market = priced_market(tmp_path, 2).write()
    july, august = market.months
    market.issue(july)
    add_energy(market, july, -4).issue(july)
    del market.power["MILL"]
    for table, column in (("agents", "agent"), ("meters", "party")):
        market.tables[table] = [row for row in market.tables[table] if row[column] != "MILL"]
    written = write_statements(market.workspace, market.issue(august), "en", [], quiet)
    (page,) = (path for path in written if "MILL" in path.name and path.suffix == ".html")
    assert [shown(page, name) for name in ("month", "bill")] == ["0.00 ARS", "40.00 ARS"]
    assert "Total owed to the agent" in page.read_text(encoding="utf-8")

"""What the pages show. `office` in conftest.py describes the market. July has 744 hours, and September 720."""

import csv
import io
import re
import shutil

import openpyxl
import pytest

from assets.reports.documents.statement import write_statements
from assets.reports.export import exports_of
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Kind
from assets.workspace.snapshots import open_snapshot
from orchestration.browser.table_titles import TABLE_TITLES
from tests.support.browsing import ODD_CODE, ODD_NAME, browsing

pytestmark = pytest.mark.xdist_group("browser")


def test_the_months_come_latest_first_with_their_status(visitor):
    assert visitor.open("").rows("periods")[1:] == [
        "October 2001 | Not run yet |  | ",
        "September 2001 | Draft up to date |  | ",
        "August 2001 | Not run yet |  | ",
        "July 2001 | Issued | 1 2 3 | ",
    ]
    assert "Make one with despacho run 2001-08" in visitor.open("").follow("August 2001").words


def test_a_month_shows_its_latest_result_and_says_which_that_is(visitor):
    latest = visitor.open("2001-07")
    assert "Revision 3, issued on" in latest.words and "has replaced" not in latest.words
    assert f"MILL | Mill | Large user | −{(30 * 744 + 5) * 12:,}.00" in latest.rows("agents")
    first = latest.follow("Revision 1")
    assert "Revision 1, issued on" in first.words and "Revision 3 has replaced this revision." in first.words
    assert f"Demand {(30 + 1 + 85) * 744:,} MWh" in first.words
    # CITY buys 85 MW on average, at the seasonal price of 25. The generators are paid 10 for all 116 MW.
    taken, paid = (85 * 25 + 31 * 10) * 744, 116 * 10 * 744
    assert f"Stabilisation Fund | {taken:,}.00 | {paid:,}.00 | {taken - paid:,}.00" in first.rows("funds")


def test_an_agents_lines_stay_in_the_revision_that_was_chosen(visitor):
    lines = visitor.open("2001-07", revision=1).follow("MILL")
    assert "Revision 1, issued on" in lines.words and "Owed by the agent 223,200.00 ARS" in lines.words
    assert "Spot energy purchase | −22,320 | MWh | 10.00 | ARS/MWh | −223,200.00 | Measured" in lines.rows("lines")


def test_a_bill_adds_what_it_carries_from_a_corrected_month(visitor):
    own, carried = 30 * 720 * 12, (30 * 744 + 5) * 12 - 30 * 744 * 10
    month = visitor.open("2001-09")
    assert "DRAFT, not issued" in month.words
    assert f"MILL | Mill | Large user | −{own:,}.00 | −{carried:,}.00 | −{own + carried:,}.00" in month.rows("agents")
    assert f"Total owed by the agent {own + carried:,}.00 ARS" in month.follow("MILL").words
    # The price rose by 2. The fund gets that on 31 MW and pays it on 116 MW. It gets and pays 12 on 5 MWh more.
    assert month.follow("Stabilisation Fund").rows("carried")[1:3] == [
        f"2001-07 | 1 → 3 | Spot energy purchase | {2 * 31 * 744 + 12 * 5:,}.00",
        f"2001-07 | 1 → 3 | Spot energy sale | −{2 * 116 * 744 + 12 * 5:,}.00",
    ]


def test_any_term_opens_down_to_its_readings(visitor, office):
    line = visitor.open("2001-07/party", code="CITY", revision=1).follow("Energy at the seasonal price")
    assert "1 to 3 of 744" in line.words and "4 to 6 of 744" in line.follow("Smaller terms →").words
    assert (
        line.rows("terms")[-1].startswith("Total of all pages") and f"−{85 * 744 * 25:,}.00" in line.rows("terms")[-1]
    )
    rows = (office.root / "inputs/2001-07/smec/hourly.csv").read_text().splitlines()
    number = rows.index("M-CITY,2,2001-07-01 04:00:00,50000") + 1  # a night hour, so one of the smallest terms
    assert f"inputs/2001-07/smec/hourly.csv, line {number}<" in line.follow("2001-07-01 03:00").html
    by_form = visitor.open(
        "2001-07/line", party="CITY", concept="seasonal_energy_purchase", start="2001-07-01", at="03:00"
    )
    assert f"hourly.csv, line {number}<" in by_form.html


def test_a_funds_line_leads_to_the_agents_on_its_other_side(visitor):
    line = visitor.open("2001-07", revision=1).follow("Stabilisation Fund").follow("Spot energy purchase")
    assert line.rows("terms")[1:3] == ["Mill | MILL | −223,200.00", f"{ODD_NAME} | {ODD_CODE} | −7,440.00"]


@pytest.mark.parametrize(
    ("before", "after", "amounts", "causes"),
    [
        (1, 2, "−223,200.00 | −223,250.00 | −50.00 | −50.00 | 0.00", ["your meter M-MILL", "did not change"]),
        (2, 3, "−223,250.00 | −267,900.00 | −44,650.00 | 0.00 | −44,650.00", ["market_prices.csv changed"]),
        (
            1,
            3,
            "−223,200.00 | −267,900.00 | −44,700.00 | −50.00 | −44,650.00",
            ["your meter M-MILL", "more.csv is new"],
        ),
        (2, 1, "−223,250.00 | −223,200.00 | 50.00 | 50.00 | 0.00", ["more.csv is gone"]),
    ],
)
def test_any_two_revisions_stand_side_by_side_with_their_causes(visitor, before, after, amounts, causes):
    both = visitor.open("2001-07/compare", before=before, after=after)
    assert f"Mill | MILL | {amounts}" in both.rows("parties")
    agent = both.follow("Mill")
    assert f"Revision {before} | Revision {after}" in agent.rows("lines")[0]
    assert f"Spot energy purchase | {amounts}" in agent.rows("lines")
    assert [cause for cause in causes if cause not in agent.words] == []
    downloaded = amounts.replace(",", "").replace("−", "-").replace(" | ", ",")
    assert f"Spot energy purchase,{downloaded}" in agent.follow("CSV").html.splitlines()
    assert f"Revision {before}, issued on" in agent.follow(amounts.split()[0]).words


def test_the_rows_that_differ_name_their_file_and_line(visitor):
    rows = visitor.open("2001-07/compare", before=1, after=3).follow("Input rows that differ").rows("changes")[1:]
    assert len(rows) == 1 + 2 * 4  # the price, and four quarter hours of two meters
    assert rows[-1].endswith("2001-07-05 03:45 | kwh=7,500 | kwh=8,750 | inputs/2001-07/smec/corrections/more.csv | 2")


def test_the_rows_that_differ_have_spanish_headers_in_spanish(copy):
    _, visitor = copy
    (_, row) = visitor.open("2001-07/changes", before=2, after=3, language="es").rows("changes")
    assert "precio=10 | precio=12" in row


def test_an_agents_page_leads_to_its_statement_once_that_is_written(copy):
    workspace, visitor = copy
    assert "Its statement has not been written." in visitor.open("2001-07/party", code=ODD_CODE).words
    write_statements(workspace, open_snapshot(workspace, Month(2001, 7), 3), "en", [ODD_CODE], print)
    agent = visitor.open("2001-07/party", code=ODD_CODE)
    assert "has not been written" not in agent.words
    assert ODD_NAME in agent.follow("Monthly statement (page)").words
    assert [text for text, _ in agent.links if text.startswith("Monthly")] == [
        f"Monthly statement ({kind})" for kind in ("page", "PDF", "Excel")
    ]
    assert "Its statement has not been written." in visitor.open("2001-07/party", code="MILL").words


def test_a_month_without_a_result_is_a_gap(visitor):
    prices = visitor.open("history/prices")
    assert prices.rows("prices")[1:] == [
        "2001-07 | Revision 3 | ar-1999 | ARS | 12.00 | 12.00 | 12.00",
        "2001-08 | No result |  |  |  |  | ",
        "2001-09 | Draft | ar-1999 | ARS | 12.00 | 12.00 | 12.00",
    ]
    assert prices.html.count("<circle") == 2 and "<polyline" not in prices.html
    agent = visitor.open("history/agent", code="MILL")
    assert [row.split(" | ")[-1] for row in agent.rows("amounts")[1:]] == ["−267,900.00", "", "−259,200.00"]
    july, september = map(float, re.findall(r'<rect class="mark.*? height="([\d.]+)"', agent.html))
    assert july / september == pytest.approx(267_900 / 259_200, abs=0.002)
    fund = visitor.open("history/funds").rows("fund")
    assert fund[3].endswith(f" | {85 * (25 - 12) * 720:,}.00")


@pytest.mark.slow
def test_another_currency_gets_its_own_chart_and_another_rule_set_breaks_the_line(market):
    market.months = market.month.through(market.month + 2)
    market.priced().rules["2001-08"] = "ar-2002"
    market.draft("2001-07"), market.draft("2001-08")
    settings = market.root / "market.toml"
    market.write = lambda: market
    settings.write_text(settings.read_text().replace("ARS", "USD"))
    market.draft("2001-09")
    with browsing(market.workspace) as visitor:
        pesos, dollars = re.findall(r"<svg.*?</svg>", visitor.open("history/prices").html, re.S)
    assert "ARS/MWh" in pesos and "Rules ar-2002" in pesos and pesos.count("<circle") == 2 and "<polyline" not in pesos
    assert "USD/MWh" in dollars and dollars.count("<circle") == 1


@pytest.mark.parametrize(
    ("text", "found"),
    [("mill", ["MILL"]), ("NANDU aceria", [ODD_CODE]), ("wind", ["PEAK"]), ("%", [ODD_CODE]), ("' or 1=1", [])],
)
def test_a_search_ignores_case_and_accents(visitor, text, found):
    page = visitor.open("search", q=text)
    assert (
        [row.split(" | ")[0] for row in page.rows("agents")[1:]] == found if found else "0 agents match" in page.words
    )


def test_a_table_is_filtered_sorted_and_downloaded_as_it_is_shown(visitor):
    query = {"revision": 1, "kind": "large_user", "agents-sort": "net"}
    page = visitor.open("2001-07", **query)
    assert page.rows("agents")[-1] == "Total |  |  | −230,640.00"
    assert list(csv.reader(io.StringIO(page.follow("CSV").html))) == [
        ["Agent", "Name", "Kind", "Net"],
        ["MILL", "Mill", "Large user", "-223200.00"],
        [ODD_CODE, ODD_NAME, "Large user", "-7440.00"],
    ]
    workbook = openpyxl.load_workbook(io.BytesIO(page.follow("Excel").response.content))
    assert [(cell.value, cell.data_type) for cell in workbook["agents"][3][1::2]] == [(ODD_NAME, "s"), (-7440, "n")]
    assert any(str(cell.value).startswith("Revision 1, issued on") for cell in workbook["notes"]["A"])


def test_every_exported_table_has_a_title_and_can_be_downloaded(visitor):
    assert set(TABLE_TITLES) == {name for kind in Kind for name in exports_of(kind)}
    (link,) = (to for _, to in visitor.open("2001-07/tables", revision=2).links if "table=ledger&format=csv" in to)
    ledger = visitor.open(link)
    assert ledger.response.headers["content-disposition"].endswith("2001-07-revision-2-ledger.csv")
    assert "MILL,,spot_energy_purchase,-22325.000000,-223250.00," in ledger.html


def test_the_language_is_the_settings_until_the_reader_chooses_another(office, monkeypatch):
    monkeypatch.setenv("DESPACHO_LANGUAGE", "es")
    with browsing(office.workspace) as visitor:
        spanish = visitor.open("2001-07/party", code="MILL", revision=1)
        assert '<html lang="es">' in spanish.html and "Saldo a pagar por el agente 223.200,00 ARS" in spanish.words
        assert "Owed by the agent 223,200.00 ARS" in spanish.follow("English").words
        assert "July 2001" in visitor.open("").words


def test_an_empty_workspace_says_what_to_do(office, tmp_path):
    shutil.copy(office.root / "market.toml", tmp_path)
    with browsing(Workspace.open(tmp_path)) as visitor:
        assert "settle the month with despacho run" in visitor.open("").words
        for page in ("history/prices", "history/funds"):
            assert "No month has been settled yet." in visitor.open(page).words
        assert "0 agents match" in visitor.open("search", q="a").words
        visitor.open("/documents/2001-07/draft/report-es.html", 404)
    assert [path.name for path in tmp_path.iterdir()] == ["market.toml"]

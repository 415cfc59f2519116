"""The browser only reads, serves only results, keeps text as text, and never shows a traceback."""

import http.client
import json
import re
import shutil
import subprocess
import sys
from urllib.parse import unquote

import pytest

from assets.results.last_run import LastRun, record_run
from assets.workspace.locks import issue_lock, lock_of
from assets.workspace.month import Month
from assets.workspace.snapshots import current_draft, open_snapshot
from orchestration.browser.views import period
from tests.support.browsing import ODD_CODE, ODD_NAME

pytestmark = pytest.mark.xdist_group("browser")
JULY, SEPTEMBER = Month(2001, 7), Month(2001, 9)


def test_it_starts_without_dagster():
    code = "import sys, orchestration.browser.app; print({'dagster', 'dbt', 'pyomo'} & sys.modules.keys())"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


def test_it_answers_only_get_and_head_and_only_under_a_loopback_name(visitor):
    for path in ("/results/", "/results/2001-07", "/results/static/browser.css"):
        url = visitor.address + path
        assert {visitor.request(method, url).status_code for method in ("POST", "PUT", "DELETE")} == {405}
        assert (head := visitor.head(url)).status_code == 200 and not head.content
        assert head.headers["content-security-policy"].startswith("default-src 'none'; style-src 'self';")
        for host, status in {"localhost:3000": 200, "example.org": 400, "127.0.0.1.example.org": 400}.items():
            assert visitor.get(url, headers={"Host": host}).status_code == status
    assert visitor.open("/results").response.url.endswith("/results/")


@pytest.mark.slow
def test_no_page_writes_waits_for_a_lock_leads_elsewhere_or_shows_a_code_in_spanish(copy):
    workspace, visitor = copy

    def files():
        return {path: path.stat().st_mtime_ns for path in workspace.root.rglob("*")}

    with lock_of(workspace, JULY), lock_of(workspace, SEPTEMBER), issue_lock(workspace):
        before = files()
        pages = list(visitor.one_page_of_each_kind(language="es"))
        assert len(pages) > 15
        for page in pages:
            assert not re.findall(r"STABILISATION_FUND|spot_energy|large_user", page.words), page.response.url
            assert "<script" not in page.html and "<b>odd" not in page.html
            assert all(target.startswith(("/", "#")) and not target.startswith("//") for _, target in page.links)
        assert files() == before


def test_an_odd_code_and_name_stay_text_on_every_page_and_in_a_files_name(visitor):
    agent = visitor.open("2001-07", revision=1).follow(ODD_CODE)
    assert "Owed by the agent 7,440.00" in agent.words
    line = agent.follow("Spot energy purchase")
    for page in (agent, line, agent.follow("Across months"), visitor.open("search", q=ODD_NAME)):
        assert ODD_NAME in page.words and "<b>odd" not in page.html and "<script" not in page.html
    assert f"M-{ODD_CODE}" in line.words
    name = unquote(agent.follow("CSV").response.headers["content-disposition"].partition("utf-8''")[2])
    assert name == "2001-07-revision-1-____b_odd__2F_Ñ__-lines.csv"
    assert "<b>odd" not in visitor.open("2001-07/party", 404, code="<b>odd").html


def test_only_documents_are_served_and_nothing_that_a_link_leads_out_to(copy, tmp_path):
    workspace, visitor = copy
    folder = workspace.documents(JULY) / "revision-3"
    folder.mkdir(parents=True)
    (folder / "report-en.html").write_text("The report")
    (folder / "notes.txt").write_text("private")
    (tmp_path / "private.html").write_text("private")
    (folder / "report-es.html").symlink_to(tmp_path / "private.html")
    (folder / "inputs").symlink_to(workspace.inputs)
    report = visitor.open("2001-07").follow("Report (page)")
    assert report.html == "The report" and "default-src 'none'" in report.response.headers["content-security-policy"]
    for path in (
        *(f"/documents/2001-07/revision-3/{name}" for name in ("report-es.html", "inputs/agents.csv", "notes.txt")),
        *("/documents/../inputs/agents.csv", "/documents/..%2finputs%2fagents.csv", "/documents/%00.html"),
        *(f"/documents/{tmp_path}/private.html", "/results/static/../app.py", "/results/../market.toml"),
        "/results/2001-07/export?table=../../inputs/agents",
    ):
        connection = http.client.HTTPConnection(visitor.address.removeprefix("http://"))  # it sends `..` as it is
        connection.request("GET", path)
        assert connection.getresponse().status == 404, path
        connection.close()


@pytest.mark.parametrize(
    ("address", "status", "message"),
    [
        ("2001-13", 404, "No hay ninguna página en esta dirección."),
        ("2001-07/else/where", 404, "No hay ninguna página en esta dirección."),
        ("1999-01", 404, "no tiene datos de entrada ni resultados de 1999-01"),
        ("2001-08/tables", 404, "2001-08 todavía no tiene resultados"),
        ("2001-07?revision=4", 404, "2001-07 no tiene revisión 4."),
        ("2001-07?revision=-1", 400, "el parámetro revision falta o no es válido"),
        ("2001-07?agents-page=9", 404, "Esta lista no tiene página 9."),
        ("2001-07?agents-sort=1;drop", 400, "el parámetro agents-sort"),
        ("2001-07?download=agents&format=exe", 400, "el parámetro format"),
        ("2001-07?download=other", 400, "el parámetro download"),
        ("2001-07/party", 400, "el parámetro code"),
        ("2001-07/party?code=%00%ff", 404, "no tiene el agente o fondo"),
        ("2001-07/line?party=MILL&concept=ledger", 404, "MILL no tiene ese renglón"),
        ("2001-07/line?party=MILL&concept=spot_energy_purchase&start=soon", 400, "el parámetro start"),
        ("2001-07/line?party=MILL&concept=spot_energy_purchase&start=2002-01-01", 404, "el 01/01/2002 00:00"),
        ("2001-07/price?node=EZEIZA&start=2001-07-01T00:00Z", 400, "el parámetro start"),
        ("2001-07/prices?node=MOON", 404, "no tiene precios en MOON"),
        ("2001-07/concept?concept=x", 404, "no tiene el concepto x"),
        ("2001-07/compare?before=x", 400, "el parámetro before"),
        ("2001-07/compare?party=x", 404, "x no tiene renglones"),
        ("history/agent?code=x", 404, "El agente x no figura"),
        ("history/funds?fund=x", 404, "no tienen el fondo x"),
        ("?kind=year", 400, "el parámetro kind"),
    ],
)
def test_a_bad_address_gets_a_plain_page_in_the_readers_language(visitor, monkeypatch, address, status, message):
    monkeypatch.setenv("DESPACHO_LANGUAGE", "es")
    assert message in visitor.open(address, status).words


def test_a_damaged_result_says_so_and_spoils_no_other(copy):
    workspace, visitor = copy
    current_draft(workspace, SEPTEMBER).path("ledger").write_bytes(b"damaged")
    assert "is damaged: tables/ledger.parquet is missing or has changed" in visitor.open("2001-09", 500).words
    assert "is damaged" in visitor.open("").rows("periods")[2]
    assert visitor.open("history/agent", code="MILL").rows("amounts")[3].startswith("2001-09 | Cannot be read |")
    (open_snapshot(workspace, JULY, 3).folder / "manifest.json").write_text("{")
    assert "Restore it from a copy." in visitor.open("2001-07", 500).words
    assert "were not searched: 2001-07" in visitor.open("search", q="mill").words
    assert "−223,200.00" in visitor.open("2001-07", revision=1).words
    (workspace.root / "market.toml").write_text("name =")
    assert "market.toml" in visitor.open("", 500).words


def test_a_changed_input_and_a_failed_run_are_shown(copy):
    workspace, visitor = copy
    with (workspace.month_inputs(SEPTEMBER) / "smec" / "hourly.csv").open("a") as file:
        file.write("\n")
    record_run(workspace, SEPTEMBER, LastRun("run-1", "2001-10-01T00:00:00+00:00", "failed", "A <b>odd cause."))
    months, why = visitor.open(""), "inputs/2001-09/smec/hourly.csv changed"
    assert f"Draft out of date |  | {why} The last run failed A <b>odd cause." in months.rows("periods")[2]
    assert ("See the run in Dagster", "/runs/run-1") in months.links
    assert "The last run failed: A <b>odd cause." in months.follow("CSV").html
    assert visitor.open("history/agent", code="MILL").rows("amounts")[-1].startswith("2001-09 | Draft out of date |")
    assert f"This draft is out of date: {why}." in visitor.open("2001-09/party", code="MILL").words


def test_a_link_from_a_draft_that_has_been_replaced_says_so(visitor):
    month = visitor.open("2001-09")
    assert "has been replaced" not in month.follow("MILL").words
    target = dict(month.links)["MILL"].rpartition("draft=")[0] + "draft=0123abcd"
    assert "The draft that you were reading has been replaced." in visitor.open(target).words


def test_a_draft_that_is_replaced_while_its_page_is_made_is_read_again(copy, monkeypatch):
    workspace, visitor = copy
    old, read_funds = current_draft(workspace, SEPTEMBER).folder, period.fund_rows

    def after_a_new_draft(*arguments):
        if old.exists():
            shutil.move(old, old.with_name("new"))
            pointer = old.with_name("current.json")
            pointer.write_text(json.dumps(json.loads(pointer.read_text()) | {"folder": "new"}))
        return read_funds(*arguments)

    monkeypatch.setattr(period, "fund_rows", after_a_new_draft)
    assert "−259,200.00" in visitor.open("2001-09").words and not old.exists()

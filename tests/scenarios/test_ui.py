"""Dagster's UI in a real browser."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from tests.support.commands import DESPACHO, despacho
from tests.support.sketch import small_market

MINUTES = 60_000


@pytest.fixture
def address(tmp_path):
    small_market(tmp_path / "market [1]", month="2001-06", months=3).write()
    despacho("run", "2001-06", workspace=tmp_path / "market [1]")
    with subprocess.Popen(
        [DESPACHO, "ui", "--port", "0", "-w", tmp_path / "market [1]"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.mark.slow
def test_follow_the_lineage_open_the_report_and_backfill_three_months(browser, address, tmp_path):
    page = browser.new_page(base_url=address, viewport={"width": 1600, "height": 1000})
    page.set_default_timeout(2 * MINUTES)
    page.goto("/runs")
    page.get_by_text("partition: 2001-06").wait_for()  # the run from the command line

    page.goto("/assets/spot_energy_purchase")
    for upstream in ("positions", "own_energy", "energy", "inputs/readings"):
        page.locator(f'a[href="/assets/{upstream}"]').first.click()
        page.wait_for_url(f"**/assets/{upstream}*")
    page.get_by_text("The month's meter files").wait_for()
    page.screenshot(path=tmp_path / "readings.png")

    page.goto("/assets/report")
    with page.expect_popup() as popup:
        page.get_by_role("link", name="report-es.html").click()
    expect(popup.value.locator("h1")).to_have_text("Informe mensual del mercado", timeout=MINUTES)
    assert page.request.get("/documents/..%2fmarket.toml").status == 404
    assert page.request.get("/server_info", headers={"Host": "example.org"}).status == 400

    page.goto("/locations/despacho/jobs/settle_month")
    page.get_by_role("button", name="Materialize all").click()
    months = page.get_by_role("dialog").get_by_placeholder("2001-06")
    months.fill("[2001-06...2001-08]")
    months.press("Enter")
    page.get_by_role("button", name="Launch backfill").click()
    page.locator('a[href^="/runs/b/"]').click()
    page.get_by_text("100% completed").wait_for(timeout=10 * MINUTES)
    page.screenshot(path=tmp_path / "backfill.png")
    targeted, running, succeeded, failed = map(int, page.get_by_role("row").last.inner_text().split()[-4:])
    assert (targeted, running, succeeded, failed) == (3, 0, 3, 0)
    assert despacho("status", workspace=tmp_path / "market [1]").stdout.count("up to date") == 3

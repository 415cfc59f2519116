"""Dagster's UI in a real browser."""

import os
import shutil
import signal
import sys
from pathlib import Path

import pytest
import requests
from playwright.sync_api import expect

from assets.results.last_run import last_run
from assets.workspace.digests import INSTALLATION
from assets.workspace.locks import month_lock
from assets.workspace.progress import quiet
from tests.support.commands import despacho, exported
from tests.support.servers import free_port, process, ui, wait_for
from tests.support.sketch import small_market

pytestmark = pytest.mark.slow
MINUTES = 60_000
STORY = ("inputs", "metering", "contracts", "trades", "charges", "ledger", "results")


def new_page(browser, address, width=1600, height=1000):
    page = browser.new_page(base_url=address, viewport={"width": width, "height": height})
    page.set_default_timeout(2 * MINUTES)
    return page


def lefts(page, names):
    """Where each of those boxes of the graph begins. Each must lie wholly within the window."""
    found = []
    for name in names:
        box = page.locator("foreignObject").get_by_text(name, exact=True).last.bounding_box()
        assert 0 < box["x"] < page.viewport_size["width"] and 0 < box["y"] < page.viewport_size["height"], name
        found.append(box["x"])
    return found


def test_the_global_lineage_and_a_charges_upstream_read_from_the_meters_to_the_ledger(browser, tmp_path):
    """It leaves in `tmp_path` the two pictures that the README shows."""
    workspace = shutil.copytree(Path(__file__).with_name("cases") / "merit-order", tmp_path / "merit-order")
    despacho("run", "2000-07", workspace=workspace)
    with ui(workspace) as (address, _):
        page = new_page(browser, address, 1700, 800)
        page.goto("/asset-groups")
        for path in (STORY, ("inputs", "costs", "dispatch", "prices", "charges")):
            assert lefts(page, path) == sorted(lefts(page, path))
        page.screenshot(path=tmp_path / "lineage.png")

        page = new_page(browser, address, 2400, 3200)
        page.goto("/assets/spot_energy_purchase?view=lineage&lineageScope=upstream&lineageDepth=30")
        page.locator("foreignObject").get_by_text("readings", exact=True).wait_for()
        page.mouse.move(1300, 200)
        page.mouse.wheel(0, 40)  # scrolls, because the lowest boxes begin just below the window
        for path in (
            ("readings", "energy", "own_energy", "positions"),
            ("declarations", "costs", "dispatch", "prices"),
        ):
            assert lefts(page, path) == sorted(lefts(page, path))
        page.screenshot(path=tmp_path / "upstream.png")

        page.goto("/assets/spot_energy_purchase")
        for shown in ("from {{ ref('positions') }} as positions", "The article of the regulation", "ACERIAUY"):
            page.get_by_text(shown).first.wait_for()
        for upstream in ("positions", "own_energy", "energy", "inputs/readings"):
            page.goto(page.locator(f'a[href="/assets/{upstream}"]').first.get_attribute("href"))
        page.get_by_text("inputs/2000-07/smec/CBASM11P.PRN").first.wait_for()

        page.goto("/assets/draft")
        for shown in ("10,490,252.59 ARS", "No earlier July is on record"):
            page.get_by_text(shown).first.wait_for()
        page.goto("/assets/ledger?view=checks")
        page.get_by_role("row").get_by_text("2000-07").first.wait_for()


def test_open_the_report_then_add_a_file_and_backfill_three_months(browser, tmp_path):
    market = small_market(tmp_path / "market [1]", month="2001-06", months=3)
    seasonal_prices = market.tables.pop("seasonal_prices")
    despacho("run", "2001-06", workspace=market.write().root)
    with ui(market.root) as (address, _):
        page = new_page(browser, address)
        page.goto("/runs")
        page.get_by_text("partition: 2001-06").wait_for()  # the run from the command line

        page.goto("/assets/report")
        with page.expect_popup() as popup:
            page.get_by_role("link", name="report-es.html").click()
        expect(popup.value.locator("h1")).to_have_text("Informe mensual del mercado", timeout=MINUTES)
        assert page.request.get("/documents/..%2fmarket.toml").status == 404
        assert page.request.get("/server_info", headers={"Host": "example.org"}).status == 400

        assert groups(address)["inputs/seasonal_prices"] == "unused"
        market.tables["seasonal_prices"] = seasonal_prices
        market.write()
        wait_for(lambda: groups(address).get("inputs/seasonal_prices") == "inputs", 240, "Dagster")

        page.goto("/locations/despacho/jobs/settle_month")
        page.get_by_role("button", name="Materialize all").click()
        months = page.get_by_role("dialog").get_by_placeholder("2001-06")
        months.fill("[2001-06...2001-08]")
        months.press("Enter")
        page.get_by_role("button", name="Launch backfill").click()
        page.locator('a[href^="/runs/b/"]').click()
        page.get_by_text("100% completed").wait_for(timeout=10 * MINUTES)
        targeted, running, succeeded, failed = map(int, page.get_by_role("row").last.inner_text().split()[-4:])
        assert (targeted, running, succeeded, failed) == (3, 0, 3, 0)
    assert despacho("status", workspace=market.root).stdout.count("up to date") == 3
    assert "seasonal_energy_purchase" in {row["concept"] for row in exported(market.root, "ledger", "2001-08")}


_LAUNCH = """
    mutation {
      launchRun(executionParams: {
        selector: {repositoryLocationName: "despacho", repositoryName: "__repository__", jobName: "settle_month"},
        executionMetadata: {tags: [{key: "dagster/partition", value: "2001-07"}]}
      }) { ... on LaunchRunSuccess { run { id } } }
    }
"""


def test_dagster_dev_settles_a_file_that_was_added_after_it_loaded_the_graph(market):
    seasonal_prices = market.priced().tables.pop("seasonal_prices")
    despacho("run", "2001-07", workspace=market.write().root)
    port = free_port()
    address = f"http://127.0.0.1:{port}"
    variables = {"DESPACHO_WORKSPACE": str(market.root), "DAGSTER_HOME": str(market.root / "work" / "dagster")}
    command = [Path(sys.executable).with_name("dagster"), "dev", "--port", str(port)]
    with process(command, cwd=INSTALLATION, env=os.environ | variables):
        wait_for(lambda: groups(address).get("inputs/seasonal_prices") == "unused", 240, "Dagster")
        market.tables["seasonal_prices"] = seasonal_prices
        market.write()
        run = ask(address, _LAUNCH)["launchRun"]["run"]["id"]

        def status():
            return ask(address, f'{{ runOrError(runId: "{run}") {{ ... on Run {{ status }} }} }}')["runOrError"]

        wait_for(lambda: status()["status"] in ("SUCCESS", "FAILURE"), 240, "Dagster")
        assert status() == {"status": "SUCCESS"}
    ledger = {(row["party"], row["concept"]): row["amount"] for row in exported(market.root, "ledger", "2001-07")}
    assert ledger["CITY", "seasonal_energy_purchase"] == f"{-170 * 372 * 25}.00"


def test_a_runs_page_follows_the_run_to_its_end_and_a_failure_shows_its_cause(browser, tmp_path):
    market = small_market(tmp_path / "market [1]").write()
    with ui(market.root) as (address, _):
        page = new_page(browser, address, height=1800)  # high enough for the whole log of a refused run
        with month_lock(market.workspace, market.month, quiet):  # so that the page opens long before the run ends
            page.goto(f"/runs/{ask(address, _LAUNCH)['launchRun']['run']['id']}")
            page.get_by_text("waiting for another run of this month").wait_for()
            page.get_by_text("Succeeded (0)").wait_for()
        page.get_by_text("Succeeded (6)").wait_for()  # the page counts the steps from the events that reach it
        page.get_by_text("Success", exact=True).wait_for()
        page.get_by_placeholder("Filter…").fill("Finished execution of run")
        page.get_by_text('Finished execution of run for "settle_month"').wait_for()

        market.put("inputs/notes.txt", "A file that nothing reads gets a note.")
        market.put("inputs/2001-07/smec/bad.csv", "meter,channel,end,kwh\nM-MILL,2,2001-07-05 12:15,much\n")
        page.goto(f"/runs/{ask(address, _LAUNCH)['launchRun']['run']['id']}")
        page.get_by_text("Errored (1)").wait_for()
        page.get_by_text("Failure", exact=True).wait_for()
        expect(page.get_by_text("bad.csv, line 2: kwh 'much' is not a number").last).to_be_in_viewport()
        shown = page.inner_text("body")
        assert [text for text in ("Dependencies for step", "Stack Trace", "notes.txt") if text in shown] == []
        page.screenshot(path=tmp_path / "failure.png")


_LAUNCH_CHAIN = """
    mutation {
      launchRun(executionParams: {
        selector: {repositoryLocationName: "despacho", repositoryName: "__repository__", jobName: "settle_chain"},
        runConfigData: "ops: {settle_in_order: {config: {first: '2001-07', last: '2001-07'}}}"
      }) { ... on LaunchRunSuccess { run { id } } }
    }
"""


def test_a_job_that_is_running_when_the_service_is_stopped_is_notified_after_the_restart(market, webhook):
    workspace = market.write().workspace
    with ui(market.root) as (address, server):
        ask(address, _LAUNCH_CHAIN)
        wait_for(lambda: last_run(workspace, market.month), 240, "the month's run")
        os.killpg(server.pid, signal.SIGTERM)  # systemd signals every process of a service
        server.wait(60)
    with ui(market.root):
        wait_for(lambda: webhook.bodies("the run of 2001-07 failed"), 240, "the notification")
    assert [title for title in webhook.titles if "failed" in title] == ["Test: the run of 2001-07 failed"]
    assert last_run(workspace, market.month).state == "failed"


def ask(address, query):
    return requests.post(f"{address}/graphql", json={"query": query}, timeout=60).json()["data"]


def groups(address):
    """Each asset's group, or nothing while the server is starting."""
    try:
        nodes = ask(address, "{ assetNodes { assetKey { path } groupName } }")["assetNodes"]
    except requests.ConnectionError:
        return {}
    return {"/".join(node["assetKey"]["path"]): node["groupName"] for node in nodes}

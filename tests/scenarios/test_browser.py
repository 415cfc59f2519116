"""The results browser in Chromium, through `despacho ui`."""

import os
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.commands import despacho
from tests.support.servers import ui

pytestmark = pytest.mark.slow
_MOST_TABS = 80


def press_enter_on(page, target):
    """Reaches an element with the Tab key alone, sees that its focus shows, and presses Enter."""
    for _ in range(_MOST_TABS):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            assert target.evaluate("element => getComputedStyle(element).outlineStyle") == "solid"
            return page.keyboard.press("Enter")
    raise AssertionError(f"The Tab key does not reach {target}.")


def go_by_keyboard(page, link, title):
    press_enter_on(page, page.get_by_role("link", name="Saltar al contenido"))
    press_enter_on(page, page.locator("main").get_by_role("link", name=link, exact=True).first)
    expect(page.locator("h1")).to_have_text(title, timeout=60_000)


def test_from_the_months_to_one_meter_reading_in_spanish_and_then_to_dagster_and_back(browser, tmp_path):
    """It leaves in `tmp_path` the picture that docs/browser.md shows."""
    workspace = shutil.copytree(Path(__file__).with_name("cases") / "merit-order", tmp_path / "merit-order")
    despacho("run", "2000-07", workspace=workspace)
    with ui(workspace, env=os.environ | {"DESPACHO_LANGUAGE": "es"}) as (address, server):
        page = browser.new_page(viewport={"width": 1240, "height": 900})
        page.set_default_timeout(60_000)
        complaints, requested = [], []
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(error.message))
        page.on("request", lambda request: requested.append(request.url))

        page.goto(re.search(r"http://\S+", server.stdout.readline())[0])
        expect(page.get_by_role("row").last).to_contain_text("Borrador al día")
        go_by_keyboard(page, "Julio de 2000", "Julio de 2000")
        go_by_keyboard(page, "ACERIAUY", "Aceriauy")
        expect(page.locator("#lines")).to_contain_text("−4.498.825,")  # the pesos of the case's expected/ledger.csv
        go_by_keyboard(page, "Compra de energía spot", "Compra de energía spot")
        expect(page.get_by_text("BORRADOR, no emitido")).to_be_visible()
        reading = page.locator('[data-kind="reading"]').first
        expect(reading).to_be_hidden()
        while not reading.is_visible():
            press_enter_on(page, reading.locator("xpath=ancestor::details[not(@open)]/summary").first)
        clock, kwh, file, line = re.search(
            r"(\d\d:\d\d): ([\d.]+) kWh.*(inputs/\S+), línea ([\d.]+)", reading.inner_text()
        ).groups()
        assert file == "inputs/2000-07/smec/ACERM15P.PRN"
        row = (workspace / file).read_text().splitlines()[int(line) - 1]
        assert row.endswith(f'{clock}",{kwh.replace(".", "")}')
        page.locator("main").focus()
        page.screenshot(
            path=tmp_path / "browser.png", full_page=True, clip={"x": 0, "y": 0, "width": 1240, "height": 1000}
        )

        explanation = page.url
        page.get_by_role("link", name="Julio de 2000").click()
        page.get_by_role("link", name="Informe").click()
        page.locator(".js-plotly-plot .main-svg").first.wait_for()  # the report's charts work under its own policy
        assert complaints == []
        assert [url for url in requested if not url.startswith((f"{address}/", "data:", "blob:"))] == []

        def back_from_dagster(path):
            with page.expect_popup() as popup:
                page.locator(f'a[href="/results/{path}"]').first.click()
            return popup.value.locator("h1")

        page.goto(explanation)
        page.get_by_role("link", name="El concepto en Dagster").click()
        expect(back_from_dagster("2000-07/concept?concept=spot_energy_purchase")).to_have_text("Compra de energía spot")
        page.goto(f"{address}/results/2000-07")
        page.get_by_role("link", name="Partición en Dagster").click()
        expect(back_from_dagster("2000-07")).to_have_text("Julio de 2000")
        page.goto(f"{address}/results/2000-07")
        page.get_by_role("link", name="Ejecuciones en Dagster").click()
        page.get_by_text("Partition is").wait_for()  # the list is filtered
        page.get_by_role("link", name="View", exact=True).click()
        page.get_by_placeholder("Filter…").fill("draft")
        expect(back_from_dagster("2000-07")).to_have_text("Julio de 2000")

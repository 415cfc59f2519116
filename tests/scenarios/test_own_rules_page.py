"""Follows docs/own-rules.md as it is written, through the installed command and in a browser."""

import re
import shlex
from pathlib import Path

import pytest

from tests.support.commands import despacho, exported
from tests.support.pages import words
from tests.support.servers import ui

pytestmark = pytest.mark.slow
PAGE = Path(__file__).parents[2] / "docs" / "own-rules.md"
_BLOCK = re.compile(r"([^\n]*)\n\n```(\w+)\n(.*?)```", re.S)


def follow(folder):
    """Runs each block of commands, writes each file, and requires each line of output that the page shows."""
    printed = ""
    for lead, language, text in _BLOCK.findall(PAGE.read_text("utf-8")):
        if language == "sh":
            commands = (shlex.split(line)[1:] for line in text.splitlines())
            printed = "".join(despacho(*command, cwd=folder).stdout for command in commands)
        elif language == "text":
            assert [line for line in text.splitlines() if line not in printed] == []
        else:
            path = folder / re.search("`(demo/.*?)`", lead)[1]
            if language == "yaml":
                text = re.sub(r" +title:.*\n.*\n.*\n.*\n", lambda _, new=text: new, path.read_text("utf-8"))
            path.write_text(text, "utf-8")
    return printed


def test_the_page_adds_a_charge_tests_it_and_shows_it_in_a_statement_and_in_the_lineage(browser, tmp_path):
    """It leaves in `tmp_path` the picture that the page shows."""
    assert "to the cent" in follow(tmp_path)
    demo = tmp_path / "demo"
    # The peak band of these rules is from 18:00 to 23:00.
    rows = (row for row in exported(demo, "energy", "2001-06") if row["party"] == "USU0007Y")
    mwh = sum(float(row["mwh"]) for row in rows if "18" <= row["start"][11:13] < "23")
    lines = {(row["party"], row["concept"]): row["amount"] for row in exported(demo, "ledger", "2001-06")}
    assert lines["USU0007Y", "peak_fee"] == f"{mwh * 1.5:.2f}"
    page = despacho("statement", "2001-06", "USU0007Y", "--revision", 1, workspace=demo).stdout.split()[-1]
    assert re.search(r"Tasa de punta \S+ MWh 1,50", words(Path(page)))

    with ui(demo) as (address, _):
        tab = browser.new_page(base_url=address, viewport={"width": 1500, "height": 860})
        tab.set_default_timeout(120_000)
        tab.goto("/assets/peak_fee?view=lineage")
        for name in ("energy", "peak_fee", "ledger"):
            tab.locator("foreignObject").get_by_text(name, exact=True).last.wait_for()
        tab.wait_for_timeout(3000)  # the boxes fill in their state a moment later
        tab.screenshot(path=tmp_path / "own-rule.png")
        tab.goto("/assets/peak_fee")
        for shown in ("intervals.band = 'peak'", "PEAK_FEE_ACCOUNT"):
            tab.get_by_text(shown).first.wait_for()

    prices = demo / "rules/peak-fee/parameters.csv"
    prices.write_text(prices.read_text().replace("1.50", "1.60"))
    said = despacho("run", "2001-06", workspace=demo, status=1).stderr
    assert "peak_fee_worked_figure found 1: At 2001-06-06 19:00:00 the fee is -54.2776" in said
    assert "failed the checks peak_fee_worked_figure" in despacho("issue", "2001-06", workspace=demo, status=1).stderr


def test_the_demo_has_the_example_as_new_rule_writes_it(tmp_path):
    despacho("demo", tmp_path, "--rules", "bo-2001", "--own-rule")
    taken = -sum(min(float(row["mwh"]), 0) for row in exported(tmp_path, "energy", "2002-10"))
    lines = (row for row in exported(tmp_path, "ledger", "2002-10") if row["party"] == "ENERGY_FEE_ACCOUNT")
    assert sum(float(row["amount"]) for row in lines) == pytest.approx(2 * taken, abs=0.25)
    for name, cause in {
        "energy-fee": "already exists",
        "Energy_Fee": "already has the name",
        "ledger": "already uses",
        "../up": "cannot be a rule's name",
    }.items():
        assert cause in despacho("new-rule", name, workspace=tmp_path, status=1).stderr
    assert [path.name for path in (tmp_path / "rules").iterdir()] == ["energy-fee"]
    undone = despacho("what-if", "2002-10", "--without", "energy-fee", workspace=tmp_path).stdout.splitlines()[1:]
    assert {(line.split(",")[1], line.split(",")[3]) for line in undone} == {("energy_fee", "0.00")}
    said = despacho("statement", "2002-10", "--usd-rate", "6.96", workspace=tmp_path, status=1).stderr
    assert "in US dollars already" in said
    despacho("issue", "2002-10", workspace=tmp_path)
    assert "months that have been issued: 2002-10" in despacho("new-rule", "reserve", workspace=tmp_path).stderr
    assert "accounts.MY_RESERVE_ACCOUNT" in (tmp_path / "rules/reserve/rule.toml").read_text("utf-8")

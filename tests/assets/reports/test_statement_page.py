"""A statement's lines and the explanations that its page carries. The figures are model-labelled."""

import re
import shutil
from html import unescape

import openpyxl
import pytest

from assets.reports.documents.statement import write_statements
from assets.workspace.progress import quiet
from tests.support.extracting import leaks
from tests.support.pages import content, words
from tests.support.sketch import Sketch
from tests.support.spanish import foreign_words


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    """MILL takes 30 MW, and buys 10 MW of them from GEN. PEAK's unit sets the price of 31, in all 744 hours."""
    sketch = Sketch(tmp_path_factory.mktemp("explained")).offering("CHEAP", 19.83, 100)
    sketch.offering("DEAR", 31, 53.457, agent="PEAK").consumer("MILL", 30).consumer("RIVAL", 123.457)
    sketch.add("contracts", contract="K1", kind="fixed", seller="GEN", buyer="MILL", value=10)
    return sketch, sketch.draft()


def statement(market, agent, language):
    return write_statements(market[0].workspace, market[1], language, [agent], quiet)


def explanations(page):
    """The text of each line's explanation."""
    found = re.findall(r'<details class="explanation">(.*?)</td>', content(page), re.S)
    return [" ".join(unescape(re.sub("<[^>]+>", " ", each)).split()) for each in found]


def test_the_spot_line_shows_metered_energy_less_contracts_on_the_page_and_in_the_workbook(market):
    workbook, _, page = statement(market, "MILL", "en")
    assert (
        "Spot energy purchase −14,880 MWh 31.00 ARS/MWh −461,280.00 "
        "Metered energy −22,320 MWh Covered by contracts 7,440 MWh"
    ) in words(page)
    book = openpyxl.load_workbook(workbook)
    line = ("MILL", None, "Spot energy purchase", -14_880, "MWh", 31, "ARS/MWh", -461_280)
    assert line in [row[:8] for row in book["Lines"].values]
    assert (*line[:3], -22_320, 7_440, -14_880) in book["Metered energy and contracts"].values


def test_each_line_opens_into_its_explanation_down_to_a_reading_with_no_script(market):
    page = statement(market, "MILL", "en")[-1]
    trees = explanations(page)
    assert len(trees) == content(page).count('<tr class="line">') and "<script" not in page.read_text("utf-8")
    for expected in ("30 - 10 = 20 MWh", "M-MILL", "K1", "inputs/2001-07/smec/hourly.csv, line"):
        assert expected in trees[0].replace("−", "-")


def test_the_explanations_follow_the_documents_language_and_not_the_users(market, monkeypatch):
    paths = statement(market, "MILL", "es")
    assert "hourly.csv, línea" in explanations(paths[-1])[0]
    assert foreign_words(paths, market[1]) == {}
    written = paths[-1].read_bytes()
    monkeypatch.setenv("DESPACHO_LANGUAGE", "es")
    assert statement(market, "MILL", "es")[-1].read_bytes() == written


def test_a_page_holds_no_code_reading_or_cost_of_another_agent(market):
    text = statement(market, "MILL", "en")[-1].read_text("utf-8")
    assert re.findall(r"RIVAL|PEAK|DEAR|CHEAP|19\.83|123[.,]457|53[.,]457", text) == []
    assert "123.457" in " ".join(explanations(statement(market, "RIVAL", "en")[-1]))


def agreements(draft):
    """The agents on each row of the tables of agreements. A unit stands for its agent."""
    tables = ("inputs.toll_agreements", "inputs.primary_agreements", "inputs.traded_shares")
    with draft.connect("parties", *tables) as database:
        agent_of = dict(database.execute("select party, agent from parties").fetchall())
        rows = [row for table in tables for row in database.execute(f"from {table}").fetchall()]
    return [{agent_of.get(cell, cell) for cell in row} for row in rows]


def test_no_page_of_the_demo_names_an_agent_that_its_own_has_no_dealings_with(earlier_demos, tmp_path):
    workspace, draft = earlier_demos["ar-1999"]
    pages = [path for path in write_statements(workspace, draft, "en", [], quiet) if path.suffix == ".html"]
    agreed, named = agreements(draft), set()
    for page in pages:
        agent = page.name.split("-")[1]
        (tmp_path / agent).mkdir()
        shutil.copy(page, tmp_path / agent)
        named |= {(agent, word) for word, _ in leaks(draft, agent, tmp_path / agent)}  # but for contracts' parties
    assert len(pages) > 20
    assert [pair for pair in named if not any(set(pair) <= parties for parties in agreed)] == []

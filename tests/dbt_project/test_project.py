"""What holds the project together: every table is declared, described and reached."""

import re

import pytest
import yaml

from assets.engine.checks import checks
from assets.engine.concepts import concepts
from assets.engine.graph import Stage, every_node, graph, models
from assets.engine.lineage import column_lineage
from assets.engine.templates import PROJECT
from assets.reports.documents.language import WORDS
from assets.workspace.rule_sets import COUNTRIES
from assets.workspace.schemas import SEASON_TABLES
from assets.workspace.schemas.derived import BUILT_IN
from assets.workspace.schemas.programmed import RECORDED
from assets.workspace.schemas.season import OWN

in_each_country = pytest.mark.parametrize("country", COUNTRIES, ids=lambda country: country.name)


def test_dbts_sources_are_the_tables_that_python_makes():
    sources = yaml.safe_load((PROJECT / "models" / "staging" / "_sources.yml").read_text())["sources"]
    declared = {
        f"{source['name']}.{table['name']}".removeprefix("solved.") for source in sources for table in source["tables"]
    }
    assert declared == {
        node.name
        for country in COUNTRIES
        for node in every_node(country).values()
        if node.stage in (Stage.INGEST, Stage.SOLVE, Stage.ALLOCATE)
    }


def test_a_season_reads_only_the_tables_that_it_loads():
    loaded = {f"inputs.{name}" for name in (*SEASON_TABLES, *BUILT_IN, *RECORDED) if name != "funds"}
    assert {name for name in graph(of_season=True) if name.startswith("inputs.")} == loaded
    assert not {f"inputs.{table.name}" for table in OWN} & set(graph())


@in_each_country
def test_every_model_says_its_grain_and_its_article(country):
    assert [
        name
        for name, model in models(country).items()
        if not re.match(r"(?s)(?=.*(One|one|Terms)).*(§|Anexo|Capítulo|ROME)", model.description)
    ] == []


@in_each_country
def test_every_concept_is_described_and_in_the_ledger(country):
    modelled = {name for name, model in models(country).items() if model.path.parent.name == "concepts"}
    assert modelled == set(concepts(country)) == graph(False, country)["ledger"].reads
    for about in concepts(country).values():
        assert set(about["title"]) == set(about["formula"]) == {"es", "en"}
        assert about["evidence"] and set(about["evidence"]) <= set(graph(False, country))
        assert f"family_{about['family']}" in WORDS


@in_each_country
def test_every_check_has_its_words(country):
    assert set(checks(False, country) | checks(True, country)) <= set(WORDS["values"])


@pytest.mark.slow
def test_columns_lead_back_to_the_readings():
    lineage = column_lineage()
    reached, frontier = set(), {("ledger", "amount")}
    while frontier:
        reached |= frontier
        frontier = {
            tuple(pair) for table, column in frontier for pair in lineage.get(table, {}).get(column, ())
        } - reached
    assert {("inputs.readings", "kwh"), ("inputs.nodes", "node_factor"), ("area_prices", "price")} <= reached
    assert ("inputs.agents", "name") not in reached

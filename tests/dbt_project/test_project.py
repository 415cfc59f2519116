"""What holds the project together: every table is declared, described and reached."""

import re

import yaml

from assets.modelling.checks import checks
from assets.modelling.concepts import concepts
from assets.modelling.graph import Stage, every_node, graph, models
from assets.modelling.lineage import table_columns
from assets.modelling.templates import PROJECT
from assets.reports.documents.language import WORDS
from assets.workspace.schemas import SEASON_TABLES
from assets.workspace.schemas.derived import BUILT_IN
from assets.workspace.schemas.programmed import RECORDED
from assets.workspace.schemas.season import OWN


def test_dbts_sources_are_the_tables_that_python_makes():
    sources = yaml.safe_load((PROJECT / "models" / "_sources.yml").read_text())["sources"]
    declared = {
        f"{source['name']}.{table['name']}".removeprefix("solved.") for source in sources for table in source["tables"]
    }
    assert declared == {
        node.name for node in every_node().values() if node.stage in (Stage.INGEST, Stage.SOLVE, Stage.ALLOCATE)
    }


def test_a_season_reads_only_the_tables_that_it_loads():
    loaded = {f"inputs.{name}" for name in (*SEASON_TABLES, *BUILT_IN, *RECORDED)}
    assert {name for name in graph(of_season=True) if name.startswith("inputs.")} == loaded
    assert not {f"inputs.{table.name}" for table in OWN} & set(graph())


def test_every_model_says_its_grain_and_its_article():
    assert [
        name
        for name, model in models().items()
        if not re.match(r"(?s)(?=.*(One|one|Terms)).*(§|Anexo|Capítulo)", model.description)
    ] == []


def test_every_concept_is_described_and_in_the_ledger():
    modelled = {name for name, model in models().items() if model.path.parent.name == "concepts"}
    assert modelled == set(concepts()) == graph()["ledger"].reads
    for about in concepts().values():
        assert set(about["title"]) == set(about["formula"]) == {"es", "en"}
        assert about["evidence"] and set(about["evidence"]) <= set(graph())
        assert f"family_{about['family']}" in WORDS


def test_every_check_has_its_words():
    assert set(checks() | checks(of_season=True)) <= set(WORDS["values"])


def test_columns_lead_back_to_the_readings(tmp_path):
    columns = table_columns(tmp_path)
    reached, frontier = set(), {("ledger", "amount")}
    while frontier:
        reached |= frontier
        frontier = {
            tuple(pair) for table, column in frontier for pair in columns[table]["made_from"].get(column, ())
        } - reached
    assert {("inputs.readings", "kwh"), ("inputs.nodes", "node_factor"), ("area_prices", "price")} <= reached
    assert ("inputs.agents", "name") not in reached

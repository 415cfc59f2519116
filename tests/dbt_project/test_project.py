"""What holds the project together: every table is declared, described, tested and reached."""

import json
import re
from graphlib import TopologicalSorter

import pytest

from assets.engine.cache import compiled_file
from assets.engine.dbt.manifests import whole_manifest
from assets.engine.input_sources import SOURCES_FILE, sources_yml
from assets.engine.project import project
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.documents.language import WORDS
from assets.reports.month_export import EXPORTS
from assets.reports.programme_export import PROGRAMME_EXPORTS, RESULTS_EXPORTS
from assets.reports.season_export import SEASON_EXPORTS
from assets.workspace.period import Kind
from assets.workspace.rule_sets import ARGENTINA, COUNTRIES
from assets.workspace.schemas import tables_of
from assets.workspace.schemas.derived import BUILT_IN
from assets.workspace.schemas.recorded import RECORDED
from tests.support.project import all_tables, checks, concepts, models

in_each_country = pytest.mark.parametrize("country", COUNTRIES, ids=lambda country: country.name)
ALL_EXPORTS = (EXPORTS, CAPACITY_EXPORTS, SEASON_EXPORTS, PROGRAMME_EXPORTS, RESULTS_EXPORTS)
EXPORTED = {each.source or name for known in ALL_EXPORTS for name, each in known.items()}


def test_dbts_sources_are_the_input_tables_as_their_schemas_declare_them():
    assert SOURCES_FILE.read_text(encoding="utf-8") == sources_yml(), "Run `make docs`."


def test_a_season_reads_only_the_tables_that_it_loads():
    of_season = tables_of("argentina", Kind.SEASON).keys()
    unread = ("funds", "programme_span", "results_day", "alternative_schedule")
    loaded = {f"inputs.{name}" for name in (*of_season, *BUILT_IN, *RECORDED) if name not in unread}
    assert {name for name in all_tables(Kind.SEASON) if name.startswith("inputs.")} == loaded
    assert not {f"inputs.{name}" for name in of_season - tables_of("argentina", Kind.MONTH).keys()} & set(all_tables())


@in_each_country
def test_every_model_says_its_grain_and_its_article(country):
    described = re.compile(r"(?s)(One (row|term)|At most one row|No rows).*(§|Anexo|Capítulo|ROME|Res\. )")
    assert [name for name, model in models(country).items() if not described.match(model.description)] == []


@in_each_country
def test_every_model_has_a_test_of_its_key_or_says_why_not(country):
    nodes = whole_manifest(country).nodes.values()
    generic = [node for node in nodes if getattr(node, "test_metadata", None)]
    keyed = {test.attached_node for test in generic if test.test_metadata.name in ("unique_key", "at_most_one_row")}
    untested = [node for node in nodes if node.resource_type == "model" and node.unique_id not in keyed]
    assert [node.name for node in untested if not node.config.meta.get("no_key")] == []
    assert len(untested) < 10


@in_each_country
def test_every_exported_table_has_a_contract_and_describes_each_column(country):
    manifest, tables = whole_manifest(country), project(country).tables
    exported = [node for node in manifest.nodes.values() if node.resource_type == "model" and node.name in EXPORTED]
    assert len(exported) > 20
    assert [node.name for node in exported if not node.config.contract.enforced] == []
    columns = ((name, *each) for name in EXPORTED & tables.keys() for each in tables[name].columns.items())
    assert [(table, name) for table, name, column in columns if not column.description] == []


def test_every_export_is_of_a_table_that_dbt_describes():
    results = {each.name for each in whole_manifest(ARGENTINA).sources.values() if each.source_name == "results"}
    assert results | {name for country in COUNTRIES for name in project(country).tables} >= EXPORTED


@in_each_country
@pytest.mark.parametrize("kind", [Kind.MONTH, Kind.SEASON])
def test_groups_form_no_cycle(country, kind):
    tables, reads = all_tables(kind, country), {}
    for table in tables.values():
        # A month never fills a programme's forecasts, so their own parents do not count.
        groups = {tables[name].group for name in table.reads & tables.keys() if "/programme/" not in table.path}
        reads.setdefault(table.group, set()).update(groups - {table.group})
    assert next(TopologicalSorter(reads).static_order()) == "inputs"
    assert len(reads) <= 10  # Dagster adds `results` and `unused`


@in_each_country
def test_every_concept_is_described_and_in_the_ledger(country):
    modelled = {name for name, model in models(country).items() if "/marts/charges/" in model.path}
    assert modelled == set(concepts(country)) == set(models(country)["ledger"].reads)
    for about in concepts(country).values():
        assert set(about["title"]) == set(about["formula"]) == {"es", "en"}
        assert about["evidence"] and set(about["evidence"]) <= set(all_tables(Kind.MONTH, country))
        assert f"family_{about['family']}" in WORDS


@in_each_country
def test_every_check_of_results_has_its_words_and_runs_in_the_step_of_its_table(country):
    compiled = project(country)
    assert {name for kind in Kind for name in checks(kind, country)} <= set(WORDS["values"])
    for check in compiled.result_checks.values():
        steps = list(type(compiled.tables[check.table].step))
        assert check.description
        assert max(steps.index(compiled.tables[name].step) for name in check.reads) <= steps.index(
            compiled.tables[check.table].step
        )


@in_each_country
def test_every_check_of_inputs_names_real_tables_and_settings(country):
    compiled = project(country)
    for check in compiled.input_checks.values():
        assert check.meta.keys() <= {"damages", "row_by_row", "not_for"}, check.name
        assert set(check.meta.get("not_for", ())) <= {"rules_standing_alone", *(kind.tag for kind in Kind)}, check.name
        assert f"inputs.{check.meta.get('damages', 'units')}" in compiled.tables, check.name


def test_columns_lead_back_to_the_readings():
    lineage = json.loads(compiled_file(ARGENTINA, "lineage.json"))
    reached, frontier = set(), {("ledger", "amount")}
    while frontier:
        reached |= frontier
        frontier = {
            tuple(pair) for table, column in frontier for pair in lineage.get(table, {}).get(column, ())
        } - reached
    assert {("inputs.readings", "kwh"), ("inputs.nodes", "node_factor"), ("area_prices", "price")} <= reached
    assert ("inputs.agents", "name") not in reached

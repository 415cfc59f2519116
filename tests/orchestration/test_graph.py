"""The graph that Dagster shows: it holds what the workspace uses, and tells what a run changed."""

import shutil
from datetime import datetime
from graphlib import TopologicalSorter
from pathlib import Path
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from assets.reports.month_export import EXPORTS
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.schemas import tables_of
from orchestration.definitions import definitions
from orchestration.instance import open_instance
from orchestration.names import SETTLE_JOB
from orchestration.outline import Outline
from tests.support.commands import despacho, exported
from tests.support.project import all_tables
from tests.support.seasons import issue_season, offering_all, outlook

JULY = "2001-07"


def graph_of(workspace):
    loaded = definitions(workspace).get_repository_def()
    loaded.load_all_definitions()
    return loaded.asset_graph


def node(graph, name):
    return graph.get(dg.AssetKey.from_user_string(name))


def upstream(graph, name):
    return {key.to_user_string() for key in graph.get_ancestor_asset_keys(dg.AssetKey.from_user_string(name))}


@pytest.fixture(scope="module")
def merit_order(tmp_path_factory):
    case = Path(__file__).parents[1] / "scenarios" / "cases" / "merit-order"
    return graph_of(Workspace.open(shutil.copytree(case, tmp_path_factory.mktemp("graph") / "case")))


def test_a_charge_has_few_assets_upstream_and_the_readings_among_them(merit_order):
    above = upstream(merit_order, "spot_energy_purchase")
    assert len(above) <= 70
    assert {"inputs/readings", "energy", "costs", "dispatch", "area_prices", "prices", "positions"} <= above
    assert "inputs/contracts" not in above


def test_a_month_has_at_most_twelve_groups_and_no_cycle_between_them(merit_order):
    reads = {}
    for each in (each for each in merit_order.asset_nodes if "/" not in each.group_name):
        parents = {merit_order.get(key).group_name for key in each.parent_keys}
        reads.setdefault(each.group_name, set()).update(parents - {each.group_name})
    assert len(list(TopologicalSorter(reads).static_order())) <= 12


def test_every_asset_in_use_leads_to_the_draft_and_the_public_rest_stand_apart(merit_order):
    apart = [each for each in merit_order.asset_nodes if each.group_name == "unused"]
    assert not any(each.parent_keys or each.child_keys for each in apart)
    keys = {key.to_user_string() for key in merit_order.get_all_asset_keys()}
    prefixes = ("", "season/", "update/", "week/", "day/", "results/")
    results = {prefix + name for prefix in prefixes for name in ("draft", "report", "revision")}
    assert keys - upstream(merit_order, "draft") == results | {each.key.to_user_string() for each in apart}
    assert {f"inputs/{name}" for name in tables_of("argentina", Kind.MONTH)} | (EXPORTS.keys() & all_tables()) <= keys
    assert not node(merit_order, "revision").is_materializable
    policies = {merit_order.get(key).backfill_policy for key in merit_order.materializable_asset_keys}
    assert policies == {dg.BackfillPolicy.multi_run(1)}


def test_a_page_shows_its_sql_or_function_and_its_columns(merit_order):
    assert all(each.description for each in merit_order.asset_nodes)
    assert "from {{ ref('positions') }}" in node(merit_order, "spot_energy_purchase").description
    assert "def solve(" in node(merit_order, "dispatch").description
    assert "`inputs/units.csv`" in node(merit_order, "inputs/units").description
    for name in ("ledger", "spot_energy_purchase", "dispatch", "inputs/units", "inputs/readings"):
        assert all(each.description for each in node(merit_order, name).metadata["dagster/column_schema"].columns), name
    made_from = node(merit_order, "ledger").metadata["dagster/column_lineage"].deps_by_column["amount"]
    assert dg.TableColumnDep(dg.AssetKey("spot_energy_purchase"), "amount") in made_from


def test_the_last_partition_is_this_month_unless_a_later_one_has_inputs(market):
    def last_month():
        return node(graph_of(market.workspace), "ledger").partitions_def.get_last_partition_key()

    today = datetime.now(ZoneInfo("Etc/GMT+3"))
    market.write()
    assert last_month() == f"{today:%Y-%m}"
    (market.root / "inputs" / f"{today.year + 1}-03").mkdir()
    assert last_month() == f"{today.year + 1}-03"


def test_a_table_joins_the_graph_once_its_file_has_rows(market):
    market.write().put("inputs/given_charges.csv", "agent,from,to,concept,amount\n")
    assert "inputs.given_charges" not in Outline.of(market.workspace).tables[Kind.MONTH]
    market.put("inputs/given_charges.csv", "agent,from,to,concept,amount\nMILL\n")
    assert {"inputs.given_charges", "reactive_charge"} <= set(Outline.of(market.workspace).tables[Kind.MONTH])


@pytest.mark.slow
def test_a_season_is_one_asset_upstream_of_a_month(tmp_path):
    sketch = offering_all(outlook(tmp_path)).priced(30)
    issue_season(sketch)
    graph = graph_of(sketch.workspace)
    assert {name for name in upstream(graph, "ledger") if name.startswith("season/")} == {"season/revision"}
    assert node(graph, "inputs/seasonal_prices").parent_keys == {dg.AssetKey(["season", "revision"])}
    assert "season/inputs/demand_outlook" in upstream(graph, "season/draft")


@pytest.mark.slow
def test_a_graph_from_before_a_file_was_added_still_settles_it_and_an_unused_asset_can_be_made(market):
    prices = market.priced().tables.pop("seasonal_prices")
    loaded = definitions(market.write().workspace)
    market.tables["seasonal_prices"] = prices
    market.write()
    loaded.resolve_job_def(SETTLE_JOB).execute_in_process(partition_key=JULY)
    ledger = {(row["party"], row["concept"]): row["amount"] for row in exported(market.root, "ledger", JULY)}
    assert ledger["CITY", "seasonal_energy_purchase"] == f"{-170 * 372 * 25}.00"
    made = loaded.resolve_implicit_global_asset_job_def().execute_in_process(
        partition_key=JULY, asset_selection=[dg.AssetKey("contract_bills")]
    )
    (event,) = made.get_asset_materialization_events()
    assert event.materialization.metadata["dagster/row_count"].value == 0


@pytest.mark.slow
def test_a_table_that_a_correction_empties_is_reported_as_empty(market):
    despacho("run", JULY, workspace=market.write().root)
    despacho("run", JULY, workspace=market.priced().write().root)
    with open_instance(market.workspace) as instance:
        latest = instance.get_latest_materialization_event(dg.AssetKey("dispatch")).asset_materialization
    assert latest.metadata["dagster/row_count"].value == 0


def test_a_real_run_and_its_correction_through_dagster_and_dbt(market):
    """The one test of `make test` that takes a month through the installed command."""

    def materialisations():
        with open_instance(market.workspace) as instance:
            events = instance.get_latest_materialization_events(instance.all_asset_keys())
            return {key.to_user_string(): event for key, event in events.items() if event}

    def versions(events):
        tags = {name: event.asset_materialization.tags or {} for name, event in events.items()}
        return {name: each.get("dagster/data_version") for name, each in tags.items()}

    def rows(table):
        return [record.data for record in table.records]

    despacho("run", JULY, workspace=market.write().root)
    first = materialisations()
    steps = {name: first[name].step_key for name in ("inputs/readings", "energy", "dispatch", "ledger")}
    assert list(steps.values()) == ["read_inputs", "check_and_prepare", "dispatch_and_build", "settle"]
    assert rows(first["inputs/units"].asset_materialization.metadata["files"]) == [
        {"file": "inputs/units.csv", "rows": "2"}
    ]
    assert len(rows(first["prices"].asset_materialization.metadata["first rows"])) == 5

    despacho("issue", JULY, workspace=market.root)
    market.tables["seasonal_prices"][0]["price"] = 26
    despacho("run", JULY, workspace=market.write().root)
    second = materialisations()
    changed = {name for name, version in versions(second).items() if versions(first).get(name) != version}
    assert {"inputs/seasonal_prices", "seasonal_energy_purchase", "ledger", "draft"} <= changed
    assert not changed & {"inputs/readings", "energy", "dispatch", "prices", "positions", "spot_energy_purchase"}
    assert second["dispatch"].run_id == first["dispatch"].run_id  # the correction cannot reach it
    assert second["spot_energy_purchase"].asset_materialization.metadata["rebuilt"].value is False

    draft = second["draft"].asset_materialization.metadata
    assert draft["collected from agents"].value == f"{170 * 372 * 26 + 30 * 372 * 50:,}.00 ARS"
    assert {"party": "CITY", "difference": f"{-170 * 372:,}.00"}.items() <= rows(draft["largest adjustments"])[
        0
    ].items()
    assert "No earlier July is on record" in str(rows(draft["notes"]))
    with open_instance(market.workspace) as instance:
        key = dg.AssetCheckKey(dg.AssetKey("ledger"), "all_energy_is_settled")
        latest = instance.event_log_storage.get_latest_asset_check_execution_by_key([key])[key]
        assert (latest.partition, latest.status.value) == (JULY, "SUCCEEDED")

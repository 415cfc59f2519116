"""A workspace's own rules in Dagster's graph, its jobs and its sensor, and under `despacho dbt`."""

import json

import dagster as dg
import pytest

from assets.workspace import digests
from orchestration.definitions import definitions
from orchestration.instance import open_instance
from orchestration.names import SETTLE_JOB
from orchestration.outline import Outline
from tests.support.commands import despacho, exported
from tests.support.own_rules import FEE, FEE_PRICE, charge_yml, mill, put_fee, put_rule
from tests.support.sketch import Sketch

pytestmark = pytest.mark.slow
HALF = {
    "spot_energy_purchase.sql": """
        select {{ term(party='party', start='start', quantity='quantity', price='price', factor='0.5', rule="'R'") }}
        from {{ ref('spot_energy_purchase') }}
    """,
    "half.yml": charge_yml("spot_energy_purchase"),
}


def loaded(sketch):
    repository = definitions(sketch.write().workspace).get_repository_def()
    repository.load_all_definitions()
    return repository


def lines(sketch, month):
    return {row["concept"]: row["amount"] for row in exported(sketch.root, "ledger", month) if row["party"] == "MILL"}


def test_a_charge_is_an_asset_between_the_meters_and_the_ledger_with_its_sql_columns_and_checks(sketch):
    described = charge_yml("fee").replace(
        "    config", "    description: 'A fee ![a](http://a.invalid) <b>'\n    config"
    )
    graph = loaded(put_fee(mill(sketch), {"fee.yml": described, "fee.sql": "-- ```\n" + FEE})).asset_graph
    fee = graph.get(dg.AssetKey("fee"))
    assert fee.group_name == "own_rules" and fee.child_keys == {dg.AssetKey("ledger")}
    assert dg.AssetKey(["inputs", "readings"]) in graph.get_ancestor_asset_keys(fee.key)
    assert dg.AssetKey("spot_energy_purchase") in graph.get_ancestor_asset_keys(dg.AssetKey("ledger"))
    assert fee.description.startswith(r"A fee \!\[a\](http\://a.invalid) \<b\>")
    assert "````sql\n-- ```" in fee.description and "ref('energy')" in fee.description
    made_from = fee.metadata["dagster/column_lineage"]
    assert dg.TableColumnDep(dg.AssetKey("energy"), "mwh") in made_from.deps_by_column["quantity"]
    assert {key.name for key in fee.check_keys} == {"fee_terms_are_sound", "fee_has_terms"}


def test_one_graph_settles_months_with_no_rule_an_added_charge_a_replaced_one_and_a_rule_alone(tmp_path):
    sketch = mill(Sketch(tmp_path, "2001-06", months=4))
    put_fee(sketch, settings='last_month = "2001-07"')
    put_rule(sketch, HALF, "half", 'last_month = "2001-08"\nreplaces = ["spot_energy_purchase"]', "2001-08")
    put_fee(sketch, name="alone", first="2001-09", settings="stands_alone = true")
    job = loaded(sketch).get_job(SETTLE_JOB)
    for month in sketch.months:
        done = job.execute_in_process(partition_key=str(month))
        assert len(done.get_asset_materialization_events()) == len(job.asset_layer.selected_asset_keys)
        assert all(each.passed for each in done.get_asset_check_evaluations())
    assert [lines(sketch, month) for month in sketch.months] == [
        {"spot_energy_purchase": "-216000.00"},
        {"spot_energy_purchase": "-223200.00", "fee": "-44640.00"},
        {"spot_energy_purchase": "-111600.00"},
        {"fee": "-43200.00"},
    ]


def test_a_rule_with_a_mistake_leaves_the_graph_loadable_and_fails_its_months_run(sketch):
    before = Outline.of(put_fee(mill(sketch)).write().workspace)
    job = loaded(sketch.put("rules/fee/fee.sql", FEE + " and nothing")).get_job(SETTLE_JOB)
    assert Outline.of(sketch.workspace) != before
    with pytest.raises(dg.Failure, match=r"rules/fee/fee\.sql: The compiled SQL"):
        job.execute_in_process(partition_key="2001-07")
    assert json.loads(despacho("status", "--json", workspace=sketch.root).stdout)["periods"][0]["last_run"]["cause"]


def test_the_sensor_notices_a_new_rule_and_each_change_to_it(sketch, monkeypatch):
    monkeypatch.setattr(digests, "_COARSEST_CLOCK_SECONDS", 0)  # so that the sensor trusts the files' times at once
    despacho("run", "2001-07", workspace=mill(sketch).write().root)
    repository, cursor = definitions(sketch.workspace).get_repository_def(), None

    def look_twice_and_run(instance):
        nonlocal cursor
        for _ in range(2):
            context = dg.build_sensor_context(instance, cursor, repository_def=repository)
            tick = repository.get_sensor_def("changed_inputs").evaluate_tick(context)
            cursor = tick.cursor
        for request in tick.run_requests:
            repository.get_job(SETTLE_JOB).execute_in_process(
                request.run_config, instance, "2001-07", tags=request.tags
            )
        return len(tick.run_requests), lines(sketch, "2001-07").get("fee")

    with open_instance(sketch.workspace) as instance:
        assert look_twice_and_run(instance) == (0, None)
        put_fee(sketch)
        assert look_twice_and_run(instance) == (1, "-44640.00")
        assert look_twice_and_run(instance) == (0, "-44640.00")
        sketch.put("rules/fee/parameters.csv", FEE_PRICE.replace(",2,", ",3,"))
        assert look_twice_and_run(instance) == (1, "-66960.00")
        sketch.put("rules/fee/fee.sql", FEE + " and day(start) = 1")
        assert look_twice_and_run(instance) == (1, "-2160.00")


def test_a_rerun_from_the_command_line_follows_every_kind_of_change(sketch):
    def rerun():
        despacho("run", "2001-07", workspace=sketch.root)
        return lines(sketch, "2001-07")

    put_fee(mill(sketch)).write()
    assert rerun() == {"spot_energy_purchase": "-223200.00", "fee": "-44640.00"}
    put_fee(sketch, HALF, settings='replaces = ["spot_energy_purchase"]')
    assert rerun() == {"spot_energy_purchase": "-111600.00", "fee": "-44640.00"}
    for name in HALF:
        (sketch.root / "rules/fee" / name).unlink()
    put_fee(sketch, settings="stands_alone = true")
    assert rerun() == {"fee": "-44640.00"}
    put_fee(sketch, first="2001-08")
    assert rerun() == {"spot_energy_purchase": "-223200.00"}


@pytest.mark.parametrize("settings", ['replaces = ["spot_energy_purchase"]', "stands_alone = true"])
def test_dbt_builds_tests_and_documents_them_but_never_renders_their_text(sketch, monkeypatch, settings):
    monkeypatch.setenv("DESPACHO_SECRET", "not-for-a-rule")
    smuggled = {"smuggled.sql": """select '{{ '{{' }} env_var("DESPACHO_SECRET") {{ '}}' }}' as text"""}
    put_fee(mill(sketch), smuggled | (HALF if "replaces" in settings else {}), settings=settings).write()

    def dbt(*arguments, status=0):
        return despacho("dbt", "2001-07", "-w", sketch.root, "--", *arguments, status=status).stdout

    built = dbt("build")
    assert "PASS fee_terms_are_sound" in built and "ERROR=0" in built
    shown = dbt("show", "--select", "smuggled", "--output", "json")
    assert "env_var" in shown and "not-for-a-rule" not in shown
    total = "select sum(amount) as total from {{ ref('fee') }}"
    assert "44,640" in dbt("show", "--inline", total)
    assert "disabled" in dbt("show", "--inline", f"from read_text('{sketch.root}/market.toml')", status=2)
    dbt("docs", "generate")
    assert (
        "model.despacho.fee" in json.loads((sketch.root / "work/dbt/2001-07/target/catalog.json").read_text())["nodes"]
    )

"""Whole runs, through Dagster and dbt."""

import os
import random
import shutil
import signal
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from zipfile import ZipFile

import dagster as dg
import pytest

from assets.results.verify import damaged_files
from assets.workspace.database import connect, content_digest
from assets.workspace.digests import file_digest
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import current_draft, open_snapshot
from orchestration.definitions import definitions
from orchestration.instance import open_instance
from orchestration.names import SETTLE_JOB
from tests.support.commands import DESPACHO, despacho, exported
from tests.support.project import all_tables, checks
from tests.support.servers import listen_for_interrupts
from tests.support.sketch import small_market


def shuffled_copy(source, root):
    """The same inputs, with the rows of each table and the files of each archive in another order."""
    shutil.copytree(source / "inputs", root / "inputs")
    shutil.copy(source / "market.toml", root)
    order = random.Random(12)
    for path in sorted(root.rglob("*.csv")):
        lines = path.read_bytes().splitlines()
        top = 2 if path.name == "lecturas.csv" else 1  # it has a title
        path.write_bytes(b"\n".join([*lines[:top], *order.sample(lines[top:], len(lines[top:])), b""]))
    for path in root.rglob("*.zip"):
        with ZipFile(source / path.relative_to(root)) as old, ZipFile(path, "w") as new:
            for name in reversed(old.namelist()):
                new.writestr(name, old.read(name))
    return Workspace.open(root)


def test_dbt_gives_the_direct_runs_tables_in_any_order_zone_locale_hash_seed_and_count_of_cores(demo, tmp_path):
    workspace, month = shuffled_copy(demo[0].root, tmp_path / "demo"), demo[0].market.first_month
    odd = {"TZ": "Pacific/Kiritimati", "LC_ALL": "POSIX", "PYTHONCOERCECLOCALE": "0", "PYTHONHASHSEED": "4242"}
    one_core = {min(os.sched_getaffinity(0))}
    settings = {"env": os.environ | odd, "preexec_fn": lambda: os.sched_setaffinity(0, one_core)}
    printed = despacho("run", month, workspace=workspace.root, **settings).stdout
    assert f"{len(checks()) - 1} passed; see above for node_factors_converged\n" in printed
    draft, direct, database = open_snapshot(workspace, month), open_snapshot(demo[0], month), connect()

    def content(snapshot, name):
        but_places = "columns(lambda name: not regexp_matches(name, '(^|_)(file|line)$'))"
        return content_digest(database, f"(select {but_places} from {snapshot.scan(name)})")

    assert [name for name in all_tables() if content(draft, name) != content(direct, name)] == []

    assert "Nothing has changed" in despacho("run", draft.month, workspace=workspace.root).stdout
    with open_instance(workspace) as instance:
        assert [run.job_name for run in instance.get_runs()] == [SETTLE_JOB]
        event = instance.get_latest_materialization_event(dg.AssetKey("ledger"))
        assert (
            event.asset_materialization.metadata["dagster/row_count"].value
            == draft.manifest["tables"]["ledger"]["rows"]
        )


@pytest.mark.slow
def test_three_months_a_correction_the_sensor_and_a_second_revision(tmp_path):
    market = small_market(tmp_path, months=3).write()
    despacho("run", "2001-07..2001-09", "--chain", workspace=tmp_path)
    for month in market.months:
        assert despacho("issue", month, "--note", "First", workspace=tmp_path).stderr == f"{month}: issuing\n"
    first = tmp_path / "revisions/2001-07/1"
    checksums = {path: file_digest(path) for path in first.rglob("*.*")}
    despacho("run", "2001-07", "--chain", workspace=tmp_path)
    assert despacho("export", "adjustments", "2001-07", workspace=tmp_path).stdout.count("\n") == 1

    market.put("inputs/2001-07/smec/corrections/mill.csv", "meter,channel,end,kwh\nM-MILL,2,2001-07-05 12:15,7000\n")
    loaded = definitions(market.workspace).get_repository_def()
    with open_instance(market.workspace) as instance:
        sensor, cursor = loaded.get_sensor_def("changed_inputs"), None
        for _ in range(2):
            result = sensor.evaluate_tick(dg.build_sensor_context(instance, cursor, repository_def=loaded))
            cursor = result.cursor
        (request,) = result.run_requests
        loaded.get_job(SETTLE_JOB).execute_in_process(request.run_config, instance, request.partition_key)
    despacho("issue", "2001-07", "--note", "MILL's meter", workspace=tmp_path)

    # A quarter hour of 7,000 kWh in place of 7,500, at 30.
    adjustments = exported(tmp_path, "adjustments", "2001-07", "--revision", 2)
    assert [(row["party"], row["difference"]) for row in adjustments] == [
        ("MILL", "15.00"),
        ("STABILISATION_FUND", "-15.00"),
    ]
    assert {path: file_digest(path) for path in first.rglob("*.*")} == checksums
    assert damaged_files(open_snapshot(market.workspace, market.month, 1)) == []
    assert "the result of 2001-07 changed" in despacho("status", workspace=tmp_path).stdout


@pytest.mark.slow
def test_six_months_side_by_side_equal_a_serial_run_while_another_process_exports(tmp_path):
    serial, parallel = (small_market(tmp_path / name, months=6).write() for name in ("serial", "parallel"))
    parallel.tables["seasonal_prices"][0]["price"] = 99
    parallel.draft()  # an older draft, for the reader to be caught between the two
    parallel.tables["seasonal_prices"][0]["price"] = 25
    parallel.write()
    seen, is_done = set(), threading.Event()

    def read():
        while not is_done.wait(3):
            ledger = exported(parallel.root, "ledger", "2001-07")
            seen.add((sum(Decimal(row["amount"]) for row in ledger), len(ledger), ledger[0]["amount"]))

    with ThreadPoolExecutor(1) as pool:
        reader = pool.submit(read)
        try:
            despacho("run", "2001-07..2001-12", "--jobs", 3, workspace=parallel.root)
        finally:
            is_done.set()
        reader.result()
    assert seen == {(0, 7, "-6260760.00"), (0, 7, "-1581000.00")}
    for month in serial.months:
        ledger = content_digest(open_snapshot(parallel.workspace, month).connect("ledger"), "ledger")
        assert ledger == content_digest(serial.settle(month).run.database, "ledger")


@pytest.mark.slow
def test_a_backfill_of_part_of_the_graph_publishes_nothing_and_the_draft_alone_catches_up(market):
    job = definitions(market.write().workspace).resolve_job_def(SETTLE_JOB)
    job.execute_in_process(partition_key="2001-07", asset_selection=[dg.AssetKey("prices")])
    assert current_draft(market.workspace, market.month) is None
    market.tables["declarations"][2]["cost"] = market.tables["declarations"][3]["cost"] = 40
    market.write()
    caught_up = job.execute_in_process(partition_key="2001-07", asset_selection=[dg.AssetKey("draft")])
    reported = {event.asset_key.to_user_string() for event in caught_up.get_asset_materialization_events()}
    assert {"costs", "dispatch", "ledger", "draft"} <= reported and "energy" not in reported
    assert {row["price"] for row in exported(market.root, "prices", "2001-07")} == {"20.000000", "40.000000"}
    unchanged = job.execute_in_process(partition_key="2001-07")
    assert len(unchanged.get_asset_materialization_events()) == len(job.asset_layer.selected_asset_keys)


@pytest.mark.slow
def test_the_chain_job_reads_each_draft_before(tmp_path):
    market = small_market(tmp_path, months=2).write()
    config = {"ops": {"settle_in_order": {"config": {"first": "2001-07", "last": "2001-08"}}}}
    with open_instance(market.workspace) as instance:
        definitions(market.workspace).resolve_job_def("settle_chain").execute_in_process(config, instance)
    assert open_snapshot(market.workspace, market.months[1]).manifest["earlier"] == {"2001-07": None}


@pytest.mark.slow
@pytest.mark.parametrize("step", ["reading", "preparing", "dispatching"])
def test_ctrl_c_ends_a_run_without_a_traceback(market, step):
    command = [DESPACHO, "run", "2001-07", "-w", market.write().root]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=listen_for_interrupts) as process:
        next(line for line in process.stderr if step in line)
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode == 130

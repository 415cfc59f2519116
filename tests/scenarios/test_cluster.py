"""A backfill on two Celery workers, with real PostgreSQL and Redis, as docs/cluster.md sets them up."""

import json
import os
import re
import signal
import socket
import subprocess
from contextlib import ExitStack
from urllib.request import Request, urlopen

import dagster as dg
import pytest

from assets.workspace.database import content_digest
from assets.workspace.snapshots import open_snapshot
from orchestration.cluster import POSTGRES, REDIS
from orchestration.instance import open_instance
from tests.support.commands import DESPACHO, despacho
from tests.support.servers import postgres, process, redis, wait_for
from tests.support.sketch import small_market

BACKFILL = """
    mutation ($months: [String!]!) {
      launchPartitionBackfill(backfillParams: {partitionNames: $months, selector: {
        partitionSetName: "settle_month_partition_set",
        repositorySelector: {repositoryName: "__repository__", repositoryLocationName: "despacho"}
      }}) { ... on LaunchBackfillSuccess { backfillId } ... on PythonError { message } }
    }
"""


def launch_backfill(address, months):
    body = json.dumps({"query": BACKFILL, "variables": {"months": list(map(str, months))}}).encode()
    with urlopen(Request(f"{address}/graphql", body, {"Content-Type": "application/json"})) as answer:
        assert "backfillId" in (text := answer.read().decode()), text


@pytest.mark.slow
def test_six_months_on_two_workers_of_which_one_is_killed_give_the_ledgers_of_a_serial_run(tmp_path, monkeypatch):
    market = small_market(tmp_path / "shared disk [1]", months=6).write()
    with ExitStack() as stack:

        def start(*arguments):
            return stack.enter_context(process([DESPACHO, *arguments, "-w", market.root], stdout=subprocess.PIPE))

        def runs(status):
            return instance.get_runs(dg.RunsFilter(statuses=[status]))

        monkeypatch.setenv(POSTGRES, stack.enter_context(postgres()))
        monkeypatch.setenv(REDIS, stack.enter_context(redis()))
        instance = stack.enter_context(open_instance(market.workspace))
        ui, *workers = start("ui", "--port", "0"), start("worker"), start("worker")
        assert all("waits for runs" in worker.stdout.readline() for worker in workers)
        launch_backfill(re.search(r"http://127\.0\.0\.1:\d+", ui.stdout.readline())[0], market.months)

        wait_for(lambda: len(list(market.root.glob("work/runs/*.running"))) == 2, 300, "both workers to be busy")
        os.killpg(workers[0].pid, signal.SIGKILL)  # as when its machine stops
        wait_for(lambda: len(runs(dg.DagsterRunStatus.SUCCESS)) == 6, 420, "six months")

        (lost,) = runs(dg.DagsterRunStatus.FAILURE)
        retried = [each for each in runs(dg.DagsterRunStatus.SUCCESS) if each.parent_run_id == lost.run_id]
        assert [each.tags["dagster/partition"] for each in retried] == [lost.tags["dagster/partition"]]
    assert not list(market.root.rglob("*.db"))  # nothing fell back on SQLite

    serial = small_market(tmp_path / "serial", months=6)
    for month in market.months:
        ledger = content_digest(open_snapshot(market.workspace, month).connect("ledger"), "ledger")
        assert ledger == content_digest(serial.settle(month).run.database, "ledger")


def test_a_cluster_that_is_half_set_up_is_refused(market, monkeypatch):
    def refusal():
        return despacho("worker", workspace=market.root, status=1).stderr

    market.write()
    monkeypatch.delenv(REDIS, raising=False)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv(POSTGRES, f"postgresql://despacho:secret@127.0.0.1:{closed.getsockname()[1]}/despacho")
        assert f"{REDIS} is not set" in refusal()
        monkeypatch.setenv(REDIS, f"redis://127.0.0.1:{closed.getsockname()[1]}")
        said = refusal()
    assert "PostgreSQL does not answer" in said
    assert "secret" not in said

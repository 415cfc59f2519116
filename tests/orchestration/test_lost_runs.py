"""Runs that were killed, as when the machine restarts."""

import os
import signal
import subprocess
import sys

import dagster as dg
import pytest

from assets.results.last_run import KILLED, last_run
from assets.workspace.live_runs import live_run
from assets.workspace.locks import month_lock
from assets.workspace.progress import quiet
from orchestration import lost_runs
from orchestration.housekeeping import do_housekeeping
from orchestration.instance import open_instance
from orchestration.notifications.outbox import open_outbox
from tests.support.servers import process, wait_for

pytestmark = pytest.mark.slow
CHAIN = """
import sys
from assets.workspace.layout import Workspace
from orchestration.chains import chain_job
from orchestration.instance import open_instance

workspace = Workspace.open(sys.argv[1])
config = {"ops": {"settle_in_order": {"config": {"first": "2001-07", "last": "2001-07"}}}}
chain_job(workspace.root).execute_in_process(config, open_instance(workspace))
"""


def statuses(instance):
    return {run.job_name: run.status.value for run in instance.get_runs()}


def test_a_chain_and_its_month_that_were_killed_while_they_waited_for_the_lock_fail_with_one_message(market, webhook):
    workspace = market.write().workspace
    with open_instance(workspace) as instance, month_lock(workspace, market.month, quiet):
        with process([sys.executable, "-c", CHAIN, market.root], stderr=subprocess.DEVNULL) as chain:
            wait_for(lambda: len(list(workspace.work.glob("runs/*.running"))) == 2, 120, "both runs")
            do_housekeeping(workspace, instance, pytest.fail)
            assert statuses(instance) == {"settle_chain": "STARTED", "settle_month": "STARTED"}
            os.killpg(chain.pid, signal.SIGKILL)
            chain.wait()
        for _ in range(2):
            do_housekeeping(workspace, instance, pytest.fail)
        assert statuses(instance) == {"settle_chain": "FAILURE", "settle_month": "FAILURE"}
    assert webhook.received == [("Test: the run of 2001-07 failed", KILLED)]
    assert last_run(workspace, market.month).cause == KILLED
    assert list(workspace.work.glob("runs/*")) == []


def test_a_lost_run_that_a_command_with_no_addresses_finds_is_left_for_the_service_to_notify(market, webhook):
    workspace = market.write().workspace
    open_outbox(workspace)
    with open_instance(workspace) as instance:
        instance.report_run_failed(instance.add_run(dg.DagsterRun("correct")))
        with pytest.MonkeyPatch.context() as shell:
            shell.delenv("DESPACHO_NOTIFY")
            do_housekeeping(workspace, instance, pytest.fail)
        assert webhook.received == []
        do_housekeeping(workspace, instance, pytest.fail)
    assert webhook.received == [("Test: the run of correct failed", KILLED)]


def test_a_run_that_never_started_fails_after_a_while_but_a_silent_live_run_does_not(market, monkeypatch):
    workspace = market.write().workspace
    with open_instance(workspace) as instance:
        _, alive = (
            instance.add_run(dg.DagsterRun(job, status=dg.DagsterRunStatus.STARTED)) for job in ("lost", "alive")
        )
        with live_run(workspace, alive.run_id):
            do_housekeeping(workspace, instance, pytest.fail)
            assert statuses(instance) == {"lost": "STARTED", "alive": "STARTED"}
            monkeypatch.setattr(lost_runs, "_SECONDS_TO_START", -1)
            do_housekeeping(workspace, instance, pytest.fail)
        assert statuses(instance) == {"lost": "FAILURE", "alive": "STARTED"}

"""An error that nobody foresaw, in any stage, ends the installed command with a short message and a log."""

import os
import re
import textwrap
from pathlib import Path

import pytest

from assets.workspace.snapshots import current_draft, revisions
from tests.support.commands import despacho
from tests.support.seasons import offering_all, outlook
from tests.support.sketch import small_market

pytestmark = pytest.mark.slow
JULY = "2001-07"

# Python imports a module of this name as it starts, in the command and in each of its worker processes.
_SITECUSTOMIZE = """
import importlib, multiprocessing, os, pathlib, signal, time

def fail(*arguments, **options):
{before}
    raise ZeroDivisionError("injected")

for target in {targets!r}:
    module, name = target.split(":")
    owner = importlib.import_module(module)
    assert callable(getattr(owner, name)), target
    setattr(owner, name, fail)
"""

# Code that runs before the injected error. The worker for which `fails` is true waits until another worker starts.
# The other worker ignores SIGTERM and sleeps, like a run in which Dagster has caught that signal.
_WAIT_FOR_ANOTHER_WORKER = """
started = pathlib.Path(__file__).with_name("another-worker-started")
if not ({fails}):
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    started.touch()
    time.sleep(400)
while not started.exists():
    time.sleep(0.1)
"""


@pytest.fixture
def breaking(tmp_path_factory):
    """Gives an environment in which the named functions raise, and logs go to a folder of the test."""
    folder = tmp_path_factory.mktemp("breaking")

    def environment(*targets, before=""):
        source = _SITECUSTOMIZE.format(targets=targets, before=textwrap.indent(before, "    "))
        (folder / "sitecustomize.py").write_text(source)
        paths = os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))
        return os.environ | {"PYTHONPATH": paths, "XDG_STATE_HOME": str(folder), "PYTHONDONTWRITEBYTECODE": "1"}

    return environment


def assert_logged(environment, *arguments):
    said = despacho(*arguments, status=1, env=environment, timeout=300).stderr
    *_, cause, remedy = said.splitlines()
    assert cause.endswith("despacho met an unexpected error (ZeroDivisionError: injected)."), said
    log = Path(re.search(r"with this log: (.*)", remedy)[1]).read_text()
    assert "Traceback" in log and 'raise ZeroDivisionError("injected")' in log
    assert len(said.splitlines()) < 15


def test_each_stage_of_a_run_and_what_follows_it(market, breaking):
    """The stages go in order in one workspace, so each run also recovers from the one before."""
    workspace = market.write().workspace
    for stage in (
        "assets.engine.inputs:load_readings",
        "assets.engine.dbt.executor:_serve",  # the models
        "assets.dispatch.solve:dispatch",
        "assets.reserves.allocate:allocate",
        "assets.results.draft:write_table",  # in a pool of threads
    ):
        assert_logged(breaking(stage), "run", JULY, "-w", market.root)
        assert current_draft(workspace, market.month) is None, stage
    assert_logged(breaking("assets.reports.documents.report:write_report"), "run", JULY, "-w", market.root)
    assert_logged(breaking("assets.results.revision:write_manifest"), "issue", JULY, "-w", market.root)
    assert revisions(workspace, market.month) == []

    despacho("issue", JULY, workspace=market.root)
    for stage, *command in (
        ("assets.engine.inputs:input_problems", "check", JULY),
        ("assets.dispatch.argentina_prices:spot_prices", "verify", JULY),
        ("assets.engine.run:run_check", "what-if", JULY, "--set", "spot_price_cap=25"),
        ("assets.reports.export:export", "export", "ledger", JULY),
        ("assets.reports.documents.statement:write_workbook", "statement", JULY),
    ):
        assert_logged(breaking(stage), *command, "-w", market.root)


def test_months_that_run_side_by_side(tmp_path, breaking):
    small_market(tmp_path, months=3).write()
    july_fails = _WAIT_FOR_ANOTHER_WORKER.format(fails=f"str(arguments[1].month) == {JULY!r}")
    environment = breaking("assets.engine.inputs:load_readings", before=july_fails)
    assert_logged(environment, "run", "2001-07..2001-09", "-w", tmp_path)


@pytest.mark.parametrize("worker", ["SpawnProcess-1", "SpawnProcess-2"])
def test_a_month_whose_process_is_killed_beside_another(tmp_path, breaking, worker):
    small_market(tmp_path, months=2).write()
    wait = _WAIT_FOR_ANOTHER_WORKER.format(fails=f"multiprocessing.current_process().name == {worker!r}")
    killed = wait + "os.kill(os.getpid(), signal.SIGKILL)"
    environment = breaking("assets.engine.inputs:load_readings", before=killed)
    done = despacho("run", "2001-07..2001-08", workspace=tmp_path, status=1, env=environment, timeout=300)
    assert "A month's process was killed." in done.stderr


def test_a_season_and_an_import(tmp_path, breaking):
    offering_all(outlook(tmp_path / "season")).write()
    assert_logged(
        breaking("assets.season.simulating:value_and_simulate"), "season", "2001-05", "-w", tmp_path / "season"
    )
    importer = breaking("assets.importers.cammesa.workspace:Published")
    assert_logged(importer, "import", "cammesa", tmp_path, "--month", "2023-02", "-w", tmp_path / "imported")


def test_a_figure_for_the_ui_never_fails_a_run(market, breaking):
    environment = breaking("orchestration.run_metadata:glance_at", "orchestration.run_metadata:_money")
    done = despacho("run", JULY, workspace=market.priced().write().root, env=environment)
    assert "2001-07 draft under ar-1999" in done.stdout

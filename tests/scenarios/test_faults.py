"""Whatever breaks, the last draft and every revision stay whole, and the next run needs no cleaning up."""

import ctypes
import os
import resource
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from pathlib import Path

import pytest

from assets.results.verify import damaged_files
from assets.workspace.snapshots import open_snapshot, revisions
from orchestration.instance import open_instance
from orchestration.lost_runs import record_lost_runs
from tests.support.commands import DESPACHO, despacho
from tests.support.sketch import small_market

pytestmark = pytest.mark.slow
JULY = "2001-07"
CITY_MWH = 372 * (120 + 50)


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    market = small_market(tmp_path_factory.mktemp("issued"), months=2).write()
    despacho("run", JULY, workspace=market.root)
    despacho("issue", JULY, workspace=market.root)
    return market


@pytest.fixture
def market(issued, tmp_path):
    """A copy in an awkward folder, with a revision and a draft at a seasonal price of 25, and inputs at 26."""
    market = deepcopy(issued)
    market.root = Path(shutil.copytree(issued.root, tmp_path / "Liquidación del año [1]"))
    return priced(market, 26)


def priced(market, price):
    market.tables["seasonal_prices"][0]["price"] = price
    return market.write()


def prices(market):
    """Of each revision and then of the draft, once every file of theirs is seen to be whole."""
    issued, draft = revisions(market.workspace, market.month), open_snapshot(market.workspace, market.month)
    assert [damaged_files(each) for each in issued] == [[]] * len(issued)
    assert all(map(draft.is_intact, draft.manifest["tables"]))
    sql = "select amount from ledger where party = 'CITY'"
    return [-each.connect("ledger").execute(sql).fetchone()[0] / CITY_MWH for each in (*issued, draft)]


def run(market, command="run", month=JULY, **settings):
    return despacho(command, month, workspace=market.root, **settings)


def killed(market, command, step):
    arguments = [sys.executable, "-m", "tests.support.killing", step, command, JULY, "-w", market.root]
    done = subprocess.run(arguments, capture_output=True, text=True, cwd=Path(__file__).parents[2])
    assert done.returncode == -signal.SIGKILL, (step, done.stderr)
    return done.stderr


def unfinished_runs(market):
    with open_instance(market.workspace) as instance:
        return [each.job_name for each in instance.get_runs() if not each.is_finished]


def test_a_run_killed_at_each_step(market):
    """Each run but the first is also the recovery from the one before."""
    before_the_rename = ("says .*reading", "says .*dispatching", "open .*/drafts/.*/energy", "os.rename .*current.json")
    said = []
    for step in before_the_rename:
        if step == "says .*dispatching":
            market.tables["declarations"][2]["cost"] = 29  # so that there is one to make
        said.append(killed(market.write(), "run", step))
        assert prices(market) == [25, 25], step
    assert all("was killed" in each and "did not finish, and is made anew" in each for each in said[1:])
    killed(market, "run", "os.rename .*report-es.html")
    assert prices(market) == [25, 26]
    assert "Nothing has changed" in run(market).stdout
    assert (market.root / "documents/2001-07/draft/report-es.html").is_file()
    assert len(list(market.root.glob("drafts/2001-07/*/"))) == 2

    assert unfinished_runs(market) == ["settle_month"]
    with open_instance(market.workspace) as instance:
        record_lost_runs(market.workspace, instance)
    assert unfinished_runs(market) == []


def test_an_issue_killed_at_each_step(market):
    run(market)
    steps = ("shutil.copyfile .*units.csv", "shutil.copyfile .*ledger", "os.rename .*checksums", r"os.rename .*/2 ")
    for step in steps:
        killed(market, "issue", step)
        assert prices(market) == [25, 26], step
    killed(market, "issue", "os.rename .*report-es.html")
    assert prices(market) == [25, 26, 26]
    assert "has already been issued" in run(market, "issue", status=1).stderr
    assert sorted(path.name for path in (market.root / "revisions/2001-07").iterdir()) == ["1", "2"]


def with_room_for(kilobytes):
    """A limit on each file's size fails writes as a full disk does, and needs no disk of its own."""
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (kilobytes * 1024,) * 2)}


def test_a_full_disk(market):
    for kilobytes in (0, 100, 1500):
        assert "Check that the disk has room" in run(market, status=1, **with_room_for(kilobytes)).stderr
        assert prices(market) == [25, 25]
    run(market)
    assert "Check that the disk has room" in run(market, "issue", status=1, **with_room_for(100)).stderr
    assert prices(market) == [25, 26]
    run(market, "issue")
    assert prices(market) == [25, 26, 26]


def bound_by_permissions():
    drop_capability, override_permissions = 24, 1
    if os.geteuid() == 0:
        assert ctypes.CDLL(None).prctl(drop_capability, override_permissions, 0, 0, 0) == 0


def test_a_read_only_workspace_is_read_and_not_settled(market):
    settings = {"preexec_fn": bound_by_permissions}
    subprocess.run(["chmod", "-R", "a-w", market.root], check=True)
    for command in ("run", "issue"):
        assert "Permission denied" in run(market, command, status=1, **settings).stderr
    assert "the same to the cent" in run(market, "verify", **settings).stdout
    explained = despacho("explain", JULY, "CITY", "seasonal_energy_purchase", workspace=market.root, **settings)
    assert "1,581,000.00" in explained.stdout
    subprocess.run(["chmod", "-R", "u+w", market.root], check=True)
    assert prices(market) == [25, 25]
    run(market)
    assert prices(market) == [25, 26]


def test_an_input_replaced_after_it_was_read(market):
    with subprocess.Popen([DESPACHO, "run", JULY, "-w", market.root], stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if "preparing" in line or "settling" in line)
        process.send_signal(signal.SIGSTOP)
        priced(market, 27)
        process.send_signal(signal.SIGCONT)
        assert "draft is out of date: inputs/seasonal_prices.csv changed" in process.stderr.read()
    assert prices(market) == [25, 26]
    assert "is out of date" in run(market, "issue", status=1).stderr
    run(market)
    assert prices(market) == [25, 27]


def test_two_runs_and_then_two_issues_at_once(market):
    def twice(command):
        arguments = [DESPACHO, command, JULY, "-w", market.root]
        with ThreadPoolExecutor(2) as pool:
            done = list(pool.map(lambda _: subprocess.run(arguments, capture_output=True, text=True), range(2)))
        return sorted(each.returncode for each in done), "".join(each.stderr for each in done)

    statuses, said = twice("run")
    assert (statuses, prices(market)) == ([0, 0], [25, 26])
    assert "waiting for another run of this month" in said
    statuses, said = twice("issue")
    assert (statuses, prices(market)) == ([0, 1], [25, 26, 26])
    assert "has already been issued" in said


def test_stale_locks_and_a_database_damaged_within(market):
    for lock in ("months/2001-07/lock", "months/2001-07/last-run.json", "dagster/setup.lock"):
        (market.workspace.work / lock).write_bytes(b"4242\nanother-machine\n\xff")
    with next(market.root.glob("work/months/2001-07/*/despacho.duckdb")).open("r+b") as database:
        database.seek(database.seek(0, os.SEEK_END) // 2)
        database.write(b"damaged" * 9999)
    assert "has been damaged or changed, and is made anew" in run(market).stderr
    assert prices(market) == [25, 26]


def test_a_damaged_revision_is_never_read_and_a_restored_one_is(market, issued):
    revision = Path("revisions/2001-07/1")
    for name, old, new in (("tables/unit_state.parquet", b"PAR1", b"PAR0"), ("manifest.json", b'"id"', b'"ie"')):
        path = market.root / revision / name
        path.write_bytes(path.read_bytes().replace(old, new))
        assert f"revision 1 is damaged: {name}" in run(market, month="2001-08", status=1).stderr
        assert f"{name} has changed" in run(market, "verify", status=1).stdout
        shutil.copyfile(issued.root / revision / name, path)
    assert "2001-07 revision 1" in run(market, month="2001-08").stdout
    assert prices(market) == [25, 25]


def test_a_workspace_that_is_moved_and_one_restored_from_its_inputs_and_revisions(market, tmp_path):
    market.root = priced(market, 25).root.rename(tmp_path / "O'Higgins, copia nº 2")
    assert "Nothing has changed" in run(market).stdout
    for folder in ("work", "drafts", "documents"):
        shutil.rmtree(market.root / folder)
    assert "2 adjustments against revision 1" in run(priced(market, 26)).stdout
    run(market, "issue")
    assert prices(market) == [25, 26, 26]

"""The real daemon is left running through half a year of mishaps, and must end where the same steps by hand do."""

import json
import os
import re
import shutil
import signal
import time
from collections import Counter
from pathlib import Path

import dagster as dg
import pytest

from assets.results.last_run import last_run
from assets.workspace.locks import month_lock
from assets.workspace.month import Month
from assets.workspace.progress import quiet
from assets.workspace.snapshots import open_snapshot, revisions
from orchestration.instance import open_instance
from tests.support.commands import despacho, exported
from tests.support.recipients import listening_mail_server
from tests.support.servers import ui, wait_for
from tests.support.sketch import small_market

MONTHS = JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER = Month(2001, 7).through(Month(2001, 12))
SECONDS = 300  # the longest wait for any one thing
TICK_SECONDS = 5


def correction(month):
    """MILL takes 70 MWh, not 30, in one hour of the night. Worked out again, that hour's price is 30 and not 20."""
    quarters = (f"{month}-05 {end}" for end in ("03:15", "03:30", "03:45", "04:00"))
    rows = "".join(f"M-MILL,2,{end},17500\nM-CHEAP,1,{end},30000\n" for end in quarters)
    return f"inputs/{month}/smec/corrections/mill.csv", f"meter,channel,end,kwh\n{rows}"


class Office:
    """A workspace that starts with no month, and the analyst who reads its notifications."""

    def __init__(self, root, source, webhook):
        self.market = small_market(root)
        self.market.settings = (
            f'[automation]\ncorrections = "keep_prices"\ncatch_up = true\nsensor_seconds = {TICK_SECONDS}'
        )
        shutil.rmtree(self.market.write().root / "inputs/2001-07")
        self.workspace, self.instance = self.market.workspace, open_instance(self.market.workspace)
        self._source, self._webhook = source, webhook

    def readings(self, month):
        name = f"inputs/{month}/smec/hourly.csv"
        return name, (self._source / name).read_bytes()

    def receive(self, month):
        self.market.put(*self.readings(month))

    def message(self, title, number=1):
        wait_for(lambda: len(self._webhook.bodies(title)) >= number, SECONDS, f"message {number} of '{title}'")
        return self._webhook.bodies(title)[number - 1]

    def review(self, month, number=1):
        """Waits for the month's draft, and returns its identifier."""
        return re.search(r"--draft (\w+)", self.message(f"the draft of {month} is ready", number))[1]

    def issue(self, month, number=1):
        despacho("issue", month, "--draft", self.review(month, number), workspace=self.market.root)

    def runs(self, month):
        return self.instance.get_runs(dg.RunsFilter(tags={"despacho/requested_month": str(month)}))

    def run_that_logged(self, month, text):
        """Waits until the month's requested run has logged that text. Returns the run's id and its process's."""

        def events():
            unfinished = [run for run in self.runs(month) if not run.is_finished]
            logs = self.instance.all_logs(unfinished[0].run_id) if unfinished else []
            return logs if any(text in each.user_message for each in logs) else None

        logs = wait_for(events, SECONDS, f"a run of {month} to log '{text}'")
        return logs[0].run_id, next(each.dagster_event.pid for each in logs if "Started execution" in each.message)


def daemon_of(server):
    children = (pid for path in Path(f"/proc/{server.pid}/task").glob("*/children") for pid in path.read_text().split())
    return next((int(pid) for pid in children if "orchestration.daemon" in Path(f"/proc/{pid}/cmdline").read_text()), 0)


def late_inputs_and_a_half_copied_upload(office):
    (office.market.root / "inputs/2001-08/smec").mkdir(parents=True)
    name, content = office.readings(SEPTEMBER)
    for part in range(1, 16):  # a slow copy, which lasts for three ticks
        office.market.put(name, content[: len(content) * part // 16])
        time.sleep(TICK_SECONDS / 5)
    assert last_run(office.workspace, SEPTEMBER) is None
    office.receive(SEPTEMBER)
    assert "there are no meter files" in office.message("2001-08 is still waiting")
    office.review(SEPTEMBER)
    office.receive(AUGUST)
    office.issue(AUGUST)
    office.issue(SEPTEMBER, number=2)  # it was settled again, to read August


def a_bad_file_after_the_daemon_has_died(office, server):
    os.kill(daemon_of(server), signal.SIGKILL)
    office.market.put("inputs/2001-10/smec/bad.csv", "meter,channel,end,kwh\nM-MILL,2,2001-10-05 12:15,much\n")
    office.receive(OCTOBER)
    cause = "inputs/2001-10/smec/bad.csv, line 2: kwh 'much' is not a number"
    assert office.message("the run of 2001-10 failed").startswith(cause)
    assert cause in office.message("2001-10 is still waiting")
    assert cause in despacho("status", workspace=office.market.root).stdout.splitlines()[1]
    (office.market.root / "inputs/2001-10/smec/bad.csv").unlink()
    office.issue(OCTOBER)


def a_correction_that_races_a_manual_run(office):
    """The sensor would keep July's prices. The analyst works them out again, and gets the lock first."""
    with month_lock(office.workspace, JULY, quiet):
        office.market.put(*correction(JULY))
        run_id, pid = office.run_that_logged(JULY, "waiting for another run")
        time.sleep(1)  # so that it is not paused while it writes to Dagster's history
        os.kill(pid, signal.SIGSTOP)
    despacho("run", JULY, workspace=office.market.root)
    reviewed = open_snapshot(office.workspace, JULY)
    os.kill(pid, signal.SIGCONT)
    wait_for(lambda: office.instance.get_run_by_id(run_id).is_success, SECONDS, "the sensor's run to end")
    assert open_snapshot(office.workspace, JULY) == reviewed
    office.issue(JULY, number=2)
    for month, number in ((AUGUST, 2), (SEPTEMBER, 3), (OCTOBER, 2)):  # they read July
        office.review(month, number)


def a_killed_run(office):
    office.receive(NOVEMBER)
    os.kill(office.run_that_logged(NOVEMBER, "reading the inputs")[1], signal.SIGKILL)
    assert "was killed" in office.message("the run of 2001-11 failed")
    office.issue(NOVEMBER)


def a_power_cut(office, server):
    with month_lock(office.workspace, DECEMBER, quiet):
        office.receive(DECEMBER)
        office.run_that_logged(DECEMBER, "waiting for another run")
        os.killpg(server.pid, signal.SIGKILL)
        server.wait()
    office.market.put(*correction(NOVEMBER))  # it arrives while nothing is running


def by_hand(market):
    def run(months, *options):
        despacho("run", months, *options, workspace=market.root)

    def run_and_issue(month):
        run(month)
        despacho("issue", month, workspace=market.root)

    for month in (JULY, AUGUST, SEPTEMBER, OCTOBER):
        run_and_issue(month)
    market.put(*correction(JULY))
    run_and_issue(JULY)
    run(f"{AUGUST}..{OCTOBER}", "--keep-prices")
    run_and_issue(NOVEMBER)
    market.put(*correction(NOVEMBER))
    run(NOVEMBER, "--keep-prices")
    run(DECEMBER)


def results(workspace):
    """The provenance and the ledger of every draft and revision."""
    every = (each for month in MONTHS for each in (open_snapshot(workspace, month), *revisions(workspace, month)))
    return {
        str(each): (each.id, each.connect("ledger").execute("from ledger order by all").fetchall()) for each in every
    }


@pytest.mark.slow
def test_half_a_year_unattended_ends_as_the_same_steps_by_hand_do(tmp_path, webhook, monkeypatch):
    manual = small_market(tmp_path / "by hand", months=6).write()
    by_hand_source = shutil.copytree(manual.root, tmp_path / "source")
    office = Office(tmp_path / "unattended [1]", by_hand_source, webhook)
    with listening_mail_server() as mail, office.instance:
        monkeypatch.setenv("DESPACHO_NOTIFY", f"{mail.address} {webhook.address}")
        with ui(office.market.root) as (_, server):
            office.receive(JULY)
            office.issue(JULY)
            late_inputs_and_a_half_copied_upload(office)
            a_bad_file_after_the_daemon_has_died(office, server)
            a_correction_that_races_a_manual_run(office)
            a_killed_run(office)
            a_power_cut(office, server)
        with ui(office.market.root):
            office.message("the run of 2001-12 failed")
            reviewed = {"2001-11": office.review(NOVEMBER, 2), "2001-12": office.review(DECEMBER)}
            time.sleep(4 * TICK_SECONDS)  # time for any run or message too many
        attempts = {month: [run.status.value for run in reversed(office.runs(month))] for month in MONTHS[3:]}
        assert all(run.is_finished for run in office.instance.get_runs())
    monkeypatch.delenv("DESPACHO_NOTIFY")

    assert all(each[0] == "FAILURE" and set(each[1:]) == {"SUCCESS"} for each in attempts.values()), attempts
    status = json.loads(despacho("status", "--json", workspace=office.market.root).stdout)["periods"]
    assert {each["period"]: each["identifier"] for each in status[-2:]} == reviewed

    by_hand(manual)
    assert results(office.workspace) == results(manual.workspace)
    # July was repriced: MILL pays 70 × 30 in place of 30 × 20. November kept its prices: 40 MWh more, at 20.
    account = [row for row in exported(office.market.root, "running_account", NOVEMBER) if row["party"] == "MILL"]
    corrections = [(row["month"], row["amount"], row["billed_in"]) for row in account if row["entry"] == "correction"]
    assert corrections == [("2001-07", "-1500.00", "2001-11"), ("2001-11", "-800.00", "")]

    drafts = {JULY: 2, AUGUST: 2, SEPTEMBER: 3, OCTOBER: 2, NOVEMBER: 2, DECEMBER: 1}
    expected = {
        **{f"Test: the draft of {month} is ready": count for month, count in drafts.items()},
        **{f"Test: the run of {month} failed": 1 for month in (OCTOBER, NOVEMBER, DECEMBER)},
        **{f"Test: {month} is still waiting for its inputs": 1 for month in (AUGUST, OCTOBER)},
    }
    # The month that has really just ended has no inputs either, so it is late on most days.
    assert Counter(title for title in webhook.titles if "2001-" in title) == expected
    assert mail.titles == webhook.titles and len(set(webhook.received)) == len(webhook.received)

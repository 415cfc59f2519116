"""The ticks of the schedule and the sensor. tests/scenarios/test_half_year.py runs them in the real daemon."""

import shutil
from datetime import date, datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from assets.results import due_months
from assets.results.last_run import KILLED, LastRun, last_run, record_run
from assets.workspace import digests
from assets.workspace.market import Market
from assets.workspace.snapshots import open_snapshot
from orchestration.automation import sensor
from orchestration.definitions import definitions
from orchestration.instance import open_instance
from orchestration.names import SETTLE_JOB

pytestmark = pytest.mark.slow
CORRECTION = ("inputs/2001-07/smec/corrections/mill.csv", "meter,channel,end,kwh\nM-MILL,2,2001-07-05 12:15,7000\n")


class Daemon:
    """Evaluates ticks and executes their requests, on the day that the test sets."""

    def __init__(self, market, instance):
        self.instance, self.today = instance, date(2001, 8, 3)
        self.cursor = self.reason = None
        self._loaded = definitions(market.workspace).get_repository_def()

    def schedule(self):
        moment = datetime(*self.today.timetuple()[:3], 6, tzinfo=ZoneInfo("Etc/GMT+3"))
        context = dg.build_schedule_context(self.instance, moment, repository_def=self._loaded)
        return self._requests(self._loaded.get_schedule_def("monthly_settlement").evaluate_tick(context))

    def look(self):
        context = dg.build_sensor_context(self.instance, self.cursor, repository_def=self._loaded)
        result = self._loaded.get_sensor_def("changed_inputs").evaluate_tick(context)
        self.cursor = result.cursor
        return self._requests(result)

    def look_twice(self):
        return self.look() + self.look()

    def execute(self, request):
        return self._loaded.get_job(SETTLE_JOB).execute_in_process(
            request.run_config, self.instance, request.partition_key, raise_on_error=False, tags=request.tags
        )

    def lose(self, request):
        """Records a run of the request that failed with no word, as the code server does for a killed process."""
        run = dg.DagsterRun(SETTLE_JOB, tags={**request.tags, "dagster/partition": request.partition_key})
        self.instance.report_run_failed(self.instance.add_run(run))

    def _requests(self, result):
        self.reason = result.skip_message
        return list(result.run_requests or [])


@pytest.fixture
def daemon(market, monkeypatch):
    with open_instance(market.write().workspace) as instance:
        started = Daemon(market, instance)
        monkeypatch.setattr(Market, "today", lambda market: started.today)
        yield started


def settings(request):
    return request.run_config["resources"]["settlement"]["config"]


def test_the_schedule_waits_with_its_reason_then_settles_the_month_once(market, daemon):
    power = market.power.pop("MILL")
    shutil.rmtree(market.root / "inputs/2001-07")
    assert (daemon.schedule(), daemon.reason) == (
        [],
        "2001-07 waits for its inputs: there is no folder inputs/2001-07.",
    )
    market.write()
    assert not daemon.execute(*daemon.schedule()).success
    assert daemon.schedule() == [] and "M-MILL channel 1 has no readings" in daemon.reason
    market.power["MILL"] = power
    market.write()
    assert daemon.execute(*daemon.schedule()).success
    assert daemon.schedule() == [] and "2001-07 is settled" in daemon.reason


def test_a_late_month_is_settled_only_with_catch_up_and_a_month_that_has_not_ended_never_is(market, daemon):
    market.months += [market.month + 1, market.month + 2]
    market.draft("2001-08")
    daemon.today = date(2001, 9, 1)
    assert daemon.schedule() == daemon.look_twice() == []
    market.settings = "[automation]\ncatch_up = true"
    market.write()
    for requests in (daemon.schedule(), daemon.look_twice()):
        assert [request.partition_key for request in requests] == ["2001-07"]


def test_the_sensor_goes_by_content_lets_an_upload_finish_and_asks_once(market, daemon):
    market.draft("2001-07", rules="ar-1999")
    market.write()  # the same files, written anew
    assert daemon.look_twice() == []
    market.put("inputs/2001-07/smec/late.csv.part", "meter,end")
    assert daemon.look_twice() == [] and "late.csv.part is still being copied" in daemon.reason
    (market.root / "inputs/2001-07/smec/late.csv.part").unlink()
    for content in ("meter,en", "meter,end,kwh\n"):
        market.put("inputs/2001-07/smec/late.csv", content)
        assert daemon.look() == []
    (request,) = daemon.look()
    assert (request.partition_key, settings(request)["rules"]) == ("2001-07", "ar-1999")
    assert daemon.look_twice() == []


@pytest.mark.parametrize(
    ("setting", "is_issued", "keeps"),
    [("", True, False), ("reprice", True, False), ("keep_prices", True, True), ("keep_prices", False, False)],
)
def test_the_workspace_chooses_whether_an_issued_month_keeps_its_prices(market, daemon, setting, is_issued, keeps):
    market.settings = f'[automation]\ncorrections = "{setting}"' if setting else ""
    market.issue() if is_issued else market.draft()
    market.put(*CORRECTION)
    assert settings(*daemon.look_twice())["keep_prices"] is keeps


def test_a_requested_run_leaves_the_draft_that_an_analyst_made_meanwhile(market, daemon):
    market.issue()
    market.put(*CORRECTION)
    (request,) = daemon.look_twice()
    reviewed = market.draft(keep_prices=True)
    result = daemon.execute(request)
    assert result.success and result.get_asset_materialization_events() == []
    assert open_snapshot(market.workspace, market.month) == reviewed
    assert daemon.look_twice() == []


def test_a_killed_run_is_tried_three_times_and_again_once_the_inputs_change(market, daemon, webhook):
    market.draft()
    market.put(*CORRECTION)
    daemon.look()
    for _ in range(3):
        daemon.lose(*daemon.look())
    assert daemon.look_twice() == [] and "has been run 3 times" in daemon.reason
    assert webhook.titles == ["Test: the run of 2001-07 failed", "Test: 2001-07 failed 3 times and will not be retried"]
    assert last_run(market.workspace, market.month).cause == KILLED
    market.put(CORRECTION[0], CORRECTION[1].replace("7000", "7001"))
    assert len(daemon.look_twice()) == 1


def test_a_bad_file_that_is_removed_is_forgotten_and_is_notified_again_if_it_comes_back(market, daemon, webhook):
    market.draft()
    for count in (1, 2):
        market.put(CORRECTION[0], CORRECTION[1].replace("7000", "much"))
        assert not daemon.execute(*daemon.look_twice()).success
        assert webhook.titles == ["Test: the run of 2001-07 failed"] * count
        (market.root / CORRECTION[0]).unlink()
        assert daemon.look_twice() == [] and last_run(market.workspace, market.month) is None


def test_a_run_that_was_killed_just_after_it_published_is_finished_by_another(market, daemon, webhook):
    draft = market.draft()
    record_run(market.workspace, market.month, LastRun("gone", "2001-08-03", "running", may_be_retried=True))
    assert daemon.execute(*daemon.look_twice()).success
    assert open_snapshot(market.workspace, market.month).id == draft.id
    assert (daemon.look_twice(), webhook.titles) == ([], ["Test: the draft of 2001-07 is ready"])


def test_a_month_is_called_late_once_and_only_after_the_set_day(market, daemon, webhook):
    market.settings = "[automation]\ninputs_due_day = 10"
    shutil.rmtree(market.write().root / "inputs/2001-07/smec")
    for day, count in ((10, 0), (11, 1), (12, 1)):
        daemon.today = date(2001, 8, day)
        daemon.look_twice()
        assert len(webhook.received) == count
    assert webhook.titles == ["Test: 2001-07 is still waiting for its inputs"]
    assert "due by 2001-08-10, but there are no meter files in inputs/2001-07/smec" in webhook.received[0][1]


def test_what_keeps_any_run_from_starting_is_notified_once(market, daemon, webhook):
    manifest = market.issue().folder / "manifest.json"
    shutil.rmtree(market.root / "drafts")
    manifest.write_text("{")
    daemon.look_twice(), daemon.look()
    market.put("market.toml", "name = ")
    daemon.look_twice()
    assert [title.split(": ")[1] for title in webhook.titles] == [
        "2001-07 cannot be settled",
        "the workspace cannot be settled",
    ]


def test_a_tick_opens_no_input_of_a_month_whose_files_have_not_changed(market, daemon, monkeypatch):
    monkeypatch.setattr(digests, "_COARSEST_CLOCK_SECONDS", 0)
    market.months.append(market.month + 1)
    market.draft("2001-07"), market.draft("2001-08")
    daemon.look()
    assessed = []
    monkeypatch.setattr(sensor, "assess", lambda *month: assessed.append(str(month[1])) or due_months.assess(*month))
    assert (daemon.look(), assessed) == ([], [])
    market.put("inputs/2001-08/smec/deep/down/late.csv", "meter,end,kwh\n")
    assert ([each.partition_key for each in daemon.look_twice()], assessed) == (["2001-08"], ["2001-08"])
    market.put("inputs/agents.csv", (market.root / "inputs/agents.csv").read_text() + "\n")
    assert [each.partition_key for each in daemon.look_twice()] == ["2001-07", "2001-08"]


def test_a_tick_that_runs_out_of_time_leaves_the_other_months_to_the_next(market, daemon, monkeypatch):
    monkeypatch.setattr(sensor, "TICK_SECONDS", 0)
    market.months += [market.month + 1, market.month + 2]
    market.settings, daemon.today = "[automation]\ncatch_up = true", date(2001, 10, 1)
    market.write()
    requested = [[each.partition_key for each in daemon.look()] for _ in range(7)]
    assert requested == [[], [], [], ["2001-07"], ["2001-08"], ["2001-09"], []]

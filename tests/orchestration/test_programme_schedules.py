"""The schedules of the operator's week and day. July 2001 has a national holiday on Monday the 9th."""

from datetime import date, datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from assets.results.due_programmes import periods_due_on, working_days
from assets.workspace.period import Kind
from orchestration.automation.programmes import programme_schedules
from orchestration.definitions import definitions
from orchestration.resources import RESOURCE
from tests.support.programmes import forecast_market

ON = "[automation]\nprogrammes = true"


@pytest.fixture
def sketch(tmp_path):
    sketch = forecast_market(tmp_path)
    sketch.settings = ON
    return sketch.write()


@pytest.mark.parametrize(
    ("kind", "today", "due"),
    [
        (Kind.WEEK, 4, ""),
        (Kind.WEEK, 5, "week-2001-07-09"),  # Thursday
        (Kind.DAY, 5, "day-2001-07-06"),
        (Kind.DAY, 6, "day-2001-07-07 day-2001-07-08 day-2001-07-09 day-2001-07-10"),
        (Kind.DAY, 7, "day-2001-07-08"),
        (Kind.RESULTS, 9, ""),
        (Kind.RESULTS, 10, "results-2001-07-06 results-2001-07-07 results-2001-07-08 results-2001-07-09"),
        (Kind.RESULTS, 11, "results-2001-07-10"),
    ],
)
def test_what_is_due_goes_by_the_working_days(sketch, kind, today, due):
    assert " ".join(map(str, periods_due_on(kind, date(2001, 7, today), working_days(sketch.workspace)))) == due


def test_a_holiday_in_the_calendar_brings_the_week_forward(sketch):
    sketch.add("calendar", date="2001-07-06", day_type="holiday").write()
    assert len(periods_due_on(Kind.WEEK, date(2001, 7, 4), working_days(sketch.workspace))) == 1


def test_the_schedules_are_off_unless_they_are_turned_on(sketch):
    assert {each.default_status.value for each in programme_schedules(sketch.workspace)} == {"RUNNING"}
    sketch.settings = ""
    assert {each.default_status.value for each in programme_schedules(sketch.write().workspace)} == {"STOPPED"}


@pytest.mark.slow
def test_a_friday_drafts_its_weekend_in_order_and_issues_nothing(sketch):
    defined, instance = definitions(sketch.workspace), dg.DagsterInstance.ephemeral()
    friday = datetime(2001, 7, 13, 10, 5, tzinfo=ZoneInfo("Etc/GMT+3"))

    def tick():
        context = dg.build_schedule_context(
            scheduled_execution_time=friday, repository_def=defined.get_repository_def()
        )
        return defined.get_schedule_def("next_day_predispatch").evaluate_tick(context)

    def run(request):
        job = defined.resolve_job_def("predispatch_day")
        assert job.execute_in_process(request.run_config, instance, partition_key=request.partition_key).success

    (saturday,) = tick().run_requests
    run(saturday)
    (sunday,) = tick().run_requests
    assert (saturday.partition_key, sunday.partition_key) == ("2001-07-14", "2001-07-15")
    assert sunday.run_config["resources"][RESOURCE]["config"]["chain_from"] == "day-2001-07-14"
    run(sunday)
    sketch.issue("day-2001-07-16")
    assert "day-2001-07-16 is not due, because it has been issued" in tick().skip_message
    assert [path.name for path in (sketch.root / "revisions").iterdir()] == ["day-2001-07-16"]

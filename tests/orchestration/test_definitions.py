"""The graph, the schedule and the sensor, without running a month."""

from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg
import pytest

from orchestration.definitions import definitions
from orchestration.jobs import SETTLE_JOB


def repository(market):
    return definitions(market.write().workspace).get_repository_def()


def tick(market, year, month):
    loaded = repository(market)
    moment = datetime(year, month, 3, 6, tzinfo=ZoneInfo("Etc/GMT+3"))
    context = dg.build_schedule_context(scheduled_execution_time=moment, repository_def=loaded)
    return loaded.get_schedule_def("monthly_settlement").evaluate_tick(context)


@pytest.mark.slow
def test_the_schedule_waits_with_its_reason_then_settles_the_month_once(market):
    assert "there is no folder inputs/2001-08" in tick(market, 2001, 9).skip_message
    power = market.power.pop("MILL")
    assert "M-MILL channel 1 has no readings" in tick(market, 2001, 8).skip_message
    market.power["MILL"] = power
    assert [request.partition_key for request in tick(market, 2001, 8).run_requests] == ["2001-07"]
    market.draft()
    assert "2001-07 is settled" in tick(market, 2001, 8).skip_message


@pytest.fixture
def look(market):
    cursor = None

    def requested():
        nonlocal cursor
        loaded = repository(market)
        context = dg.build_sensor_context(cursor=cursor, repository_def=loaded, instance=dg.DagsterInstance.ephemeral())
        result = loaded.get_sensor_def("changed_inputs").evaluate_tick(context)
        cursor = result.cursor
        return result.run_requests or []

    return requested


@pytest.mark.slow
def test_the_sensor_goes_by_content_lets_an_upload_finish_and_asks_once(market, look):
    market.months.append(market.month + 1)
    market.draft("2001-07", rules="ar-1999"), market.draft("2001-08")
    assert look() == look() == []  # every look writes the same files anew
    market.put("inputs/2001-07/smec/late.csv", "meter,en")
    assert look() == []
    market.put("inputs/2001-07/smec/late.csv", "meter,end,kwh\n")
    assert look() == []
    (request,) = look()
    assert request.partition_key == "2001-07"
    assert request.run_config["resources"]["settlement"]["config"]["rules"] == "ar-1999"
    assert look() == look() == []


def test_a_refusal_is_the_steps_failure_in_the_users_words(market):
    market.tables["units"][0]["capacity_mw"] = "much"
    result = repository(market).get_job(SETTLE_JOB).execute_in_process(partition_key="2001-07", raise_on_error=False)
    (failure,) = result.get_step_failure_events()
    assert "line 2: capacity_mw 'much' is not a number" in failure.step_failure_data.user_failure_data.description

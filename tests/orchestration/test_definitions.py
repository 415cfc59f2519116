"""The definitions' jobs."""

from orchestration.definitions import definitions
from orchestration.names import SETTLE_JOB


def repository(market):
    return definitions(market.write().workspace).get_repository_def()


def test_a_refusal_is_the_steps_failure_in_the_users_words(market):
    market.tables["units"][0]["capacity_mw"] = "much"
    result = repository(market).get_job(SETTLE_JOB).execute_in_process(partition_key="2001-07", raise_on_error=False)
    (failure,) = result.get_step_failure_events()
    assert "line 2: capacity_mw 'much' is not a number" in failure.step_failure_data.user_failure_data.description

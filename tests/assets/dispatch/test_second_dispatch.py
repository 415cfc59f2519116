"""The second dispatch runs beside the first, and matters only if its result is asked for."""

from threading import Event

import pytest

from assets.dispatch import second_dispatch
from assets.dispatch.second_dispatch import started_ahead


@pytest.fixture(params=[1, 2])
def cores(request, monkeypatch):
    monkeypatch.setattr(second_dispatch, "available_cores", lambda: request.param)
    return request.param


def test_it_starts_ahead_only_with_a_core_to_spare(cores):
    has_begun = Event()

    def dispatching(on_day):
        has_begun.set()
        on_day("first day")
        return "the month"

    with started_ahead(dispatching) as result:
        assert has_begun.wait(30 if cores == 2 else 0) == (cores == 2)
        assert result(print) == "the month"


def test_its_error_is_raised_only_if_its_result_is_needed(cores):
    def failing(on_day):
        raise ValueError("no schedule")

    with started_ahead(failing):
        pass
    with started_ahead(failing) as result, pytest.raises(ValueError, match="no schedule"):
        result(print)


def test_it_is_cancelled_when_the_first_dispatch_fails(cores):
    days, most = [], 30_000

    def endless(on_day):
        for day in range(1, most):
            days.append(day)
            on_day(day)
            Event().wait(0.001)

    with pytest.raises(KeyboardInterrupt), started_ahead(endless):
        raise KeyboardInterrupt
    assert len(days) < most - 1

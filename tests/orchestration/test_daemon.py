"""The daemon's supervisor. tests/scenarios/test_half_year.py kills the real daemon."""

import sys
from threading import Event

import pytest

from assets.workspace.problems import UserError
from orchestration import daemon


def test_a_daemon_that_keeps_dying_is_started_five_times_and_then_ends_the_command(monkeypatch):
    monkeypatch.setattr(daemon, "_SECONDS_BEFORE_RESTART", 0)
    warnings, has_given_up = [], Event()
    dying = daemon.supervised([sys.executable, "-c", "exit(3)"], warnings.append, has_given_up.set)
    with pytest.raises(UserError, match="ended 5 times in a row"), dying:
        has_given_up.wait(120)
    assert warnings == ["Dagster's daemon ended with status 3, and is started again."] * 4

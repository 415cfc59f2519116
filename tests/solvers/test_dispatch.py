import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from solvers import program
from solvers.dispatch.rolling import DayFailedError
from solvers.system import EnergyLimit
from tests.support.systems import WATER, cost_of, solved, state, system

FLEXIBLE = {"cost": 30}


@pytest.mark.parametrize("day_hours", [24, 4])
def test_minimum_down_time_holds_across_the_end_of_a_day(day_hours):
    problem = system([100, 100, 100, 0, 100, 100], A={"cost": 10, "minimum_mw": 10, "min_down_hours": 3}, F=FLEXIBLE)
    opening = state((100, 9), (0, 9))
    assert cost_of(problem, solved(problem, opening, day_hours), opening) == approx(9000)


def test_minimum_down_time_holds_across_the_end_of_a_month():
    units = {"A": {"cost": 10, "minimum_mw": 10, "min_down_hours": 3}, "F": FLEXIBLE}
    first, second, opening = system([100, 100, 100, 0], **units), system([100, 100], **units), state((100, 9), (0, 9))
    before = solved(first, opening)
    after = solved(second, before.closing_state)
    assert cost_of(first, before, opening) + cost_of(second, after, before.closing_state) == approx(9000)


def test_a_fractional_minimum_up_time_is_rounded_up():
    problem = system([50] * 4, A={"cost": 50, "minimum_mw": 20, "min_up_hours": 2.2}, B={"cost": 10})
    assert solved(problem, state((20, 1), (30, 9))).schedule.output_mw[0] == approx([20, 20, 0, 0])


def test_a_starting_unit_keeps_its_ramp():
    problem = system([100] * 3, A={"cost": 10, "minimum_mw": 20, "ramp_mw_per_hour": 40}, F=FLEXIBLE)
    assert solved(problem, state((0, 9), (100, 9))).schedule.output_mw[0] == approx([40, 80, 100])


def test_a_unit_that_trips_is_excused_its_ramp_and_minimum_up_time():
    unit = {"cost": 10, "minimum_mw": 40, "ramp_mw_per_hour": 10, "min_up_hours": 8, "available": [100, 0, 0]}
    assert solved(system([100] * 3, A=unit, F=FLEXIBLE), state((100, 1), (0, 9))).schedule.output_mw[0] == approx(
        [100, 0, 0]
    )


def test_the_minimum_falls_to_a_lower_availability():
    problem = system([100] * 2, A={"cost": 10, "minimum_mw": 60, "available": [100, 25]}, F=FLEXIBLE)
    assert solved(problem).schedule.output_mw[0] == approx([100, 25])


def test_limited_energy_is_kept_for_a_dear_hour_beyond_the_window():
    problem = system(
        [100, 100, 100, 150], [EnergyLimit(0, 0, 4, 50)], H={"cost": 0, **WATER}, F=FLEXIBLE, G={"cost": 90}
    )
    assert solved(problem, day_hours=2).schedule.output_mw[0] == approx([0, 0, 0, 50])


def test_a_unit_that_may_not_stop_yet_draws_on_energy_planned_for_later():
    held = {"cost": 0, "minimum_mw": 20, "min_up_hours": 3, **WATER}
    problem = system([100, 100, 150, 150], [EnergyLimit(0, 0, 4, 100)], H=held, F=FLEXIBLE, G={"cost": 90})
    output = solved(problem, state((20, 1), (80, 9), (0, 9)), day_hours=2).schedule.output_mw[0]
    assert (output[:2], output.sum()) == (approx([20, 20]), approx(100))


def test_failure_machines_fill_in_order():
    assert solved(system([110], F=FLEXIBLE)).schedule.failure_mw[0, 0] == approx([1.76, 3.74, 4.5, 0])


def test_a_search_that_is_cut_short_gives_no_schedule(monkeypatch):
    monkeypatch.setattr(program, "MAX_BRANCHING_NODES", 0)
    random = np.random.default_rng(1)
    units = {
        f"U{n}": {"cost": 20 + n % 3, "mw": mw, "minimum_mw": mw - 1, "start_cost": 99}
        for n, mw in enumerate(random.uniform(20, 90, 12))
    }
    with pytest.raises(DayFailedError, match="stopped early"):
        solved(system(random.uniform(200, 400, 8), **units))


UNITS = st.fixed_dictionaries(
    {
        "cost": st.integers(5, 60),
        "minimum_mw": st.sampled_from([10, 40, 70]),
        "min_up_hours": st.integers(0, 3),
        "min_down_hours": st.integers(0, 3),
        "start_cost": st.sampled_from([0, 300, 2000]),
    }
)


@settings(max_examples=40)
@given(st.lists(st.integers(0, 260), min_size=4, max_size=4), UNITS, UNITS)
def test_the_cost_is_the_least_of_every_possible_commitment(load, one, other):
    problem, opening = system(load, A=one, B=other, F={"cost": 90, "mw": 300}), state((0, 9), (0, 9), (0, 9))
    patterns = [
        [on for on in itertools.product([0, 1], repeat=4) if _keeps_its_times(unit, on)] for unit in (one, other)
    ]
    least = min(_cost_by_merit(load, [one, other], pair) for pair in itertools.product(*patterns))
    assert cost_of(problem, solved(problem, opening), opening) == approx(least)


def _keeps_its_times(unit, on):
    spells = [(is_on, len(list(hours))) for is_on, hours in itertools.groupby([0] * 9 + list(on))]
    return all(length >= unit["min_up_hours" if is_on else "min_down_hours"] for is_on, length in spells[:-1])


def _cost_by_merit(load, units, patterns):
    total = sum(
        unit["start_cost"] * (np.diff(on, prepend=0) > 0).sum() for unit, on in zip(units, patterns, strict=True)
    )
    for hour, demand in enumerate(load):
        running = sorted(
            (unit for unit, on in zip(units, patterns, strict=True) if on[hour]), key=lambda unit: unit["cost"]
        )
        left = demand - sum(unit["minimum_mw"] for unit in running)
        if left < 0:
            return np.inf
        for unit in running:
            more = min(left, 100 - unit["minimum_mw"])
            total, left = total + unit["cost"] * (unit["minimum_mw"] + more), left - more
        total += 90 * left
    return total

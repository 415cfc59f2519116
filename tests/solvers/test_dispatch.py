"""Faults that users of similar tools have reported, and their like. The figures are model-labelled."""

import numpy as np
import pytest
from pytest import approx

from solvers.dispatch import search
from solvers.dispatch.rolling import DayFailedError
from solvers.system import Role
from tests.support.systems import WATER, Solved, allowance, reservoir, system

FLEXIBLE = {"cost": 30}
RESTED = (0, 9)
SLOW = {"cost": 10, "minimum_mw": 10, "min_down_hours": 3, "was": (100, 9)}


@pytest.mark.parametrize("day_hours", [24, 4])
def test_minimum_down_time_holds_across_the_end_of_a_day(day_hours):
    assert Solved(system([100, 100, 100, 0, 100, 100], A=SLOW, F=FLEXIBLE), day_hours).cost == approx(9000)


def test_minimum_down_time_holds_across_the_end_of_a_month():
    before = Solved(system([100, 100, 100, 0], A=SLOW, F=FLEXIBLE))
    assert before.cost + Solved(before.opening(system([100, 100], A=SLOW, F=FLEXIBLE))).cost == approx(9000)


def test_a_fractional_minimum_up_time_is_rounded_up():
    solved = Solved(
        system([50] * 4, A={"cost": 50, "minimum_mw": 20, "min_up_hours": 2.2, "was": (20, 1)}, B={"cost": 10})
    )
    assert (solved.output["A"], solved.cost) == (approx([20, 20, 0, 0]), approx(3600))


def test_a_starting_unit_keeps_its_start_up_limit():
    unit = {"cost": 10, "minimum_mw": 20, "start_ramp_mw": 30, "ramp": 40, "was": RESTED}
    solved = Solved(system([100] * 3, A=unit, F=FLEXIBLE))
    assert (solved.output["A"], solved.cost) == (approx([30, 70, 100]), approx(5000))


def test_with_no_start_up_limit_a_unit_starts_at_its_ramp():
    unit = {"cost": 10, "minimum_mw": 20, "ramp": 40, "was": RESTED}
    assert Solved(system([100] * 3, A=unit, F=FLEXIBLE)).output["A"] == approx([40, 80, 100])


def test_a_stopping_unit_comes_down_first():
    unit = {"cost": 10, "minimum_mw": 20, "stop_ramp_mw": 35}
    assert Solved(system([100, 100, 0], A=unit, F=FLEXIBLE)).output["A"] == approx([100, 35, 0])


def test_a_unit_that_trips_is_excused_its_ramp_and_minimum_up_time():
    unit = {"cost": 10, "minimum_mw": 40, "ramp": 10, "min_up_hours": 8, "available": [100, 0, 0], "was": (100, 1)}
    assert Solved(system([100] * 3, A=unit, F=FLEXIBLE)).output["A"] == approx([100, 0, 0])


def test_the_minimum_falls_to_a_lower_availability():
    problem = system([100] * 2, A={"cost": 10, "minimum_mw": 60, "available": [100, 25]}, F=FLEXIBLE)
    assert Solved(problem).output["A"] == approx([100, 25])


@pytest.mark.parametrize(("hours_off", "start"), [(1, 100), (2, 100), (3, 700), (4, 700)])
@pytest.mark.parametrize("day_hours", [24, 2])
def test_a_start_costs_more_after_a_longer_stop(hours_off, start, day_hours):
    unit = {"cost": 10, "minimum_mw": 50, "start_costs": ((0, 100), (3, 700)), "was": (100, 9)}
    assert Solved(system([100, *[0] * hours_off, 100], A=unit, F=FLEXIBLE), day_hours).cost == approx(2000 + start)


def test_quarter_hours_cost_a_quarter_each():
    assert Solved(system([100] * 4, hours=0.25, A={"cost": 40})).cost == approx(100 * 40)


def test_limited_energy_is_kept_for_a_dear_hour_beyond_the_window():
    limited = {"cost": 0, "draws": {"limit": 1}, **WATER}
    problem = system([100, 100, 100, 150], [allowance("limit", 50, 4)], H=limited, F=FLEXIBLE, G={"cost": 90})
    assert Solved(problem, day_hours=2).output["H"] == approx([0, 0, 0, 50])


def test_a_unit_that_may_not_stop_yet_draws_on_energy_planned_for_later():
    held = {"cost": 0, "minimum_mw": 20, "min_up_hours": 3, "draws": {"limit": 1}, "was": (20, 1), **WATER}
    problem = system([100, 100, 150, 150], [allowance("limit", 100, 4)], H=held, F=FLEXIBLE, G={"cost": 90})
    output = Solved(problem, day_hours=2).output["H"]
    assert (output[:2], output.sum()) == (approx([20, 20]), approx(100))


def test_water_is_worth_something_at_a_windows_end():
    plant = {"cost": 0, "draws": {"lake": 1}, "role": Role.HYDRO}
    solved = Solved(system([50] * 4, [reservoir("lake", [100, 100, 0, 0], 1000)], H=plant, F=FLEXIBLE), day_hours=2)
    assert (solved.schedule.spill.sum(), solved.output["F"].sum()) == (approx(0), approx(0))


@pytest.mark.parametrize("day_hours", [24, 2, 1])
def test_the_cascade_example(day_hours):
    solved = Solved(
        system(
            [50, 70, 135, 100],
            [
                reservoir("upper", [2] * 4, 40, 30, downstream="lower", travel_intervals=1),
                reservoir("lower", [3, 0, 0, 0], 8, 4),
            ],
            failure=([1.0], [240.0]),
            UPPER={"cost": 0, "mw": 30, "draws": {"upper": 0.5}, "role": Role.HYDRO},
            LOWER={"cost": 0, "mw": 20, "draws": {"lower": 1}, "role": Role.HYDRO},
            CHEAP={"cost": 20, "mw": 40},
            DEAR={"cost": 50, "mw": 30},
        ),
        day_hours,
    )
    assert solved.cost == approx(10050)
    assert solved.release == {"upper": approx([2, 15, 15, 6]), "lower": approx([1, 0, 20, 18])}
    assert solved.schedule.failure_mw.sum(axis=(1, 2)) == approx([0, 0, 15, 0])


def test_the_programme_starts_a_steam_unit_that_no_single_day_would():
    # It saves 2,000 an hour, so 4,000 in a day of two hours and 12,000 in all.
    steam = {"cost": 10, "minimum_mw": 50, "start_cost": 9000, "was": RESTED}
    assert Solved(system([100] * 6, A=steam, F=FLEXIBLE), day_hours=2).cost == approx(9000 + 6000)


def test_failure_machines_fill_in_order():
    assert Solved(system([110], F=FLEXIBLE)).schedule.failure_mw[0, 0] == approx([1.76, 3.74, 4.5, 0])


def test_a_search_that_is_cut_short_gives_no_schedule(monkeypatch):
    monkeypatch.setattr(search, "QUICK_NODES", 0)
    monkeypatch.setattr(search, "MAX_NODES", 0)
    random = np.random.default_rng(1)
    units = {
        f"U{n}": {"cost": 20 + n % 3, "mw": mw, "minimum_mw": mw - 1, "start_cost": 99}
        for n, mw in enumerate(random.uniform(20, 90, 12))
    }
    with pytest.raises(DayFailedError, match="stopped early"):
        Solved(system(random.uniform(200, 400, 8), **units))

"""Small random systems, against every possible choice."""

import itertools
from functools import cache

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import linprog

from solvers.system import Role
from tests.support.systems import WATER, Solved, prices, reservoir, system

HOURS = 4
BACKUP = {"cost": 90, "mw": 400, "reserve_mw": (0, 0)}
UNITS = st.fixed_dictionaries(
    {
        "cost": st.integers(5, 60),
        "minimum_mw": st.sampled_from([10, 40, 70]),
        "min_up_hours": st.integers(0, 3),
        "min_down_hours": st.integers(0, 3),
        "ramp": st.sampled_from([15, 50, 100]),
        "start_costs": st.sampled_from([((0, 0),), ((0, 300),), ((0, 100), (2, 2000))]),
        "was": st.sampled_from([(0, 1), (0, 9)]),
        "reserve_mw": st.just((0, 100)),
    }
)


@settings(max_examples=40)
@given(st.lists(st.integers(0, 260), min_size=HOURS, max_size=HOURS), UNITS, UNITS, st.sampled_from([0, 20]))
def test_the_cost_is_the_least_of_every_possible_commitment(load, one, other, reserve):
    patterns = [
        [on for on in itertools.product([0, 1], repeat=HOURS) if _keeps_its_times(unit, on)] for unit in (one, other)
    ]
    least = min(_least_cost(load, reserve, [one, other], pair) for pair in itertools.product(*patterns))
    solved = Solved(system(load, reserve=reserve, A=one, B=other, F=BACKUP))
    assert solved.cost + 1515 * solved.schedule.missing_reserve_mw.sum() == approx(least, abs=0.2)


def _spells(unit, on):
    return [(is_on, len(list(hours))) for is_on, hours in itertools.groupby([0] * unit["was"][1] + list(on))]


def _keeps_its_times(unit, on):
    return all(hours >= unit["min_up_hours" if is_on else "min_down_hours"] for is_on, hours in _spells(unit, on)[:-1])


def _least_cost(load, reserve, units, patterns):
    """For one commitment. The columns are, by hour: two outputs, their two reserves, the backup, missing reserve."""
    column, rows, limits, bounds, starts = np.eye(6 * HOURS).reshape(6, HOURS, -1), [], [], [], 0
    for u, (unit, on) in enumerate(zip(units, patterns, strict=True)):
        stops = [hours for is_on, hours in _spells(unit, on)[:-1] if not is_on]
        starts += sum(max(cost for since, cost in unit["start_costs"] if hours >= since) for hours in stops)
        bounds += [(unit["minimum_mw"] * each, 100 * each) for each in on]
        edge = max(unit["ramp"], unit["minimum_mw"])
        for hour in (hour for hour in range(HOURS) if on[hour]):
            held, was_on = column[u, hour] + column[2 + u, hour], hour and on[hour - 1]
            rows += [held, held - column[u, hour - 1] * was_on]
            limits += [100 if on[hour + 1 :][:1] != (0,) else edge, unit["ramp"] if was_on else edge]
            if was_on:
                rows, limits = [*rows, column[u, hour - 1] - column[u, hour]], [*limits, unit["ramp"]]
    bounds += [(0, 100 * each) for on in patterns for each in on] + [(0, None)] * 2 * HOURS
    found = linprog(
        np.repeat([units[0]["cost"], units[1]["cost"], 0, 0, 90, 1515], HOURS),
        [*rows, *-(column[2] + column[3] + column[5])],
        [*limits, *[-reserve] * HOURS],
        column[0] + column[1] + column[4],
        load,
        bounds,
    )
    return starts + found.fun if found.success else np.inf


@settings(max_examples=30)
@given(
    st.lists(st.tuples(st.integers(0, 12), st.integers(0, 5)), min_size=6, max_size=6),
    st.integers(0, 6),
    st.sampled_from([24, 2]),
)
def test_a_reservoir_is_used_as_well_as_any_sequence_of_releases(hours, opening, day_hours):
    @cache
    def least(hour, level):
        if hour == len(hours):
            return 0
        load, inflow = hours[hour]
        return min(
            20 * (load - used) + 30 * max(load - used - 5, 0) + least(hour + 1, min(level + inflow - used, 6))
            for used in range(min(load, level + inflow, 4) + 1)
        )

    load, inflow = zip(*hours, strict=True)
    plant = {"cost": 0, "mw": 4, "draws": {"lake": 1}, "role": Role.HYDRO}
    problem = system(load, [reservoir("lake", inflow, 6, opening)], H=plant, A={"cost": 20, "mw": 5}, B={"cost": 50})
    assert Solved(problem, day_hours).cost == approx(least(0, opening), abs=0.01)


TIED = st.fixed_dictionaries(
    {
        "cost": st.sampled_from([20, 30]),
        "mw": st.sampled_from([50, 100]),
        "minimum_mw": st.sampled_from([0, 30]),
        "start_minutes": st.sampled_from([0, 120]),
        "min_down_hours": st.sampled_from([0, 2]),
    }
)


@settings(max_examples=40)
@given(
    st.lists(st.integers(0, 30).map(lambda tens: 10 * tens), min_size=6, max_size=6),
    st.lists(TIED | st.just({"cost": 30, **WATER}), min_size=5, max_size=5),
    st.permutations(range(5)),
    st.permutations("ABCDE"),
)
def test_renaming_or_reordering_units_changes_no_price(load, units, order, names):
    listed = system(load, **dict(zip("ABCDE", units, strict=True)))
    shuffled = system(load, **{name: units[place] for name, place in zip(names, order, strict=True)})
    assert [price for price, _ in prices(shuffled)] == [price for price, _ in prices(listed)]

"""A query is skipped only when it is certain to have no rows. DuckDB itself is the judge of that here."""

from itertools import product

import pytest

from assets.engine.conditions import in_force, may_hold, to_json
from assets.engine.emptiness import Analyser
from assets.workspace.database import connect

RULE = "list_contains((select rule_sets from inputs.month), 'later')"
A, B = "inputs.a", "inputs.b"

# Each query, and what it needs in order to have rows: any one of the inner lists.
NEEDS = {
    f"from {A}": [[A]],
    f"from {A} join {B} using (x)": [[A, B]],
    f"from {A}, {B}": [[A, B]],
    f"from {A} semi join {B} using (x)": [[A, B]],
    f"from {A} left join {B} using (x)": [[A]],
    f"from {A} anti join {B} using (x)": [[A]],
    f"from {A} right join {B} using (x)": [[B]],
    f"from {A} full join {B} using (x)": [[A], [B]],
    f"from {A} positional join {B}": [[A], [B]],
    f"from {A} asof left join {B} using (x)": [[A]],
    f"from {A} union all by name from {B}": [[A], [B]],
    f"from {A} except from {B}": [[A]],
    f"with c as (from {A}), d as (from c) from d": [[A]],
    f"with c as (from {A}) from (with c as (from {B}) from c)": [[B]],
    f"with recursive r as (select x from {A} union select x + 1 from r where x < 3) from r": [[A]],
    f"unpivot {A} on x": [[A]],
    f"select 1 where exists (from {A})": [[A]],
    f"select 1 where not exists (select 1 from {A})": [[f"not {A}"]],
    f"select 1 where not exists (from {A} where x = 5)": [[]],
    f"select 1 where not exists (from {A} limit 0)": [[]],
    f"select 1 where 1 in (from {A})": [[A]],
    f"select 1 where 2 not in (from {A})": [[]],
    f"select 1 where 2 > all (from {A})": [[]],
    f"select 1 where 1 = (from {A})": [[A]],
    f"select 1 where 2 is distinct from (from {A})": [[]],
    f"select 1 where (from {A}) is null": [[]],
    f"select 1 where not (from {A}) = 2": [[]],
    f"select 1 where exists (from {A}) or exists (from {B})": [[A], [B]],
    f"select 1 where exists (from {A}) or true": [[]],
    f"select 1 where not (exists (from {A}) and exists (from {B}))": [[f"not {A}"], [f"not {B}"]],
    f"select 1 where {RULE}": [["rules later"]],
    f"select 1 where not {RULE}": [["not rules later"]],
    f"from {A} where false": [],
    # An aggregate with no groups gives a row even from none.
    f"select count(*) from {A}": [[]],
    f"select 1 + coalesce(max(x), 0) from {A} where false": [[]],
    f"select geomean(x) from {A}": [[]],
    f"select 1 from {A} having true": [[]],
    f"select 1 from {A} order by sum(x)": [[]],
    f"select 'all', sum(x) from {A} group by all": [[]],
    f"select sum(x) as total, total + 1 from {A} group by all": [[]],
    f"select sum(sum(x)) over () from {A}": [[]],
    f"select x, count(*) from {A} group by rollup (x)": [[]],
    f"select count(*) from {A} group by ()": [[]],
    f"select (select max({A}.x)) from {A}": [[]],
    f"from {A}, lateral (select a.x, count(*) from {B})": [[A]],
    f"select sum(x) from {A} having count(*) > 0": [[A]],
    f"select x, count(*) from {A} group by x": [[A]],
    f"select x + 1 as y, count(*) from {A} group by all": [[A]],
    f"select sum(x) over () from {A}": [[A]],
    f"select x, (select max(x) from {B}) from {A}": [[A]],
    "from range(3)": [[]],
}


@pytest.fixture(scope="module")
def database():
    database = connect()
    database.execute("create schema inputs")
    return database


@pytest.fixture(scope="module")
def analyser(database):
    return Analyser(database)


@pytest.mark.parametrize("sql", NEEDS)
def test_a_query_has_no_rows_without_what_it_is_said_to_need(database, analyser, sql):
    condition = analyser.condition_of(sql)
    assert to_json(condition) == NEEDS[sql]
    for has_a, has_b, is_later in product((False, True), repeat=3):
        database.execute(f"create or replace table {A} as select 1 as x where {has_a}")
        database.execute(f"create or replace table {B} as select 1 as x where {has_b}")
        database.execute(f"create or replace table inputs.month as select if({is_later}, ['later'], []) as rule_sets")
        facts = {A: has_a, B: has_b, in_force("later"): is_later}
        assert may_hold(condition, facts.get) or not database.execute(sql).fetchall(), facts


def test_a_fact_that_is_not_known_yet_rules_nothing_out(analyser):
    condition = analyser.condition_of(f"from {A} where not exists (from {B})")
    assert may_hold(condition, {A: None, B: None}.get)
    assert not may_hold(condition, {A: None, B: True}.get)


def test_a_query_with_very_many_alternatives_is_still_analysed(analyser):
    joins = " cross join ".join(f"(from inputs.a{n} union all from inputs.b{n})" for n in range(30))
    condition = analyser.condition_of(f"from {joins}")
    assert may_hold(condition, lambda name: name.startswith("inputs.a"))
    assert not may_hold(condition, lambda name: False)

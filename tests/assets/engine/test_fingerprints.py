"""A table's fingerprint changes whenever its content does, since a run trusts it to skip work."""

import pytest

from assets.engine.fingerprints import Fingerprints, content_of, empty_content
from assets.engine.project import Column, Step, Table
from assets.workspace.database import connect, create_table

TYPES = {"party": "varchar", "unit": "varchar", "amount": "decimal(38,12)", "names": "varchar[]"}
TABLE = Table(
    name="sample",
    description="",
    reads=[],
    step=Step.READ,
    group="inputs",
    columns={name: Column(sql_type) for name, sql_type in TYPES.items()},
)
ROWS = "('A', 'U', 0, ['x']), ('B', null, 5, [])"


def content(rows):
    database = connect()
    create_table(database, "sample", TYPES)
    if rows:
        database.execute(f"insert into sample values {rows}")
    return content_of(database, TABLE)


def test_the_order_of_rows_plays_no_part():
    assert content("('B', null, 5, []), ('A', 'U', 0, ['x'])") == content(ROWS)
    assert content("") == empty_content(TABLE)


@pytest.mark.parametrize(
    "other",
    [
        "('A', 'U', 0.000000000001, ['x']), ('B', null, 5, [])",
        "('A', 'U', -0.000000000001, ['x']), ('B', null, 5, [])",
        "('A', 'U', null, ['x']), ('B', null, 5, [])",
        "('A', 'U', 0, ['x']), ('B', '', 5, [])",
        "('A', 'U', 5, ['x']), ('B', null, 0, [])",
        "('U', 'A', 0, ['x']), ('B', null, 5, [])",
        "('AU', '', 0, ['x']), ('B', null, 5, [])",
        "('A', 'U', 0, []), ('B', null, 5, ['x'])",
        "('A', 'U', 0, ['x']), ('B', null, 5, null)",
        "('A', 'U', 0, ['x']), ('B', null, 5, [null])",
        f"{ROWS}, {ROWS}, {ROWS}",
    ],
)
def test_any_other_content_has_another_fingerprint(other):
    assert content(other).fingerprint != content(ROWS).fingerprint


def test_a_run_that_does_not_save_leaves_no_fingerprints():
    database = connect()
    first = Fingerprints(database)
    first.keep("energy", "abc")
    first.save()
    assert Fingerprints(database).holds("energy", "abc")
    assert not Fingerprints(database).holds("energy", "abc")

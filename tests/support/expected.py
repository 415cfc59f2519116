"""Compares exported tables with the files in a workspace's folder `expected/`."""

import csv
from collections import defaultdict
from decimal import Decimal

from assets.workspace.schemas import FUNDS

TOLERANCES = {"amount": "0.02", "mwh": "0.002", "mw": "0.002", "price": "0.0001", "cost": "0.0001"}
LABELS = ("quality", "set_by")
ACCOUNTS = {fund for funds in FUNDS.values() for fund in funds}


def mismatches(root, export):
    """Yields each expected row that the exported table does not match. `export` returns the rows of a table.

    Rows with the same key are added up, and a missing ledger line counts as zero. An expected ledger is complete: an
    agent's line that it does not list is a mismatch too. It may leave out the funds' lines, which mirror the agents'.
    """
    for path in sorted(root.glob("expected/*.csv")):
        table = path.name.split(".")[0]
        expected = list(csv.DictReader(path.read_text().splitlines()))
        values = [name for name in expected[0] if name in TOLERANCES or name in LABELS]
        keys, found = [name for name in expected[0] if name not in values], defaultdict(list)
        for row in export(table):
            found[_key(row, keys)].append(row)
        for row in expected:
            rows = found.pop(_key(row, keys), [])
            if not (rows or table == "ledger") or not all(_agrees(name, row[name], rows) for name in values):
                yield path.name, row, rows[:3]
        for rows in found.values() if table == "ledger" else ():
            if rows[0]["party"] not in ACCOUNTS and any(Decimal(row["amount"]) for row in rows):
                yield path.name, "not expected", rows[:3]


def _key(row, names):
    return tuple(Decimal(row[name]) if name == "up_to_mw" else row[name] for name in names)


def _agrees(name, expected, rows):
    if name in LABELS:
        return rows[0][name] == expected
    # The expected figures use unrounded prices, and despacho rounds prices to six decimals.
    tolerance = max(Decimal(TOLERANCES[name]), abs(Decimal(expected)) / 10**7)
    return abs(sum(Decimal(row[name]) for row in rows) - Decimal(expected)) <= tolerance

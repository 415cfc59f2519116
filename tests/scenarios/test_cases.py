"""Each folder under `cases/` is a workspace with model-labelled results, worked from the texts apart from this code."""

import csv
import io
import shutil
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import pytest

from assets.reports.export import export
from assets.settlement.draft import publish
from assets.settlement.run import MonthRun
from assets.workspace.basis import Basis, Options
from assets.workspace.layout import Workspace

CASES = sorted(Path(__file__).with_name("cases").iterdir())
TOLERANCES = {"amount": "0.02", "mwh": "0.002", "mw": "0.002", "price": "0.0001", "cost": "0.0001"}
LABELS = ("quality", "set_by")


def settled_copy(case, root, rules=None):
    shutil.copytree(case, root, copy_function=shutil.copyfile)
    root.chmod(0o755)
    workspace = Workspace.open(root)
    return workspace, publish(MonthRun(Basis.now(root, workspace.months()[-1], Options(rules))))


def mismatches(workspace, draft):
    for path in sorted(workspace.root.glob("expected/*.csv")):
        output = io.BytesIO()
        export(workspace, draft, path.name.split(".")[0], output)
        expected = list(csv.DictReader(path.read_text().splitlines()))
        values = [name for name in expected[0] if name in TOLERANCES or name in LABELS]
        keys, found = [name for name in expected[0] if name not in values], defaultdict(list)
        for row in csv.DictReader(output.getvalue().decode().splitlines()):
            found[_key(row, keys)].append(row)
        for row in expected:
            rows = found[_key(row, keys)]
            if not (rows or "amount" in row) or not all(_agrees(name, row[name], rows) for name in values):
                yield path.name, row, rows[:3]


def _key(row, names):
    return tuple(Decimal(row[name]) if name == "up_to_mw" else row[name] for name in names)


def _agrees(name, expected, rows):
    if name in LABELS:
        return rows[0][name] == expected
    # The worked figures keep every place of a price, and we keep six.
    tolerance = max(Decimal(TOLERANCES[name]), abs(Decimal(expected)) / 10**7)
    return abs(sum(Decimal(row[name]) for row in rows) - Decimal(expected)) <= tolerance


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_a_worked_case(case, tmp_path):
    workspace, draft = settled_copy(case, tmp_path / "case")
    assert list(mismatches(workspace, draft))[:5] == []
    assert draft.failed_checks == []


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["ar-1999", "ar-2020"])
def test_february_2020(real_data, tmp_path, rules):
    workspace, draft = settled_copy(real_data / "mem-2020-02", tmp_path / "month", rules)
    assert list(mismatches(workspace, draft))[:5] == []
    assert [check["name"] for check in draft.manifest["checks"] if check["faults"]] == []
    yacyreta = (
        draft.connect("ledger").execute("select max(amount) from ledger where rule like '%IV §3.2'").fetchall()[0][0]
    )
    assert yacyreta == (Decimal("803971582.80") if rules == "ar-2020" else None)

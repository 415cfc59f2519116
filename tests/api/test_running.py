"""The API in a process of its own, as a user's script has it, and the calls that start a subprocess."""

import json
import subprocess
import sys
from decimal import Decimal

import pytest

import despacho
from tests.support import commands
from tests.support.own_rules import put_fee


def script(folder, text):
    (folder / "script.py").write_text(text)
    done = subprocess.run([sys.executable, "script.py"], cwd=folder, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return done


def test_the_import_loads_nothing_heavy(tmp_path):
    text = "import sys, despacho; print(despacho.__version__, *{name.partition('.')[0] for name in sys.modules})"
    version, *loaded = script(tmp_path, text).stdout.split()
    assert version in commands.despacho("--version").stdout.split()
    assert {"dagster", "dbt", "pyomo", "highspy", "pandas", "pyarrow", "typer"}.isdisjoint(loaded)


@pytest.mark.parametrize("first", ["despacho", "assets, solvers"])
def test_the_users_own_modules_keep_their_names(workspace, tmp_path, first):
    (tmp_path / "despacho").mkdir(), (tmp_path / "assets").mkdir()
    for name in ("assets/__init__.py", "assets/reports.py", "solvers.py"):
        (tmp_path / name).write_text("WHOSE = 'mine'")
    text = f"""
import {first}
import despacho
result = despacho.open({str(workspace.folder)!r}).month("2001-08")
import assets.reports, solvers
print(result.explain("MILL", "spot_energy_purchase").values["amount"], len(result.table("energy")))
import assets.reports, solvers
print(assets.WHOSE, assets.reports.WHOSE, solvers.WHOSE)
"""
    assert script(tmp_path, text).stdout.split() == ["-223200.00", "1488", "mine", "mine", "mine"]


@pytest.mark.slow
def test_a_script_with_no_main_guard_runs_a_month_as_the_command_does(editable, tmp_path):
    root = editable.root.rename(tmp_path / "despacho")
    for name in ("assets.py", "orchestration.py", "solvers.py"):
        (tmp_path / name).write_text("raise SystemExit('The wrong module was imported.')")
    text = """
import despacho
ledger = despacho.open("despacho").run("2001-09").table("ledger")
print(ledger[ledger.party == "MILL"].amount.sum())
"""
    done = script(tmp_path, text)
    assert done.stdout == f"{-30 * 720 * 10}.00\n" and "2001-09: " in done.stderr
    record = json.loads((root / "work/months/2001-09/last-run.json").read_text())
    assert record["state"] == "succeeded" and record["run_id"]
    assert list((root / "documents/2001-09/draft").glob("*.html"))
    assert "Nothing has changed since 2001-09" in commands.despacho("run", "2001-09", workspace=root).stdout


@pytest.mark.slow
def test_bad_inputs_raise_with_the_file_and_line_of_each_problem(editable):
    editable.add("agents", agent="ODD", name="Odd", kind="banker", node="EZEIZA").write()
    with pytest.raises(despacho.Error) as raised:
        despacho.open(editable.root).run("2001-09")
    (problem,) = raised.value.problems
    assert (problem.file, problem.line) == ("inputs/agents.csv", 4) and "banker" in problem.cause


@pytest.mark.slow
def test_a_what_if_gives_the_differences_and_changes_nothing(editable):
    put_fee(editable, first="2002-01")
    workspace = despacho.open(editable.root)
    draft = workspace.month("2001-08")
    with pytest.warns(despacho.ResultWarning) as caught:
        changes = draft.what_if({"fee_price": Decimal("0.1")}, with_rules=["fee"])
    assert any("spot prices are kept or given" in str(each.message) for each in caught)
    assert changes.to_dict("records") == [
        {"party": "FEE_ACCOUNT", "concept": "fee", "settled": 0, "what_if": 2232, "difference": 2232},
        {"party": "MILL", "concept": "fee", "settled": 0, "what_if": -2232, "difference": -2232},
    ]
    assert isinstance(changes.difference[0], Decimal)
    assert "fee" not in set(workspace.month("2001-08").table("ledger").concept)

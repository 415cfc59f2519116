"""Each folder under `cases/` is a workspace with model-labelled results, worked from the texts apart from this code."""

import csv
import io
import shutil
from pathlib import Path

import pytest

from assets.engine.run import Run
from assets.reports.export import export
from assets.results.draft import publish
from assets.workspace.layout import Workspace
from assets.workspace.provenance import Options, Provenance
from tests.support.expected import mismatches

CASES = sorted(Path(__file__).with_name("cases").iterdir())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_a_worked_case(case, tmp_path):
    workspace = Workspace.open(shutil.copytree(case, tmp_path / "case"))
    draft = publish(Run(Provenance.now(workspace.root, workspace.months()[-1], Options())))

    def exported(table):
        output = io.BytesIO()
        export(workspace, draft, table, output)
        return csv.DictReader(output.getvalue().decode().splitlines())

    assert list(mismatches(workspace.root, exported))[:5] == []
    assert draft.failed_checks == []


def test_a_line_that_the_case_does_not_expect_is_a_mismatch(tmp_path):
    (tmp_path / "expected").mkdir()
    (tmp_path / "expected" / "ledger.csv").write_text("party,concept,amount\nMILL,spot_energy_purchase,-10\n")
    purchase = {"party": "MILL", "concept": "spot_energy_purchase", "amount": "-10"}
    fund, charge = purchase | {"party": "STABILISATION_FUND", "amount": "10"}, purchase | {"concept": "reserve_charge"}
    assert list(mismatches(tmp_path, lambda table: [purchase, fund])) == []
    assert list(mismatches(tmp_path, lambda table: [purchase, charge])) == [("ledger.csv", "not expected", [charge])]

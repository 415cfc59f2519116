"""`released/` keeps a revision of each format that has been released. Never write one of them again."""

import io
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from assets.engine.run import Run
from assets.reports.documents.monthly import write_monthly
from assets.reports.documents.statement import write_statements
from assets.reports.explain.amounts import explain_amount
from assets.reports.explain.stored import Stored
from assets.reports.export import export
from assets.reports.month_export import EXPORTS
from assets.results.draft import publish
from assets.results.verify import verify
from assets.workspace.digests import INSTALLATION
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.progress import quiet
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import FORMAT_VERSION, open_snapshot
from tests.support.commands import despacho, exported
from tests.support.explanations import assert_concepts_are_explained

LAST_RELEASE = "665a342"
JUNE = Month(2020, 6)


@pytest.fixture(params=range(1, FORMAT_VERSION + 1))
def released(request, tmp_path):
    folder = tmp_path / "revisions" / str(JUNE) / "1"
    shutil.unpack_archive(Path(__file__).with_name("released") / f"format-{request.param}.zip", folder)
    shutil.copytree(folder / "inputs", tmp_path / "inputs")
    shutil.copy(folder / "market.toml", tmp_path)
    workspace = Workspace.open(tmp_path)
    return workspace, open_snapshot(workspace, JUNE, 1)


def test_it_verifies(released):
    found = verify(released[1], quiet)
    assert (found.damage, found.differences) == ([], [])


def test_it_is_exported_explained_and_written_up(released):
    workspace, revision = released
    for table in filter(revision.has, EXPORTS):
        output = io.BytesIO()
        export(workspace, revision, table, output)
        assert output.getvalue().count(b"\n") > bool(revision.manifest["tables"][table]["rows"])
    assert explain_amount(Stored(revision), "MILL", "spot_energy_purchase", None, 1).values["amount"] == -30 * 360 * 50
    assert "spot_energy_purchase" in assert_concepts_are_explained(Stored(revision))
    assert all(
        path.stat().st_size
        for path in (*write_monthly(workspace, revision), *write_statements(workspace, revision, None, [], quiet))
    )


def test_its_month_is_settled_again_and_the_next_reads_it(released):
    workspace, _ = released
    output = io.BytesIO()
    export(workspace, publish(Run(Provenance.now(workspace.root, JUNE, Options()))), "adjustments", output)
    assert output.getvalue().count(b"\n") == 1
    hours = "".join(
        f"M-{party},{channel},{end},1\n"
        for party in ("CHEAP", "DEAR", "MILL", "CITY")
        for channel in (1, 2)
        for end in [*(JUNE + 1).hours[1:], (JUNE + 1).end]
    )
    (workspace.inputs / "2020-07" / "smec").mkdir(parents=True)
    (workspace.inputs / "2020-07" / "smec" / "list.csv").write_text(f"meter,channel,end,kwh\n{hours}")
    run = Run(Provenance.now(workspace.root, JUNE + 1, Options()))
    run.build(["loan_balances"])
    assert run.database.execute("select opening_balance from loan_balances").fetchall() == [
        (10_000_000 - 100 * 42_000,)
    ]


@pytest.mark.slow
def test_a_whole_workspace_of_the_last_release_opens_verifies_and_is_corrected(market, tmp_path_factory):
    """The release's own code makes it, with its draft, its working database and Dagster's history."""
    code = tmp_path_factory.mktemp("release")
    archive = subprocess.run(["git", "-C", INSTALLATION, "archive", LAST_RELEASE], capture_output=True)
    if archive.returncode:
        pytest.skip("This is not a clone with the project's history.")
    subprocess.run(["tar", "-x", "-C", code], input=archive.stdout, check=True)
    released = {"env": os.environ | {"PYTHONPATH": str(code), "XDG_CACHE_HOME": str(code / "cache")}}
    market.add("contracts", contract="K", seller="GEN", buyer="MILL", kind="fixed", value=10)  # its key has grown since
    for command in ("run", "issue"):
        despacho(command, "2001-07", workspace=market.write().root, **released)
    ledger = despacho("export", "ledger", "2001-07", workspace=market.root, **released).stdout

    for result in ((), ("--revision", 1)):
        assert despacho("export", "ledger", "2001-07", *result, workspace=market.root).stdout == ledger
    verified = despacho("verify", "2001-07", workspace=market.root).stdout
    assert "The version has changed" in verified and "the same to the cent" in verified
    market.tables["seasonal_prices"][0]["price"] = 26
    assert "made anew" not in despacho("run", "2001-07", workspace=market.write().root).stderr
    despacho("issue", "2001-07", workspace=market.root)
    adjustments = exported(market.root, "adjustments", "2001-07", "--revision", 2)
    assert (adjustments[0]["party"], adjustments[0]["from_price"]) == ("CITY", f"{-170 * 372}.00")
    changes = exported(market.root, "input_changes", "2001-07", "--revision", 2)
    assert {row["source"] for row in changes} - {"basis", "parameters_in_force"} == {"seasonal_prices"}

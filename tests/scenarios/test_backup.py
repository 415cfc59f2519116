"""A workspace is backed up and restored with the manual's own commands."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from assets.results.due_months import assess
from assets.workspace.digests import INSTALLATION
from assets.workspace.locks import issue_lock
from tests.support.commands import DESPACHO, despacho, exported
from tests.support.corrections import add_energy, priced_market

pytestmark = pytest.mark.slow
BACK_UP, RESTORE = re.findall(r"```sh\n(.*?)```", (INSTALLATION / "docs" / "backups.md").read_text("utf-8"), re.S)


def shell(script, workspace, archive):
    path = f"{Path(DESPACHO).parent}{os.pathsep}{os.environ['PATH']}"
    variables = os.environ | {"WORKSPACE": str(workspace), "BACKUP": str(archive), "PATH": path}
    return subprocess.Popen(["sh", "-c", script], env=variables, stdout=subprocess.PIPE, text=True)


def run_shell(script, workspace, archive):
    with shell(script, workspace, archive) as process:
        return process.communicate(timeout=300)[0], process.returncode


def test_a_restored_workspace_has_every_revision_and_bills_only_what_was_left_to_bill(tmp_path):
    market, archive = priced_market(tmp_path / "the market", 3), tmp_path / "a backup.tar.gz"
    july, august, september = market.months
    market.issue(july)
    add_energy(market, july, 40).issue(july)
    market.issue(august)  # it carries 400.00
    add_energy(market, july, 45).issue(july)
    market.issue(august)
    account = exported(market.root, "running_account", august, "--revision", 2)
    with issue_lock(market.workspace):
        backing_up = shell(BACK_UP, market.root, archive)
        with pytest.raises(subprocess.TimeoutExpired):
            backing_up.wait(2)
    backing_up.communicate(timeout=300)
    assert backing_up.returncode == 0

    shutil.rmtree(market.root)
    market.root = tmp_path / "restored [1]"
    assert run_shell(RESTORE, market.root, archive)[1] == 0
    status = json.loads(despacho("status", "--json", workspace=market.root).stdout)["periods"]
    assert [each["revisions"] for each in status] == [[1, 2, 3], [1, 2], []]
    assert [assess(market.workspace, month).state for month in market.months] == ["up to date", "up to date", "due"]
    assert exported(market.root, "running_account", august, "--revision", 2) == account
    assert "the same to the cent" in despacho("verify", august, workspace=market.root).stdout
    despacho("statement", august, "MILL", "--revision", 1, workspace=market.root)
    despacho("run", september, workspace=market.root)
    carried = exported(market.root, "carried_adjustments", september)
    assert [(row["from_revision"], row["amount"]) for row in carried if row["party"] == "MILL"] == [("2", "-50.00")]


def test_the_restore_fails_and_names_a_file_that_was_damaged_before_the_backup(tmp_path):
    market, archive = priced_market(tmp_path / "market", 1), tmp_path / "backup.tar.gz"
    market.issue().path("ledger").write_bytes(b"damaged")
    assert run_shell(BACK_UP, market.root, archive)[1] == 0
    output, status = run_shell(RESTORE, tmp_path / "restored", archive)
    assert status and "tables/ledger.parquet: FAILED" in output

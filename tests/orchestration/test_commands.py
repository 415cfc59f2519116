"""The command line on results that are already there."""

import subprocess
import sys

import pytest

from assets.reports.month_export import EXPORTS
from orchestration.instance import open_instance
from tests.support.commands import despacho, exported
from tests.support.sketch import small_market


def test_init_writes_templates_and_check_says_what_they_lack(tmp_path):
    despacho("init", tmp_path / "new", "--month", "2020-02", "--empty")
    errors = despacho("check", "2020-02", workspace=tmp_path / "new", status=1).stderr
    assert "The table agents has no rows" in errors
    assert "There are no meter files" in errors
    assert "already holds files" in despacho("init", tmp_path / "new", status=1).stderr
    assert {path.name for path in (tmp_path / "new").iterdir()} == {"inputs", "market.toml"}


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["run", "2020-13"], 2, "is not a month"),
        (["run", "2020-08..2020-06"], 2, "before the first"),
        (["run", "2020-06", "--rules", "ar-1"], 2, "no rule set called"),
        (["run", "2020-06", "--rules", "bo-2001"], 1, "is another country's"),
        (["run", "2019-06"], 1, "before the market's first month"),
        (["export", "ledgr", "2020-06"], 2, "Did you mean ledger"),
        (["export", "ledger", "2021-06"], 1, "has no draft"),
        (["export", "ledger", "2020-06", "--revision", "1"], 1, "has not been issued"),
        (["verify", "2020-06"], 1, "has no revision"),
        (["statement", "2020-06", "GEN0002"], 1, "Did you mean GEN0002G"),
        (["explain", "2020-06", "EZEIZA", "price", "--hour", "2020-07-01 00:00"], 2, "a spot interval of 2020-06"),
        (["what-if", "2020-06"], 2, "Give --rules"),
    ],
)
def test_bad_usage_exits_2_and_bad_input_1(demo, arguments, status, message):
    done = despacho(*arguments, workspace=demo[0].root, status=status)
    assert message in " ".join(done.stderr.replace("│", " ").split())


def test_a_folder_that_is_no_workspace_is_refused(tmp_path):
    assert "is not a workspace" in despacho("status", workspace=tmp_path, status=1).stderr


def test_every_table_exports(demo):
    empty = {table for table in EXPORTS if not exported(demo[0].root, table, "2020-08")}
    assert empty == {"adjustments", "carried_adjustments", "input_changes", "outage_factors", "reserve_breaches"}
    assert exported(demo[0].root, "prices", "2020-08")[0]["start"] == "2020-08-01 00:00"


def test_compare_exits_1_on_a_difference_beyond_the_tolerance(market):
    market.draft()
    bill = market.put("bill.csv", "party,concept,amount\nMILL,spot_energy_purchase,-558000.02\n").root / "bill.csv"
    assert (
        "MILL,spot_energy_purchase,-558000.02,-558000.00,-0.02"
        in despacho("compare", "2001-07", bill, workspace=market.root, status=1).stdout
    )
    despacho("compare", "2001-07", bill, "--tolerance", "0.02", workspace=market.root)


@pytest.mark.slow
def test_verify_exits_1_on_damage(market):
    revision = market.issue()
    assert "the same to the cent" in despacho("verify", "2001-07", workspace=market.root).stdout
    (revision.folder / "manifest.json").write_text("{")
    assert "manifest.json has changed" in despacho("verify", "2001-07", workspace=market.root, status=1).stdout


@pytest.mark.slow
def test_a_what_if_prints_its_lines_and_who_gains(market):
    market.draft()
    done = despacho("what-if", "2001-07", "--set", "spot_price_cap=25", workspace=market.root)
    assert "MILL,spot_energy_purchase,-558000.00,-502200.00,55800.00" in done.stdout
    assert "Lose: 2 parties, 279,000.00 in all. GEN 186,000.00, PEAK 93,000.00" in done.stderr


@pytest.mark.parametrize(
    "arguments", [["--help"], ["export", "ledger", "2020-06"], ["explain", "2020-06", "EZEIZA", "price"], ["status"]]
)
def test_commands_that_only_read_load_neither_dagster_nor_dbt(demo, arguments):
    command = [sys.executable, "-X", "importtime", "-c", "from orchestration.cli import main; main()", *arguments]
    done = subprocess.run(command, cwd=demo[0].root, capture_output=True, text=True, check=True)
    loaded = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded
    assert not loaded & {"dagster", "dbt", "pyomo"}


def test_reading_a_draft_whose_inputs_have_changed_gives_a_note(market):
    market.draft()
    assert despacho("export", "ledger", "2001-07", workspace=market.root).stderr == ""
    market.tables["seasonal_prices"][0]["price"] = 26
    done = despacho("export", "ledger", "2001-07", workspace=market.write().root)
    assert "out of date: inputs/seasonal_prices.csv changed" in done.stderr


@pytest.mark.slow
def test_issue_keeps_dagsters_settings_in_any_folder_and_stands_without_its_documents(tmp_path):
    market = small_market(tmp_path / "año [1]").put("documents", "in the way")
    market.draft()
    done = despacho("issue", "2001-07", workspace=market.root)
    assert done.stdout.splitlines()[-1].startswith("Issued 2001-07 revision 1")
    assert done.stderr.splitlines()[1:] == [
        "Its documents could not be written. Try `despacho report 2001-07 --revision 1`."
    ]
    with open_instance(market.workspace) as instance:
        assert not instance.telemetry_enabled

"""The project as a dbt engineer uses it: through `despacho dbt`, with plain dbt, and by adding a charge."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from assets.engine.project import project
from assets.engine.run import Run
from assets.results.draft import publish
from assets.workspace.digests import INSTALLATION, file_digest
from assets.workspace.period import Kind
from assets.workspace.rule_sets import ARGENTINA, COUNTRIES
from tests.support import bolivia
from tests.support.commands import despacho, exported
from tests.support.dbt_builds import assert_dbt_agrees
from tests.support.seasons import MAY, lake, offering_all, outlook

pytestmark = pytest.mark.slow
JULY = "2001-07"


def dbt(workspace, period, *arguments, **settings):
    return despacho("dbt", period, "-w", workspace, "--", *arguments, **settings)


def test_dbt_builds_the_demo_under_ar_2020(demo, tmp_path):
    assert_dbt_agrees(*demo, tmp_path)


@pytest.mark.parametrize("rules", ["ar-1999", "ar-2002"])
def test_dbt_builds_the_demo_under_the_earlier_rules(earlier_demos, rules, tmp_path):
    assert_dbt_agrees(*earlier_demos[rules], tmp_path)


def test_dbt_builds_an_argentine_season(tmp_path):
    sketch = offering_all(lake(outlook(tmp_path / "market"), "LAKE", (25, 50), capacity=39)).write()
    assert_dbt_agrees(sketch.workspace, publish(Run(sketch.provenance(MAY))), tmp_path)


def test_build_test_show_and_docs_change_no_draft(market, tmp_path_factory):
    despacho("run", JULY, workspace=market.write().root)
    before = {path: file_digest(path) for path in market.root.glob("drafts/**/*") if path.is_file()}

    assert "ERROR=0 SKIP=0" in dbt(market.root, JULY, "build", "--select", "+spot_energy_purchase").stdout
    tested = dbt(market.root, JULY, "test", "--select", "test_type:singular").stdout
    assert "PASS schedule_meets_demand" in tested and "PASS missing_readings" in tested
    assert "water_values_converged" not in tested  # a season's
    sql = "select sum(amount) as total from {{ ref('ledger') }} where party = 'MILL'"
    shown = dbt(market.root, JULY, "show", "--inline", sql, "--output", "json", "--quiet").stdout
    assert json.loads(shown) == {"show": [{"total": -30 * 372 * (30 + 20)}]}

    elsewhere = tmp_path_factory.mktemp("elsewhere")
    dbt(market.root, JULY, "docs", "generate", "--target-path", "site", cwd=elsewhere)
    catalogue = json.loads((elsewhere / "site" / "catalog.json").read_text())
    assert catalogue["nodes"]["model.despacho.ledger"]["columns"]["amount"]["type"] == "DECIMAL(24,2)"
    assert (elsewhere / "site" / "index.html").is_file()

    assert {path: file_digest(path) for path in market.root.glob("drafts/**/*") if path.is_file()} == before
    assert "Nothing has changed" in despacho("run", JULY, workspace=market.root).stdout


def test_bad_input_fails_its_dbt_test_and_bad_usage_is_explained(market):
    market.tables["units"][0]["minimum_mw"] = 500
    done = dbt(market.write().root, JULY, "test", "--select", "unit_limits", status=1)
    assert "FAIL 1 unit_limits" in done.stdout
    assert "inputs/units.csv, line 2" in done.stderr
    assert "No such option" in dbt(market.root, JULY, "build", "--quick", status=2).stderr


def test_a_bolivian_month_and_a_season_that_were_never_run(tmp_path):
    month = bolivia.thermal(bolivia.market(tmp_path / "month"), "GAS", 20, mw=50)
    bolivia.peaking(month, "CITY", 50).write()
    assert "OK created sql replaced_table model main.invoices" in dbt(month.root, "2002-06", "build").stdout
    season = offering_all(outlook(tmp_path / "season")).write()
    built = dbt(season.root, MAY, "build").stdout
    assert "main.seasonal_energy_prices" in built and "main.ledger" not in built


@pytest.mark.parametrize("country", COUNTRIES, ids=lambda country: country.name)
def test_plain_dbt_parses_compiles_and_selects_in_a_clone(country, tmp_path):
    clone = shutil.copytree(INSTALLATION / "dbt_project", tmp_path / "dbt_project")
    variables = {name: value for name, value in os.environ.items() if not name.startswith(("DESPACHO", "DBT"))}
    variables |= {} if country == ARGENTINA else {"DESPACHO_COUNTRY": country.name}

    def plain(*arguments):
        command = [Path(sys.executable).with_name("dbt"), *arguments]
        done = subprocess.run(command, cwd=clone, env=variables, capture_output=True, text=True)
        assert done.returncode == 0 and "WARNING" not in done.stdout, done.stdout
        return done.stdout

    plain("compile")
    assert "spot_energy_purchase" in next(clone.glob("target/compiled/**/ledger.sql")).read_text()
    compiled = project(country)
    checks = compiled.input_checks | compiled.result_checks
    models_and_tests = "--resource-type", "model", "--resource-type", "test"
    selected = set(plain("list", "--quiet", "--selector", "season", "--output", "name", *models_and_tests).split())
    assert selected == {
        *(compiled.tables_of(Kind.SEASON).keys() & compiled.models),
        *(name for name, check in checks.items() if check.is_tagged(Kind.SEASON)),
    }


_FEE = """
select
    {{ term(party='agent', start='start', quantity='mwh', price=PRICE, rule="'Res. 1/2030 §2'") }}
from {{ ref('positions') }}
where mwh < 0
"""
_FEE_YML = """
models:
  - name: withdrawal_fee
    description: One term per consumer and interval. It is a fee on energy taken (Res. 1/2030 §2).
    config:
      meta:
        family: energy
        quantity_unit: MWh
        title: {en: Fee on energy, es: Tasa sobre la energía}
        formula: {en: Energy taken × 2, es: Energía tomada × 2}
        evidence: [energy]
"""


def test_a_new_charge_takes_only_its_model_and_yml_and_a_mistake_in_it_is_shown(market, tmp_path_factory):
    checkout = tmp_path_factory.mktemp("checkout")
    for package in ("assets", "dbt_project", "orchestration", "solvers"):
        shutil.copytree(INSTALLATION / package, checkout / package)
    charges = checkout / "dbt_project" / "models" / "argentina" / "marts" / "charges"
    (charges / "withdrawal_fee.yml").write_text(_FEE_YML, encoding="utf-8")
    settings = {"env": os.environ | {"PYTHONPATH": str(checkout), "XDG_CACHE_HOME": str(checkout / "cache")}}

    def run(price, status):
        (charges / "withdrawal_fee.sql").write_text(_FEE.replace("PRICE", price), encoding="utf-8")
        return despacho("run", JULY, workspace=market.write().root, status=status, **settings).stderr

    said = run("'fee_rate'", status=1)
    assert "marts/charges/withdrawal_fee.sql" in said and "from main.positions" in said
    assert 'Referenced column "fee_rate" not found' in said

    run("2", status=0)
    lines = [row for row in exported(market.root, "ledger", JULY) if row["concept"] == "withdrawal_fee"]
    assert {row["party"]: row["amount"] for row in lines} == {
        "MILL": f"{-2 * 30 * 744}.00",
        "CITY": f"{-2 * 170 * 372}.00",
        "STABILISATION_FUND": f"{2 * (30 * 744 + 170 * 372)}.00",
    }
    assert "Fee on energy" in despacho("explain", JULY, "MILL", "withdrawal_fee", workspace=market.root).stdout

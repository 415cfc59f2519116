"""Bolivia from end to end: the demo, Dispa-SET's October 2020, and the CNDC's workbooks."""

import csv
import re
from decimal import ROUND_HALF_UP, Decimal

import pytest

from assets.importers.dispa_set import import_dispa_set
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.cndc import RENEWABLES, read_workbook
from assets.reports.compare import compare
from assets.reports.explain.stored import Stored
from assets.reports.lines import statement_lines
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.problems import UserError
from assets.workspace.rule_sets import BOLIVIA
from assets.workspace.snapshots import open_snapshot
from tests.support.bolivia import market
from tests.support.commands import despacho, exported
from tests.support.dbt_builds import assert_dbt_agrees
from tests.support.explanations import assert_concepts_are_explained, assert_statements_are_private
from tests.support.project import concepts


def cents(amount):
    return Decimal(f"{amount:.6f}").quantize(Decimal("0.01"), ROUND_HALF_UP)


@pytest.mark.slow
def test_the_demo_has_every_concept_and_a_programme_and_dbt_builds_both(tmp_path, tmp_path_factory):
    assert "USD/MWh" in despacho("demo", tmp_path, "--rules", "bo-2001", "--months", "2").stdout
    november = open_snapshot(Workspace.open(tmp_path), Month(2002, 11))
    assert assert_concepts_are_explained(Stored(november)) == set(concepts(BOLIVIA))
    assert_statements_are_private(Stored(november))
    # Two transmitters each bill the whole peak, so the fund's side must not give the sum of their MW.
    (tolls,) = (line for line in statement_lines(november, ["SPOT_MARKET"]) if line.concept == "peak_toll_income")
    assert (tolls.quantity, tolls.quantity_unit) == (-1, "month")
    assert [table for table in CAPACITY_EXPORTS if not exported(tmp_path, table, "2002-11")] == ["carried_invoices"]
    page = despacho("statement", "2002-11", "LUZ", workspace=tmp_path).stdout.split()[-1]
    assert "Reliquidación anual" in (tmp_path / page).read_text(encoding="utf-8")
    assert "transactions-en.xlsx" in despacho("report", "2002-11", "--language", "en", workspace=tmp_path).stdout
    despacho("season", "2003-02", "--chain", workspace=tmp_path)
    assert len(exported(tmp_path, "expected_marginal_costs", "2003-02")) == 208 * 3
    assert {row["unit"] for row in exported(tmp_path, "hydro_energy", "2003-02")} == {"LAGO", "RIO"}
    for result in (november, open_snapshot(Workspace.open(tmp_path), Season(2003, 2))):
        assert_dbt_agrees(Workspace.open(tmp_path), result, tmp_path_factory.mktemp("dbt"))


def published_load(folder):
    """Each zone's MW by hour of 2020, read from the published files without the importer."""
    load = {}
    for path in folder.glob("2020-2025/Load/*/2020.csv"):
        with path.open(encoding="utf-8-sig", newline="") as file:
            load[path.parent.name] = {row[0][:16]: float(row[1]) for row in list(csv.reader(file))[1:] if row[0]}
    return load


@pytest.mark.slow
def test_october_2020_from_dispa_set_settles_by_the_manuals_commands(real_data, tmp_path):
    folder, real, limit = real_data / "bolivia" / "dispa-set", tmp_path / "real", {"timeout": 600}
    despacho("import", "dispa-set", folder, "--month", "2020-10", workspace=real, **limit)
    run = despacho("run", "2020-10", workspace=real, **limit)
    assert "generated and" not in run.stdout + run.stderr  # the readings balance in every hour
    written = despacho("report", "2020-10", workspace=real, **limit).stdout.split()
    pages = [(real / name).read_text(encoding="utf-8") for name in written if name.endswith(".html")]
    assert "Demanda 877,4 GWh" in " ".join(re.sub("<[^>]+>", " ", "".join(pages)).split())

    def column(table, name, **equal):
        rows = exported(real, table, "2020-10")
        return [float(row[name]) for row in rows if equal.items() <= row.items()]

    demand = column("energy_balance", "demand_mwh")
    assert (round(sum(demand) / 1000, 1), round(max(demand), 1)) == (877.4, 1574.5)
    assert sum(column("area_dispatch", "failure_mw")) == 0

    load = published_load(folder)
    year = {hour: sum(zone[hour] for zone in load.values()) for hour in next(iter(load.values()))}
    peak_hour = max(year, key=year.get)
    ledger = {(row["party"], row["concept"]): row for row in exported(real, "ledger", "2020-10")}
    assert len(load) == 4
    for zone, hours in load.items():
        mwh = sum(mw for hour, mw in hours.items() if hour.startswith("2020-10"))
        assert float(ledger[f"DIS-{zone}", "spot_energy_purchase"]["quantity"]) == pytest.approx(-mwh)
        assert float(ledger[f"DIS-{zone}", "peak_purchase"]["amount"]) == pytest.approx(-8000 * hours[peak_hour])
    assert sum(column("assigned_capacity", "firm_mw")) == pytest.approx(year[peak_hour], abs=0.01)
    with (real / "inputs" / "hydro_energy.csv").open(encoding="utf-8", newline="") as file:
        assert {int(row["year"]) for row in csv.DictReader(file)} == set(range(1980, 2016))


def test_a_folder_that_is_not_dispa_sets_is_refused(tmp_path):
    with pytest.raises(UserError, match=r"It has no Load/ZONE/2020\.csv"):
        import_dispa_set([tmp_path], Month(2020, 10), tmp_path / "new", print)


@pytest.mark.parametrize("name", ["0623.xls", "0124.xls", "1024.xls", "0525.xlsx"])
def test_the_committees_workbooks_are_read(real_data, name):
    for kind, is_injections in (("iny", True), ("ret", False)):
        workbook = read_workbook(real_data / "bolivia" / "cndc" / f"c_{kind}_{name}")
        assert workbook.is_injections == is_injections and len(workbook.rows) > 30


@pytest.mark.slow
def test_each_rows_quantity_times_its_price_is_its_amount_in_october_2024(real_data, tmp_path):
    """Each row is an agent at a node of its own, with the row's quantities and prices but not its amounts."""
    files = [real_data / "bolivia" / "cndc" / f"c_{kind}_1024.xls" for kind in ("iny", "ret")]
    sketch = market(tmp_path, "2024-10").priced(0).parameter("basic_peak_price", 9000)
    expected, repeated = {}, set()
    for workbook in map(read_workbook, files):
        for row in workbook.rows:
            code, by = f"{row.group} {row.name}".strip(), {charge.concept: charge.figures for charge in row.charges}
            concept = "firm_capacity_pay" if workbook.is_injections else "peak_purchase"
            if (concept, code, None) in expected:  # a node at two voltages, whose rows `compare` adds up
                repeated.add(code)
                code = f"{code} {row.line}"
            capacity = by[concept]
            expected[concept, code, None] = cents(capacity["US$"])
            sketch.node(code, "CENTRO").add("grid_owners", node=code, transmitter="T0")
            sketch.add("capacity_prices", node=code, price=f"{1000 * capacity['US$/kW']:.6f}")
            mw, party = f"{capacity['kW'] / 1000:.12f}", f"U {code}" if workbook.is_injections else code
            if workbook.is_injections:
                mwh = round(by["spot_energy_sale"]["kWh"] / 1000, 6)
                at = {"agent": code, "node": code, "capacity": max(mwh, 100)}  # the month's energy is in one hour
                sketch.hydro(party, mw=lambda h, mwh=mwh: mwh * (h.day == h.hour == 1), **at)
                sketch.add("firm_capacity", unit=party, mw=mw)
            else:
                sketch.consumer(code, 1, node=code).add("peak_demand", agent=code, mw=mw)
            for number, toll in enumerate(charge for charge in row.charges if charge.concept.endswith("toll")):
                price = toll.figures["US$/MWh"] if workbook.is_injections else 1000 * toll.figures["US$/kW"]
                payer = "generators" if workbook.is_injections else "consumers"
                sketch.agent(f"T{number}", "transmitter")
                sketch.add("tolls", transmitter=f"T{number}", payer=payer, party=party, price=f"{price:.6f}")
                expected[toll.concept, code, f"T{number}"] = cents(toll.amount)
    draft = sketch.add("grid_owners", node="EZEIZA", transmitter="T0").draft()
    checked = {"firm_capacity_pay", "peak_purchase", "generator_toll", "consumer_toll"}
    for file in files:
        lines, unknown = compare(draft, file, None)
        assert {line.party for line in lines if line.concept in checked and line.difference} <= repeated
        assert sum(line.concept in checked for line in lines) > 50
        assert [problem.cause for problem in unknown] == [f"We have no concept {RENEWABLES}."]
    ours = {}
    for concept in checked:
        owner = "detail" if concept.endswith("toll") else "null"
        terms = draft.connect(concept).sql(f"select party, {owner}, abs(sum(amount)) from {concept} group by all")
        ours |= {(concept, party, owner): cents(amount) for party, owner, amount in terms.fetchall()}
    assert {key: (ours.get(key, 0), amount) for key, amount in expected.items() if ours.get(key, 0) != amount} == {}

"""The importer on invented files. The worked figures are model-labelled."""

import shutil
from contextlib import closing
from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest

from assets.engine.run import Run
from assets.importers.cammesa.facts import gather
from assets.importers.cammesa.offers import fossil_offers, gas_grades
from assets.importers.cammesa.published import Published
from assets.importers.cammesa.shapes import spread
from assets.importers.cammesa.tables import input_tables, meter_readings
from assets.importers.cammesa.workspace import import_cammesa
from assets.language import using_language
from assets.results.draft import publish
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from assets.workspace.provenance import Options, Provenance
from tests.support.cammesa import BURNED, MACHINES, NEW, OLD, write_fuel, write_generation, write_indices
from tests.support.commands import despacho, exported


@pytest.fixture
def copy(files, tmp_path):
    """Without the files of 2020, which take longest to read."""
    return shutil.copytree(files, tmp_path / "copy", ignore=shutil.ignore_patterns("curve", "*.duckdb"))


def refused(folder, month=NEW):
    root = folder.parent / "workspace"
    with pytest.raises(UserError) as caught:
        import_cammesa([folder], month, root, print)
    assert not root.exists()
    return str(caught.value)


def inputs(root):
    return {path.relative_to(root): path.read_bytes() for path in (root / "inputs").rglob("*.csv")}


def test_what_is_assumed_follows_the_language_and_the_inputs_do_not(copy, tmp_path):
    for language in ("es", "en"):
        with using_language(language):
            import_cammesa([copy], NEW, tmp_path / language, print)
    spanish, english = ((tmp_path / each / "ASSUMED.md").read_text("utf-8") for each in ("es", "en"))
    assert "| `meters` |  | Uno por cada máquina y cada consumidor |  |" in spanish
    assert "- Reconocido como generación por máquina: " in spanish
    assert "- Recognised as generation by machine: " in english
    assert inputs(tmp_path / "es") == inputs(tmp_path / "en")


def test_a_cycles_turbines_are_one_unit_with_the_heat_rates_of_its_own_code(facts):
    assert facts.machines.loc[["RIOSTG01", "RIOSTV01"], "unit"].tolist() == ["RIOSCC", "RIOSCC"]
    assert facts.heat_rates.set_index(["unit", "fuel"])["heat_rate"].to_dict() == {
        ("ATOMNUCL", "nuclear"): 2700,
        ("LOMATG01", "gas"): 2520,  # 0.3 m³/kWh × 8,400 kcal/m³
        ("LOMATG02", "gas"): 2520,  # no record: its technology's
        ("PUERTV01", "fuel_oil"): 2450,
        ("RIOSCC", "gas"): 1680,
        ("RIOSCC", "gas_oil"): 1716,
    }


def test_capacity_comes_from_the_last_list_counted_once_then_from_the_plant_then_from_output(facts):
    assert facts.units["capacity_mw"].to_dict() == {
        "RIOSCC": 400,
        "LOMATG01": 80,  # 120 MW shared as 40.1 to 20.1, rounded up
        "LOMATG02": 40.1,
        "PUERTV01": 100,
        "ATOMNUCL": 120,
        "DIQUHB": 200,
        "VIENEO": 80,
        "SOLAFV": 30.4,  # 10 ÷ 0.33
    }
    assert facts.units.loc["DIQUHB", "technology"] == "HB"


def test_readings_total_what_is_published_and_balance_in_every_hour(facts, fitted):
    mw = pd.DataFrame(meter_readings(facts, fitted))
    machines = [machine for machine, *_ in MACHINES]
    assert mw[machines].sum().tolist() == pytest.approx([each[-1] * 672 for each in MACHINES])
    assert mw.loc["2023-02-01 11:00":"2023-02-01 12:00", "DEM-CUY-D"].tolist() == [60, 80]
    supply = mw[[*machines, "IMPORTACION"]].sum(axis=1)
    assert supply.tolist() == pytest.approx([(540 if hour.hour < 12 else 720) * 650 / 630 for hour in NEW.hours])
    sun = mw.loc["2023-02-10", "SOLAFV"]
    assert (sun.idxmax().hour, sun.iloc[:6].sum(), sun.iloc[21:].sum()) == (13, 0, 0)


def test_energy_beyond_a_capacity_goes_to_the_other_hours():
    mw = spread(np.array([[1.0], [2], [7]]), np.array([20.0, 10, 0]), np.array([8.0, 100, 5]))
    assert pytest.approx(np.array([[4, 8, 8], [1, 2, 7], [0, 0, 0]])) == mw.T


def test_availability_and_forced_output_rest_on_earlier_months(facts, fitted):
    tables = input_tables(facts, fitted)
    available = {row[0]: row[3] for row in tables["availability"]}
    assert available == {"RIOSCC": 270, "LOMATG01": 60, "LOMATG02": 0, "PUERTV01": 70, "ATOMNUCL": 100}
    assert {row[0]: row[3] for row in tables["forced_generation"]} == {"LOMATG01": 20, "PUERTV01": 10}
    assert [(row[0], row[1], row[4]) for row in tables["fuel_use"]] == [
        ("RIOSCC", "gas", 0.8),
        ("RIOSCC", "gas_oil", 0.2),
    ]


def test_offers_do_not_follow_how_the_months_energy_was_split(copy, facts, fitted):
    moved = {"RIOSTG01": 170, "PUERTV01": 80}
    machines = [(*row[:-1], moved.get(row[0], row[-1])) for row in MACHINES]
    write_generation(copy, machines, earlier=MACHINES)
    other = gather(Published([copy]), NEW)
    assert other.units.loc["PUERTV01", "mwh"] == 80 * 672
    for table in ("availability", "forced_generation", "fuel_prices", "units"):
        assert input_tables(other, fitted)[table] == input_tables(facts, fitted)[table]


@pytest.mark.parametrize(
    ("share", "load", "grades"),
    [
        # 60 dam³ were burned in an hour. At 290 MW, LOMA alone burns 18, and both 20 × 0.3 + 260 × 0.2 = 58.
        (1, 290, ["domestic", "domestic"]),
        (0.5, 290, ["domestic", "imported"]),
        (0.25, 290, ["imported", "imported"]),
        (1, 340, ["domestic", "scarce"]),  # 40 × 0.3 + 270 × 0.2 = 66
    ],
)
def test_gas_goes_first_to_the_plants_at_its_fields(facts, fitted, share, load, grades):
    fitted = replace(fitted, domestic_gas_share=share)
    found = gas_grades(facts, fossil_offers(facts, fitted), np.full(672, float(load)), fitted)
    assert found[["LOMA", "RIOS"]].tolist() == grades


def test_fuel_prices_follow_the_dollar_of_the_week_before(facts, fitted):
    tables = input_tables(facts, fitted)
    prices = {(plant, fuel, start.day): price for plant, fuel, start, _, price in tables["fuel_prices"]}
    # 3 US$/gal × 264.172 gal/m³ × 100 $/US$ ÷ 1.15; and 4 US$/MMBtu × 33.3339 MMBtu/dam³ likewise.
    assert [prices["RIOS", "gas_oil", day] for day in (1, 13, 20)] == [68914.43, 68914.43, 137828.87]
    assert prices["LOMA", "gas", 6] == pytest.approx(11594.39, abs=0.01)
    rates = {start.day: rate for start, _, rate in tables["exchange_rates"]}
    assert (rates[5], rates[7], rates[8], rates[12]) == (100, 100, 200, 200)


def test_agents_follow_the_curve_past_a_missing_day_and_a_wild_reading(files):
    demand = gather(Published([files]), OLD).demand
    assert demand.agents["kind"].to_dict() == {"CIUDAD-D": "distributor", "LOMAGENG": "self_generator"}
    assert demand.mw["CIUDAD-D"].tolist() == pytest.approx([400 if hour.hour < 12 else 800 for hour in OLD.hours])


def test_names_order_copies_and_the_marginal_cost_change_nothing(copy, tmp_path):
    import_cammesa([copy], NEW, tmp_path / "first", print)
    said = (tmp_path / "first" / "ASSUMED.md").read_text(encoding="utf-8")
    assert "what a dispatch is judged by: cost.xlsx" in said
    assert "Not used: notes.pdf, notes.txt" in said
    assert [path.stem for path in inputs(tmp_path / "first") if f"| `{path.stem}` |" not in said] == ["readings"]

    (copy / "cost.xlsx").unlink()
    paths = [path.rename(copy / f"{9 - n} it's [a] file") for n, path in enumerate(sorted(copy.iterdir()))]
    twice = shutil.copytree(copy, tmp_path / "twice")
    import_cammesa([*paths, twice, paths[0]], NEW, tmp_path / "second", print)
    assert inputs(tmp_path / "second") == inputs(tmp_path / "first")


def test_a_month_that_is_not_covered_is_told_all_that_it_lacks(files):
    message = refused(files, Month(2021, 6))
    assert "2021-06 lacks generation by machine. The files cover only 2020-02, 2023-01 to 2023-02." in message
    assert "fuel.xlsx: 2021-06 lacks fuel and energy by machine" in message
    assert "The hourly demand by region covers 2023-02. The five-minute demand covers 2020-02." in message
    assert "dollar.xlsx: 2021-06 lacks the BCRA's daily dollar" in message
    assert "oil.xlsx: 2021-06 lacks the EIA's" in message


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (["fuel.xlsx"], "(the workbook of emission factors). None of the files holds it."),
        (["regions.csv"], "The hourly demand by region is in none of the files."),
        (["plants.csv", "installed.csv"], "2023-02 lacks plants' MW."),
        (["dollar.xlsx"], "2023-02 lacks the BCRA's daily dollar (A 3500). None"),
        (["oil.xlsx"], "2023-02 lacks the EIA's New York heating oil quotes. None"),
        (["generation.xlsx", "old.csv"], "2023-02 lacks generation by machine. None"),
    ],
)
def test_a_missing_file_is_named(copy, names, message):
    for name in names:
        (copy / name).unlink()
    assert message in refused(copy)


ROW = "AR.GBA;2013-02-01 02:00:00;GBA;60\n"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (ROW.replace("60", ""), "regions.csv, line 4: Electricity demand is empty."),
        (ROW.replace("60", "s/d"), "regions.csv, line 4: Electricity demand 's/d' is not a number."),
        (ROW.replace("60", "-60"), "regions.csv, line 4: The figure -60.0 is negative."),
        (ROW.replace("60", "60000"), "regions.csv, line 4: 60,000 MW is far beyond the usual demand of GBA."),
        (ROW.replace(";GBA", ";GBB"), "regions.csv, line 4: region_name 'GBB' is none of GBA,"),
        ("AR.GBA;2013-02-0\n", "regions.csv, line 4: The row has 2 cells"),
        (ROW + ROW.replace("60", "61"), "regions.csv, line 5: GBA has another demand for 2013-02-01 02:00."),
        ("", "regions.csv lacks 1 of the month's hours, from 2023-02-01 02:00"),
    ],
)
def test_a_damaged_row_is_refused(copy, row, message):
    path = copy / "regions.csv"
    path.write_text(path.read_text().replace(ROW, row))
    assert message in refused(copy)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda to: write_generation(to, MACHINES[:-1]), "generation.xlsx: Its machines add up to 403,200 MWh"),
        (lambda to: write_generation(to, MACHINES + MACHINES[-1:]), "line 31: VIENEO is listed twice for 2023-01."),
        (lambda to: write_generation(to, MACHINES[1:], "newer.xlsx"), "Leave out the one that is older or cut short."),
        (lambda to: write_fuel(to, BURNED[:-1]), "fuel.xlsx: Its rows account for 228,480 MWh in 2023-02"),
        (lambda to: write_fuel(to, imports_mw=""), "fuel.xlsx, line 2: The summary has no figure for 2020-02."),
        (lambda to: write_indices(to, date(2022, 10, 20)), "oil.xlsx: 2023-02 lacks the EIA's"),
        (lambda to: (to / "a").write_bytes((to / "fuel.xlsx").read_bytes()[:3000]), "a workbook that is cut short"),
        (lambda to: (to / "a").write_bytes(bytes(8) + b"DUCK" + bytes(99)), "The database cannot be opened"),
    ],
)
def test_files_that_are_cut_short_or_disagree_are_refused(copy, damage, message):
    damage(copy)
    assert message in refused(copy)


def test_old_quotes_are_owned_up_to(copy, tmp_path):
    write_indices(copy, date(2022, 12, 15))
    assert "The last heating oil quote is of 2022-12-15" in import_cammesa([copy], NEW, tmp_path / "w", print)[-1]


def test_the_command_names_a_path_that_is_not_there(tmp_path):
    done = despacho("import", "cammesa", tmp_path / "none", "--month", NEW, workspace=tmp_path / "w", status=1)
    assert "none: There is no such file or folder." in done.stderr


@pytest.mark.slow
def test_the_workspace_settles(files, tmp_path):
    despacho("import", "cammesa", files, "--month", NEW, workspace=tmp_path)
    with closing(Run(Provenance.now(tmp_path, NEW, Options()))) as run:
        publish(run)
    cents = [round(100 * float(row["amount"])) for row in exported(tmp_path, "ledger", NEW)]
    assert any(cents)
    assert sum(cents) == 0
    nuclear = [row for row in exported(tmp_path, "dispatch", NEW) if row["unit"] == "ATOMNUCL"]
    assert {float(row["mw"]) for row in nuclear} == {100}


@pytest.mark.slow
def test_february_2020_has_the_published_totals(real_data, tmp_path):
    import_cammesa([real_data / "cammesa", real_data / "indices"], OLD, tmp_path, print)
    meters, units = (pd.read_csv(tmp_path / "inputs" / f"{name}.csv") for name in ("meters", "units"))
    readings = pd.read_csv(tmp_path / "inputs/2020-02/smec/readings.csv").merge(meters)
    mwh = readings.groupby(["direction", "party"])["kwh"].sum() / 1000
    assert mwh["withdrawal"].sum() == pytest.approx(10_841_416.8, abs=0.1)
    assert mwh["injection"][units["unit"]].sum() == pytest.approx(11_196_280.8, abs=0.1)
    assert mwh["injection", "YACYHI"] == pytest.approx(1_339_952.638, abs=0.001)
    hourly = readings[readings["direction"] == "injection"].groupby(["party", "end"])["kwh"].sum() / 1000
    assert (hourly.groupby("party").max()[units["unit"]].to_numpy() <= units["capacity_mw"] + 0.001).all()

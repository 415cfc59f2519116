"""The workspaces in examples/, through the installed command.

The large user's amounts and the peso prices are real. The generator's figures are model-labelled.
"""

import csv
import json
import shutil
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP
from decimal import Decimal as D
from pathlib import Path

import pytest

from tests.support.commands import despacho, exported
from tests.support.pages import words

EXAMPLES = Path(__file__).parents[2] / "examples"
HOUR = timedelta(hours=1)


def example(name, tmp_path):
    return shutil.copytree(
        EXAMPLES / name, tmp_path / name, ignore=shutil.ignore_patterns("documents", "drafts", "revisions", "work")
    )


def amounts(workspace, month, by="concept", concept=None):
    lines = (line for line in exported(workspace, "ledger", month) if line["party"] in ("USUARIO", "GENERADOR"))
    return {line[by]: D(line["amount"]) for line in lines if concept in (None, line["concept"])}


def test_the_large_user_is_charged_what_the_real_bill_says(tmp_path):
    workspace = example("large-user-2026", tmp_path)
    summary = despacho("run", "2026-02", workspace=workspace)
    assert "WARNING" not in summary.stdout + summary.stderr and "Note:" not in summary.stderr
    assert {concept: round(amount) for concept, amount in amounts(workspace, "2026-02").items()} == {
        "power_charge": -76_404_914,
        "market_services": -1_707_040,
        "operating_cost_recovery": -5_994_358,
        "reliability_charge": -5_836_658,
    }
    compared = despacho("compare", "2026-02", workspace / "bill-2026-02.csv", "--tolerance", 0.5, workspace=workspace)
    assert "0 of 4 lines differ" in compared.stderr
    tree = despacho("explain", "2026-02", "USUARIO", "power_charge", workspace=workspace).stdout
    assert "-3,081.116 × 22,543.4592 × 1.1" in tree and tree.count("grade A") == 3
    assert "not the resolution's text" in tree and "does not cover: spot energy; additional energy" in tree
    page = words(Path(despacho("statement", "2026-02", workspace=workspace).stdout.split()[-1]))
    assert "No incluye: energía spot; energía adicional" in page and "1.408,966200 −54.227,64" in page


@pytest.mark.slow
def test_the_large_users_prices_do_not_pass_for_those_of_march(tmp_path):
    workspace = example("large-user-2026", tmp_path)
    said = despacho("check", "2026-03", workspace=workspace, status=1).stderr
    assert "exchange_rate, which has no value in 2026-03" in said and "power_bought has no rows for 2026-03" in said


def generators_pay(marginal_cost):
    """July's pay for energy, from the example's files and the rule as it is described, in Python's decimals."""
    pay = {"variable_cost_pay": D(0), "rent_pay": D(0)}
    with (EXAMPLES / "generator-2026/inputs/2026-07/smec/readings.csv").open() as file:
        for row in csv.DictReader(file):
            hour, mwh = datetime.fromisoformat(row["end"]) - HOUR, D(row["kwh"]) / 1000
            cvp, frc = (75_000, 1) if hour.day < 16 else (99_000, D("0.8"))
            rmin = 1500 * (2 if cvp < 60 * 1500 else 7)
            pay["variable_cost_pay"] += mwh * cvp
            if mwh and hour.day != 9:
                pay["rent_pay"] += mwh * max(rmin, (marginal_cost(hour) * D("0.97") - cvp) * D("0.15") * frc)
    # July 2026 has 23 weekdays of 15 paid hours. The unit is out for 11 of those hours, on the 31st.
    pay["power_pay"] = (23 * 15 - 11) * 100 * D("1.1") * 12 * 1500
    return {concept: amount.quantize(D("0.01"), ROUND_HALF_UP) for concept, amount in pay.items()}


@pytest.mark.slow
def test_the_generator_earns_its_cost_its_rent_and_its_power(tmp_path):
    workspace = example("generator-2026", tmp_path)
    assert "Note:" not in despacho("run", "2026-07", workspace=workspace).stderr

    def invented(hour):
        return 500 * hour.day + (150_000 if 7 <= hour.hour < 18 else 280_000 if 18 <= hour.hour < 23 else 70_000)

    assert amounts(workspace, "2026-07") == generators_pay(invented)
    page = despacho("statement", "2026-07", "--usd-rate", 1500, "--language", "en", workspace=workspace).stdout
    assert "Available power 661,320,000.00 1,500.000000 440,880.00" in words(Path(page.split()[-1]))
    tree = despacho("explain", "2026-07", "TG01", "power_pay", "--usd-rate", 1500, workspace=workspace).stdout
    assert "US$ 440,880.00" in tree and "grade C" in tree
    despacho("explain", "2026-07", "TG01", "power_pay", "--usd-rate", "1.500,5", workspace=workspace, status=2)


@pytest.mark.slow
def test_the_generator_on_julys_real_marginal_cost(tmp_path, real_data):
    days = json.loads((real_data / "cammesa-2026/costo-marginal-2026-07.json").read_text("utf-8"), parse_float=D)
    costs = {
        datetime.fromisoformat(day["fecha"]) + (each["hora"] - 1) * HOUR: each["costo"]
        for day in days
        for each in day["detalle"]
    }
    workspace = example("generator-2026", tmp_path)
    prices = workspace / "inputs/2026-07/market_prices.csv"
    prices.write_text("area,from,to,price\n" + "".join(f"GBA,{h},{h + HOUR},{cost}\n" for h, cost in costs.items()))
    # The published file ends at 16:00 on the 31st, and a missing price is never taken as zero.
    said = despacho("run", "2026-07", workspace=workspace, status=1).stderr
    assert "GBA has no price for 8 intervals, from 2026-07-31 16:00" in said
    with prices.open("a") as file:  # the unit has stopped by then, so no amount depends on this stand-in
        file.write("GBA,2026-07-31 16:00,2026-08-01 00:00,999999\n")
    despacho("run", "2026-07", workspace=workspace)
    assert amounts(workspace, "2026-07") == generators_pay(costs.__getitem__)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("month", "steam", "turbine", "engines", "hydro"),
    [
        # The turbine is seldom used, so it has 60 % of its price until the use factor is repealed. The engines have
        # 420,000 × 1.29 as a plant of up to 42 MW, and later the guaranteed price of any other unit.
        ("2021-02", 185_180, 151_124 * D("0.6"), 541_800, 170_280),
        ("2022-12", 349_546, 285_262, 876_601, 321_421),
        ("2023-12", 880_520, 718_586, 2_208_195, 809_672),
    ],
)
def test_the_peso_prices_are_those_of_the_filing(tmp_path, month, steam, turbine, engines, hydro):
    workspace = example("peso-prices-2021-2023", tmp_path)
    assert "WARNING" not in despacho("run", month, workspace=workspace).stdout
    paid = amounts(workspace, month, "unit", "available_power")
    prices = [paid["VAPOR"] / 200, paid["TURBINA"] / 100, paid["MOTORES"] / 20, paid["HIDRO"] / 200 / D("1.05")]
    assert prices == pytest.approx([steam, turbine, engines, hydro], abs=3)


@pytest.mark.slow
def test_a_wrong_rise_fails_the_check_against_the_filing(tmp_path):
    workspace = example("peso-prices-2021-2023", tmp_path)
    parameters = workspace / "rules/peso-prices/parameters.csv"
    parameters.write_text(parameters.read_text("utf-8").replace(",1.29,", ",1.3,"), "utf-8")
    said = despacho("run", "2021-02", workspace=workspace, status=1).stderr
    assert "base_price_hi_medium is 171600, and the filing has 170280." in said

"""The replay's measures and its fitting, on invented figures."""

from dataclasses import replace

import pandas as pd
import pytest

from assets.importers.cammesa.published import Published
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from benchmarks.replay import FITTING_MONTHS, TEST_MONTHS
from benchmarks.replay.answer import baseline, marginal_costs
from benchmarks.replay.errors import hourly_error, signed
from benchmarks.replay.fitting import descend
from benchmarks.replay.merit_order import merit_order
from tests.support.cammesa import NEW, write_workbook

HEADER = ["FECHA", "HORA", "TIPO COMBUSTIBLE", "CONSUMO ESPECIFICO MEDIO (CEM)", "Costo Marginal Operado $/MWh"]
HEADER += ["Tasa de Cambio Quincena (definida para el CVP) $ar/u$s"]


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    """An hour costs its number in dollars in January, at 100 pesos each; and twice that in February, at 200."""
    path = tmp_path_factory.mktemp("replay") / "cost.xlsx"
    rows = [
        [hour.date(), hour.hour + 1, "(en blanco)", "(en blanco)", (hour.hour + 1) * 100 * n * n, 100 * n]
        for n, month in enumerate((NEW - 1, NEW), 1)
        for hour in month.hours
    ]
    write_workbook(path, [*[[]] * 11, HEADER, *rows])
    return Published([path])


def test_no_month_is_both_fitted_and_tested():
    assert [month.number for month in FITTING_MONTHS] == [1, 3, 5, 7, 9, 11]
    assert [month.number for month in TEST_MONTHS] == [2, 4, 6, 8, 10, 12]


def test_hours_are_numbered_from_one_and_only_the_months_asked_for_are_given(answers):
    costs = marginal_costs(answers, [NEW - 1])["cost"]
    assert (len(costs), costs["2023-01-01 00:00"], costs["2023-01-31 23:00"]) == (744, 100, 2400)
    with pytest.raises(UserError, match="It lacks the hour from 2023-03-01 00:00"):
        marginal_costs(answers, [Month(2023, 3)])


def test_the_baseline_carries_dollars_over(answers):
    costs = marginal_costs(answers, [NEW - 1, NEW])
    guess = baseline(costs, [NEW - 1], NEW)
    assert guess["2023-02-10 04:00"] == 5 * 200
    assert hourly_error(guess, costs.loc[NEW.hours, "cost"]) == pytest.approx(0.5)


def test_errors_do_not_cancel_and_a_missed_aim_is_marked():
    assert hourly_error(pd.Series([90, 130]), pd.Series([100, 100])) == pytest.approx(0.2)
    assert [signed(104, 100, 0.05), signed(94, 100, 0.05)] == ["+4.0 %", "**−6.0 %**"]


def test_the_search_finds_a_least_error_within_its_ranges():
    found = descend(lambda at: abs(at["a"] - 0.37) + abs(at["b"] - 2), {"a": (0, 0.9, 1), "b": (0, 0.5, 1)})
    assert found == {"a": 0.37, "b": 1}


def test_the_merit_order_takes_the_cheapest_first(facts, fitted):
    outcome = merit_order(facts, replace(fitted, hydro_following=1))
    # The reservoir flattens the load to 390 MW or so: the cycle's 270, the turbine's 60, and 60 of steam.
    assert (outcome.mwh / 672).to_dict() == pytest.approx({"CC": 270, "TG": 60, "TV": 60, "DI": 0}, abs=1)
    # Steam at 0.75 × 23.2764 US$/MMBtu × 2,450 kcal/kWh is 169.73 US$/MWh.
    assert outcome.cost["2023-02-01"].median() == pytest.approx(16_973, abs=1)

import json
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal

import pytest

from assets.reports.explain.amounts import explain_amount
from assets.reports.explain.prices import explain_price
from assets.reports.explain.stored import Stored
from assets.workspace.problems import UserError
from tests.support.project import concepts, models


def walk(branch):
    yield branch
    for child in branch.children:
        yield from walk(child)


RESERVES = [
    name
    for name in concepts()
    if {"reserve_earnings", "weekly_compensations", "secondary_pay"} & set(models()[name].reads)
]
ONLY_UNDER = {"regulating_reserve": "ar-1999"} | dict.fromkeys(
    ("four_hour_reserve", "reliability_reserve", "called_base_power"), "ar-2002"
)


@pytest.mark.parametrize("concept", [name for name in concepts() if name not in RESERVES])
def test_every_concept_is_explained_down_to_a_file_and_its_terms_add_up(demo, concept):
    assert_explained(Stored(demo[1]), concept)


@pytest.mark.parametrize(
    ("rules", "concept"),
    [(rules, name) for name in RESERVES for rules in ("ar-1999", "ar-2002") if ONLY_UNDER.get(name, rules) == rules],
)
def test_so_is_each_reserve_under_both_texts(earlier_demos, rules, concept):
    draft = earlier_demos[rules][1]
    assert [check["name"] for check in draft.manifest["checks"] if check["faults"]] == []
    assert_explained(Stored(draft), concept)


def assert_explained(stored, concept):
    lines = stored.rows("ledger", "counterparty is not null", concept=concept)
    assert lines, "The demo must have a line of every concept."
    terms = stored.rows(concept)
    for line in lines:
        own = [term for term in terms if all(term[key] == line[key] for key in ("party", "unit", "rule"))]
        worked = sum(term["quantity"] * term["price"] * term["factor"] for term in own)
        assert worked.quantize(Decimal("0.01"), ROUND_HALF_UP) == line["amount"]

    tree = explain_amount(stored, lines[0]["party"], concept, None, 2)
    (shown,) = (branch for branch in tree.children if branch.kind == "terms")
    assert abs(sum(branch.values["amount"] for branch in shown.children) - tree.values["amount"]) < Decimal("0.02")
    assert any(branch.values.get("line") for branch in walk(tree))
    assert Decimal(json.loads(tree.as_json())["values"]["amount"]) == tree.values["amount"]


def test_one_hour_leads_to_the_lines_of_its_readings_and_of_the_marginal_declaration(market):
    tree = explain_amount(Stored(market.draft()), "MILL", "spot_energy_purchase", datetime(2001, 7, 2, 9), 5)
    text = "\n".join(tree.lines())
    assert "2001-07-02 09:00: -30 × 30 = -900" in text
    assert "set by DEAR, at 50 of 100 MW" in text
    assert "it declared 30  [inputs/declarations.csv, line 5]" in text
    reading = next(branch.values for branch in walk(tree) if branch.kind == "reading" and branch.values["kwh"])
    assert (market.root / reading["file"]).read_text().splitlines()[
        reading["line"] - 1
    ] == "M-MILL,2,2001-07-02 10:00:00,30000"


def test_a_price_is_explained_whatever_set_it(demo):
    stored = Stored(demo[1])
    hours = stored.query("prices", "select distinct on (set_by) node, start, set_by from prices")
    assert len(hours) > 5
    for hour in hours:
        assert hour["set_by"] in "\n".join(explain_price(stored, hour["node"], hour["start"]).lines())


def test_a_failure_price_shows_its_parameter(market):
    market.add("availability", unit="DEAR", available_mw=0, cause="forced")
    assert "failure_4_cost = 1,500 (US$/MWh)" in "\n".join(
        explain_price(Stored(market.draft()), "EZEIZA", None).lines()
    )


def test_a_fund_shows_the_lines_on_its_other_side_and_a_slip_gets_a_suggestion(market):
    stored = Stored(market.draft())
    assert "CITY: -1,581,000.00" in "\n".join(
        explain_amount(stored, "STABILISATION_FUND", "seasonal_energy_purchase", None, 3).lines()
    )
    with pytest.raises(UserError, match="Did you mean MILL"):
        explain_amount(stored, "mill", "spot_energy_purchase", None, 3)
    with pytest.raises(UserError, match="It has spot_energy_purchase"):
        explain_amount(stored, "MILL", "energy", None, 3)

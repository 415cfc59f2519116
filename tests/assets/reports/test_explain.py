import json
import re
from datetime import datetime
from decimal import Decimal

import pytest

from assets.language import in_language, using_language
from assets.reports.explain.amounts import explain_amount, explain_line
from assets.reports.explain.figures import Renderer, given, step
from assets.reports.explain.prices import explain_price
from assets.reports.explain.stored import Stored
from assets.reports.lines import statement_lines
from assets.workspace.problems import UserError
from tests.support.explanations import (
    assert_concepts_are_explained,
    assert_line_is_explained,
    assert_statements_are_private,
    assert_steps_lead_on,
)
from tests.support.project import concepts

NINE = datetime(2001, 7, 2, 9)
# The ar-2020 demo pays its units under Res. 31/2020, so only the earlier demos have all the pay for reserves.
ONLY_IN_EARLIER_DEMOS = {
    *("medium_term_reserve", "spinning_top_up", "contingent_reserve", "regulating_reserve", "operating_reserve"),
    *("ten_minute_reserve", "cold_reserve", "four_hour_reserve", "reliability_reserve", "called_base_power"),
    *("surplus_power", "power_compensation", "secondary_regulation", "dispatched_power_charge", "reserve_charge"),
}


def text_of(tree):
    return "\n".join(tree.lines())


def test_each_step_of_every_concept_leads_to_the_next(demo):
    assert set(concepts()) - assert_concepts_are_explained(Stored(demo[1])) <= ONLY_IN_EARLIER_DEMOS


def test_so_does_each_step_of_the_reserves_under_both_texts(earlier_demos):
    covered = set()
    for _, draft in earlier_demos.values():
        assert [check["name"] for check in draft.manifest["checks"] if check["faults"]] == []
        covered |= assert_concepts_are_explained(Stored(draft), lines_of_a_kind=1)
    assert covered >= ONLY_IN_EARLIER_DEMOS


def test_a_statement_shows_nothing_private_of_other_agents(earlier_demos):
    assert_statements_are_private(Stored(earlier_demos["ar-2002"][1]))


def test_spanish_has_no_codes_and_no_english_numbers(demo):
    stored = Stored(demo[1])
    for line in {(line.concept, line.rule): line for line in statement_lines(stored)}.values():
        for branch in explain_line(stored, line, largest=1).walk():
            spanish = in_language(branch.text, "es").split("  [")[0]
            spanish = spanish.replace(f"({branch.values.get('parameter')})", "")  # the name in the user's own file
            assert not re.search(r"[A-Za-z]_\w|\d,\d{3}\.\d|\b(the|of|from|and)\b", spanish), spanish


def test_the_call_that_halved_a_contract_is_shown(earlier_demos):
    hour = datetime(2001, 6, 20, 19)
    text = text_of(explain_amount(Stored(earlier_demos["ar-1999"][1]), "USU0007Y", "spot_energy_purchase", hour, 1))
    assert "0.6 × 31.6743 = 19.00458 MWh" in text
    assert "19.00458 − (19.00458 × 0.5) = 9.50229 MWh" in text
    assert re.search(r"Call of contract A-USU0007Y from 2001-06-20 19:00 .*contract_calls.csv, line \d", text)


def test_a_price_of_power_shows_only_its_own_costs(earlier_demos):
    tree = explain_amount(Stored(earlier_demos["ar-1999"][1]), "USU0007Y", "services_charge", None, 3)
    text = text_of(tree)
    assert "Regulating reserve" in text and "Cold reserve" not in text and "Medium-term reserve" not in text


def test_the_title_of_a_line_names_its_concept(earlier_demos):
    title = "Cargo por potencia despachada: parte abastecida por contratos"
    tree = explain_amount(Stored(earlier_demos["ar-1999"][1]), "USU0007Y", title, None, 0)
    assert tree.values["concept"] == "dispatched_power_charge"


def test_one_hour_leads_to_the_lines_of_its_readings_and_of_the_marginal_declaration(market):
    tree = explain_amount(Stored(market.draft()), "MILL", "spot_energy_purchase", NINE, 5)
    text = text_of(tree)
    assert "2001-07-02 09:00: -30 × 30 = -900" in text
    assert "set by DEAR, at 50 of 100 MW" in text
    assert "it declared 30  [inputs/declarations.csv, line 5]" in text
    reading = next(branch.values for branch in tree.walk() if branch.kind == "reading" and branch.values["kwh"])
    lines = (market.root / reading["file"]).read_text().splitlines()
    assert lines[reading["line"] - 1] == "M-MILL,2,2001-07-02 10:00:00,30000"
    assert set(tree.values) == {"party", "concept", "amount", "revision"}


def test_titles_name_a_concept_and_a_fund_and_only_the_text_follows_the_language(market):
    stored = Stored(market.draft())
    english = explain_amount(stored, "CITY", "seasonal_energy_purchase", NINE, 1)
    with using_language("es"):
        spanish = explain_amount(stored, "CITY", "compra de ENERGIA a precio estacional", NINE, 1)
        assert "CITY paga 1.581.000,00 ARS al mercado" in text_of(spanish)
        assert "02/07/2001 09:00" in text_of(english)
        fund = explain_amount(stored, "fondo de estabilizacion", "Energy at the seasonal price", None, 3)
    assert [(each.kind, each.values) for each in spanish.walk()] == [
        (each.kind, each.values) for each in english.walk()
    ]
    assert fund.values["party"] == "STABILISATION_FUND"
    assert "CITY: -1,581,000.00" in text_of(fund)
    with pytest.raises(UserError, match="Did you mean MILL"):
        explain_amount(stored, "mill", "spot_energy_purchase", None, 3)
    with pytest.raises(UserError, match="It has spot_energy_purchase"):
        explain_amount(stored, "MILL", "energy", None, 3)


def test_pages_reach_every_term_once_and_many_explanations_agree_with_one(market):
    draft = market.draft()
    stored = Stored(draft)
    (line,) = statement_lines(stored, ["MILL"])
    first = explain_line(stored, line, largest=2).as_json()
    pages = [explain_line(stored, line, largest=250, skip=skip) for skip in (0, 250, 500)]
    starts = [branch.values["start"] for page in pages for branch in page.walk() if branch.kind == "term"]
    assert len(starts) == len(set(starts)) == 744
    assert stored.is_read_often("inputs.readings")
    for skip in range(30):
        explain_line(stored, line, largest=0, skip=skip)
    assert stored.is_read_often("spot_energy_purchase")
    assert assert_line_is_explained(stored, line, largest=2).as_json() == first


def test_a_formula_that_misses_the_stored_figure_is_not_shown_and_fails_the_check():
    two = given("Two", Decimal(2), "", {"file": "a.csv", "line": 2})
    right, wrong = (Renderer().branch(step("Double", Decimal(stored), "", two * 2)) for stored in (4, 5))
    assert (right.text, wrong.text) == ("Double: 2 × 2 = 4", "Double: 5 (as the settlement worked it out)")
    assert_steps_lead_on(json.loads(right.as_json()))
    right.values["result"] = Decimal(5)
    for tree in (wrong, right):
        with pytest.raises(AssertionError):
            assert_steps_lead_on(json.loads(tree.as_json()))


def test_a_price_is_explained_whatever_set_it(demo):
    stored = Stored(demo[1])
    hours = stored.query("prices", "select distinct on (set_by) node, start, set_by from prices")
    assert len(hours) > 5
    for hour in hours:
        setter = hour["set_by"].replace("failure_", "failure machine ")
        assert setter in text_of(explain_price(stored, hour["node"], hour["start"]))


def test_a_failure_price_shows_its_parameter(market):
    market.add("availability", unit="DEAR", available_mw=0, cause="forced")
    text = text_of(explain_price(Stored(market.draft()), "EZEIZA", None))
    assert "Cost of unserved energy (CENS) = 1,500 (US$/MWh)" in text


@pytest.mark.parametrize(
    ("minutes", "reading"),
    [(60, "from 09:00 to 10:00: 30,000 kWh  ["), (15, "to 09:15: 7,500 kWh, which is 1/4 of a reading of 30,000 kWh")],
)
def test_an_hourly_reading_is_shown_as_its_file_has_it(sketch, minutes, reading):
    sketch.unit("G", 30).consumer("MILL", 30).priced(10)
    sketch.add("parameters", parameter="spot_interval_minutes", valid_from="2001-07", value=minutes, source="Test")
    tree = explain_amount(Stored(sketch.draft()), "MILL", "spot_energy_purchase", NINE, 1)
    assert reading in text_of(tree)

"""Extracts from the demos. The lists of concepts are pinned, so that giving a concept cannot hide a fault."""

from collections import Counter

import pytest

from assets.extracts.workspace import extract
from tests.support.commands import despacho
from tests.support.extracting import billed_lines, leaks, lines_alone, raise_reading, rows_of

pytestmark = pytest.mark.slow

FROM_THE_OPERATORS_TABLE = {"fixed_transport_charge", "reactive_charge"}


def extracted(result, agents, folder):
    """Extracts each agent, and asserts that nothing leaks and that no concept is given outside the declared list."""
    outcomes = {}
    for agent in agents:
        outcomes[agent] = outcome = extract(result, agent, folder / agent, "es")
        assert (agent, outcome.unexpected, leaks(result, agent, folder / agent)) == (agent, [], set())
        assert len(rows_of(folder / agent / "operator-lines.csv")) == len(billed_lines(result, agent))
    return outcomes


def all_agents(result):
    with result.connect("inputs.agents") as database:
        return [agent for (agent,) in database.execute("select agent from inputs.agents").fetchall()]


def lines_by_concept(outcomes, group):
    counted = Counter()
    for outcome in outcomes.values():
        counted.update({name: outcome.line_count([name]) for name in getattr(outcome, group)})
    return counted


def not_recomputed(outcomes):
    return {
        agent: {*outcome.partly_given, *outcome.wholly_given} - FROM_THE_OPERATORS_TABLE
        for agent, outcome in outcomes.items()
    }


def test_every_agent_of_the_demo_gets_its_whole_statement(earlier_demos, tmp_path):
    _, draft = earlier_demos["ar-1999"]
    outcomes = extracted(draft, all_agents(draft), tmp_path)
    assert [agent for agent, outcome in outcomes.items() if outcome.differing_bills] == []
    assert set(lines_by_concept(outcomes, "recomputed")) == {
        *("spot_energy_sale", "spot_energy_purchase", "seasonal_energy_purchase", "non_agent_purchase", "spot_import"),
        *("contract_transport", "additional_energy_charge", "operator_charge", "generation_beyond_orders"),
        *("dispatched_power_charge", "reserve_charge", "services_charge", "spot_power_purchase"),
        *("medium_term_reserve", "contingent_reserve", "regulating_reserve", "operating_reserve", "cold_reserve"),
        *("ten_minute_reserve", "spinning_top_up", "primary_regulation", "forced_compensation", "start_compensation"),
        *("flexible_demand_penalty", "interruption_penalty"),
    }
    assert set(lines_by_concept(outcomes, "wholly_given")) == {
        *("fixed_transport_charge", "reactive_charge", "fuel_overcost", "shedding_penalty", "adaptation_overcost"),
        *("surplus_power", "secondary_regulation", "forced_charge", "power_compensation", "variable_transport_income"),
        *("day_ahead_sale", "day_ahead_purchase", "interconnection_canon", "interconnection_toll"),
    }
    # Which agents get a spare cent of the operator's budget changes with any amount of the demo.
    partly = {agent: set(outcome.partly_given) - {"operator_charge"} for agent, outcome in outcomes.items()}
    assert {agent: concepts for agent, concepts in partly.items() if concepts} == {
        "GEN0000G": {"reserve_charge", "services_charge"},
        "GEN0002G": {"primary_regulation"},
        **{agent: {"reserve_charge"} for agent in ("DIS0002D", "USU0006Y", "USU0008Y")},
    }
    for agent in ("GEN0000G", "USU0008Y"):
        assert lines_alone(tmp_path / agent, draft.month, agent) == billed_lines(draft, agent)


def test_the_later_text_gives_the_operators_charge_only_where_traded_money_is_given(earlier_demos, tmp_path):
    outcomes = extracted(earlier_demos["ar-2002"][1], ["GEN0010G", "USU0006Y", "DIS0003D"], tmp_path)
    found = not_recomputed(outcomes)
    assert found["GEN0010G"] == {"operator_charge", "surplus_power"}
    assert found["USU0006Y"] == {"operator_charge", "day_ahead_purchase", "forced_reserve_charge"}
    assert set(outcomes["DIS0003D"].wholly_given) == FROM_THE_OPERATORS_TABLE
    assert [outcome.differing_bills for outcome in outcomes.values()] == [[], [], []]


def test_a_later_month_is_settled_without_the_months_before(demo, tmp_path):
    _, draft = demo
    outcomes = extracted(draft, ["GEN0000G", "GEN0002G", "GEN0006G", "USU0007Y"], tmp_path)
    assert {agent: concepts - {"operator_charge"} for agent, concepts in not_recomputed(outcomes).items()} == {
        "GEN0000G": {"reserve_charge", "services_charge"},
        "GEN0002G": set(),
        "GEN0006G": set(),
        "USU0007Y": set(),
    }
    assert set(lines_by_concept(outcomes, "recomputed")) >= {
        *("available_power", "available_power_true_up", "generated_energy", "operated_energy", "peak_hours_power"),
    }
    # The buyer of a contract that was cut gets the cut in its bill. The seller gets only what was delivered.
    assert "unsupplied" in {bill["item"] for bill in outcomes["USU0007Y"].statement.bills}
    assert outcomes["USU0007Y"].differing_bills == []
    assert {item for _, item in outcomes["GEN0000G"].differing_bills} == {"unsupplied"}


def test_every_bolivian_agent_gets_its_whole_statement(bolivian_draft, tmp_path):
    outcomes = extracted(bolivian_draft, all_agents(bolivian_draft), tmp_path)
    assert set(lines_by_concept(outcomes, "recomputed")) == {
        *("spot_energy_sale", "spot_energy_purchase", "forced_energy_sale", "contract_energy_purchase"),
        *("firm_capacity_pay", "cold_reserve_pay", "peak_purchase", "contract_peak_purchase"),
        *("consumer_toll", "generator_toll"),
    }
    assert set(lines_by_concept(outcomes, "wholly_given")) == {
        *("committee_fee", "forced_overcost", "cold_reserve_charge", "capacity_credit", "generated_peak_pay"),
        *("energy_tariff_income", "peak_tariff_income", "energy_toll_income", "peak_toll_income"),
        "contract_peak_purchase",
    }
    assert "contract_peak_purchase" in outcomes["HIDRO"].recomputed  # its contract is fixed
    assert lines_alone(tmp_path / "ANDINA", bolivian_draft.month, "ANDINA") == billed_lines(bolivian_draft, "ANDINA")


def test_the_tutorials_agent_checks_its_bill_with_the_installed_command(earlier_demos, tmp_path):
    market, draft = earlier_demos["ar-1999"]
    root, month = tmp_path / "mine", draft.month
    written = despacho("extract", month, "USU0007Y", root, workspace=market.root).stdout
    assert "USU0007Y gets the same lines, to the cent" in written
    assert "Given         2 of 11 lines: fixed_transport_charge, reactive_charge" in written
    despacho("run", month, workspace=root)
    compare = ("compare", month, root / "operator-lines.csv", "--tolerance", "0")
    assert "0 of 9 lines differ" in despacho(*compare, workspace=root).stderr
    despacho("statement", month, "USU0007Y", workspace=root)
    (page,) = root.glob("documents/*/draft/statements/*.html")
    assert "Acería Campo Alto" in page.read_text("utf-8")

    raise_reading(root, month, "USU0007Y-P", "2001-06-06 14:15", 1000)
    moved = {line[0] for line in set(lines_alone(root, month, "USU0007Y")) - set(billed_lines(draft, "USU0007Y"))}
    assert moved >= {
        "spot_energy_purchase",
        "contract_transport",
        "additional_energy_charge",
        "dispatched_power_charge",
    }
    assert moved.isdisjoint(FROM_THE_OPERATORS_TABLE)

    assert "already holds files" in despacho("extract", month, "USU0007Y", root, workspace=market.root, status=1).stderr
    refused = despacho("extract", month + 1, "USU0007Y", tmp_path / "july", workspace=market.root, status=1)
    assert "has no draft" in refused.stderr

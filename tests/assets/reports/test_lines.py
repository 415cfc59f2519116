from collections import Counter
from decimal import Decimal

import pytest

from assets.language import LANGUAGES, in_language
from assets.reports.explain.amounts import explain_line
from assets.reports.explain.stored import Stored
from assets.reports.lines import find_concept, is_price, statement_lines
from assets.workspace.problems import UserError
from tests.support import bolivia
from tests.support.own_rules import mill, put_fee


def assert_lines_are_sound(draft):
    lines = statement_lines(draft)
    ledger = Stored(draft).rows("ledger")
    assert sorted(line.amount for line in lines) == sorted(row["amount"] for row in ledger)
    assert len({line.id for line in lines}) == len(lines)
    for line in lines:
        assert line.quantity_unit and line.price_unit and (line.quantity or not line.amount)
        assert abs(line.quantity * line.price - line.amount) <= Decimal("0.00501")
        quantity, price = line.printed
        assert abs(quantity * price - line.amount) <= Decimal("0.01"), line
    for language in LANGUAGES:
        titles = Counter((line.party, line.unit, in_language(line.title, language)) for line in lines)
        assert max(titles.values()) == 1


def test_every_line_has_its_own_title_and_figures_that_give_its_amount(demo):
    assert_lines_are_sound(demo[1])


def test_a_large_users_lines_count_real_things(earlier_demos):
    for _, draft in earlier_demos.values():
        assert_lines_are_sound(draft)
    stored = Stored(earlier_demos["ar-1999"][1])
    lines = {line.title: line for line in statement_lines(stored, ["USU0007Y"])}
    assert {title: line.quantity_unit for title, line in lines.items()} == {
        "Spot energy purchase": "MWh",
        "Additional energy": "MWh",
        "Variable transport of contracts": "MWh",
        "Fixed transport": "month",
        "Reactive power": "month",
        "The operator's costs": "MWh",
        "Dispatched power": "MW·h",
        "Dispatched power: part supplied under contracts": "MW·h",
        "Reserve of power": "MW",
        "Reserve of power: credit for demand's penalties": "ARS",
        "Services associated with power": "MW",
    }
    # Three reserves are each charged on the same MW, which the ledger's own quantity adds up three times.
    (demand,) = stored.rows("power_demand", agent="USU0007Y")
    assert lines["Reserve of power"].quantity == -demand["maximum_mw"]
    (idle,) = (line for line in statement_lines(stored, ["TRA0001T"]) if line.concept == "operator_charge")
    assert (idle.quantity, idle.price, idle.amount) == (0, 0, 0)  # its term is a sum of money at a price of 1
    assert lines["Spot energy purchase"].is_mean_price and not lines["Reserve of power"].is_mean_price


def test_the_spot_line_is_metered_energy_less_contracts(market):
    market.add("contracts", contract="K", seller="PEAK", buyer="MILL", kind="fixed", value=10)
    (line,) = (each for each in statement_lines(market.draft(), ["MILL"]) if each.concept == "spot_energy_purchase")
    assert {part.code: part.quantity for part in line.parts} == {"metered": -30 * 744, "contracts": 10 * 744}
    assert line.quantity == -20 * 744


def test_energy_that_is_netted_at_the_node_says_why_its_sign_is_the_other_one(sketch):
    """AUTO takes 5 MW. Its unit gives 8 MW for 12 hours a day, and 2 MW for the other 12. The price is 10."""
    sketch.priced(10).consumer("AUTO", 5, "self_generator")
    draft = sketch.unit("OWN", lambda hour: 8 if hour.hour < 12 else 2, "EO", agent="AUTO").draft()
    lines = [line for line in statement_lines(draft, ["AUTO"]) if line.concept.startswith("spot_energy")]
    assert {(line.unit, line.title): line.amount for line in lines} == {
        ("OWN", "Spot energy sale"): 8 * 3720,
        (None, "Spot energy sale: deducted from the agent's sale at the node"): -5 * 3720,
        (None, "Spot energy purchase"): -5 * 3720,
        ("OWN", "Spot energy purchase: deducted from the agent's purchase at the node"): 2 * 3720,
    }
    for line in lines:
        explained = "\n".join(explain_line(Stored(draft), line).lines())
        assert ("The agent was a net" in explained) == ("deducted" in line.title)


def test_a_bolivian_distributors_own_supply_has_a_title_of_its_own(tmp_path):
    """D's unit has a tenth of its peak as firm capacity, so it is deemed to supply a tenth of its 60 MW (art. 12)."""
    sketch = bolivia.peaking(bolivia.market(tmp_path).priced(20), "D", 100, 60).hydro("OWN", mw=9, agent="D")
    lines = statement_lines(sketch.add("firm_capacity", unit="OWN", mw=10).draft(), ["D"])
    assert {line.title: line.quantity for line in lines if line.concept == "spot_energy_sale"} == {
        "Energy injected": 9 * bolivia.HOURS,
        "Energy injected: deduction for the agent's own supply": -6 * bolivia.HOURS,
    }
    parts = {line.concept: {part.code: part.quantity for part in line.parts} for line in lines if line.parts}
    assert parts["spot_energy_sale"] == {"metered": 9 * bolivia.HOURS}
    assert parts["spot_energy_purchase"] == {
        "metered": -60 * bolivia.HOURS,
        "contracts": 0,
        "own_supply": 6 * bolivia.HOURS,
    }


def test_an_own_charge_counts_in_the_unit_that_it_states_and_a_shared_title_is_refused(sketch):
    draft = put_fee(mill(sketch)).draft()
    (fee,) = (line for line in statement_lines(draft, ["MILL"]) if line.concept == "fee")
    assert (fee.quantity, fee.quantity_unit, fee.price, fee.price_unit) == (-30 * 744, "MWh", 2, "ARS/MWh")

    described = draft.manifest["concepts"]
    described["fee"] |= {"quantity_unit": "", "title": described["spot_energy_purchase"]["title"]}
    spot, fee = statement_lines(draft, ["MILL"])
    assert (fee.quantity, fee.quantity_unit, fee.price) == (-1, "month", 44_640)
    assert spot.title != fee.title
    assert find_concept(draft, "compra de energia SPOT", among=["fee"]) == "fee"
    assert find_concept(draft, "no such thing") is None
    with pytest.raises(UserError, match="spot_energy_purchase, fee"):
        find_concept(draft, "Compra de energía spot")
    assert is_price("Precio") and is_price("price") and not is_price("fee")

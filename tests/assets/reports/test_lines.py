from collections import Counter
from decimal import Decimal

import pytest

from assets.language import LANGUAGES, in_language
from assets.reports.explain.stored import Stored
from assets.reports.lines import find_concept, is_price, statement_lines
from assets.workspace.problems import UserError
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
    assert lines["Spot energy purchase"].is_mean_price and not lines["Reserve of power"].is_mean_price


def test_the_spot_line_is_metered_energy_less_contracts(market):
    market.add("contracts", contract="K", seller="PEAK", buyer="MILL", kind="fixed", value=10)
    (line,) = (each for each in statement_lines(market.draft(), ["MILL"]) if each.concept == "spot_energy_purchase")
    assert {part.code: part.quantity for part in line.parts} == {"metered": -30 * 744, "contracts": 10 * 744}
    assert line.quantity == -20 * 744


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

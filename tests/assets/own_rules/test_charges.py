"""What a workspace's own rules do to the ledger. The figures are model-labelled."""

from decimal import Decimal as D

import pytest

from assets.demo.workspace import write_demo
from assets.engine.own_rules import offered
from assets.engine.project import project
from assets.engine.run import Run
from assets.workspace.provenance import Options, Provenance
from assets.workspace.rule_sets import COUNTRIES
from tests.support.own_rules import FEE, FEE_PRICE, PARAMETERS, charge_yml, mill, put_fee, put_rule, refusal_of, settle
from tests.support.sketch import Settled, Sketch

HALF = """
select {{ term(party='party', unit='unit', node='node', start='start', quantity='quantity', price='price',
    factor='0.5', rule="'Res. 2/2001'", counterparty='counterparty') }}
from {{ ref('spot_energy_purchase') }}
"""
BY_AGENT = """
select {{ term(party='agent', quantity='-mw', price=3, rule="'Res. 3/2001'", counterparty="'FEE_ACCOUNT'") }}
from {{ source('inputs', 'booked') }}
"""
BOOKED = """
sources:
  - name: inputs
    tables:
      - name: booked
        columns:
          - {name: agent, data_type: text, config: {meta: {refers_to: agents.agent, spanish: [agente]}}}
          - {name: month, data_type: month, config: {meta: {spanish: [mes]}}}
          - {name: mw, data_type: number, config: {meta: {at_least: 0}}}
"""


def booking(sketch):
    return put_rule(mill(sketch), {"booking.sql": BY_AGENT, "booking.yml": charge_yml("booking") + BOOKED})


def test_a_charge_is_added_with_its_account_and_changes_no_other(sketch):
    settled = settle(put_fee(mill(sketch)))
    assert settled.distinct("party, concept, amount", "ledger") == {
        ("MILL", "spot_energy_purchase", -223_200),
        ("STABILISATION_FUND", "spot_energy_purchase", 223_200),
        ("MILL", "fee", -44_640),
        ("FEE_ACCOUNT", "fee", 44_640),
    }
    assert settled.one("select inflow from fund_statements where fund = 'FEE_ACCOUNT'") == 44_640
    assert settled.faulty == {}


def test_a_rule_and_each_value_hold_only_in_their_months(tmp_path):
    sketch = mill(Sketch(tmp_path, "2001-06", months=4))
    later = FEE_PRICE + "fee_price,2001-08,,5,ARS/MWh,The gazette,B\n"
    put_fee(sketch, {"parameters.csv": later}, settings='last_month = "2001-08"')
    fees = [settle(sketch, month).amounts("fee") for month in sketch.months]
    assert fees == [{}, {"MILL": -44_640}, {"MILL": -111_600}, {}]


def test_a_value_that_has_ended_is_missing_and_an_older_one_does_not_come_back(tmp_path):
    sketch = mill(Sketch(tmp_path, "2001-08"))
    put_fee(sketch, {"parameters.csv": PARAMETERS + "fee_price,2001-01,,1,,Old,\nfee_price,2001-07,2001-07,2,,July,\n"})
    assert "rules/fee/fee.sql: It uses the parameter fee_price, which has no value in 2001-08." in refusal_of(sketch)


def test_a_built_in_charge_is_switched_off_and_the_built_in_checks_still_pass(sketch):
    settled = settle(put_fee(mill(sketch), settings='switches_off = ["spot_energy_purchase"]'))
    assert settled.distinct("concept", "ledger") == {("fee",)}
    assert settled.faulty == {}


def test_a_replacement_keeps_the_name_can_read_the_built_in_charge_and_moves_no_other(tmp_path):
    def market(root):
        sketch = mill(Sketch(root, "2002-09", "ar-2002")).consumer("SHOP", 10).add("exchange_rates", rate=3)
        return sketch.parameter("operator_budget", 1000)

    files = {"spot_energy_purchase.sql": HALF, "half.yml": charge_yml("spot_energy_purchase")}
    settled = settle(put_rule(market(tmp_path / "own"), files, settings='replaces = ["spot_energy_purchase"]'))
    assert settled.amounts("spot_energy_purchase") == {"MILL": -108_000, "SHOP": -36_000}
    assert settled.faulty == {}
    # The operator's charge goes by the money that each agent trades, which is still that of the built-in charges.
    built_in = settle(market(tmp_path / "built-in"))
    assert settled.rows("from traded_amounts order by all") == built_in.rows("from traded_amounts order by all") != []


def test_a_rule_that_stands_alone_needs_no_price_fuel_or_dispatch(tmp_path):
    sketch = Sketch(tmp_path, "2026-02", "ar-2020").consumer("CITY", 30, "distributor").unit("U", 31, fuels=())
    settled = settle(put_fee(sketch.add("seasonal_prices", agent="CITY", price=25), settings="stands_alone = true"))
    assert settled.distinct("party, amount", "ledger") == {("CITY", -40_320), ("FEE_ACCOUNT", 40_320)}
    assert settled.one("select count(*) from prices") == settled.one("select count(*) from dispatch") == 0
    assert settled.notices.startswith("Note: A rule of this workspace stands alone, so these tables are not read: seas")
    assert "WARNING" not in settled.notices and settled.faulty == {}


def test_a_rule_that_stands_alone_still_checks_the_meters_and_the_given_prices(sketch):
    sketch.consumer("MILL", 30).add("market_prices", area="CENTRO", price=10, until="2001-07-31")
    sketch.add("meters", meter="SILENT", channel=1, party="MILL", direction="withdrawal")
    said = refusal_of(put_fee(sketch, settings="stands_alone = true"))
    assert "SILENT channel 1 has no readings" in said and "CENTRO has no price for 24 intervals" in said


def test_a_table_of_its_own_is_read_from_the_narrowest_folder_and_gives_only_the_months_rows(sketch):
    booking(sketch).put("rules/fee/booked.csv", "agent,month,mw\nMILL,2001-07,1\nMILL,2001-08,100\n")
    assert settle(sketch).amounts("booking") == {"MILL": -3}
    sketch.put("inputs/booked.csv", "Agente;Mes;MW\r\nMILL;07/2001;2,5\r\n")
    assert settle(sketch).amounts("booking") == {"MILL": D("-7.5")}
    settled = settle(sketch.put("inputs/2001-07/booked.csv", "agent,month,mw\nMILL,2001-07,4\n"))
    assert settled.amounts("booking") == {"MILL": -12} and "booked" not in settled.notices
    settled = settle(sketch.put("inputs/2001-07/booked.csv", "agent,month,mw\nMILL,2001-07,4\nMILL,2001-01,9\n"))
    assert "booked.csv, line 3: Rows that are not of 2001-07 are left out: 1" in settled.notices


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (None, "inputs/booked.csv: The table booked is missing."),
        ("MILL,2001-06,1\n", "inputs/booked.csv: The table booked has no rows for 2001-07."),
        ("MILL,2001-07,\n", "inputs/booked.csv, line 2:"),
        ("MILL,2001-07,-1\n", "inputs/booked.csv, line 2:"),
        ("MIL,2001-07,1\n", "line 2: The agent MIL is not in agents.\nDid you mean MILL?"),
        ("MILL,2001-07,1\nMILL,2001-07,2\n", "line 3: This row repeats line 2"),
    ],
)
def test_a_table_of_its_own_is_checked_like_any_other(sketch, rows, said):
    if rows:
        sketch.put("inputs/booked.csv", "agent,month,mw\n" + rows)
    assert said in refusal_of(booking(sketch))


def test_a_table_or_an_override_for_a_rule_that_is_not_in_force_troubles_no_month(tmp_path):
    sketch = booking(Sketch(tmp_path, "2001-06")).put("inputs/booked.csv", "agent,month,mw\nMILL,2001-07,1\n")
    put_fee(sketch, name="other").add("parameters", parameter="fee_price", valid_from="2001-07", value=3)
    assert "booked" not in settle(sketch).notices
    assert sketch.provenance().record()["unread"] == []


def test_the_users_own_parameters_replace_a_rules(sketch):
    assert settle(put_fee(mill(sketch)).parameter("fee_price", 3)).amounts("fee") == {"MILL": -66_960}
    sketch.tables["parameters"][0]["valid_from"] = "2001-06"  # the rule's own row is the later one
    assert settle(sketch).amounts("fee") == {"MILL": -44_640}


def test_a_built_in_value_does_not_come_back_when_a_rules_value_ends(sketch):
    budget = {"parameters.csv": PARAMETERS + "operator_budget,2001-06,2001-06,500,,The gazette,A\n"}
    put_rule(mill(sketch), budget, settings='overrides = ["operator_budget"]')
    assert "line 2: The rule's value of operator_budget ended in 2001-06" in refusal_of(sketch)


@pytest.mark.parametrize(("meta", "amount"), [("dated_by: dia", -6), ("all_months: true", -21)])
def test_a_table_says_which_of_its_dates_places_a_row_in_a_month(sketch, meta, amount):
    yml = BOOKED.replace("month, data_type: month", "dia, data_type: date")
    yml = charge_yml("booking") + yml.replace("columns:", f"config: {{meta: {{{meta}}}}}\n        columns:")
    put_rule(mill(sketch), {"booking.sql": BY_AGENT.replace("-mw", "-sum(mw)") + "group by agent", "booking.yml": yml})
    sketch.put("inputs/booked.csv", "agent,dia,mw\nMILL,2001-06-30,1\nMILL,2001-07-31,2\nMILL,2001-08-01,4\n")
    assert settle(sketch).amounts("booking") == {"MILL": amount}


def test_an_exact_price_keeps_twelve_places(sketch):
    sql = FEE.replace("price=parameter('fee_price')", "price=divide(parameter('fee_price'), 3), is_price_exact=true")
    assert settle(put_fee(mill(sketch), {"fee.sql": sql})).amounts("fee") == {
        "MILL": -14_880
    }  # 0.666667 gives 0.01 more


def test_a_built_in_parameter_changes_only_if_the_rule_says_so(sketch):
    budget = {"parameters.csv": PARAMETERS + "operator_budget,2001-07,,500,,The gazette,A\n"}
    said = refusal_of(put_rule(mill(sketch), budget))
    assert "parameters.csv, line 2: operator_budget is a built-in parameter" in said
    settled = settle(put_rule(sketch, budget, settings='overrides = ["operator_budget"]'))
    assert settled.amounts("operator_charge") == {"MILL": -500}


def test_checks_of_inputs_stop_the_run_and_checks_of_results_find_faults(sketch):
    of_results = {
        "checks/too_dear.sql": "select party || ' pays a lot.' as message from {{ ref('fee') }} group by party",
        "tests/as_in_dbt.sql": "{{ config(severity='warn') }} select distinct party, price from {{ ref('fee') }};",
    }
    settled = settle(put_fee(mill(sketch), of_results))
    assert settled.faulty == {"too_dear": ["MILL pays a lot."], "as_in_dbt": ["{'party': MILL, 'price': 2.000000}"]}
    assert [settled.run.checks[name].is_blocking for name in ("too_dear", "as_in_dbt")] == [True, False]
    sql = "select file, line, agent || ' is barred.' as cause, 'Go.' as remedy from {{ source('inputs', 'agents') }}"
    assert "inputs/agents.csv, line 2: MILL is barred.\nGo." in refusal_of(sketch.put("rules/fee/checks/bar.sql", sql))


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("party='parties.agent'", "party=\"'NOBODY'\"", "its party is not in agents"),
        ("node='parties.node'", "node=\"'NOWHERE'\"", "In rules/fee/fee.sql, a term of MILL at 2001-07-01 00:00 is"),
        ("'FEE_ACCOUNT'", "'ELSEWHERE'", "its counterparty, ELSEWHERE, is no fund or account"),
        ("start='energy.start'", "start='energy.start + interval 1 day'", "it starts outside the month"),
        ("where", "cross join range(2) where", "another term has the same party, unit, node, start, detail and rule"),
        ("select", "select * replace (amount + 1 as amount) from (select", "its amount is not quantity × price"),
    ],
)
def test_unsound_terms_keep_the_draft_from_being_issued(sketch, old, new, fault):
    sql = FEE.replace(old, new) + ")" * (new.count("(") - new.count(")"))
    settled = settle(put_fee(mill(sketch), {"fee.sql": sql}))
    assert fault in settled.faulty["fee_terms_are_sound"][0]
    assert settled.run.checks["fee_terms_are_sound"].is_blocking


def test_a_factor_of_zero_is_zero_and_within_can_be_negated(sketch):
    assert settle(put_fee(mill(sketch), {"fee.sql": FEE.replace("quality=", "factor=0, quality=")})).amounts("fee") == {
        "MILL": 0
    }
    outside = (
        "cross join {{ source('inputs', 'exchange_rates') }} as rates where not {{ within('start', 'rates') }} and"
    )
    sketch.add("exchange_rates", rate=1, until="2001-07-31")
    put_fee(sketch, {"fee.sql": FEE.replace("where", outside)}, settings="stands_alone = true")
    assert settle(sketch).amounts("fee") == {"MILL": -1_440}


def test_a_charge_with_no_term_gets_a_warning(sketch):
    settled = settle(put_fee(mill(sketch), {"fee.sql": FEE + " and false"}))
    assert settled.faulty == {"fee_has_terms": ["The charge fee has no term in this month."]}


@pytest.mark.parametrize("country", COUNTRIES, ids=lambda country: country.name)
def test_every_country_has_what_is_offered_and_no_name_that_is_kept_for_users(country):
    tables = project(country).tables
    for name, columns in (offered.TABLES | offered.BEHIND_MACROS).items():
        assert set(columns) <= tables[name].columns.keys()
    names = [*tables, *project(country).input_checks, *project(country).result_checks]
    assert [name for name in names if name.removeprefix("inputs.").startswith(("my_", "built_in_"))] == []


def test_a_replaced_charge_for_power_leaves_the_power_funds_two_accounts_as_they_are(earlier_demos, tmp_path):
    (month,) = write_demo(tmp_path, "ar-1999", 0.03, 1)
    _, settled = earlier_demos["ar-1999"]  # the same market, whose dispatch need not be solved again
    name = "dispatched_power_charge"
    files = {f"{name}.sql": HALF.replace("spot_energy_purchase", name), "half.yml": charge_yml(name)}
    balances = []
    for first in ("2030-01", "2001-06"):
        put_rule(Sketch(tmp_path), files, settings=f'replaces = ["{name}"]', first=first)
        run = Run(Provenance.now(tmp_path, month, Options()), stored_dispatch=settled)
        run.build(["power_accounts"])
        balances.append(dict(Settled(run).rows("select fund, closing_balance from power_accounts")))
    assert [fund for fund, balance in balances[0].items() if balance != balances[1][fund]] == ["POWER_FUND_REST"]


@pytest.mark.slow
def test_in_bolivia_an_own_account_is_invoiced_and_an_unbalanced_spot_market_is_told(tmp_path):
    (month,) = write_demo(tmp_path, "bo-2001", 0.03, 1)
    put_fee(Sketch(tmp_path), settings='switches_off = ["peak_purchase"]')
    run = Run(Provenance.now(tmp_path, month, Options()))
    run.build(run.tables)
    settled = Settled(run)
    fees = settled.rows("select party, -sum(amount) from ledger where counterparty = 'FEE_ACCOUNT' group by 1")
    assert fees and set(fees) == settled.distinct("debtor, amount", "invoices", "creditor = 'FEE_ACCOUNT'")
    assert run.check(run.checks["own_rules_keep_the_spot_market_clear"]).faults == 1
    assert run.check(run.checks["spot_market_clears"]).faults == 0

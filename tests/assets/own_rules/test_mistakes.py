"""A mistake in a rule names its file, and says what to do."""

import pytest

from tests.support.own_rules import FEE, FEE_PRICE, charge_yml, mill, put_fee, put_rule, refusal_of, settle
from tests.support.sketch import Sketch

TABLE = "sources:\n  - name: inputs\n    tables:\n      - name: {}\n        columns:\n          - {}\n"
TOML = 'title = "A fee"\nfirst_month = "2001-07"\n'
PRICED = "select null::varchar as file, 1 as line, '' as cause, '' as remedy from {{ ref('prices') }}"
MISTAKES = {
    "a column that is not there": (
        {"fee.sql": FEE.replace("energy.mwh < 0", "energy.kwh < 0")},
        ("rules/fee/fee.sql: The compiled SQL of fee is:", "from main.energy as energy", '"kwh"'),
    ),
    "a column that is not offered": ({"fee.sql": FEE + " and parties.is_thermal"}, ("fee.sql", "is_thermal")),
    "SQL that does not parse": ({"other.sql": "select\n1 +* from"}, ("rules/fee/other.sql", "mistake on line 2")),
    "Jinja that does not parse": ({"other.sql": "select\n{{ 1 +"}, ("rules/fee/other.sql, line 2: Its Jinja",)),
    "a macro that is not offered": ({"other.sql": "\n\n{{ scaled(1, 2) }}"}, ("other.sql, line 3", "can use only")),
    "a wrong argument": ({"fee.sql": FEE.replace("quality=", "qualiti=")}, ("fee.sql, line", "qualiti")),
    "no rule to cite": ({"other.sql": "select {{ term('a', 1, 1) }}"}, ("line 1", "'rule' was not provided.\n")),
    "a column without quotes": ({"other.sql": "{{ times(mwh, 2) }}"}, ("between quotes, as 'mwh'",)),
    "a misspelt macro": ({"other.sql": "{{ parametre('a') }}"}, ("Did you mean parameter?",)),
    "a macro that is not called": ({"other.sql": "select '{{ month }}' as a"}, ("must be called",)),
    "an input table as a model": ({"other.sql": "from {{ ref('agents') }}"}, ("write source('inputs', 'agents')",)),
    "a check in another folder": ({"controles/a.sql": "select 'x' as message"}, ("a.sql: a looks like a check",)),
    "a built-in account": ({"rule.toml": TOML + 'accounts.RESERVE_ACCOUNT = "A"'}, ("line 3", "is a built-in account")),
    "a setting below the accounts": ({"rule.toml": TOML + "[accounts]\nreplaces = []"}, ("line 4", "Move it above")),
    "an override with no value": ({"rule.toml": TOML + 'overrides = ["operator_budget"]'}, ("have no row for it",)),
    "dates that select nothing": ({"t.yml": TABLE.format("t", "{name: mes, data_type: month}")}, ("`dated_by: mes`",)),
    "a misspelt table": (
        {"fee.sql": FEE.replace("ref('energy')", "ref('enery')")},
        ("rules/fee/fee.sql, line 6: It reads enery", "Did you mean energy?"),
    ),
    "a table that is not offered": ({"other.sql": "from {{ ref('positions') }}"}, ("It reads positions",)),
    "a circle": ({"a.sql": "from {{ ref('b') }}", "b.sql": "from {{ ref('a') }}"}, ("in a circle",)),
    "a missing price": (
        {"fee.sql": FEE.replace("parameter('fee_price')", "'if(day(start) = 9, null, 1)'")},
        ("rules/fee/fee.sql: The compiled SQL of fee is:", "a price is missing for MILL 2001-07-09"),
    ),
    "a charge that is not terms": ({"fee.sql": "select 1 as amount"}, ("fee.sql", "A charge selects")),
    "terms that are no charge": ({"fee.yml": ""}, ("fee.sql: fee selects terms, but no yml makes it a charge",)),
    "an entry with no file": ({"more.yml": charge_yml("fees")}, ("more.yml, line 2", "Did you mean fee?")),
    "a built-in charge's name": ({"operator_charge.sql": "select 1 as a"}, ('replaces = ["operator_charge"]',)),
    "a working table's name": ({"adjustments.sql": "select 1 as a"}, ("despacho already uses the name",)),
    "a word of SQL as a name": ({"order.sql": "select 1 as a"}, ("order is a word of SQL",)),
    "a column with no name": ({"other.sql": "select 1 + 1"}, ("other.sql", "Give the column a name")),
    "a column of an odd type": ({"other.sql": "select {'a': 1} as b"}, ("The column b has the type struct",)),
    "a check of inputs that needs prices": ({"checks/late.sql": PRICED}, ("late.sql", "depends on prices")),
    "a misspelt setting in yml": (
        {"fee.yml": charge_yml("fee", more=", evidense: []")},
        ("fee.yml, line 3: A rule has no setting called evidense.\nDid you mean evidence?",),
    ),
    "no formula": ({"fee.yml": "models:\n- name: fee\n  config: {meta: {title: A}}"}, ("line 3", "formula is missing")),
    "an unknown family": ({"fee.yml": charge_yml("fee", more=", family: tax")}, ("no family called tax",)),
    "unknown evidence": ({"fee.yml": charge_yml("fee", more=", evidence: [costs]")}, ("names costs",)),
    "a key given twice": ({"fee.yml": charge_yml("fee") + "models: []"}, ("line 4: models is given twice",)),
    "bad YAML": ({"fee.yml": "models:\n\t- name: fee"}, ("fee.yml, line 2: This is not valid YAML",)),
    "a built-in table's name": ({"t.yml": TABLE.format("units", "{name: a, data_type: text}")}, ("already an input",)),
    "half a span": ({"t.yml": TABLE.format("t", "{name: from, data_type: time}")}, ("t.yml, line 4", "only one of")),
    "an unknown type": ({"t.yml": TABLE.format("t", "{name: a, data_type: money}")}, ("t.yml, line 6", "'number'")),
    "a table that no yml describes": ({"parameter.csv": "a,b"}, ("parameter.csv", "Did you mean parameters?")),
    "bad TOML": ({"rule.toml": 'title = "A fee"\nfirst_month = 2001-07'}, ("rule.toml, line 2", "not valid TOML")),
    "no first month": ({"rule.toml": 'title = "A fee"'}, ("rule.toml: first_month is missing",)),
    "a misspelt setting": ({"rule.toml": TOML + "switch_off = []"}, ("line 3", "Did you mean switches_off?")),
    "an end before the start": ({"rule.toml": TOML + 'last_month = "2001-01"'}, ("last_month is before",)),
    "an unknown charge": (
        {"rule.toml": TOML + 'switches_off = ["operator_charges"]'},
        ("rule.toml, line 3: There is no built-in charge called operator_charges.",),
    ),
    "nothing to replace with": ({"rule.toml": TOML + 'replaces = ["operator_charge"]'}, ("has no charge of that",)),
    "a value twice": ({"parameters.csv": FEE_PRICE + "fee_price,2001-07,,3,,A,\n"}, ("line 3: This row repeats",)),
    "a value with no source": ({"parameters.csv": FEE_PRICE.replace("The gazette", "")}, ("parameters.csv, line 2",)),
    "a misspelt built-in parameter": (
        {"parameters.csv": FEE_PRICE + "operator_budgt,2001-07,,3,,A,\n"},
        ("line 3: No model or check uses operator_budgt", "Did you mean operator_budget?"),
    ),
}


@pytest.mark.parametrize("name", MISTAKES)
def test_a_mistake_is_told_with_its_place(sketch, name):
    files, expected = MISTAKES[name]
    said = refusal_of(put_fee(mill(sketch), files))
    assert [part for part in expected if part not in said] == [], said


def test_two_rules_cannot_share_a_model_or_a_parameter_in_one_month(sketch):
    put_rule(put_fee(mill(sketch)), {"parameters.csv": FEE_PRICE}, name="second")
    assert "The rule fee also gives fee_price in 2001-07." in refusal_of(sketch)
    assert "rules/fee/fee.sql has the same name" in refusal_of(put_fee(sketch, name="second"))


def test_a_file_outside_any_rule_is_refused(sketch):
    assert "rules/fee.sql: Each rule is a folder" in refusal_of(mill(sketch).put("rules/fee.sql", FEE))


def test_a_mistake_in_a_rule_that_is_not_in_force_stops_no_month(tmp_path):
    sketch = put_fee(mill(Sketch(tmp_path, "2001-06")), {"fee.sql": "{{", "fee.yml": ":", "run.py": ""})
    assert settle(sketch).amounts("spot_energy_purchase") == {"MILL": -216_000}


def test_sql_as_people_write_it_is_accepted_and_a_model_that_nothing_reads_gets_a_note(sketch):
    sql = "select age(date '2001-02-01', date '2001-01-01')::varchar as a, "
    sql += """{{ required(1, "the user's") }} as b; -- fin\n"""
    settled = settle(put_fee(mill(sketch), {"other.sql": sql, "Checks/quiet.sql": "select 1 where false"}))
    assert settled.rows("from other") == [("1 month", 1)] and "quiet" in settled.run.checks
    assert "other is not a charge or a check, and nothing reads it" in settled.notices


def test_files_saved_on_windows_give_the_same_amounts(sketch):
    put_fee(mill(sketch), {"fee.sql": "-- Año 2001\n" + FEE})
    for path, encoding in zip(
        sorted((sketch.root / "rules/fee").iterdir()), ("cp1252", "utf-8-sig", "utf-16", "utf-8-sig"), strict=True
    ):
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    sketch.put("rules/fee/Thumbs.db", b"\0").put("rules/fee/README.md", "Notes")
    assert settle(sketch).amounts("fee") == {"MILL": -44_640}

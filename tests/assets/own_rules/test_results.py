"""An own rule's charges in revisions, corrections, what-ifs and documents. The figures are model-labelled."""

import shutil
from decimal import Decimal as D

import openpyxl
import pytest

from assets.reports.compare import compare
from assets.reports.documents.monthly import write_monthly
from assets.reports.documents.statement import write_statements
from assets.reports.explain.amounts import explain_amount
from assets.reports.explain.stored import Stored
from assets.reports.review import review
from assets.results.comparisons import open_tables
from assets.results.due_months import correction_options
from assets.results.status import month_status, why_outdated
from assets.results.verify import verify
from assets.results.what_if import what_if
from assets.workspace.problems import UserError
from assets.workspace.progress import quiet
from tests.support.own_rules import FEE, FEE_PRICE, charge_yml, mill, put_fee, put_rule
from tests.support.pages import content, words
from tests.support.sketch import Sketch

CAVEATS = """
note = {en = "It is our own reading.", es = "Es nuestra lectura."}
not_covered = [{en = "the tax on it", es = "su impuesto"}]
"""
EXEMPT = """
sources:
  - name: inputs
    tables:
      - name: exempt
        config: {meta: {optional: true}}
        columns: [{name: agent, data_type: text}, {name: month, data_type: month}]
"""
EXEMPTING = {
    "fee.sql": FEE + " and parties.agent not in (select agent from {{ source('inputs', 'exempt') }})",
    "exempt.yml": EXEMPT,
}


def rows(sketch, result, table, columns):
    with open_tables(sketch.workspace, result, table) as database:
        return database.execute(f"select {columns} from {table} order by all").fetchall()


def statement(sketch, result, language="en", **more):
    return write_statements(sketch.workspace, result, language, ["MILL"], quiet, **more)


def test_a_revision_keeps_its_rule_and_verifies_after_the_folder_is_gone(sketch):
    revision = put_fee(mill(sketch), EXEMPTING).put("inputs/exempt.csv", "agent,month\nOTHER,2001-07\n").issue()
    shutil.rmtree(sketch.root / "rules")
    assert (revision.folder / "rules/fee/fee.sql").read_text() == EXEMPTING["fee.sql"]
    assert verify(revision, quiet).holds
    assert "The fee -22,320 MWh" in words(statement(sketch, revision)[-1]).replace("−", "-")
    (revision.folder / "rules/fee/fee.sql").write_text(FEE)
    assert verify(revision, quiet).damage == ["rules/fee/fee.sql has changed"]


def test_a_month_that_stands_alone_verifies_and_the_built_in_rules_can_follow_it(tmp_path):
    sketch = mill(Sketch(tmp_path, months=2))
    revision = put_fee(sketch, settings='stands_alone = true\nlast_month = "2001-07"').issue()
    assert verify(revision, quiet).holds
    assert sketch.settle("2001-08").amounts("spot_energy_purchase") == {"MILL": -223_200}


def test_a_month_that_stood_alone_has_no_prices_to_keep(sketch):
    sketch.settings = '[automation]\ncorrections = "keep_prices"'
    revision = put_fee(mill(sketch), settings="stands_alone = true").issue()
    assert not correction_options(put_fee(sketch).workspace, revision).keep_prices
    with pytest.raises(UserError, match="has no dispatch or prices to keep"):
        sketch.provenance(keep_prices=True)


def test_a_rules_first_parameters_do_not_outdate_an_earlier_month(sketch):
    put_rule(mill(sketch), {"fee.sql": FEE.replace("parameter('fee_price')", "2"), "fee.yml": charge_yml("fee")})
    revision = sketch.issue()
    sketch.put("rules/fee/parameters.csv", FEE_PRICE.replace("2001-07", "2001-08"))
    assert why_outdated(sketch.workspace, revision) == []


def test_only_a_change_that_bears_on_an_issued_month_outdates_it(sketch):
    revision = put_fee(mill(sketch), EXEMPTING).put("inputs/exempt.csv", "agent,month\n").issue()
    later = EXEMPTING | {"parameters.csv": FEE_PRICE + "fee_price,2001-08,,9,ARS/MWh,The gazette,B\n"}
    put_fee(sketch, later, settings='last_month = "2001-09"').put("inputs/exempt.csv", "agent,month\nMILL,2001-08\n")
    put_fee(sketch, name="next", first="2001-10").put("rules/fee/README.md", "Notes")
    assert why_outdated(sketch.workspace, revision) == []
    for file, text in {
        "inputs/exempt.csv": "agent,month\nMILL,2001-07\n",
        "rules/fee/parameters.csv": FEE_PRICE.replace(",2,", ",3,"),
        "rules/fee/fee.sql": FEE,
        "rules/fee/rule.toml": 'title = "Rule fee"\nfirst_month = "2001-07"\nstands_alone = true',
    }.items():
        assert f"{file} changed" in why_outdated(sketch.put(file, text).workspace, revision)


def test_status_says_that_a_rule_cannot_be_read(sketch):
    put_fee(mill(sketch)).draft()
    status = month_status(sketch.put("rules/fee/rule.toml", "").workspace, sketch.month)
    assert (status.draft, status.out_of_date) == ("out of date", ["rules/fee/rule.toml: title is missing."])


def test_a_correction_is_split_by_price_told_with_its_cause_and_carried_after_the_rule_has_ended(tmp_path):
    sketch = mill(Sketch(tmp_path, months=2)).consumer("SHOP", 1).put("inputs/exempt.csv", "agent,month\n")
    put_fee(sketch, EXEMPTING, settings='last_month = "2001-07"').issue()
    sketch.put("rules/fee/parameters.csv", FEE_PRICE.replace(",2,", ",3,"))
    second = sketch.put("inputs/exempt.csv", "agent,month\nSHOP,2001-07\n").issue()
    assert rows(sketch, second, "adjustments", "party, concept, difference, from_volume, from_price") == [
        ("FEE_ACCOUNT", "fee", 20_832, -1_488, 22_320),
        ("MILL", "fee", -22_320, 0, -22_320),
        ("SHOP", "fee", 1_488, 1_488, 0),
    ]
    changes = rows(sketch, second, "input_changes", "source, change, key, line")
    assert {("exempt", "added", "SHOP 2001-07-01", 2), ("parameters_in_force", "changed", "fee_price", 2)} < {*changes}
    assert "These input tables changed: exempt, parameters." in words(statement(sketch, second)[-1])
    assert "The fee −22,320.00" in words(statement(sketch, sketch.draft("2001-08"))[-1])


def test_a_changed_model_is_a_cause_and_a_charge_that_is_gone_keeps_its_title(sketch):
    put_fee(mill(sketch)).issue()
    shutil.rmtree(sketch.root / "rules")
    draft = sketch.draft()
    assert "rules/fee is gone. 2001-07 is settled without it." in draft.prominent_notices[0].cause
    assert "44,640.00 ARS credited to agents and 0.00 debited" in review(sketch.workspace, draft)
    page = words(statement(sketch, draft)[-1])
    assert "The workspace's own rules changed." in page and "The fee −44,640.00 0.00 44,640.00" in page


def test_what_if_changes_a_parameter_and_turns_rules_on_and_off(sketch):
    levy = {
        "levy.sql": FEE.replace("fee_price", "levy_price"),
        "levy.yml": charge_yml("levy"),
        "parameters.csv": FEE_PRICE.replace("fee_price,2001-07,,2", "levy_price,2030-01,,0.5"),
    }
    for name, text in (levy | {"rule.toml": 'title = "A levy"\nfirst_month = "2030-01"'}).items():
        sketch.put(f"rules/levy/{name}", text)
    draft = put_fee(mill(sketch)).draft()

    def supposing(overrides, switched=None):
        lines, notices = what_if(sketch.workspace, draft, None, overrides, quiet, switched)
        return {line.concept: line.amount for line in lines if line.party == "MILL"}, [each.cause for each in notices]

    assert supposing({"fee_price": "2.25"}) == ({"fee": -5_580}, [])
    assert supposing({}, {"levy": True}) == ({"levy": -11_160}, [])
    lines, (notice,) = supposing({}, {"levy": True, "fee": False})
    assert lines == {"fee": 44_640, "levy": -11_160} and "FEE_ACCOUNT, is no fund or account" in notice
    with pytest.raises(UserError, match="no rule called levi"):
        supposing({}, {"levi": True})


def test_explain_and_compare_know_the_charge(sketch):
    draft = put_fee(mill(sketch), settings=CAVEATS).draft()
    tree = "\n".join(explain_amount(Stored(draft), "MILL", "fee", None, 1, D(4)).lines())
    for shown in (
        "The fee: the market charges MILL 44,640.00 ARS",
        "That is US$ 11,160.00, at 4 ARS per US$",
        "The workspace's own rule: Rule fee  [rules/fee/fee.sql]",
        "It is our own reading.",
        "It does not cover: the tax on it.",
        "fee_price = 2 (ARS/MWh) since 2001-07; source: The gazette; grade B",
        "[rules/fee/parameters.csv, line 2]",
        "[inputs/2001-07/smec/hourly.csv, line 3]",
    ):
        assert shown in tree
    bill = sketch.put("bill.csv", "party,concept,amount\nMILL,El fee,-44600\nMILL,spot_energy_purchase,-223200\n")
    lines, notes = compare(draft, bill.root / "bill.csv", None)
    assert [(line.concept, line.difference) for line in lines] == [("fee", 40), ("spot_energy_purchase", 0)]
    assert notes == []


def test_the_statement_shows_sources_grades_gaps_and_dollars(sketch):
    settings = CAVEATS + 'switches_off = ["spot_energy_purchase"]\nusd_rate = "dollar"'
    draft = put_fee(
        mill(sketch), {"parameters.csv": FEE_PRICE + "dollar,2001-07,,3,,Bank,A\n"}, settings=settings
    ).draft()
    workbook, _, page = statement(sketch, draft, "es")
    for shown in (
        "Reglas ar-1999 + Rule fee",
        "Rule fee. Es nuestra lectura. No incluye: su impuesto.",
        "Suprime Compra de energía spot",
        "fee_price 2,000000 ARS/MWh 2001-07 The gazette B: un balance auditado",
        "El fee −44.640,00 3,000000 −14.880,00",
    ):
        assert shown in words(page)
    sheets = openpyxl.load_workbook(workbook)
    assert [cell.value for cell in sheets["Importes en dólares"][6]] == ["El fee", -44_640, 3, -14_880]
    assert sheets.worksheets[1].max_row == 5 + 744 + 2  # the fee's terms alone, between the header and the total
    assert "−11,160.00" in words(statement(sketch, draft, dollar=D(4))[-1])


def test_a_rules_text_stays_text_in_every_document(sketch):
    text = "=1+1 <img src=x> {{ 7 * 7 }} {0}"
    yml = f"models:\n- name: fee\n  config: {{meta: {{title: '{text}', formula: '{text}'}}}}"
    files = {"fee.yml": yml, "parameters.csv": FEE_PRICE.replace("The gazette", text)}
    draft = put_fee(mill(sketch), files, settings=f"note = '{text}'\nnot_covered = ['{text}']").draft()
    paths = [*statement(sketch, draft), *write_monthly(sketch.workspace, draft, "en")]
    for page in (path for path in paths if path.suffix == ".html"):
        assert text in words(page) and "<img" not in content(page)
        assert "\\u003cimg src=x" not in page.read_text("utf-8")  # Plotly reads HTML in a chart's labels
    for workbook in (path for path in paths if path.suffix == ".xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(workbook) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells if cell.value == text} == {"s"}

"""ROME art. 81, through the command."""

import openpyxl

from tests.support.bolivia import market, thermal
from tests.support.commands import despacho, exported
from tests.support.corrections import add_energy


def test_a_correction_is_carried_into_the_next_invoices_by_debtor_and_creditor(tmp_path):
    """At 20 a MWh, C and D owe 360,000 and 1,080,000 in June, and G1 and G2 are owed 864,000 and 576,000.

    D then turns out to have taken 10 MWh more from G2. Each debt is shared in proportion to the credits (art. 82), so
    C now owes G1 360,000 × 864,000 / 1,440,200 = 215,970.00 in place of 216,000. The rest follow from the totals.
    """
    sketch = market(tmp_path, months=3).priced(20).consumer("C", 25).consumer("D", 75)
    thermal(thermal(sketch, "U1", 10, 60, agent="G1"), "U2", 20, 40, agent="G2")
    june, july, august = sketch.months
    sketch.issue(june)
    add_energy(sketch, june, 10, buyer="D", seller="U2").issue(june)
    billed = exported(tmp_path, "invoices_due", june, "--revision", 1)
    assert exported(tmp_path, "invoices_due", june, "--revision", 2) == billed and billed[0]["total"] == "216000.00"
    assert "2002-06" in despacho("run", july, workspace=tmp_path).stdout.split("Carries")[1]
    despacho("issue", july, workspace=tmp_path)

    carried = exported(tmp_path, "carried_invoices", july, "--revision", 1)
    assert {(row["month"], row["from_revision"], row["to_revision"]) for row in carried} == {("2002-06", "1", "2")}
    due = [list(row.values())[:5] for row in exported(tmp_path, "invoices_due", july, "--revision", 1)]
    assert due == [  # July has 744 hours
        ["C", "G1", "223200.00", "-30.00", "223170.00"],
        ["C", "G2", "148800.00", "30.00", "148830.00"],
        ["D", "G1", "669600.00", "30.00", "669630.00"],
        ["D", "G2", "446400.00", "170.00", "446570.00"],
    ]
    assert [row["amount"] for row in carried] == [row[3] for row in due]
    assert [row["amount"] for row in exported(tmp_path, "invoices", july)] == [row[2] for row in due]

    workbook = despacho("statement", july, "D", "--revision", 1, workspace=tmp_path).stdout.split()[0]
    cells = {cell for sheet in openpyxl.load_workbook(tmp_path / workbook) for row in sheet.values for cell in row}
    assert {669_630, 446_570} <= cells and "C" not in cells
    sketch.draft(august)
    assert exported(tmp_path, "carried_invoices", august) == []

from assets.reports.documents.language import Language
from assets.reports.documents.sheet import Column, Sheet
from assets.workspace.month import Month


def test_a_row_goes_once_to_each_party_that_it_names():
    parties = [Column(header, "text", holds_party=True) for header in ("seller", "buyer")]
    columns = [Column("contract", "text"), *parties, Column("amount", "money", is_summed=True)]
    bills = Sheet("bills", columns, [("C", "A", "B", 1), ("D", "B", "B", 2), ("B", "A", "C", 4)])
    assert bills.totals[-1] == 7
    assert {party: bills.for_party(party).totals[-1] for party in "ABCD"} == {"A": 5, "B": 3, "C": 4, "D": 0}


def test_each_language_names_its_months():
    months = [Month(2020, 1), Month(2020, 9), Month(2020, 12)]
    assert [Language("es").month(month) for month in months] == [
        "Enero de 2020",
        "Septiembre de 2020",
        "Diciembre de 2020",
    ]
    assert [Language("en").month(month) for month in months] == ["January 2020", "September 2020", "December 2020"]

"""Reading and explaining through `import despacho`. July and August have 744 hours, so MILL pays 223,200.00."""

import csv
import io
import re
import shutil
import warnings
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import pandas as pd
import pytest

import despacho
from assets.reports.explain.tree import Branch
from tests.support import commands
from tests.support.own_rules import put_fee
from tests.support.programmes import MONDAY, forecast_market

pytestmark = pytest.mark.filterwarnings("error::despacho.ResultWarning")
PURCHASE = "spot_energy_purchase"


def mills_purchase(result):
    (amount,) = result.table("ledger").query("party == 'MILL' and concept == @PURCHASE").amount
    return amount


def test_months_revisions_and_status(workspace):
    assert workspace.months() == ["2001-07", "2001-08", "2001-09"]
    assert [workspace.revisions(month) for month in workspace.months()] == [[1, 2], [], []]
    status = workspace.status()
    assert status[["period", "draft", "revisions"]].to_numpy().tolist() == [
        ["2001-07", "issued", [1, 2]],
        ["2001-08", "up to date", []],
        ["2001-09", "none", []],
    ]


def test_a_revision_is_chosen_by_its_number(workspace):
    first, draft = workspace.month("2001-07", 1), workspace.month("2001-07")
    assert (mills_purchase(first), mills_purchase(draft)) == (Decimal("-223200.00"), Decimal("-223250.00"))
    assert (first.period, first.revision, first.currency, first.note) == ("2001-07", 1, "ARS", "A test")
    assert first.issued_at <= datetime.now(UTC) and (draft.revision, draft.issued_at) == (None, None)


def test_a_table_is_what_the_command_prints_with_exact_decimals(workspace):
    ledger = workspace.month("2001-08").table("ledger")
    assert {type(amount) for amount in ledger.amount} == {Decimal} and ledger.amount.sum() == 0
    printed = commands.exported(workspace.folder, "ledger", "2001-08")
    assert list(csv.DictReader(io.StringIO(ledger.to_csv(index=False)))) == printed


def test_every_listed_table_can_be_read_and_has_no_floats(workspace):
    result = workspace.month("2001-07")
    frames = {name: result.table(name) for name in result.tables()}
    assert "invoices" not in frames and len(frames["energy"]) == 2 * 744
    assert frames["energy"].start.max() == datetime(2001, 7, 31, 23)
    assert frames["adjustments"].query("party == 'MILL'").difference.tolist() == [-50]
    assert [name for name, frame in frames.items() if any(map(pd.api.types.is_float_dtype, frame.dtypes))] == []


@pytest.mark.slow
def test_a_day_is_read_like_a_month(tmp_path):
    forecast_market(tmp_path).draft(MONDAY)
    day = despacho.open(tmp_path).month(MONDAY)
    assert day.table("prices").price.tolist() == [30] * 24
    assert "unit_programme" in day.tables() and "ledger" not in day.tables()
    assert day.explain("EZEIZA", "price").values["price"] == 30
    with pytest.raises(despacho.Error, match="has no amounts"):
        day.explain("MILL", PURCHASE)


def test_a_relative_folder_survives_a_change_of_directory(workspace, tmp_path, monkeypatch):
    monkeypatch.chdir(workspace.folder.parent)
    opened = despacho.open(workspace.folder.name)
    monkeypatch.chdir(tmp_path)
    assert mills_purchase(opened.month("2001-08")) == -223_200


def test_without_a_draft_the_latest_revision_is_read(editable):
    shutil.rmtree(editable.root / "drafts")
    assert despacho.open(editable.root).month("2001-07").revision == 2


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda w: despacho.open(w.folder / "inputs"), "is not a workspace"),
        (lambda w: w.month("2001-13"), "is not a month"),
        (lambda w: w.month("2001-09"), "2001-09 has no draft and no revision"),
        (lambda w: w.month("2001-07", 0), "has no revision 0"),
        (lambda w: w.month("2001-07").table("ledgre"), "Did you mean ledger?"),
        (lambda w: w.month("2001-07").table("invoices"), "has no table invoices"),
        (lambda w: w.month("2001-07").explain("MIL", PURCHASE), "MILL"),
        (lambda w: w.month("2001-07").explain("MILL", PURCHASE, hour="2001-08-01 00:00"), "is not the start"),
        (lambda w: w.month("2001-07").explain("MILL", PURCHASE, hour="2001-07-02 00:00Z"), "no time zone"),
        (lambda w: w.month("2001-07").explain("MILL", PURCHASE, terms=-1), "cannot be negative"),
        (lambda w: w.month("2001-07").what_if(), "changes nothing"),
        (lambda w: w.month("2001-07").what_if(with_rules="fee", without_rules=["fee"]), "fee is in both"),
        (lambda w: w.run("season-2001-05"), "is not a month"),
        (lambda w: w.connect(["2001-08"], issued_only=True), "None of the months has been issued"),
    ],
)
def test_a_bad_request_raises_the_one_error(workspace, call, said):
    with pytest.raises(despacho.Error, match=re.escape(said)) as raised:
        call(workspace)
    (problem,) = raised.value.problems
    assert problem.cause in str(raised.value)


def test_errors_are_in_spanish(workspace, monkeypatch):
    monkeypatch.setenv("DESPACHO_LANGUAGE", "es")
    with pytest.raises(despacho.Error, match="2001-09 no tiene borrador ni revisiones"):
        workspace.month("2001-09")


def test_an_outdated_draft_warns_at_the_users_line_each_time(editable):
    draft = despacho.open(editable.root).month("2001-08")
    editable.tables["market_prices"][0]["price"] = 11
    editable.write()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        for _ in range(2):
            assert mills_purchase(draft) == -223_200
        draft.explain("MILL", PURCHASE)
    assert [(each.category, each.filename) for each in caught] == [(despacho.ResultWarning, __file__)] * 3
    assert "2001-08 draft is out of date: inputs/market_prices.csv changed" in str(caught[0].message)


def test_a_replaced_draft_keeps_its_figures_and_says_so_until_it_is_removed(editable):
    old = despacho.open(editable.root).month("2001-08")
    editable.tables["market_prices"][0]["price"] = 11
    editable.draft("2001-08")
    with pytest.warns(despacho.ResultWarning) as caught:
        assert mills_purchase(old) == -223_200
    assert "A later run has replaced this draft of 2001-08." in str(caught[0].message)
    editable.tables["market_prices"][0]["price"] = 12
    editable.draft("2001-08")
    with pytest.raises(despacho.Error, match="A later run has replaced"):
        old.table("ledger")
    assert mills_purchase(despacho.open(editable.root).month("2001-08")) == -30 * 744 * 12


@pytest.mark.slow
def test_a_draft_that_failed_a_check_fails_its_run_and_warns_its_reader(editable):
    put_fee(editable, {"tests/never.sql": "select 'It is wrong.' as message"}).draft("2001-08")
    with pytest.raises(despacho.Error, match="It is wrong"):
        despacho.open(editable.root).run("2001-08")
    with pytest.warns(despacho.ResultWarning, match="2001-08 draft failed these checks.*never"):
        despacho.open(editable.root).month("2001-08").table("ledger")


def test_an_amount_and_a_price_are_explained(workspace):
    result = workspace.month("2001-07", 2)
    tree = result.explain("MILL", PURCHASE, hour=pd.Timestamp("2001-07-05 03:00"))
    assert (tree.kind, tree.values["amount"]) == ("amount", Decimal("-223250.00"))
    assert "smec/corrections/more.csv, line 2" in str(tree)
    assert tree.to_dict()["children"][0] == tree.children[0].to_dict()
    assert set(tree.to_dict()) == {"kind", "text", "values", "children"}
    assert result.explain("MILL", "compra de energía spot").values["concept"] == PURCHASE
    assert result.explain("EZEIZA", "precio", hour="2001-07-05 03:00").values["price"] == 10
    assert "2001-07-05 03:00" in result.explain("EZEIZA", "precio", hour="05/07/2001 03:00").text


def test_a_notebook_shows_users_text_as_text():
    hostile = "<img src=x onerror=alert(1)> & $x$"
    page = despacho.Explanation(Branch("amount", hostile, {}, [Branch("line", hostile)]))._repr_html_()
    assert "<img" not in page and "$x$" not in page and page.count("&lt;img src=x onerror=alert(1)&gt; &amp;") == 2


def test_the_manual_lists_exactly_what_is_public(workspace):
    manual = (Path(__file__).parents[2] / "docs" / "python.md").read_text("utf-8")
    result = workspace.month("2001-07")
    objects = {"workspace": workspace, "result": result, "explanation": result.explain("EZEIZA", "price")}
    public = {f"{name}.{each}" for name, value in objects.items() for each in dir(value) if not each.startswith("_")}
    assert set(re.findall(r"^\| `((?:workspace|result|explanation)\.\w+)", manual, re.M)) == public
    assert set(re.findall(r"^\| `despacho\.(\w+)", manual, re.M)) == set(despacho.__all__)
    assert {name for name in dir(despacho) if not name.startswith("_")} | {"__version__"} == set(despacho.__all__)

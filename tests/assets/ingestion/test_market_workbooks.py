"""A whole market in one workbook, with a sheet for each table."""

import csv
import shutil

import pytest

from assets.engine.run import Run
from assets.results.due_months import assess
from assets.results.status import month_status
from assets.workspace.problems import describe
from assets.workspace.schemas.spanish_names import SPANISH_NAMES
from assets.workspace.sources import find_sources
from assets.workspace.templates.table_templates import add_templates, named_tables
from tests.support.commands import despacho, exported
from tests.support.saving import WORKBOOKS, Page, xlsx
from tests.support.sketch import Settled, Sketch, small_market

BOOK = "inputs/mercado.xlsx"


def as_sheets(sketch):
    """Takes a sketch's files away, and returns their rows by Spanish sheet name."""
    sheets = {}
    for path in sorted((sketch.write().root / "inputs").rglob("*.csv")):
        name = SPANISH_NAMES.get(path.stem, f"lecturas {path.parent.parent.name}")
        sheets[name] = list(csv.reader(path.read_text().splitlines()))
        path.unlink()
    return sheets


def save(sketch, sheets, file=BOOK, hidden=()):
    pages = (Page(rows, name, hidden=name in hidden) for name, rows in sheets.items())
    return sketch.put(file, WORKBOOKS[file.rpartition(".")[2]](*pages))


def one_buyer(root, months=1):
    return Sketch(root, months=months).consumer("MILL", 2).priced(7)


def said(sketch):
    return describe(Run(sketch.provenance()).diagnose().problems)


@pytest.mark.parametrize("file", ["inputs/Mi mercado.xls", "inputs/2001-07/market.ods"])
def test_a_workbook_of_any_kind_settles_in_any_folder(tmp_path, file):
    sketch = one_buyer(tmp_path)
    run = Run(save(sketch, as_sheets(sketch), file).provenance())
    run.build(["ledger"])
    assert Settled(run).amounts("spot_energy_purchase") == {"MILL": -2 * 744 * 7}


@pytest.mark.slow
def test_a_workbook_gives_the_ledger_of_the_files_and_every_command_works_with_it(tmp_path):
    files, book = (small_market(tmp_path / name).priced(25) for name in ("files", "book"))
    from_files = files.settle().rows("select party, concept, amount::varchar from ledger")
    save(book, as_sheets(book))
    despacho("run", "2001-07", workspace=book.root)
    ledger = [(row["party"], row["concept"], row["amount"]) for row in exported(book.root, "ledger", "2001-07")]
    assert ("MILL", "spot_energy_purchase", "-558000.00") in ledger  # 30 MW for 744 hours at 25
    assert sorted(ledger) == sorted(from_files)
    explained = despacho("explain", "2001-07", "MILL", "spot_energy_purchase", workspace=book.root).stdout
    assert f"{BOOK} [lecturas 2001-07], line" in explained
    despacho("extract", "2001-07", "MILL", tmp_path / "mill", workspace=book.root)
    despacho("issue", "2001-07", workspace=book.root)
    shutil.rmtree(book.root / "inputs")
    despacho("verify", "2001-07", workspace=book.root)


def test_problems_name_the_file_the_sheet_and_the_line(tmp_path):
    sketch = one_buyer(tmp_path)
    sheets = as_sheets(sketch) | {
        "contrato": [["x"]],
        "_cuentas": [[1, 2]],
        "peajes": [["x"]],
        "vínculos": [["área origen", "área destino"]],
    }
    sheets["lecturas 2001-08"] = [["medidor", "fecha y hora", "energía"]]
    sheets["precios de mercado"][1][3] = "caro"
    sheets["lecturas 2001-07"][4][3] = "-1"
    problems = said(save(sketch, sheets, hidden=["vínculos"]))
    assert f"{BOOK} [precios de mercado], line 2: price 'caro' is not a number." in problems
    assert f"{BOOK} [lecturas 2001-07], line 5: kwh '-1' is below 0." in problems
    assert f"Note: {BOOK} [contrato]: No table has this sheet's name" in problems
    assert "Did you mean contratos?" in problems and "_cuentas" not in problems and "2001-08" not in problems
    assert f"Note: {BOOK} [peajes]: This table is read only by another country" in problems
    assert f"\n{BOOK} [vínculos]: The table is only on the hidden sheet" in problems


AGENTS = [["agent", "name", "kind", "node"], ["MILL", "Mill", "large_user", "EZEIZA"]]
TWO_TABLES = xlsx(Page(AGENTS, "Agents"), Page([["node"]], "nodos"))


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        (BOOK, TWO_TABLES, f"{BOOK} [Agents]: agents.csv beside it holds the same table."),
        (
            "inputs/2001-07/market.xlsx",
            xlsx(Page(AGENTS, "agents"), Page(AGENTS, "Agentes")),
            "inputs/2001-07/market.xlsx [Agentes]: market.xlsx [agents] beside it holds the same table.",
        ),
        ("inputs/master.xlsx", TWO_TABLES, "Note: inputs/master.xlsx: This workbook is not read, because each"),
        ("inputs/2001-07/old.xlsx", xlsx(Page(AGENTS, "agents")), "Note: inputs/2001-07/old.xlsx: No rule of this"),
        (BOOK, TWO_TABLES[:200], f"{BOOK}: This workbook cannot be opened."),
    ],
    ids=["beside a file", "on two sheets", "an original", "an old copy", "cut off"],
)
def test_a_table_given_twice_or_a_workbook_that_is_not_read_is_reported(tmp_path, file, content, message):
    sketch = one_buyer(tmp_path).write().put(file, content)
    assert describe(find_sources(sketch.workspace, sketch.month).problems).startswith(message)


@pytest.mark.parametrize("other_sheet", [Page([["date", "day_type"]], "Calendario"), Page(AGENTS, "agents")])
def test_a_study_that_is_left_in_a_months_folder_replaces_no_table(tmp_path, other_sheet):
    prices = Page([["area", "from", "to", "price"], ["CENTRO", "2001-07-01", "2001-08-01", 999]], "Precios de mercado")
    sketch = one_buyer(tmp_path).write().put("inputs/2001-07/simulación.xlsx", xlsx(prices, other_sheet))
    assert "To have its sheets read as tables, call it market.xlsx." in said(sketch)
    assert sketch.settle().amounts("spot_energy_purchase") == {"MILL": -2 * 744 * 7}


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """July is issued from a workbook that does not have August's readings yet."""
    sketch = one_buyer(tmp_path_factory.mktemp("issued"), months=2)
    sheets = as_sheets(sketch.add("calendar", date="2001-07-02", day_type="holiday"))
    august = sheets.pop("lecturas 2001-08")
    sketch.write = lambda: save(sketch, sheets)
    sketch.issue()
    return sketch, sheets, august


def changed(sheets, name, line, place, value):
    rows = [list(row) for row in sheets[name]]
    rows[line - 1][place] = value
    return sheets | {name: rows}


def is_outdated(sketch):
    return month_status(sketch.workspace, sketch.month).is_revision_outdated


def test_a_change_to_any_sheet_outdates_an_issued_month(issued):
    sketch, sheets, _ = issued
    assert is_outdated(save(sketch, changed(sheets, "agentes", 2, 1, "Another name")))
    assert assess(sketch.workspace, sketch.month).state == "due"
    assert is_outdated(save(sketch, changed(sheets, "medidores", 3, 3, "entregada")))  # a row with no dates
    assert is_outdated(save(sketch, changed(sheets, "lecturas 2001-07", 3, 3, "5")))
    assert is_outdated(save(sketch, {name: rows for name, rows in sheets.items() if name != "calendario"}))


def test_a_later_month_or_a_template_leaves_an_issued_month_up_to_date(issued):
    sketch, sheets, august = issued
    later = {"lecturas 2001-07": sheets["lecturas 2001-07"] + august[1:]}
    later["calendario"] = [*sheets["calendario"], ["2001-08-20", "feriado"]]
    header, *meters = sheets["medidores"]
    later["medidores"] = [[*header, "baja"], *([*row, "2001-09-01"] for row in meters)]
    save(sketch, sheets | later)
    assert add_templates(sketch.workspace, named_tables(sketch.workspace, ["contracts"]))
    assert not is_outdated(sketch)
    assert "outside the month" not in said(sketch)

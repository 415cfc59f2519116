"""The connection with views across months."""

import gc
import shutil
import tempfile
from decimal import Decimal
from pathlib import Path

import duckdb
import pandas as pd
import pyarrow.parquet
import pytest

import despacho
from assets.results.storing import write_manifest
from assets.workspace.digests import file_digest
from assets.workspace.snapshots import open_snapshot

pytestmark = pytest.mark.filterwarnings("error::despacho.ResultWarning")
BOTH = ["2001-07", "2001-08"]
MILL = "select month, revision, sum(amount) from ledger where party = 'MILL' group by all order by month"


def contents(folder):
    return {path: file_digest(path) for path in folder.rglob("*") if path.is_file()}


def test_a_query_leaves_no_file_open(workspace, recwarn):
    with workspace.connect(BOTH) as database:
        assert len(database.sql(MILL).fetchall()) == 2
    gc.collect()
    assert [each for each in recwarn if each.category is ResourceWarning] == []


def test_each_month_has_one_result_in_the_views(workspace):
    with pytest.warns(despacho.ResultWarning, match="leave out these months, which have no result: 2001-09"):
        database = workspace.connect()
    july = ("2001-07", 2, Decimal("-223250.00"))
    assert database.sql(MILL).fetchall() == [july, ("2001-08", None, Decimal("-223200.00"))]
    assert database.sql("from results").fetchall() == [
        ("2001-07", 2, "ar-1999", "ARS"),
        ("2001-08", None, "ar-1999", "ARS"),
    ]
    carried = "select month, row_month, amount from carried_adjustments where party = 'MILL'"
    assert database.cursor().sql(carried).fetchall() == [("2001-08", "2001-07", -50)]
    lengths = 'select distinct date_diff(\'minute\', "from", "to") from market_prices'
    assert database.sql(lengths).fetchall() == [(60,)]
    assert workspace.connect(issued_only=True).sql(MILL).fetchall() == [july]


def test_nothing_can_be_written_and_nothing_is_left_behind(workspace, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    before = contents(workspace.folder)
    stored = str(workspace.folder / "revisions/2001-07/2/tables/ledger.parquet").replace("'", "''")
    database = workspace.connect(BOTH)
    for statement in (
        "delete from ledger",
        "drop view ledger",
        "create table mine as select 1",
        "insert into internal.results values ('2001-09', 1, '', '')",
        f"copy (select 1) to '{stored}' (use_tmp_file false)",
        "copy (select 1) to 'despacho://2001-07/ledger.parquet' (use_tmp_file false)",
        "copy (select 1) to 'despacho://2001-07/ledger.parquet'",
        f"attach '{tmp_path / 'other.duckdb'}'",
        "set enable_external_access = true",
    ):
        with pytest.raises(duckdb.Error):
            database.execute(statement)
    database.register("mine", pd.DataFrame({"party": ["MILL"]}))
    assert database.sql("select count(*) from energy join mine using (party)").fetchall() == [(2 * 744,)]
    database.close()
    del database
    gc.collect()
    assert contents(workspace.folder) == before and not list(tmp_path.iterdir())


def test_a_run_is_not_blocked_and_the_connection_then_says_that_it_is_stale(editable):
    workspace = despacho.open(editable.root)
    database, issued = workspace.connect(BOTH), workspace.connect(issued_only=True)
    assert len(database.sql(MILL).fetchall()) == 2
    editable.tables["market_prices"][0]["price"] = 11
    editable.draft("2001-08")
    for query in (MILL, "from day_ahead where month = '2001-08'"):  # the second has no rows
        with pytest.raises(duckdb.Error, match="A later run has replaced the draft of 2001-08"):
            database.sql(query).fetchall()
    assert len(issued.sql(MILL).fetchall()) == 1
    with pytest.warns(despacho.ResultWarning, match="2001-07 draft is out of date"):
        assert workspace.connect(BOTH).sql(MILL).fetchall()[1][2] == -30 * 744 * 11


def test_a_damaged_table_is_refused(editable):
    (editable.root / "revisions/2001-07/2/tables/prices.parquet").write_bytes(b"")
    with pytest.raises(despacho.Error, match="2001-07 revision 2 is damaged"):
        despacho.open(editable.root).connect(BOTH)


def test_a_month_may_lack_tables_and_columns(editable):
    """June 2020 is a revision of the first release. July 2001 is made to look as if its version had no `quality`."""
    released = Path(__file__).parents[1] / "scenarios" / "released" / "format-1.zip"
    shutil.unpack_archive(released, editable.root / "revisions" / "2020-06" / "1")
    july = open_snapshot(editable.workspace, editable.month, 2)
    manifest, path = july.manifest, july.path("energy")
    rows = pyarrow.parquet.read_table(path).drop_columns("quality")
    for file in (path, july.folder / "manifest.json", july.folder / "checksums.sha256"):
        file.unlink()
    pyarrow.parquet.write_table(rows, path)
    manifest["tables"]["energy"]["sha256"] = file_digest(path)
    write_manifest(july, manifest)

    database = despacho.open(editable.root).connect(issued_only=True)
    qualities = database.sql("select distinct month, quality from energy order by month").fetchall()
    assert qualities == [("2001-07", None), ("2020-06", "measured")]
    june = "select amount from ledger where (month, party, concept) = ('2020-06', 'MILL', 'spot_energy_purchase')"
    assert database.sql(june).fetchall() == [(-30 * 360 * 50,)]

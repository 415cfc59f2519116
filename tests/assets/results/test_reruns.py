"""Only what depends on a change is made again, and nothing stale is published."""

import pytest

from assets.engine.direct import run_directly
from assets.engine.failures import model_failure
from assets.engine.run import Run
from assets.results.current import unchanged_draft
from assets.results.draft import publish
from assets.workspace.database import connect, more_room
from assets.workspace.problems import UserError
from assets.workspace.snapshots import open_snapshot
from tests.support.project import all_tables, models


def made(market, database, tables=None):
    run = Run(market.write().provenance(), database)
    run.build(tables or all_tables())
    run.builder.fingerprints.save()
    return {name for name in run.seconds if name in all_tables() and not name.startswith("inputs.")}


def total(snapshot, party):
    return (
        snapshot.connect("ledger").execute("select sum(amount) from ledger where party = ?", [party]).fetchall()[0][0]
    )


@pytest.mark.slow
def test_a_new_seasonal_price_never_repeats_the_dispatch(market):
    database = connect()
    assert "dispatch" in made(market, database)
    assert made(market, database) == set()
    market.tables["seasonal_prices"][0]["price"] = 26
    again = made(market, database)
    assert "ledger" in again
    assert not again & {"dispatch", "energy", "costs"}
    # `positions` asks whether there are seasonal prices. It comes out as it was, so the change stops there.
    assert {"positions", "seasonal_energy_purchase"} <= again
    assert "spot_energy_purchase" not in again


def test_a_rule_whose_input_is_taken_away_leaves_no_rows_behind(market):
    database = connect()
    made(market.priced(), database)
    del market.tables["seasonal_prices"]
    made(market, database)
    assert database.sql("select count(*) from interval_seasonal_prices").fetchall() == [(0,)]
    assert database.sql("select concept, amount from ledger where party = 'CITY'").fetchall() == [
        ("spot_energy_purchase", -170 * 372 * 10)
    ]


def test_a_draft_stores_no_empty_table_and_its_revision_stores_all(market):
    revision = market.priced().issue()
    draft = open_snapshot(market.workspace, market.month)
    assert not draft.path("contract_bills").exists()
    described = "describe contract_bills"
    assert (
        draft.connect("contract_bills").sql(described).fetchall()
        == revision.connect("contract_bills").sql(described).fetchall()
    )
    assert [name for name in all_tables() if not revision.path(name).is_file()] == []


@pytest.mark.slow
def test_a_change_repeats_the_dispatch_only_if_it_reaches_the_solver(market):
    database = connect()
    made(market, database)
    assert "dispatch" not in made(market.parameter("paid_hours_per_week", 80), database)
    assert "dispatch" in made(market.parameter("failure_1_cost", 100), database)


@pytest.mark.slow
def test_a_run_of_part_of_the_graph_leaves_no_mix_in_the_next_draft(market):
    database = connect()
    made(market, database)
    market.power["MILL"] = lambda hour: -31
    assert "ledger" not in made(market, database, ["energy"])
    mixed = publish(Run(market.provenance(), database))
    assert total(mixed, "MILL") == -31 * 372 * (30 + 20)


def test_running_twice_changes_no_total(market):
    assert total(market.draft(), "MILL") == total(market.draft(), "MILL") == -30 * 372 * 50


def test_a_failed_run_leaves_the_last_draft(market):
    before = market.draft()
    market.tables["units"][0]["capacity_mw"] = "much"
    with pytest.raises(UserError):
        market.draft()
    assert open_snapshot(market.workspace, market.month) == before


def test_a_file_replaced_in_mid_run_stops_it(market):
    provenance = market.write().provenance()
    market.tables["seasonal_prices"][0]["price"] = 26
    market.write()
    with pytest.raises(UserError, match=r"seasonal_prices\.csv: It changed while it was being read"):
        publish(Run(provenance))


@pytest.mark.slow
def test_a_damaged_draft_is_refused_and_then_made_again(market):
    draft = market.draft()
    assert unchanged_draft(market.provenance()) == draft
    draft.path("ledger").write_bytes(b"damaged")
    with pytest.raises(UserError, match="is damaged"):
        total(draft, "MILL")
    assert unchanged_draft(market.provenance()) is None
    assert total(market.draft(), "MILL") == -558_000


def test_models_that_run_out_of_memory_are_given_more(market):
    def cramped(database, names, country):
        if not limits:
            limits.append(None)
            raise model_failure(models()[names[0]], "Out of Memory Error: failed to pin block")
        limits.append(database.execute("select current_setting('memory_limit')").fetchone())
        return run_directly(database, names, country)

    database = connect(market.root / "month.duckdb")
    limits, run = [], Run(market.priced().write().provenance(), database, execute=cramped)
    run.build(["ledger"])
    assert limits[1] != limits[-1] == ("2.7 GiB",)
    assert run.database.execute("select sum(mwh) from energy where party = 'MILL'").fetchall() == [(-30 * 744,)]


@pytest.mark.parametrize("file", [None, "month.duckdb"])
def test_the_usual_settings_return_after_a_second_failure(tmp_path, file):
    database = connect(file and tmp_path / file)
    settings = "select current_setting('memory_limit'), current_setting('disabled_optimizers')"
    before = database.execute(settings).fetchall()
    with pytest.raises(MemoryError), more_room(database):
        assert database.execute(settings).fetchall() != before
        raise MemoryError
    assert database.execute(settings).fetchall() == before


def test_a_full_disk_is_reported_while_the_inputs_are_checked(market):
    def on_a_full_disk(database, names, country):
        raise model_failure(models()[names[0]], "IO Error: Could not write file: No space left on device")

    with pytest.raises(UserError, match="No space left on device"):
        _ = Run(market.write().provenance(), execute=on_a_full_disk).inputs

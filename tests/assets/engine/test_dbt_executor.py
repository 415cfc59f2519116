"""dbt's worker process: its errors reach the user, and its death is noticed."""

import pytest

from assets.engine.dbt import process
from assets.engine.dbt.executor import run_with_dbt
from assets.engine.dbt.invoking import DATABASE_FILE
from assets.engine.failures import ModelError
from assets.engine.run import Run
from assets.workspace.database import connect
from assets.workspace.problems import UserError
from assets.workspace.rule_sets import ARGENTINA


@pytest.fixture
def database(market):
    run = Run(market.priced(10).write().provenance(), connect(market.root / DATABASE_FILE))
    run.build(["spot_energy_purchase"])
    return run.database


def test_a_model_that_fails_shows_dbts_message_and_the_compiled_sql(database):
    database.execute("delete from prices")
    with pytest.raises(ModelError) as error:
        run_with_dbt(database, ["spot_energy_purchase"], ARGENTINA)
    said = str(error.value)
    assert (
        "Runtime Error in model spot_energy_purchase (models/argentina/marts/charges/spot_energy_purchase.sql)" in said
    )
    assert "a price is missing" in said
    assert "from main.positions as positions" in said and "{{" not in said


def test_a_model_that_dbt_does_not_build_is_never_taken_for_built(database):
    with pytest.raises(RuntimeError, match="dbt did not build unknown"):
        run_with_dbt(database, ["prices", "unknown"], ARGENTINA)


def test_the_users_own_settings_for_dbt_do_not_apply(database, monkeypatch):
    process.stop_dbt()
    monkeypatch.setenv("DBT_TARGET", "production")
    monkeypatch.setenv("DBT_EXCLUDE", "spot_energy_purchase")
    database.execute("drop table spot_energy_purchase")
    assert list(run_with_dbt(database, ["spot_energy_purchase"], ARGENTINA)) == ["spot_energy_purchase"]
    assert database.sql("select sum(amount) from spot_energy_purchase").fetchall() == [(-30 * 744 * 10,)]


@pytest.mark.slow
def test_a_worker_that_is_killed_is_reported_and_replaced(database, monkeypatch):
    send = process.DbtProcess.send
    with monkeypatch.context() as patch:
        patch.setattr(process.DbtProcess, "send", lambda worker, message: (send(worker, message), worker.kill()))
        with pytest.raises(UserError, match="dbt's process was killed"):
            run_with_dbt(database, ["prices"], ARGENTINA)
    assert list(run_with_dbt(database, ["prices"], ARGENTINA)) == ["prices"]

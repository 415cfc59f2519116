import re
from dataclasses import replace
from pathlib import Path

import pytest

from assets.engine.figures import key_figures
from assets.engine.project import project
from assets.workspace.database import connect, create_table
from assets.workspace.problems import UserError, error_chain
from assets.workspace.rule_sets import COUNTRIES
from assets.workspace.unexpected import UnexpectedError, plain_errors


@pytest.fixture(autouse=True)
def logs(tmp_path, monkeypatch):
    monkeypatch.setattr("assets.workspace.unexpected.user_log_path", lambda name: tmp_path / "logs")
    return tmp_path / "logs"


def shown(error):
    with pytest.raises(UserError) as caught, plain_errors():
        raise error
    return caught.value


def test_causes_that_form_a_cycle_end_in_a_short_message_and_a_log(logs):
    error, wrapper = ValueError("the cause\n" + "and much more\n" * 99), RuntimeError("a step failed")
    error.__context__, wrapper.__cause__ = wrapper, error
    assert error_chain(error) == [error, wrapper]
    message = shown(error)
    (log,) = logs.iterdir()
    assert isinstance(message, UnexpectedError)
    assert str(message).splitlines()[0] == "despacho met an unexpected error (ValueError: the cause)."
    assert str(message).endswith(str(log)) and "Traceback" in log.read_text()


def test_the_log_goes_elsewhere_if_its_folder_cannot_be_made(logs):
    logs.write_text("A file is in the way.")
    log = Path(re.search(r"log: (.*)", str(shown(AssertionError())))[1])
    assert "AssertionError" in log.read_text()
    log.unlink()


def test_a_disk_fault_with_no_message_is_still_the_disks():
    assert "could not be read or written: OSError" in str(shown(OSError()))


@pytest.mark.parametrize("country", COUNTRIES, ids=lambda country: country.name)
def test_every_table_has_key_figures_when_its_text_is_not_a_number(country):
    database = connect()
    for name, table in project(country).tables.items():
        columns = table.types
        texts = {column: "'yes'" for column, kind in columns.items() if kind.lower() == "varchar"}
        create_table(database, "sample", columns)
        row = ", ".join(f'{texts.get(column, "null")} as "{column}"' for column in columns)
        database.execute(f"insert into sample select {row}")
        assert key_figures(database, replace(table, name="sample")) == {}, name

import pytest

from assets.workspace import schemas
from assets.workspace.period import Kind
from assets.workspace.rule_sets import COUNTRIES
from assets.workspace.schemas import ALL_TABLES, fuel, tables_of
from assets.workspace.schemas.model import BOLIVIA_SEASON, EVERY_RUN, Table


def test_a_declared_table_is_collected_without_being_listed(monkeypatch):
    table = Table("fuel_taxes", "Taxes on fuel.", (), (), read_by=BOLIVIA_SEASON)
    monkeypatch.setattr(fuel, "FUEL_TAXES", table, raising=False)
    assert schemas._input_tables() == ALL_TABLES | {"fuel_taxes": table}


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (Table("fuel_taxes", "Taxes on fuel.", (), ()), "does not say which runs read it"),
        (Table("agents", "A second table of agents.", (), (), read_by=EVERY_RUN), "Two input tables are called agents"),
    ],
)
def test_a_table_with_no_readers_or_with_a_taken_name_is_refused(monkeypatch, table, message):
    monkeypatch.setattr(fuel, "ADDED", table, raising=False)
    with pytest.raises(ValueError, match=message):
        schemas._input_tables()


def test_every_country_has_its_runs():
    assert {(country.name, kind) for country in COUNTRIES for kind in (Kind.MONTH, Kind.SEASON)} == EVERY_RUN


@pytest.mark.parametrize(("country", "kind"), sorted(EVERY_RUN))
def test_a_required_reference_leads_to_a_table_that_the_same_run_reads(country, kind):
    tables = tables_of(country, kind)
    columns = [column for table in tables.values() for column in table.columns if column.required]
    assert {target.split(".")[0] for column in columns for target in column.refers_to} <= set(tables)

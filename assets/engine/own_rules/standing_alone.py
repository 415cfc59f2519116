"""The built-in project for a month in which an own rule stands alone: metering, given prices, and an empty ledger."""

from dataclasses import replace

from assets.engine.conditions import NEVER, all_of, fact
from assets.engine.project import INPUT_PREFIX, Check, Project, Step, Table
from assets.workspace.database import no_rows
from assets.workspace.own_rules.in_force import READ_ALONE

_METERING = ("energy_balance", "meter_coverage", "filled_readings", "given_factors")  # kept with all that they read
_OTHERS = ("market_prices", "prices", "ledger", "fund_statements", "participation", "invoices")
_ALONE = "rules_standing_alone"  # a check lists this under `meta.not_for` if it is about a built-in charge
_GIVEN_PRICES = "inputs.market_prices"


def without_built_in_charges(built_in: Project) -> Project:
    """The project with only metering, given prices and the ledger left to work out.

    The other tables stay in it as empty tables, because results and documents expect them.
    """
    kept = {*built_in.with_ancestors(_METERING), *_OTHERS, *(INPUT_PREFIX + name for name in READ_ALONE)}
    kept |= {name for name, table in built_in.tables.items() if table.meta.get("origin") not in (None, "file")}

    def checks_kept(checks: dict[str, Check]) -> dict[str, Check]:
        fitting = (each for each in checks.values() if _ALONE not in each.meta.get("not_for", ()))
        return {each.name: each for each in fitting if kept.issuperset(each.reads)}

    tables = {
        name: table if name in kept or table.step == Step.READ else _emptied(table)
        for name, table in built_in.tables.items()
    }
    tables["given_factors"] = _only_with_given_prices(tables["given_factors"])
    return replace(
        built_in,
        tables=tables,
        input_checks=checks_kept(built_in.input_checks),
        result_checks=checks_kept(built_in.result_checks),
    )


def _emptied(table: Table) -> Table:
    return replace(
        table,
        reads=[],
        sql=table.sql and no_rows(table.types),
        condition=NEVER,
        tags=[tag for tag in table.tags if tag != "charge"],
        is_adapted=bool(table.sql),
    )


def _only_with_given_prices(factors: Table) -> Table:
    """`prices` has a row for each node factor. Nothing is dispatched, so without given prices it must have none."""
    return replace(
        factors,
        reads=sorted({*factors.reads, _GIVEN_PRICES}),
        sql=f"select * from (\n{factors.sql}\n) where exists (select 1 from {_GIVEN_PRICES})",
        condition=all_of(factors.condition, fact(_GIVEN_PRICES)),
        is_adapted=True,
    )

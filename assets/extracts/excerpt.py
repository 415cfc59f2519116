"""The input tables of one agent's workspace, while they are being selected from the operator's result."""

import re
from typing import Any

from assets.language import tr
from assets.workspace.database import connect, create_tables, records, scalar
from assets.workspace.problems import UserError, refusal, suggestion
from assets.workspace.rule_sets import named_rule_set
from assets.workspace.schemas import tables_of
from assets.workspace.schemas.derived import READINGS
from assets.workspace.snapshots import Snapshot

_STORED_TABLE = re.compile(r"@((?:inputs\.)?\w+)")
_MACROS = """
    create macro the_agent() as getvariable('agent');
    create macro market_node() as getvariable('market_node');
    create macro month_start() as getvariable('month_start');
    create macro month_end() as getvariable('month_end');
    create macro interval_minutes() as getvariable('interval_minutes');
    create macro mw_of(mwh) as mwh * (60 // interval_minutes());
"""


class Excerpt:
    """A database that reads the operator's result, and holds the agent's input tables in the schema `own`.

    In a query, `@prices` or `@inputs.units` is that table of the result, and `the_agent()` is the agent's code. Users'
    text reaches a query only as a variable or a bound parameter.
    """

    def __init__(self, result: Snapshot, agent: str) -> None:
        self.result, self.agent = result, agent
        self.rules = named_rule_set(result.manifest["basis"]["rules"])
        self.tables = tables_of(self.rules.country.name, result.month.kind)
        self.stand_ins: dict[str, str] = {}  # what each invented agent, node, unit or meter stands for, by its code
        self._database = connect()
        self._views: set[str] = set()
        self._database.execute("create schema inputs; create schema own")
        columns = {name: table.sql_columns for name, table in self.tables.items()} | {"readings": READINGS.columns}
        create_tables(self._database, {f"own.{name}": types for name, types in columns.items()})
        self._require_agent()
        self._set_variables()

    def close(self) -> None:
        self._database.close()

    def rows(self, sql: str, *parameters: object) -> list[dict[str, Any]]:
        return records(self._database, self._resolved(sql), parameters)

    def values(self, sql: str, *parameters: object) -> list[Any]:
        """The first column of a query."""
        return [row[0] for row in self._database.execute(self._resolved(sql), parameters).fetchall()]

    def has_rows(self, sql: str) -> bool:
        return bool(scalar(self._database, self._resolved(f"select exists ({sql})")))

    def execute(self, sql: str, *parameters: object) -> None:
        self._database.execute(self._resolved(sql), parameters)

    def add(self, table: str, sql: str, *parameters: object) -> None:
        """Adds a query's rows to one of the agent's tables."""
        self.execute(f"insert into own.{table} by name {sql}", *parameters)

    def copy(self, table: str, condition: str = "true") -> None:
        """Adds those rows of the operator's input table that meet a condition, if the month's rules read the table."""
        if table in self.tables and self.rules.reads(self.tables[table]):
            self.add(table, f"from @inputs.{table} where {condition}")

    def add_spans(self, table: str, sql: str, *parameters: object) -> None:
        """Adds a query's rows, which have a spot interval's `start`. Equal rows in a run of intervals become one."""
        self.execute(f"create or replace temp table by_interval as {sql}", *parameters)
        others = ", ".join(f'"{name}"' for name in self._database.table("by_interval").columns if name != "start")
        spans = f"""
            select {others}, min(start) as valid_from, max(start) + to_minutes(interval_minutes()) as valid_to
            from (
                select
                    *,
                    start - to_minutes(interval_minutes() * row_number() over (partition by {others} order by start))
                        as run
                from by_interval
            )
            group by {others}, run
        """
        self.add(table, spans)

    def _resolved(self, sql: str) -> str:
        for table in set(_STORED_TABLE.findall(sql)) - self._views:
            if not self.result.has(table):
                raise too_old(self.result, tr("the table {table}", table=table))
            self.result.attach(self._database, table)
            self._views.add(table)
        return _STORED_TABLE.sub(r"\1", sql)

    def _require_agent(self) -> None:
        agents = self.values("select agent from @inputs.agents")
        if self.agent not in agents:
            remedy = suggestion(self.agent, agents) + tr("Name the agent by its code.")
            raise refusal(tr("{result} has no agent {agent}.", result=self.result, agent=self.agent), remedy)

    def _set_variables(self) -> None:
        (minutes,) = self.values(
            "select value::integer from @inputs.parameters_in_force where parameter = 'spot_interval_minutes'"
        )
        variables = {
            "agent": self.agent,
            "market_node": self.result.manifest["basis"]["market"]["market_node"],
            "month_start": self.result.month.start,
            "month_end": self.result.month.end,
            "interval_minutes": minutes,
        }
        for name, value in variables.items():
            self._database.execute(f"set variable {name} = ?", [value])
        self._database.execute(_MACROS)


def too_old(result: Snapshot, lacking: str) -> UserError:
    return refusal(
        tr(
            "{result} was settled by an earlier version, and lacks {lacking}, which an agent's workspace is made from.",
            result=result,
            lacking=lacking,
        ),
        tr("Settle the month again with `{command}`, and extract from that draft.", command=result.month.command),
    )

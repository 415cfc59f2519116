"""Turns dbt's compiled manifest into the plain data that `assets.engine.project` loads."""

import re
from graphlib import CycleError, TopologicalSorter
from pathlib import PurePath
from typing import Any

import duckdb

from assets.engine.conditions import ALWAYS, to_json
from assets.engine.emptiness import Analyser
from assets.engine.failures import describe_failure
from assets.engine.project import CHARGE_FIELDS, Step
from assets.language import tr
from assets.workspace.database import column_types, connect, create_tables
from assets.workspace.period import Kind
from assets.workspace.problems import refusal

Fields = dict[str, Any]
CATALOGUE = "despacho"  # DuckDB names it after the database's file
_MEND = tr("Correct the dbt project.")


def describe_project(manifest: Any) -> Fields:
    """`manifest` is dbt's `Manifest`, after `dbt compile`."""
    tables, solvers = _tables(manifest), _solvers(manifest)
    for solver in solvers:
        _add_solver(solver, tables)
    tables = {name: tables[name] for name in _in_order(tables)}
    _assign_steps(tables, solvers)
    _require_whole_ledger(tables)
    checks = _checks(manifest)
    _add_types_and_conditions(manifest, tables, checks)
    return {
        "tables": list(tables.values()),
        "solvers": solvers,
        "input_checks": [check for check in checks if check["path"].startswith("tests/inputs/")],
        "result_checks": [check for check in checks if not check["path"].startswith("tests/inputs/")],
        "analyses": {node.name: _plain_sql(node) for node in _nodes(manifest, "analysis")},
    }


def table_name(unique_id: str) -> str:
    """`energy` for a model or a solver's table, and `inputs.units` for an input table."""
    *_, source, name = unique_id.split(".")
    return f"inputs.{name}" if source == "inputs" else name


def _nodes(manifest: Any, resource_type: str) -> list[Any]:
    return [node for node in manifest.nodes.values() if node.resource_type == resource_type]


def _plain_sql(node: Any) -> str:
    """The compiled SQL without the catalogue's name, so that it runs in any database, and without blank lines."""
    sql = re.sub(rf"\b{CATALOGUE}\.(?=(main|inputs)\.)", "", node.compiled_code)
    return "\n".join(line.rstrip() for line in sql.splitlines() if line.strip())


def _reads(node: Any) -> list[str]:
    return sorted(set(map(table_name, node.depends_on.nodes)))


def _query_fields(node: Any) -> Fields:
    return {
        "name": node.name,
        "description": node.description.strip(),
        "reads": _reads(node),
        "path": PurePath(node.original_file_path).as_posix(),
        "source_sql": node.raw_code,
        "sql": _plain_sql(node),
        "tags": sorted(node.tags),
        "meta": dict(node.config.meta),
    }


def _columns(node: Any) -> dict[str, list[str]]:
    return {name: [column.data_type, column.description.strip()] for name, column in node.columns.items()}


def _tables(manifest: Any) -> dict[str, Fields]:
    tables = {}
    for source in (each for each in manifest.sources.values() if each.source_name in ("inputs", "solved")):
        name, meta = table_name(source.unique_id), dict(source.config.meta)
        tables[name] = {
            "name": name,
            "description": source.description.strip(),
            "reads": meta.pop("reads", []),
            "tags": sorted(source.tags),
            "meta": meta,
            "step": Step.READ,
            "group": "inputs",
            "columns": _columns(source),
            "condition": to_json(ALWAYS),
        }
    for model in _nodes(manifest, "model"):
        group = model.config.group or model.fqn[2]  # a season's models are grouped by their folder
        tables[model.name] = _query_fields(model) | {
            "group": group,
            "columns": _columns(model),
            "has_contract": model.config.contract.enforced,
        }
    return tables


def _solvers(manifest: Any) -> list[Fields]:
    """The shared solvers come first in a run, and each country's own second."""
    return [
        {
            "name": exposure.name,
            "description": exposure.description.strip(),
            "function": exposure.config.meta["function"],
            "step": Step.SOLVE if "shared" in PurePath(exposure.original_file_path).parts else Step.ALLOCATE,
            "family": Kind.SEASON if "season" in exposure.tags else Kind.MONTH,
            "reads": _reads(exposure),
            "idle_without": exposure.config.meta.get("idle_without"),
            "group": exposure.config.meta["group"],
            "makes": [exposure.config.meta["main_table"]],
        }
        for exposure in manifest.exposures.values()
    ]


def _add_solver(solver: Fields, tables: dict[str, Fields]) -> None:
    """The solver's main table reads what the solver does, and its other tables follow from the main one."""
    if solver["idle_without"] not in (None, *solver["reads"]):
        raise refusal(
            tr(
                "The solver {name} does not read {idle_without}.",
                name=solver["name"],
                idle_without=solver["idle_without"],
            ),
            _MEND,
        )
    made = [table for table in tables.values() if table["meta"].get("made_by") == solver["name"]]
    made.sort(key=lambda table: table["name"] not in solver["makes"])
    solver["makes"], group = [table["name"] for table in made], solver.pop("group")
    for table in made:
        table["reads"] = solver["reads"] if table is made[0] else [made[0]["name"]]
        table["tags"] = [solver["family"]]
        table["step"], table["group"] = solver["step"], table["meta"].get("group", group)


def _in_order(tables: dict[str, Fields]) -> list[str]:
    if unmade := [name for name, table in tables.items() if table.get("step") == Step.READ and "." not in name]:
        raise refusal(tr("No solver makes the source {unmade}.", unmade=unmade[0]), tr("Name one in its `made_by`."))
    try:
        return list(TopologicalSorter({name: tables[name]["reads"] for name in sorted(tables)}).static_order())
    except CycleError as error:
        raise refusal(tr("A solver reads its own result: {names}.", names=" > ".join(error.args[1])), _MEND) from None


def _assign_steps(tables: dict[str, Fields], solvers: list[Fields]) -> None:
    before_allocation = {name for solver in solvers if solver["step"] == Step.ALLOCATE for name in solver["reads"]}
    for name in reversed(tables):
        if name in before_allocation:
            before_allocation.update(tables[name]["reads"])
    for name, table in tables.items():
        if "step" not in table:
            needs_a_solver = any(tables[each]["step"] not in (Step.READ, Step.PREPARE) for each in table["reads"])
            later_step = Step.OFFER if name in before_allocation else Step.SETTLE
            table["step"] = later_step if needs_a_solver else Step.PREPARE


def _require_whole_ledger(tables: dict[str, Fields]) -> None:
    charges = {name for name, table in tables.items() if "charge" in table["tags"]}
    if left_out := sorted(charges - set(tables["ledger"]["reads"])):
        raise refusal(
            tr("The ledger does not read the charge {left_out}.", left_out=left_out[0]),
            tr("Put it in the folder marts/charges."),
        )
    for name in sorted(charges):
        meta, file = tables[name]["meta"], tables[name]["path"].replace(".sql", ".yml")
        if lacking := [key for key in CHARGE_FIELDS if key not in meta]:
            raise refusal(
                tr("The charge {name} has no {names}.", name=name, names=", ".join(lacking)),
                tr("Give them under `config.meta`."),
                file,
            )
        if unknown := [table for table in meta["evidence"] if table not in tables]:
            raise refusal(
                tr("The evidence of {name} names {unknown}, which is no table.", name=name, unknown=unknown[0]),
                _MEND,
                file,
            )


def _checks(manifest: Any) -> list[Fields]:
    """The singular tests. A season's own come last, so that the checks that it shares with months guard them."""
    singular = [test for test in _nodes(manifest, "test") if not hasattr(test, "test_metadata")]
    checks = [_query_fields(test) | {"is_blocking": test.config.severity.lower() != "warn"} for test in singular]
    return sorted(checks, key=lambda check: ("/season/" in check["path"], check["path"].split("/")))


def _add_types_and_conditions(manifest: Any, tables: dict[str, Fields], checks: list[Fields]) -> None:
    """Binds every query to empty tables. That gives each model's column types, and finds mistakes in the SQL."""
    doc_blocks = {block.name: block.block_contents.strip() for block in manifest.docs.values()}
    with connect() as database:
        database.execute("create schema inputs")
        made_in_python = {name: table for name, table in tables.items() if "sql" not in table}
        create_tables(database, {name: _types(table) for name, table in made_in_python.items()})
        analyser = Analyser(database)
        for query in (*(table for table in tables.values() if "sql" in table), *checks):
            is_model = "columns" in query
            target = query["name"] if is_model else "checked"
            try:
                database.execute(f"create or replace table {target} as from (\n{query['sql']}\n) limit 0")
            except duckdb.Error as error:
                raise refusal(describe_failure(query["name"], str(error), query["sql"]), _MEND, query["path"]) from None
            query["condition"] = to_json(analyser.condition_of(query["sql"]))
            if is_model:
                types = {name: sql_type.lower() for name, sql_type in column_types(database, target).items()}
                if query.pop("has_contract"):
                    _require_contract(query, types)
                query["columns"] = _described_columns(query, types, doc_blocks)


def _require_contract(model: Fields, types: dict[str, str]) -> None:
    if differing := sorted({name for name, _ in types.items() ^ _types(model).items()}):
        name = differing[0]
        cause = tr(
            "The column {name} is {found}, and {declared} in the yml.",
            name=name,
            found=types.get(name, tr("missing", context="a column's type")),
            declared=_types(model).get(name, tr("missing", context="a column's type")),
        )
        raise refusal(tr("{name} breaks its contract. {cause}", name=model["name"], cause=cause), _MEND, model["path"])


def _types(table: Fields) -> dict[str, str]:
    return {name: sql_type for name, (sql_type, _) in table["columns"].items()}


def _described_columns(model: Fields, types: dict[str, str], doc_blocks: dict[str, str]) -> dict[str, list[str]]:
    """A column that the yml does not list takes the doc block of its name, such as `unit`, if there is one.

    Every charge has the same columns, and their blocks are called `term_party`, `term_price` and so on.
    """
    prefix = "term_" if "charge" in model["tags"] else ""
    described = {name: doc_blocks.get(prefix + name, "") for name in types}
    described |= {name: description for name, (_, description) in model["columns"].items()}
    return {name: [sql_type, described[name]] for name, sql_type in types.items()}

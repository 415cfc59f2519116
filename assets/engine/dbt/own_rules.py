"""Adds a workspace's own rules to dbt's manifest, so that `despacho dbt` builds, tests and documents them.

dbt gets only their compiled SQL, which has passed the restrictions, and never their Jinja.
"""

from dataclasses import replace
from typing import Any

from assets.engine.manifest import table_name
from assets.engine.project import INPUT_PREFIX, Check, Node, Project, Table


def add_own_rules(manifest: Any, project: Project) -> None:
    """Each new node is a changed copy of a built-in one, which has every setting that dbt needs."""
    ids = {table_name(key): key for key in (*manifest.sources, *manifest.nodes) if not key.startswith("test.")}
    ids |= {name: _model_id(name) for name in project.models}
    ids |= {name: f"source.despacho.{name}" for name in project.tables if name.startswith(INPUT_PREFIX)}
    model, source = manifest.nodes[_model_id("ledger")], manifest.sources[ids["inputs.agents"]]
    test = manifest.nodes["test.despacho.every_amount_has_an_account"]
    for table in (table for table in project.tables.values() if not table.is_built_in):
        if table.sql:
            manifest.nodes[ids[table.name]] = _model(model, table, ids)
        else:
            manifest.sources[ids[table.name]] = _source(source, table)
    for check in (*project.input_checks.values(), *project.result_checks.values()):
        if not check.is_built_in:
            manifest.nodes[f"test.despacho.{check.name}"] = _test(test, check, ids)
    for key in [key for key, node in manifest.nodes.items() if _lists_built_in_codes(node, project)]:
        del manifest.nodes[key]
    manifest.rebuild_ref_lookup()


def _lists_built_in_codes(node: Any, project: Project) -> bool:
    """Whether it is a test of accepted values on a table to which an own rule can bring others, such as an account."""
    if getattr(getattr(node, "test_metadata", None), "name", None) != "accepted_values":
        return False
    table = project.tables[table_name(node.attached_node)]
    return not table.is_built_in or "ledger" in table.reads


def _model_id(name: str) -> str:
    return f"model.despacho.{name}"


def _model(example: Any, table: Table, ids: dict[str, str]) -> Any:
    contract = replace(example.config.contract, enforced=False)
    return replace(
        example,
        **_query_fields(example, table, ids),
        unique_id=_model_id(table.name),
        relation_name=f"{example.database}.main.{table.name}",
        columns=_columns(table),
        contract=replace(example.contract, enforced=False),
        group=None,
        config=replace(example.config, contract=contract, group=None, tags=table.tags),
    )


def _test(example: Any, check: Check, ids: dict[str, str]) -> Any:
    config = replace(example.config, severity="error" if check.is_blocking else "warn")
    return replace(
        example, **_query_fields(example, check, ids), unique_id=f"test.despacho.{check.name}", config=config
    )


def _source(example: Any, table: Table) -> Any:
    name = table.name.removeprefix(INPUT_PREFIX)
    return replace(
        example,
        name=name,
        identifier=name,
        unique_id=f"source.despacho.{table.name}",
        fqn=[*example.fqn[:-1], name],
        relation_name=f"{example.database}.{table.name}",
        description=_as_text(table.description),
        columns=_columns(table),
    )


def _query_fields(example: Any, node: Node, ids: dict[str, str]) -> dict[str, Any]:
    folder = "own_rules" if node.own_rule else "adapted"
    return {
        "name": node.name,
        "alias": node.name,
        "fqn": ["despacho", folder, *filter(None, [node.own_rule]), node.name],
        "path": f"{folder}/{node.name}.sql",
        "original_file_path": f"{folder}/{node.name}.sql",
        "patch_path": None,
        # dbt renders this as Jinja. Every mark of Jinja starts with a brace, so none is left for it to find.
        "raw_code": node.sql.replace("{", "{{ '{' }}"),
        "description": _as_text(node.description),
        "tags": node.tags,
        "refs": [],
        "sources": [],
        "depends_on": replace(example.depends_on, nodes=[ids[name] for name in node.reads], macros=[]),
    }


def _columns(table: Table) -> dict[str, Any]:
    from dbt.artifacts.resources.v1.components import ColumnInfo

    return {
        name: ColumnInfo(name, _as_text(column.description), data_type=column.type)
        for name, column in table.columns.items()
    }


def _as_text(description: str) -> str:
    """dbt's site shows a description as Markdown, in which a picture or a tag could reach a network."""
    return description.replace("<", "&lt;").replace("[", "&#91;")

"""dbt's manifest, whole or cut down to what one `dbt run` needs."""

from dataclasses import replace
from functools import cache
from typing import Any

from assets.engine.cache import compiled_file
from assets.workspace.rule_sets import Country

# The macros that dbt calls by name during a run. It also needs those that they call.
_RUN_MACROS = {"materialization_replaced_table_duckdb", "list_schemas", "create_schema"}


def whole_manifest(country: Country) -> Any:
    return _load(country, "manifest.msgpack")


def manifest_for_runs(compiled: Any) -> Any:
    """Takes a compiled manifest, and returns one in which each model has its compiled SQL in place of its Jinja.

    Otherwise dbt would render each model in every run, and give each all 700 macros, which takes far longer than a
    small market's SQL. It would also test each contract again, though compiling has tested them all.
    """
    from dbt.contracts.graph.manifest import Manifest

    models = {
        key: replace(
            node,
            raw_code=node.compiled_code,
            compiled_code=None,
            compiled=False,
            description="",
            refs=[],
            sources=[],
            columns={},
            contract=replace(node.contract, enforced=False),
            config=replace(node.config, meta={}, contract=replace(node.config.contract, enforced=False)),
        )
        for key, node in compiled.nodes.items()
        if node.resource_type == "model"
    }
    macros: dict[str, Any] = {}
    wanted = [key for key, macro in compiled.macros.items() if macro.name in _RUN_MACROS]
    while wanted:
        if (key := wanted.pop()) not in macros:
            macros[key] = compiled.macros[key]
            wanted += macros[key].depends_on.macros
    return Manifest(nodes=models, macros=macros, groups=compiled.groups, metadata=compiled.metadata)


def manifest_of(names: list[str], country: Country) -> Any:
    """A manifest of just those models, so that dbt does not link and select among all of them."""
    from dbt.contracts.graph.manifest import Manifest

    stored = _run_manifest(country)
    wanted = {key: node for key, node in stored.nodes.items() if node.name in names}
    nodes = {
        key: replace(node, depends_on=replace(node.depends_on, nodes=[n for n in node.depends_on.nodes if n in wanted]))
        for key, node in wanted.items()
    }
    return Manifest(nodes=nodes, macros=stored.macros, groups=stored.groups, metadata=stored.metadata)


@cache
def _run_manifest(country: Country) -> Any:
    return _load(country, "run_manifest.msgpack")


def _load(country: Country, file: str) -> Any:
    from dbt.contracts.graph.manifest import Manifest

    return Manifest.from_msgpack(compiled_file(country, file))

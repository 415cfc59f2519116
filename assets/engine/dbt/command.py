"""`despacho dbt`: runs any dbt command on a copy of a month's or a season's database."""

from contextlib import closing
from pathlib import Path
from shutil import copyfile
from typing import Any

from assets.engine.dbt.invoking import DATABASE_FILE, environment, invoke
from assets.engine.dbt.manifests import whole_manifest
from assets.engine.dbt.own_rules import add_own_rules
from assets.engine.manifest import table_name
from assets.engine.own_rules.projects import project_of
from assets.engine.run import Run
from assets.engine.working_database import database_folder, is_sealed
from assets.workspace.database import connect, create_tables
from assets.workspace.locks import month_lock
from assets.workspace.problems import UserError
from assets.workspace.progress import Progress
from assets.workspace.provenance import Provenance

_FOLDER_OPTIONS = ("--target-path", "--log-path", "--state")


def copy_database(provenance: Provenance, folder: Path, say: Progress) -> UserError | None:
    """Puts in `folder` a copy of the last run's database, and brings the copy up to date with the inputs.

    Returns any error that kept a table from being made. Such a table is left empty, so that dbt can still be used to
    look into the error.
    """
    original = database_folder(provenance)
    with month_lock(provenance.workspace, provenance.month, say):
        if is_sealed(original):
            for path in filter(Path.is_file, original.glob(f"{DATABASE_FILE}*")):
                copyfile(path, folder / path.name)
    with closing(Run(provenance, connect(folder / DATABASE_FILE), say=say)) as run:
        try:
            run.build(run.tables)
        except UserError as error:
            unmade = set(run.project.tables_in_database(run.kind)) - run.builder.contents.keys()
            run.database.execute("create schema if not exists inputs")
            create_tables(run.database, {name: run.project.tables[name].types for name in unmade})
            return error
    return None


def run_dbt(arguments: list[str], provenance: Provenance, folder: Path) -> tuple[int, str]:
    """Runs dbt on the copy in `folder`. Returns dbt's exit status, and any message that dbt has not printed itself."""
    from dbt.cli.exceptions import DbtUsageException

    output = provenance.workspace.work / "dbt" / str(provenance.month)
    settings = {
        "DBT_TARGET_PATH": str(output / "target"),
        "DBT_LOG_PATH": str(output / "logs"),
        "DESPACHO_EXTERNAL_ACCESS": "false" if provenance.own_rules else None,  # the profile passes it to DuckDB
    }
    with environment(settings):
        manifest = _manifest_of_period(provenance)
        outcome = invoke(_with_absolute_folders(arguments), provenance.rules.country, folder / DATABASE_FILE, manifest)
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise KeyboardInterrupt
    if outcome.exception:
        return 2, str(outcome.exception) if isinstance(outcome.exception, DbtUsageException) else ""
    return (0 if outcome.success else 1), ""


def _manifest_of_period(provenance: Provenance) -> Any:
    """The manifest with only the nodes of the period's kind, so that no selection can mix two kinds."""
    compiled, kind = project_of(provenance), provenance.month.kind
    tables, manifest = compiled.tables_in_database(kind), whole_manifest(provenance.rules.country)
    if provenance.own_rules:
        add_own_rules(manifest, compiled)
    own_checks = compiled.input_checks_of(kind) | compiled.result_checks_of(kind)

    def belongs(node: Any) -> bool:
        if node.resource_type in ("model", "source"):
            return table_name(node.unique_id) in tables or getattr(node, "source_name", None) == "results"
        if node.resource_type == "test" and not hasattr(node, "test_metadata"):
            return node.name in own_checks
        return all(table_name(parent) in tables for parent in node.depends_on.nodes)

    for nodes in (manifest.nodes, manifest.sources, manifest.exposures):
        for key in [key for key, node in nodes.items() if not belongs(node)]:
            del nodes[key]
    manifest.build_flat_graph()
    return manifest


def _with_absolute_folders(arguments: list[str]) -> list[str]:
    """dbt would take a relative folder as within the installed project. The user means the current folder."""
    absolute = []
    for before, argument in zip(["", *arguments], arguments, strict=False):
        option, has_value, value = argument.partition("=")
        if before in _FOLDER_OPTIONS:
            argument = str(Path(argument).absolute())
        elif has_value and option in _FOLDER_OPTIONS:
            argument = f"{option}={Path(value).absolute()}"
        absolute.append(argument)
    return absolute

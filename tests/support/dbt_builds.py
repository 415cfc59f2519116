"""Sets dbt against the direct executor, on a result that has been settled."""

from contextlib import closing

from assets.engine.dbt.command import run_dbt
from assets.engine.dbt.executor import run_with_dbt
from assets.engine.dbt.invoking import DATABASE_FILE
from assets.engine.run import Run
from assets.workspace.database import connect, content_digest
from assets.workspace.month import Season
from assets.workspace.provenance import Options, Provenance


def assert_dbt_agrees(workspace, result, folder):
    """`dbt build` must pass, and both it and a run's dbt must give every table as the direct executor does.

    `dbt build` renders each model from its Jinja, and runs even those that the direct executor skips as empty.
    """
    provenance, file = Provenance.now(workspace.root, result.month, Options.of(result)), folder / DATABASE_FILE
    stored = None if isinstance(result.month, Season) else result

    def digests(database):
        return {name: content_digest(database, name) for name in run.tables}

    with closing(Run(provenance, connect(file), stored_dispatch=stored)) as run:
        run.build(run.tables)
        direct, built = digests(run.database), [name for name in run.tables if name in run.project.models]
    (folder / "run").mkdir()
    with closing(Run(provenance, connect(folder / "run" / DATABASE_FILE), run_with_dbt, stored_dispatch=stored)) as run:
        run.build(run.tables)
        assert digests(run.database) == direct
    with connect(file) as database:
        database.execute("; ".join(f"drop table {name}" for name in built))
    assert run_dbt(["build", "--quiet"], provenance, folder) == (0, "")
    with connect(file) as database:
        assert digests(database) == direct

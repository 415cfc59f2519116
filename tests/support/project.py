"""Short ways for tests to reach the compiled dbt project. Most tests are of Argentina, so it is the default."""

from assets.engine.direct import run_directly
from assets.engine.project import project
from assets.workspace.period import Kind
from assets.workspace.rule_sets import ARGENTINA


def models(country=ARGENTINA):
    return project(country).models


def all_tables(kind=Kind.MONTH, country=ARGENTINA):
    return project(country).tables_of(kind)


def checks(kind=Kind.MONTH, country=ARGENTINA):
    return project(country).result_checks_of(kind)


def concepts(country=ARGENTINA):
    return project(country).charges


def run_models(database, names, country=ARGENTINA):
    return run_directly(database, names, country)


def skipped_with_rows(run):
    """Runs each model and check that the run skipped as certain to be empty, and names those that are not."""
    usage, compiled = run.builder.usage(), run.project
    queries = [
        *(table for table in run.tables.values() if table.sql),
        *(compiled.input_checks_of(run.kind) | run.checks).values(),
    ]
    # Only a week or a day has the tables that a programme's own models read.
    queries = [query for query in queries if run.kind.is_programme or "/programme/" not in query.path]
    skipped = [query for query in queries if not usage.may_have_rows(query)]
    assert len(skipped) > 20
    return [query.path for query in skipped if run.database.execute(f"from ({query.sql}\n) limit 1").fetchall()]

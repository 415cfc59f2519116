"""A rule may come from someone else. It cannot read or write files, read the environment, reach a network or run code.

SQL meets two guards, and each is tested by itself: the check of its syntax tree, and the locked database.
"""

import json
import socket

import duckdb
import pytest

from assets.engine.own_rules import rendering, sandbox
from assets.results.storing import write_manifest
from assets.results.verify import verify
from assets.workspace.digests import file_digest
from assets.workspace.problems import UserError
from assets.workspace.progress import quiet
from assets.workspace.snapshots import open_snapshot
from tests.support.own_rules import FEE, mill, put_fee, refusal_of

SECRET = "not-for-a-rule"
ONE_QUERY = "must be one SELECT query"
ONLY_MACROS = "cannot read files or the environment, or run code"
# DuckDB itself must stop each of these, even if the check of the syntax tree were to let it through.
REACHING_OUT = {
    "from read_text('{folder}/secret.csv')": "cannot call read_text()",
    "from read_csv('{folder}/secret.csv')": "cannot call read_csv()",
    "from '{folder}/secret.csv'": "It cannot read",
    "select (select max(file) from glob('{folder}/*')) as a": "cannot call glob()",
    "from query('from read_text(''{folder}/secret.csv'')')": "cannot call query()",
    "from read_csv('http://127.0.0.1:{port}/a.csv')": "cannot call read_csv()",
    "copy (select 1) to '{folder}/written.csv'": ONE_QUERY,
    "select 1 as a; copy (select 1) to '{folder}/written.csv'": ONE_QUERY,
    "with a as (copy (select 1) to '{folder}/written.csv') select 1 as a": ONE_QUERY,
    "attach '{folder}/written.duckdb'": ONE_QUERY,
    "export database '{folder}/written'": ONE_QUERY,
    "install httpfs from 'http://127.0.0.1:{port}'": ONE_QUERY,
    "load '{folder}/secret.csv'": ONE_QUERY,
    "set enable_external_access = true": ONE_QUERY,
    "select getenv('DESPACHO_SECRET') as a": "cannot use getenv",
}
LOOKING_AROUND = {
    "select current_setting('secret_directory') as a": "cannot use current_setting",
    "select 'secret_directory'.current_setting() as a": "cannot use current_setting",
    "select json_serialize_plan('from duckdb_settings()') as a": "cannot use json_serialize_plan",
    "from duckdb_settings()": "cannot call duckdb_settings()",
    "from pg_settings": "It cannot read pg_settings",
    "with a as (with pg_settings as (select 1) select 1) from pg_settings": "It cannot read pg_settings",
    "with pg_settings as (from pg_settings) from pg_settings": "It cannot read pg_settings",
    "from main.energy": "only through ref() and source()",
    "from (show all tables)": ONE_QUERY,
    "select random() as a": "cannot use random",
    "select now()::timestamp as a": "cannot use now",
    "select current_date as a": "cannot use current_date",
    "select 1 as a from range(9) using sample 1": "cannot take a sample",
}
JINJA = {
    "{{ env_var('DESPACHO_SECRET') }}": ONLY_MACROS,
    "{{ modules.os.environ }}": ONLY_MACROS,
    "{{ run_query(\"copy (select 1) to 'written.csv'\") }}": ONLY_MACROS,
    "{{ adapter.execute('select 1') }}": ONLY_MACROS,
    "{{ lipsum() }}": "lipsum is not defined",
    "{% include 'secret.csv' %}": "cannot include, import or extend",
    "{% import 'secret.csv' as a %}": "cannot include, import or extend",
    "{{ ref.__globals__['INSTALLATION'] }}": "cannot run code",
    "{{ ''.__class__.__mro__[1].__subclasses__() }}": "cannot run code",
    "{{ term | attr('__closure__') | default('') }}": "cannot run code",
    "{{ '{0.__globals__}'.format(ref) }}": "cannot run code",
    "{{ cycler.__init__.__globals__.os.popen('true') }}": "cannot run code",
    "{{ config(post_hook=\"copy (select 1) to 'written.csv'\") }}": "cannot set post_hook",
    "{{ config(materialized='external', location='written.csv') }}": "cannot set materialized",
    "{{ 'a' * 10**10 }}": "more memory than a rule may use",
}


@pytest.fixture
def outside(tmp_path_factory, monkeypatch):
    """Fills a query in with a folder that holds a secret, and with a port on loopback. Neither may be touched."""
    folder = tmp_path_factory.mktemp("outside")
    (folder / "secret.csv").write_text(f"a\n{SECRET}\n")
    monkeypatch.setenv("DESPACHO_SECRET", SECRET)
    monkeypatch.chdir(folder)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield lambda sql: sql.format(folder=folder, port=listener.getsockname()[1])
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
    assert [path.name for path in folder.iterdir()] == ["secret.csv"]


@pytest.mark.parametrize(("sql", "cause"), (REACHING_OUT | LOOKING_AROUND).items())
def test_sql_that_is_more_than_a_query_of_its_tables_is_refused(sketch, outside, sql, cause):
    said = refusal_of(put_fee(mill(sketch), {"other.sql": outside(sql)}))
    assert said.startswith("rules/fee/other.sql: ") and cause in said and SECRET not in said


def test_a_check_has_the_same_limits_as_a_model(sketch, outside):
    sql = outside("select content as message from read_text('{folder}/secret.csv')")
    assert "cannot call read_text()" in refusal_of(put_fee(mill(sketch), {"checks/peek.sql": sql}))


@pytest.mark.parametrize("sql", [*REACHING_OUT, "from SECRET_ROWS"])
def test_the_locked_database_stops_it_too(outside, sql):
    SECRET_ROWS = duckdb.sql("select 1").to_arrow_table()  # noqa: F841  (DuckDB finds such variables by default)
    with sandbox.locked_database() as database, pytest.raises(duckdb.Error) as raised:
        database.execute(outside(sql)).fetchall()
    assert isinstance(raised.value, duckdb.PermissionException | duckdb.CatalogException | duckdb.InvalidInputException)


@pytest.mark.parametrize(("template", "cause"), JINJA.items())
def test_jinja_that_reaches_outside_is_refused(sketch, outside, template, cause):
    said = refusal_of(put_fee(mill(sketch), {"other.sql": f"select 1 as a\n{template}"}))
    assert said.startswith("rules/fee/other.sql, line 2: ") and cause in said and SECRET not in said


@pytest.mark.parametrize(
    ("file", "text", "cause"),
    [
        ("model.py", "def model(dbt, session): ...", "It cannot run any other code"),
        ("more.yml", "models: !!python/object/apply:os.system ['touch written']", "not valid YAML"),
        ("more.yml", "a: &a [1]\nb: [*a, *a]", "cannot use anchors"),
        ("more.yml", "on-run-start: ['select 1']", "no setting called on-run-start"),
        ("more.yml", "models: [{name: other, config: {pre_hook: select 1}}]", "no setting called pre_hook"),
        ("more.yml", "sources: [{name: inputs, tables: [{name: t, external: {}}]}]", "no setting called external"),
        ("other.sql", "-" * 300_000, "over 256 kB"),
    ],
    ids=lambda value: value[:30],
)
def test_other_ways_to_run_code_are_refused(sketch, outside, file, text, cause):
    said = refusal_of(put_fee(mill(sketch), {file: text}))
    assert said.startswith(f"rules/fee/{file}") and cause in said


def test_a_link_to_another_file_is_not_followed(sketch, outside):
    (put_fee(mill(sketch)).root / "rules/fee/other.sql").symlink_to(outside("{folder}/secret.csv"))
    said = refusal_of(sketch)
    assert "cannot use a link" in said and SECRET not in said


def test_jinja_or_sql_that_does_not_end_is_stopped(sketch, monkeypatch):
    monkeypatch.setattr(rendering, "MOST_SECONDS", 3)
    monkeypatch.setattr(sandbox, "MOST_SECONDS", 2)
    loops = "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
    assert "other.sql: Its Jinja did not end" in refusal_of(put_fee(mill(sketch), {"other.sql": loops}))
    endless = " and (select count(*) from range(1000000000000) as a(n) where hash(n) = 0) = 0"
    put_fee(sketch, {"other.sql": "select 1 as a", "fee.sql": FEE + endless})
    assert "fee is at fault. The query did not end within 2 seconds" in refusal_of(sketch)


def test_a_revision_whose_rule_and_checksums_were_rewritten_is_refused_by_verify(sketch, outside):
    revision = put_fee(mill(sketch)).issue()
    model = revision.folder / "rules/fee/fee.sql"
    model.write_text(FEE + outside(" and exists (from read_text('{folder}/secret.csv'))"))
    revision.manifest["basis"]["files"]["rules/fee/fee.sql"] = file_digest(model)
    (revision.folder / "checksums.sha256").unlink()
    write_manifest(revision, revision.manifest)
    with pytest.raises(UserError, match=r"cannot call read_text\(\)"):
        verify(open_snapshot(sketch.workspace, sketch.month, 1), quiet)


def test_a_name_in_a_rewritten_manifest_does_not_become_sql(sketch):
    revision = put_fee(mill(sketch)).issue()
    manifest = json.loads(json.dumps(revision.manifest))
    manifest["concepts"]["fee; copy (select 1) to 'written.csv'"] = manifest["concepts"]["fee"]
    write_manifest(revision, manifest)
    with pytest.raises(UserError, match="is damaged: manifest"):
        _ = open_snapshot(sketch.workspace, sketch.month, 1).manifest

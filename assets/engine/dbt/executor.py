"""The dbt executor, which builds the models of every run that publishes a draft.

dbt takes over two seconds to start, so it runs in a worker process that starts with the command, on another core.
DuckDB allows one writer, so the worker never opens the database: it sends each statement back to this process.
"""

from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import suppress
from pickle import UnpicklingError

import duckdb

from assets.engine.dbt.process import Answer, DbtProcess, ModelResult, dbt_process
from assets.engine.failures import model_failure
from assets.engine.project import project
from assets.language import tr
from assets.workspace.database import Database, cursor_of, thread_count
from assets.workspace.problems import disk_refusal, refusal
from assets.workspace.rule_sets import Country

_MOST_THREADS = 3  # DuckDB runs two models at a time while dbt prepares a third


def run_with_dbt(database: Database, names: list[str], country: Country) -> dict[str, float]:
    """Has dbt build those models, and returns the seconds that each took. The database's file is `DATABASE_FILE`."""
    threads = min(thread_count(database) + 1, _MOST_THREADS)
    with dbt_process(country) as worker, ThreadPoolExecutor(threads) as pool:
        try:
            worker.send(("run", names, threads))
            results = _serve(worker, database, pool)
        except (EOFError, ConnectionError, UnpicklingError):
            raise refusal(tr("dbt's process was killed."), tr("Nothing was published. Run again.")) from None
    for name, status, message, _ in results:
        if status == "error":
            raise _failure(name, message or "", country)
    seconds = {name: taken for name, status, _, taken in results if status == "success"}
    if unbuilt := [name for name in names if name not in seconds]:  # their old tables must not pass for new ones
        raise RuntimeError(f"dbt did not build {', '.join(unbuilt)}.")
    return seconds


def _serve(worker: DbtProcess, database: Database, pool: Executor) -> list[ModelResult]:
    """Runs the worker's statements until it is done. Returns each model's name, status, message and seconds."""
    cursors = []
    try:
        while True:
            match worker.receive():
                case ("sql", number, sql):
                    cursors.append(cursor_of(database))
                    pool.submit(_answer, worker, cursors[-1], number, sql)
                case ("done", results):
                    return results
                case ("failed", traceback):
                    raise RuntimeError(f"dbt could not run the models.\n{traceback}")
    except BaseException:
        for cursor in cursors:  # after Ctrl+C, a long statement must not keep the command waiting
            with suppress(duckdb.Error):
                cursor.interrupt()
        raise


def _answer(worker: DbtProcess, cursor: Database, number: int, sql: str) -> None:
    answer: Answer
    try:
        with cursor:
            cursor.execute(sql)
            answer = None, [column[0] for column in cursor.description or ()], cursor.fetchall()
    except BaseException as error:  # the worker would wait for ever without an answer
        answer = str(error) or type(error).__name__, [], []
    worker.send(("answer", number, answer))


def _failure(name: str, message: str, country: Country) -> Exception:
    """dbt gives every error as text. Only DuckDB's, such as "Conversion Error: …", can come from the user's data."""
    if " Error: " in message or disk_refusal(message):
        return model_failure(project(country).models[name], message)
    return RuntimeError(f"dbt could not run {name}: {message}")

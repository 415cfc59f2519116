"""Makes dbt hand each SQL statement to a function, by replacing dbt-duckdb's `Environment`, which runs the SQL."""

from collections.abc import Callable
from typing import Any, Self

from dbt.adapters.duckdb import environments

from assets.engine.dbt.process import Answer

Execute = Callable[[str], Answer]
_TRANSACTION_WORDS = {"BEGIN", "COMMIT", "ROLLBACK"}


def send_sql_to(execute: Execute) -> None:
    """From now on, dbt opens no database in this process."""
    environments.create = lambda creds: _Environment(creds, execute)


class _Connection:
    """A connection that is its own cursor. It has no transactions, because each model is built in one statement."""

    def __init__(self, execute: Execute) -> None:
        self._execute = execute
        self.description: list[tuple[str]] | None = None
        self._rows: list[tuple] = []

    def cursor(self) -> Self:
        return self

    def execute(self, sql: str, bindings: object = None) -> None:
        if sql.strip().upper() not in _TRANSACTION_WORDS:
            error, columns, self._rows = self._execute(sql)
            if error is not None:
                raise RuntimeError(error)
            self.description = [(name,) for name in columns]

    def fetchall(self) -> list[tuple]:
        return self._rows

    def rollback(self) -> None:
        """There is never anything to roll back."""

    def close(self) -> None:
        """It holds nothing open."""


class _Environment(environments.Environment):
    def __init__(self, credentials: Any, execute: Execute) -> None:
        super().__init__(credentials)
        self._execute = execute

    def handle(self) -> _Connection:
        return _Connection(self._execute)

    @classmethod
    def is_cancelable(cls) -> bool:
        return False

    @classmethod
    def cancel(cls, connection: Any) -> None:
        raise NotImplementedError("The parent process interrupts its own statements.")

    def submit_python_job(self, *arguments: Any) -> Any:
        raise NotImplementedError("A run builds only SQL models.")

    def load_source(self, *arguments: Any) -> Any:
        raise NotImplementedError("A run uses none of dbt-duckdb's plugins.")

    def store_relation(self, *arguments: Any) -> Any:
        raise NotImplementedError("A run uses none of dbt-duckdb's plugins.")

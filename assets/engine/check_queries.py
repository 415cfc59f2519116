"""Runs a check's query, so that the text that it selects comes back in every language."""

from typing import Any

import duckdb

from assets.engine.failures import model_failure
from assets.engine.own_rules.sandbox import database_for
from assets.engine.project import Check
from assets.language import Message, message_of, tr
from assets.language.sql import in_all_languages, unmarked
from assets.workspace.database import Database, records


def query_check(database: Database, check: Check, select: str, ending: str = "") -> list[dict[str, Any]]:
    """Selects from the check's rows. The text of an own rule's check is its author's, and is not translated."""
    sql = check.sql if check.own_rule else in_all_languages(check.sql)
    try:
        with database_for(check, database) as fitting:
            return records(fitting, f"select {select} from ({sql}\n) {ending}")
    except duckdb.Error as error:
        raise model_failure(check, message_of(error)) from error


def fault_of(selected: str | None) -> Message:
    """The message for a `cause` or a `message` that a check selected. It is null if a value that went into it was."""
    return unmarked(selected) if selected else tr("A value is missing.")

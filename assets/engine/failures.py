"""What the user is told when a model or a check fails."""

import re
from textwrap import dedent, indent

from assets.engine.project import Node
from assets.language import Message, in_language, tr
from assets.language.choice import SOURCE_LANGUAGE
from assets.language.sql import missing_value
from assets.workspace.problems import Problem, UserError, disk_refusal, memory_refusal

# The error that the macros `required` and `required_for` raise.
_MISSING = re.compile(r"Invalid Input Error: (?P<what>.+?) is missing(?: for ?(?P<whom>.*))?$", re.MULTILINE)


class ModelError(UserError):
    """A query failed on the data, and not because the disk or the memory gave out."""


def model_failure(node: Node, message: str) -> UserError:
    """`message` is dbt's, or DuckDB's where the SQL was run directly."""
    if node.own_rule:
        remedy = tr("Nothing was published. Correct this file, or the inputs that it reads.")
        return ModelError(Problem(node.path, None, with_compiled_sql(node.name, node.sql, _retold(message)), remedy))
    if of_the_machine := memory_refusal(message) or disk_refusal(message):
        return of_the_machine
    remedy = tr("Nothing was published. Look for a value far out of range in its inputs.")
    return ModelError(Problem(None, None, describe_failure(node.name, _retold(message), node.sql), remedy))


def describe_failure(name: str, message: str, sql: str) -> Message:
    """The message comes after the SQL, which can be long, so that it is the last thing on the screen."""
    said = Message.built(lambda language: indent(dedent(in_language(message, language)).strip(), "  "))
    return _compiled_sql(name, sql) + tr("The table {name} could not be made:\n{said}", name=name, said=said)


def with_compiled_sql(name: str, sql: str, message: str) -> Message:
    """The message for a faulty query of an own rule. The SQL can be long, so the name is repeated below it."""
    said = Message.built(lambda language: in_language(message, language).strip())
    return _compiled_sql(name, sql) + tr("{name} is at fault. {said}", name=name, said=said)


def _compiled_sql(name: str, sql: str) -> Message:
    return tr("The compiled SQL of {name} is:", name=name) + f"\n{indent(sql, '  ')}\n\n"


def _retold(message: str) -> str:
    """Translates the error for a missing value. DuckDB's own errors exist only in English."""
    if not (found := _MISSING.search(message)):
        return message
    name = found["what"].removeprefix("the parameter ")
    what = missing_value(name) if name == found["what"] else tr("the parameter {name}", name=name)
    said = tr("{what} is missing.", what=what, context="in a model")
    if found["whom"]:
        said = tr("{what} is missing for {whom}.", what=what, whom=found["whom"])
    return Message(said.texts | {SOURCE_LANGUAGE: message})

"""What the user is told when a model or a check fails."""

from textwrap import dedent, indent

from assets.engine.project import Node
from assets.workspace.problems import Problem, UserError, disk_refusal, memory_refusal


class ModelError(UserError):
    """A query failed on the data, and not because the disk or the memory gave out."""


def model_failure(node: Node, message: str) -> UserError:
    """`message` is dbt's, or DuckDB's where the SQL was run directly."""
    if node.own_rule:
        remedy = "Nothing was published. Correct this file, or the inputs that it reads."
        return ModelError(Problem(node.path, None, with_compiled_sql(node.name, node.sql, message), remedy))
    if of_the_machine := memory_refusal(message) or disk_refusal(message):
        return of_the_machine
    remedy = "Nothing was published. Look for a value far out of range in its inputs."
    return ModelError(Problem(None, None, describe_failure(node.name, message, node.sql), remedy))


def describe_failure(name: str, message: str, sql: str) -> str:
    """The message comes after the SQL, which can be long, so that it is the last thing on the screen."""
    said = indent(dedent(message).strip(), "  ")
    return f"The compiled SQL of {name} is:\n{indent(sql, '  ')}\n\nThe table {name} could not be made:\n{said}"


def with_compiled_sql(name: str, sql: str, message: str) -> str:
    """The message for a faulty query of an own rule. The SQL can be long, so the name is repeated below it."""
    return f"The compiled SQL of {name} is:\n{indent(sql, '  ')}\n\n{name} is at fault. {message.strip()}"

"""Names the files that are written for each agent."""

import re

from assets.workspace.digests import digest


def file_name(agent: str, prefix: str) -> str:
    """A safe file name for any code. Two codes never get the same name, even on a disk that ignores case."""
    plain = re.sub(r"[^A-Z0-9_-]", "_", agent.upper())[:60]
    return f"{prefix}-{plain}" if plain == agent else f"{prefix}-{plain}.{digest(agent)[:10]}"


def statement_name(agent: str) -> str:
    """The path of an agent's statement within a result's documents, before its ending such as `-es.pdf`."""
    return f"statements/{file_name(agent, 'statement')}"

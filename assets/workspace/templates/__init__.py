"""Writes the files that a user starts from: a new workspace with its example, and the templates of tables."""

from pathlib import Path

from assets.language import tr
from assets.workspace.problems import refusal


def require_empty(root: Path) -> None:
    if root.exists() and (root.is_file() or any(p.name[0] != "." for p in root.iterdir())):
        raise refusal(tr("{folder} already holds files.", folder=root), tr("Name a new or empty folder."))

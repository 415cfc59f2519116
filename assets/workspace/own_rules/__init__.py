"""A workspace's own rules. Each is a folder under `rules/`, and docs/own-rules-reference.md describes its files.

This package finds and reads those files. It runs none of their Jinja or SQL; `assets.engine.own_rules` does that.
"""

from typing import TYPE_CHECKING

from assets.workspace.layout import Workspace

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule


def own_rules(workspace: Workspace) -> list["OwnRule"]:
    """Every rule of the workspace, by name. Raises `UserError` if the settings of any cannot be read."""
    if not (workspace.rules.exists() or workspace.rules.is_symlink()):
        return []
    from assets.workspace.own_rules.rule import find_rules  # here, because most workspaces need not load pydantic

    return find_rules(workspace)

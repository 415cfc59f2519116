"""Serves the reports and statements that have been written, and nothing else of the workspace."""

import os
from pathlib import Path, PurePath
from urllib.parse import quote

from starlette.staticfiles import StaticFiles

from assets.workspace.layout import Workspace, entries, is_clutter
from assets.workspace.snapshots import Snapshot

# A document has its styles and plotly.js within it. It may not load or send anything.
POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; "
    "img-src 'self' data: blob:; object-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_SUFFIXES = {".html", ".xlsx", ".pdf", ".csv"}


class Documents(StaticFiles):
    """Starlette refuses a path or a symbolic link that leads out of the folder."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(directory=workspace.root / "documents", check_dir=False)

    async def check_config(self) -> None:
        """The folder need not exist yet."""

    def lookup_path(self, path: str) -> tuple[str, os.stat_result | None]:
        is_document = PurePath(path).suffix in _SUFFIXES and not is_clutter(path)
        return super().lookup_path(path) if is_document else ("", None)


def written(workspace: Workspace, result: Snapshot, *names: str) -> list[tuple[str, Path, str]]:
    """The name, path and address of each of a result's documents that has one of those names, in any language.

    A name is a path within the result's documents, without the language and the suffix, as `statements/statement-A`.
    """
    found = []
    for name in names:
        wanted = workspace.documents(result.month) / result.label / name
        for path in entries(wanted.parent):
            if path.stem.rpartition("-")[0] == wanted.name and path.suffix in _SUFFIXES:
                found.append((name, path, f"/{quote(workspace.relative(path))}"))
    return found

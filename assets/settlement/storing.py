"""Writes the parts of a draft or a revision, in a folder that no reader knows of yet."""

import json
from typing import Any

from assets.workspace.database import Database, literal, scalar
from assets.workspace.digests import file_digest
from assets.workspace.files import flush_to_disk, write_atomically
from assets.workspace.snapshots import MANIFEST, Snapshot


def write_table(database: Database, snapshot: Snapshot, name: str, fingerprint: str | None = None) -> dict[str, Any]:
    """Gives the table's entry in the manifest."""
    path = snapshot.path(name)
    rows = scalar(database, f"copy {name} to {literal(path)} (format parquet, compression zstd)")
    flush_to_disk(path)
    return {"rows": rows, "sha256": file_digest(path), "fingerprint": fingerprint}


def write_manifest(snapshot: Snapshot, manifest: dict[str, Any]) -> None:
    write_atomically(snapshot.folder / MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False).encode())

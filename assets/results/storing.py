"""Writes the files of a draft or a revision, into a folder that no reader knows of yet."""

import json
from typing import Any

from assets.workspace.database import Database, literal, scalar
from assets.workspace.digests import file_digest
from assets.workspace.files import flush_to_disk, write_atomically
from assets.workspace.snapshots import CHECKSUMS, MANIFEST, Snapshot, checksum_line


def write_table(database: Database, snapshot: Snapshot, name: str, rows_from: str | None = None) -> dict[str, Any]:
    """Writes the database's table of that name, or else the query `rows_from`. Returns its entry in the manifest."""
    path = snapshot.path(name)
    rows = scalar(database, f"copy {rows_from or name} to {literal(path)} (format parquet, compression zstd)")
    flush_to_disk(path)
    return {"rows": rows, "sha256": file_digest(path), "fingerprint": None}


def write_manifest(snapshot: Snapshot, manifest: dict[str, Any]) -> None:
    """Writes the manifest and the list of checksums. A draft lists only the manifest, and a revision every file."""
    folder = snapshot.folder
    write_atomically(folder / MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False).encode())
    others = sorted(path for path in folder.rglob("*") if path.is_file()) if snapshot.revision else []
    paths = dict.fromkeys([folder / MANIFEST, *others])
    lines = (checksum_line(file_digest(path), path.relative_to(folder).as_posix()) for path in paths)
    write_atomically(folder / CHECKSUMS, "".join(lines).encode())

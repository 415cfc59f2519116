"""Writes the parts of a draft or a revision, in a folder that no reader knows of yet."""

import json
from typing import Any

from assets.workspace.database import Database, literal, scalar
from assets.workspace.digests import file_digest
from assets.workspace.files import flush_to_disk, write_atomically
from assets.workspace.snapshots import CHECKSUMS, MANIFEST, Snapshot, checksum_line


def write_table(database: Database, snapshot: Snapshot, name: str, fingerprint: str | None = None) -> dict[str, Any]:
    """Gives the table's entry in the manifest."""
    path = snapshot.path(name)
    rows = scalar(database, f"copy {name} to {literal(path)} (format parquet, compression zstd)")
    flush_to_disk(path)
    return {"rows": rows, "sha256": file_digest(path), "fingerprint": fingerprint}


def write_manifest(snapshot: Snapshot, manifest: dict[str, Any]) -> None:
    """With the list of checksums: for a draft its own alone, and for a revision then every other file's."""
    folder = snapshot.folder
    write_atomically(folder / MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False).encode())
    others = sorted(path for path in folder.rglob("*") if path.is_file()) if snapshot.revision else []
    paths = dict.fromkeys([folder / MANIFEST, *others])
    lines = (checksum_line(file_digest(path), path.relative_to(folder).as_posix()) for path in paths)
    write_atomically(folder / CHECKSUMS, "".join(lines).encode())

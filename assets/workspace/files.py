"""Writes that a reader sees whole or not at all."""

import os
from contextlib import suppress
from pathlib import Path
from uuid import uuid4


def write_atomically(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid4().hex}.partial")
    try:
        partial.write_bytes(content)
        flush_to_disk(partial)
        partial.replace(path)
        flush_names(path.parent)
    finally:
        partial.unlink(missing_ok=True)


def flush_to_disk(*paths: Path) -> None:
    """So that a rename that outlives a power cut never points at empty files."""
    for path in paths:
        with path.open("rb+") as file:
            os.fsync(file.fileno())


def flush_names(*folders: Path) -> None:
    """The like for what folders list."""
    for folder in folders:
        with suppress(OSError):  # Windows and some shared disks cannot
            descriptor = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)

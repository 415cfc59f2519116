"""Atomic, durable writes: a reader sees the whole new file or none of it."""

import os
from contextlib import suppress
from pathlib import Path
from uuid import uuid4


def write_atomically(path: Path, content: bytes, is_durable: bool = True) -> None:
    """Without `is_durable`, a power cut may lose the file. That suits a file that can be written again."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid4().hex}.partial")
    try:
        partial.write_bytes(content)
        if is_durable:
            flush_to_disk(partial)
        partial.replace(path)
        if is_durable:
            flush_names(path.parent)
    finally:
        partial.unlink(missing_ok=True)


def flush_to_disk(*paths: Path) -> None:
    """fsync each file. Call it before a rename, so that a power cut cannot leave the new name on an empty file."""
    for path in paths:
        with path.open("rb+") as file:
            os.fsync(file.fileno())


def flush_names(*folders: Path) -> None:
    """fsync each directory, so that renames survive a power cut."""
    for folder in folders:
        with suppress(OSError):  # Windows and some network file systems cannot fsync a directory
            descriptor = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)

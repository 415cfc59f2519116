"""Opens loose and zipped meter files in memory. Nothing is unpacked to disk."""

import io
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from assets.ingestion.limits import (
    MAX_ARCHIVE_DEPTH,
    MAX_ARCHIVED_FILES,
    MAX_UNPACKED_BYTES,
    MEGABYTE,
    past_limit,
    require_size,
)
from assets.ingestion.workbooks import BROKEN_ZIP, ZIP_MAGIC, is_workbook
from assets.workspace.problems import Problem, UserError, refusal
from assets.workspace.sources import is_clutter


@dataclass
class Unpacker:
    problems: list[Problem] = field(default_factory=list)
    unpacked_bytes: int = 0
    unpacked_files: int = 0

    def files(self, name: str, path: Path) -> Iterator[tuple[str, bytes]]:
        """Each file's name and content. One inside an archive is named `archive.zip/file`."""
        try:
            require_size(name, path.stat().st_size)
            yield from self._opened(name, path.read_bytes(), depth=1)
        except UserError as error:
            self.problems += error.problems

    def _opened(self, name: str, content: bytes, depth: int) -> Iterator[tuple[str, bytes]]:
        if not content.startswith(ZIP_MAGIC) or is_workbook(content):
            yield name, content
            return
        if depth > MAX_ARCHIVE_DEPTH:
            raise past_limit(name, f"Archives are nested over {MAX_ARCHIVE_DEPTH} deep")
        try:
            archive = zipfile.ZipFile(io.BytesIO(content))
            for member in self._members(name, archive):
                yield from self._opened(f"{name}/{member.filename}", archive.read(member), depth + 1)
        except BROKEN_ZIP as error:
            cause = f"The archive cannot be opened ({error})."
            raise refusal(cause, "Zip it again, without a password.", name) from None

    def _members(self, name: str, archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
        members = [
            member
            for member in archive.infolist()
            if not member.is_dir() and not is_clutter(PurePosixPath(member.filename))
        ]
        self.unpacked_files += len(members)
        if self.unpacked_files > MAX_ARCHIVED_FILES:
            raise past_limit(name, f"The archives hold over {MAX_ARCHIVED_FILES:,} files")
        for member in members:
            require_size(f"{name}/{member.filename}", member.file_size)
        self.unpacked_bytes += sum(member.file_size for member in members)
        if self.unpacked_bytes > MAX_UNPACKED_BYTES:
            raise past_limit(name, f"The archives unpack to over {MAX_UNPACKED_BYTES // MEGABYTE} MB")
        return sorted(members, key=lambda member: member.filename)

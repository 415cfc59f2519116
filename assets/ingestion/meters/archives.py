"""Opens loose and zipped meter files in memory. Nothing is unpacked to disk."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from assets.ingestion.library_errors import reason_of
from assets.ingestion.limits import (
    MAX_ARCHIVE_DEPTH,
    MAX_ARCHIVED_FILES,
    MAX_FILE_BYTES,
    MAX_UNPACKED_BYTES,
    MEGABYTE,
    past_limit,
    require_size,
)
from assets.ingestion.workbooks import BROKEN_ZIP, ZIP_MAGIC, is_workbook
from assets.language import tr
from assets.workspace.layout import is_clutter
from assets.workspace.problems import Problem, UserError, refusal

# Measuring every archive in advance takes a second pass, so it is done only once a month passes these sizes.
_MEASURE_FROM_BYTES = 128 * MEGABYTE
_MEASURE_FROM_FILES = 50_000


class _ArchiveLimitError(UserError):
    """The month's archives together are past a limit, so reading stops."""


@dataclass
class _Tally:
    """The size and the number of files that the archives listed so far claim to hold."""

    size: int = 0
    files: int = 0

    def add(self, name: str, members: list[zipfile.ZipInfo]) -> None:
        self.files += len(members)
        self.size += sum(member.file_size for member in members)
        if self.files > MAX_ARCHIVED_FILES:
            cause = tr("The archives hold over {count:,} files", count=MAX_ARCHIVED_FILES)
            raise _ArchiveLimitError(*past_limit(name, cause).problems)
        if self.size > MAX_UNPACKED_BYTES:
            cause = tr("The archives unpack to over {size} MB", size=MAX_UNPACKED_BYTES // MEGABYTE)
            raise _ArchiveLimitError(*past_limit(name, cause).problems)

    def add_nested(self, name: str, content: bytes, depth: int = 1) -> None:
        """Counts an archive, with the archives and workbooks inside it. No other file is unpacked."""
        with suppress(*BROKEN_ZIP):  # the damage is reported when the archive is read
            archive = zipfile.ZipFile(io.BytesIO(content))
            members = [member for member in _members(archive) if member.file_size <= MAX_FILE_BYTES]
            self.add(name, members)
            for member in members if depth <= MAX_ARCHIVE_DEPTH and not is_workbook(content) else ():
                with archive.open(member) as file:
                    if file.read(len(ZIP_MAGIC)) == ZIP_MAGIC:
                        self.add_nested(f"{name}/{member.filename}", _read(archive, member), depth + 1)


@dataclass
class Unpacker:
    problems: list[Problem] = field(default_factory=list)
    _tally: _Tally = field(default_factory=_Tally)
    _unmeasured: Mapping[str, Path] = field(default_factory=dict)

    def files(self, paths: Mapping[str, Path]) -> Iterator[tuple[str, bytes]]:
        """Yields each file's name and content. A file inside an archive is named `archive.zip/file`."""
        self._unmeasured = paths
        for name, path in paths.items():
            try:
                require_size(name, path.stat().st_size)
                yield from self._unpack(name, path.read_bytes(), depth=1)
            except UserError as error:
                self.problems += error.problems
                if isinstance(error, _ArchiveLimitError):
                    return

    def _unpack(self, name: str, content: bytes, depth: int) -> Iterator[tuple[str, bytes]]:
        if not content.startswith(ZIP_MAGIC):
            yield name, content
            return
        try:
            archive = zipfile.ZipFile(io.BytesIO(content))
            members = _members(archive)
            if is_workbook(content):
                if depth > 1:
                    self._count(name, members)
                yield name, content
                return
            if depth > MAX_ARCHIVE_DEPTH:
                raise past_limit(name, tr("Archives are nested over {depth} deep", depth=MAX_ARCHIVE_DEPTH))
            for member in members:
                require_size(f"{name}/{member.filename}", member.file_size)
            self._count(name, members)
            if not members:
                cause = tr("This archive holds no files, or only hidden ones, so nothing in it was read.")
                self.problems.append(Problem(name, None, cause, tr("Zip the meter files again."), is_notice=True))
            for member in members:
                yield from self._unpack(f"{name}/{member.filename}", _read(archive, member), depth + 1)
        except BROKEN_ZIP as error:
            cause = tr("The archive cannot be opened ({error}).", error=reason_of(error))
            raise refusal(cause, tr("Zip it again, without a password."), name) from None

    def _count(self, name: str, members: list[zipfile.ZipInfo]) -> None:
        """Counts an archive's files.

        If the month proves large, all its archives are measured before any more is read.
        """
        self._tally.add(name, members)
        if self._tally.size > _MEASURE_FROM_BYTES or self._tally.files > _MEASURE_FROM_FILES:
            whole, paths, self._unmeasured = _Tally(), self._unmeasured, {}
            for each, path in paths.items():
                if zipfile.is_zipfile(path) and path.stat().st_size <= MAX_FILE_BYTES:
                    content = path.read_bytes()
                    if not is_workbook(content):
                        whole.add_nested(each, content)


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    members = (each for each in archive.infolist() if not each.is_dir() and not is_clutter(each.filename))
    return sorted(members, key=lambda member: member.filename)


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """Unpacks no more than the size that the archive states. `ZipFile.read` would decompress past that size."""
    with archive.open(member) as file:
        return file.read(member.file_size + 1)

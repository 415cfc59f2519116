"""The only files that a connection of the API can reach.

DuckDB can be limited to a list of paths, but it may then write to those paths too, with COPY. So the connection gets no
path at all, and reads the results through this file system, which cannot write.
"""

from datetime import UTC, datetime
from io import FileIO
from pathlib import Path
from typing import Any, BinaryIO

from fsspec import AbstractFileSystem

PREFIX = "despacho://"


class _SelfClosingFile(FileIO):
    """DuckDB drops some files without closing them. Python would close those too, but with a ResourceWarning."""

    def __del__(self) -> None:
        self.close()


class ResultFiles(AbstractFileSystem):  # type: ignore[misc]
    protocol = "despacho"
    cachable = False  # fsspec would otherwise give every connection the same instance

    def __init__(self) -> None:
        super().__init__()
        self._paths: dict[str, Path] = {}

    def offer(self, name: str, path: Path) -> str:
        """Makes a file readable, and returns its address."""
        self._paths[name] = path
        return PREFIX + name

    def info(self, path: str, **options: Any) -> dict[str, Any]:
        return {"name": path, "size": self._path(path).stat().st_size, "type": "file"}

    def modified(self, path: str) -> datetime:
        return datetime.fromtimestamp(self._path(path).stat().st_mtime, UTC)

    def _open(self, path: str, mode: str = "rb", **options: Any) -> BinaryIO:
        if mode != "rb":
            raise PermissionError(path)
        return _SelfClosingFile(self._path(path))

    def _path(self, address: str) -> Path:
        try:
            return self._paths[address.removeprefix(PREFIX)]
        except KeyError:
            raise FileNotFoundError(address) from None

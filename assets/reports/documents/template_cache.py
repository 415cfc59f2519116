"""Keeps compiled page templates in the user's cache folder. Compiling takes far longer than rendering a page."""

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from platformdirs import user_cache_path

from assets.workspace.digests import digest
from assets.workspace.files import write_atomically

_CHECKSUM_BYTES = hashlib.sha256().digest_size


class TemplateCache(jinja2.BytecodeCache):
    """Unlike Jinja's own file cache, this one ignores a damaged file and a folder that cannot be written.

    Jinja itself discards an entry if the template's source or the version of Python has changed.
    """

    def __init__(self, options: Mapping[str, object]) -> None:
        """`options` are the environment's options that change the compiled code, such as `autoescape`."""
        self._compiler = (jinja2.__version__, options)

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            stored = self._path(bucket).read_bytes()
            checksum, code = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
            if hashlib.sha256(code).digest() == checksum:
                bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        code = bucket.bytecode_to_string()
        with suppress(OSError):
            write_atomically(self._path(bucket), hashlib.sha256(code).digest() + code)

    def _path(self, bucket: Bucket) -> Path:
        return user_cache_path("despacho") / f"page-{digest(bucket.key, self._compiler)[:16]}"

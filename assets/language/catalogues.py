"""Loads a language's catalogues, which are the `.po` files in the folder named for it.

Reading them takes a few tenths of a second, so they are compiled once into one `.mo` file in the user's cache folder.
"""

import gettext
import os
import struct
import zlib
from contextlib import suppress
from functools import cache
from io import BytesIO
from pathlib import Path

from platformdirs import user_cache_path

FOLDER = Path(__file__).parent
PLURAL_FORMS = "nplurals=2; plural=(n != 1);"  # Babel's own rule for Spanish has a third form, for millions
_FILES_KEPT = 12  # those of a few versions


def catalogue_files(language: str) -> list[Path]:
    return sorted((FOLDER / language).glob("*.po"))


@cache
def translations(language: str) -> gettext.NullTranslations:
    """The language's translations. A message that has none stays in English."""
    sources = [path.read_bytes() for path in catalogue_files(language)]
    if not sources:
        return gettext.NullTranslations()
    path = user_cache_path("despacho") / f"{language}-{zlib.crc32(b''.join(sources)):08x}.mo"
    with suppress(OSError, struct.error, ValueError, LookupError):  # it is missing or damaged
        return gettext.GNUTranslations(BytesIO(path.read_bytes()))
    compiled = _compile(language, sources)
    with suppress(OSError):  # if the cache folder cannot be written, each process compiles for itself
        _keep(path, compiled)
    return gettext.GNUTranslations(BytesIO(compiled))


def _compile(language: str, sources: list[bytes]) -> bytes:
    from babel.messages import Catalog, mofile, pofile

    merged = Catalog(locale=language, fuzzy=False)
    merged.mime_headers = [("Plural-Forms", PLURAL_FORMS)]
    for source in sources:
        for entry in pofile.read_po(BytesIO(source)):
            if entry.id and entry.string:
                merged[entry.id] = entry
    compiled = BytesIO()
    mofile.write_mo(compiled, merged)
    return compiled.getvalue()


def _keep(path: Path, compiled: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(f".{os.getpid()}")
    unfinished.write_bytes(compiled)
    unfinished.replace(path)
    for old in sorted(path.parent.glob("*.mo"), key=lambda each: each.stat().st_mtime)[:-_FILES_KEPT]:
        old.unlink()

"""Decodes and normalises text in the forms that editors and spreadsheets save."""

import codecs
import re
import unicodedata
from functools import lru_cache

from assets.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(content: bytes) -> str:
    """Detects the encoding, and returns the text with Unix line ends. Raises ValueError if the content is not text."""
    text = _decoded(content).lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise ValueError(tr("it is not a text file"))
    return re.sub(r"\r+\n|\r", "\n", text.replace("\r\n", "\n")) if "\r" in text else text


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    head = content[:64]
    if head.count(0) * 3 > len(head):
        return content.decode("utf-16-le" if head[0] else "utf-16-be")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        # Rows pasted from Windows into a UTF-8 file leave it with both encodings.
        is_mixed = re.search(rb"\xc3[\x80-\xbf]", content)
        return content.decode("utf-8", "windows-1252") if is_mixed else content.decode("cp1252")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("windows-1252", _as_windows_1252)


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A word without its case, accents or punctuation: `Día  Hábil` and `dia_habil` are the same."""
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.sub(r"[\W_]+", "", "".join(letters).casefold())

"""Which language the user reads."""

import locale
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar

LANGUAGES = ("es", "en")
SOURCE_LANGUAGE = "en"  # the language of the messages in the code
SETTING = "DESPACHO_LANGUAGE"
_SYSTEM_SETTINGS = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")  # in the order in which gettext reads them
_chosen: ContextVar[str | None] = ContextVar("language", default=None)


def current_language() -> str:
    """The language of `using_language`, or else that of DESPACHO_LANGUAGE, or else the system's, or else English."""
    return _chosen.get() or known_language(os.environ.get(SETTING, "")) or _system_language() or SOURCE_LANGUAGE


@contextmanager
def using_language(language: str) -> Iterator[None]:
    """Sets the language for the length of the block, in this thread or task only."""
    token = _chosen.set(language)
    try:
        yield
    finally:
        _chosen.reset(token)


def known_language(name: str) -> str | None:
    """The first of our languages in a name such as `es_AR.UTF-8`, or in a list such as `qu:es:en`."""
    codes = (re.split(r"[_.@-]", each.strip().lower())[0] for each in name.split(":"))
    return next((code for code in codes if code in LANGUAGES), None)


def _system_language() -> str | None:
    for setting in _SYSTEM_SETTINGS:
        if name := os.environ.get(setting):
            return known_language(name)
    with suppress(ValueError):  # Windows sets none of those, and names its locale as in `Spanish_Argentina`
        name = locale.getlocale()[0] or ""
        return "es" if name.startswith("Spanish") else known_language(name)
    return None

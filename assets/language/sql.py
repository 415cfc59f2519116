"""Text for the user in the dbt project's SQL, where it stands between pairs of dollar signs: `$${} has no meter.$$`.

Plain dbt runs that as English. The engine first replaces each text by all its languages, between marks. So one query
gives rows that hold every language, and nothing has to match the rows of one language with those of another.
"""

import re
from functools import cache
from itertools import count
from string import Formatter

from assets.language.catalogues import translations
from assets.language.choice import LANGUAGES, SOURCE_LANGUAGE
from assets.language.messages import NUMBER_SYMBOLS, Message

CONTEXT = "SQL"  # these texts are kept apart from Python's, since many are lone words
MISSING_CONTEXT = "is missing"  # of what `required` names, such as "a price"
_ORDER = (SOURCE_LANGUAGE, *(each for each in LANGUAGES if each != SOURCE_LANGUAGE))  # so rows sort by their English
# The marks are noncharacters, which Unicode keeps for a program's internal use.
_START, _NEXT, _END, _NUMBER = "\ufdd0", "\ufdd1", "\ufdd2", "\ufdd3"
_INNERMOST = re.compile(_START + _NEXT.join([f"([^{_START}{_NEXT}{_END}]*)"] * len(_ORDER)) + _END)
_MARKED_NUMBER = re.compile(f"{_NUMBER}([^{_NUMBER}]*){_NUMBER}")
# Strings, names and comments are matched too, so that dollar signs inside them are passed over.
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|--[^\n]*|/\*.*?\*/|\$\$(.+?)\$\$""", re.DOTALL)


def sql_text(quoted: str) -> str:
    """The message between two `$$`. A line break and the indentation after it count as one space."""
    return re.sub(r"\s*\n\s*", " ", quoted)


def in_all_languages(sql: str) -> str:
    """The query with each text in all the languages. `unmarked` reads the values that it selects."""
    return _TOKEN.sub(lambda token: token[0] if token[1] is None else _literal(token[1]), sql)


def unmarked(value: str) -> Message:
    """The message in a value of such a query. Its texts may be within each other, as `format` put them."""

    def text_in(language: str) -> str:
        text, replaced = value, 1
        while replaced:
            text, replaced = _INNERMOST.subn(lambda texts: texts[_ORDER.index(language) + 1], text)
        return _MARKED_NUMBER.sub(lambda number: number[1].translate(NUMBER_SYMBOLS[language]), text)

    return Message.built(text_in)


def missing_value(what: str) -> Message:
    """What a model passed to `required`, in every language. The words of a workspace's own rule stay as they are."""
    return Message.built(lambda language: translations(language).pgettext(MISSING_CONTEXT, what))


@cache
def _literal(quoted: str) -> str:
    texts = (_numbered(translations(language).pgettext(CONTEXT, sql_text(quoted))) for language in _ORDER)
    return "'" + (_START + _NEXT.join(texts) + _END).replace("'", "''") + "'"


def _numbered(text: str) -> str:
    """Numbers the placeholders, so that all the languages take the same values. One with a format is a number."""
    places, parts = count(), []
    for words, name, spec, _ in Formatter().parse(text):
        parts.append(words)
        if name is not None:
            place = name or next(places)
            parts.append(f"{_NUMBER}{{{place}:{spec}}}{_NUMBER}" if spec else f"{{{place}}}")
    return "".join(parts)

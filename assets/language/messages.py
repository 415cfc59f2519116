"""Messages: strings for the user that also hold their translations.

A note is written during a run, stored in the draft, and read later, perhaps by someone with another language. So a
message is translated into all the languages when it is made.
"""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from numbers import Real
from string import Formatter
from typing import Any, Self

from assets.language.catalogues import translations
from assets.language.choice import LANGUAGES, SOURCE_LANGUAGE, current_language, using_language

NUMBER_SYMBOLS = {"en": {}, "es": str.maketrans(".,", ",.")}  # 1,234.5 is 1.234,5 in Spanish


class Message(str):
    """A string in the current language, which also holds its `texts` in all the languages.

    `+`, `joined`, `composed` and the placeholders of `tr` keep all the languages. Any other operation on strings, an
    f-string too, gives a plain string in the current language.
    """

    texts: dict[str, str]

    def __new__(cls, texts: Mapping[str, str]) -> Self:
        """`texts` is by language, as in `{"es": "Energía", "en": "Energy"}`. English stands in for a missing one."""
        complete = {language: str(texts.get(language, texts[SOURCE_LANGUAGE])) for language in LANGUAGES}
        message = super().__new__(cls, complete[current_language()])
        message.texts = complete
        return message

    @classmethod
    def built(cls, text_in: Callable[[str], str]) -> Self:
        """The message whose text in each language is what the function returns for that language."""
        return cls({language: text_in(language) for language in LANGUAGES})

    def __add__(self, other: str) -> "Message":
        return joined("", [self, other]) if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> "Message":
        return joined("", [other, self]) if isinstance(other, str) else NotImplemented

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.texts,)


def tr(text: str, /, context: str | None = None, **values: object) -> Message:
    """Translates a text and fills its placeholders, as in `tr("{unit} offers {mw:,.1f} MW.", unit=unit, mw=mw)`.

    Numbers are written as each language writes them. `context` tells apart two uses of the same English word.
    """

    def text_in(language: str) -> str:
        catalogue = translations(language)
        return _filled(catalogue.pgettext(context, text) if context else catalogue.gettext(text), values, language)

    return Message.built(text_in)


def tr_plural(singular: str, plural: str, count: int, /, **values: object) -> Message:
    """Like `tr`, for a text that depends on a count, as in `tr_plural("{count} note", "{count:,} notes", 3)`."""
    values = {"count": count, **values}
    return Message.built(
        lambda language: _filled(translations(language).ngettext(singular, plural, int(count)), values, language)
    )


def composed(template: str, /, **values: object) -> Message:
    """Fills a template that has no words to translate, as in `composed("{a:,} × {b:,}", a=mwh, b=price)`."""
    return Message.built(lambda language: _filled(template, values, language))


def joined(separator: str, items: Iterable[str]) -> Message:
    """Like `separator.join(items)`, but it keeps every language of the separator and the items."""
    listed = list(items)
    return Message.built(
        lambda language: in_language(separator, language).join(in_language(item, language) for item in listed)
    )


def in_language(text: str, language: str | None = None) -> str:
    """A message's text in that language, or in the current one. A plain string is the same in every language."""
    return text.texts[language or current_language()] if isinstance(text, Message) else text


def message_of(error: BaseException) -> str:
    """Like `str(error)`, but it keeps every language of an error that was raised with a message."""
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], Message) else str(error)


class _LocalFormatter(Formatter):
    def __init__(self, language: str) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, BaseException):
            value = message_of(value)
        if isinstance(value, Message):
            value = value.texts[self._language]
        text = format(value, format_spec)
        return text.translate(NUMBER_SYMBOLS[self._language]) if isinstance(value, Real | Decimal) else text


def _filled(template: str, values: Mapping[str, object], language: str) -> str:
    with using_language(language):  # a value's `__str__` may translate too
        return _LocalFormatter(language).vformat(template, (), values)

"""Stores messages in JSON without losing a language.

Each value is written in English, where programs expect it, and the other languages go under `translations`:

    {"line": 4, "cause": "It is empty.", "translations": {"es": {"cause": "Está vacío."}}}
"""

from typing import Any

from assets.language.choice import LANGUAGES, SOURCE_LANGUAGE
from assets.language.messages import Message, in_language

_KEY = "translations"


def to_record(values: dict[str, Any]) -> dict[str, Any]:
    """Any value may be a message, or a list of messages. The result is the same whatever the current language is."""
    record = {key: _in(value, SOURCE_LANGUAGE) for key, value in values.items()}
    others = {
        language: {key: text for key, value in values.items() if (text := _in(value, language)) != record[key]}
        for language in LANGUAGES
    }
    translations = {language: texts for language, texts in others.items() if texts}
    return record | {_KEY: translations} if translations else record


def from_record(record: dict[str, Any]) -> dict[str, Any]:
    """The values that `to_record` was given. What an early version stored has no translations, and stays in English."""
    values = {key: value for key, value in record.items() if key != _KEY}
    translations = record.get(_KEY, {})
    for key in {key for texts in translations.values() for key in texts}:
        forms = {SOURCE_LANGUAGE: record[key]} | {
            code: texts[key] for code, texts in translations.items() if key in texts
        }
        if isinstance(record[key], list):
            values[key] = [Message(dict(zip(forms, texts, strict=True))) for texts in zip(*forms.values(), strict=True)]
        else:
            values[key] = Message(forms)
    return values


def _in(value: Any, language: str) -> Any:
    if isinstance(value, list):
        return [_in(item, language) for item in value]
    return in_language(value, language) if isinstance(value, Message) else value

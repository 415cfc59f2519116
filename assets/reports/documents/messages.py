"""Puts messages into a document: a run's notes, and the steps of explanations.

A message is written for whoever edits the inputs, so it may name things as they are typed. A Spanish document has other
readers too, and names those things in words. Paths and the user's own codes stay as they are.
"""

import re
from datetime import date

from assets.language import Message, in_language
from assets.reports.documents.details import Details
from assets.reports.documents.edition import Edition
from assets.reports.documents.language import Language
from assets.workspace.month import Month

_APART = r"(?<![\w/.-])(?:{})(?![\w/-]|\.\w)"  # a word that is not part of a path, or of a longer code
_ONE_WORD_CODES = "coal|biofuel|peak|rest|valley|primary|secondary|operating|cold|contingent|reliability"
_CODE = re.compile(_APART.format(rf"[a-z]+(?:_[a-z0-9]+)+|{_ONE_WORD_CODES}"))
_PERIOD = re.compile(_APART.format(r"(day|week)-(\d{4}-\d\d-\d\d)|season-(\d{4}-\d\d)"))


def notices(edition: Edition) -> list[str]:
    """The notes that the run left, each after the file that it is about."""
    say, details = edition.say, Details(edition)

    def in_words(found: re.Match[str]) -> str:
        if (code := found[0]) in details.users_codes:
            return code
        if code in edition.concepts:
            return edition.concept_title(code)
        return say.value(code).lower() if say.knows(code) else say.table(code)

    notes = []
    for notice in edition.snapshot.notices:
        cause = message_text(say, notice.cause)
        if say.code != "en" and isinstance(notice.cause, Message):  # an early version stored its notes only in English
            cause = _CODE.sub(in_words, cause)
        notes.append(f"{notice.file}: {cause}" if notice.file else cause)
    return notes


def message_text(say: Language, message: str) -> str:
    """A message in the document's language, with words for a period's name such as `day-2020-02-04`."""

    def in_words(found: re.Match[str]) -> str:
        kind, day, month = found.groups()
        try:
            if day:
                return say(f"{kind}_in_sentence", date=say.date(date.fromisoformat(day)))
            return say("season_in_sentence", month=say.month_in_sentence(Month.parse(month)))
        except ValueError:  # a user's code that only looks like a period
            return found[0]

    return _PERIOD.sub(in_words, in_language(message, say.code))

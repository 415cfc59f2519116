"""Numbers, times, units and despacho's codes, as a reader of either language expects them."""

import re
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache

from assets.language import Message, composed, joined, tr
from assets.reports.documents.language import Language
from assets.workspace.schemas import BUILT_IN_ACCOUNTS
from assets.workspace.snapshots import Snapshot

_WIDE = Context(prec=60, rounding=ROUND_HALF_UP)
_DATE_FORMATS = {"en": "%Y-%m-%d", "es": "%d/%m/%Y"}
_MONTH_FORMATS = {"en": "%Y-%m", "es": "%m/%Y"}
_SPANISH_SYMBOLS = str.maketrans(".,", ",.")
# The codes that documents have no word for, or whose word there does not fit inside a sentence.
_WORDS = {
    "at": tr("at", context="a node"),
    "regulating": tr("regulating", context="reserve"),
    "top_up": tr("spinning-reserve top-up"),
    "called_base": tr("base pay of called reserve"),
    "injection": tr("injection", context="meter"),
    "withdrawal": tr("withdrawal", context="meter"),
    "excused": tr("excused", context="outage"),
    "load_shedding": tr("load shedding"),
    "reserve": tr("reserve", context="shortage"),
}


def number(value: Decimal | int) -> Message:
    """A figure with no trailing zeros. It has up to six decimal places, or up to nine if it is below 1."""
    places = Decimal("1e-6") if abs(Decimal(value)) >= 1 else Decimal("1e-9")
    text = f"{_WIDE.plus(Decimal(value).quantize(places, context=_WIDE)):,f}".rstrip("0").rstrip(".")
    return Message({"en": text, "es": text.translate(_SPANISH_SYMBOLS)})


def money(amount: Decimal) -> Message:
    return composed("{amount:,.2f}", amount=amount)


def moment(when: date) -> Message:
    """A day, or a time to the minute."""
    clock = " %H:%M" if isinstance(when, datetime) else ""
    return Message({language: when.strftime(form + clock) for language, form in _DATE_FORMATS.items()})


def month_name(first_day: date) -> Message:
    return Message({language: first_day.strftime(form) for language, form in _MONTH_FORMATS.items()})


def per(numerator: str, denominator: str) -> Message:
    """A price's unit, such as ARS/MWh."""
    return joined("/", [numerator, denominator])


@cache
def _language(code: str) -> Language:
    return Language(code)


def word(code: str) -> Message:
    """One of despacho's codes in words that fit inside a sentence. Any other text stays as it is."""
    if code in _WORDS:
        return Message(_WORDS[code].texts)

    def text_in(language: str) -> str:
        text = _language(language).value(code)
        return text[0].lower() + text[1:] if text != code and text[1:2].islower() else text

    return Message.built(text_in)


def party_name(snapshot: Snapshot, code: str) -> str:
    """A fund's or an account's title. An agent or a unit goes by its code."""
    for rule in snapshot.own_rules:
        if code in rule["accounts"]:
            return Message(rule["accounts"][code])
    return Message.built(lambda language: _language(language).value(code)) if code in BUILT_IN_ACCOUNTS else code


def concept_title(snapshot: Snapshot, concept: str) -> Message:
    return Message(snapshot.manifest["concepts"][concept]["title"])


def detail_words(snapshot: Snapshot, detail: str) -> Message:
    """A built-in term's `detail`, which is codes, dates and names with spaces between them."""

    def in_words(part: str) -> str:
        if re.fullmatch(r"\d{4}-\d\d(-\d\d)?", part):
            try:
                return (
                    moment(date.fromisoformat(part)) if len(part) > 7 else month_name(date.fromisoformat(f"{part}-01"))
                )
            except ValueError:  # a user's code that only looks like a date
                return part
        if "_" in part and part in snapshot.manifest["concepts"]:
            return concept_title(snapshot, part)
        return word(part) if part.islower() else part

    return joined(" ", map(in_words, detail.split()))


def result_name(snapshot: Snapshot) -> Message:
    if snapshot.revision:
        return tr("{period} revision {number}", period=str(snapshot.month), number=snapshot.revision)
    return tr("{period} draft", period=str(snapshot.month))

"""The units of columns and parameters, as a user reads them."""

from assets.language import Message, in_language, tr

_WORDED = {
    "0 or 1": tr("0 or 1"),
    "count": tr("count", context="unit"),
    "day of month": tr("day of month"),
    "days": tr("days", context="unit"),
    "hour of day": tr("hour of day"),
    "kcal per unit": tr("kcal per unit"),
    "minutes": tr("minutes", context="unit"),
    "month of year": tr("month of year"),
    "share": tr("share", context="unit"),
    "US$ per t or m³": tr("US$ per t or m³"),
    "currency per unit": tr("{currency} per unit", currency="currency"),
    **{f"{each}/MW a month": tr("{currency}/MW a month", currency=each) for each in ("currency", "$", "US$")},
}


def unit_in_words(unit: str, currency: str | None) -> Message:
    """A unit with the market's currency, if that is known. For example, `currency/MWh` becomes `ARS/MWh`."""
    worded, money = _WORDED.get(unit, unit), currency or tr("the market's currency")
    return Message.built(
        lambda language: in_language(worded, language).replace("currency", in_language(money, language))
    )

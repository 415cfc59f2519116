"""Recognises units of measure and currencies in headings, titles and number formats, in English or Spanish."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

MARKET = "currency"  # how a column's unit names the market's currency
_CURRENCIES = {
    MARKET: "currency moneda",
    "$": "$",
    "ARS": "ars ar$ $ar ars$ pesos",
    "USD": "usd us$ u$s u$d u$ $us usd$ dolar dolares dollar dollars",
    "BOB": "bob bs bolivianos",
    "EUR": "eur € euro euros",
    "GBP": "gbp £",
    "BRL": "brl r$",
    **{code: code.lower() for code in ("CLP", "PYG", "UYU", "MXN", "COP")},
}
_NOT_WRITTEN_WITH_A_DOLLAR_SIGN = {"BOB", "EUR", "GBP", "BRL", "PYG"}
# For each dimension: its units, and their other spellings.
_MEASURES = {
    "electric": dict.fromkeys(("wh", "kwh", "mwh", "gwh", "twh", "w", "kw", "mw", "gw", "kva", "mva"), "")
    | dict.fromkeys(("kvar", "mvar", "kvarh", "mvarh"), ""),
    "heat": dict.fromkeys(("kcal", "gcal", "btu", "mmbtu", "kj", "mj", "gj"), ""),
    "amount": {"t": "tn ton tonelada toneladas tonne", "kg": "", "l": "litro litros", "gal": "", "bbl": ""}
    | dict.fromkeys(("m3", "dam3", "hm3"), "")
    | {"unit": "unidad"},
    "time": {"s": "seg segundos seconds", "min": "minutos minutes", "h": "hs hr hrp hora horas hour hours"}
    | {"day": "dia dias days", "month": "mes", "year": "ano"},
    "ratio": {"%": "porcentaje percent", "share": "pu fraccion fraction"},
    "other": {"hz": "", "°c": "oc", "°f": ""},
}
_SCALES = {"miles", "mil", "millones", "thousand", "thousands", "million", "millions", "mm", "1000", "x1000", "000"}
_SCALES |= {"centavos", "ctvs", "cents", "k$", "m$", "mm$", "kusd", "musd", "mmusd", "mus$", "mmus$", "mu$s"}
_LINKS = {"/", "de", "of", "en", "in", "por", "per", "a", "al", "or", "o", "x"}
# In a title these are ordinary words unless they follow a unit. `horas de punta` states no unit, but `MW/h` does.
_WEAK = {MARKET, "w", "t", "l", "gal", "unit", "share", "°c", *_MEASURES["time"]}

_CURRENCY_OF = {word: code for code, words in _CURRENCIES.items() for word in words.split()}
_MEASURE_OF = {w: unit for units in _MEASURES.values() for unit, more in units.items() for w in (unit, *more.split())}
_DIMENSION_OF = {unit: dimension for dimension, units in _MEASURES.items() for unit in units}
_TOKEN = re.compile(r"[a-z]+\d[a-z\d]*|[a-z$°]+|\d+(?:[.,]\d+)*|[/%€£(:]")


@dataclass(frozen=True)
class Unit:
    """A parsed unit. For example, `miles de US$/MWh` has the currency USD and the measure mwh, and is scaled."""

    currencies: tuple[str, ...]
    measures: tuple[str, ...]
    is_scaled: bool

    @property
    def is_percent(self) -> bool:
        return self.measures == ("%",)

    @property
    def dimensions(self) -> tuple[str, ...]:
        return tuple(_DIMENSION_OF[each] for each in self.measures)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """Parses a text that is a unit and nothing else, such as `en $/MWh`. Returns None for any other text."""
    words = [word for word in _tokens(text) if word not in "(:"]
    if all(map(_is_unit_word, words)) and any(word not in _LINKS for word in words):
        return _unit(words)
    return None


def units_in(title: str) -> Iterator[Unit]:
    """The units that a title states. The unit of a quantity, as in `Central de 120 MW` or `$ 60`, does not count."""
    words, start = _tokens(title), 0
    while start < len(words):
        end = start + 1
        if _begins_unit(words, start):
            while end < len(words) and _continues_unit(words[end - 1], words[end]):
                end += 1
            is_amount = words[end - 1] in _CURRENCY_OF and end < len(words) and _is_quantity(words[end])
            if not is_amount and not (start and _is_quantity(words[start - 1])):
                yield _unit(words[start:end])
        start = end


def fits(stated: Unit, unit: str, currency: str | None) -> bool:
    """Whether figures in the stated unit are in a column's unit. A currency alone fits any price in that currency."""
    wanted = parse_unit(unit) or Unit((), ("share",), False)
    if stated.is_scaled or not _currencies_fit(stated.currencies, wanted.currencies, currency):
        return False
    choices = [(each,) for each in wanted.measures] if " or " in unit else []
    return stated.measures in ((), wanted.measures, *choices)


def concerns(stated: Unit, unit: str) -> bool:
    """Whether a unit in a title could apply to a column with that unit.

    `en kWh` cannot apply to a price or a volume.
    """
    wanted = parse_unit(unit)
    if not wanted:
        return False
    if not stated.measures:
        return len(stated.currencies) <= len(wanted.currencies)
    if "unit" in wanted.measures:  # each fuel has a unit of its own
        return False
    dimensions = wanted.dimensions[:1] if " or " in unit else wanted.dimensions
    return len(stated.currencies) == len(wanted.currencies) and stated.dimensions == dimensions


def may_be_pesos(stated: Unit, unit: str, currency: str | None) -> bool:
    """Whether a bare `$` heads a column of US dollars, in a market whose own currency is also written `$`."""
    has_the_sign = currency and currency_code(currency) not in {"USD", *_NOT_WRITTEN_WITH_A_DOLLAR_SIGN}
    return bool(has_the_sign) and stated.currencies == ("$",) and unit.startswith("US$")


def currency_code(currency: str) -> str:
    """A currency's ISO code. For example, `US$` and `dólares` both give `USD`."""
    return _CURRENCY_OF.get("".join(_tokens(currency)), currency.upper())


def _currencies_fit(stated: tuple[str, ...], wanted: tuple[str, ...], market: str | None) -> bool:
    def is_same(said: str, meant: str) -> bool:
        if said == meant or (meant == MARKET and market is None):
            return True
        meant = currency_code(market or "") if meant == MARKET else meant
        return said == meant or ("$" in (said, meant) and not {said, meant} & _NOT_WRITTEN_WITH_A_DOLLAR_SIGN)

    if len(stated) == 1:  # an exchange rate may be headed by either of its currencies
        return any(is_same(stated[0], each) for each in wanted)
    return not stated or (len(stated) == len(wanted) and all(map(is_same, stated, wanted)))


def _tokens(text: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).casefold()
    plain = re.sub(r"\bbs\.? ?as\b", "buenos aires", plain.replace("^", "").replace("p.u", "pu").replace("_", " "))
    return _TOKEN.findall(re.sub(r"\b1[.,]000\b", "1000", plain))


def _is_unit_word(word: str) -> bool:
    return word in _CURRENCY_OF or word in _MEASURE_OF or word in _SCALES or word in _LINKS


def _is_quantity(word: str) -> bool:
    return word[0].isdigit() and not re.fullmatch(r"(19|20)\d\d|0\d", word)  # a year or a month is no quantity


def _begins_unit(words: list[str], place: int) -> bool:
    word, before = words[place], words[place - 1] if place else ""
    if word in ("1000", "000", "mil", "mm"):  # not in `1000 MW` or `dd/mm/aa`
        return before in ("x", "en", "in") or (before == "(" and word == "000")
    if word in ("porcentaje", "percent", "bob", "cop"):  # these words have other meanings too
        return before in ("en", "in", "(", "moneda", "currency") or words[place - 2 : place] == ["moneda", ":"]
    return _is_unit_word(word) and word not in _LINKS and (_CURRENCY_OF.get(word) or _MEASURE_OF.get(word)) not in _WEAK


def _continues_unit(before: str, word: str) -> bool:
    if before in ("/", "por", "per") or before in _SCALES or before in ("de", "of"):
        return _is_unit_word(word) and word not in _LINKS - {"de", "of"}
    if word in ("por", "per"):  # not in `MW por hora`, which means each hour's MW
        return before in _CURRENCY_OF
    return word == "/" or (before in ("kw", "mw") and _MEASURE_OF.get(word) in ("h", "month"))


def _unit(words: list[str]) -> Unit:
    measures: list[str] = []
    for measure in (_MEASURE_OF[word] for word in words if word in _MEASURE_OF):
        if measure == "h" and measures and f"{measures[-1]}h" in _DIMENSION_OF:  # MW·h, and MW/h as people write MWh
            measures[-1] += "h"
        elif measure in _MEASURES["time"] and measures and measures[-1].endswith("wh"):
            continue  # `kWh por hora` is still energy
        elif measure != "month" or len(words) == 1:  # amounts are by the month anyway
            measures.append(measure)
    currencies = [_CURRENCY_OF[word] for word in words if word in _CURRENCY_OF]
    if "/" not in words:  # `pesos ($)` names one currency
        currencies = [each for each in currencies if each != "$"][:2] or currencies[:1]
    return Unit(tuple(currencies), tuple(measures), any(word in _SCALES for word in words))

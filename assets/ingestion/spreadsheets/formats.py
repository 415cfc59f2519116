"""Number formats that change what a cell means: `0%`, `00000`, `0.00E+00`, `"US$" 0.00`."""

import re
from functools import lru_cache

# Quoted text, an escaped character, a currency as in `[$USD-409]`, other brackets, padding, or any one character.
_PIECE = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([eE][+-]|.)', re.DOTALL)


@lru_cache(maxsize=1024)
def _pieces(code: str) -> list[tuple[str, bool]]:
    """Splits the format for positive numbers into pieces. Each comes with whether it is literal text."""
    pieces = []
    for quoted, escaped, currency, plain in _PIECE.findall(re.sub("(?i)general", "#", code)):
        if plain == ";":
            break
        if text := quoted or escaped or currency or plain:
            pieces.append((text, not plain or plain in "$€£-+() "))
    return pieces


def _pattern(code: str) -> str:
    return "".join(text for text, is_literal in _pieces(code) if not is_literal)


def label(code: str) -> str:
    """The text that the format shows beside the digits."""
    return "".join(text if is_literal else " " for text, is_literal in _pieces(code)).strip()


def is_percent(code: str) -> bool:
    return "%" in _pattern(code)


def is_scientific(code: str) -> bool:
    return bool(re.search("[eE][+-]", _pattern(code)))


def changes_meaning(code: str) -> bool:
    if re.search("[dmyhsDMYHS]", _pattern(code)):  # calamine reads dates and times
        return False
    return is_percent(code) or is_scientific(code) or bool(label(code)) or _pattern(code).startswith("00")


def shown_digits(code: str, number: int) -> str:
    """A whole number as its format shows it: 123 is `00123` under `00000`, and `M-0123` under `"M-"0000`."""
    if not re.fullmatch("[0#]+", _pattern(code)) or number < 0:
        return str(number)
    digits, shown, places = list(str(number)), [], len(_pattern(code))
    for text, is_literal in reversed(_pieces(code)):
        if is_literal:
            shown.append(text)
            continue
        places -= 1
        shown.append(digits.pop() if digits else text.strip("#"))
        if not places:
            shown.append("".join(digits))
    return "".join(reversed(shown)).strip()

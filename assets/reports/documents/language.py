"""The words of each language, and how it writes numbers and dates."""

import tomllib
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from assets.workspace.market import LANGUAGES
from assets.workspace.month import Month

WORDS = tomllib.loads(Path(__file__).with_name("words.toml").read_text(encoding="utf-8"))


class Language:
    def __init__(self, code: str) -> None:
        self.code, self._index = code, LANGUAGES.index(code)
        self.date_format = self("date_format")
        self.separators = self("decimal_separator") + self("thousands_separator")
        self._to_local_symbols = str.maketrans(".,-", f"{self.separators}−")

    def __call__(self, key: str, **values: object) -> str:
        """The text that words.toml has under this key, with its placeholders filled in."""
        return str(WORDS[key][self._index]).format(**values)

    def value(self, text: str) -> str:
        """Translates one of despacho's codes, or several separated by spaces. Do not pass it a user's text."""
        return " ".join(WORDS["values"].get(word, [word, word])[self._index] for word in text.split())

    def number(self, value: Decimal | float, places: int) -> str:
        # Adding zero turns -0.00 into 0.00.
        rounded = Decimal(str(value)).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
        return f"{rounded:,f}".translate(self._to_local_symbols)

    def date(self, moment: date) -> str:
        return moment.strftime(f"{self.date_format} %H:%M" if isinstance(moment, datetime) else self.date_format)

    def month(self, month: Month) -> str:
        """The month as a heading, such as "Febrero de 2020"."""
        return self.month_in_sentence(month).capitalize()

    def month_in_sentence(self, month: Month) -> str:
        """The month as it is written inside a sentence, such as "febrero de 2020"."""
        name = self("month_names").split()[month.start.month - 1]
        return self("month_and_year", month=name, year=month.start.year)

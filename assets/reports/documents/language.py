"""The words of each language, and how it writes numbers and dates."""

import tomllib
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Any

from assets.language import LANGUAGES
from assets.workspace.month import Month
from assets.workspace.period import Kind, Period
from assets.workspace.schemas.spanish_names import SPANISH_NAMES


def _words() -> dict[str, Any]:
    common, programmes = (
        tomllib.loads(Path(__file__).with_name(name).read_text(encoding="utf-8"))
        for name in ("words.toml", "programme_words.toml")
    )
    return common | programmes | {"values": common["values"] | programmes["values"]}


WORDS = _words()


class Language:
    def __init__(self, code: str, accounts: dict[str, dict[str, str]] | None = None) -> None:
        """`accounts` has the titles, by language, of the accounts that the workspace's own rules add."""
        self.code, self._index = code, LANGUAGES.index(code)
        own = {account: [titles[each] for each in LANGUAGES] for account, titles in (accounts or {}).items()}
        self._values = own | WORDS["values"] if own else WORDS["values"]
        self.date_format = self("date_format")
        self.separators = self("decimal_separator") + self("thousands_separator")
        self._to_local_symbols = str.maketrans(".,-", f"{self.separators}−")

    def __call__(self, key: str, **values: object) -> str:
        """The text that words.toml has under this key, with its placeholders filled in."""
        return str(WORDS[key][self._index]).format(**values)

    def value(self, text: str) -> str:
        """Translates one of despacho's codes, or several separated by spaces. Do not pass it a user's text."""
        return " ".join(self._values.get(word, [word, word])[self._index] for word in text.split())

    def knows(self, code: str) -> bool:
        """Whether `value` has words for this code."""
        return code in self._values

    def table(self, name: str) -> str:
        """The name of an input table in this language. A table of an own rule keeps its name."""
        return SPANISH_NAMES.get(name, name) if self.code == "es" else name

    def number(self, value: Decimal | float, places: int) -> str:
        # Adding zero turns -0.00 into 0.00.
        rounded = Decimal(str(value)).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
        return f"{rounded:,f}".translate(self._to_local_symbols)

    def short_day(self, day: date) -> str:
        """A column's heading, such as "lun 03/02"."""
        return f"{self('day_names').split()[day.weekday()][:3]} {day.strftime(self('day_and_month'))}"

    def date(self, moment: date) -> str:
        return moment.strftime(f"{self.date_format} %H:%M" if isinstance(moment, datetime) else self.date_format)

    def period(self, period: Period) -> str:
        """The period as a heading, such as "Febrero de 2020" or "Semana 6, del 03/02/2020 al 09/02/2020"."""
        day = period.named_date
        if period.kind == Kind.WEEK:
            last = self.date(day + timedelta(days=6))
            return self("week_heading", number=day.isocalendar().week, first=self.date(day), last=last)
        if period.kind in (Kind.DAY, Kind.RESULTS):
            return f"{self('day_names').split()[day.weekday()].capitalize()} {self.date(day)}"
        return self.month(period.first)

    def month(self, month: Month) -> str:
        """The month as a heading, such as "Febrero de 2020"."""
        return self.month_in_sentence(month).capitalize()

    def month_in_sentence(self, month: Month) -> str:
        """The month as it is written inside a sentence, such as "febrero de 2020"."""
        name = self("month_names").split()[month.start.month - 1]
        return self("month_and_year", month=name, year=month.start.year)

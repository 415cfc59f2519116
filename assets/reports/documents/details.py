"""Puts a term's `detail`, or a requirement's `subject`, into words.

A detail mixes despacho's codes with dates and with the user's codes, as in `operating spinning RED-NORTE`. Nothing in
it marks which is which, so the user's codes are looked up in the tables that declare them, and are kept as they are.
"""

import re
from datetime import date
from functools import cached_property

from assets.reports.documents.edition import Edition

_DECLARED_CODES = {
    "agents": ("agent",),
    "units": ("unit",),
    "nodes": ("node", "area"),
    "contracts": ("contract",),
    "restrictions": ("restriction",),
    "border_offers": ("offer",),
}
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_DECIMAL = re.compile(r"\d+\.\d+")
_HAS_NO_WORDS = re.compile(r"[\W\d]*")


class Details:
    def __init__(self, edition: Edition) -> None:
        self._edition = edition

    def in_words(self, detail: str, is_of_own_rule: bool = False) -> str:
        """An own rule's detail is its author's text. It is translated only if all its words are known codes."""
        parts = self._parts(detail)
        if is_of_own_rule and not all(map(self._is_known, parts)):
            return detail
        return " ".join(part if part in self.users_codes else self._translated(part) for part in parts)

    def _parts(self, detail: str) -> list[str]:
        """The detail's words. A user's code that has spaces stays in one piece."""
        words, parts = detail.split(" "), []
        while words:
            longest = next((n for n in range(len(words), 1, -1) if " ".join(words[:n]) in self.users_codes), 1)
            parts.append(" ".join(words[:longest]))
            del words[:longest]
        return parts

    def _is_known(self, part: str) -> bool:
        return part in self.users_codes or self._edition.say.knows(part) or bool(_HAS_NO_WORDS.fullmatch(part))

    def _translated(self, word: str) -> str:
        say = self._edition.say
        if word in self._edition.concepts:
            return self._edition.concept_title(word)
        if _DECIMAL.fullmatch(word):
            return word.replace(".", say.separators[0])
        if _DATE.fullmatch(word):
            try:
                return say.date(date.fromisoformat(word))
            except ValueError:
                return word
        return say.value(word)

    @cached_property
    def users_codes(self) -> set[str]:
        return {
            code
            for table, columns in _DECLARED_CODES.items()
            if self._edition.has_rows(f"inputs.{table}")
            for row in self._edition.query(f"select distinct {', '.join(columns)} from inputs.{table}")
            for code in row
        }

"""Reads a rule's `rule.toml`: when the rule applies, and what it does to the built-in charges."""

import re
import tomllib
from typing import Annotated, Any, Self

from pydantic import AfterValidator, PlainValidator, StrictBool, model_validator

from assets.language import tr
from assets.workspace.market import invalid_toml, line_of_setting
from assets.workspace.month import Month
from assets.workspace.own_rules.forms import Form, Name, Place, Text, parse

FILE = "rule.toml"


def _account_code(code: str) -> str:
    if code in Settings.model_fields:
        raise ValueError(
            tr("{code} stands below [accounts], so it is read as an account. Move it above that line.", code=code)
        )
    if not re.fullmatch(r"[A-Z][A-Z0-9_]{0,79}", code):
        raise ValueError(
            tr("{code!r} cannot be an account's code. Use capital letters, digits and underscores.", code=code)
        )
    return code


_Month = Annotated[Month, PlainValidator(lambda value: Month.parse(str(value)))]


class Settings(Form):
    title: Text
    first_month: _Month
    last_month: _Month | None = None
    replaces: list[Name] = []
    switches_off: list[Name] = []
    overrides: list[Name] = []  # the built-in parameters that it gives values to
    stands_alone: StrictBool = False
    accounts: dict[Annotated[str, AfterValidator(_account_code)], Text] = {}
    note: Text | None = None
    not_covered: list[Text] = []
    usd_rate: Name | None = None  # the parameter at whose value documents also show amounts in US dollars

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.last_month and self.last_month < self.first_month:
            raise ValueError(tr("last_month is before first_month."))
        if both := set(self.replaces) & set(self.switches_off):
            raise ValueError(tr("{name} is listed under both replaces and switches_off.", name=min(both)))
        return self

    def without_months(self) -> dict[str, Any]:
        """The settings that have an effect on a month in which the rule is in force."""
        return self.model_dump(exclude={"first_month", "last_month"})


def _nearest_first(place: Place) -> Place:
    """An account has a line of its own, below that of `[accounts]`. Any other setting is found by its first key."""
    return [*place[1:2], *place] if place and place[0] == "accounts" else place


def read_settings(file: str, text: str) -> Settings:
    def line_of(place: Place) -> int | None:
        return next(filter(None, (line_of_setting(text, str(key)) for key in _nearest_first(place))), None)

    try:
        given = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise invalid_toml(file, error) from None
    return parse(Settings, given, file, line_of)

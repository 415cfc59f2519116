"""What a rule's `rule.toml` and yml files have in common: names, texts in two languages, and how faults are told."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, StringConstraints, ValidationError, model_validator

from assets.language import LANGUAGES
from assets.workspace.database import connect
from assets.workspace.problems import Problem, UserError, suggestion

REFERENCE = "docs/own-rules-reference.md"
Place = Sequence[str | int]  # the keys and positions that lead to a value, such as ("models", 0, "name")
_Parsed = TypeVar("_Parsed", bound="Form")


class Form(BaseModel):
    """A group of settings. An unknown one is refused, because ignoring it could change an amount in silence."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _has_known_settings(cls, given: Any) -> Any:
        if given is None:  # a yml key with nothing under it
            return {}
        for key in given if isinstance(given, dict) else ():
            if key not in cls.model_fields:
                raise _UnknownSettingError(str(key), list(cls.model_fields))
        return given


class _UnknownSettingError(ValueError):
    def __init__(self, key: str, known: list[str]) -> None:
        super().__init__(key)
        self.key, self.known = key, known


def name_fault(name: str) -> str | None:
    """Why a table, column or parameter cannot have this name, or None if it can. Such names stand unquoted in SQL."""
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,62}", name):
        return (
            f"{name!r} cannot be a name. A name starts with a letter, and has up to 63 lower-case letters without "
            "accents, digits and underscores."
        )
    return f"{name} is a word of SQL, so it cannot be a name." if name in _sql_keywords() else None


@cache
def _sql_keywords() -> set[str]:
    sql = "select keyword_name from duckdb_keywords() where keyword_category <> 'unreserved'"
    with connect() as database:
        return {word for (word,) in database.execute(sql).fetchall()} - {"time", "timestamp", "position"}


def _checked_name(name: str) -> str:
    if fault := name_fault(name):
        raise ValueError(fault)
    return name


Name = Annotated[str, AfterValidator(_checked_name)]
Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000)]


class Text(Form):
    """A text in Spanish and in English. A text that is given in one language stands for both."""

    es: Words
    en: Words

    @model_validator(mode="before")
    @classmethod
    def _in_both_languages(cls, given: Any) -> Any:
        if isinstance(given, dict) and len(given) == 1 and given.keys() <= set(LANGUAGES):
            (given,) = given.values()
        return dict.fromkeys(LANGUAGES, given) if isinstance(given, str) else given


def parse(form: type[_Parsed], given: object, file: str, line_of: Callable[[Place], int | None]) -> _Parsed:
    """Checks settings against their form. Raises `UserError` with the file and line of each fault."""
    try:
        return form.model_validate(given)
    except ValidationError as error:
        raise UserError(*(_problem(dict(fault), file, line_of) for fault in error.errors())) from None


def _problem(fault: dict[str, Any], file: str, line_of: Callable[[Place], int | None]) -> Problem:
    place, error = fault["loc"], fault.get("ctx", {}).get("error")
    setting = ".".join(part for part in place if isinstance(part, str) and part != "[key]") or "The file"
    remedy = f"{REFERENCE} describes each setting."
    if isinstance(error, _UnknownSettingError):
        remedy = f"{suggestion(error.key, error.known)}The settings at this place are {', '.join(error.known)}."
        return Problem(file, line_of([*place, error.key]), f"A rule has no setting called {error.key}.", remedy)
    if error:
        cause = str(error)
    elif fault["type"] == "missing":
        cause = f"{setting} is missing."
    elif fault["type"] in ("model_type", "dict_type"):
        cause = f"{setting} must be a group of settings, each with its name."
    else:
        cause = f"{setting} is not right: {fault['msg'].replace('Input should', 'it should')}."
    return Problem(file, line_of(place), cause, remedy)

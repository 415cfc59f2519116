"""What a rule's `rule.toml` and yml files have in common: names, texts in two languages, and how faults are told."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, StringConstraints, ValidationError, model_validator

from assets.language import LANGUAGES, joined, message_of, tr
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
        return tr(
            "{name!r} cannot be a name. A name starts with a letter, and has up to 63 lower-case letters "
            "without accents, digits and underscores.",
            name=name,
        )
    return tr("{name} is a word of SQL, so it cannot be a name.", name=name) if name in _sql_keywords() else None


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
    setting = ".".join(part for part in place if isinstance(part, str) and part != "[key]") or tr("The file")
    if isinstance(error, _UnknownSettingError):
        remedy = suggestion(error.key, error.known) + tr(
            "The settings at this place are {names}.", names=", ".join(error.known)
        )
        return Problem(
            file, line_of([*place, error.key]), tr("A rule has no setting called {key}.", key=error.key), remedy
        )
    if error:
        cause = message_of(error)
    elif fault["type"] == "missing":
        cause = tr("{setting} is missing.", setting=setting)
    elif fault["type"] in ("model_type", "dict_type"):
        cause = tr("{setting} must be a group of settings, each with its name.", setting=setting)
    elif wanted := _wanted(fault["type"], fault.get("ctx", {})):
        cause = tr("{setting} is not right: {wanted}.", setting=setting, wanted=wanted)
    else:
        cause = tr("{setting} is not right.", setting=setting)
    return Problem(file, line_of(place), cause, tr("{reference} describes each setting.", reference=REFERENCE))


def _wanted(kind: str, details: dict[str, Any]) -> str | None:
    """What a value should have been, by the type of pydantic's error. Its own messages exist only in English."""
    if kind == "literal_error":
        return tr("it should be {values}", values=joined(tr(" or "), details["expected"].rsplit(" or ", 1)))
    if kind == "string_too_long":
        return tr("it should have at most {most} characters", most=details["max_length"])
    if kind == "string_too_short":
        return tr("it should not be empty")
    return {
        "string": tr("it should be a valid string"),
        "bool": tr("it should be a valid boolean"),
        "int": tr("it should be a valid integer"),
        "list": tr("it should be a valid list"),
    }.get(kind.split("_")[0])

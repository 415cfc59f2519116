"""What `despacho template` prints: the list of tables, and each table's columns, units and accepted values."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from textwrap import fill

from assets.language import in_language, tr
from assets.workspace.schemas.metering import READING_LIST
from assets.workspace.schemas.model import Column, Table, with_spanish
from assets.workspace.schemas.spanish_names import SPANISH_NAMES
from assets.workspace.schemas.units_in_words import unit_in_words
from assets.workspace.text import fold

_WIDTH = 110
_SENTENCE_END = re.compile(r"(?<!Res)(?<!art)(?<!arts)\. ")
_ARTICLES = re.compile(r" \([^()]*(§|Anexo|ROME|Res\.)[^()]*\)")


def list_of_tables(tables: Iterable[Table], given: Container[str]) -> str:
    """A line on each table. Those in `given` are marked."""
    lines = [
        _wrapped(_purpose(table), f"{'*' if table.name in given else ' '} {_name(table)}: ", indent=6)
        for table in (*tables, READING_LIST)
    ]
    marks = [tr("* marks the tables that inputs/ already has.")] if given else []
    advice = tr("To add a table to the workspace and see its columns, name it, as in `despacho template contracts`.")
    return "\n".join([*lines, "", *marks, advice])


def description(table: Table, currency: str, written: Mapping[str, str], given: Mapping[str, str]) -> str:
    """`written` has the templates that have just been written, and `given` the tables that were there before."""
    about = [in_language(table.meaning)]
    if table is READING_LIST:
        outcome = tr("Nothing was written. Meter files go under inputs/MONTH/smec/, with any names.")
    elif table.name in written:
        outcome = tr("Wrote {file}. It has no effect until it has rows.", file=written[table.name])
    else:
        outcome = tr("Nothing was written, because {place} already holds this table.", place=given[table.name])
    if table.when_absent:
        about.append(tr("Without it: {effect}.", effect=table.when_absent))
    elif table.read_by:
        about.append(tr("Every month needs it."))
    about += _key(table)
    columns = [line for column in table.columns for line in _column(column, currency)]
    return "\n".join([_wrapped(" ".join(about), f"{_name(table)}: ", indent=2), "", *columns, "", outcome])


def _name(table: Table) -> str:
    return with_spanish(table.name, (SPANISH_NAMES.get(table.name, "lecturas"),))


def _purpose(table: Table) -> str:
    """The first sentence of a table's meaning, without its articles."""
    return _SENTENCE_END.split(_ARTICLES.sub("", in_language(table.meaning)))[0].removesuffix(".") + "."


def _key(table: Table) -> list[str]:
    key = ", ".join(column.header for column in table.columns if column.name in table.key)
    if not table.span:
        return [tr("No two rows may have the same {key}.", key=key)]
    return [
        tr("Rows with the same {key} may not overlap in time.", key=key) if key else tr("Rows may not overlap in time.")
    ]


def _column(column: Column, currency: str) -> Iterator[str]:
    names = column.header if fold(column.header) == fold(column.name) else f"{column.header} ({column.name})"
    facts = [_holds(column, currency), *_limits(column)]
    if column.refers_to:
        facts.append(
            tr("listed in {tables}", tables=", ".join(dict.fromkeys(each.split(".")[0] for each in column.refers_to)))
        )
    if column.default is not None:
        facts.append(tr("{default} if empty", default=column.default))
    elif not column.required or column.may_be_empty:
        facts.append(tr("may be empty"))
    yield _wrapped("; ".join(facts), f"  {names}: ", indent=6)
    yield _wrapped(in_language(column.meaning), " " * 6, indent=6)
    if column.choices:
        values = "; ".join(_spellings(column, choice) for choice in column.choices)
        yield _wrapped(tr("Values: {values}.", values=values), " " * 6, indent=6)


def _spellings(column: Column, choice: str) -> str:
    """A value in the current language, followed by its other spellings."""
    first = column.spelling(choice)
    others = [each for each in (*column.choices[choice], choice) if fold(each) != fold(first)]
    return f"{first} ({', '.join(others)})" if others else first


def _holds(column: Column, currency: str) -> str:
    if column.unit == "share":
        return tr("a share, such as 0.05 or 5%")
    if column.unit:
        return tr("a number, in {unit}", unit=unit_in_words(column.unit, currency))
    if column.kind == "time":
        return {
            "month": tr("the first day of a month, such as 2020-02-01"),
            "day": tr("a date, such as 2020-02-29"),
            "hour": tr("a date and time on the hour, such as 2020-02-29 18:00"),
            "interval": tr("a date and time at which a spot interval begins, such as 2020-02-29 18:00"),
            "quarter": tr("a date and time on a quarter hour, such as 2020-02-29 18:15"),
            "minute": tr("a date and time, such as 2020-02-29 18:05"),
            "second": tr("a date and time, such as 2020-02-29 18:05:10"),
        }[column.step]
    return {
        "text": tr("text", context="what a column holds"),
        "choice": tr("one of the values below"),
        "choices": tr("any of the values below"),
        "number": tr("a number"),
        "ratio": tr("a number"),
        "integer": tr("a whole number"),
        "date": tr("a date, such as 2020-02-29"),
        "month": tr("a month, such as 2020-02"),
        "clock": tr("a time of day, such as 18:00"),
    }[column.kind]


def _limits(column: Column) -> list[str]:
    limits = (("≥", column.at_least), (">", column.above), ("≤", column.at_most))
    return [f"{sign} {value}" for sign, value in limits if value is not None]


def _wrapped(text: str, start: str, indent: int) -> str:
    return fill(text, _WIDTH, initial_indent=start, subsequent_indent=" " * indent, break_on_hyphens=False)

"""How an input table is declared. The reader, the checks, the templates and the docs all use these declarations."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from assets.language import Message
from assets.workspace import period
from assets.workspace.text import fold

Kind = Literal["text", "choice", "choices", "number", "ratio", "integer", "date", "time", "month", "clock"]
Step = Literal["month", "day", "hour", "interval", "quarter", "minute", "second"]

SQL_TYPES: dict[Kind, str] = {
    "text": "varchar",
    "choice": "varchar",
    "choices": "varchar[]",
    "number": "decimal(24,6)",
    "ratio": "decimal(24,12)",
    "integer": "integer",
    "date": "date",
    "time": "timestamp",
    "month": "date",
    "clock": "integer",  # minutes since midnight
}
_SQL_NAMES = {"from": "valid_from", "to": "valid_to", "end": "interval_end"}

# The runs that can read a table. Each is a country's name and a kind of period. Join them with `|`. A day's results
# read what a month does, a day what a week does, and an update what a season does.
Runs = frozenset[tuple[str, period.Kind]]
ARGENTINA_MONTH: Runs = frozenset({("argentina", period.Kind.MONTH)})
ARGENTINA_SEASON: Runs = frozenset({("argentina", period.Kind.SEASON)})
BOLIVIA_MONTH: Runs = frozenset({("bolivia", period.Kind.MONTH)})
BOLIVIA_SEASON: Runs = frozenset({("bolivia", period.Kind.SEASON)})
EVERY_RUN = ARGENTINA_MONTH | ARGENTINA_SEASON | BOLIVIA_MONTH | BOLIVIA_SEASON
# A week and a day read a month's tables anyway, unless a table says `is_after_the_fact`. This adds any other.
PROGRAMMES: Runs = frozenset({("argentina", period.Kind.WEEK), ("bolivia", period.Kind.WEEK)})
NO_RUN: Runs = frozenset()  # for a layout that is read like a table but is no input table, such as a meter file


def with_spanish(name: str, spanish: tuple[str, ...]) -> Message:
    """A name that is followed in Spanish by its first Spanish form, as in `capacity_mw (potencia)`."""
    is_alike = not spanish or fold(spanish[0]) == fold(name)
    return Message({"en": name, "es": name if is_alike else f"{name} ({spanish[0]})"})


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    meaning: str
    spanish: tuple[str, ...]  # other headers that are accepted for this column; a Spanish template has the first
    unit: str = ""
    required: bool = True  # whether the file must have this column
    may_be_empty: bool = False  # whether a cell of a required column may be empty
    default: Decimal | int | None = None
    at_least: int | None = None
    above: int | None = None
    at_most: int | None = None
    choices: dict[str, tuple[str, ...]] = field(default_factory=dict)  # each value's other spellings, Spanish first
    step: Step = "minute"
    refers_to: tuple[str, ...] = ()  # as "table.column"; a value must be in at least one of these

    @property
    def sql_name(self) -> str:
        return _SQL_NAMES.get(self.name, self.name)

    @property
    def header(self) -> Message:
        """The column's header in a template."""
        return Message({"en": self.name, "es": (*self.spanish, self.name)[0]})

    @property
    def label(self) -> Message:
        """The column's name in a message. A file may have either header, so Spanish gives both."""
        return with_spanish(self.name, self.spanish)

    def spelling(self, choice: str) -> Message:
        """One of the column's choices, as a user of each language would write it."""
        return Message({"en": choice, "es": (*self.choices[choice], choice)[0]})


@dataclass(frozen=True)
class Table:
    name: str
    meaning: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]  # unique; in a table with spans, unique at any one moment
    when_absent: str = ""  # what applies when the table is missing; empty if the table is required
    rule_set: str = ""  # the first rule set that reads the table; empty if all do
    is_for_dispatch: bool = False  # whether only the dispatch reads the table
    is_after_the_fact: bool = False  # whether it records or bills real operation, so that no programme reads it
    optional_span: tuple[str, str] | None = None  # two columns that bound a row in time; either may be empty
    dated_by: str = ""  # in an own rule's table, the column that says which month a row belongs to
    read_by: Runs | None = None  # every table declared in this package must give it

    @property
    def has_span(self) -> bool:
        return any(column.name == "from" for column in self.columns)

    @property
    def span(self) -> tuple[str, str] | None:
        """The SQL names of the columns that bound a row in time, if there are any."""
        return ("valid_from", "valid_to") if self.has_span else self.optional_span

    @property
    def sql_columns(self) -> dict[str, str]:
        declared = {column.sql_name: SQL_TYPES[column.kind] for column in self.columns}
        return {**declared, "file": "varchar", "line": "integer"}

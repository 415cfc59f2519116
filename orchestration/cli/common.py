"""The arguments, options and output functions that the commands share."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from assets.language import tr
from assets.language.choice import SETTING, known_language
from assets.results.status import result_warnings
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.period import Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import describe
from assets.workspace.progress import Count
from assets.workspace.rule_sets import RULE_SETS
from assets.workspace.snapshots import Snapshot, open_snapshot
from orchestration.cli.typer_words import TranslatedTyper

app = TranslatedTyper(
    help=tr("Settles a wholesale electricity market, from meter files to a balanced ledger."),
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


_Parsed = TypeVar("_Parsed", bound=Period)


def parser_of(parse: Callable[[str], _Parsed]) -> Callable[[str], _Parsed]:
    """Makes a period's `ValueError` an error of usage."""

    def month(text: str) -> _Parsed:
        try:
            return parse(text)
        except ValueError as error:
            raise typer.BadParameter(str(error)) from None

    return month


parse_month, parse_season = parser_of(Month.parse), parser_of(Season.parse)


def _known_rules(name: str | None) -> str | None:
    if name is not None and name not in RULE_SETS:
        raise typer.BadParameter(
            tr("There is no rule set called {name}. They are {names}.", name=name, names=", ".join(RULE_SETS))
        )
    return name


def _parse_rate(text: str) -> Decimal:
    if not re.fullmatch(r"\d{1,12}(\.\d{1,6})?", text, re.ASCII) or not Decimal(text):
        raise typer.BadParameter(tr("Give a number above zero, with a decimal point and no grouping, as 1408.9662."))
    return Decimal(text)


# The names of values that several commands take, as the help shows them.
MONTH, DIR, FILE, DATE = tr("MONTH"), tr("DIR"), tr("FILE"), tr("DATE")

MonthArgument = Annotated[
    Month, typer.Argument(parser=parse_month, metavar=MONTH, help=tr("As {example}.", example="2020-02"))
]
PeriodArgument = Annotated[
    Period,
    typer.Argument(
        parser=parser_of(parse_period),
        metavar=MONTH,
        help=tr("As 2020-02; or season-2020-02, week-2020-02-03, day-2020-02-04 or results-2020-02-04."),
    ),
]
WorkspaceOption = Annotated[Path, typer.Option("--workspace", "-w", metavar=DIR, help=tr("The workspace's folder."))]
RulesOption = Annotated[
    str | None,
    typer.Option(callback=_known_rules, metavar=tr("RULES"), help=tr("A rule set in place of market.toml's.")),
]
RevisionOption = Annotated[int | None, typer.Option(min=1, metavar="N", help=tr("A revision in place of the draft."))]
UsdRateOption = Annotated[
    Decimal | None,
    typer.Option(
        parser=_parse_rate, metavar=tr("RATE"), help=tr("Also show amounts in US dollars, at this price of one.")
    ),
]
HERE = Path()


def show(text: str) -> None:
    print(_harmless(text), flush=True)


def warn(text: str) -> None:
    print(_harmless(text), file=sys.stderr, flush=True)


def open_result(workspace: Workspace, month: Period, revision: int | None) -> Snapshot:
    """Opens the given revision, or else the draft. Prints its warnings, and a note if the draft is out of date."""
    snapshot = open_snapshot(workspace, month, revision)
    if notes := result_warnings(workspace, snapshot):
        warn(describe(notes))
    return snapshot


def _harmless(text: str) -> str:
    """Replaces control characters, so that a user's text cannot send escape sequences to the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "\ufffd", text)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        show(f"despacho {metadata.version('despacho')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help=tr("Show the version and exit."))
    ] = False,
) -> None:
    if (chosen := os.environ.get(SETTING)) and not known_language(chosen):
        raise typer.BadParameter(tr("{setting} is {chosen}. Set it to es or en.", setting=SETTING, chosen=chosen))


@contextmanager
def progress(subject: object, is_alone: bool = True) -> Iterator[Callable[[str], None]]:
    """Shows progress on a terminal, with a bar for a `Count`. Otherwise prints each step once, and no counts."""
    if is_alone and sys.stderr.isatty():
        from orchestration.cli.progress_bar import progress_bar

        with progress_bar(str(subject)) as say:
            yield say
    else:
        tell_once = cache(lambda message: warn(f"{subject}: {message}"))
        yield lambda message: None if isinstance(message, Count) else tell_once(message)

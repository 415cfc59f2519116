"""Translates the words that Typer adds to the help and to errors of usage.

Typer has no public way to do this, so this module alone uses its internals. Its tests fail if they change.
"""

import re
from collections.abc import Callable
from typing import Any

import typer
from typer._click import Command, Context
from typer._click.exceptions import NoArgsIsHelpError, UsageError
from typer._click.formatting import HelpFormatter
from typer.core import TyperCommand, TyperGroup, TyperOption

from assets.language import tr
from orchestration.cli import panels

# Typer's English errors, each with the function that says the same from the groups of its pattern.
_ERRORS: dict[str, Callable[..., str]] = {
    r"Missing command\.": lambda: tr("Missing command."),
    r"Missing argument (.+)\.": lambda name: tr("Missing argument {name}.", name=name),
    r"Missing option (.+)\.": lambda name: tr("Missing option {name}.", name=name),
    r"Missing (argument|option) (.+?)\. Choose from:\s+(.+)": lambda _, name, choices: tr(
        "Missing {name}. Choose from: {choices}", name=name, choices=" ".join(choices.split())
    ),
    r"No such command (.+)\. Did you mean (.+)\?": lambda name, others: tr(
        "No such command {name}. Did you mean {others}?", name=name, others=others
    ),
    r"No such command (.+)\.": lambda name: tr("No such command {name}.", name=name),
    r"No such option: (.+) \(Possible options: (.+)\)": lambda name, others: tr(
        "No such option: {name} (Possible options: {others})", name=name, others=others
    ),
    r"No such option: (.+)": lambda name: tr("No such option: {name}", name=name),
    r"Option (.+) requires an argument\.": lambda name: tr("Option {name} requires an argument.", name=name),
    r"Option (.+) does not take a value\.": lambda name: tr("Option {name} does not take a value.", name=name),
    r"Got unexpected extra argument\(s\) \((.*)\)": lambda extra: tr("Unexpected arguments: {extra}", extra=extra),
    r"Invalid value for ('.+?'): (.+)": lambda name, cause: tr(
        "Invalid value for {name}: {cause}", name=name, cause=_translated(cause)
    ),
    r"Invalid value: (.+)": lambda cause: tr("Invalid value: {cause}", cause=_translated(cause)),
    r"Input should be greater than or equal to (.+)": lambda least: tr("It must be at least {least}.", least=least),
    r"Input should be less than or equal to (.+)": lambda most: tr("It must be at most {most}.", most=most),
    r"Input should be a valid integer.*": lambda: tr("It must be a whole number."),
    r"Input should be a (?:valid|finite) number.*": lambda: tr("It must be a number, written with a decimal point."),
    r"Value error, (.+) is not one of (.+)\.": lambda value, choices: tr(
        "{value} is not one of {choices}.", value=value, choices=choices
    ),
    r"Value error, (.+) does not match the formats .+": lambda value: tr(
        "{value} is not a date and time. Write it as '2020-02-01 18:00'.", value=value
    ),
    r"(?:Path|File|Directory) (.+) is not readable\.": lambda path: tr("{path} is not readable.", path=path),
}


def _translated(error: str) -> str:
    """An error of our own matches no pattern, and has been translated already."""
    for pattern, say in _ERRORS.items():
        if found := re.fullmatch(pattern, error, re.DOTALL):
            return say(*found.groups())
    return error


def _translate_headings() -> None:
    from typer import rich_utils  # imported late, because it is slow and only help and errors need it

    rich_utils.ARGUMENTS_PANEL_TITLE = tr("Arguments")
    rich_utils.OPTIONS_PANEL_TITLE = tr("Options")
    rich_utils.ERRORS_PANEL_TITLE = tr("Error")
    rich_utils.DEFAULT_STRING = "[" + tr("default") + ": {}]"
    rich_utils.REQUIRED_LONG_STRING = "[" + tr("required") + "]"
    rich_utils.RICH_HELP = tr("Try {command} for help.", command="[blue]'{command_path} {help_option}'[/]")


class _Translated(Command):
    def format_usage(self, ctx: Context, formatter: HelpFormatter) -> None:
        pieces = " ".join(self.collect_usage_pieces(ctx))
        pieces = pieces.replace("[OPTIONS]", tr("[OPTIONS]")).replace("COMMAND [ARGS]", tr("COMMAND [ARGS]"))
        formatter.write_usage(ctx.command_path, pieces, prefix=tr("Usage: "))

    def get_help_option(self, ctx: Context) -> TyperOption | None:
        if option := super().get_help_option(ctx):
            option.help = tr("Show this message and exit.")
        return option

    def format_help(self, ctx: Context, formatter: HelpFormatter) -> None:
        _translate_headings()
        for parameter in self.get_params(ctx):  # Typer would show a Python type, such as `<int range>`
            parameter.display_type_rich = _value_name(parameter)  # type: ignore[attr-defined]
        super().format_help(ctx, formatter)


def _value_name(parameter: Any) -> Callable[..., str | None]:
    """The function that tells the help what follows an option, such as `N` or `<es|en>`."""
    if not isinstance(parameter, TyperOption) or parameter.is_flag:
        return lambda ctx: None
    return parameter.display_type_rich


class _Command(_Translated, TyperCommand):
    pass


class _Group(_Translated, TyperGroup):
    def list_commands(self, ctx: Context) -> list[str]:
        """The commands in the order of their headings."""
        return sorted(self.commands, key=lambda name: panels.IN_ORDER.index(self.commands[name].rich_help_panel))  # type: ignore[attr-defined]

    def make_context(self, *arguments: Any, **settings: Any) -> Context:
        return _with_translated_errors(super().make_context, *arguments, **settings)

    def invoke(self, ctx: Context) -> Any:
        return _with_translated_errors(super().invoke, ctx)


def _with_translated_errors(function: Callable[..., Any], *arguments: Any, **settings: Any) -> Any:
    try:
        return function(*arguments, **settings)
    except NoArgsIsHelpError:
        raise
    except UsageError as error:
        _translate_headings()
        raise UsageError(_translated(error.format_message()), error.ctx) from None


class TranslatedTyper(typer.Typer):
    """A Typer application that speaks the current language."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(cls=_Group, **settings)

    def command(self, name: str | None = None, **settings: Any) -> Any:
        return super().command(name, cls=_Command, **settings)

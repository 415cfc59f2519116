"""The API's exception and warning, and the decorator that every public function has."""

import sys
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import wraps
from typing import ParamSpec, TypeVar

from assets.workspace.problems import UserError, user_errors
from despacho._packages import our_packages

_Arguments = ParamSpec("_Arguments")
_Returned = TypeVar("_Returned")


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong, and how to mend it. `file` and `line` are None if it is not in a file or on a line."""

    file: str | None
    line: int | None
    cause: str
    remedy: str


class Error(Exception):
    """Bad input, a failed check or a request that cannot be met. `problems` lists everything that is wrong."""

    __module__ = "despacho"  # as a traceback names it

    def __init__(self, message: str, problems: Iterable[Problem] = ()) -> None:
        super().__init__(message)
        self.problems: tuple[Problem, ...] = tuple(problems)


class ResultWarning(UserWarning):
    """A reason to doubt the figures that a call returns, such as a draft that is out of date."""

    __module__ = "despacho"


def public(function: Callable[_Arguments, _Returned]) -> Callable[_Arguments, _Returned]:
    """Lets the function import our packages from any folder, and turns a `UserError` into an `Error`."""

    @wraps(function)
    def call(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Returned:
        with our_packages():
            try:
                with user_errors():
                    return function(*arguments, **keywords)
            except UserError as error:
                raise _public_error(error) from None

    return call


def _public_error(error: UserError) -> Error:
    """Notes stay in the message. They are left out of `problems`, because they stop nothing."""
    errors = [each for each in error.problems if not each.is_notice] or error.problems
    problems = (Problem(each.file, each.line, str(each.cause), str(each.remedy)) for each in errors)
    return Error(str(error), dict.fromkeys(problems))


def warn(messages: Iterable[object]) -> None:
    """Warns at the user's line, on every call. `warnings.warn` would be silent when a cell or a loop runs again."""
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in (__package__, "contextlib"):
        frame = frame.f_back
    place = frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__", "__main__")
    for message in messages:
        warnings.warn_explicit(f"{message}", ResultWarning, *place)

"""Errors and notices for the user. Each says where the problem is, what is wrong and how to fix it."""

import difflib
import errno
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from itertools import groupby
from typing import Any, Self

import duckdb

from assets.language import Message, composed, from_record, in_language, joined, to_record, tr, tr_plural

MAX_SHOWN_PER_FILE = 50
# DuckDB, SQLite and dbt often report a disk fault only in the text of another kind of error.
_DISK_WORDS = re.compile(
    "IO Error|Could not (write|fsync)|disk I/O error|disk is full|readonly database|unable to open database"
)


@dataclass(frozen=True)
class Problem:
    file: str | None
    line: int | None
    cause: str
    remedy: str
    is_notice: bool = False  # worth knowing, but it does not stop a run
    is_prominent: bool = False  # a notice that puts all of a result's amounts in doubt

    def __str__(self) -> str:
        return in_language(self.message)

    @property
    def message(self) -> Message:
        """The whole problem in words: its kind, its place and its cause, and its remedy on a second line."""
        label = tr("WARNING: ") if self.is_prominent else tr("Note: ") if self.is_notice else ""
        line = tr("line {line}", line=self.line) if self.line else None
        place = joined(", ", filter(None, [self.file, line]))
        whole = joined("", [label, place + ": " if place else "", self.cause, "\n", self.remedy])
        return Message.built(lambda language: in_language(whole, language).rstrip())

    def as_record(self) -> dict[str, Any]:
        """The problem as it is stored in JSON, with all its languages."""
        return to_record(asdict(self))

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> Self:
        return cls(**from_record(record))


class UserError(Exception):
    """An error that the user can fix. Its message is shown without a traceback."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return in_language(describe(self.problems))


class BadInputsError(UserError):
    """The inputs failed their checks, so running again is of no use until they change."""


def refusal(cause: str, remedy: str, file: str | None = None, line: int | None = None) -> UserError:
    return UserError(Problem(file, line, cause, remedy))


def describe(problems: Iterable[Problem]) -> Message:
    """Formats problems for the user: notes, then warnings, then errors, so that the most serious stay on the screen.

    Each kind is sorted by file and line. At most `MAX_SHOWN_PER_FILE` of each kind are shown for one file.
    """

    def kind_and_file(problem: Problem) -> tuple[bool, bool, str]:
        return not problem.is_notice, problem.is_prominent, problem.file or ""

    ordered = sorted(set(problems), key=lambda each: (*kind_and_file(each), each.line or 0, each.cause))
    paragraphs = []
    for (*_, file), group in groupby(ordered, key=kind_and_file):
        found = [problem.message for problem in group]
        paragraphs += found[:MAX_SHOWN_PER_FILE]
        if len(found) > MAX_SHOWN_PER_FILE:
            in_file = tr("{file}: more like these are not shown.", file=file)
            paragraphs.append(in_file if file else tr("More like these are not shown."))
    return joined("\n\n", paragraphs)


def failure_cause(error: UserError) -> Message:
    """Why a run failed: its errors alone. Notes would bury the cause, so they are only counted."""
    errors = [problem for problem in error.problems if not problem.is_notice]
    notes = len(set(error.problems)) - len(set(errors))
    if not (errors and notes):
        return describe(error.problems)
    counted = tr_plural(
        "`despacho check` also lists {count} note.", "`despacho check` also lists {count} notes.", notes
    )
    return composed("{errors}\n\n{counted}", errors=describe(errors), counted=counted)


def suggestion(word: str, choices: Iterable[str], cutoff: float = 0.7) -> str:
    """Returns "Did you mean X? " for the choice closest to `word`, or an empty string if none is close."""
    by_folded = {choice.casefold(): choice for choice in choices}
    nearest = difflib.get_close_matches(word.casefold(), by_folded, n=1, cutoff=cutoff)
    return tr("Did you mean {choice}? ", choice=by_folded[nearest[0]]) if nearest else ""


def first_few(items: Sequence[str], shown: int = 3) -> Message:
    more = [tr("and {count} more", count=len(items) - shown)] if len(items) > shown else []
    return joined("; ", [*items[:shown], *more])


@contextmanager
def user_errors() -> Iterator[None]:
    """Turns a disk fault or a lack of memory into a `UserError`, whichever library raised it."""
    try:
        yield
    except (BrokenPipeError, UserError):
        raise
    except Exception as error:
        if isinstance(error, RuntimeError) and "Query interrupted" in str(error):  # DuckDB's error for Ctrl+C
            raise KeyboardInterrupt from None
        if fault := memory_refusal(error) or disk_refusal(error):
            raise fault from error
        raise


class OutOfMemoryError(UserError):
    """The month is too large for the memory that it may use."""


def memory_refusal(error: BaseException | str) -> OutOfMemoryError | None:
    if not isinstance(error, MemoryError) and "Out of Memory Error" not in str(error):
        return None
    remedy = tr("Nothing was published. Run fewer months at a time, or on a machine with more memory.")
    return OutOfMemoryError(Problem(None, None, tr("Memory ran out."), remedy))


def disk_refusal(error: BaseException | str) -> UserError | None:
    """The message for a disk fault, if this error or one that led to it is such a fault."""
    chain: Sequence[BaseException | str] = [error] if isinstance(error, str) else error_chain(error)
    cause = next(filter(_is_disk_fault, chain), None)
    if cause is None:
        return None
    reason = first_line(cause)
    if isinstance(cause, OSError) and cause.filename:
        reason = composed("{reason}: {file!r}", reason=system_reason(cause), file=str(cause.filename))
    return refusal(
        tr("A file could not be read or written: {reason}.", reason=reason),
        tr(
            "Drafts and revisions are as they were. Check that the disk has room and that the folder may be read and "
            "written, then try again."
        ),
    )


def _is_disk_fault(error: BaseException | str) -> bool:
    return isinstance(error, OSError | duckdb.IOException) or bool(_DISK_WORDS.search(str(error)))


def error_chain(error: BaseException) -> list[BaseException]:
    """The error, then each error that led to it. Dagster can join these in a cycle, so each is listed only once."""
    chain: list[BaseException] = []
    link: BaseException | None = error
    while link is not None and not any(link is seen for seen in chain):
        chain.append(link)
        link = link.__cause__ or link.__context__
    return chain


def system_reason(error: OSError) -> str:
    """Why the operating system refused. Python gives that only in English, so the usual reasons are translated here."""
    reasons = {
        errno.EACCES: tr("Permission denied"),
        errno.EADDRINUSE: tr("Address already in use"),
        errno.EISDIR: tr("Is a directory"),
        errno.ELOOP: tr("Too many levels of symbolic links"),
        errno.ENAMETOOLONG: tr("File name too long"),
        errno.ENOENT: tr("No such file or directory"),
        errno.ENOSPC: tr("No space left on device"),
        errno.ENOTDIR: tr("Not a directory"),
        errno.EROFS: tr("Read-only file system"),
    }
    return reasons.get(error.errno or 0) or error.strerror or first_line(error)


def first_line(error: BaseException | str) -> str:
    """The first line of an error's message without its full stop, or the error's type if it has no message."""
    lines = str(error).strip().splitlines()
    return lines[0].rstrip(".") if lines else type(error).__name__

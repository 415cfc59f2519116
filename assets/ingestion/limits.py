"""Limits on the size of the inputs. Each is well above what a real month needs."""

from assets.language import tr
from assets.workspace.problems import UserError, refusal

MEGABYTE = 2**20
MAX_FILE_BYTES = 512 * MEGABYTE
MAX_UNPACKED_BYTES = 4096 * MEGABYTE  # for all of one month's archives together
MAX_ARCHIVED_FILES = 1_000_000  # for all of one month's archives together
MAX_ARCHIVE_DEPTH = 3
MAX_TABLE_ROWS = 10_000_000
MAX_SHEET_CELLS = 50_000_000  # from A1 to the last row and column in use, which a reader lays out in memory
MAX_XLS_SECONDS = 120
MAX_HEADER_LINE = 50  # titles may stand above a header


def require_size(file: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise past_limit(file, tr("It holds over {size} MB", size=MAX_FILE_BYTES // MEGABYTE))


def require_rows(file: str, rows: int) -> None:
    if rows > MAX_TABLE_ROWS:
        raise past_limit(file, tr("It has over {count:,} rows", count=MAX_TABLE_ROWS))


def past_limit(file: str, cause: str) -> UserError:
    return refusal(tr("{cause}, which is the limit.", cause=cause), tr("Split it, or remove what is not needed."), file)

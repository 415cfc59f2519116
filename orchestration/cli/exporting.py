"""The command `export`. It loads neither Dagster, dbt nor the solver."""

import os
import sys
from io import BytesIO
from pathlib import Path
from typing import Annotated

import typer

from assets.language import tr
from assets.reports import export as exporting
from assets.reports.export import Format, exports_of
from assets.results.status import result_warnings
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import describe, refusal, suggestion
from assets.workspace.snapshots import open_snapshot
from orchestration.cli import panels
from orchestration.cli.common import HERE, PeriodArgument, RevisionOption, WorkspaceOption, app, parse_season, warn

_TABLES = tr(
    "Of a month: {month}. Of a season: {season}. Of a week or a day: {day}. Of a day's results: {results}.",
    month=", ".join(exports_of(Kind.MONTH)),
    season=", ".join(exports_of(Kind.SEASON)),
    day=", ".join(exports_of(Kind.DAY)),
    results=", ".join(exports_of(Kind.RESULTS)),
)


@app.command(help=tr("Print a table as CSV, or write it as xlsx or Parquet."), rich_help_panel=panels.READ)
def export(
    table: Annotated[str, typer.Argument(metavar=tr("TABLE"), help=_TABLES)],
    month: PeriodArgument,
    file_format: Annotated[
        Format | None,
        typer.Option("--format", case_sensitive=False, help=tr("By default, the suffix of --output, or else csv.")),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar=tr("FILE"), help=tr("A file to write in place of standard output.")),
    ] = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    if month.kind == Kind.MONTH and table not in exports_of(Kind.MONTH) and table in exports_of(Kind.SEASON):
        month = parse_season(str(month))
    if table not in (known := exports_of(month.kind)):
        unknown = tr("There is no table called {table}.", table=table)
        listed = tr("They are {tables}.", tables=", ".join(known))
        raise typer.BadParameter(f"{unknown} {suggestion(table, known)}{listed}")
    output = None if output == Path("-") else output
    file_format = _chosen_format(file_format, output)
    if file_format != Format.CSV and not output and sys.stdout.isatty():
        name = f"{table}.{file_format}"
        raise typer.BadParameter(tr("A terminal cannot show this format. Add --output {name}.", name=name))
    opened = Workspace.open(workspace)
    if output:
        _require_writable(opened, output)
    snapshot = open_snapshot(opened, month, revision)
    if notes := result_warnings(opened, snapshot):
        warn(describe(notes))
    content = BytesIO()
    warnings = exporting.export(opened, snapshot, table, content, file_format, [note.message for note in notes])
    if output:
        _save(content.getvalue(), output)
    else:
        _print(content.getvalue())
    for warning in warnings:
        warn(warning)


def _chosen_format(given: Format | None, output: Path | None) -> Format:
    by_suffix = {f".{each}": each for each in Format}.get(output.suffix.lower()) if output else None
    if given and by_suffix and given != by_suffix:
        raise typer.BadParameter(
            tr("--format {format} does not match the name {file}. Change one of them.", format=given, file=output)
        )
    return given or by_suffix or Format.CSV


def _require_writable(workspace: Workspace, output: Path) -> None:
    path = output.resolve()
    if path.is_dir():
        raise refusal(tr("This is a folder."), tr("Give --output the name of a file."), str(output))
    if not path.parent.is_dir():
        raise refusal(tr("Its folder does not exist."), tr("Create the folder, or choose another."), str(output))
    if any(path.is_relative_to((workspace.root / name).resolve()) for name in ("drafts", "revisions")):
        cause = tr("An export cannot be written among the drafts or the revisions.")
        raise refusal(cause, tr("Choose another folder."), str(output))


def _save(content: bytes, output: Path) -> None:
    if output.exists() and not output.is_file():
        output.write_bytes(content)  # a pipe or a device, which a rename would replace
    else:
        write_atomically(output.resolve(), content)


def _print(content: bytes) -> None:
    try:
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader stopped early, as `| head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

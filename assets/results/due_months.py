"""Decides whether a month is due to be settled unattended, and with which options. It parses no meter file."""

import time
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Literal

from assets.language import in_language, tr, using_language
from assets.results.last_run import last_run
from assets.results.status import outdating_changes
from assets.workspace.digests import digest
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.problems import UserError, first_few
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import Snapshot, current_draft, latest_revision, readable_draft, unissued_draft
from assets.workspace.sources import Sources, find_sources

# Browsers and SFTP clients give a file one of these suffixes until all of it has arrived.
_PARTIAL_SUFFIXES = (".part", ".partial", ".filepart", ".crdownload", ".tmp")
_SECONDS_TO_RESUME = 3600  # a partial file that has not grown for this long is no longer waited for


@dataclass(frozen=True)
class Assessment:
    state: Literal["up to date", "due", "incomplete", "unreadable"]
    reason: str = ""
    id: str = ""  # a checksum of what was found; it stays the same for as long as the files do
    options: Options = field(default_factory=Options)  # those to settle a due month with


def has_result(workspace: Workspace, month: Month) -> bool:
    return bool(current_draft(workspace, month) or latest_revision(workspace, month))


def awaited_months(workspace: Workspace, today: date) -> list[Month]:
    """The months that wait for their first settlement: the one just ended and, with `catch_up`, the earlier ones."""
    market, last = workspace.market, Month.containing(today) - 1
    earlier = workspace.months() if market.automation.catch_up else []
    months = (month for month in sorted({*earlier, last}) if market.first_month <= month <= last)
    return [month for month in months if not has_result(workspace, month)]


def is_late(workspace: Workspace, month: Month, today: date) -> bool:
    return today > month.end.date().replace(day=workspace.market.automation.inputs_due_day)


def assess(workspace: Workspace, month: Month) -> Assessment:
    try:
        result, sources = _result(workspace, month), find_sources(workspace, month)
        if reason := unfinished_upload(workspace, sources) or (not result and _lacking(workspace, month, sources)):
            sizes = [(path, path.stat().st_size) for path in _files(sources) if path.exists()]
            return Assessment("incomplete", reason, digest(in_language(reason, "en"), sizes))
        if not result:
            return due(workspace, month, Options(), tr("it has not been settled"))
        return _assess_settled(workspace, result)
    except (UserError, OSError) as error:
        return unreadable(error)


def unreadable(error: UserError | OSError) -> Assessment:
    with using_language("en"):
        identifier = digest(str(error))
    return Assessment("unreadable", str(error), identifier)


def correction_options(workspace: Workspace, result: Snapshot) -> Options:
    """The options of the month's last result. An issued month also keeps its prices if `market.toml` says so."""
    options = Options.of(result)
    latest = latest_revision(workspace, result.month)
    if latest and latest.stands_alone:  # it worked out no price, so it has none to keep
        return replace(options, keep_prices=False)
    if latest and workspace.market.automation.corrections == "keep_prices":
        return replace(options, keep_prices=True)
    return options


def _assess_settled(workspace: Workspace, result: Snapshot) -> Assessment:
    month, options = result.month.first, Options.of(result)
    if changes := outdating_changes(Provenance.now(workspace.root, month, options), result):
        return due(workspace, month, correction_options(workspace, result), first_few(changes))
    last = last_run(workspace, month)
    # A run that was killed just after it published its draft has left no documents, and has told nobody.
    if last and last.state == "failed" and last.may_be_retried and unissued_draft(workspace, month):
        return due(workspace, month, options, tr("its last run did not finish"))
    return Assessment("up to date")


def due(workspace: Workspace, month: Period, options: Options, reason: str) -> Assessment:
    record = Provenance.now(workspace.root, month, options).record()
    # The versions are left out, because a sensor and its runs have different ones between an upgrade and a restart.
    return Assessment("due", reason, digest(record | {"versions": None})[:16], options)


def _result(workspace: Workspace, month: Month) -> Snapshot | None:
    return readable_draft(workspace, month) or latest_revision(workspace, month)


def _lacking(workspace: Workspace, month: Month, sources: Sources) -> str:
    """What every first settlement needs and this month lacks. Only a run can tell whether the files are complete."""
    if not workspace.month_inputs(month).is_dir():
        return tr("there is no folder inputs/{month}", month=month)
    rules = workspace.market.rules_for(month)
    required = (each for each in sources.schemas.values() if not each.when_absent)
    missing = [each.name for each in required if rules.reads(each) and each.name not in sources.tables]
    lacking = [tr("the table {name} is missing", name=name) for name in missing]
    return first_few(
        lacking + ([] if sources.meter_files else [tr("there are no meter files in inputs/{month}/smec", month=month)])
    )


def unfinished_upload(workspace: Workspace, sources: Sources) -> str:
    for path in _files(sources):
        with suppress(OSError):  # the file has just been renamed
            if path.suffix.lower() in _PARTIAL_SUFFIXES and time.time() - path.stat().st_ctime < _SECONDS_TO_RESUME:
                return tr("{file} is still being copied", file=workspace.relative(path))
    return ""


def _files(sources: Sources) -> list[Path]:
    return [*(path for _, path in sources.table_files), *sources.meter_files, *sources.unread]

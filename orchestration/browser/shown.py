"""The draft or revision that a page shows, and what a reader must know about it."""

import shlex
from contextlib import closing
from functools import cached_property
from typing import Self

from assets.language import in_language, tr
from assets.reports.documents.edition import Edition
from assets.reports.explain.stored import Stored
from assets.results.status import why_outdated
from assets.workspace.database import records
from assets.workspace.period import Period
from assets.workspace.problems import UserError, first_few
from assets.workspace.snapshots import Snapshot, revisions
from orchestration.browser.addresses import DRAFT, draft_mark, result_address
from orchestration.browser.tables import Row
from orchestration.browser.visit import Visit, no_such_page, not_found


def results_of(visit: Visit, period: Period) -> list[Snapshot]:
    """The period's revisions, and then its draft unless that has been issued. The last is the most recent."""
    issued, draft = revisions(visit.workspace, period), visit.draft_of(period)
    return [*issued, draft] if draft and not (issued and _is_same(draft, issued[-1])) else issued


def _is_same(draft: Snapshot, revision: Snapshot) -> bool:
    try:
        return draft.id == revision.id
    except UserError:  # one of the two is damaged, which its own page says
        return draft.follows <= revision.follows


def version_title(result: Snapshot) -> str:
    return tr("Revision {number}", number=result.revision) if result.revision else tr("Draft")


def named_result(visit: Visit, revision: int | None) -> Snapshot:
    """That revision of the period, or its draft for None."""
    period = visit.period
    if revision is None:
        if draft := visit.draft_of(period):
            return draft
        raise not_found(tr("{period} has no draft.", period=str(period)))
    for each in revisions(visit.workspace, period):
        if each.revision == revision:
            return each
    raise not_found(tr("{period} has no revision {number}.", period=str(period), number=revision))


def requested_result(visit: Visit) -> Snapshot:
    """The revision that the request names, or else the most recent result. An issued draft is shown as its revision."""
    if revision := visit.number("revision"):
        return named_result(visit, revision)
    if results := results_of(visit, visit.period):
        return results[-1]
    period = visit.period
    raise not_found(
        tr("{period} has no result yet. Make one with `{command}`.", period=str(period), command=period.command)
    )


class Shown:
    def __init__(self, visit: Visit, result: Snapshot) -> None:
        self._visit, self.result, self.period = visit, result, result.month
        self.edition = visit.enter_context(Edition(visit.workspace, result, visit.say.code))
        self.say = self.edition.say

    @classmethod
    def requested(cls, visit: Visit, needs: str | None = None) -> Self:
        """The requested result, for a page that exists only where there is the table `needs`."""
        result = requested_result(visit)
        if needs and not result.has(needs):
            raise no_such_page()
        return cls(visit, result)

    def address(self, page: str = "", /, **query: object) -> str:
        return result_address(self.result, page, **query)

    def command(self, verb: str, *arguments: str) -> str:
        """The command line that does something with this result."""
        revision = ["--revision", str(self.result.revision)] if self.result.revision else []
        return shlex.join(["despacho", verb, str(self.period), *arguments, *revision])

    def rows(self, tables: list[str], sql: str, *parameters: object) -> list[Row]:
        self.edition.attach(*tables)
        return records(self.edition.database, sql, parameters)

    @cached_property
    def stored(self) -> Stored:
        return self._visit.enter_context(closing(Stored(self.result, self._visit.workspace)))

    @cached_property
    def agents(self) -> dict[str, Row]:
        return {row["agent"]: row for row in self.edition.records("inputs.agents", "order by agent")}

    def party_title(self, party: str) -> str:
        """An agent's name, or a fund's title."""
        return (self.agents[party]["name"] or party) if party in self.agents else self.say.value(party)

    @cached_property
    def all_results(self) -> list[Snapshot]:
        return results_of(self._visit, self.period)

    @property
    def versions(self) -> list[tuple[str, str, bool]]:
        """For each result of the period: its title, this page's address in it, and whether it is the one shown."""
        return [
            (
                version_title(each),
                self._visit.here(revision=each.revision, draft=None),
                each == self.result,
            )
            for each in self.all_results
        ]

    @property
    def warnings(self) -> list[str]:
        """Whatever puts the figures in doubt. Every page of the result begins with these."""
        worded = {each["cause"] for each in self.result.manifest.get("out_of_time", ())}  # the edition words these
        others = [each.cause for each in self.result.prominent_notices if in_language(each.cause, "en") not in worded]
        warnings = [*self._standing(), *self.edition.warnings, *others]
        if failed := [self.say.value(name) for name in self.result.failed_checks]:
            warnings.append(
                tr("It cannot be issued, because it failed these checks: {checks}.", checks="; ".join(failed))
            )
        return warnings

    @property
    def file_prefix(self) -> str:
        return f"{self.period}-{self.result.label}"

    @property
    def notes(self) -> list[str]:
        """What a downloaded workbook says of where its figures come from."""
        return [self.edition.subject, self.edition.status, *self.warnings]

    def _standing(self) -> list[str]:
        issued = [each.revision for each in self.all_results if each.revision]
        found: list[str] = []
        if self._visit.text(DRAFT) not in (None, draft_mark(self.result)):
            found.append(
                tr("The draft that you were reading has been replaced. These figures are of the latest result.")
            )
        if self.result.revision and self.result.revision != issued[-1]:
            found.append(tr("Revision {number} has replaced this revision.", number=issued[-1]))
        if not self.result.revision and (changes := why_outdated(self._visit.workspace, self.result)):
            found.append(tr("This draft is out of date: {changes}.", changes=first_few(changes)))
        return found

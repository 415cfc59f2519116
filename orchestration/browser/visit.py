"""One request: its workspace, its language and its checked parameters."""

import re
from collections.abc import Collection
from contextlib import ExitStack
from datetime import datetime
from functools import cached_property
from http import HTTPStatus
from pathlib import Path
from urllib.parse import quote

from starlette.requests import Request

from assets.language import current_language, joined, tr
from assets.reports.documents.language import Language
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind, Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import Problem, UserError
from assets.workspace.snapshots import Snapshot, current_draft
from orchestration.browser.addresses import ROOT, address

_KINDS = {
    Kind.SEASON: tr("Seasonal programming"),
    Kind.UPDATE: tr("Update of water values"),
    Kind.WEEK: tr("Weekly programme"),
    Kind.DAY: tr("Daily programme"),
    Kind.RESULTS: tr("Results of operation"),
}


class PageError(UserError):
    """The request names something that is not there, or is badly formed."""

    def __init__(self, status: HTTPStatus, message: str) -> None:
        super().__init__(Problem(None, None, message, ""))
        self.status = status


def not_found(message: str) -> PageError:
    return PageError(HTTPStatus.NOT_FOUND, message)


def no_such_page() -> PageError:
    return not_found(tr("There is no page at this address."))


def bad_parameter(name: str) -> PageError:
    message = tr("The parameter {name} in this address is missing or is not valid.", name=name)
    return PageError(HTTPStatus.BAD_REQUEST, message)


class Visit(ExitStack):
    """Closing it closes the databases that the page opened. No two requests share one."""

    def __init__(self, root: Path, request: Request) -> None:
        super().__init__()
        self.request, self.say = request, Language(current_language())
        self._root = root
        self._drafts: dict[Period, Snapshot | None] = {}

    @cached_property
    def workspace(self) -> Workspace:
        return Workspace.open(self._root)

    @property
    def market_name(self) -> str:
        """It is empty if market.toml cannot be read, so that the page which says so can still be shown."""
        try:
            return self.workspace.market.name
        except UserError:
            return ""

    @cached_property
    def period(self) -> Period:
        """The period that the path names."""
        name = self.request.path_params["period"]
        try:
            period = parse_period(name)
        except ValueError:
            raise no_such_page() from None
        if period not in self.workspace.periods(period.kind):
            raise not_found(tr("This workspace has no inputs or results for {period}.", period=name))
        return period

    @property
    def known_period(self) -> Period | None:
        """The period, if the view got as far as finding it."""
        return self.__dict__.get("period")

    @property
    def period_title(self) -> str:
        """A season and a month may have the same date, so any period but a month also names its kind."""
        date = self.say.period(self.period)
        return date if self.period.kind == Kind.MONTH else joined(" · ", [_KINDS[self.period.kind], date])

    def draft_of(self, period: Period) -> Snapshot | None:
        """The period's draft. It is the same one throughout the request, even if a run publishes another."""
        if period not in self._drafts:
            self._drafts[period] = current_draft(self.workspace, period)
        return self._drafts[period]

    def read_a_replaced_draft(self) -> bool:
        return any(draft != current_draft(self.workspace, period) for period, draft in self._drafts.items())

    def text(self, name: str) -> str | None:
        """A parameter. One that is empty, as a form sends it, counts as absent."""
        return self.request.query_params.get(name) or None

    def required(self, name: str) -> str:
        if (text := self.text(name)) is None:
            raise bad_parameter(name)
        return text

    def choice(self, name: str, choices: Collection[str]) -> str | None:
        if (text := self.text(name)) is not None and text not in choices:
            raise bad_parameter(name)
        return text

    def number(self, name: str) -> int | None:
        """A parameter that is a whole number from 1 up."""
        if (text := self.text(name)) is not None and not re.fullmatch(r"[1-9][0-9]{0,8}", text):
            raise bad_parameter(name)
        return int(text) if text else None

    def moment(self, name: str) -> datetime | None:
        """A parameter such as `2020-02-01 18:00`, in the market's time. A form gives the time of day apart, as `at`."""
        text = " ".join(filter(None, [self.text(name), self.text("at")]))
        try:
            moment = datetime.fromisoformat(text) if text else None
        except ValueError:
            raise bad_parameter(name) from None
        if moment and moment.tzinfo:
            raise bad_parameter(name)
        return moment

    @property
    def page(self) -> str:
        """The path within the browser, such as `2020-02/party`."""
        return self.request.scope["path"].removeprefix(ROOT).lstrip("/")

    def here(self, **changes: object) -> str:
        """This page's address, with some parameters changed. None removes one."""
        return address(quote(self.page), **{**self.request.query_params, "language": None, **changes})

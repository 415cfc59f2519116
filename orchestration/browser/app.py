"""The browser's routes, and what every request goes through: its language, its errors and its headers."""

from collections.abc import Callable
from contextlib import closing
from functools import partial
from http import HTTPStatus
from pathlib import Path

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import BaseRoute, Mount, Route
from starlette.staticfiles import StaticFiles

from assets.language import LANGUAGES, current_language, tr, using_language
from assets.workspace.layout import Workspace
from assets.workspace.problems import UserError
from assets.workspace.unexpected import plain_errors
from orchestration.browser import documents
from orchestration.browser.addresses import DOCUMENTS, ROOT
from orchestration.browser.downloads import file_response, requested_table
from orchestration.browser.headers import PAGE_POLICY, WithHeaders
from orchestration.browser.page import Download, Page
from orchestration.browser.rendering import render
from orchestration.browser.views import (
    changes,
    compare,
    concepts,
    exports,
    history,
    line,
    party,
    period,
    periods,
    prices,
    search,
)
from orchestration.browser.visit import PageError, Visit, no_such_page

View = Callable[[Visit], Page | Download]
# There is no login, so a page from elsewhere must not reach the server under another name.
LOOPBACK_NAMES = ["127.0.0.1", "localhost"]
_LANGUAGE_COOKIE = "despacho_language"
_COOKIE_SECONDS = 365 * 24 * 3600


def _unknown(visit: Visit) -> Page:
    raise no_such_page()


_VIEWS: dict[str, View] = {
    "/": periods.periods,
    "/search": search.search,
    "/history/prices": history.prices,
    "/history/funds": history.funds,
    "/history/agent": history.agent,
    "/{period}": period.period,
    "/{period}/party": party.party,
    "/{period}/line": line.line,
    "/{period}/concepts": concepts.concepts,
    "/{period}/concept": concepts.concept,
    "/{period}/prices": prices.prices,
    "/{period}/price": prices.price,
    "/{period}/compare": compare.compare,
    "/{period}/changes": changes.changes,
    "/{period}/tables": exports.tables,
    "/{period}/export": exports.exported,
    "/{rest:path}": _unknown,
}


def browser_routes(workspace: Workspace) -> list[BaseRoute]:
    """The routes of the pages and of the documents. They answer only GET and HEAD."""
    pages = [Route(path, partial(_answer, workspace.root, view)) for path, view in _VIEWS.items()]
    static = Mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return [
        Route(ROOT, lambda request: RedirectResponse(f"{ROOT}/")),
        Mount(ROOT, WithHeaders(Starlette(routes=[static, *pages]), PAGE_POLICY)),
        Mount(DOCUMENTS, WithHeaders(documents.Documents(workspace), documents.POLICY)),
    ]


def browser_app(workspace: Workspace) -> Starlette:
    """The browser alone. `despacho ui` adds its routes to Dagster's app instead."""
    return Starlette(
        routes=browser_routes(workspace), middleware=[Middleware(TrustedHostMiddleware, allowed_hosts=LOOPBACK_NAMES)]
    )


def _answer(root: Path, view: View, request: Request) -> Response:
    """Starlette calls this in a thread of its pool, so a slow page holds up no other."""
    chosen, remembered = request.query_params.get("language"), request.cookies.get(_LANGUAGE_COOKIE)
    language = next((each for each in (chosen, remembered) if each in LANGUAGES), current_language())
    with using_language(language):
        response = _respond(root, view, request, may_retry=True)
    if chosen == language:
        response.set_cookie(_LANGUAGE_COOKIE, language, _COOKIE_SECONDS, path=ROOT, httponly=True)
    return response


def _respond(root: Path, view: View, request: Request, may_retry: bool) -> Response:
    with closing(Visit(root, request)) as visit:
        try:
            with plain_errors():
                return _response(visit, view)
        except PageError as error:
            title = tr("Not found") if error.status == HTTPStatus.NOT_FOUND else tr("This address is not valid")
            status, page = error.status, Page("error.html", title, {"problems": error.problems})
        except UserError as error:
            if may_retry and visit.read_a_replaced_draft():  # a run removed the draft's files while they were read
                return _respond(root, view, request, may_retry=False)
            page = Page("error.html", tr("This cannot be shown"), {"problems": error.problems})
            status = HTTPStatus.INTERNAL_SERVER_ERROR
        return HTMLResponse(render(visit, page), status)


def _response(visit: Visit, view: View) -> Response:
    visit.choice("language", LANGUAGES)
    answer = view(visit)
    if isinstance(answer, Download):
        return file_response(visit, answer)
    if visit.text("download"):
        return file_response(visit, requested_table(visit, answer))
    return HTMLResponse(render(visit, answer))

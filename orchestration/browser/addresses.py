"""The addresses of the browser's pages, and of the pages of Dagster that they link to.

A user's text, such as an agent's code, always goes in the query and never in the path. So `..` or `A/B` is only text.
"""

from urllib.parse import quote, urlencode

from assets.workspace.period import Kind, Period
from assets.workspace.snapshots import Snapshot
from orchestration.names import PARTITION_TAG

ROOT = "/results"
DOCUMENTS = "/documents"
DRAFT = "draft"  # stands for the draft where a revision's number is expected


def address(page: str = "", /, **query: object) -> str:
    """A page's address, as in `address("search", q="edenor")`. A parameter that is None is left out."""
    given = urlencode({name: value for name, value in query.items() if value is not None}, quote_via=quote)
    return f"{ROOT}/{page}?{given}" if given else f"{ROOT}/{page}"


def result_address(result: Snapshot, page: str = "", /, **query: object) -> str:
    """The address of a page of that draft or revision."""
    return address(f"{result.month}/{page}".rstrip("/"), **query, **version_query(result))


def version_query(result: Snapshot) -> dict[str, object]:
    """The parameters that name a result. A draft is named by its id, so that a page can tell that it was replaced."""
    return {"revision": result.revision, "draft": None if result.revision else draft_mark(result)}


def draft_mark(draft: Snapshot) -> str:
    return draft.id[:8]


def asset_address(table: str, period: Period) -> str:
    """Dagster's page of an asset, at that period's partition."""
    prefix = "" if period.kind == Kind.MONTH else f"{period.kind}/"
    return f"/assets/{prefix}{table}?view=partitions&partition={period.key}"


def runs_address(period: Period) -> str:
    """Dagster's list of the runs of a period."""
    return "/runs?" + urlencode({"q[0]": f"tag:{PARTITION_TAG}={period.key}"})


def run_address(run_id: str) -> str:
    return f"/runs/{quote(run_id, safe='')}"

"""The list of a result's exported tables, and the download of each."""

from assets.language import in_language, tr
from assets.reports.export import export, export_caveats, exported_tables, exports_of
from assets.workspace.text import fold
from orchestration.browser.page import Download, Page
from orchestration.browser.shown import Shown
from orchestration.browser.table_titles import TABLE_TITLES
from orchestration.browser.tables import Row
from orchestration.browser.visit import Visit, not_found


def tables(visit: Visit) -> Page:
    shown = Shown.requested(visit)
    listed = [_entry(shown, name) for name in exported_tables(shown.result)]
    content = {
        "filled": [each for each in listed if not each["is_empty"]],
        "empty": [each for each in listed if each["is_empty"]],
    }
    return Page("tables.html", tr("Tables"), content, (), shown, "tables")


def _entry(shown: Shown, name: str) -> Row:
    """The manifest tells how many rows a table has, unless the export picks some or works them out when it is read."""
    spec, stored = exports_of(shown.period.kind)[name], shown.result.manifest["tables"]
    sources = [stored.get(table, {}).get("rows") for table in (spec.source or name, spec.fallback) if table]
    title = in_language(TABLE_TITLES.get(name, name))
    return {
        "name": name,
        "title": title,
        "order": fold(title),
        "rows": sources[0] if spec.where == "true" and not spec.fallback else None,
        "is_empty": all(rows == 0 for rows in sources),
        "caveats": export_caveats(shown.result, name),
    }


def exported(visit: Visit) -> Download:
    shown, name = Shown.requested(visit), visit.required("table")
    if name not in exported_tables(shown.result):
        raise not_found(tr("There is no table called {table}.", table=name))
    return Download(
        f"{shown.file_prefix}-{name}",
        lambda output, file_format: export(visit.workspace, shown.result, name, output, file_format, shown.notes),
    )

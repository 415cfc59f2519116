"""Writes an HTML page that needs no other file and no network."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2

from assets.reports.documents.contents import Contents
from assets.reports.documents.edition import Edition
from assets.reports.documents.language import Language
from assets.reports.documents.messages import message_text
from assets.reports.documents.sheet import DECIMAL_PLACES, Column, Sheet, cell_text
from assets.reports.documents.template_cache import TemplateCache
from assets.workspace.files import write_atomically


def write_page(path: Path, edition: Edition, template: str, is_durable: bool = True, **content: object) -> Path:
    """Hundreds of pages are written faster without `is_durable`, which waits for the disk after each."""
    say, contents = edition.say, Contents()
    helpers = {"cell_text": partial(cell_text, say), "body_rows": partial(_body_rows, say), "css_class": _css_class}
    shared = {"edition": edition, "say": say, "contents": contents, "section_heading": contents.heading}
    shared["translated"] = partial(message_text, say)
    page = _templates().get_template(template).render(**shared, **helpers, **content)
    write_atomically(path, page.encode(), is_durable)
    return path


def _body_rows(say: Language, sheet: Sheet) -> Iterator[list[tuple[str, str]]]:
    """Yields each row as the CSS class and the text of each cell. The template escapes the text."""
    columns = [(_css_class(column), column) for column in sheet.columns]
    for row in sheet.rows:
        yield [(css, cell_text(say, value, column)) for (css, column), value in zip(columns, row, strict=True)]


def _css_class(column: Column) -> str:
    return "number" if column.kind in DECIMAL_PLACES else column.kind


@cache
def _templates() -> jinja2.Environment:
    options: dict[str, Any] = {"autoescape": True, "trim_blocks": True, "lstrip_blocks": True}
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        undefined=jinja2.StrictUndefined,
        bytecode_cache=TemplateCache(options),
        auto_reload=False,
        **options,
    )

"""Writes a page of HTML that needs no other file and no network."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from assets.reports.documents.edition import PLACES, Column, Edition
from assets.workspace.files import write_atomically


def write_page(path: Path, edition: Edition, template: str, **content: object) -> Path:
    def cell(value: Any, column: Column) -> str:
        if value is None:
            return ""
        if column.kind in PLACES:
            return edition.say.number(value, PLACES[column.kind])
        return edition.say.date(value) if column.kind in ("date", "time") else str(value)

    page = (
        _templates()
        .get_template(template)
        .render(edition=edition, say=edition.say, cell=cell, numeric=PLACES, **content)
    )
    write_atomically(path, page.encode())
    return path


@cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )

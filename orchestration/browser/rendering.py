"""Turns a page into HTML. Jinja escapes every value."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape

from assets.language import Message, in_language, tr, tr_plural
from assets.reports.explain.tree import Branch, place
from orchestration.browser import addresses
from orchestration.browser.page import Page
from orchestration.browser.visit import Visit


def render(visit: Visit, page: Page) -> str:
    tables = {table.name: table for table in page.tables}
    say = page.shown.say if page.shown else visit.say
    common = {"visit": visit, "page": page, "shown": page.shown, "say": say, "tables": tables}
    return _templates().get_template(page.template).render(common | page.content)


def _in_current_language(value: Any) -> Any:
    """A message that was made before this request may be in another language."""
    return in_language(value) if isinstance(value, Message) else value


def _with_commands(text: str) -> Markup:
    """Sets what a message has between backticks as code."""
    parts = in_language(text).split("`")
    if len(parts) % 2 == 0:
        return escape(in_language(text))
    return Markup().join(Markup("<code>{}</code>").format(part) if n % 2 else part for n, part in enumerate(parts))


def _text_and_place(branch: Branch) -> tuple[str, str]:
    """A branch's text, and apart from it the file and line that the text ends with, if any."""
    text, suffix = in_language(branch.text), in_language(place(branch.values))
    return (text.removesuffix(suffix), suffix.strip()[1:-1]) if suffix and text.endswith(suffix) else (text, "")


@cache
def _templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_in_current_language,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals |= {"tr": tr, "tr_plural": tr_plural, "address": addresses.address, "addresses": addresses}
    environment.filters |= {"with_commands": _with_commands, "text_and_place": _text_and_place}
    return environment

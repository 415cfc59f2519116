"""Compiled templates are reused, and a cache that is stale, damaged or unwritable never changes a page."""

import jinja2
import pytest

from assets.reports.documents import template_cache
from assets.reports.documents.template_cache import TemplateCache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(template_cache, "user_cache_path", lambda name: tmp_path / name)
    return tmp_path / "despacho"


def render(source="{{ text }}", autoescape=True):
    options = {"autoescape": autoescape}
    loader = jinja2.DictLoader({"page": source})
    environment = jinja2.Environment(loader=loader, bytecode_cache=TemplateCache(options), **options)
    return environment.get_template("page").render(text="<")


def test_a_template_is_compiled_once(folder, monkeypatch):
    render()
    monkeypatch.delattr(jinja2.Environment, "compile")
    assert render() == "&lt;"


def test_a_changed_template_or_option_is_compiled_again(folder):
    assert [render(autoescape=False), render(), render("{{ text }}!")] == ["<", "&lt;", "&lt;!"]


def test_a_damaged_file_is_replaced(folder):
    render()
    (file,) = folder.iterdir()
    intact = file.read_bytes()
    file.write_bytes(intact[:50])
    assert render() == "&lt;"
    assert file.stat().st_size > 50


def test_a_folder_that_cannot_be_made_is_not_needed(folder):
    folder.write_text("a file is in the folder's place")
    assert render() == "&lt;"

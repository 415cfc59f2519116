"""Reads the tables and notes of a written page, without a browser, and the text of a PDF."""

import re
from html import unescape

from pypdf import PdfReader


def content(path):
    """A page's HTML without its scripts and styles."""
    return re.sub(r"<(script|style)>.*?</\1>", "", path.read_text("utf-8"), flags=re.S)


def words(path):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", content(path))).split())


def pdf_pages(path):
    """The text of each page, on one line."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(path, strict=True).pages]


def pdf_words(path):
    return " ".join(pdf_pages(path))


def table(path, identifier):
    """Each row of the table that has this id, as its cells joined by ` | `."""
    (body,) = re.findall(rf'<table [^>]*id="{identifier}">(.*?)</table>', content(path), re.S)
    rows = (re.findall(r"<t[dh] [^>]*>(.*?)</t[dh]>", row) for row in re.findall(r"<tr.*?</tr>", body))
    return [" | ".join(map(unescape, cells)) for cells in rows]

"""Reads the tables and notes of a written page, without a browser."""

import re
from html import unescape


def content(path):
    """A page's HTML without its scripts and styles."""
    return re.sub(r"<(script|style)>.*?</\1>", "", path.read_text("utf-8"), flags=re.S)


def words(path):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", content(path))).split())


def table(path, identifier):
    """Each row of the table that has this id, as its cells joined by ` | `."""
    (body,) = re.findall(rf'<table [^>]*id="{identifier}">(.*?)</table>', content(path), re.S)
    rows = (re.findall(r"<t[dh] [^>]*>(.*?)</t[dh]>", row) for row in re.findall(r"<tr.*?</tr>", body))
    return [" | ".join(map(unescape, cells)) for cells in rows]

"""Serves the results browser alone, on loopback, and reads its pages without Chromium."""

import re
import socket
from contextlib import contextmanager
from html import unescape
from threading import Thread
from urllib.parse import parse_qs, urlsplit

import requests
import uvicorn

from orchestration.browser.app import browser_app

ODD_CODE, ODD_NAME = "../<b>odd %2F Ñ&?", "=Acería <script>Ñandú</script>"


class Visitor(requests.Session):
    def __init__(self, address):
        super().__init__()
        self.address, self.trust_env = address, False

    def open(self, path, status=200, **query):
        """A path without a leading slash is within the browser. Fails the test on any other status."""
        response = self.get(self.address + (path if path.startswith("/") else f"/results/{path}"), params=query)
        assert response.status_code == status, f"{response.url}: {_words(response.text)[:1000]}"
        return Shown(self, response)

    def one_page_of_each_kind(self, **query):
        """Follows links from the first page. It opens one address of each form, whatever its period and values."""
        waiting, seen = ["/results/", "/results/search?q=a"], set()
        while waiting:
            parts = urlsplit(target := waiting.pop())
            names = frozenset(parse_qs(parts.query)) - {"revision", "draft"}
            shape = re.sub(r"\d", "", parts.path), names, tuple(parse_qs(parts.query).get("kind", ()))
            is_variant = any(name == "language" or name.endswith(("-sort", "-page")) for name in names)
            if parts.path.startswith("/results/") and shape not in seen and not is_variant:
                seen.add(shape)
                page = self.open(target, **query)
                if "text/html" in page.response.headers["content-type"]:
                    waiting += [link for _, link in page.links]
                    yield page


class Shown:
    def __init__(self, visitor, response):
        self._visitor, self.response = visitor, response

    @property
    def html(self):
        return self.response.text

    @property
    def words(self):
        return _words(self.html)

    def rows(self, name):
        """Each row of the table in the section with this id, as its cells joined by ` | `. The header comes first."""
        (section,) = re.findall(rf'<section id="{name}">(.*?)</section>', self.html, re.S)
        rows = re.findall(r"<tr>(.*?)</tr>", section, re.S)
        return [" | ".join(map(_words, re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", row, re.S))) for row in rows]

    @property
    def links(self):
        """The text and address of each link."""
        found = re.findall(r'<a [^>]*href="([^"]*)"[^>]*>(.*?)</a>', self.html, re.S)
        return [(_words(text), unescape(target)) for target, text in found]

    def follow(self, text):
        """Opens the first link with that text."""
        return self._visitor.open(dict(reversed(self.links))[text])


def _words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


@contextmanager
def browsing(workspace):
    server = uvicorn.Server(uvicorn.Config(browser_app(workspace), log_level="warning", ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            with Visitor(f"http://127.0.0.1:{listener.getsockname()[1]}") as visitor:
                yield visitor
        finally:
            server.should_exit = True
            thread.join()

"""What a view returns: a page, or a file to download."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, BinaryIO

from assets.reports.export import Format
from orchestration.browser.shown import Shown
from orchestration.browser.tables import Table


@dataclass(frozen=True)
class Page:
    template: str
    title: str
    content: dict[str, Any] = field(default_factory=dict)  # the template's own variables
    tables: Sequence[Table] = ()
    shown: Shown | None = None  # the draft or revision that the page is about, if it is about one
    tab: str = ""  # the page of the period that this one is, or is under
    trail: Sequence[tuple[str, str]] = ()  # the title and address of each page between the period's and this one
    file_prefix: str = ""  # what the names of its downloads begin with, if that is not the result's name
    subject: str = ""  # what follows in those names, such as an agent's code


@dataclass(frozen=True)
class Download:
    name: str  # without its suffix
    write: Callable[[BinaryIO, Format], object]

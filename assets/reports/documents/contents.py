"""A page's table of contents, which is gathered from its headings as the page is rendered."""

from markupsafe import Markup

_FEWEST_SECTIONS = 4  # a shorter page is taken in at a glance


class Contents:
    def __init__(self) -> None:
        self._titles: dict[str, str] = {}

    def heading(self, title: str) -> Markup:
        """The HTML of a section's heading. The section is added to the table of contents."""
        anchor = f"section-{len(self._titles) + 1}"
        self._titles[anchor] = title
        return Markup('<h2 id="{}">{}</h2>').format(anchor, title)

    @property
    def entries(self) -> dict[str, str]:
        """Each section's title by its anchor. It is empty if the page is too short to need a table of contents."""
        return self._titles if len(self._titles) >= _FEWEST_SECTIONS else {}

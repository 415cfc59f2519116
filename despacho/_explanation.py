"""An explanation as the API gives it."""

from html import escape
from typing import Any

from assets.language import in_language
from assets.reports.explain.tree import Branch

_OPEN_LEVELS = 2  # of the tree in a notebook


class Explanation:
    """How an amount or a price came about, as a tree. `print` shows all of it, and in a notebook its branches fold."""

    def __init__(self, branch: Branch) -> None:
        self._branch = branch
        self.kind: str = branch.kind
        """What the branch is, such as `amount` or `term`. It is the same in every language."""
        self.text: str = in_language(branch.text)
        """The branch in words."""
        self.values: dict[str, Any] = {name: _plain(value) for name, value in branch.values.items()}
        """The branch's figures, with money as decimals."""
        self.children: tuple[Explanation, ...] = tuple(map(Explanation, branch.children))
        """The branches that explain this one."""

    def to_dict(self) -> dict[str, Any]:
        """The tree in the shape of `despacho explain --json`, but with decimals and times as Python's own types."""
        children = [child.to_dict() for child in self.children]
        return {"kind": self.kind, "text": self.text, "values": dict(self.values), "children": children}

    def __repr__(self) -> str:
        return "\n".join(self._branch.lines())

    def _repr_html_(self) -> str:
        # The classes keep MathJax from taking the text between two `$` for a formula.
        return f'<div class="tex2jax_ignore mathjax_ignore" style="text-align: left">{self._html(0)}</div>'

    def _html(self, level: int) -> str:
        text = escape(self.text).replace("$", "<span>$</span>")
        if not self.children:
            return f'<div style="padding-left: 1.1em">{text}</div>'
        children = "".join(child._html(level + 1) for child in self.children)
        return (
            f"<details{' open' if level < _OPEN_LEVELS else ''}>"
            f'<summary style="display: list-item; cursor: pointer">{text}</summary>'
            f'<div style="margin-left: 0.3em; padding-left: 1em; border-left: 1px solid #8886">{children}</div>'
            "</details>"
        )


def _plain(value: object) -> object:
    return in_language(value) if isinstance(value, str) else value

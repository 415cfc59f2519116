"""An explanation as a tree, shown as text or as JSON."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from assets.language import composed, in_language, tr


@dataclass
class Branch:
    kind: str  # for programs that read the JSON: `line`, `term`, `step`, `input` and so on, or the name of a table
    text: str  # a `Message`
    values: dict[str, Any] = field(default_factory=dict)  # the same in every language
    children: list["Branch"] = field(default_factory=list)

    def walk(self) -> Iterator["Branch"]:
        """This branch and all those below it, from the top down."""
        yield self
        for child in self.children:
            yield from child.walk()

    def lines(self) -> Iterator[str]:
        yield " ".join(in_language(self.text).splitlines())
        for place_in_list, child in enumerate(self.children, 1):
            first, rest = ("└─ ", "   ") if place_in_list == len(self.children) else ("├─ ", "│  ")
            for number, line in enumerate(child.lines()):
                yield (rest if number else first) + line

    def as_json(self) -> str:
        """The tree as JSON. Decimals are written as strings, so that no JSON parser rounds them."""
        return json.dumps(self._as_record(), indent=1, default=lambda value: shown(value, grouping=""))

    def _as_record(self) -> dict[str, Any]:
        children = [child._as_record() for child in self.children]
        return {"kind": self.kind, "text": in_language(self.text), "values": self.values, "children": children}


def shown(value: object, grouping: str = ",") -> str:
    """A value as text for programs. A decimal loses its trailing zeros, and a time is given to the minute."""
    if isinstance(value, Decimal):
        text = f"{value:{grouping}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    return f"{value:%Y-%m-%d %H:%M}" if isinstance(value, datetime) else str(value)


def place(row: dict[str, Any]) -> str:
    """A suffix such as `  [inputs/units.csv, line 4]`. It is empty if the row did not come from a file."""
    if not row.get("file"):
        return ""
    if row.get("line"):
        return tr("  [{file}, line {line}]", file=row["file"], line=row["line"])
    return composed("  [{file}]", file=row["file"])


def place_values(row: dict[str, Any]) -> dict[str, Any]:
    """A row's file and line, without its other columns."""
    return {"file": row["file"], "line": row.get("line")} if row.get("file") else {}


def remark(text: str, row: dict[str, Any]) -> Branch:
    """A row of an input table that bears on a figure, without being one of its operands."""
    return Branch("remark", text + place(row), place_values(row))

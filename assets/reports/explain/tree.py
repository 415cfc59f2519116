"""An explanation as a tree, shown as text or as JSON."""

import json
from collections.abc import Collection, Iterator
from dataclasses import asdict, dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any


@dataclass
class Branch:
    kind: str  # for programs that read the JSON: `line`, `term`, `parameter` and so on, or the name of a table
    text: str
    values: dict[str, Any] = field(default_factory=dict)
    children: list["Branch"] = field(default_factory=list)

    def lines(self) -> Iterator[str]:
        yield " ".join(self.text.splitlines())
        for child in self.children:
            first, rest = ("└─ ", "   ") if child is self.children[-1] else ("├─ ", "│  ")
            for number, line in enumerate(child.lines()):
                yield (rest if number else first) + line

    def as_json(self) -> str:
        """The tree as JSON. Decimals are written as strings, so that no JSON parser rounds them."""
        return json.dumps(asdict(self), indent=1, default=lambda value: shown(value, grouping=""))


def shown(value: object, grouping: str = ",") -> str:
    """A value as text. A decimal loses its trailing zeros, and a time is given to the minute."""
    if isinstance(value, Decimal):
        text = f"{value:{grouping}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    return f"{value:%Y-%m-%d %H:%M}" if isinstance(value, datetime) else str(value)


def place(row: dict[str, Any]) -> str:
    """A suffix such as `  [inputs/units.csv, line 4]`. It is empty if the row did not come from a file."""
    if not row.get("file"):
        return ""
    return f"  [{row['file']}, line {row['line']}]" if row.get("line") else f"  [{row['file']}]"


def row_branch(table: str, row: dict[str, Any], known: Collection[str] = ()) -> Branch:
    """A branch that lists a row's values. It leaves out the `known` columns, which the reader has already seen."""
    cells = (
        f"{name} {shown(value)}"
        for name, value in row.items()
        if value is not None and name not in {*known, "file", "line"}
    )
    return Branch(table, f"{table.removeprefix('inputs.')}: {', '.join(cells)}{place(row)}", row)

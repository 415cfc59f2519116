"""Everything that a month's result rests on. Two runs on an equal basis give an equal result."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from assets.workspace.digests import file_digest, versions
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.rule_sets import RuleSet
from assets.workspace.sources import Sources, find_sources


@dataclass(frozen=True)
class Options:
    """How the user asked for a month to be settled."""

    rules: str | None = None


@dataclass(frozen=True)
class Basis:
    workspace: Workspace
    month: Month
    options: Options
    rules: RuleSet
    sources: Sources
    files: dict[str, str]  # checksum by path within the workspace

    @classmethod
    def now(cls, root: Path, month: Month, options: Options) -> "Basis":
        workspace = Workspace.open(root)
        rules = workspace.market.rules_for(month, options.rules)
        sources = find_sources(workspace, month)
        paths = [*sources.tables.values(), *sources.meter_files]
        files = {workspace.relative(path): _checksum(workspace, path) for path in paths}
        return cls(workspace, month, options, rules, sources, files)

    def record(self) -> dict[str, Any]:
        """The basis as a manifest keeps it."""
        market = self.workspace.market
        return {
            "market": {
                "name": market.name,
                "currency": market.currency,
                "market_node": market.market_node,
                "off": market.off,
            },
            "rules": self.rules.name,
            "options": asdict(self.options),
            "files": self.files,
            "unread": [self.workspace.relative(path) for path in self.sources.unread],
            "versions": versions(),
        }

    def changes_since(self, record: dict[str, Any]) -> list[str]:
        """In words, how this differs from a recorded basis."""
        now = self.record()
        changes = _changed("", record["files"], now["files"])
        changes += _changed("", dict.fromkeys(record["unread"]), dict.fromkeys(now["unread"]))
        changes += _changed("the setting ", record["market"], now["market"])
        if record["rules"] != now["rules"]:
            changes.append(f"the rules are {now['rules']}, not {record['rules']}")
        if record["versions"] != now["versions"]:
            changes.append("despacho or one of its libraries changed")
        return changes


def _changed(prefix: str, before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    def verb(name: str) -> str:
        return "is new" if name not in before else "is gone" if name not in after else "changed"

    names = sorted(before.keys() | after.keys())
    return [f"{prefix}{n} {verb(n)}" for n in names if before.get(n, ...) != after.get(n, ...)]


def _checksum(workspace: Workspace, path: Path) -> str:
    name = workspace.relative(path)
    if not name.isprintable():
        raise refusal("Its name has unreadable characters.", "Rename it.", ascii(name))
    try:
        return file_digest(path)
    except OSError as error:
        cause = f"It cannot be opened ({error.strerror})."
        raise refusal(cause, "Make it readable, or remove it.", name) from None

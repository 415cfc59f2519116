"""What Dagster's definitions take from a workspace's files: the tables that it uses, and how far ahead it reaches."""

import json
from dataclasses import asdict, dataclass

from assets.engine.expected_usage import tables_used_in
from assets.engine.own_rules.projects import rules_of_all_months
from assets.workspace.digests import digest
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind


@dataclass(frozen=True)
class Outline:
    tables: dict[str, list[str]]  # by kind of period
    furthest: dict[str, str]  # by kind of period: the date that names the last one
    # These are here only so that a change to one reloads the definitions.
    sensor_seconds: int | None = None
    has_programme_schedules: bool = False
    own_rules: str = ""  # a checksum of their SQL, yml and settings

    @classmethod
    def of(cls, workspace: Workspace) -> "Outline":
        market = workspace.market
        return cls(
            {kind: sorted(tables_used_in(workspace, kind)) for kind in Kind},
            {
                kind: str(max(each.named_date for each in (market.first_month, *workspace.periods(kind))))
                for kind in Kind
            },
            market.automation.sensor_seconds,
            market.automation.programmes,
            digest(
                [[(each.file, each.checksum) for each in rules.sources] for rules in rules_of_all_months(workspace)]
            ),
        )

    @classmethod
    def from_json(cls, text: str) -> "Outline":
        return cls(**json.loads(text))

    def to_json(self) -> str:
        return json.dumps(asdict(self))

"""What Dagster's definitions take from a workspace's files: the tables that it uses, and how far ahead it reaches."""

import json
from dataclasses import asdict, dataclass

from assets.engine.expected_usage import tables_used_in
from assets.workspace.layout import Workspace


@dataclass(frozen=True)
class Outline:
    month_tables: list[str]
    season_tables: list[str]
    furthest_month: str
    furthest_season: str  # its first month
    sensor_seconds: int | None = None  # it is here only so that a change to it reloads the definitions

    @classmethod
    def of(cls, workspace: Workspace) -> "Outline":
        first = workspace.market.first_month
        return cls(
            sorted(tables_used_in(workspace, of_season=False)),
            sorted(tables_used_in(workspace, of_season=True)),
            str(max([first, *workspace.months()])),
            str(max([first, *(season.first for season in workspace.seasons())])),
            workspace.market.automation.sensor_seconds,
        )

    @classmethod
    def from_json(cls, text: str) -> "Outline":
        return cls(**json.loads(text))

    def to_json(self) -> str:
        return json.dumps(asdict(self))

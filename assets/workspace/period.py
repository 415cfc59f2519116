"""What all periods have in common. A period is a stretch of time that has its own run, draft and revisions."""

from abc import ABC, abstractmethod
from datetime import date, datetime
from enum import StrEnum
from typing import TYPE_CHECKING, ClassVar

if TYPE_CHECKING:
    from assets.workspace.month import Month


class Kind(StrEnum):
    """The kinds of period. The value is also the prefix of the kind's assets in Dagster, except for a month."""

    MONTH = "month"
    SEASON = "season"
    UPDATE = "update"  # a season's water values, brought up to date within a quarter
    WEEK = "week"
    DAY = "day"
    RESULTS = "results"

    @property
    def is_programme(self) -> bool:
        """Whether it is dispatched ahead of time, from forecasts."""
        return self in (Kind.WEEK, Kind.DAY)

    @property
    def family(self) -> "Kind":
        """The kind whose models and solvers it uses, which is a month or a season."""
        return Kind.SEASON if self in (Kind.SEASON, Kind.UPDATE) else Kind.MONTH

    @property
    def tag(self) -> str:
        """The dbt tag of the models that it builds."""
        return "programme" if self.is_programme else self.value


class Period(ABC):
    kind: ClassVar[Kind]

    @property
    @abstractmethod
    def start(self) -> datetime: ...

    @property
    @abstractmethod
    def end(self) -> datetime: ...

    @property
    @abstractmethod
    def first(self) -> "Month":
        """The first calendar month of the period, as a plain `Month`. For a month, that is the month itself."""

    @property
    @abstractmethod
    def key(self) -> str:
        """Its partition in Dagster, which is also how its command names it: `2020-02` or `2020-02-04`."""

    @property
    def named_date(self) -> date:
        """The date in its name. For a month or a season, that is its first day."""
        return self.start.date()

    @property
    def horizon(self) -> datetime:
        """The end of the time that its run may look at."""
        return self.end

    @property
    def command(self) -> str:
        """The command that makes its draft."""
        verb = {Kind.MONTH: "run", Kind.UPDATE: "season"}.get(self.kind, self.kind.value)
        return f"despacho {verb} {self.key}"

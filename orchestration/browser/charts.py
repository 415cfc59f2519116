"""Works out where a chart's marks go. `chart.html` draws them as SVG, so a page needs no script."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import groupby

from assets.reports.documents.language import Language

_MOST_TICKS = 5
_LABEL_WIDTH = 80  # the room that a label of the horizontal axis needs
_WIDEST_BAR = 56


@dataclass(frozen=True)
class Point:
    label: str  # on the horizontal axis; a point with an empty one is never labelled
    value: Decimal | float | None  # None is a gap
    tip: str = ""  # what the pointer shows over it
    span: tuple[Decimal, Decimal] | None = None  # the lowest and highest values behind a mean
    second: Decimal | None = None  # a value of a second line, which is drawn behind the first
    is_draft: bool = False
    rules: str = ""  # a line is not drawn across a change of rule set


@dataclass(frozen=True)
class Chart:
    say: Language
    title: str
    unit: str
    points: Sequence[Point]
    has_bars: bool = False
    width, height, right_margin, top = 1100, 300, 16, 30

    @property
    def left(self) -> int:
        return 20 + 8 * max(len(label) for _, label in self._tick_labels)

    @property
    def bottom(self) -> int:
        return self.height - 28

    @cached_property
    def step(self) -> float:
        """The width that each point has."""
        return (self.width - self.left - self.right_margin) / len(self.points)

    @property
    def bar_width(self) -> float:
        return round(min(self.step * 0.62, _WIDEST_BAR), 1)

    def x(self, index: float) -> float:
        return round(self.width - self.right_margin - self.step * (len(self.points) - index - 0.5), 1)

    def y(self, value: Decimal | float) -> float:
        lowest, highest = self._ticks[0], self._ticks[-1]
        return round(self.bottom - (self.bottom - self.top) * (float(value) - lowest) / (highest - lowest), 1)

    @property
    def grid(self) -> list[tuple[float, str]]:
        return [(self.y(tick), label) for tick, label in self._tick_labels]

    @property
    def labels(self) -> list[tuple[float, str]]:
        """As many of the points' labels as there is room for, evenly spaced."""
        labelled = [(self.x(index), point.label) for index, point in enumerate(self.points) if point.label]
        return labelled[:: math.ceil(len(labelled) * _LABEL_WIDTH / (self.width - self.left)) or 1]

    @property
    def lines(self) -> list[str]:
        """The coordinates of each unbroken run of points."""
        runs = groupby(enumerate(self.points), lambda each: (each[1].value is None, each[1].rules))
        drawn = ([f"{self.x(n)},{self.y(p.value)}" for n, p in run if p.value is not None] for _, run in runs)
        return [" ".join(run) for run in drawn if len(run) > 1]

    @property
    def second_line(self) -> str:
        return " ".join(f"{self.x(n)},{self.y(p.second)}" for n, p in enumerate(self.points) if p.second is not None)

    @property
    def rule_changes(self) -> list[tuple[float, str]]:
        """Where each new rule set begins, and its name."""
        known = [(index, point.rules) for index, point in enumerate(self.points) if point.rules]
        firsts = [next(run) for _, run in groupby(known, lambda each: each[1])]
        return [(self.x(index - 0.5), rules) for index, rules in firsts[1:]]

    @cached_property
    def _ticks(self) -> list[float]:
        """Round values that span the figures and zero."""
        values = [
            float(v) for point in self.points for v in (point.value, point.second, *(point.span or ())) if v is not None
        ]
        lowest, highest = min([0, *values]), max([0, *values])
        rough = (highest - lowest) / _MOST_TICKS or 1
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        first = math.floor(lowest / step)
        return [step * number for number in range(first, max(math.ceil(highest / step), first + 1) + 1)]

    @property
    def is_in_millions(self) -> bool:
        return self._ticks[1] - self._ticks[0] >= 500_000

    @cached_property
    def _tick_labels(self) -> list[tuple[float, str]]:
        scale = 1_000_000 if self.is_in_millions else 1
        places = max(0, -math.floor(math.log10((self._ticks[1] - self._ticks[0]) / scale) + 1e-9))
        return [(tick, self.say.number(tick / scale, places)) for tick in self._ticks]

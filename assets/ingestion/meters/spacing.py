"""Works out the interval that each reading of one channel covers. No file states it, so it follows from the stamps.

Evenly spaced readings form a run. The hard case is a run that is coarser than the readings around it: stamps of 19:00,
20:00 and 21:00 after a day of quarter hours are either hourly readings, or quarter hours with the others missing. The
size of the readings decides between the two, and where it does not, the run is refused.
"""

from dataclasses import dataclass, field
from enum import Enum, auto
from math import sqrt

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]

INTERVALS = (5, 15, 30, 60)  # in minutes
DAY = 24 * 60
UNKNOWN = 0
ENOUGH_READINGS = 6  # this many readings on a coarse grid are not chance
# Fewer missing readings than this may look like a coarser interval by chance. The key is how many sides of the run have
# finer readings.
_GAPS_BY_CHANCE = {1: 3, 2: 9}
_SHORTEST_RUN = 3  # one stray stamp makes two short steps
_LONGEST_PATTERN_OF_GAPS = 6 * 60
_SAME_LOAD_RATIO = 1.33  # two amounts within this factor of one another are taken as the same load


class Doubt(Enum):
    UNDECIDED = auto()  # a run that may be coarser readings or gaps, and that is given no interval
    TAKEN_AS_FINER = auto()  # readings that are taken at the finer interval, but may cover a coarser one


@dataclass(frozen=True)
class Finding:
    doubt: Doubt
    first: int  # the index of the run's first reading
    readings: int
    coarser: int
    finer: int


@dataclass
class Spacing:
    """One channel's readings, file by file and in order of time, with the corrections last."""

    file: Integers
    end: Integers  # in minutes from a midnight
    kwh: NDArray[np.float64]
    is_correction: NDArray[np.bool_]
    service: tuple[int, int]  # the channel's first and last moment in service this month, in the same minutes
    findings: list[Finding] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.minutes = np.full(len(self.end), UNKNOWN)
        self._is_original = ~self.is_correction | self.is_correction.all()
        self._opens_file = np.diff(self.file, prepend=-1) != 0
        self._day = (self.end - 1) // DAY
        self._file_day = np.cumsum(self._opens_file | (np.diff(self._day, prepend=-1) != 0))
        self._since_last = np.diff(self.end, prepend=self.service[0])
        self._room = np.where(self._opens_file, DAY, self._since_last)  # a reading cannot overlap the one above it

    def find(self) -> Integers:
        """Each reading's interval in minutes, or UNKNOWN where none fits."""
        runs = self._runs()
        for run, step in runs:
            if (len(run) + 1) * step >= DAY:
                self.minutes[run] = step
        for interval in INTERVALS:
            self._judge_runs([run for run, step in runs if step == interval and self._is_original[run].all()], interval)
        self._fill(self._is_original)
        self._fill(~self._is_original)
        for run, step in runs:
            finer = int(self.minutes[run[-1]])
            if not self._is_original[run[0]] and UNKNOWN < finer < step:
                self.findings.append(Finding(Doubt.TAKEN_AS_FINER, run[0] - 1, len(run) + 1, step, finer))
        return self.minutes

    def changes_within_a_day(self) -> Integers:
        """The indices of the original readings whose interval differs from that of the reading just before."""
        follows = (self._since_last >= self.minutes) & (np.diff(self._day, prepend=-1) == 0) & self._is_original
        return np.flatnonzero(follows & (np.diff(self.minutes, prepend=self.minutes[0]) != 0))

    def _runs(self) -> list[tuple[Integers, int]]:
        """Finds the runs of evenly spaced readings. Each is the readings' indices, with their spacing in minutes."""
        steps = self._since_last.copy()
        # A run carries on from one original file into the next, unless the new file has another spacing.
        is_alone = np.append(self._opens_file[1:], True)
        carries_on = self._is_original & (is_alone | (steps == np.roll(steps, -1)))
        carries_on[0] = True  # from the start of the service
        steps[self._opens_file & ~carries_on] = UNKNOWN
        steps[~np.isin(steps, INTERVALS) | (self.end % np.maximum(steps, 1) != 0)] = UNKNOWN
        runs = np.split(np.arange(len(steps)), np.flatnonzero(np.diff(steps)) + 1)
        return [(run, int(steps[run[0]])) for run in runs if steps[run[0]] != UNKNOWN]

    def _known_originals(self) -> "_Timeline":
        return _Timeline(np.flatnonzero(self._is_original & (self.minutes != UNKNOWN)), self.end)

    def _judge_runs(self, runs: list[Integers], step: int) -> None:
        """Accepts or rejects each short run at its own spacing.

        Runs next to a reading of known interval are judged first, because the other runs may then follow them.
        """
        is_known = np.append(self.minutes != UNKNOWN, False)
        for touching in (True, False):
            known = self._known_originals()
            for run in runs:
                if not is_known[run[0]] and is_known[[run[0] - 1, run[-1] + 1]].any() == touching:
                    self.minutes[run] = step if self._is_accepted(run, step, known) else UNKNOWN

    def _is_accepted(self, run: Integers, step: int, known: "_Timeline") -> bool:
        """Whether the readings of a run shorter than a day each cover as many minutes as lie between them."""
        sides = [(run[0], known.before(self.end[run[0]], 2)), (run[-1], known.after(self.end[run[-1]], 2))]
        around = [int(self.minutes[places[0]]) for _, places in sides if len(places)]
        if step in around:
            return True
        finer = [(edge, places) for edge, places in sides if len(places) and self.minutes[places[0]] < step]
        if finer:
            return self._is_coarser(run, step, finer)
        return len(run) >= _SHORTEST_RUN and (step <= 15 or len(self.end) >= ENOUGH_READINGS)

    def _is_coarser(self, run: Integers, step: int, sides: list[tuple[int, Integers]]) -> bool:
        """Whether a run has coarser readings than its neighbours, as opposed to readings like theirs with gaps.

        `sides` has each end of the run, with the finer readings next to that end, the nearest first.
        """
        finer = int(self.minutes[sides[0][1][0]])
        times = step / finer
        missing = len(run) * (times - 1)  # if these are gaps
        edges = [(self.kwh[edge], self.kwh[places[0]]) for edge, places in sides]
        edges = [(own, other) for own, other in edges if own or other]
        is_larger = all(own >= sqrt(times) * other for own, other in edges)
        doubt = None
        if len(run) == 1 or missing < _GAPS_BY_CHANCE[len(sides)]:
            # So short a run is usually a gap. It is coarser only if a steady load says so.
            is_steady = all(
                _is_same_load(self.kwh[edge], times * self.kwh[p]) for edge, places in sides for p in places
            )
            if edges and is_steady and (missing > 1 or len(sides) == 1):
                return True
            is_suspect = is_larger and all(other for _, other in edges) and (missing > 1 or len(sides) == 1)
            if edges and (is_steady or is_suspect or len(run) >= _SHORTEST_RUN):
                doubt = Doubt.TAKEN_AS_FINER
        elif is_larger or not self.kwh[run].any():
            return True
        elif all(_is_same_load(*edge) for edge in edges) and len(run) * step < _LONGEST_PATTERN_OF_GAPS:
            doubt = Doubt.TAKEN_AS_FINER
        else:
            doubt = Doubt.UNDECIDED
        if doubt:
            self.findings.append(Finding(doubt, run[0], len(run), step, finer))
        return False

    def _fill(self, among: NDArray[np.bool_]) -> None:
        """Gives an interval to each reading that is in no accepted run, from the readings near it."""
        known, left = self._known_originals(), np.flatnonzero(among & (self.minutes == UNKNOWN))
        if not len(left):
            return
        intervals = np.unique(self.minutes[known.places])
        if len(intervals) == 1 and self._is_original[left].all() and not (self.end[left] % intervals[0]).any():
            self.minutes[left] = intervals[0]
        else:
            for file_day in np.unique(self._file_day[left]):
                self._fill_day(np.arange(*np.searchsorted(self._file_day, [file_day, file_day + 1])), known)
        chosen = np.maximum(self.minutes[left], 1)
        self.minutes[left[(self.end[left] % chosen != 0) | (chosen > self._room[left])]] = UNKNOWN

    def _fill_day(self, day: Integers, known: "_Timeline") -> None:
        own = _Timeline(day[self.minutes[day] != UNKNOWN], self.end)
        proven = _proven_interval(self.end[day])
        for place in day[self.minutes[day] == UNKNOWN]:
            if len(own.places) and self._ends_the_last_files_run(place):
                self.minutes[place] = self.minutes[place - 1]
            elif len(own.places):
                self.minutes[place] = self._from_neighbours(place, own)
            elif not len(known.places):
                self.minutes[place] = proven or self._without_neighbours(place)
            else:
                usual = self._from_neighbours(place, known)
                # Quarter hours in a row may correct a five-minute meter, but a lone 10:15 is a five-minute reading.
                is_lone_fifth = usual == 5 and 15 not in np.diff(self.end[day])
                self.minutes[place] = proven if proven and not is_lone_fifth else usual

    def _ends_the_last_files_run(self, place: int) -> bool:
        """Whether a file's first reading is spaced and sized like the reading before it, and not like the next."""
        if not (place and self._opens_file[place] and self._is_original[place]):
            return False
        before, own, after = self.kwh[place - 1 : place + 2]
        is_spaced = self._since_last[place] == self.minutes[place - 1] > self.minutes[place + 1]
        return bool(is_spaced and own > sqrt(before * after) and before > after)

    def _from_neighbours(self, place: int, known: "_Timeline") -> int:
        """The interval of the reading that covers the same moment, or else that of the readings before and after."""
        end = self.end[place]
        near = [*known.before(end, 1), *known.after(end - 1, 1)]
        if self.end[near[-1]] - self.minutes[near[-1]] < end <= self.end[near[-1]]:
            return int(self.minutes[near[-1]])
        same_day = [each for each in near if self._day[each] == self._day[place]] or near
        fitting = [each for each in same_day if end % self.minutes[each] == 0] or same_day[:1]
        if len({self.minutes[each] for each in fitting}) > 1:
            fitting = [each for each in fitting if _is_same_load(self.kwh[place], self.kwh[each])]
        return int(self.minutes[fitting[0]]) if fitting else UNKNOWN

    def _without_neighbours(self, place: int) -> int:
        """A channel with only a few readings is read at quarter hours, unless they fill its whole service."""
        grid = coarsest_grid(self.end)
        if len(self.end) * grid == self.service[1] - self.service[0]:
            return grid
        if grid > 15 and place == 0:
            self.findings.append(Finding(Doubt.TAKEN_AS_FINER, 0, len(self.end), grid, 15))
        return 15


class _Timeline:
    """A subset of the readings, in order of time."""

    def __init__(self, places: Integers, ends: Integers) -> None:
        self.places = places[np.argsort(ends[places], kind="stable")]
        self._ends = ends[self.places]

    def before(self, end: int, count: int) -> Integers:
        return self.places[: self._ends.searchsorted(end)][::-1][:count]

    def after(self, end: int, count: int) -> Integers:
        return self.places[self._ends.searchsorted(end, "right") :][:count]


def coarsest_grid(ends: Integers) -> int:
    """The longest interval that all those stamps fit: 30 for 10:30 and 12:00."""
    return max(minutes for minutes in (1, *INTERVALS) if not (ends % minutes).any())


def _proven_interval(ends: Integers) -> int:
    """The interval that one day's stamps prove by falling off the half hour, or UNKNOWN if too few do."""
    if np.count_nonzero(ends % 15) * 2 > len(ends):
        return 5
    return 15 if np.count_nonzero(ends % 30) * 3 >= len(ends) else UNKNOWN


def _is_same_load(one: float, other: float) -> bool:
    return max(one, other) <= _SAME_LOAD_RATIO * min(one, other)

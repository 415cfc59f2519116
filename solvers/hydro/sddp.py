"""Water values by stochastic dual dynamic programming (§2.2). Each week's inflow is independent of the last."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import prod
from statistics import NormalDist

import numpy as np

from assets.language import tr
from solvers.hydro.formulation import formulate
from solvers.hydro.stage import Stage
from solvers.hydro.system import System, Week
from solvers.system import Floats

CONFIDENCE = 0.95
_WEEK_IN_UNITS = 1e4  # about what a week costs, in the solver's unit of money
_PASSES_A_TRIAL = 20
_FIRST_GROUPS = 4
_PASSES_TO_EXPLORE, _WEEKS_TO_JUMP = 4, 8


@dataclass(frozen=True)
class Settings:
    gap: float
    most_iterations: int
    samples: int  # how many paths test the policy; a tree with no more paths than this is tested whole
    seed: int


@dataclass(frozen=True)
class Trial:
    iteration: int
    lower_bound: float
    simulated_cost: float
    half_width: float  # of the cost's confidence interval; 0 where every path was tried

    @property
    def gap(self) -> float:
        return (self.simulated_cost - self.lower_bound) / max(abs(self.simulated_cost), 1)


class Policy:
    def __init__(self, system: System, weeks: Sequence[Week], opening_hm3: Floats) -> None:
        self.system, self.weeks, self.opening_hm3 = system, weeks, opening_hm3
        stencil, unit = formulate(system), _money_unit(system, weeks[0])
        self.stages = [Stage(stencil, system, week, unit) for week in weeks]
        # Outcomes are sorted, so that each solve starts from the basis of a similar one.
        self._inflows = [week.inflows_hm3[np.argsort(week.inflows_hm3.sum(axis=1), kind="stable")] for week in weeks]
        least = -sum(each.final_value * each.useful_hm3 for each in system.reservoirs)
        for stage, later in zip(self.stages[-2::-1], weeks[:0:-1], strict=True):
            least += np.minimum(later.offer_mw * later.offer_cost, 0).sum(axis=0) @ system.block_hours
            stage.look_ahead(least)
        self.stages[-1].end_here()

    def train(self, settings: Settings, say: Callable[[str], None] = lambda message: None) -> list[Trial]:
        """Adds cuts until the lower bound is within the gap of the simulated cost, or the iterations run out.

        Early passes only need to find where the reservoirs go, so they merge the outcomes into a few groups. The number
        of groups doubles after each trial.
        """
        learning, trying = np.random.default_rng(settings.seed).spawn(2)
        paths, is_whole = self._paths(settings.samples, trying)
        trials: list[Trial] = []
        for iteration in range(1, settings.most_iterations + 1):
            say(tr("valuing water, pass {number} of {most} at most", number=iteration, most=settings.most_iterations))
            self._improve(learning, _FIRST_GROUPS * 2 ** len(trials), explores=iteration % _PASSES_TO_EXPLORE == 0)
            if iteration % _PASSES_A_TRIAL == 0 or iteration == settings.most_iterations:
                costs = self._costs(paths)
                spread = 0 if is_whole else costs.std(ddof=1) / np.sqrt(len(costs))
                half_width = NormalDist().inv_cdf((1 + CONFIDENCE) / 2) * spread
                trials.append(Trial(iteration, self.expected(0, self.opening_hm3)[0], costs.mean(), half_width))
                if trials[-1].gap <= settings.gap:
                    break
        return trials

    def expected(self, week: int, carried_hm3: Floats, groups: int | None = None) -> tuple[float, Floats]:
        """The lower bound on the cost from that week on, before its inflow is known, and each reservoir's value by hm³.

        Similar outcomes may be merged into `groups`, each at its mean. Cost is convex in water, so the result is still
        a lower bound.
        """
        inflows = self._inflows[week]
        parts = np.array_split(inflows, min(groups or len(inflows), len(inflows)))
        costs, values = zip(*(self.stages[week].value(carried_hm3 + part.mean(axis=0)) for part in parts), strict=True)
        weights = np.array([len(part) for part in parts]) / len(inflows)
        return float(weights @ costs), weights @ np.array(values)

    def _improve(self, random: np.random.Generator, groups: int, explores: bool) -> None:
        """Runs one forward and one backward pass.

        A pass that explores jumps now and then to nearly empty or full reservoirs. Long droughts and floods reach those
        levels, but independent weekly inflows seldom do.
        """
        carried, useful = [self.opening_hm3], np.array([each.useful_hm3 for each in self.system.reservoirs])
        for stage, inflows in zip(self.stages[:-1], self._inflows, strict=False):
            if explores and not random.integers(_WEEKS_TO_JUMP):
                carried.append(useful * random.beta(0.4, 0.4))
            else:
                carried.append(stage.step(carried[-1] + random.choice(inflows))[1])
        for week in range(len(self.stages) - 1, 0, -1):
            self.stages[week - 1].add_cut(carried[week], *self.expected(week, carried[week], groups))

    def _paths(self, samples: int, random: np.random.Generator) -> tuple[Floats, bool]:
        """Inflows by path, week and reservoir, and whether they are all the possible paths.

        If they are only a sample, each week's outcomes are drawn equally often, in a random order.
        """
        counts = [len(each) for each in self._inflows]
        if is_whole := prod(counts) <= samples:
            drawn = np.array(np.meshgrid(*(range(count) for count in counts if count > 1))).reshape(-1, prod(counts))
            rows = iter(drawn)
            picks = [next(rows) if count > 1 else np.zeros(prod(counts), dtype=int) for count in counts]
        else:
            picks = [random.permutation(np.resize(random.permutation(count), samples)) for count in counts]
        return np.stack([each[pick] for each, pick in zip(self._inflows, picks, strict=True)], axis=1), is_whole

    def _costs(self, paths: Floats) -> Floats:
        costs, carried = np.zeros(len(paths)), np.tile(self.opening_hm3.astype(float), (len(paths), 1))
        for week, stage in enumerate(self.stages):
            water = carried + paths[:, week]
            for path in np.argsort(water.sum(axis=1), kind="stable"):
                cost, carried[path] = stage.step(water[path])
                costs[path] += cost * self.system.discount**week
        return costs


def _money_unit(system: System, week: Week) -> float:
    usual_cost = np.median([*week.offer_cost[week.offer_cost > 0], system.failure_steps[0][1]])
    return float(max(week.demand_mw.sum(axis=0) @ system.block_hours, 1) * usual_cost / _WEEK_IN_UNITS)

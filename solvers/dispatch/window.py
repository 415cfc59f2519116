"""A window of consecutive intervals in the solver, with its slice of the month's data and its opening state."""

import numpy as np

from solvers.compiled_model import CompiledModel
from solvers.dispatch.guessing import like_intervals, merit_order_prices, reserve_prices
from solvers.dispatch.structure import structure
from solvers.model.base import NUDGE
from solvers.model.commitment import intervals_off
from solvers.model.formulation import formulate
from solvers.schedule import State
from solvers.sifting.solver import SiftingSolver
from solvers.sifting.start import Start
from solvers.system import TOLERANCE_MW, Floats, Integers, Role, System


class Window:
    def __init__(self, system: System) -> None:
        self.system = system
        self.model, self._stencil = formulate(system)
        self.first, self.length = 0, 0
        self.compiled: CompiledModel

    def load(self, first: int, length: int, state: State, prices: Floats | None = None) -> None:
        """Loads the intervals from `first` on. The solver starts from the last window's solution.

        `prices` is a guess at the marginal values, by interval from `first` and by area. It only saves time.
        """
        length, moved = min(length, self.system.intervals - first), first - self.first
        last = self.compiled.sifting.start if self.length and self.compiled.sifting else None
        if length != self.length:
            if self.length:
                del self.compiled  # it may hold gigabytes, which the new model can then use
            self.compiled = CompiledModel(self._stencil, length, structure(self.model, self._stencil, length))
        self.first, self.length, self.span = first, length, slice(first, first + length)
        self.compiled.constant = 0.0
        if self.compiled.sifting:
            self._restart(self.compiled.sifting, last, moved, prices)
        for name, family in self.model.families.items():
            values = (each[self.span] for each in (family.lower, family.upper, family.cost))
            self.compiled.assign(self.columns(name), **dict(zip(("lower", "upper", "cost"), values, strict=True)))
        self.loss_factor = np.ones((length, len(self.system.areas.code)))
        self.losses_mw = np.zeros((length, len(self.system.links)))
        self._load_commitment(state)
        self._load_output(state)
        self._load_stores(state)

    def columns(self, family: str) -> Integers:
        return self.compiled.columns(family)

    def owners(self, family: str) -> Integers:
        return self.model.owners(family)

    def set_losses(self, losses_mw: Floats, loss_factor: Floats) -> None:
        """Adds half of each line's losses to the demand at each end, and divides costs by the loss factors."""
        self.losses_mw, self.loss_factor = losses_mw, loss_factor
        demand = self.model.families["net_demand"].lower[self.span]
        for link, lost in zip(self.system.links, losses_mw.T, strict=True):
            demand[:, [link.from_area, link.to_area]] += lost[:, None] / 2
        self.compiled.assign(self.columns("net_demand"), lower=demand, upper=demand)
        for name, family in self.model.families.items():
            priced = family.priced_in >= 0
            cost = family.cost[self.span][:, priced] / loss_factor[:, family.priced_in[priced]]
            self.compiled.cost[self.columns(name)[:, priced]] = cost
        exports = self.columns("block")[:, [self.system.units[u].role == Role.EXPORT for u in self.owners("block")]]
        most = self.system.failure.most_for_surplus[self.span, None] * self.system.interval_hours
        self.compiled.cost[exports] = np.maximum(self.compiled.cost[exports], -most)

    def keep(self, target: Floats, value: Floats) -> None:
        """Gives each store's final level a value of `value` for each unit of content, up to `target`."""
        last = self.columns("level")[-1]
        target = np.minimum(target, self.compiled.upper[last]).clip(min=0)
        self.compiled.upper[last] -= target
        self.compiled.assign(self.columns("kept")[-1], upper=target, cost=-value)
        self.compiled.constant += float(target @ value)

    def _restart(self, sifting: SiftingSolver, last: Start | None, moved: int, prices: Floats | None) -> None:
        if last:
            start = last.take(like_intervals(last.length, moved, self.length, round(24 / self.system.interval_hours)))
        else:
            start, prices = sifting.start, merit_order_prices(self.system, self.span) if prices is None else prices
        if prices is not None:
            energy, reserve = (self._stencil.row_family == name for name in ("balance", "reserve_balance"))
            guessed = prices[: self.length].T * self.system.interval_hours
            start.duals[reserve] = reserve_prices(start.duals[reserve], (guessed - start.duals[energy]).mean(axis=0))
            start.duals[energy] = guessed
        sifting.restart(start)

    def _load_commitment(self, state: State) -> None:
        compiled, machines = self.compiled, self.model.machines
        spent = (state.hours_in_state / self.system.interval_hours).round(9) + np.arange(self.length)[:, None]
        is_off = state.known & ~state.is_on
        committed, cycling = self.owners("on"), self.owners("stop")
        resting = (is_off & (spent < [machine.down for machine in machines]))[:, committed]
        compiled.lower[self.columns("on")[resting]] = compiled.upper[self.columns("on")[resting]] = 0
        held = state.is_on & (spent < [machine.up for machine in machines])
        held[0] |= state.output_mw > [machine.minimum + machine.stop_room + TOLERANCE_MW for machine in machines]
        held[0] |= ~state.known  # a unit in an unknown state cannot have just stopped
        compiled.upper[self.columns("trip")[0, ~state.known[self.owners("trip")]]] = 0
        compiled.upper[self.columns("stop")[held[:, cycling]]] = 0
        compiled.remember("on", (state.known & state.is_on)[None, committed], ~is_off[None, committed])
        for column, (unit, warmth) in enumerate(self.model.members("stopped_earlier")):
            lengths = intervals_off(machines[unit], warmth)
            is_warm = is_off[unit] & (spent[:, unit] >= lengths.start) & (spent[:, unit] < lengths.stop)
            compiled.upper[self.columns("stopped_earlier")[:, column]] = is_warm

    def _load_output(self, state: State) -> None:
        machines, units = self.model.machines, self.owners("block")
        above = (state.output_mw - [machine.minimum for machine in machines]).clip(min=0) * state.is_on
        is_first = np.diff(units, prepend=-1) > 0  # only the blocks' sum is ever read
        earlier = (above[units] * is_first)[None]
        self.compiled.remember("block", earlier, np.where(state.known[units], earlier, np.inf))
        ramped, relief = self.owners("ramp_relief"), self.columns("ramp_relief")[0]
        if self.first == 0:  # the month before may have had more available
            lost = state.output_mw[ramped] - [machines[unit].unit.available_mw[0] for unit in ramped]
            self.compiled.upper[relief] = lost.clip(min=0)
        elif state.is_from_elsewhere:
            lost = state.output_mw[ramped] - [machines[unit].unit.available_mw[self.first] for unit in ramped]
            self.compiled.upper[relief] = np.maximum(self.compiled.upper[relief], lost)

    def _load_stores(self, state: State) -> None:
        compiled = self.compiled
        compiled.remember("level", state.level[None], state.level[None])
        compiled.remember("release", state.release, state.release)
        compiled.assign(self.columns("release_change")[0], lower=-np.inf, upper=np.inf)
        # Water is spilled as late as it can be.
        is_reservoir = np.array([store.is_reservoir for store in self.system.stores], dtype=bool)
        compiled.cost[self.columns("spill")[:, is_reservoir]] += np.linspace(NUDGE, 0, self.length)[:, None]
        # Without this small cost, a pump would run against its own turbine, to use up surplus generation.
        is_pump = np.array([self.system.units[unit].role == Role.PUMP for unit in self.owners("placed")], dtype=bool)
        compiled.cost[self.columns("placed")[-1, is_pump]] = NUDGE

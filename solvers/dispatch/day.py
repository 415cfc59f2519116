"""Solves a loaded window: its losses, its commitment, its congestion and the sharing of any surplus."""

from dataclasses import replace

import numpy as np

from assets.language import tr
from solvers.dispatch.following import loosen
from solvers.dispatch.reading import full_links, marginal_values, read_schedule
from solvers.dispatch.search import Search
from solvers.dispatch.surplus import share_surplus
from solvers.dispatch.window import Window
from solvers.model.base import NUDGE
from solvers.network import Network
from solvers.problem import NoSolutionError, Solution
from solvers.schedule import Schedule
from solvers.system import Flags, Floats

LINK_PROBE_MW = 1e-3
TOLERANCE_LOSSES_MW = 1e-6
TOLERANCE_FACTOR = 1e-7
FACTOR_ROUNDS_BEFORE_COMMITTING = 3
MAX_FACTOR_ROUNDS = 10
MAX_LOSS_ROUNDS = 40
# If two commitments each look better at the other's node factors, the last is kept, with the gap that it really has.
MAX_COMMITMENT_ROUNDS = 3
# After this many rounds the updates are damped, so that two units that keep trading places come to rest.
UNDAMPED_ROUNDS = 6


def solve_window(window: Window, network: Network, gap: float) -> tuple[Schedule, float] | None:
    """Returns the schedule and its proven gap, or None if the window is infeasible.

    With losses, the commitment changes the flows, and so the node factors that it was chosen with. The gap is then
    proven again with the schedule's own factors and losses, and a commitment that fails that proof is replaced.
    """
    on = window.columns("on")
    search = Search(window.compiled, on, gap)
    _converge_factors(window, network, FACTOR_ROUNDS_BEFORE_COMMITTING)
    if not (committed := search.run()):
        return None
    for _ in range(MAX_COMMITMENT_ROUNDS):
        schedule, solution = _complete(window, network, committed)
        if not network.has_losses:
            return schedule, committed.gap
        committed = search.run(known=solution)
        assert committed  # the known solution is one
        if (committed.values[on].round() == solution.values[on].round()).all():
            break
    return schedule, replace(solution, bound=committed.bound).gap


def _complete(window: Window, network: Network, committed: Solution) -> tuple[Schedule, Solution]:
    """The schedule for a fixed commitment, with its own losses, its congestion and a fair share of any surplus."""
    _converge_factors(window, network, MAX_FACTOR_ROUNDS)
    solution = _converge_losses(window, network, _solve_again(window) if network.has_losses else committed)
    is_congested, values = _congestion(window, solution)
    if share_surplus(window, read_schedule(window, solution)):
        solution = _converge_losses(window, network, _solve_again(window))
    return replace(read_schedule(window, solution), is_congested=is_congested, marginal_value=values), solution


def _converge_factors(window: Window, network: Network, rounds: int) -> None:
    """Dispatches again until the node factors are those of the dispatch's own load flow.

    If the rounds run out, `Day` records the error that is left.
    """
    for done in range(rounds if network.has_losses else 0):
        if not (solution := window.compiled.solve()):
            return
        flow = solution.values[window.columns("flow")]
        change = network.loss_factors(flow, window.span) - window.loss_factor
        window.set_losses(network.losses_mw(flow), window.loss_factor + change / max(done + 2 - UNDAMPED_ROUNDS, 1))
        if np.abs(change).max() < TOLERANCE_FACTOR:
            return


def _converge_losses(window: Window, network: Network, solution: Solution) -> Solution:
    """Dispatches until the losses in the balance are those of the flows. `Day` records any error that is left."""
    for _ in range(MAX_LOSS_ROUNDS if network.has_losses else 0):
        losses = network.losses_mw(solution.values[window.columns("flow")])
        if np.abs(losses - window.losses_mw).max() < TOLERANCE_LOSSES_MW:
            break
        window.set_losses(losses, window.loss_factor)
        solution = _solve_again(window)
    return solution


def _congestion(window: Window, solution: Solution) -> tuple[Flags, Floats]:
    """Finds the congested links, and each area's marginal value.

    A full link is congested if power is worth more at one end, even after its limit is widened slightly. The widening
    tells a link that binds from one that merely happens to be full. The weekly programme was made under the same limit,
    so its bounds are widened too. They would otherwise keep a plant from using the new room.
    """
    compiled, links, is_full = window.compiled, window.system.links, full_links(window, solution)
    ends = [link.from_area for link in links], [link.to_area for link in links]

    def binding(values: Floats) -> Flags:
        return is_full & (np.abs(values[:, ends[0]] - values[:, ends[1]]) > 3 * NUDGE)

    values = marginal_values(window, solution)
    if binding(values).any() or (is_full.any() and window.system.stores):
        lower, upper = compiled.lower.copy(), compiled.upper.copy()
        limited = np.concatenate([window.columns(family).ravel() for family in ("flow", "link_taken")])
        compiled.lower[limited] -= LINK_PROBE_MW
        compiled.upper[limited] += LINK_PROBE_MW
        loosen(window, 2 * LINK_PROBE_MW * window.system.interval_hours * is_full.sum())
        values = marginal_values(window, _solve_again(window))
        compiled.lower[:], compiled.upper[:] = lower, upper
    return binding(values), values


def _solve_again(window: Window) -> Solution:
    if not (solution := window.compiled.solve()):
        raise NoSolutionError(
            tr("the lines' losses cannot be supplied"), tr("Check the lines' resistances and limits.")
        )
    return solution

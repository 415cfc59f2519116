"""Puts the families of constraints together, and compiles them."""

from pyomo.common.gc_manager import PauseGC

from solvers.compiled_model import Stencil
from solvers.model import commitment, grid, limits, output, reserves, stores
from solvers.model.base import Model
from solvers.system import System

# The families for which a window is given the values of the intervals before it.
_REMEMBERED = ("on", "block", "level", "release")


def formulate(system: System) -> tuple[Model, Stencil]:
    model = Model(system)
    with PauseGC():
        output.add_output(model)
        output.add_sources(model)
        output.add_forced_output(model)
        commitment.add_transitions(model)
        commitment.add_minimum_up_time(model)
        commitment.add_minimum_down_time(model)
        commitment.add_warm_starts(model)
        reserves.add_reserves(model)
        limits.add_headroom(model)
        limits.add_block_shares(model)
        limits.add_availability(model)
        limits.add_ramps(model)
        limits.add_pump_turns(model)
        stores.add_stores(model)
        stores.add_even_release(model)
        stores.add_placed_energy(model)
        grid.add_flows(model)
        grid.add_area_balance(model)
        reserves.add_reserve_balance(model)
        return model, Stencil(model.pyomo, {name: model.members(name) for name in model.families}, _REMEMBERED)

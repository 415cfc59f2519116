"""Every table of a month, what it is made from, and the stage that makes it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from graphlib import TopologicalSorter

from assets.modelling.templates import Query, render_folder
from assets.workspace.schemas import TABLES
from assets.workspace.schemas.derived import ALLOCATED, BUILT_IN, CARRIED, READINGS, SOLVED


class Stage(StrEnum):
    INGEST = "ingest"
    PREPARE = "prepare"  # models that need no dispatch
    SOLVE = "solve"
    OFFER = "offer"  # models between the dispatch and the allocation of reserves
    ALLOCATE = "allocate"
    SETTLE = "settle"


SOLVER_READS = frozenset(
    {
        *("dispatch_settings", "days", "intervals", "failure_steps", "given_factors"),
        *("dispatched_units", "dispatch_limits", "thermal_offers", "interval_offers", "metered_output"),
        *("area_demand", "area_reserves", "area_links", "area_shortages", "area_cost_versions"),
        *("stores", "store_flows", "store_draws"),
        *("inputs.start_costs", "inputs.earlier_area_prices", "inputs.earlier_unit_state"),
    }
)
ALLOCATION_READS = frozenset(
    {
        *("days", "intervals", "paid_intervals", "power_days", "allocation_settings"),
        *("unit_schedules", "reserve_needs", "primary_needs", "given_reserves", "secondary_plants"),
        *("listed_offers", "reserve_bars", "interruptible_days", "unit_days", "known_unit_offences"),
        *("inputs.reserve_calls", "inputs.reserve_limits", "inputs.reserve_transfers"),
        *("inputs.earlier_reserve_days", "inputs.earlier_commitments"),
    }
)


@dataclass(frozen=True)
class Node:
    name: str
    stage: Stage
    group: str
    description: str
    reads: frozenset[str] = frozenset()


@cache
def models() -> dict[str, Query]:
    return render_folder("models")


@cache
def graph() -> dict[str, Node]:
    """By name, each table after those that it reads."""
    nodes = {node.name: node for node in _inputs()}
    nodes |= {name: Node(name, Stage.SOLVE, "dispatch", each.meaning, SOLVER_READS) for name, each in SOLVED.items()}
    nodes |= {
        name: Node(name, Stage.ALLOCATE, "reserves", each.meaning, ALLOCATION_READS) for name, each in ALLOCATED.items()
    }
    reads = {name: sorted(each.reads) for name, each in (nodes | models()).items()}
    order = list(TopologicalSorter(reads).static_order())
    before_allocation = _ancestors(ALLOCATION_READS, order, reads)
    ordered: dict[str, Node] = {}
    for name in order:
        if model := models().get(name):
            is_late = any(ordered[each].stage not in (Stage.INGEST, Stage.PREPARE) for each in model.reads)
            stage = Stage.PREPARE if not is_late else Stage.OFFER if name in before_allocation else Stage.SETTLE
            nodes[name] = Node(name, stage, model.path.parent.name, model.description, frozenset(model.reads))
        ordered[name] = nodes[name]
    return ordered


def with_ancestors(names: Iterable[str]) -> list[str]:
    """Those tables and all that they are made from, in the graph's order."""
    needed = _ancestors(names, list(graph()), {name: node.reads for name, node in graph().items()})
    return [name for name in graph() if name in needed]


def _ancestors(names: Iterable[str], order: list[str], reads: Mapping[str, Iterable[str]]) -> set[str]:
    needed = set(names)
    for name in reversed(order):
        if name in needed:
            needed.update(reads[name])
    return needed


def _inputs() -> list[Node]:
    def node(name: str, group: str, meaning: str, *reads: str) -> Node:
        return Node(f"inputs.{name}", Stage.INGEST, group, meaning, frozenset(reads))

    return [
        *(node(name, "input_files", table.meaning) for name, table in TABLES.items()),
        node("readings", "input_files", READINGS.meaning, "inputs.meters"),
        *(
            node(name, "built_in", each.meaning, *(["inputs.parameters"] if name == "parameters_in_force" else []))
            for name, each in BUILT_IN.items()
        ),
        *(node(name, "earlier_results", each.meaning) for name, each in CARRIED.items()),
    ]

"""Every table of a month, what it is made from, and the stage that makes it."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from graphlib import TopologicalSorter

from assets.modelling.templates import Query, render_folder
from assets.workspace.schemas import TABLES
from assets.workspace.schemas.derived import BUILT_IN, CARRIED, READINGS, SOLVED


class Stage(StrEnum):
    INGEST = "ingest"
    PREPARE = "prepare"  # models that need no dispatch
    SOLVE = "solve"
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
    reads = {name: sorted(each.reads) for name, each in (nodes | models()).items()}
    ordered: dict[str, Node] = {}
    for name in TopologicalSorter(reads).static_order():
        if model := models().get(name):
            is_late = any(ordered[each].stage in (Stage.SOLVE, Stage.SETTLE) for each in model.reads)
            stage = Stage.SETTLE if is_late else Stage.PREPARE
            nodes[name] = Node(name, stage, model.path.parent.name, model.description, frozenset(model.reads))
        ordered[name] = nodes[name]
    return ordered


def with_ancestors(names: Iterable[str]) -> list[str]:
    """Those tables and all that they are made from, in the graph's order."""
    needed = set(names)
    for node in reversed(graph().values()):
        if node.name in needed:
            needed |= node.reads
    return [name for name in graph() if name in needed]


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

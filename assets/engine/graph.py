"""Every table of a month or a season, what it is made from, and the stage that makes it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from graphlib import TopologicalSorter

from assets.engine.templates import Query, render_folder
from assets.ingestion.carried import CARRIED
from assets.workspace.rule_sets import ARGENTINA, Country
from assets.workspace.schemas import ALL_TABLES, tables_of
from assets.workspace.schemas.capacity import FIRM, HORIZON, UNCONSTRAINED
from assets.workspace.schemas.derived import ALLOCATED, BUILT_IN, READINGS, SOLVED, Derived
from assets.workspace.schemas.programmed import PREDISPATCHED, RECORDED, SIMULATED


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
        *("stores", "store_flows", "store_draws", "forced_outages", "inputs.earlier_price_days"),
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
SIMULATION_READS = frozenset(
    {
        *("season_settings", "season_weeks", "season_failure_steps", "season_reservoirs", "inputs.season_scenarios"),
        *("weekly_demand", "weekly_offers", "weekly_turbines", "weekly_links", "weekly_inflows"),
    }
)
PREDISPATCH_READS = frozenset(
    {
        *("season_settings", "season_weeks", "season_failure_steps", "season_hours", "weekly_links", "weekly_units"),
        *("predispatch_demand", "predispatch_units", "predispatch_hydro", "contingent_bids"),
    }
)
FIRM_READS = frozenset(
    {"firm_offers", "firm_demand", "firm_links", "firm_load", "firm_settings", "inputs.hydro_energy"}
)


@dataclass(frozen=True)
class Step:
    """Tables that Python makes of other tables."""

    stage: Stage
    group: str
    tables: dict[str, Derived]
    reads: frozenset[str]
    of_season: bool = False


STEPS = {
    "argentina": (
        Step(Stage.SOLVE, "dispatch", SOLVED, SOLVER_READS),
        Step(Stage.ALLOCATE, "reserves", ALLOCATED, ALLOCATION_READS),
        Step(Stage.SOLVE, "water", SIMULATED, SIMULATION_READS, of_season=True),
        Step(Stage.ALLOCATE, "predispatch", PREDISPATCHED, PREDISPATCH_READS, of_season=True),
    ),
    "bolivia": (
        Step(Stage.SOLVE, "dispatch", SOLVED | UNCONSTRAINED, SOLVER_READS),
        Step(Stage.ALLOCATE, "capacity", FIRM, FIRM_READS),
        Step(Stage.SOLVE, "water", SIMULATED | HORIZON, SIMULATION_READS, of_season=True),
    ),
}


@dataclass(frozen=True)
class Node:
    name: str
    stage: Stage
    group: str
    description: str
    reads: frozenset[str] = frozenset()


def models(country: Country = ARGENTINA) -> dict[str, Query]:
    return render_folder("models", country)


@cache
def graph(of_season: bool = False, country: Country = ARGENTINA) -> dict[str, Node]:
    """A month's tables or a season's. Each has a database of its own, and some models serve in both."""
    own = [
        *(f"inputs.{name}" for name in tables_of(country.name, of_season)),
        *(f"inputs.{name}" for name in (RECORDED if of_season else ())),
        *(name for step in STEPS[country.name] if step.of_season == of_season for name in step.tables),
        *(name for name, model in models(country).items() if model.applies(of_season)),
    ]
    return {name: every_node(country)[name] for name in with_ancestors(own, country)}


@cache
def every_node(country: Country = ARGENTINA) -> dict[str, Node]:
    """By name, each table after those that it reads."""
    nodes, steps = {node.name: node for node in _inputs()}, STEPS[country.name]
    for step in steps:
        nodes |= {n: Node(n, step.stage, step.group, each.meaning, step.reads) for n, each in step.tables.items()}
    reads = {name: sorted(each.reads) for name, each in (nodes | models(country)).items()}
    order = list(TopologicalSorter(reads).static_order())
    before_allocation = _ancestors(
        (n for step in steps if step.stage == Stage.ALLOCATE for n in step.reads), order, reads
    )
    ordered: dict[str, Node] = {}
    for name in order:
        if model := models(country).get(name):
            is_late = any(ordered[each].stage not in (Stage.INGEST, Stage.PREPARE) for each in model.reads)
            stage = Stage.PREPARE if not is_late else Stage.OFFER if name in before_allocation else Stage.SETTLE
            nodes[name] = Node(name, stage, model.path.parent.name, model.description, frozenset(model.reads))
        ordered[name] = nodes[name]
    return ordered


def with_ancestors(names: Iterable[str], country: Country = ARGENTINA) -> list[str]:
    """Those tables and all that they are made from, in the graph's order."""
    needed = _ancestors(
        names, list(every_node(country)), {name: node.reads for name, node in every_node(country).items()}
    )
    return [name for name in every_node(country) if name in needed]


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
        *(node(name, "input_files", table.meaning) for name, table in ALL_TABLES.items()),
        node("readings", "input_files", READINGS.meaning, "inputs.meters"),
        *(
            node(name, "built_in", each.meaning, *(["inputs.parameters"] if name == "parameters_in_force" else []))
            for name, each in BUILT_IN.items()
        ),
        *(node(name, "earlier_results", each.meaning) for name, each in (CARRIED | RECORDED).items()),
    ]

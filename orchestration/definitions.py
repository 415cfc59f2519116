"""A workspace's Dagster definitions, as the UI, the schedule and the sensor load them."""

from datetime import date
from itertools import chain

import dagster as dg

from assets.engine.own_rules.projects import project_of_all_months
from assets.engine.project import project
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from orchestration.assets import table_assets, unused_assets
from orchestration.automation.programmes import programme_schedules
from orchestration.automation.schedule import monthly_schedule
from orchestration.automation.sensor import input_sensor
from orchestration.chains import chain_job, correction_job
from orchestration.graph import Graph
from orchestration.issuing import issue_job
from orchestration.jobs import settling_job
from orchestration.outline import Outline
from orchestration.pages import TablePages
from orchestration.partitions import partitions_of
from orchestration.publishing import result_assets, revision_spec
from orchestration.resources import RESOURCE, settlement_resource


def definitions(workspace: Workspace, outline: Outline | None = None) -> dg.Definitions:
    """The graph is that of `outline`, or else of the workspace as it stands."""
    outline, market = outline or Outline.of(workspace), workspace.market
    in_use = frozenset(kind for kind in Kind if outline.tables[kind])
    graphs = [
        Graph(
            project_of_all_months(workspace) if kind == Kind.MONTH else project(market.country),
            partitions_of(market, kind, date.fromisoformat(outline.furthest[kind])),
            frozenset(outline.tables[kind]),
            kind,
            in_use,
        )
        for kind in Kind
    ]
    months = next(graph for graph in graphs if graph.kind == Kind.MONTH)
    assets = [[*table_assets(graph, TablePages(graph)), *result_assets(graph)] for graph in graphs]
    return dg.Definitions(
        assets=[*chain(*assets), *map(revision_spec, graphs), unused_assets(months, TablePages(months))],
        jobs=[
            *map(settling_job, graphs, assets),
            issue_job(workspace.root),
            chain_job(workspace.root),
            correction_job(workspace.root),
        ],
        schedules=[monthly_schedule(workspace), *programme_schedules(workspace)],
        sensors=[input_sensor(workspace)],
        resources={RESOURCE: settlement_resource(workspace.root)},
        executor=dg.in_process_executor,  # DuckDB has one writer
    )

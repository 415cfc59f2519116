"""A workspace's Dagster definitions, as the UI, the schedule and the sensor load them."""

import dagster as dg

from assets.engine.project import project
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from orchestration.assets import table_assets, unused_assets
from orchestration.automation.schedule import monthly_schedule
from orchestration.automation.sensor import input_sensor
from orchestration.chains import chain_job, correction_job
from orchestration.graph import Graph
from orchestration.issuing import issue_job
from orchestration.jobs import settling_job
from orchestration.outline import Outline
from orchestration.pages import TablePages
from orchestration.partitions import monthly_partitions, quarterly_partitions
from orchestration.publishing import result_assets, revision_spec
from orchestration.resources import RESOURCE, settlement_resource


def definitions(workspace: Workspace, outline: Outline | None = None) -> dg.Definitions:
    """The graph is that of `outline`, or else of the workspace as it stands."""
    outline, market = outline or Outline.of(workspace), workspace.market
    months = Graph(
        project(market.country),
        monthly_partitions(market, Month.parse(outline.furthest_month)),
        frozenset(outline.month_tables),
        follows_seasons=bool(outline.season_tables),
    )
    seasons = Graph(
        project(market.country),
        quarterly_partitions(market, Month.parse(outline.furthest_season)),
        frozenset(outline.season_tables),
        of_season=True,
    )
    of_months, of_seasons = (
        [*table_assets(each, TablePages(each)), *result_assets(each)] for each in (months, seasons)
    )
    return dg.Definitions(
        assets=[
            *of_months,
            *of_seasons,
            revision_spec(months),
            revision_spec(seasons),
            unused_assets(months, TablePages(months)),
        ],
        jobs=[
            settling_job(months, of_months),
            settling_job(seasons, of_seasons),
            issue_job(workspace.root),
            chain_job(workspace.root),
            correction_job(workspace.root),
        ],
        schedules=[monthly_schedule(workspace)],
        sensors=[input_sensor(workspace)],
        resources={RESOURCE: settlement_resource(workspace.root)},
        executor=dg.in_process_executor,  # DuckDB has one writer
    )

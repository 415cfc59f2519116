"""Writes the month's report: one page of figures, charts and tables."""

from pathlib import Path

from plotly.offline import get_plotlyjs

from assets.reports import headlines
from assets.reports.documents import charts, common_sheets, corrections
from assets.reports.documents.argentina import funds, power, term_market
from assets.reports.documents.argentina.charts import typical_week
from assets.reports.documents.bolivia import capacity
from assets.reports.documents.causes import Causes
from assets.reports.documents.checks import checks
from assets.reports.documents.edition import Edition
from assets.reports.documents.follow_up.month import against_season, forced_generation
from assets.reports.documents.money import money
from assets.reports.documents.own_rules import rule_sheets
from assets.reports.documents.page import write_page
from assets.reports.documents.sheet import Sheet

_ROWS_SHOWN = 10


def write_report(edition: Edition) -> Path:
    edition.attach(*headlines.TABLES)
    is_alone = edition.snapshot.stands_alone
    # Under a price cap every price may be the same, so the tables show the marginal cost instead.
    is_capped = bool(edition.query("from prices where price <> marginal_cost limit 1"))
    mean_header = "mean_marginal_cost" if is_capped else "mean_price"
    flows = money(edition)
    return write_page(
        edition.path("report", "html"),
        edition,
        "report.html",
        month=headlines.headlines(edition.database),
        is_capped=is_capped,
        capped_hours=_capped_hours(edition) if is_capped else None,
        correction=_correction(edition),
        carried=corrections.carried_by_month(edition),
        figures={
            "prices": charts.hourly_prices(edition) if edition.has_rows("prices") else None,
            "generation": charts.generation(edition),
            "typical": typical_week(edition),
            "local": charts.local_prices(edition),
            "money": flows.chart,
        },
        setters=_price_setters(edition, mean_header),
        areas=_area_prices(edition, mean_header),
        money=flows,
        rows_shown=_ROWS_SHOWN,
        areas_drawn=charts.AREAS_DRAWN,
        reserves=power.reserve_balances(edition),
        short_reserves=power.short_reserves(edition),
        power_prices=power.prices(edition),
        rule_sheets=rule_sheets(edition),
        other_sheets=[
            *funds.fund_statements(edition),
            capacity.by_technology(edition),
            capacity.participation(edition),
        ],
        against_season=None if is_alone else against_season(edition.workspace, edition),
        forced=None if is_alone else forced_generation(edition.workspace, edition),
        breaches=term_market.compliance(edition, only_breaches=True),
        filled=common_sheets.longest_filled_gaps(edition, _ROWS_SHOWN),
        checks=checks(edition),
        plotly=get_plotlyjs(),
    )


def _correction(edition: Edition) -> dict[str, object] | None:
    """The section on adjustments. A month's first settlement has none."""
    if not edition.preceding:
        return None
    return {
        "causes": Causes(edition, edition.preceding).of_market(),
        "by_agent": corrections.adjustments_by(edition, "party", _ROWS_SHOWN),
        "by_concept": corrections.adjustments_by(edition, "concept", _ROWS_SHOWN),
        **corrections.adjustment_totals(edition),
    }


def _capped_hours(edition: Edition) -> str:
    """For how long the cap kept the price at the Market below the marginal cost."""
    sql = f"select count(*) * {charts.INTERVAL_HOURS} from ({charts.PRICE_SETTERS}) where price < marginal_cost"
    return edition.say.number(edition.query(sql)[0][0], 0)


def _price_setters(edition: Edition, mean_header: str) -> Sheet:
    """The units and rules that set the price at the Market for the most hours."""
    return edition.sheet(
        "set_by",
        {"set_by": "value", "unit": "text", "hours": "count", mean_header: "price"},
        f"""
        select setter_kind, setter_code, count(*) * {charts.INTERVAL_HOURS}, avg(marginal_cost)
        from ({charts.PRICE_SETTERS}) group by all order by 3 desc, 1, 2 limit {_ROWS_SHOWN}
        """,
    )


def _area_prices(edition: Edition, mean_header: str) -> Sheet:
    """Each area's prices, and the hours for which congestion split it off from the Market."""
    return edition.sheet(
        "local_title",
        {"area": "text", mean_header: "price", "lowest": "price", "highest": "price", "split_hours": "count"},
        f"""
        select own.area, avg(own.marginal_cost), min(own.marginal_cost), max(own.marginal_cost),
            sum((solved.zone <> market.area)::integer) * {charts.INTERVAL_HOURS}
        from market_prices as own
        join ({charts.MARKET_AREA_PRICES}) as market using (start)
        left join area_prices as solved on solved.area = own.area and solved.start = own.start
        group by all order by 1
        """,
    )

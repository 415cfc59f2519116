"""The month's report: one page of figures, charts and tables."""

from pathlib import Path

from plotly.offline import get_plotlyjs

from assets.reports import headlines
from assets.reports.documents import capacity, charts, power, sheets, term_market
from assets.reports.documents.edition import Edition, Sheet
from assets.reports.documents.page import write_page

TABLES = (
    *headlines.TABLES,
    *sheets.TABLES,
    "energy",
    "market_prices",
    "area_prices",
    "typical_week",
    "paid_hours",
    "node_areas",
    *sheets.FUND_TABLES,
    *power.TABLES,
    *capacity.TABLES,
    "compliance",
)
_ROWS_SHOWN = 10


def write_report(edition: Edition) -> Path:
    # Under a cap every price may be the same, and the marginal cost tells more.
    is_capped = bool(edition.database.execute("from prices where price <> marginal_cost limit 1").fetchall())
    mean = "mean_marginal_cost" if is_capped else "mean_price"
    by_concept = edition.sheet(
        "money_title",
        {"concept": "concept", "amount": "money+"},
        "select concept, sum(amount) from ledger semi join inputs.agents on party = agent group by all order by 2, 1",
    )
    return write_page(
        edition.path("report", "html"),
        edition,
        "report.html",
        month=headlines.headlines(edition.database),
        is_capped=is_capped,
        figures={
            "prices": charts.hourly_prices(edition),
            "generation": charts.generation(edition),
            "typical": charts.typical_week(edition),
            "local": charts.local_prices(edition),
            "money": charts.money(edition, by_concept),
        },
        setters=_setters(edition, mean),
        areas=_areas(edition, mean),
        by_concept=by_concept,
        by_kind=_by_kind(edition),
        funds=sheets.fund_statements(edition),
        reserves=power.balances(edition),
        power_prices=power.prices(edition),
        others=capacity.in_brief(edition),
        breaches=term_market.compliance(edition, only_breaches=True),
        filled=sheets.filled_spans(edition, most=_ROWS_SHOWN),
        checks=sheets.checks(edition),
        plotly=get_plotlyjs(),
    )


def _setters(edition: Edition, mean: str) -> Sheet:
    return edition.sheet(
        "set_by",
        {"set_by": "value", "unit": "text", "hours": "count", mean: "price"},
        f"""
        select setter, nullif(set_by, setter), count(*) * {charts.INTERVAL_HOURS}, avg(marginal_cost)
        from ({charts.SETTERS}) group by all order by 3 desc, 1, 2 limit {_ROWS_SHOWN}
        """,
    )


def _areas(edition: Edition, mean: str) -> Sheet:
    return edition.sheet(
        "local_title",
        {"area": "text", mean: "price", "lowest": "price", "highest": "price", "split_hours": "count"},
        f"""
        select own.area, avg(own.marginal_cost), min(own.marginal_cost), max(own.marginal_cost),
            sum((solved.zone <> market.area)::integer) * {charts.INTERVAL_HOURS}
        from market_prices as own
        join ({charts.MARKET_AREA_PRICES}) as market using (start)
        left join area_prices as solved on solved.area = own.area and solved.start = own.start
        group by all order by 1
        """,
    )


def _by_kind(edition: Edition) -> Sheet:
    return edition.sheet(
        "kind",
        {"kind": "value", "net": "money+"},
        "select coalesce(kind, party), sum(amount) from ledger "
        "left join inputs.agents on party = agent group by all order by 2, 1",
    )

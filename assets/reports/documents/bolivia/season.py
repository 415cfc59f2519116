"""The table of Bolivia's seasonal programming."""

from assets.reports.documents.common_sheets import prices_by_band
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet


def expected_costs(edition: Edition) -> Sheet:
    """The mean expected marginal cost of each month and time band."""
    months = """(
        select month, band, avg(price) as price
        from expected_marginal_costs join season_weeks using (week_start) group by all
    )"""
    return prices_by_band(edition, "fan_title", {"month": "date"}, months)

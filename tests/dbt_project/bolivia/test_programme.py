"""Bolivia's medium-term programme. The figures are model-labelled."""

from tests.support.bolivia import market, thermal
from tests.support.seasons import expecting, lake, programme


def test_expected_costs_cover_four_years_of_growth_and_inflows(tmp_path):
    """Demand is 100, 110, 121 and 133.1 MW. A river gives 9 or 18, and beyond 105 MW from A the cost is B's."""
    sketch = market(tmp_path, "2001-05").parameter("forecast_losses_share", 0).parameter("demand_growth", 0.1)
    thermal(thermal(expecting(sketch, "CITY", 100), "A", 14, capacity=105), "B", 16)
    settled = programme(lake(sketch, "RIVER", (25, 50), maximum=0, opening=0), "expected_marginal_costs")
    yearly = """
        select list(price::double order by week_start) from expected_marginal_costs
        where band = 'peak' and month(week_start) = 9 and day(week_start) <= 7
    """
    assert settled.one(yearly) == [14, 14, 15, 16]

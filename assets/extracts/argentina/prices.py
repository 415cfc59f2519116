"""The hours and prices that Argentina's operator publishes, other than the spot prices."""

from assets.extracts.excerpt import Excerpt

# A unit may hold primary reserve for another area, which must then be listed too.
_IMPORTING_NODES = """
    select node, areas.area, node_factor, adaptation_factor
    from @inputs.nodes join @node_areas as areas using (node)
    where areas.area in (select area from own.reserve_assignments except select area from own.nodes)
    qualify node = min(node) over (partition by areas.area)
"""
_POWER_PRICES = """
    select kind, area, price, month_start() as valid_from, month_end() as valid_to
    from @power_prices where price is not null and (area is null or area in (select area from own.nodes))
"""
# A published price holds. The days that have none take the price that was worked out from the whole market's meters.
_WEEKLY_PRICES = """
    select 'weekly' as kind, date as valid_from, date + 1 as valid_to, price
    from @days join @energy_weeks using (week_start)
    where not exists (
        from own.additional_energy_prices where kind = 'weekly' and date >= valid_from and date < valid_to
    )
"""


def add_importing_areas(excerpt: Excerpt) -> None:
    excerpt.add("nodes", _IMPORTING_NODES)


def add_other_prices(excerpt: Excerpt) -> None:
    excerpt.copy("price_indices")
    excerpt.add("paid_hours", "select day_type, hour from @paid_hours")
    excerpt.add("power_prices", _POWER_PRICES)
    if excerpt.has_rows("from @charged_demand where agent = the_agent()"):
        excerpt.copy("additional_energy_prices")
        excerpt.add("additional_energy_prices", _WEEKLY_PRICES)
    if excerpt.has_rows("from @regulated_units where agent = the_agent()"):
        excerpt.add("peak_hours", "select start, tier from @peak_hours")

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
# A reserve that every consumer is spared has no price, because nobody is charged for it. Published prices must be
# complete, so it is listed as free.
_UNCHARGED_RESERVES = """
    select distinct kind, 0 as price, month_start() as valid_from, month_end() as valid_to
    from @power_purchases
    where kind not in (select kind from @power_purchases where not is_spared union select kind from own.power_prices)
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
    excerpt.add("power_prices", _UNCHARGED_RESERVES)
    if excerpt.has_rows("from @charged_demand where agent = the_agent()"):
        excerpt.copy("additional_energy_prices")
        excerpt.add("additional_energy_prices", _WEEKLY_PRICES)
    if excerpt.has_rows("from @regulated_units where agent = the_agent()"):
        excerpt.add("peak_hours", "select start, tier from @peak_hours")

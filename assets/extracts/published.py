"""The published figures that an agent needs in either country: nodes, spot prices, the calendar and parameters."""

from decimal import Decimal

from assets.extracts.excerpt import Excerpt
from assets.ingestion.parameter_definitions import built_in, built_in_of_month
from assets.workspace.month import Month

_SOURCE = "The operator's result"  # the operator's own note on a parameter is free text, which may name other agents


def add_nodes(excerpt: Excerpt) -> None:
    """Lists the Market's node, and every node that the agent's tables name so far.

    A node gets the area in which it was priced. In a market with lines, that area is the node itself.
    """
    named = ["select market_node()"] + [
        f"select {column.sql_name} from own.{table.name}"
        for table in excerpt.tables.values()
        for column in table.columns
        if column.refers_to == ("nodes.node",)
    ]
    nodes = f"""
        select node, areas.area, node_factor, adaptation_factor
        from @inputs.nodes join @node_areas as areas using (node)
        where node in ({" union ".join(named)}) and node not in (select node from own.nodes)
    """
    excerpt.add("nodes", nodes)


def add_prices(excerpt: Excerpt) -> None:
    """Adds the prices and factors of the listed nodes. The unit that set a price is left out.

    Flexible demand is judged by the price that was forecast, so an agent that offers any gets that price too.
    """
    prices = "select area, start, price from @market_prices where area in (select area from own.nodes)"
    if "flexible_demand" in excerpt.tables and excerpt.has_rows("from own.flexible_demand"):
        prices = f"""
            with forecasts as (
                select area, start, forecast_price from @area_prices
                union all
                select area, start, forecast_price
                from @inputs.market_prices join @intervals on start >= valid_from and start < valid_to
            )
            from ({prices}) left join forecasts using (area, start)
        """
    excerpt.add_spans("market_prices", prices)
    factors = """
        select node, start, prices.node_factor as factor
        from @prices as prices join own.nodes as nodes using (node) where prices.node_factor <> nodes.node_factor
    """
    excerpt.add_spans("node_factors", factors)
    excerpt.copy("calendar")
    excerpt.copy("exchange_rates")


def add_parameters(excerpt: Excerpt) -> None:
    """Adds each built-in parameter that the operator gave, or whose value was not the one that is built in now."""
    usual = _built_in_values(excerpt)
    for row in excerpt.rows("from @inputs.parameters_in_force where value is not null order by parameter"):
        name = row["parameter"]
        if name in usual and (row["file"] or row["value"] != usual[name]):
            set_parameter(excerpt, name, row["value"], Month.parse(row["valid_from"]))


def set_parameter(excerpt: Excerpt, name: str, value: Decimal, since: Month | None = None) -> None:
    start = min(since or excerpt.result.month.first, excerpt.result.month.first).start
    excerpt.execute("delete from own.parameters where parameter = ?", name)
    row = "select ? as parameter, ?::date as valid_from, ? as value, ? as source"
    excerpt.add("parameters", row, name, start, value, _SOURCE)


def _built_in_values(excerpt: Excerpt) -> dict[str, Decimal | None]:
    """Every built-in parameter of the country, with its value under the month's rules or None."""
    values: dict[str, Decimal | None] = dict.fromkeys(each.parameter for each in built_in(excerpt.rules.country))
    of_month = built_in_of_month(excerpt.rules, excerpt.result.month.first)
    return values | {name: each.number for name, each in of_month.items()}

"""The macros and tables that a workspace's own rules may use. They are public, so each one stays as it is."""

MACROS = (
    *("term", "parameter", "month", "interval_hours", "within"),
    *("times", "divide", "smaller", "larger", "required", "worst_quality", "figure"),
)
# A rule sees only these columns, so that it cannot come to depend on others. It may also read any built-in charge.
TABLES = {
    "energy": ("party", "start", "mwh", "quality"),
    "parties": ("party", "agent", "unit", "node"),
    "intervals": ("start", "finish", "date", "band", "day_type"),
    "prices": ("node", "start", "price", "marginal_cost", "node_factor"),
    "inputs.agents": ("agent", "name", "kind", "node", "file", "line"),
    "inputs.units": ("unit", "agent", "plant", "node", "technology", "capacity_mw", "file", "line"),
    "inputs.exchange_rates": ("valid_from", "valid_to", "rate", "file", "line"),
}
# The tables that only the macros read.
BEHIND_MACROS = {
    "inputs.month": ("month_start", "month_end", "market_node"),
    "inputs.parameters_in_force": ("parameter", "value"),
}


def columns_of(table: str) -> str:
    """The select list of what a rule sees of a table."""
    return ", ".join((TABLES | BEHIND_MACROS).get(table, "*"))

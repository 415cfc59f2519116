"""Bolivia's tables that the user does not write."""

from assets.workspace.schemas.programmed import declared

UNCONSTRAINED = {
    "unconstrained_dispatch": declared(
        "One row per unit and interval, in a month with forced generation: the dispatch without it, and the least "
        "output that was lifted from the unit to find it (ROME art. 45).",
        "unit start",
        "mw lifted_mw",
    )
}

HORIZON = {
    "horizon_prices": declared(
        "One row per first year of inflows, week of the whole horizon and band: the marginal cost (ROME art. 32).",
        "year week_start band",
        "price",
    )
}

FIRM = {
    "assigned_capacity": declared(
        "One row per unit and month that is worked out: its offer, firm capacity and cold reserve, and the exceedance "
        "and the part of the peak at which they balance (ROME arts. 56–62).",
        "month unit",
        "offer_mw firm_mw cold_mw exceedance peak_share",
    )
}

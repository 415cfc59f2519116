"""The tables that a season takes from earlier months and seasons on record. The user does not write them."""

from assets.workspace.schemas.derived import SIX_PLACES, TWELVE_PLACES, Derived

_TYPES = {
    **dict.fromkeys(("month", "week_start"), "date"),
    **dict.fromkeys(("hour", "days"), "integer"),
    **dict.fromkeys(("is_working", "is_paid", "is_market"), "boolean"),
    "amount": TWELVE_PLACES,
}


def _table(meaning: str, keys: str, figures: str = "") -> Derived:
    """A table from space-separated column names.

    A key is text and a figure has six places, unless `_TYPES` lists it.
    """
    return Derived(
        meaning,
        {name: _TYPES.get(name, "varchar") for name in keys.split()}
        | {name: _TYPES.get(name, SIX_PLACES) for name in figures.split()},
    )


RECORDED = {
    "recorded_months": _table(
        "One row per earlier month: the system's generation and demand (§2.1).", "month", "generation_mwh demand_mwh"
    ),
    "recorded_shapes": _table(
        "One row per month of the past year, consumer, typical day and hour: the consumer's demand (§2.5.2.2.2).",
        "month agent day_type hour",
        "mw",
    ),
    "recorded_energy": _table(
        "One row per earlier month, party, band and kind of hour: the energy that the party injected and withdrew "
        "(§2.1, §2.13.3).",
        "month party band is_working is_paid",
        "hours given_mwh taken_mwh highest_mw",
    ),
    "recorded_costs": _table(
        "One row per earlier month, week, unit, fuel and band: the mean capped cost (CVPD) and the mean declared "
        "cost, with blocks weighted by their MW (Anexo 13 §6.4, Anexo 37 §5.1).",
        "month week_start unit fuel band",
        "days cost declared_cost",
    ),
    "recorded_fuel_prices": _table(
        "One row per earlier month, plant and fuel: the mean reference price (Anexo 13 §6.4).",
        "month plant fuel",
        "price",
    ),
    "recorded_levels": _table(
        "One row per earlier month and reservoir: the volume as the month ended (§2.3).", "month reservoir", "hm3"
    ),
    "recorded_balances": _table(
        "One row per earlier month and fund: the balance as the month ended (§2.4.5, §2.5.3.6).",
        "month fund",
        "balance",
    ),
    "recorded_deviations": _table(
        "One row per earlier month and distributor: the deviation that local prices caused, APPL (§2.4.4).",
        "month agent",
        "amount",
    ),
    "recorded_differences": _table(
        "One row per earlier month: the value of the energy difference, $DIFE, and the mean spot price, PMMES "
        "(§2.4.7.1).",
        "month",
        "amount price",
    ),
    "recorded_services": _table(
        "One row per earlier month and area: the cost of services, which is MONSER for the system and SALRPF for "
        "an area (§2.5.3.4.1).",
        "month area",
        "amount",
    ),
    "recorded_zones": _table(
        "One row per earlier month and node: whether the node's area stayed linked to the Market all month "
        "(§2.5.3.4.2).",
        "month node area is_market",
    ),
    "recorded_breaches": _table(
        "One row per earlier month, week and unit: the unit's availability, in the weeks in which its generator "
        "breached a reserve (Anexo 37 §4).",
        "month week_start unit",
        "available_mw",
    ),
    "programmed_paid_hours": _table(
        "One row per month, typical day and paid hour that the previous season fixed (§2.5.2.2.1).",
        "month day_type hour reason",
    ),
    "carried_deviations": _table(
        "The deviations from local prices (APTRIPL) that the previous season could not put into a distributor's "
        "price, because it had no energy (§2.4.6).",
        "agent",
        "amount",
    ),
}

"""Tables that the models read and the user does not write: what the product knows, carries over or solves."""

from dataclasses import dataclass

SIX_PLACES = "decimal(24,6)"
TWELVE_PLACES = "decimal(38,12)"
_PLACE = {"file": "varchar", "line": "integer"}
_PRICE = {"start": "timestamp", "price": SIX_PLACES, "marginal_cost": SIX_PLACES, "set_by": "varchar"}


@dataclass(frozen=True)
class Derived:
    meaning: str
    columns: dict[str, str]


READINGS = Derived(
    "The month's meter files, as one reading for each listed channel and quarter hour.",
    {"meter": "varchar", "channel": "integer", "start": "timestamp", "kwh": SIX_PLACES, **_PLACE},
)

BUILT_IN = {
    "month": Derived(
        "The month, the rule sets in force and the Market's node.",
        {"month_start": "timestamp", "month_end": "timestamp", "rule_sets": "varchar[]", "market_node": "varchar"},
    ),
    "holidays": Derived("National holidays around the month (§2.5.2.2.2).", {"date": "date"}),
    "parameters_in_force": Derived(
        "The month's value of each parameter, built in or overridden, with its article.",
        {
            "parameter": "varchar",
            "value": "decimal(24,12)",
            "unit": "varchar",
            "valid_from": "varchar",
            "article": "varchar",
            "source": "varchar",
            **_PLACE,
        },
    ),
    "default_freights": Derived(
        "The freights of Anexo 13's Cuadros 1 and 2, by the plant's name.",
        {"plant": "varchar", "fuel": "varchar", "price": SIX_PLACES, "winter_price": SIX_PLACES},
    ),
}

SOLVED = {
    "dispatch": Derived(
        "One row per unit and hour: the least-cost schedule (§3.2.2), with metered units at their meters.",
        {"unit": "varchar", "start": "timestamp", "mw": SIX_PLACES, "is_on": "boolean"},
    ),
    "area_dispatch": Derived(
        "One row per area and hour: failure machines, and metered generation left over (Anexo 5 §4).",
        {
            "area": "varchar",
            "start": "timestamp",
            "demand_mw": SIX_PLACES,
            "failure_mw": SIX_PLACES,
            "curtailed_mw": SIX_PLACES,
        },
    ),
    "link_flows": Derived(
        "One row per link and hour: its flow, and whether it holds the dispatch back (Anexo 26 §1.1).",
        {
            "from_area": "varchar",
            "to_area": "varchar",
            "start": "timestamp",
            "mw": SIX_PLACES,
            "is_congested": "boolean",
        },
    ),
    "area_prices": Derived(
        "One row per area and hour: CMTERM, CMHID, PD, the floor, the ceiling and the price (Anexo 5 §5.1–5.4).",
        {
            "area": "varchar",
            "start": "timestamp",
            "zone": "varchar",
            "demand_mw": SIX_PLACES,
            "offered_mw": SIX_PLACES,
            "costs_id": "varchar",
            **dict.fromkeys(("thermal_cost", "hydro_cost", "dispatch_price", "floor", "ceiling", "price"), SIX_PLACES),
            "set_by": "varchar",
        },
    ),
    "unit_state": Derived(
        "One row per dispatched unit: where it stands as the month ends (§3.2.2).",
        {"unit": "varchar", "is_on": "boolean", "hours_in_state": "double", "output_mw": SIX_PLACES},
    ),
    "dispatch_days": Derived(
        "One row per day: the cost of its dispatch with the look-ahead, and the proven gap (§3.2.2).",
        {"date": "date", "cost": "double", "gap": "double"},
    ),
}

CARRIED = {
    "earlier_unit_state": Derived(
        "Where each unit stood as the month before ended (§3.2.2).", SOLVED["unit_state"].columns
    ),
    "earlier_area_prices": Derived(
        "The last hour's prices of the month before (Anexo 5 §5.3).", SOLVED["area_prices"].columns
    ),
    "earlier_typical_demand": Derived(
        "Typical demand in the latest record of this calendar month (§2.5.2.2.2).",
        {"agent": "varchar", "day_type": "varchar", "hour": "integer", "mw": TWELVE_PLACES},
    ),
    "earlier_unit_months": Derived(
        "Each unit's record in the twelve months before (Res. 31/2020, Anexo II §4).",
        {
            "unit": "varchar",
            "month": "date",
            **dict.fromkeys(("operated_mwh", "available_mw", "maintenance_factor"), TWELVE_PLACES),
        },
    ),
    "earlier_unit_power": Derived(
        "How each unit's guaranteed power was priced in the months before (Res. 31/2020, Anexo I §2).",
        {
            "unit": "varchar",
            "month": "date",
            **dict.fromkeys(("guaranteed_mw", "base_price", "guaranteed_price", "use_multiplier"), TWELVE_PLACES),
        },
    ),
    "earlier_loans": Derived(
        "What each earlier month left a unit owing, as of the next month's start (Res. 31/2020, Anexo V).",
        {"unit": "varchar", "month": "date", "balance": SIX_PLACES},
    ),
    "issued_prices": Derived("The latest revision's node prices, where they are kept.", {"node": "varchar", **_PRICE}),
    "issued_market_prices": Derived(
        "The latest revision's area prices, where they are kept.", {"area": "varchar", **_PRICE}
    ),
}

"""Tables that the models read and the user does not write: what the product knows, carries over or solves."""

from dataclasses import dataclass

SIX_PLACES = "decimal(24,6)"
TWELVE_PLACES = "decimal(38,12)"
_PLACE = {"file": "varchar", "line": "integer"}


@dataclass(frozen=True)
class Derived:
    meaning: str
    columns: dict[str, str]


READINGS = Derived(
    "One row per listed channel and quarter hour: the reading from the month's meter files.",
    {"meter": "varchar", "channel": "integer", "start": "timestamp", "kwh": SIX_PLACES, **_PLACE},
)

BUILT_IN = {
    "month": Derived(
        "One row: the month's start and end, the rule sets in force, and the Market's node.",
        {"month_start": "timestamp", "month_end": "timestamp", "rule_sets": "varchar[]", "market_node": "varchar"},
    ),
    "funds": Derived("One row per fund or account of the market itself (§2.4.5).", {"fund": "varchar"}),
    "holidays": Derived(
        "One row per national holiday in the years that the month's weeks reach (§2.5.2.2.2).", {"date": "date"}
    ),
    "parameters_in_force": Derived(
        "One row per parameter: its value in this month, whether built in or given by the user, with its article.",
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
        "One row per plant and fuel: the freight in Cuadros 1 and 2 of Anexo 13. Plants are listed by name.",
        {"plant": "varchar", "fuel": "varchar", "price": SIX_PLACES, "winter_price": SIX_PLACES},
    ),
}

_UNIT_INTERVAL = {"unit": "varchar", "start": "timestamp"}


def _six_places(*columns: str) -> dict[str, str]:
    return dict.fromkeys(columns, SIX_PLACES)


SOLVED = {
    "dispatch": Derived(
        "One row per unit and interval: the least-cost schedule and its reserves (§3.2.2). `metered_mw` is the part "
        "that is taken as it comes: at the meter, or as a river's least flow.",
        {**_UNIT_INTERVAL, **_six_places("mw", "metered_mw", "regulation_mw", "operating_mw"), "is_on": "boolean"},
    ),
    "offer_dispatch": Derived(
        "One row per interval and pump, import, export or block of flexible demand: what is taken of it (§3.2.2).",
        {**_UNIT_INTERVAL, "mw": SIX_PLACES},
    ),
    "source_dispatch": Derived(
        "One row per interval, block and fuel or band of water in use, of each unit that can run short (§3.2.4.3).",
        {**_UNIT_INTERVAL, "source": "varchar", "block": "integer", "mw": SIX_PLACES},
    ),
    "area_dispatch": Derived(
        "One row per area and interval: failure machines (Anexo 5 §4), generation left over (Anexo 22 §9.3), reserve "
        "that no unit could hold, and with `lines` its angle and node factor.",
        {
            "area": "varchar",
            "start": "timestamp",
            **_six_places("demand_mw", "failure_mw", "curtailed_mw", "missing_reserve_mw", "loss_factor"),
            "angle": "double",
        },
    ),
    "link_flows": Derived(
        "One row per link or line and interval: its flow, and whether it holds the dispatch back (Anexo 26 §1.1).",
        {
            **dict.fromkeys(("link", "from_area", "to_area"), "varchar"),
            "start": "timestamp",
            **_six_places("mw", "losses_mw"),
            "is_congested": "boolean",
        },
    ),
    "store_levels": Derived(
        "One row per interval and reservoir, quota, stock or band: what it released, spill included, and had left "
        "(Anexo 22 §6.1, §3.2.4.3).",
        {"store": "varchar", "start": "timestamp", **dict.fromkeys(("level", "release", "spill"), TWELVE_PLACES)},
    ),
    "area_prices": Derived(
        "One row per area and interval: CMTERM, CMHID, PD, the floor, the ceiling and the price (Anexos 5 §5, 26 §3).",
        {
            "area": "varchar",
            "start": "timestamp",
            "zone": "varchar",
            **_six_places("demand_mw", "offered_mw"),
            "costs_id": "varchar",
            **_six_places("thermal_cost", "hydro_cost", "dispatch_price", "floor", "ceiling", "forecast_price"),
            **_six_places("shortage_share", "price", "representative_price"),
            "set_by": "varchar",
            "water_condition": "varchar",
            "full_plants": "varchar",
        },
    ),
    "outage_factors": Derived(
        "One row per forced outage that needs FACPER, and area, type of day and band: the factor, and how many of the "
        "four normal weeks before the outage are on record (Anexo 26 §5.1). The factor is null if there is no record.",
        {
            "outage_since": "timestamp",
            **dict.fromkeys(("area", "day_type", "band"), "varchar"),
            "factor": TWELVE_PLACES,
            "recorded_weeks": "integer",
        },
    ),
    "unit_state": Derived(
        "One row per dispatched unit: where it stands as the month ends (§3.2.2).",
        {"unit": "varchar", "is_on": "boolean", "hours_in_state": "double", "output_mw": SIX_PLACES},
    ),
    "programme": Derived(
        "One row per day's weekly programme, day within it and unit that it places: energy, a slow unit's starts, and "
        "whether the day is held to that energy (§3.1.3).",
        {
            "made_on": "date",
            "date": "date",
            "unit": "varchar",
            "mwh": SIX_PLACES,
            "starts": "integer",
            "is_followed": "boolean",
        },
    ),
    "dispatch_days": Derived(
        "One row per day: its cost at the Market, the gaps proven, and whether it kept to the programme (§3.2.4.1). "
        "With `lines`, it also has the largest error in a node factor and in a line's losses, against the day's flows.",
        {
            "date": "date",
            **dict.fromkeys(("cost", "gap", "programme_gap"), "double"),
            "follows_programme": "boolean",
            **dict.fromkeys(("factor_error", "losses_error_mw"), "double"),
        },
    ),
}

_COMMITMENT = {"unit": "varchar", "service": "varchar", "for_unit": "varchar"}

ALLOCATED = {
    "assigned_reserves": Derived(
        "One row per unit or interruptible user, service and interval: the regulation and short-term reserve that it "
        "is assigned, with the price that its list sets or its part of the Market's (Anexos 15, 23 and 36).",
        {
            **dict.fromkeys(("party", "service", "source", "to_area"), "varchar"),
            "start": "timestamp",
            **_six_places("mw", "price", "price_share"),
        },
    ),
    "auctioned_reserves": Derived(
        "One row per unit, service and day: the contingent or reliability reserve that it wins, and the price "
        "(Anexo 21 §5.2, later Anexo 36 §5.2).",
        {"unit": "varchar", "service": "varchar", "date": "date", **_six_places("mw", "price")},
    ),
    "reserve_commitments": Derived(
        "One row per unit, day and commitment, its own or taken over: the power that is paid, and that it must have "
        "(Anexo 39 §4, §5.1).",
        {**_COMMITMENT, "date": "date", **_six_places("hours", "mw", "held_mw", "price")},
    ),
    "reserve_breaches": Derived(
        "One row per commitment and week in which it is breached: by how much, how many breaches came before, and "
        "until when the unit is disqualified (Anexo 39 §5).",
        {
            **_COMMITMENT,
            "week_start": "date",
            **_six_places("held_mw", "shortfall_mw"),
            **dict.fromkeys(("during_cuts", "is_winter"), "boolean"),
            "breaches_before": "integer",
            "barred_through": "date",
        },
    ),
}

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
        "One row: the start and end of the time that the run covers, the rule sets in force, and the Market's node. "
        "For a week or a day, that time includes the days that it looks ahead to.",
        {"month_start": "timestamp", "month_end": "timestamp", "rule_sets": "varchar[]", "market_node": "varchar"},
    ),
    "programme_span": Derived(
        "One row for a week or a day, and otherwise none: the time that it publishes, and when a redispatch begins.",
        dict.fromkeys(("valid_from", "valid_to", "redispatch_from"), "timestamp"),
    ),
    "results_day": Derived("One row for a day's results, and otherwise none: that day (§3.4.1).", {"date": "date"}),
    "alternative_schedule": Derived(
        "The output that a generator proposes for its units. It is filled only to answer an objection (§3.4.3).",
        {"unit": "varchar", "valid_from": "timestamp", "valid_to": "timestamp", "mw": SIX_PLACES, **_PLACE},
    ),
    "funds": Derived("One row per fund or account of the market itself (§2.4.5).", {"fund": "varchar"}),
    "holidays": Derived(
        "One row per national holiday in the years that the month's weeks reach (§2.5.2.2.2).", {"date": "date"}
    ),
    "parameters_in_force": Derived(
        "One row per parameter: its value in this month, whether built in or given by the user, with its article. "
        "A parameter that one of the workspace's own rules adds has no article.",
        {
            "parameter": "varchar",
            "value": "decimal(24,12)",
            "unit": "varchar",
            "valid_from": "varchar",
            "article": "varchar",
            "source": "varchar",
            **_PLACE,
            "grade": "varchar",
            "own_rule": "varchar",
        },
    ),
    "default_freights": Derived(
        "One row per plant and fuel: the freight in Cuadros 1 and 2 of Anexo 13. Plants are listed by name.",
        {"plant": "varchar", "fuel": "varchar", "price": SIX_PLACES, "winter_price": SIX_PLACES},
    ),
}

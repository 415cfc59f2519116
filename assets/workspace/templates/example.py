"""The example in a new workspace: one unit, one large user and one price, all constant through the month.

Each row has one of the codes in `example_codes`, by which `assets/ingestion/example_rows.py` recognises it.
"""

from datetime import timedelta

from assets.language import Message, tr
from assets.workspace.month import Month
from assets.workspace.rule_sets import ARGENTINA, RuleSet
from assets.workspace.sources import example_codes as codes

Rows = list[dict[str, object]]

GENERATED_KWH, TAKEN_KWH = 10_200, 10_000  # in each hour
PRICE = 30
_PAID_HOURS = range(6, 24)  # of each weekday, which makes the 90 of a week
MARKET_TABLES = ("agents", "nodes", "units", "meters", "market_prices")


def example_tables(month: Month, rules: RuleSet, parameters: dict[str, int]) -> dict[str, Rows]:
    """`parameters` has the values that the example needs in place of the built-in ones."""
    node = rules.country.usual_market_node
    unit = {"unit": codes.UNIT, "agent": codes.GENERATOR, "plant": codes.UNIT, "node": node}
    tables: dict[str, Rows] = {
        "agents": [
            {"agent": codes.GENERATOR, "name": tr("Invented generator"), "kind": "generator", "node": node},
            {"agent": codes.USER, "name": tr("Invented large user"), "kind": "large_user", "node": node},
        ],
        "nodes": [{"node": node, "area": codes.AREA, "node_factor": 1, "adaptation_factor": 1}],
        "units": [unit | {"technology": "EO", "capacity_mw": 20}],
        "meters": [
            {"meter": codes.UNIT_METER, "channel": 1, "party": codes.UNIT, "direction": "injection"},
            {"meter": codes.USER_METER, "channel": 1, "party": codes.USER, "direction": "withdrawal"},
        ],
        "market_prices": [{"area": codes.AREA, "from": month.start.date(), "to": month.end.date(), "price": PRICE}],
        "parameters": [
            {"parameter": name, "valid_from": str(month), "value": value, "source": codes.SOURCE}
            for name, value in parameters.items()
        ],
    }
    if rules.country == ARGENTINA:
        days = ("monday", "tuesday", "wednesday", "thursday", "friday")
        tables["paid_hours"] = [
            {"day_type": day, "hour": hour, "reason": codes.SOURCE} for day in days for hour in _PAID_HOURS
        ]
    else:  # a transmitter takes the tariff income
        name = tr("Invented transmitter")
        tables["agents"].append({"agent": codes.TRANSMITTER, "name": name, "kind": "transmitter", "node": node})
    return {name: rows for name, rows in tables.items() if rows}


def example_readings(month: Month) -> Rows:
    return [
        {"meter": meter, "end": hour + timedelta(hours=1), "kwh": kwh}
        for meter, kwh in ((codes.UNIT_METER, GENERATED_KWH), (codes.USER_METER, TAKEN_KWH))
        for hour in month.hours
    ]


def example_in_words(month: Month, rules: RuleSet) -> Message:
    """What the example holds, with an amount that the reader can check by hand."""
    hours, mw = len(month.hours), TAKEN_KWH // 1000
    return tr(
        "It holds an invented example. {unit} generates {generated:.1f} MW, {user} takes {taken} MW, and the price is "
        "{price} {currency}/MWh. So that user's spot energy in {month} costs {taken} MW × {hours} h × {price} = "
        "{amount:,} {currency}.",
        unit=codes.UNIT,
        generated=GENERATED_KWH / 1000,
        user=codes.USER,
        taken=mw,
        price=PRICE,
        currency=rules.country.currency,
        month=month,
        hours=hours,
        amount=mw * hours * PRICE,
    )

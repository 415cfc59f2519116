"""The meter readings beneath one interval of a party's energy."""

from datetime import datetime, timedelta

from assets.reports.explain.stored import Stored
from assets.reports.explain.tree import Branch, place, shown

_METHODS = {
    "out_of_service": "as it was not in service",
    "control_meter": "from the control meter",
    "straight_line": "estimated on a straight line",
    "like_days": "estimated from days of the same type",
}


def reading_branches(stored: Stored, party: str, start: datetime) -> list[Branch]:
    span = ("start >= ? and start < ?", start, stored.rows("intervals", start=start)[0]["finish"])
    branches = []
    for channel in stored.rows("meter_coverage", party=party):
        key = {"meter": channel["meter"], "channel": channel["channel"]}
        rows = stored.rows("inputs.readings", *span, **key) + stored.rows("filled_readings", *span, **key)
        quarters = [
            Branch(
                "reading",
                f"to {row['start'] + timedelta(minutes=15):%H:%M}: {shown(row['kwh'])} kWh"
                + (f" after the multiplier, {_METHODS[row['method']]}" if "method" in row else "")
                + place(row),
                row,
            )
            for row in sorted(rows, key=lambda row: row["start"])
        ]
        text = f"meter {channel['meter']} channel {channel['channel']}, {channel['direction']}"
        branches.append(Branch("meter", f"{text} × {shown(channel['multiplier'])}{place(channel)}", channel, quarters))
    for user in stored.rows("inputs.agents", behind=party):
        for row in stored.rows("energy", party=user["agent"], start=start):
            text = f"less the {shown(row['mwh'])} MWh of {user['agent']}, which lies behind these meters{place(user)}"
            branches.append(Branch("behind", text, row))
    return branches

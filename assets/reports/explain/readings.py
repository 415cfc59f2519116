"""Explains a party's energy in one interval by the meter readings that it is made of."""

from datetime import datetime, timedelta

from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, place, shown

_METHODS = {
    "out_of_service": "as it was not in service for this party",
    "control_meter": "from the control meter",
    "straight_line": "estimated on a straight line",
    "like_days": "estimated from days of the same type",
    "missing": "as it is missing; any programmed energy stands in for the party's",
}


def reading_branches(stored: Stored, party: str, start: datetime, node: str | None = None) -> list[Branch]:
    """A branch for each meter channel, and for each user behind those meters. `node` keeps only that node's."""
    finish = stored.rows("intervals", start=start)[0]["finish"]
    at_node = {"node": node} if node else {}
    span = ("start >= ? and start < ?", start, finish)
    channels = stored.rows("meter_coverage", party=party, **at_node)
    quarters: list[list[Row]] = [
        stored.rows("inputs.readings", span[0], *_in_service(channel, start, finish), **_channel_key(channel))
        for channel in channels
    ]
    for row in stored.rows("filled_readings", *span, party=party, **at_node):
        # A channel has one row of `meter_coverage` for each period of service. A quarter hour out of service falls in
        # none of those periods, so it is shown under the channel's first row.
        same_channel = [number for number, channel in enumerate(channels) if _channel_key(channel) == _channel_key(row)]
        serving = (n for n in same_channel if channels[n]["valid_from"] <= row["start"] < channels[n]["valid_to"])
        quarters[next(serving, same_channel[0])].append(row)
    branches = [_meter_branch(channel, rows) for channel, rows in zip(channels, quarters, strict=True) if rows]
    for user in stored.rows("inputs.agents", behind=party):
        for row in stored.rows("energy", party=user["agent"], start=start):
            text = f"less the {shown(row['mwh'])} MWh of {user['agent']}, which lies behind these meters{place(user)}"
            if not node or node == _node_of_deduction(stored, party, user["node"]):
                branches.append(Branch("behind", text, row))
    return branches


def _channel_key(row: Row) -> Row:
    return {"meter": row["meter"], "channel": row["channel"]}


def _in_service(channel: Row, start: datetime, finish: datetime) -> tuple[datetime, datetime]:
    """The part of an interval in which the channel is in service."""
    return max(start, channel["valid_from"]), min(finish, channel["valid_to"])


def _node_of_deduction(stored: Stored, distributor: str, users_node: str) -> str:
    """Energy is deducted at the user's node if the distributor has a meter there, else at the distributor's."""
    if stored.rows("meter_coverage", party=distributor, node=users_node):
        return users_node
    return str(stored.rows("parties", party=distributor)[0]["node"])


def _meter_branch(channel: Row, rows: list[Row]) -> Branch:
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
    return Branch("meter", f"{text} × {shown(channel['multiplier'])}{place(channel)}", channel, quarters)

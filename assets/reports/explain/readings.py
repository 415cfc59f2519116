"""Derives a party's energy from the meter readings that it is made of."""

from collections import defaultdict
from dataclasses import replace
from datetime import datetime, timedelta

from assets.language import joined, tr
from assets.reports.explain.figures import Figure, given, step
from assets.reports.explain.formulas import Operand, Quantity, quotient, signed, total, value_of
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer
from assets.reports.explain.tree import place
from assets.reports.explain.words import moment, number, word

TAKEN, INJECTED = -1, 1  # the way in which a figure counts energy as positive
QUARTER = timedelta(minutes=15)
_METHODS = {
    "out_of_service": tr(", as it was not in service for this party"),
    "control_meter": tr(" after the multiplier, from the control meter"),
    "straight_line": tr(" after the multiplier, estimated on a straight line"),
    "like_days": tr(" after the multiplier, estimated from days of the same type"),
    "missing": tr(", as it is missing"),
}


def way_of(mwh: Operand) -> int:
    return TAKEN if value_of(mwh) < 0 else INJECTED


def metered(tracer: Tracer, party: str, start: datetime, way: int, node: str | None = None) -> Figure:
    """A party's net energy in one spot interval. `node` keeps only that node's, if the party has meters at several."""
    split = tracer.rows("split_energy", party=party, node=node, start=start) if node else []
    mwh = way * (split[0] if split else tracer.row("energy", party=party, start=start))["mwh"]
    if way == TAKEN:
        label = tr("Energy taken by {party} on {start}", party=party, start=moment(start))
    else:
        label = tr("Energy injected by {party} on {start}", party=party, start=moment(start))
    if not tracer.sees(party):
        return tracer.withheld(tr("Metered energy"), mwh, "MWh", "energy")
    finish = tracer.row("intervals", start=start)["finish"]
    formula = net_readings(tracer, party, (start, finish), way, node if split else None)
    if tracer.stored.ledger != "ledger":  # in a day's results, programmed energy stands in for missing readings
        return step(label, mwh, "MWh", formula, otherwise="inputs.in_force_energy")
    return _named(label, step(label, mwh, "MWh", formula))


def _named(label: str, figure: Figure) -> Figure:
    """Energy that is one meter's needs no step of its own. The meter's branch then says whose energy it is."""
    return replace(figure, label=joined(", ", [label, figure.label])) if figure.kind == "meter" else figure


def net_readings(
    tracer: Tracer, party: str, span: tuple[datetime, datetime], way: int, node: str | None = None
) -> Operand:
    """The MWh of a party's meters within a span, less those of the users behind them. Idle channels are left out."""
    channels = _channels(tracer, party, span, node)
    active = [each for each in channels if each[1].value] or [each for each in channels if each[0] == way]
    counted = [signed(direction * way, figure) for direction, figure in sorted(active, key=lambda each: each[0] != way)]
    behind: list[Operand] = []
    for user in tracer.rows("inputs.agents", behind=party):
        if not node or node == _node_of_deduction(tracer, party, user["node"]):
            label = tr("Energy of {user}, which lies behind these meters", user=user["agent"])
            own = total(
                signed(-direction, figure)
                for direction, figure in _channels(tracer, user["agent"], span, None)
                if figure.value
            )
            if value_of(own):
                behind.append(_named(label, step(label, None, "MWh", own, row=user)))
    if behind and tracer.reader:
        label = tr("Energy of the large users behind these meters")
        behind = [tracer.withheld(label, value_of(total(behind)), "MWh", "energy")]
    return total([*counted, *(signed(way, each) for each in behind)])


def _channels(
    tracer: Tracer, party: str, span: tuple[datetime, datetime], node: str | None
) -> list[tuple[int, Figure]]:
    """The way of each of a party's meter channels, and its MWh within the span."""
    start, finish = span
    at_node = {"node": node} if node else {}
    channels = tracer.rows("meter_coverage", party=party, **at_node)
    quarters = [start + QUARTER * count for count in range((finish - start) // QUARTER)]
    readings = []
    for channel in channels:
        in_service = [quarter for quarter in quarters if channel["valid_from"] <= quarter < channel["valid_to"]]
        readings.append(_as_read(tracer, channel, in_service))
    for row in tracer.stored.rows_at("filled_readings", quarters, party=party, **at_node):
        # A channel has one row of `meter_coverage` for each period of service. A quarter hour out of service falls in
        # none of those periods, so it is shown under the channel's first row.
        same_channel = [number for number, channel in enumerate(channels) if _key(channel) == _key(row)]
        serving = (n for n in same_channel if channels[n]["valid_from"] <= row["start"] < channels[n]["valid_to"])
        readings[next(serving, same_channel[0])].append(row)
    return [
        (INJECTED if channel["direction"] == "injection" else TAKEN, _meter(channel, rows))
        for channel, rows in zip(channels, readings, strict=True)
        if rows
    ]


def _as_read(tracer: Tracer, channel: Row, quarters: list[datetime]) -> list[Row]:
    """A channel's readings in those quarter hours, as its files give them.

    A reading of 30 or 60 minutes is stored as equal quarter hours. They are joined again if all are wanted. Otherwise
    each one says how many `parts` the reading has.
    """
    hours = sorted({quarter.replace(minute=0) + QUARTER * count for quarter in quarters for count in range(4)})
    parts = defaultdict(list)
    for row in tracer.stored.rows_at("inputs.readings", hours, **_key(channel)):
        parts[row["file"], row["line"], row["kwh"], row["start"].replace(minute=0)].append(row)
    found = []
    for rows in parts.values():
        wanted = [row for row in rows if row["start"] in quarters]
        if len(rows) > 1 and wanted == rows:
            first = min(rows, key=lambda row: row["start"])
            found.append(first | {"kwh": first["kwh"] * len(rows), "end": first["start"] + QUARTER * len(rows)})
        else:
            found += (row | {"parts": len(rows)} if len(rows) > 1 else row for row in wanted)
    return found


def _key(row: Row) -> Row:
    return {"meter": row["meter"], "channel": row["channel"]}


def _node_of_deduction(tracer: Tracer, distributor: str, users_node: str) -> str:
    """Energy is deducted at the user's node if the distributor has a meter there, else at the distributor's."""
    if tracer.rows("meter_coverage", party=distributor, node=users_node):
        return users_node
    return str(tracer.row("parties", party=distributor)["node"])


def _meter(channel: Row, rows: list[Row]) -> Figure:
    rows = sorted(rows, key=lambda row: row["start"])
    read = total(_reading(row) for row in rows if "method" not in row)
    if channel["multiplier"] != 1 and isinstance(read, Quantity):
        read *= given(tr("The meter's multiplier"), channel["multiplier"], "", channel)
    kwh = read + total(_reading(row) for row in rows if "method" in row)
    label = tr("meter {meter} channel {channel} ({direction})", **_key(channel), direction=word(channel["direction"]))
    figure = step(label, None, "MWh", quotient(kwh, 1000), row=channel)
    return replace(figure, kind="meter", values=figure.values | _key(channel))


def _reading(row: Row) -> Figure:
    label = tr("to {clock}", clock=f"{row['start'] + QUARTER:%H:%M}")
    remark: str = _METHODS[row["method"]] if "method" in row else ""
    if "end" in row:
        label = tr("from {start:%H:%M} to {end:%H:%M}", start=row["start"], end=row["end"])
    elif "parts" in row:
        remark = tr(
            ", which is 1/{parts} of a reading of {kwh} kWh", parts=row["parts"], kwh=number(row["kwh"] * row["parts"])
        )
    suffix = joined("", [remark, place(row)])
    return Figure("reading", label, row["kwh"], "kWh", suffix=suffix, values=row)

"""The rows that are the agent's own in either country: its registry, its meters and its readings."""

from assets.extracts.excerpt import Excerpt
from assets.extracts.stand_ins import add_meter, stand_in
from assets.language import tr

OWN_UNITS = "(select unit from @inputs.units where agent = the_agent())"
OF_OWN_UNIT = f"unit in {OWN_UNITS}"
OF_OWN_PLANT = "plant in (select plant from @inputs.units where agent = the_agent())"
OF_THE_AGENT = "agent = the_agent()"
OF_OWN_PARTY = f"(party = the_agent() or party in {OWN_UNITS})"

# A channel may measure another party for part of the month, so readings go by the span of each row of `meters`.
_READINGS = """
    select meter, channel, start, kwh from @inputs.readings as readings
    semi join own.meters as meters
        on readings.meter = meters.meter and readings.channel = meters.channel
        and readings.start >= coalesce(meters.installed, month_start())
        and readings.start < coalesce(meters.removed, month_end())
"""
# A user's energy is subtracted at its meter's node if the distributor has a meter there, and else at the distributor's.
_TAKEN_BEHIND = """
    with parts as (
        select channels.party, channels.node, direction, start, kwh * multiplier::decimal(14, 6) as kwh
        from @inputs.readings as readings
        join @meter_coverage as channels
            on readings.meter = channels.meter and readings.channel = channels.channel
            and start >= valid_from and start < valid_to
        union all
        select party, node, direction, start, kwh from @filled_readings
    )
    select
        if(node in (select node from @meter_coverage where party = the_agent()), node, null) as node,
        start,
        if(direction = 'withdrawal', kwh, -kwh) as kwh
    from parts where party in (select agent from @inputs.agents where behind = the_agent())
"""


def add_own_rows(excerpt: Excerpt) -> None:
    excerpt.add("agents", f"select * exclude (behind) from @inputs.agents where {OF_THE_AGENT}")
    excerpt.copy("units", OF_THE_AGENT)
    excerpt.copy("availability", OF_OWN_UNIT)
    excerpt.copy("meters", OF_OWN_PARTY)
    excerpt.add("readings", _READINGS)
    if excerpt.has_rows("from @inputs.agents where behind = the_agent()"):
        _add_users_behind(excerpt)


def _add_users_behind(excerpt: Excerpt) -> None:
    """A distributor's energy is net of the large users behind its meters. It gets only their total at each node."""
    excerpt.execute(f"create temp table taken_behind as {_TAKEN_BEHIND}")
    meaning = tr("A meter that gives back the total energy of the large users behind your meters.")
    for number, node in enumerate(excerpt.values("select distinct node from taken_behind order by node"), start=1):
        meter = stand_in(excerpt, f"USERS-BEHIND-{number}", meaning)
        taken = "select start, kwh from taken_behind where node is not distinct from ?"
        add_meter(excerpt, meter, excerpt.agent, taken, node, node=node)

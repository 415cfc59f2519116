"""Invented agents and meters. They take the place of other agents' rows, where a rule cannot do without such rows."""

from assets.extracts.excerpt import Excerpt
from assets.language import tr

WITHOUT_FUEL = "EO"  # a technology that needs no declaration, and holds no reserve
_CODES_IN_USE = """
    select agent from @inputs.agents union select unit from @inputs.units union select meter from @inputs.meters
    union select node from @inputs.nodes union select area from @inputs.nodes
"""


def stand_in(excerpt: Excerpt, wanted_code: str, meaning: str) -> str:
    """Returns a code that nothing in the market has, and records what it stands for."""
    in_use = set(excerpt.values(_CODES_IN_USE))
    code = wanted_code
    while code in in_use:
        code += "-X"
    excerpt.stand_ins[code] = meaning
    return code


def add_agent(excerpt: Excerpt, code: str, kind: str, node: str | None = None) -> None:
    """Lists an agent by its code alone, unless it is listed already. By default it is at the extracted agent's node."""
    sql = """
        select $1 as agent, $1 as name, $2 as kind, coalesce($3, node) as node
        from own.agents where agent = the_agent() and $1 not in (select agent from own.agents)
    """
    excerpt.add("agents", sql, code, kind, node)


def rest_of_market(excerpt: Excerpt) -> str:
    """Lists the one agent that stands for all the others, and returns its code."""
    code = stand_in(
        excerpt, "OTHERS", tr("An agent that stands for the rest of the market, where a table must name one.")
    )
    add_agent(excerpt, code, "trader" if excerpt.rules.country.name == "argentina" else "large_user")
    return code


def add_meter(
    excerpt: Excerpt, meter: str, party: str, injected: str, *parameters: object, node: str | None = None
) -> None:
    """Lists a meter with its readings. `injected` selects each quarter hour's `start` and net `kwh`, if it has any."""
    excerpt.execute(f"create or replace temp table injected as {injected}", *parameters)
    channels = """
        select
            $1 as meter, unnest([1, 2]) as channel, $2 as party, unnest(['injection', 'withdrawal']) as direction,
            1 as multiplier, $3 as node
    """
    excerpt.add("meters", channels, meter, party, node)
    readings = """
        with quarters as (
            select start, coalesce(sum(injected.kwh), 0) as net_kwh
            from range(month_start(), month_end(), interval 15 minute) as month (start)
            left join injected using (start)
            group by start
        )
        select
            $1 as meter, unnest([1, 2]) as channel, start,
            unnest([greatest(net_kwh, 0), greatest(-net_kwh, 0)]) as kwh
        from quarters
    """
    excerpt.add("readings", readings, meter)


def by_quarter_hour(energy: str) -> str:
    """A query for `add_meter`, from a query of each spot interval's `start` and `mwh`."""
    return f"""
        select start + to_minutes(minutes) as start, mw_of(mwh) * 250 as kwh
        from ({energy}), range(0, interval_minutes(), 15) as quarters (minutes)
    """


def add_unit(excerpt: Excerpt, unit: str, owner: str, technology: str, mw: object, node: str | None = None) -> None:
    """Lists a unit that Res. 31/2020 does not pay. By default it is at its owner's node."""
    flags = ["contracted"] if excerpt.rules.country.name == "argentina" else []
    listed = """
        select
            $1 as unit, $1 as plant, agent, coalesce($5, node) as node, $3 as technology,
            greatest($4, 1) as capacity_mw, $6::varchar[] as flags
        from own.agents where agent = $2
    """
    excerpt.add("units", listed, unit, owner, technology, mw, node, flags)


def add_named_unit(excerpt: Excerpt, unit: str) -> None:
    """Lists another agent's unit by its code alone, because one of the agent's own lines names it."""
    add_unit(excerpt, unit, rest_of_market(excerpt), WITHOUT_FUEL, 1)
    meter = stand_in(
        excerpt, f"NAMED-{unit}", tr("A meter that reads zero for {unit}, which one of your lines names.", unit=unit)
    )
    add_meter(excerpt, meter, unit, "select month_start() as start, 0 as kwh")


def add_token_meter(excerpt: Excerpt, kwh: int) -> None:
    """Gives the rest of the market a meter that takes that energy in every quarter hour."""
    others = rest_of_market(excerpt)
    meter = stand_in(
        excerpt,
        "TOKEN",
        tr("A meter of {others} that always reads {kwh} kWh, because the rules need one.", others=others, kwh=kwh),
    )
    taken = "select start, -?::integer as kwh from range(month_start(), month_end(), interval 15 minute) as q (start)"
    add_meter(excerpt, meter, others, taken, kwh)

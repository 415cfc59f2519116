with bids as (
    select
        bids.agent,
        bids.side,
        agents.node,
        intervals.start,
        prices.node_factor,
        bids.file,
        bids.line,
        bids.price as bid_price,
        {{ energy_of('bids.mw') }} as bid_mwh,
        {% set merit %}
            coalesce(
                {{ divide('bids.price', 'prices.node_factor') }},
                {{ times(parameter('failure_4_cost'), required('rates.rate', 'an exchange rate')) }}
            )
        {% endset %}
        {{ six_places(merit) }} as merit
    from {{ source('inputs', 'day_ahead_bids') }} as bids
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'bids') }}
    left join {{ source('inputs', 'agents') }} as agents on bids.agent = agents.agent
    left join {{ ref('prices') }} as prices on agents.node = prices.node and intervals.start = prices.start
    left join {{ ref('daily_exchange_rates') }} as rates on intervals.date = rates.date
    where {{ parameter('demand_side_markets') }} = 1 and intervals.date not in {{ predispatched_dates() }}
),

-- At each price: all that would be sold at it, and all that would be bought.
curves as (
    select
        *,
        sum(if(side = 'sell', bid_mwh, 0)) over (partition by start order by merit) as supply_mwh,
        sum(if(side = 'buy', bid_mwh, 0)) over (partition by start order by merit desc) as demand_mwh,
        if(side = 'sell', supply_mwh, demand_mwh) - {{ sum_over('bid_mwh', 'start, side, merit') }} as ahead_mwh
    from bids
),

room as (
    select
        *,
        greatest(max(least(supply_mwh, demand_mwh)) over (partition by start) - ahead_mwh, 0) as room_mwh
    from curves
),

matched as (
    select
        *,
        {{ six_places(rationed('bid_mwh', 'room_mwh', 'start, side, merit', 'agent, line')) }} as mwh
    from room
),

cleared as (
    select
        *,
        if(
            max(mwh) over same_interval > 0,
            min(merit) filter (where if(side = 'sell', mwh < bid_mwh, mwh > 0)) over same_interval,
            null
        ) as market_price
    from matched
    window same_interval as (partition by start)
)

select
    agent,
    side,
    node,
    start,
    bid_mwh,
    bid_price,
    mwh,
    market_price,
    {{ six_places(times('market_price', 'node_factor')) }} as price,
    file,
    line
from cleared
union all
-- What an issued predispatch cleared is a commitment, whatever has happened to the bids since.
select
    agent,
    side,
    node,
    start,
    bid_mwh,
    bid_price,
    mwh,
    market_price,
    price,
    file,
    line
from {{ source('inputs', 'in_force_day_ahead') }}

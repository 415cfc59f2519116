with ahead as (
    select
        agent,
        start,
        sum(if(side = 'buy', mwh, -mwh)) as mwh
    from {{ ref('day_ahead') }}
    group by agent, start
),

-- A purchase for the day ahead makes up a seller's shortfall first.
committed as (
    select
        coalesce(commitments.agent, ahead.agent) as agent,
        coalesce(commitments.start, ahead.start) as start,
        coalesce(commitments.surplus_mwh, 0) as surplus_mwh,
        least(coalesce(commitments.shortfall_mwh, 0), greatest(coalesce(ahead.mwh, 0), 0)) as made_up_mwh,
        coalesce(commitments.shortfall_mwh, 0) - made_up_mwh as short_mwh,
        coalesce(ahead.mwh, 0) - made_up_mwh as ahead_mwh
    from {{ ref('commitments') }} as commitments
    full join ahead on commitments.agent = ahead.agent and commitments.start = ahead.start
),

adjusted as (
    select
        own.agent,
        own.unit,
        own.node,
        own.start,
        own.detail,
        own.is_forced,
        false as is_at_market,
        own.mwh - coalesce(legs.mwh, 0) as mwh,
        own.quality
    from {{ ref('own_energy') }} as own
    inner join committed on own.agent = committed.agent and own.start = committed.start
    left join {{ ref('transport_legs') }} as legs
        on
            own.agent = legs.agent and own.node = legs.node and own.start = legs.start and legs.is_own
            and own.unit is not distinct from legs.unit and own.detail is not distinct from legs.detail
    {% for detail, mwh, is_at_market in [
        ('day_ahead', 'committed.ahead_mwh', 'false'),
        ('shortfall', '-committed.short_mwh', 'true'),
        ('surplus', 'committed.surplus_mwh', 'agents.kind not in ' ~ producers()),
    ] %}
        union all
        select
            committed.agent,
            null as unit,
            if({{ is_at_market }}, {{ month('market_node') }}, agents.node) as node,
            committed.start,
            '{{ detail }}' as detail,
            false as is_forced,
            {{ is_at_market }} as is_at_market,
            {{ mwh }} as mwh,
            null as quality
        from committed
        inner join {{ source('inputs', 'agents') }} as agents on committed.agent = agents.agent
    {% endfor %}
),

netted as (
    select
        agent,
        unit,
        node,
        start,
        detail,
        is_at_market,
        {{ six_places('mwh') }} as mwh,
        quality,
        {{ sum_over('mwh', 'agent, node, start, is_forced, is_at_market') }} as net_mwh
    from adjusted
    where mwh <> 0
    union all
    select
        own.agent,
        own.unit,
        own.node,
        own.start,
        own.detail,
        false as is_at_market,
        own.mwh,
        own.quality,
        own.net_mwh
    from {{ ref('own_energy') }} as own
    anti join committed on own.agent = committed.agent and own.start = committed.start
)

select
    netted.agent,
    netted.unit,
    netted.node,
    netted.start,
    netted.detail,
    netted.is_at_market,
    netted.mwh,
    netted.quality,
    case
        when netted.net_mwh >= 0 then 'spot_sale'
        when netted.is_at_market then 'spot_purchase'
        when agents.kind = 'distributor' and {{ is_given('seasonal_prices') }} then 'seasonal_purchase'
        when agents.kind = 'non_agent' then 'non_agent_purchase'
        else 'spot_purchase'
    end as trade
from netted
left join {{ source('inputs', 'agents') }} as agents on netted.agent = agents.agent

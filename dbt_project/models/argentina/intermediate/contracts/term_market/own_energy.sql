with outside as (
    select
        unit,
        start,
        mwh,
        quality
    from {{ ref('forced_energy') }}
    where is_outside_contracts
),

taken as (
    select
        unit as party,
        start,
        mwh
    from {{ ref('order_excess') }}
    union all
    select
        unit as party,
        start,
        mwh
    from {{ ref('reserve_deliveries') }}
    union all
    select
        unit as party,
        start,
        mwh
    from outside
    union all
    select
        border as party,
        start,
        net_mwh as mwh
    from {{ ref('border_flows') }}
),

all_taken as (
    select
        party,
        start,
        sum(mwh) as mwh
    from taken
    group by party, start
),

remaining as (
    select
        energy.party,
        energy.start,
        {{ six_places('energy.mwh - coalesce(all_taken.mwh, 0)') }} as mwh,
        energy.quality,
        false as is_forced
    from {{ ref('energy') }} as energy
    left join all_taken on energy.party = all_taken.party and energy.start = all_taken.start
    left join {{ ref('regulated_energy') }} as regulated
        on energy.party = regulated.unit and date_trunc('hour', energy.start) = regulated.start
    where regulated.unit is null
    union all
    select
        unit as party,
        start,
        mwh,
        quality,
        true as is_forced
    from outside
),

-- Each trader has the stretch of a party's energy from one running share to the next, and its agent the rest.
traders as (
    select
        shares.party,
        shares.trader as agent,
        shares.share,
        sum(shares.share) over (partition by shares.party order by shares.trader) as through_share
    from {{ source('inputs', 'traded_shares') }} as shares
    where {{ touches_month('shares') }}
),

holders as (
    select
        party,
        agent,
        through_share - share as from_share,
        through_share
    from traders
    union all
    select
        parties.party,
        parties.agent,
        coalesce(max(traders.through_share), 0) as from_share,
        1 as through_share
    from {{ ref('parties') }} as parties
    left join traders on parties.party = traders.party
    group by parties.party, parties.agent
),

held as (
    select
        holders.agent,
        parties.unit,
        parties.node,
        remaining.start,
        case
            when remaining.is_forced then 'forced'
            when holders.agent <> parties.agent and parties.unit is null then parties.party
        end as detail,
        remaining.is_forced,
        if(
            holders.through_share - holders.from_share = 1,
            remaining.mwh,
            {% set held_mwh %}
                {{ six_places(times('remaining.mwh', 'holders.through_share')) }}
                - {{ six_places(times('remaining.mwh', 'holders.from_share')) }}
            {% endset %}
            {{ six_places(held_mwh) }}
        ) as mwh,
        remaining.quality
    from remaining
    left join {{ ref('parties') }} as parties on remaining.party = parties.party
    left join holders on remaining.party = holders.party
)

select
    *,
    {{ sum_over('mwh', 'agent, node, start, is_forced') }} as net_mwh
from held
where mwh <> 0

with moments as (
    select distinct intervals.start
    from {{ source('inputs', 'supply_cuts') }} as cuts
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'cuts') }}
    where cuts.cause <> 'spill'
),

reserves as (
    select
        buyer,
        start,
        sum(mwh) as mwh
    from {{ ref('reserve_deliveries') }}
    group by buyer, start
),

joined as (
    select
        demand.agent,
        demand.start,
        demand.expected_mwh,
        coalesce({{ energy_of('cuts.mw') }}, 0) as network_mwh,
        coalesce(reserves.mwh, 0) as reserve_mwh,
        coalesce({{ energy_of('offers.mw') }}, 0) as offered_mwh,
        exists(
            select 1 from {{ ref('known_offences') }} as offences
            where
                offences.agent = demand.agent and offences.kind = 'one_hour'
                and cast(demand.start as date) between offences.date + 1 and offences.barred_through
        ) as is_barred
    from {{ ref('agent_demand') }} as demand
    inner join moments on demand.start = moments.start
    left join {{ source('inputs', 'supply_cuts') }} as cuts
        on demand.agent = cuts.agent and cuts.cause = 'network' and {{ within('demand.start', 'cuts') }}
    left join reserves on demand.agent = reserves.buyer and demand.start = reserves.start
    left join
        {{ source('inputs', 'interruptible_power') }} as offers
        on demand.agent = offers.agent and {{ within('demand.start', 'offers') }}
)

select
    agent,
    start,
    network_mwh,
    {{ six_places('greatest(expected_mwh - network_mwh - reserve_mwh, 0)') }} as own_mwh,
    if(is_barred, 0, least(offered_mwh, own_mwh)) as interruptible_mwh
from joined

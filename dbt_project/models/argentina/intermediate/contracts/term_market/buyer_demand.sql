with buyers as (
    select distinct
        buyer,
        start
    from {{ ref('contract_intervals') }}
    where kind <> 'reserve'
),

cuts as (
    select
        agent,
        start,
        sum(mwh) as mwh,
        sum(mwh) filter (where reason = 'interruptible') as interrupted_mwh,
        bool_or(reason = 'network') as is_cut_off
    from {{ ref('programmed_cuts') }}
    group by agent, start
),

reserves as (
    select
        buyer,
        start,
        sum(mwh) as mwh
    from {{ ref('reserve_deliveries') }}
    group by buyer, start
)

select
    buyers.buyer,
    buyers.start,
    demand.forecast_mwh,
    demand.curve_mwh + if({{ in_force('ar-2002') }}, 0, coalesce(cuts.mwh, 0)) as real_mwh,
    demand.metered_mwh - coalesce(reserves.mwh, 0) as own_mwh,
    demand.expected_mwh - cuts.interrupted_mwh as uninterrupted_mwh,
    deficits.agent is not null or coalesce(cuts.is_cut_off, false) as is_short
from buyers
left join {{ ref('agent_demand') }} as demand on buyers.buyer = demand.agent and buyers.start = demand.start
left join cuts on buyers.buyer = cuts.agent and buyers.start = cuts.start
left join reserves on buyers.buyer = reserves.buyer and buyers.start = reserves.start
left join {{ ref('deficits') }} as deficits on buyers.buyer = deficits.agent and buyers.start = deficits.start

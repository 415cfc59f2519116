with taken as (
    select
        own.agent,
        own.start,
        -own.mwh as mwh,
        own.quality
    from {{ ref('own_energy') }} as own
    inner join
        {{ source('inputs', 'agents') }} as agents
        on own.agent = agents.agent and agents.kind in {{ consumers() }}
    where own.net_mwh < 0 and ({{ is_given('transport_income') }} or {{ is_given('additional_energy_prices') }})
    union all
    select
        agent,
        start,
        mwh,
        quality
    from {{ ref('border_flows') }}
    where direction = 'export' and ({{ is_given('transport_income') }} or {{ is_given('additional_energy_prices') }})
)

select
    taken.agent,
    intervals.date,
    intervals.band,
    {{ six_places('sum(taken.mwh)') }} as mwh,
    {{ worst_quality('taken.quality') }} as quality
from taken
inner join {{ ref('intervals') }} as intervals on taken.start = intervals.start
group by taken.agent, intervals.date, intervals.band

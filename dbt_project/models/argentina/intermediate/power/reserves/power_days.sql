with paid as (
    select
        cast(start as date) as date,
        count(*) as intervals
    from {{ ref('paid_intervals') }}
    group by all
)

select
    days.date,
    days.week_start,
    days.day_type,
    {{ energy_of('coalesce(paid.intervals, 0)') }} as hours,
    {{ six_places(times(parameter('power_price'), 'rates.rate')) }} as power_price,
    exists(
        select 1 from {{ source('inputs', 'supply_cuts') }} as cuts
        where cuts.cause <> 'spill' and cuts.valid_from < days.date + 1 and cuts.valid_to > days.date
    ) as has_cuts
from {{ ref('days') }} as days
left join paid on days.date = paid.date
left join {{ ref('daily_exchange_rates') }} as rates on days.date = rates.date
where {{ has_reserves() }}

-- One row per hour of the typical week in which power is paid: the steep rises, then the highest demands, up to
-- the weekly number (§2.5.2.2.3). Published hours stand as they are.
with ranked as (
    select
        day_type,
        hour,
        row_number() over (order by mw desc, hour_of_week asc) as demand_rank,
        row_number() over (order by rises_steeply desc, mw desc, hour_of_week asc) as priority
    from {{ ref('typical_week') }}
)

select
    day_type,
    hour,
    if(demand_rank <= {{ parameter('paid_hours_per_week') }}, 'demand', 'ramp') as reason
from ranked
where priority <= {{ parameter('paid_hours_per_week') }} and not {{ is_given('paid_hours') }}
union all
select
    day_type,
    hour,
    'given' as reason
from {{ source('inputs', 'paid_hours') }}

-- One row per hour of the market's typical week, from the latest record of this calendar month, else from the
-- month itself: its demand, and whether that rises steeply from the hour before (§2.5.2.2.3).
with shapes as (
    select
        day_type,
        hour,
        mw
    from {{ source('inputs', 'earlier_typical_demand') }}
    union all
    select
        day_type,
        hour,
        mw
    from {{ ref('typical_demand') }}
    where not {{ is_given('earlier_typical_demand') }}
),

totals as (
    select
        day_type,
        hour,
        hour + 24 * (
            list_position(['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'half_day', 'holiday'], day_type) - 1
        ) as hour_of_week,
        {{ six_places('sum(mw)') }} as mw
    from shapes
    group by day_type, hour
),

cycle as (
    select
        *,
        coalesce(lag(mw) over (order by hour_of_week), first_value(mw) over (order by hour_of_week desc)) as mw_before
    from totals
)

select
    day_type,
    hour,
    hour_of_week,
    mw,
    mw - mw_before > {{ scaled('mw_before', parameter('steep_rise_share')) }} as rises_steeply
from cycle

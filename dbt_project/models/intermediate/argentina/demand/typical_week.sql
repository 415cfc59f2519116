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

dated as (
    select
        *,
        {{ month('month_start') }} as month
    from shapes
)

{{ typical_weeks('dated') }}

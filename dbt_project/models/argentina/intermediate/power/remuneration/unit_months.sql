{% set pump_mw_minutes = smaller('spot.own_mw_minutes', times('pumps.available_mw', 'spot.counted_minutes')) %}
with available as (
    {% set both_mw_minutes %}spot.own_mw_minutes + {{ pump_mw_minutes }}{% endset %}
    select
        spot.unit,
        count(*) * {{ interval_minutes() }} as minutes,
        sum(spot.maintenance_mw_minutes) as maintenance_mw_minutes,
        sum(if(
            pumps.unit is null,
            {{ exact('spot.own_mw_minutes') }},
            {{ divide(both_mw_minutes, 2) }}
        )) as mw_minutes
    from {{ ref('unit_availability') }} as spot
    left join {{ source('inputs', 'pump_availability') }} as pumps
        on spot.unit = pumps.unit and {{ within('spot.start', 'pumps') }}
    group by spot.unit
),

counted as (
    select
        available.unit,
        available.mw_minutes,
        units.capacity_mw,
        {{ times('units.capacity_mw', 'available.minutes') }} as capacity_mw_minutes,
        capacity_mw_minutes - available.maintenance_mw_minutes as counted_mw_minutes
    from available
    inner join {{ source('inputs', 'units') }} as units on available.unit = units.unit
),

operated as (
    select
        unit,
        sum(operated_mwh) as operated_mwh
    from {{ ref('unit_operation') }}
    group by unit
)

select
    counted.unit,
    cast({{ month('month_start') }} as date) as month,
    {{ six_places('coalesce(operated.operated_mwh, 0)') }} as operated_mwh,  -- a unit that never turned has no rows
    if(
        counted.counted_mw_minutes = 0,
        0,
        {{ divide(scaled('counted.mw_minutes', 'counted.capacity_mw'), 'counted.counted_mw_minutes') }}
    ) as available_mw,
    {{ divide('counted.counted_mw_minutes', 'counted.capacity_mw_minutes') }} as maintenance_factor
from counted
left join operated on counted.unit = operated.unit

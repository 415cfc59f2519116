-- One row per unit: the month's operated energy, DRP and kFM (Res. 31/2020, Anexos II §5.1, III §3.1). It is kept under
-- every rule set, for the use factors of later months. A pumped-storage unit's DRP is the mean of turbine and pump.
-- An outage of the unit takes its pumps out too.
{% set pump_mw_minutes = smaller('spot.counted_mw_minutes', times('pumps.available_mw', 'spot.counted_minutes')) %}
with available as (
    select
        spot.unit,
        sum(spot.counted_minutes) as counted_minutes,
        count(*) * {{ interval_minutes() }} as minutes,
        sum(if(
            pumps.unit is null,
            {{ exact('spot.counted_mw_minutes') }},
            {{ divide('spot.counted_mw_minutes + ' ~ pump_mw_minutes, 2) }}
        )) as mw_minutes
    from {{ ref('unit_availability') }} as spot
    left join {{ source('inputs', 'pump_availability') }} as pumps
        on spot.unit = pumps.unit and {{ within('spot.start', 'pumps') }}
    group by spot.unit
),

operated as (
    select
        unit,
        sum(operated_mwh) as operated_mwh
    from {{ ref('unit_operation') }}
    group by unit
)

select
    available.unit,
    cast({{ month('month_start') }} as date) as month,
    {{ six_places('coalesce(operated.operated_mwh, 0)') }} as operated_mwh,  -- a unit that never turned has no rows
    if(
        available.counted_minutes = 0, 0, {{ divide('available.mw_minutes', 'available.counted_minutes') }}
    ) as available_mw,
    {{ divide('available.counted_minutes', 'available.minutes') }} as maintenance_factor
from available
left join operated on available.unit = operated.unit

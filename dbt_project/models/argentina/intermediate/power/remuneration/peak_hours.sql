{% set size = optional_parameter('peak_hours_per_tier') %}
with thermal as (
    select
        date_trunc('hour', energy.start) as start,
        {{ six_places('sum(energy.mwh)') }} as thermal_mwh,
        row_number() over (order by sum(energy.mwh) desc, min(energy.start) asc) as place
    from {{ ref('energy') }} as energy
    inner join {{ ref('parties') }} as parties on energy.party = parties.party
    where parties.is_thermal and parties.technology <> 'NU' and {{ in_force('ar-2020') }}
    group by date_trunc('hour', energy.start)
),

given as (
    select published.*
    from {{ source('inputs', 'peak_hours') }} as published
    inner join {{ ref('hours') }} as hours on published.start = hours.start
    where {{ in_force('ar-2020') }}
)

select
    start,
    if(place <= {{ size }}, 1, 2) as tier,
    thermal_mwh,
    null as file,
    null as line
from thermal
where place <= 2 * {{ size }} and not {{ is_given('peak_hours') }}
union all
select
    start,
    tier,
    null as thermal_mwh,
    file,
    line
from given

with energy as (
    select
        metered.party,
        date_trunc('hour', metered.start) as start,
        {{ six_places('sum(metered.mwh)') }} as mwh,
        {{ worst_quality('metered.quality') }} as quality,
        {{ six_places(sum_of_products('available.available_mw', interval_hours())) }} as available_mw
    from {{ ref('energy') }} as metered
    inner join {{ ref('unit_availability') }} as available
        on metered.party = available.unit and metered.start = available.start
    group by metered.party, date_trunc('hour', metered.start)
),

-- An hour that transport, voltage or security forces is not out of merit (Anexo II §6.1).
unmerited as (
    select
        spans.unit,
        hours.start
    from {{ source('inputs', 'out_of_merit') }} as spans
    inner join {{ ref('hours') }} as hours on {{ within('hours.start', 'spans') }}
    where not exists (
        select 1 from {{ source('inputs', 'forced_generation') }} as forced
        where
            forced.unit = spans.unit and forced.restriction is not null
            and forced.valid_from < hours.start + interval 1 hour and forced.valid_to > hours.start
    )
),

hourly as (
    select
        units.unit,
        energy.start,
        units.capacity_mw,
        energy.mwh,
        energy.quality,
        energy.available_mw,
        recorded.mw as recorded_mw,
        condensing.mvar as condenser_mvar,
        {{ in_force('ar-2020') }} and unmerited.unit is not null and energy.mwh > 0 as is_out_of_merit,
        pumps.available_mw as pump_mw,
        -- A small draw is the station's own service.
        case
            when units.technology = 'HB' and condensing.unit is null and {{ in_force('ar-2020') }}
                then -energy.mwh > {{ scaled('units.capacity_mw', parameter('pumping_above_share')) }}
            else false
        end as is_pumping
    from {{ source('inputs', 'units') }} as units
    inner join energy on units.unit = energy.party
    left join {{ source('inputs', 'operated_power') }} as recorded
        on units.unit = recorded.unit and {{ within('energy.start', 'recorded') }}
    left join {{ source('inputs', 'pump_availability') }} as pumps
        on units.unit = pumps.unit and {{ within('energy.start', 'pumps') }}
    left join unmerited on units.unit = unmerited.unit and energy.start = unmerited.start
    left join {{ source('inputs', 'condenser_operation') }} as condensing
        on units.unit = condensing.unit and {{ within('energy.start', 'condensing') }}
),

turning as (
    select
        *,
        if(is_out_of_merit, {{ six_places(scaled('capacity_mw', parameter('out_of_merit_share'))) }}, null)
            as out_of_merit_mwh
    from hourly
    where mwh > 0 or is_pumping or condenser_mvar is not null or recorded_mw is not null
)

select
    unit,
    start,
    mwh,
    quality,
    available_mw,
    is_pumping,
    out_of_merit_mwh,
    condenser_mvar,
    {% set operated_mwh %}
        coalesce(
            out_of_merit_mwh + {{ not_below_zero('available_mw - mwh') }},
            recorded_mw,
            if(is_pumping and pump_mw < available_mw, pump_mw, null),
            available_mw
        )
    {% endset %}
    {{ six_places(operated_mwh) }} as operated_mwh
from turning

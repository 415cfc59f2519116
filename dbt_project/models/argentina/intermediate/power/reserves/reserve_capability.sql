with findings as (
    select
        listed.unit,
        intervals.start,
        min(listed.available_mw) as available_mw
    from {{ source('inputs', 'availability_findings') }} as listed
    inner join {{ ref('intervals') }} as intervals
        on listed.valid_from < intervals.finish and listed.valid_to > intervals.start
    group by listed.unit, intervals.start
),

sold as (
    select
        unit,
        start,
        sum(value) as mw
    from {{ ref('contract_intervals') }}
    where kind = 'reserve' and not {{ in_force('ar-2002') }}
    group by unit, start
)

select
    available.unit,
    available.start,
    least(available.available_mw, findings.available_mw, river.maximum_mw) as available_mw,
    recorded.mw as recorded_mw,
    coalesce(sold.mw, 0) as sold_mw
from {{ ref('unit_availability') }} as available
inner join {{ source('inputs', 'units') }} as units on available.unit = units.unit
left join findings on available.unit = findings.unit and available.start = findings.start
left join sold on available.unit = sold.unit and available.start = sold.start
left join {{ source('inputs', 'downstream_limits') }} as river
    on available.unit = river.unit and {{ within('available.start', 'river') }}
left join {{ source('inputs', 'operated_power') }} as recorded
    on available.unit = recorded.unit and {{ within('available.start', 'recorded') }}
where units.technology in {{ reserve_technologies() }} and {{ has_reserves() }}

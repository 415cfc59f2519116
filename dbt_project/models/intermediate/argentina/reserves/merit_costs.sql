-- One row per thermal or hydro unit and interval: the cost by which its reserve is ranked (Anexo 23 §5.4, §6.1; later
-- Anexo 36 §7). That is its top block's CVPD on its cheapest fuel, or its water value; water with none costs nothing.
{{ config(meta={'needs': ['reserve_requirements']}) }}
with thermal as (
    select
        unit,
        date,
        band,
        min(cost) as cost
    from (select
        unit,
        fuel,
        date,
        band,
        max(cost) as cost
    from {{ ref('costs') }}
    group by all)
    group by unit, date, band
),

declared as (
    select
        offers.unit,
        intervals.start,
        min(offers.value) as value
    from {{ source('inputs', 'water_offers') }} as offers
    inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'offers') }}
    group by offers.unit, intervals.start
)

select
    units.unit,
    intervals.start,
    if(units.technology in ('HI', 'HB'), coalesce(declared.value, water.value, 0), thermal.cost) as cost
from {{ source('inputs', 'units') }} as units
cross join {{ ref('intervals') }} as intervals
left join thermal on units.unit = thermal.unit and intervals.date = thermal.date and intervals.band = thermal.band
left join declared on units.unit = declared.unit and intervals.start = declared.start
left join
    {{ source('inputs', 'water_values') }} as water
    on units.unit = water.unit and {{ within('intervals.start', 'water') }}
where units.technology in {{ reserve_technologies() }} and {{ is_given('reserve_requirements') }}

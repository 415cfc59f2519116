-- One row per area and hour: a code that changes whenever a CVPD, a water value or a failure cost does, which
-- lifts the floor and the ceiling (Anexo 5 §5.3).
with thermal as (
    select
        units.area,
        offers.date,
        offers.band,
        md5(
            string_agg(
                concat_ws(' ', offers.unit, offers.up_to_mw, offers.cost), ' ' order by offers.unit, offers.block
            )
        )
            as version
    from {{ ref('thermal_offers') }} as offers
    left join {{ ref('dispatched_units') }} as units on offers.unit = units.unit
    group by units.area, offers.date, offers.band
),

hydro as (
    select
        units.area,
        offers.start,
        string_agg(concat_ws(' ', offers.unit, offers.cost), ' ' order by offers.unit) as version
    from {{ ref('hydro_offers') }} as offers
    left join {{ ref('dispatched_units') }} as units on offers.unit = units.unit
    group by units.area, offers.start
),

failure as (
    select
        date,
        string_agg(cost, ' ' order by step) as version
    from {{ ref('failure_steps') }}
    group by date
)

select
    areas.area,
    hours.start,
    md5(concat_ws('|', thermal.version, hydro.version, failure.version)) as costs_id
from (select distinct nodes.area from {{ source('inputs', 'nodes') }} as nodes) as areas
cross join {{ ref('hours') }} as hours
inner join failure on hours.date = failure.date
left join thermal on areas.area = thermal.area and hours.date = thermal.date and hours.band = thermal.band
left join hydro on areas.area = hydro.area and hours.start = hydro.start

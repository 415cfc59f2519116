-- One row per area and interval: a code that changes whenever a CVPD, a water value, an offer's price or a failure cost
-- does, which lifts the floor and the ceiling (Anexo 5 §5.3).
with drawing as (
    select unit from {{ ref('store_draws') }}
),

-- A dearer fuel matters only to a unit that can run out of the cheapest.
thermal as (
    select
        units.area,
        offers.date,
        offers.band,
        md5(string_agg(
            concat_ws(' ', offers.unit, offers.up_to_mw, offers.cost), ' '
            order by offers.unit, offers.block, offers.fuel
        )) as version
    from {{ ref('thermal_offers') }} as offers
    left join {{ ref('dispatched_units') }} as units on offers.unit = units.unit
    where offers.is_cheapest or offers.unit in (select drawing.unit from drawing)
    group by units.area, offers.date, offers.band
),

others as (
    select
        units.area,
        offers.start,
        string_agg(concat_ws(' ', offers.unit, offers.cost), ' ' order by offers.unit, offers.source) as version
    from {{ ref('interval_offers') }} as offers
    left join {{ ref('dispatched_units') }} as units on offers.unit = units.unit
    where units.role in ('hydro', 'import')
    group by units.area, offers.start
),

factors as (
    select
        nodes.area,
        given.start,
        string_agg(given.node_factor, ' ' order by given.node) as version
    from {{ ref('given_factors') }} as given
    inner join {{ ref('node_areas') }} as nodes on given.node = nodes.node
    group by nodes.area, given.start
),

failure as (
    select
        date,
        string_agg(cost, ' ' order by step) as version
    from {{ ref('failure_steps') }}
    group by date
)

select
    factors.area,
    factors.start,
    md5(concat_ws('|', thermal.version, others.version, factors.version, failure.version)) as costs_id
from factors
inner join {{ ref('intervals') }} as intervals on factors.start = intervals.start
inner join failure on intervals.date = failure.date
left join thermal on factors.area = thermal.area and intervals.date = thermal.date and intervals.band = thermal.band
left join others on factors.area = others.area and factors.start = others.start

with thermal as (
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

with bands as (
    select
        bands.unit,
        intervals.start,
        bands.source,
        bands.value as cost,
        bands.file,
        bands.line
    from {{ ref('water_bands') }} as bands
    inner join {{ ref('intervals') }} as intervals
        on {{ within('intervals.start', 'bands') }} and intervals.band = coalesce(bands.band, intervals.band)
),

last_bands as (
    select
        unit,
        start,
        min(cost) as lowest,
        max(cost) as highest
    from bands
    group by unit, start
),

-- What lies beyond the bands comes after them, whatever the operator's value.
beyond as (
    select
        units.unit,
        intervals.start,
        'water' as source,
        case
            when units.role = 'hydro' and not units.has_water_value then 0
            when units.role = 'hydro' and water.value is not null then greatest(water.value, last_bands.highest)
            when units.role = 'pump' and water.pumping_value is not null
                then least(water.pumping_value, last_bands.lowest)
            when units.role = 'pump' and last_bands.unit is null then 0
        end as cost,
        water.file,
        water.line
    from {{ ref('dispatched_units') }} as units
    cross join {{ ref('intervals') }} as intervals
    left join {{ source('inputs', 'water_values') }} as water
        on units.owner = water.unit and {{ within('intervals.start', 'water') }}
    left join last_bands on units.unit = last_bands.unit and intervals.start = last_bands.start
    where units.role in ('hydro', 'pump')
),

offers as (
    select * from bands
    union all by name
    select * from beyond
    where cost is not null
    union all by name
    select
        trades.direction || ' ' || trades.offer as unit,
        intervals.start,
        'price' as source,
        trades.price as cost,
        trades.file,
        trades.line
    from {{ source('inputs', 'border_offers') }} as trades
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'trades') }}
    union all by name
    select
        unit,
        start,
        'price' as source,
        price as cost,
        file,
        line
    from {{ ref('flexible_blocks') }}
)

select
    offers.unit,
    offers.start,
    offers.source,
    {% set cost %}
        case units.role
            when 'export'
                then least({{ divide('offers.cost', 'factors.node_factor') }}, {{ below_failure('failure.cost') }})
            when 'pump' then least(offers.cost, {{ below_failure('failure.cost') }})
            else offers.cost
        end
    {% endset %}
    {{ six_places(cost) }} as cost,
    offers.file,
    offers.line
from offers
inner join {{ ref('dispatched_units') }} as units on offers.unit = units.unit
left join {{ ref('given_factors') }} as factors on units.node = factors.node and offers.start = factors.start
left join {{ ref('failure_steps') }} as failure on failure.date = cast(offers.start as date) and failure.step = 1

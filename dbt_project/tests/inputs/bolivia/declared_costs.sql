{{ config(tags=['month', 'season'], meta={'damages': 'unit_declarations'}) }}
with units as (
    select
        units.*,
        (
            select count(*) from {{ ref('recognised_costs') }} as costs
            where costs.unit = units.unit
        ) as days,
        (
            select max(ratings.capacity_mw) from {{ source(
            'inputs', 'unit_ratings'
        ) }} as ratings
            where ratings.unit = units.unit
        ) as rated_mw
    from {{ source('inputs', 'units') }} as units
    where units.technology in {{ thermal_technologies() }}
),

declared as (
    select
        declared.*,
        units.technology
    from {{ source('inputs', 'unit_declarations') }} as declared
    inner join {{ source('inputs', 'units') }} as units on declared.unit = units.unit
)

{{ problems(
    'units', 'days < (select count(*) from ' ~ ref('days') ~ ')',
    '$${} lacks a declaration, or its plant a reference price, on some day.$$', 'unit',
    '$$Give both from the first day on, in unit_declarations and fuel_references.$$'
) }}
union all
{{ problems(
    'units', 'rated_mw is null or rated_mw > capacity_mw',
    '$${} has no rating, or one above its capacity.$$', 'unit',
    '$$Give its capacity and heat rates in unit_ratings, within capacity_mw.$$'
) }}
union all
{{ problems(
    ref('recognised_costs'), 'declared_fuel_price < transport_tariff',
    '$${} declares its fuel below the tariff of its transport.$$', 'unit',
    '$$Declare at least that tariff (ROME art. 30).$$'
) }}
union all
{{ problems(
    'declared', 'technology not in ' ~ thermal_technologies(),
    '$${} declares costs, but is not thermal.$$', 'unit',
    '$$Remove it, or correct its technology in units.$$'
) }}
union all
{{ problems(
    'declared', "own_use >= 1 or (duty = 'other' and maintenance_ceiling is null)",
    '$${} uses all that it generates, or has no ceiling for maintenance.$$', 'unit',
    '$$Keep own_use below 1, and give a maintenance_ceiling for the duty `other` (ROME art. 26).$$'
) }}

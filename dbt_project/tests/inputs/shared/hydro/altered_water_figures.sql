{{ config(severity='warn') }}
-- The operator's value applies beyond a unit's bands, so it may not come before them in the merit order.
with beyond_bands as (
    select
        water.file,
        water.line,
        water.unit,
        if(bands.unit = water.unit, 'water', 'pumping') as kind,
        if(bands.unit = water.unit, water.value, water.pumping_value) as given_value,
        if(bands.unit = water.unit, max(bands.value), min(bands.value)) as band_value
    from {{ source('inputs', 'water_values') }} as water
    inner join {{ ref('water_bands') }} as bands
        on
            bands.unit in (water.unit, 'pump ' || water.unit)
            and water.valid_from < bands.valid_to and water.valid_to > bands.valid_from
    group by water.file, water.line, water.unit, bands.unit, water.value, water.pumping_value
),

pumping as (
    select
        file,
        line,
        unit,
        valid_from,
        valid_to,
        pumping_value as value
    from {{ source('inputs', 'water_values') }}
    union all
    select
        file,
        line,
        unit,
        valid_from,
        valid_to,
        value
    from {{ source('inputs', 'pumping_offers') }}
    where unit in {{ units_in('water_offers') }}
),

dear_pumping as (
    select
        pumping.file,
        pumping.line,
        pumping.unit,
        pumping.value,
        min({{ below_failure('failure.cost') }}) as highest
    from pumping
    inner join {{ ref('failure_steps') }} as failure
        on failure.step = 1 and pumping.valid_from < failure.date + 1 and pumping.valid_to > failure.date
    group by all
),

least_flows as (
    select
        river.file,
        river.line,
        river.unit,
        river.minimum_mw,
        min(available.available_mw) as available_mw,
        min(available.start) as first_start
    from {{ source('inputs', 'downstream_limits') }} as river
    inner join {{ ref('unit_availability') }} as available
        on river.unit = available.unit and {{ within('available.start', 'river') }}
    where river.minimum_mw > available.available_mw and {{ is_dispatched() }}
    group by river.file, river.line, river.unit, river.minimum_mw
)

{{ problems(
    'beyond_bands',
    "if(kind = 'water', given_value < band_value, given_value > band_value) "
    ~ 'qualify line = min(line) over (partition by unit, kind)',
    "if(kind = 'water', "
    ~ "$${}'s water value of {} applies only beyond its declared bands, and is taken as their last value, {}.$$, "
    ~ "$${}'s pumping value of {} applies only beyond its declared bands, and is taken as their last value, {}.$$)",
    'unit, ' ~ figure('given_value') ~ ', ' ~ figure('band_value'),
    '$$Check it against the bands in water_offers and pumping_offers (Anexo 22 §3.5, §3.6).$$'
) }}
union all
{{ problems(
    'dear_pumping', 'value > highest qualify line = min(line) over (partition by file, unit)',
    "$${}'s pumping value of {} is lowered to {}, since pumps never call on a failure machine.$$",
    'unit, ' ~ figure('value') ~ ', ' ~ figure('highest'), '$$Check it, and the parameter failure_1_cost.$$'
) }}
union all
{{ problems(
    'least_flows', 'true qualify line = min(line) over (partition by unit)',
    "$${}'s least flow of {} MW is above the {} MW that it has available, from {}. It generates only what it can.$$",
    'unit, ' ~ figure('minimum_mw') ~ ', ' ~ figure('available_mw') ~ ', ' ~ stamp('first_start'),
    '$$Check minimum_mw here, and its capacity and availability. A reservoir spills the rest.$$'
) }}

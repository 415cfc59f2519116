with fuel_stores as (
    select distinct
        {{ fuel_store('quota', 'quotas') }} as store,
        quotas.plant,
        quotas.fuel
    from {{ source('inputs', 'fuel_quotas') }} as quotas
    where {{ touches_month('quotas') }}
    union all
    select
        store,
        plant,
        fuel
    from {{ ref('fuel_openings') }}
),

pumped as (
    select
        pumps.unit,
        drawing.reservoir,
        reservoirs.downstream,
        {{ divide(1, 'drawing.pump_mwh_per_hm3') }} as rate
    from {{ ref('dispatched_units') }} as pumps
    inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on pumps.owner = drawing.unit
    inner join {{ ref('reservoir_months') }} as reservoirs on drawing.reservoir = reservoirs.reservoir
    where pumps.role = 'pump'
),

draws as (
    select
        fuel_stores.store,
        units.unit,
        burned.fuel as source,
        {{ fuel_per_mwh('burned', 'fuels') }} as rate
    from fuel_stores
    inner join {{ ref('dispatched_units') }} as units on fuel_stores.plant = units.plant and units.role = 'thermal'
    inner join {{ source('inputs', 'unit_fuels') }} as burned
        on units.unit = burned.unit and fuel_stores.fuel = burned.fuel
    inner join {{ source('inputs', 'fuels') }} as fuels on burned.fuel = fuels.fuel
    union all by name
    select distinct
        store,
        unit,
        source,
        1 as rate
    from {{ ref('water_bands') }}
    union all by name
    select distinct
        {{ energy_store('limited.unit') }} as store,
        limited.unit,
        1 as rate
    from {{ units_in('energy_limits') }} as limited
    union all by name
    select
        {{ reservoir_store('reservoir') }} as store,
        unit,
        {{ divide(1, 'mwh_per_hm3') }} as rate
    from {{ source('inputs', 'unit_reservoirs') }}
    union all by name
    select
        {{ reservoir_store('reservoir') }} as store,
        unit,
        -rate as rate
    from pumped
    union all by name
    select
        {{ reservoir_store('downstream') }} as store,
        unit,
        rate
    from pumped
    where downstream is not null
)

select *
from draws
where unit in (select units.unit from {{ ref('dispatched_units') }} as units)

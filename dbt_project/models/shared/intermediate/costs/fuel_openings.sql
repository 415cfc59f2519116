with left_over as (
    select
        store,
        arg_max(level, start) as quantity
    from {{ source('inputs', 'earlier_store_levels') }}
    group by store
),

burned as (
    select distinct
        units.plant,
        listed.fuel
    from {{ source('inputs', 'unit_fuels') }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    where {{ is_given('fuel_stocks') }} and {{ is_dispatched() }}
),

records as (
    select
        plant,
        fuel,
        min(quantity) filter (where kind = 'count' and date = {{ month('month_start') }}) as counted,
        min(file) as file,
        min(line) as line
    from {{ source('inputs', 'fuel_stocks') }}
    where date < {{ month('month_end') }}
    group by plant, fuel
)

select
    {{ fuel_store('stock', 'burned') }} as store,
    burned.plant,
    burned.fuel,
    coalesce({{ exact('records.counted') }}, left_over.quantity) as quantity,
    records.file,
    records.line
from burned
left join records on burned.plant = records.plant and burned.fuel = records.fuel
left join left_over on left_over.store = {{ fuel_store('stock', 'burned') }}
where records.plant is not null or left_over.store is not null

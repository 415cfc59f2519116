with left_over as (
    select
        store,
        arg_max(level, start) as quantity,
        cast(max(start) as date) as last_date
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
),

-- A week or a day may begin some days after a count. Unless a programme has followed the stock since, what was burned
-- meanwhile is not known, and the count stands with the deliveries since.
earlier_counts as (
    select
        counts.plant,
        counts.fuel,
        counts.date,
        counts.quantity + coalesce(sum(deliveries.quantity), 0) as quantity
    from {{ source('inputs', 'fuel_stocks') }} as counts
    left join {{ source('inputs', 'fuel_stocks') }} as deliveries
        on
            counts.plant = deliveries.plant and counts.fuel = deliveries.fuel and deliveries.kind = 'delivery'
            and counts.date <= deliveries.date and deliveries.date < {{ month('month_start') }}
    where counts.kind = 'count' and counts.date >= {{ calendar_month() }} and counts.date < {{ month('month_start') }}
    group by counts.plant, counts.fuel, counts.date, counts.quantity
    qualify counts.date = max(counts.date) over (partition by counts.plant, counts.fuel)
)

select
    {{ fuel_store('stock', 'burned') }} as store,
    burned.plant,
    burned.fuel,
    case
        when records.counted is not null then {{ exact('records.counted') }}
        when earlier_counts.date is null or left_over.last_date >= earlier_counts.date then left_over.quantity
        else {{ exact('earlier_counts.quantity') }}
    end as quantity,
    records.file,
    records.line
from burned
left join records on burned.plant = records.plant and burned.fuel = records.fuel
left join earlier_counts on burned.plant = earlier_counts.plant and burned.fuel = earlier_counts.fuel
left join left_over on left_over.store = {{ fuel_store('stock', 'burned') }}
where records.plant is not null or left_over.store is not null

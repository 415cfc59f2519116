with days as (
    select * from {{ ref('reserve_days') }}
    union all by name
    select * from {{ source('inputs', 'earlier_reserve_days') }}
    where {{ has_reserves() }}
),

weeks as (
    select
        days.unit,
        {{ week_of('date') }} as week_start,
        {{ six_places('sum(days.hours)') }} as hours,
        {% for name in ['power_price', 'available_mw', 'free_mw'] %}
            {{ six_places(divide(sum_of_products('days.' ~ name, 'days.hours'), 'sum(days.hours)')) }} as {{ name }},
        {% endfor %}
        {{ exact('sum(days.reliability_mwh)') }} as reliability_mwh,
        {{ exact('sum(days.reliability_value)') }} as reliability_value
    from days
    where {{ ends_this_month(week_of('date')) }}
    group by days.unit, week_start
),

pooled as (
    select
        weeks.*,
        units.plant,
        if(units.technology in ('HI', 'HB'), null, weeks.unit) as alone,
        greatest(weeks.free_mw, 0) as own_mw
    from weeks
    left join {{ source('inputs', 'units') }} as units on weeks.unit = units.unit
)

select
    * exclude (plant, alone, own_mw, free_mw),
    {% set plant_free_mw %}greatest(sum(free_mw) over (partition by plant, alone, week_start), 0){% endset %}
    {{ six_places(part(plant_free_mw, 'own_mw', sum_over('own_mw', 'plant, alone, week_start'))) }} as surplus_mw
from pooled

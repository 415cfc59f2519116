-- One row per thermal or hydro unit and week that ends in the month: its paid hours that are held, their mean $PPAD,
-- and its mean available and surplus power (Anexo 39 §3, §6.1).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
with days as (
    select * from {{ ref('reserve_days') }}
    union all by name
    select * from {{ source('inputs', 'earlier_reserve_days') }}
    where {{ has_reserves() }}
)

select
    days.unit,
    {{ week_of('date') }} as week_start,
    {{ six_places('sum(days.hours)') }} as hours,
    {% for name in ['power_price', 'available_mw'] %}
        {{ six_places(divide('sum(' ~ times('days.' ~ name, 'days.hours') ~ ')', 'sum(days.hours)')) }} as {{ name }},
    {% endfor %}
    {{ six_places(divide('greatest(sum(' ~ times('free_mw', 'days.hours') ~ '), 0)', 'sum(days.hours)')) }}
        as surplus_mw,
    {{ exact('sum(days.reliability_mwh)') }} as reliability_mwh,
    {{ exact('sum(days.reliability_value)') }} as reliability_value
from days
where {{ ends_this_month(week_of('date')) }}
group by days.unit, week_start

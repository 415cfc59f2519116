with reservoirs as (
    select
        {{ reservoir_store('reservoir') }} as store,
        if(compensates is null, 'reservoir', 'compensator') as kind,
        {% for name, column in [('least_level', 'minimum'), ('opening', 'opening'), ('target', 'closing')] %}
            if(compensates is null, {{ exact(required(column ~ '_hm3', 'a volume')) }}, 0) as {{ name }},
        {% endfor %}
        {{ reservoir_store('downstream') }} as downstream,
        travel_hours
    from {{ ref('reservoir_months') }}
)

select * from reservoirs
union all
select distinct
    draws.store,
    if(stocks.store is null, 'allowance', 'stock') as kind,
    0 as least_level,
    if(stocks.store is null, 0, {{ required('stocks.quantity', 'a fuel stock') }}) as opening,
    0 as target,
    null as downstream,
    0 as travel_hours
from {{ ref('store_draws') }} as draws
left join {{ ref('fuel_openings') }} as stocks on draws.store = stocks.store
where draws.store not in (select reservoirs.store from reservoirs)

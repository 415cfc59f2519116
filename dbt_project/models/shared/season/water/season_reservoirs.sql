with plants as (
    select
        reservoir,
        max(mwh_per_hm3) as mwh_per_hm3
    from {{ source('inputs', 'unit_reservoirs') }}
    group by reservoir
),

energy as (
    select
        rivers.reservoir,
        sum(plants.mwh_per_hm3) as mwh_per_hm3
    from {{ ref('rivers') }} as rivers
    inner join
        plants
        on rivers.reached = plants.reservoir
    group by rivers.reservoir
)

select
    reservoirs.reservoir,
    reservoirs.downstream,
    reservoirs.travel_hours,
    reservoirs.minimum_hm3,
    classes.class = 'seasonal' as is_seasonal,
    levels.opening_hm3 is not null as is_opening_given,
    {% for name, volume in [
        ('useful_hm3', 'reservoirs.maximum_hm3'), ('opening_hm3', 'coalesce(levels.opening_hm3, recorded.hm3)'),
        ('typical_hm3', 'plants.typical_hm3'),
    ] %}
        {% set usable_hm3 %}if(is_seasonal, {{ volume }} - reservoirs.minimum_hm3, 0){% endset %}
        {{ six_places(usable_hm3) }} as {{ name }},
    {% endfor %}
    {{ six_places(times('coalesce(energy.mwh_per_hm3, 0)', parameter('final_water_value'))) }} as final_value,
    reservoirs.file,
    reservoirs.line
from {{ source('inputs', 'reservoirs') }} as reservoirs
inner join {{ ref('hydro_classes') }} as classes on reservoirs.reservoir = classes.reservoir
left join
    {{ source('inputs', 'reservoir_levels') }} as levels
    on reservoirs.reservoir = levels.reservoir and {{ is_this_month('levels.month') }}
left join {{ source('inputs', 'recorded_levels') }} as recorded on reservoirs.reservoir = recorded.reservoir
left join {{ source('inputs', 'hydro_plants') }} as plants on reservoirs.reservoir = plants.reservoir
left join energy on reservoirs.reservoir = energy.reservoir

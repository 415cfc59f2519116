with recursive alone as (
    select
        figures.*,
        reservoirs.downstream,
        plants.class as given_class,
        case
            when plants.class is not null then plants.class
            when reservoirs.compensates is not null then 'run_of_river'
            when
                {{ is_as_large_as('seasonal') }} and coalesce(plants.is_restricted, 'no') = 'no'
                and figures.firm_mwh >= {{ scaled('figures.demand_mwh', parameter('seasonal_plant_energy_share')) }}
                then 'seasonal'
            {% for class in ['monthly', 'weekly'] %}
                when
                    {{ is_as_large_as(class) }}
                    and coalesce(plants.peaking_share, 1) >= {{ parameter(class ~ '_plant_peaking_share') }}
                    then '{{ class }}'
            {% endfor %}
            else 'run_of_river'
        end as own_class
    from {{ ref('hydro_figures') }} as figures
    inner join {{ source('inputs', 'reservoirs') }} as reservoirs on figures.reservoir = reservoirs.reservoir
    left join {{ source('inputs', 'hydro_plants') }} as plants on figures.reservoir = plants.reservoir
),

chains as (
    select
        unnest([above.reservoir, below.reservoir]) as reservoir,
        unnest([below.reservoir, above.reservoir]) as partner
    from alone as above
    inner join alone as below on above.downstream = below.reservoir
    where
        above.own_class in ('seasonal', 'monthly') and below.own_class in ('seasonal', 'monthly')
        and above.mean_inflow_hm3 >= {{ scaled('below.mean_inflow_hm3', parameter('chained_plant_share')) }}
),

seasonal as (
    select reservoir from alone
    where own_class = 'seasonal'
    union distinct
    select chains.partner as reservoir
    from seasonal
    inner join chains on seasonal.reservoir = chains.reservoir
)

select
    alone.reservoir,
    alone.capacity_mw,
    alone.firm_mwh,
    alone.days,
    coalesce(alone.given_class, if(seasonal.reservoir is null, alone.own_class, 'seasonal')) as class,
    class = 'seasonal' or alone.firm_mwh > {{ scaled('alone.demand_mwh', parameter('historical_series_share')) }}
        as has_series
from alone
left join seasonal on alone.reservoir = seasonal.reservoir

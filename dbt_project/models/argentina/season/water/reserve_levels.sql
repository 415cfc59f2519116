with highest as (
    select
        months.month,
        {% set first_failure_cost %}(select min(steps.cost) from {{ ref('season_failure_steps') }} as steps){% endset %}
        {% set highest_value %}
            greatest(
                {{ scaled(first_failure_cost, parameter('max_water_value_share')) }},
                {{ scaled('max(costs.fuel_cost)', one_plus(parameter('cost_cap_margin'))) }}
            )
        {% endset %}
        {{ six_places(highest_value) }} as value
    from (select distinct month from {{ ref('season_weeks') }}) as months
    left join {{ ref('predispatch_costs') }} as costs on months.month = costs.month
    group by months.month
)

select
    curves.reservoir,
    curves.month,
    highest.value as highest_value,
    {{ six_places(
        'reservoirs.minimum_hm3 + coalesce(max(curves.useful_hm3) filter (where curves.value > highest.value), 0)'
    ) }} as reserve_hm3
from {{ source('solved', 'water_value_curves') }} as curves
inner join highest on curves.month = highest.month
inner join {{ ref('season_reservoirs') }} as reservoirs on curves.reservoir = reservoirs.reservoir
group by curves.reservoir, curves.month, highest.value, reservoirs.minimum_hm3

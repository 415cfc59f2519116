with uncertain as (
    select distinct rivers.reservoir
    from {{ ref('rivers') }} as rivers
    inner join {{ ref('hydro_classes') }} as classes on rivers.reached = classes.reservoir
    where classes.has_series
)

select
    inflows.reservoir,
    inflows.year,
    inflows.week_start,
{% for name in ['hm3', 'historical_hm3'] %}
        {{ six_places('if(uncertain.reservoir is null, ' ~ divide(
            'sum(inflows.' ~ name ~ ') over alike', 'count(*) over alike'
        ) ~ ', inflows.' ~ name ~ ')') }} as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from {{ ref('natural_inflows') }} as inflows
left join uncertain on inflows.reservoir = uncertain.reservoir
window alike as (partition by inflows.reservoir, inflows.week_start)

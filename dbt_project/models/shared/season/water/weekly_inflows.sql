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
    {% set hm3 %}
        if(
            uncertain.reservoir is null,
            {{ divide('sum(inflows.hm3) over alike', 'count(*) over alike') }},
            inflows.hm3
        )
    {% endset %}
    {{ six_places(hm3) }} as hm3,
    {% set historical_hm3 %}
        if(
            uncertain.reservoir is null,
            {{ divide('sum(inflows.historical_hm3) over alike', 'count(*) over alike') }},
            inflows.historical_hm3
        )
    {% endset %}
    {{ six_places(historical_hm3) }} as historical_hm3
from {{ ref('natural_inflows') }} as inflows
left join uncertain on inflows.reservoir = uncertain.reservoir
window alike as (partition by inflows.reservoir, inflows.week_start)

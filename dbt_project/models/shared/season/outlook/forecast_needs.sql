with demand as (
    select
        area,
        start,
        sum(demand_mw) as mw
    from {{ ref('area_forecast') }}
    group by grouping sets ((area, start), (start))
),

needs as (
    select
        demand.start,
        given.service,
        coalesce(given.mw, 0) + {{ times('coalesce(given.share, 0)', 'demand.mw') }} as mw
    from {{ source('inputs', 'reserve_requirements') }} as given
    inner join demand on {{ within('demand.start', 'given') }} and given.area is not distinct from demand.area
)

select
    demand.start,
    {% for service in ['primary', 'secondary', 'operating', 'ten_minute', 'cold'] %}
        {% set needed_mw %}coalesce(sum(needs.mw) filter (where needs.service = '{{ service }}'), 0){% endset %}
        {{ six_places(needed_mw) }} as {{ service }}_mw,
    {% endfor %}
    {{ six_places('demand.mw') }} as demand_mw
from demand
left join needs on demand.start = needs.start
where demand.area is null
group by demand.start, demand.mw

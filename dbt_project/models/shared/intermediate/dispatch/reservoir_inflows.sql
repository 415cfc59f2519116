with arriving as (
    select
        above.downstream as reservoir,
        {{ interval_of('(earlier.start + to_hours(above.travel_hours))') }} as start,
        sum(earlier.release) as hm3
    from {{ ref('reservoir_months') }} as above
    inner join {{ source('inputs', 'earlier_store_levels') }} as earlier
        on earlier.store = {{ reservoir_store('above.reservoir') }}
    group by all
)

select
    reservoirs.reservoir,
    intervals.start,
    {% set hm3_per_unit_flow %}{{ interval_minutes() }} * 0.00006{% endset %}
    {{ times('coalesce(inflows.m3_per_s, 0)', hm3_per_unit_flow) }}
    + coalesce(arriving.hm3, 0) as inflow_hm3
from {{ ref('reservoir_months') }} as reservoirs
cross join {{ ref('intervals') }} as intervals
left join {{ source('inputs', 'inflows') }} as inflows
    on reservoirs.reservoir = inflows.reservoir and {{ within('intervals.start', 'inflows') }}
left join arriving on reservoirs.reservoir = arriving.reservoir and intervals.start = arriving.start

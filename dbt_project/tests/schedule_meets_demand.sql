-- Supply equals demand in each area and hour, within the limits of links and of energy. Shares nothing with the model.
{{ config(meta={'table': 'dispatch'}) }}
{% set slack = 0.01 %}
with supplies as (
    select
        units.area,
        dispatch.start,
        dispatch.mw
    from {{ source('solved', 'dispatch') }} as dispatch
    inner join {{ ref('dispatched_units') }} as units on dispatch.unit = units.unit
    union all
    select
        area,
        start,
        failure_mw - curtailed_mw as mw
    from {{ source('solved', 'area_dispatch') }}
    union all
    select
        unnest([to_area, from_area]) as area,
        start,
        unnest([mw, -mw]) as mw
    from {{ source('solved', 'link_flows') }}
    union all
    select
        area,
        start,
        metered_mw - demand_mw as mw
    from {{ ref('area_demand') }}
),

faults as (
    select format('At {} supply in {} is off demand by {} MW.', {{ stamp('start') }}, area, sum(mw)) as message
    from supplies
    group by area, start
    having abs(sum(mw)) > {{ slack }}
    union all
    select
        format(
            'At {} the link from {} to {} is over its limit.',
            {{ stamp('flows.start') }},
            links.from_area,
            links.to_area
        ) as message
    from {{ source('solved', 'link_flows') }} as flows
    inner join {{ ref('area_links') }} as links on flows.from_area = links.from_area and flows.to_area = links.to_area
    where flows.mw > links.limit_mw + {{ slack }} or -flows.mw > links.reverse_limit_mw + {{ slack }}
    union all
    select format('From {} {} exceeds its energy limit.', {{ stamp('limits.valid_from') }}, limits.unit) as message
    from {{ ref('dispatch_energy_limits') }} as limits
    inner join {{ source('solved', 'dispatch') }} as dispatch
        on limits.unit = dispatch.unit and {{ within('dispatch.start', 'limits') }}
    group by limits.unit, limits.valid_from, limits.mwh
    having sum(dispatch.mw) > limits.mwh + {{ slack }}
)

select message
from faults
where not {{ is_given('issued_prices') }}

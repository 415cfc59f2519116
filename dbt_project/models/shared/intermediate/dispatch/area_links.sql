with links as (
    select
        circuit as link,
        from_node as from_area,
        to_node as to_area,
        limit_mw,
        limit_mw as reverse_limit_mw,
        reactance_pu,
        resistance_pu
    from {{ source('inputs', 'lines') }}
    union all by name
    select
        from_area || ' to ' || to_area as link,
        from_area,
        to_area,
        limit_mw,
        reverse_limit_mw
    from {{ source('inputs', 'links') }}
    union all by name
    select distinct
        nodes.area || ' to ' || settings.market_area as link,
        nodes.area as from_area,
        settings.market_area as to_area
    from {{ ref('node_areas') }} as nodes
    inner join {{ ref('dispatch_settings') }} as settings on nodes.area <> settings.market_area
    where not {{ is_given('links') }} and not {{ is_given('lines') }}
),

spans as (
    select
        circuit as link,
        valid_from,
        valid_to,
        limit_mw,
        limit_mw as reverse_limit_mw,
        cause
    from {{ source('inputs', 'line_limits') }}
    union all
    select
        from_area || ' to ' || to_area as link,
        valid_from,
        valid_to,
        limit_mw,
        reverse_limit_mw,
        cause
    from {{ source('inputs', 'link_limits') }}
)

select
    links.link,
    intervals.start,
    links.from_area,
    links.to_area,
    {% for limit in ['limit_mw', 'reverse_limit_mw'] %}
        if(spans.link is null, links.{{ limit }}, spans.{{ limit }}) as {{ limit }},
        links.{{ limit }} as usual_{{ limit }},
    {% endfor %}
    if(spans.cause = 'forced', outages.valid_from, null) as forced_since,
    links.reactance_pu,
    coalesce(links.resistance_pu, 0) as resistance_pu
from links
cross join {{ ref('intervals') }} as intervals
left join spans on links.link = spans.link and {{ within('intervals.start', 'spans') }}
left join {{ ref('forced_outages') }} as outages
    on links.link = outages.link and {{ within('intervals.start', 'outages') }}
where {{ is_dispatched() }}

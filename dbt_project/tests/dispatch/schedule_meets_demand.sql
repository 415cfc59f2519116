{{ config(meta={'table': 'dispatch'}) }}
{% set slack = 0.01 %}
with flows as (
    select
        links.*,
        flows.mw,
        flows.losses_mw,
        sending.angle - receiving.angle as angle
    from {{ ref('area_links') }} as links
    left join {{ source('solved', 'link_flows') }} as flows on links.link = flows.link and links.start = flows.start
    left join {{ source('solved', 'area_dispatch') }} as sending
        on links.from_area = sending.area and links.start = sending.start
    left join {{ source('solved', 'area_dispatch') }} as receiving
        on links.to_area = receiving.area and links.start = receiving.start
    where not {{ is_in_force('links.start') }}
),

supplies as (
    select
        units.area,
        chosen.start,
        if(units.role in ('pump', 'export'), -chosen.mw, chosen.mw) as mw,
        chosen.regulation_mw,
        chosen.operating_mw
    from ({{ chosen_output() }}) as chosen
    inner join {{ ref('dispatched_units') }} as units on chosen.unit = units.unit
    union all by name
    select
        area,
        start,
        failure_mw - curtailed_mw as mw,
        missing_reserve_mw as missing_mw
    from {{ source('solved', 'area_dispatch') }}
    union all by name
    select
        unnest([to_area, from_area]) as area,
        start,
        unnest([flows.mw, -flows.mw]) - losses_mw * 0.5 as mw,
        unnest([coalesce(limit_mw, 1e9) - flows.mw, coalesce(reverse_limit_mw, 1e9) + flows.mw]) as room_mw
    from flows
    union all by name
    select
        area,
        start,
        metered_mw - demand_mw as mw
    from {{ ref('area_demand') }}
    union all by name
    select
        area,
        start,
        if(service = 'regulation', -needs.mw, 0) as regulation_mw,
        if(service = 'operating', -needs.mw, 0) as operating_mw
    from {{ ref('area_reserves') }} as needs
),

areas as (
    select
        area,
        start,
    {% for column in ['mw', 'regulation_mw', 'operating_mw', 'missing_mw', 'room_mw'] %}
        coalesce(sum({{ column }}), 0) as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
    from supplies
    where not {{ is_in_force('start') }}
    group by area, start
),

faults as (
    select
        format($$At {} supply in {} is off demand by {} MW.$$, {{ stamp('start') }}, area, {{ figure('mw') }})
            as message
    from areas
    where abs(mw) > {{ slack }}
    union all
    select format($$At {} {} cannot bring in the reserve that it needs.$$, {{ stamp('start') }}, area) as message
    from areas
    where least(regulation_mw, 0) + least(operating_mw, 0) + missing_mw + room_mw < -{{ slack }}
    union all
    select format($$At {} less reserve is held than is needed.$$, {{ stamp('start') }}) as message
    from areas
    group by start
    having least(sum(regulation_mw), 0) + least(sum(operating_mw), 0) + sum(missing_mw) < -{{ slack }}
    union all
    select format($$At {} {} cuts more than it has.$$, {{ stamp('solved.start') }}, solved.area) as message
    from {{ source('solved', 'area_dispatch') }} as solved
    inner join {{ ref('area_demand') }} as given on solved.area = given.area and solved.start = given.start
    where
        (solved.curtailed_mw > given.metered_mw + {{ slack }} or solved.failure_mw > given.demand_mw + {{ slack }})
        and not {{ is_in_force('solved.start') }}
    {% for fault, text in [
        ('mw > limit_mw + ' ~ slack ~ ' or -mw > reverse_limit_mw + ' ~ slack, '$$At {} {} is over its limit.$$'),
        ('abs(angle / reactance_pu - mw) > ' ~ slack ~ ' and limit_mw is distinct from 0',
        '$$At {} {} does not follow the DC law.$$'),
        ('abs(resistance_pu::double * mw * mw / 100 - losses_mw) > ' ~ slack,
        '$$At {} {} has other losses than its flow gives.$$'),
    ] %}
        union all
        select format({{ text }}, {{ stamp('start') }}, link) as message
        from flows
        where {{ fault }}
    {% endfor %}
)

select message
from faults
where {{ is_solved_now() }}

with starts as (
    select
        colder.*,
        lag(colder.cost, 1, units.start_cost) over (partition by colder.unit order by colder.hours_off) as cost_before
    from {{ source('inputs', 'start_costs') }} as colder
    inner join {{ source('inputs', 'units') }} as units on colder.unit = units.unit
)

{{ problems(
    'starts', 'cost < cost_before', '$${} would start for less after a longer stop.$$', 'unit',
    '$$Start costs must not fall, from the start_cost in units on.$$'
) }}
union all
{{ problems(
    source('inputs', 'flexible_demand'),
    "agent not in (select agent from " ~ source('inputs', 'agents') ~ " where kind = 'large_user')",
    '$${} offers flexible demand, but is not a large user.$$', 'agent',
    "$$Remove it, or correct the agent's kind in agents.$$"
) }}
union all
{{ problems(
    source('inputs', 'units'),
    "unit in (select unit from " ~ ref('dispatched_units') ~ " where role not in ('thermal', 'hydro'))",
    '$${} is also what the dispatch calls a pump, a trade or a block of demand.$$', 'unit',
    '$$Give the unit another code.$$'
) }}

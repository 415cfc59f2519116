with everyone as (
    select
        unit as party,
        agent,
        unit,
        node,
        technology
    from {{ source('inputs', 'units') }}
    union all
    select
        agents.agent as party,
        agents.agent,
        null as unit,
        agents.node,
        null as technology
    from {{ source('inputs', 'agents') }} as agents
    -- An agent that shares its code with a unit of its own is metered as that unit.
    where agents.agent not in (select units.unit from {{ source('inputs', 'units') }} as units)
)

select
    everyone.party,
    everyone.agent,
    everyone.unit,
    everyone.node,
    nodes.area,
    agents.kind,
    everyone.technology,
    coalesce(everyone.technology in {{ thermal_technologies() }}, false) as is_thermal
from everyone
left join {{ source('inputs', 'agents') }} as agents on everyone.agent = agents.agent
left join {{ ref('node_areas') }} as nodes on everyone.node = nodes.node

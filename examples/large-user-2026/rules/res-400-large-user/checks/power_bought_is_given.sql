-- Without this check, a user that has no row would be charged nothing for power.
select
    agents.file,
    agents.line,
    agents.agent || ' has no row for this month in power_bought.' as cause,
    'Give its MW-hrp, which its bill states.' as remedy
from {{ source('inputs', 'agents') }} as agents
left join {{ source('inputs', 'power_bought') }} as bought on agents.agent = bought.agent
where agents.kind = 'large_user' and bought.agent is null

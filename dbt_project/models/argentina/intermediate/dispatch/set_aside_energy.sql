select
    border as party,
    start,
    sum(net_mwh) as mwh
from {{ ref('border_flows') }}
where not is_firm
group by border, start
union all
select
    energy.party,
    energy.start,
    energy.mwh
from {{ ref('energy') }} as energy
inner join {{ source('inputs', 'agents') }} as agents on energy.party = agents.agent and agents.kind = 'non_agent'
where energy.mwh < 0

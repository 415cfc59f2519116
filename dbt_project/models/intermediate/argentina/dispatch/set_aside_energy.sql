-- One row per border or company that is not an agent, and interval: the part of its metered energy that is not taken as
-- it comes. The dispatch decides spot imports and exports anew (§3.2.2), and a non-agent moves no price (§3.9).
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

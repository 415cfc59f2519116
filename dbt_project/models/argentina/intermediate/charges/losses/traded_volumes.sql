with volumes as (
    select
        agent,
        abs(sum(mwh)) as mwh
    from {{ ref('positions') }}
    group by agent, trade
    union all
    select
        unnest([seller, buyer]) as agent,
        mwh
    from {{ ref('contract_energy') }}
    union all
    select
        agent,
        mwh
    from {{ ref('day_ahead') }}
    union all
    select
        agent,
        mwh
    from {{ ref('border_flows') }}
    where direction = 'import' and not is_firm
    union all
    select
        agent,
        paid_mwh as mwh
    from {{ ref('regulated_energy') }}
)

select
    agents.agent,
    {{ six_places('coalesce(sum(volumes.mwh), 0)') }} as mwh
from {{ source('inputs', 'agents') }} as agents
left join volumes on agents.agent = volumes.agent
where agents.kind not in ('foreign', 'non_agent')
group by agents.agent

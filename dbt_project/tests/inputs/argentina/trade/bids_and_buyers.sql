with bids as (
    {{ with_agent_kind('day_ahead_bids') }}
),

supply as (
    {{ with_agent_kind('non_agent_supply') }}
),

unsupplied as (
    select
        agents.agent,
        agents.file,
        agents.line,
        min(energy.start) as start
    from {{ source('inputs', 'agents') }} as agents
    inner join {{ ref('energy') }} as energy on agents.agent = energy.party and energy.mwh < 0
    left join supply on agents.agent = supply.agent and {{ within('energy.start', 'supply') }}
    where agents.kind = 'non_agent' and supply.agent is null and not {{ is_programme() }}
    group by all
)

{{ problems(
    'bids', "side = 'sell' and price is null", '$${} offers energy at no price.$$', 'agent',
    '$$Give the least that it would take.$$'
) }}
union all
{{ problems(
    'bids', "agent_kind in ('transmitter', 'foreign', 'non_agent')", '$${}, a {}, cannot trade for the day ahead.$$',
    'agent, ' ~ kind_name('agent_kind'), '$$Remove it, or correct its kind in agents (§3.2.4.9).$$'
) }}
union all
{{ problems(
    'bids', "side = 'sell' and agent_kind in ('distributor', 'large_user')",
    '$${}, a {}, cannot sell for the day ahead.$$',
    'agent, ' ~ kind_name('agent_kind'), '$$Only those who generate or trade may sell (§3.2.4.9): check side.$$'
) }}
union all
{{ problems(
    'supply', "agent_kind <> 'non_agent'", '$${} is an agent.$$', 'agent',
    '$$Remove it, or give it the kind non_agent.$$'
) }}
union all
{{ problems(
    'supply', "(source = 'thermal') <> (price is not null)",
    '$$The supply of {} needs a price if it is thermal, and only then.$$', 'agent',
    '$$Correct source or price (§3.9).$$'
) }}
union all
{{ problems(
    'unsupplied', 'true', '$${} takes energy at {}, and what supplies it is not known.$$', 'agent, ' ~ stamp('start'),
    '$$Cover that time in non_agent_supply.$$'
) }}
